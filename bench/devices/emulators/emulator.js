// What every emulated device offers to whatever carries its bytes.

/** FTDI's FT230X, which SoftHands and the Cyton's dongle share. */
export const FTDI_IDS = { vendorId: 0x0403, productId: 0x6015 };

/** @param {Iterable<number>} bytes */
export const hex = (bytes) => Buffer.from([...bytes]).toString("hex");

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

export class Emulator {
  /** @type {string[]} What the host did that it never should. */
  violations = [];
  /** @type {{timeMs: number, bytes: Buffer}[]} Everything heard, on the clock of `performance.now()`. */
  heard = [];
  /** @type {((bytes: Uint8Array) => number) | null} */
  #write = null;

  /**
   * @param {{vendorId: number, productId: number}} usbIds
   * @param {number | null} baudRate `null` for native USB, where the rate means nothing.
   */
  constructor(usbIds, baudRate) {
    this.usbIds = usbIds;
    this.baudRate = baudRate;
  }

  /** @param {(bytes: Uint8Array) => number} write Gives the time at which the bytes left. */
  attach(write) {
    this.#write = write;
  }

  detach() {
    this.#write = null;
  }

  /**
   * @param {Buffer} bytes
   * @param {number} timeMs
   */
  receive(bytes, timeMs) {
    this.heard.push({ timeMs, bytes });
  }

  /**
   * @param {Uint8Array | number[] | string} content
   * @returns {number} The time at which it left.
   */
  send(content) {
    const bytes = typeof content === "string" ? Buffer.from(content, "latin1") : Buffer.from(content);
    return this.#write?.(bytes) ?? performance.now();
  }
}
