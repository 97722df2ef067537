// A Myo armband as its attribute table shows it, after Thalmic's myohw.h.

import { clamp, hex } from "./emulator.js";
import { Player } from "./player.js";

const uuid = (/** @type {string} */ short) => `d506${short}-a904-deb9-4748-2c7f4a124842`;
const standardUuid = (/** @type {string} */ short) => `0000${short}-0000-1000-8000-00805f9b34fb`;

export const ADVERTISED_SERVICE = uuid("0001");
const COMMAND_HANDLE = 0x19;
const EMG_HANDLES = [0x2b, 0x2e, 0x31, 0x34];

/** A characteristic that notifies is subscribed to at the handle after its own. */
export const CHARACTERISTICS = [
  { service: ADVERTISED_SERVICE, uuid: uuid("0201"), handle: 0x17, notifies: false },
  { service: ADVERTISED_SERVICE, uuid: uuid("0401"), handle: COMMAND_HANDLE, notifies: false },
  { service: standardUuid("180f"), uuid: standardUuid("2a19"), handle: 0x11, notifies: true },
  { service: uuid("0002"), uuid: uuid("0402"), handle: 0x1c, notifies: true },
  { service: uuid("0003"), uuid: uuid("0103"), handle: 0x23, notifies: true },
  ...EMG_HANDLES.map((handle, index) => ({ service: uuid("0005"), uuid: uuid(`0${index + 1}05`), handle, notifies: true })),
];

/** @type {Record<number, number[]>} Firmware 1.5.1970 on revision 2, and the battery in percent. */
const READABLE = { 0x17: [1, 0, 5, 0, 0xb2, 0x07, 2, 0], 0x11: [87] };
const [SET_MODE, VIBRATE, SET_SLEEP] = [0x01, 0x03, 0x09];
/** @type {Record<number, number>} */
const PAYLOAD_LENGTHS = { [SET_MODE]: 3, [VIBRATE]: 1, [SET_SLEEP]: 1 };
const RAW_EMG_MODES = [2, 3];

/**
 * @typedef {object} Central
 * @property {(handle: number, value: Uint8Array) => number} notify Gives the time of writing.
 * @property {() => void} onLinkLost
 */

export class Myo {
  player = new Player(200, 8);
  /** @type {string[]} */
  violations = [];
  staysAwake = false;
  /** @type {number[]} The length of each vibration asked for, from 1 to 3. */
  vibrations = [];
  #inRange = true;
  /** @type {Central | null} */
  #central = null;
  /** @type {Set<number>} */
  #subscribed = new Set();

  get isAdvertising() {
    return this.#inRange && !this.#central;
  }

  /** Goes out of range until `restoreLink`. The central is told at once, not after its timeout. */
  loseLink() {
    const central = this.#central;
    this.#inRange = false;
    this.disconnect();
    central?.onLinkLost();
  }

  restoreLink() {
    this.#inRange = true;
  }

  /** @param {Central} central */
  connect(central) {
    this.#central = central;
  }

  disconnect() {
    this.#central = null;
    this.#subscribed.clear();
    this.player.stop();
  }

  /**
   * @param {number} handle
   * @returns {number[] | undefined}
   */
  read(handle) {
    return READABLE[handle];
  }

  /**
   * @param {number} handle
   * @param {Uint8Array} value
   * @returns {boolean} Whether the attribute can be written.
   */
  write(handle, value) {
    if (handle === COMMAND_HANDLE) {
      this.#command(value);
    } else if (CHARACTERISTICS.some((entry) => entry.notifies && entry.handle + 1 === handle) && value.length === 2) {
      if (value[0]) this.#subscribed.add(handle - 1);
      else this.#subscribed.delete(handle - 1);
    } else {
      this.violations.push(`write of ${hex(value)} to handle ${handle}`);
      return false;
    }
    return true;
  }

  /** @param {Uint8Array} value */
  #command(value) {
    const [code, length, setting] = value;
    if (length !== PAYLOAD_LENGTHS[code] || value.length !== length + 2) {
      this.violations.push(`command ${hex(value)}`);
    } else if (code === VIBRATE) {
      this.vibrations.push(setting);
    } else if (code === SET_SLEEP) {
      this.staysAwake = setting === 1;
    } else if (code === SET_MODE && !RAW_EMG_MODES.includes(setting)) {
      this.player.stop();
    } else if (code === SET_MODE && !this.player.isStreaming) {
      this.player.start(2, (samples, packetIndex) => this.#notify(samples, packetIndex));
    }
  }

  /**
   * @param {number[][]} samples
   * @param {number} packetIndex
   */
  #notify(samples, packetIndex) {
    const handle = EMG_HANDLES[packetIndex % EMG_HANDLES.length];
    if (!this.#central || !this.#subscribed.has(handle)) return null;
    return this.#central.notify(handle, Uint8Array.from(samples.flat(), (count) => clamp(count, -128, 127)));
  }
}
