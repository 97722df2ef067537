// The Myo's BLED112 dongle, which speaks Bluegiga's BGAPI.

import { Emulator, hex } from "./emulator.js";
import { ADVERTISED_SERVICE } from "./myo.js";

const [COMMAND, EVENT] = [0x00, 0x80];
const RESULTS = { ok: 0, wrongState: 0x0181, notConnected: 0x0186, timeout: 0x0208, endedByHost: 0x0216, badHandle: 0x0401 };
const LINK = 0;
const RADIO_PERIOD_MS = 50;
const CONNECTION_INTERVAL_MS = 8;
const MYO_ADDRESS = [0x5d, 0x21, 0x3a, 0x7e, 0x80, 0xe1];
const MYO_ADVERT = [2, 1, 6, 17, 6, ...Buffer.from(ADVERTISED_SERVICE.replaceAll("-", ""), "hex").reverse()];
// A heart-rate strap is heard first, as something is in any room.
const OTHER_ADDRESS = [1, 2, 3, 4, 5, 6];
const OTHER_ADVERT = [2, 1, 6, 3, 3, 0x0d, 0x18];

const word = (/** @type {number} */ value) => [value & 0xff, value >> 8];

export class MyoDongle extends Emulator {
  #myo;
  #pending = Buffer.alloc(0);
  #connected = false;
  /** @type {NodeJS.Timeout | undefined} Runs while scanning or connecting. */
  #search;
  /** @type {NodeJS.Timeout | undefined} Runs while a read or write is in the air. */
  #procedure;

  /** @param {import("./myo.js").Myo} myo */
  constructor(myo) {
    super({ vendorId: 0x2458, productId: 0x0001 }, null);
    this.#myo = myo;
  }

  detach() {
    super.detach();
    this.#pending = Buffer.alloc(0);
    this.#endSearch();
    if (this.#connected) this.#endLink(RESULTS.timeout);
  }

  /** @type {Emulator["receive"]} */
  receive(bytes, timeMs) {
    super.receive(bytes, timeMs);
    this.#pending = Buffer.concat([this.#pending, bytes]);
    while (this.#pending.length >= 4) {
      const [kind, length, group, id] = this.#pending;
      if (kind !== COMMAND) {
        this.violations.push(`bytes that are no command: ${hex(this.#pending)}`);
        this.#pending = Buffer.alloc(0);
      }
      if (this.#pending.length < 4 + length) return;
      const payload = this.#pending.subarray(4, 4 + length);
      this.#pending = this.#pending.subarray(4 + length);
      this.#execute(`${group}/${id}/${length}`, payload, (...reply) => this.send([COMMAND, reply.length, group, id, ...reply]));
    }
  }

  /**
   * @param {string} shape Class, id and payload length.
   * @param {Buffer} payload
   * @param {(...reply: number[]) => void} respond
   */
  #execute(shape, payload, respond) {
    if (shape === "0/1/0") {
      respond();
    } else if (shape === "6/4/0") {
      respond(...word(this.#search ? RESULTS.ok : RESULTS.wrongState));
      this.#endSearch();
    } else if (shape === "6/2/1") {
      respond(...word(this.#beginSearch(() => this.#reportAdverts())));
    } else if (shape === "6/3/15") {
      respond(...word(this.#beginSearch(() => this.#tryToConnect(payload))), LINK);
    } else if (shape === "3/0/1") {
      const isLive = this.#connected && payload[0] === LINK;
      respond(payload[0], ...word(isLive ? RESULTS.ok : RESULTS.notConnected));
      if (isLive) this.#endLink(RESULTS.endedByHost);
    } else if (shape === "4/4/3") {
      respond(payload[0], ...word(this.#beginProcedure(payload, (handle) => this.#read(handle))));
    } else if (shape === `4/5/${4 + payload[3]}`) {
      const write = (/** @type {number} */ handle) => this.#complete(handle, this.#myo.write(handle, payload.subarray(4)));
      respond(payload[0], ...word(this.#beginProcedure(payload, write)));
    } else {
      this.violations.push(`unknown command ${shape}`);
    }
  }

  /** @type {(group: number, id: number, ...payload: number[]) => number} */
  #event(group, id, ...payload) {
    return this.send([EVENT, payload.length, group, id, ...payload]);
  }

  /** @param {() => void} listen */
  #beginSearch(listen) {
    if (this.#search) return RESULTS.wrongState;
    this.#search = setInterval(listen, RADIO_PERIOD_MS);
    return RESULTS.ok;
  }

  #endSearch() {
    clearInterval(this.#search);
    this.#search = undefined;
  }

  #reportAdverts() {
    /** @type {(address: number[], advert: number[]) => number} */
    const report = (address, advert) => this.#event(6, 0, 0xc7, 0, ...address, 0, 0xff, advert.length, ...advert);
    report(OTHER_ADDRESS, OTHER_ADVERT);
    if (this.#myo.isAdvertising) report(MYO_ADDRESS, MYO_ADVERT);
  }

  /** @param {Buffer} request */
  #tryToConnect(request) {
    if (!this.#myo.isAdvertising || hex(request.subarray(0, 7)) !== hex([...MYO_ADDRESS, 0])) return;
    this.#endSearch();
    this.#connected = true;
    this.#myo.connect({
      notify: (handle, value) => this.#event(4, 5, LINK, ...word(handle), 1, value.length, ...value),
      onLinkLost: () => this.#endLink(RESULTS.timeout),
    });
    const [connectedAndNew, noBond] = [0x05, 0xff];
    this.#event(3, 0, LINK, connectedAndNew, ...request.subarray(0, 7), ...request.subarray(9), noBond);
  }

  /** @param {number} reason */
  #endLink(reason) {
    clearTimeout(this.#procedure);
    this.#procedure = undefined;
    this.#connected = false;
    this.#myo.disconnect();
    this.#event(3, 4, LINK, ...word(reason));
  }

  /**
   * @param {Buffer} request Begins with the link and the handle.
   * @param {(handle: number) => void} finish
   */
  #beginProcedure(request, finish) {
    if (!this.#connected || request[0] !== LINK) return RESULTS.notConnected;
    if (this.#procedure) {
      this.violations.push("a read or write before the last was complete");
      return RESULTS.wrongState;
    }
    this.#procedure = setTimeout(() => {
      this.#procedure = undefined;
      finish(request.readUInt16LE(1));
    }, CONNECTION_INTERVAL_MS);
    return RESULTS.ok;
  }

  /** @param {number} handle */
  #read(handle) {
    const value = this.#myo.read(handle);
    if (value) this.#event(4, 5, LINK, ...word(handle), 0, value.length, ...value);
    else this.#complete(handle, false);
  }

  /** @type {(handle: number, succeeded: boolean) => void} */
  #complete(handle, succeeded) {
    this.#event(4, 1, LINK, ...word(succeeded ? RESULTS.ok : RESULTS.badHandle), ...word(handle));
  }
}
