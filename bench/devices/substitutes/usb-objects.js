// `navigator.usb` as a page or a worker sees it. Its errors are modelled on Chromium's.

/**
 * @typedef {object} UsbState
 * @property {number | null} plugging Differs each time the device is plugged in; `null` while it is out.
 * @property {boolean} isGranted
 * @property {boolean} isConfigured
 */

/**
 * A composite device as TinyUSB makes one: a serial port first, and then the vendor's interface.
 * @param {import("./link.js").Link} link
 * @param {{vendorId: number, productId: number, productName: string}} identity
 */
export function installUsb({ call, listen }, identity) {
  const [VENDOR_INTERFACE, IN_ENDPOINT, OUT_ENDPOINT, PACKET_BYTES] = [2, 4, 3, 64];
  /** @type {(endpointNumber: number, direction: string, type?: string) => object} */
  const endpoint = (endpointNumber, direction, type = "bulk") => ({ endpointNumber, direction, type, packetSize: PACKET_BYTES });
  const layout = [
    { interfaceClass: 0x02, endpoints: [endpoint(1, "in", "interrupt")] },
    { interfaceClass: 0x0a, endpoints: [endpoint(2, "out"), endpoint(2, "in")] },
    { interfaceClass: 0xff, endpoints: [endpoint(OUT_ENDPOINT, "out"), endpoint(IN_ENDPOINT, "in")] },
  ];
  const lost = () => new DOMException("The device was disconnected.", "NotFoundError");
  /** @type {(name: string, message: string) => never} */
  const fail = (name, message) => {
    throw new DOMException(message, name);
  };

  /** @param {UsbState} state */
  function newDevice({ plugging, isConfigured }) {
    const interfaces = layout.map((details, interfaceNumber) => {
      const alternate = { alternateSetting: 0, interfaceSubclass: 0, interfaceProtocol: 0, interfaceName: null, ...details };
      return { interfaceNumber, alternate, alternates: [alternate], claimed: false };
    });
    const vendorInterface = interfaces[VENDOR_INTERFACE];
    const configuration = { configurationValue: 1, configurationName: null, interfaces };
    /** @type {number[][]} */
    const packets = [];
    /** @type {{length: number, bytes: number[], resolve: (result: object) => void, reject: (error: Error) => void}[]} */
    const transfers = [];
    /** @type {((value: null) => void) | undefined} */
    let unlock;
    let isLost = false;

    // A transfer ends when it is full or at a short packet.
    function deliver() {
      while (transfers.length > 0 && packets.length > 0) {
        const [{ length, bytes, resolve }, [packet]] = [transfers[0], packets.splice(0, 1)];
        bytes.push(...packet);
        if (packet.length === PACKET_BYTES && bytes.length < length) continue;
        transfers.shift();
        const data = new DataView(Uint8Array.from(bytes.slice(0, length)).buffer);
        resolve({ status: bytes.length > length ? "babble" : "ok", data });
      }
    }

    /** @param {Error} reason */
    function release(reason) {
      vendorInterface.claimed = false;
      unlock?.(null);
      packets.length = 0;
      for (const { reject } of transfers.splice(0)) reject(reason);
    }

    function checkOpen() {
      if (isLost) throw lost();
      if (!device.opened) fail("InvalidStateError", "The device must be opened first.");
    }

    function checkConfigured() {
      checkOpen();
      if (!device.configuration) fail("InvalidStateError", "The device must have a configuration selected.");
    }

    /** @param {boolean} isRight */
    function checkEndpoint(isRight) {
      checkConfigured();
      if (!isRight || !vendorInterface.claimed) {
        fail("NotFoundError", "The specified endpoint is not part of a claimed and selected alternate interface.");
      }
    }

    const device = {
      ...identity,
      serialNumber: "1",
      opened: false,
      configurations: [configuration],
      configuration: isConfigured ? configuration : null,
      async open() {
        if (isLost) throw lost();
        device.opened = true;
      },
      async close() {
        if (isLost) throw lost();
        device.opened = false;
        release(new DOMException("The transfer was cancelled.", "AbortError"));
      },
      forget: async () => update(await call("grant", false)),
      async selectConfiguration(/** @type {number} */ value) {
        checkOpen();
        if (value !== 1) fail("NotFoundError", "The configuration value provided is not supported by the device.");
        await call("configure");
        device.configuration = configuration;
      },
      async claimInterface(/** @type {number} */ number) {
        checkConfigured();
        if (!interfaces[number]) fail("NotFoundError", "The interface number provided is not supported by the device.");
        if (interfaces[number].claimed) return;
        // The system's driver holds the serial port. A lock, like a claim, ends with its worker.
        const isFree = (/** @type {(free: boolean) => void} */ answer) =>
          navigator.locks.request(`rig-usb-${plugging}`, { ifAvailable: true }, (lock) => {
            answer(lock !== null);
            return lock && new Promise((resolve) => (unlock = resolve));
          });
        if (number !== VENDOR_INTERFACE || !(await new Promise(isFree))) fail("NetworkError", "Unable to claim interface.");
        vendorInterface.claimed = true;
      },
      async releaseInterface(/** @type {number} */ number) {
        checkConfigured();
        if (number === VENDOR_INTERFACE) release(new DOMException("The transfer was cancelled.", "AbortError"));
      },
      async controlTransferOut(/** @type {any} */ { requestType, recipient, request, value, index }) {
        checkConfigured();
        if (recipient === "interface" && !interfaces[index & 0xff]?.claimed) {
          fail("InvalidStateError", "The specified interface has not been claimed.");
        }
        const isLineState = requestType === "class" && recipient === "interface" && request === 0x22;
        if (isLineState) await call("setLineState", value);
        return { status: isLineState ? "ok" : "stall", bytesWritten: 0 };
      },
      async transferIn(/** @type {number} */ number, /** @type {number} */ length) {
        checkEndpoint(number === IN_ENDPOINT);
        return new Promise((resolve, reject) => {
          transfers.push({ length, bytes: [], resolve, reject });
          deliver();
        });
      },
      async transferOut(/** @type {number} */ number, /** @type {any} */ data) {
        checkEndpoint(number === OUT_ENDPOINT);
        const bytes = [...new Uint8Array(data.buffer ?? data, data.byteOffset, data.byteLength)];
        if (!(await call("write", plugging, bytes))) throw lost();
        return { status: "ok", bytesWritten: bytes.length };
      },
    };

    return {
      plugging,
      device,
      receive(/** @type {number[]} */ bytes) {
        if (!vendorInterface.claimed) return;
        for (let start = 0; start <= bytes.length; start += PACKET_BYTES) packets.push(bytes.slice(start, start + PACKET_BYTES));
        deliver();
      },
      lose() {
        [isLost, device.opened] = [true, false];
        release(new DOMException("A transfer error has occurred.", "NetworkError"));
      },
    };
  }

  /** @type {ReturnType<typeof newDevice> | null} */
  let present = null;

  /** @param {UsbState} state */
  function update(state) {
    const plugging = state.isGranted ? state.plugging : null;
    if (plugging === (present?.plugging ?? null)) return;
    present?.lose();
    present = plugging === null ? null : newDevice(state);
  }

  /** @type {any} */
  const usb = Object.assign(new EventTarget(), {
    async getDevices() {
      update(await call("state"));
      return present ? [present.device] : [];
    },
  });

  if (typeof window !== "undefined") {
    usb.requestDevice = async (/** @type {{filters: Record<string, number>[]}} */ { filters }) => {
      if (!filters) throw new TypeError("Failed to read the 'filters' property: Required member is undefined.");
      if (!navigator.userActivation.isActive) fail("SecurityError", "Must be handling a user gesture.");
      const fits = ({ vendorId = identity.vendorId, productId = identity.productId, classCode = 0xff }) =>
        vendorId === identity.vendorId &&
        productId === identity.productId &&
        layout.some((entry) => entry.interfaceClass === classCode);
      const isOffered = (filters.length === 0 || filters.some(fits)) && (await call("state")).plugging !== null;
      if (!isOffered) fail("NotFoundError", "No device selected.");
      update(await call("grant", true));
      return present?.device;
    };
  }

  listen(({ bytes, type, state }) => {
    if (bytes) return present?.receive(bytes);
    const before = present?.device;
    update(state);
    const device = type === "connect" ? present?.device : before;
    if (!type || !device) return;
    const event = Object.assign(new Event(type), { device });
    usb.dispatchEvent(event);
    usb[`on${type}`]?.(event);
  });
  Object.defineProperty(Object.getPrototypeOf(navigator), "usb", { get: () => usb, configurable: true });
}
