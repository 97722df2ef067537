// The SoftHand Pro and the two-motor SoftHand 2, after Centro E. Piaggio's firmware.

import { clamp, Emulator, FTDI_IDS, hex } from "./emulator.js";
import { Motor } from "./motor.js";
import { proInfo, twoMotorInfo } from "./softhand-info.js";

export const CODES = {
  ping: 0x00,
  info: 0x06,
  parameters: 0x0c,
  activate: 0x80,
  readActivation: 0x81,
  setInputs: 0x82,
  readInputs: 0x83,
  positions: 0x84,
  currents: 0x85,
  currentsAndPositions: 0x86,
  emg: 0x88,
  watchdog: 0x8f,
  voltage: 0xa9,
};
// Stored settings, the bootloader, calibration, the baud rate, and codes that hands disagree on.
const FORBIDDEN_CODES = [0x01, 0x03, 0x04, 0x05, 0x09, 0x0a, 0x0b, 0x0d, 0x90, 0x93, 0x94, 0x95];
/** @type {Record<number, number>} The firmware would take missing data from an earlier frame. */
const DATA_LENGTHS = { [CODES.info]: 2, [CODES.activate]: 1, [CODES.setInputs]: 4, [CODES.watchdog]: 1 };
const [ID, BROADCAST_ID] = [1, 0];
const SPEED_TICKS_PER_SECOND = 20_000;
// 250 loops of the Pro's firmware.
const ABANDON_MS = 50;

const xor = (/** @type {Iterable<number>} */ bytes) => [...bytes].reduce((sum, byte) => sum ^ byte, 0);
const words = (/** @type {number[]} */ values) => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);

/**
 * @typedef {object} Settings
 * @property {number[]} [limits] The lowest and highest position, in ticks.
 * @property {string} [inputMode] As the info text names it. Only "USB" follows the host.
 */

export class SoftHand extends Emulator {
  /** @type {{timeMs: number, code: number, data: Buffer}[]} Every sound frame for this hand. */
  frames = [];
  /** @type {{timeMs: number, ticks: number[]}[]} Every target as it was sent, by motor. */
  targets = [];
  /** The two EMG inputs, from 0 to 1024. */
  envelopes = [0, 0];
  #activatedByHost = false;
  #pending = Buffer.alloc(0);

  /**
   * @param {number} motorCount
   * @param {(hand: SoftHand) => string} info
   * @param {Required<Settings>} settings
   */
  constructor(motorCount, info, { limits, inputMode }) {
    super(FTDI_IDS, 2_000_000);
    this.motors = Array.from({ length: motorCount }, () => new Motor(SPEED_TICKS_PER_SECOND));
    this.info = info;
    this.limits = limits;
    this.inputMode = inputMode;
  }

  get isActive() {
    return this.motors.some((motor) => motor.powered);
  }

  get positions() {
    return this.motors.map((motor) => motor.position);
  }

  /** The position sensors, in the order of a reply. */
  get sensors() {
    return this.positions;
  }

  /** @type {Emulator["receive"]} */
  receive(bytes, timeMs) {
    super.receive(bytes, timeMs);
    this.#pending = Buffer.concat([this.#pending, bytes]);
    for (let start; (start = this.#pending.indexOf("::")) >= 0 && start + 4 <= this.#pending.length; ) {
      const [id, length] = this.#pending.subarray(start + 2);
      const end = start + 4 + (length >= 2 && length <= 128 ? length : 0);
      if (end > this.#pending.length) return;
      const body = this.#pending.subarray(start + 4, end);
      this.#pending = this.#pending.subarray(end);
      if (id === ID || id === BROADCAST_ID) this.#check(body, timeMs);
    }
  }

  /**
   * @param {Buffer} body The command, its data and the checksum.
   * @param {number} timeMs
   */
  #check(body, timeMs) {
    if (body.length === 0 || xor(body) !== 0) return void this.violations.push(`bad length or checksum: ${hex(body)}`);
    const [code, data] = [body[0], body.subarray(1, -1)];
    this.frames.push({ timeMs, code, data });
    if (FORBIDDEN_CODES.includes(code) || (code === CODES.parameters && data.some(Boolean))) {
      this.violations.push(`forbidden command ${hex(body)}`);
    } else if (data.length < DATA_LENGTHS[code]) {
      this.violations.push(`short command ${hex(body)}`);
    } else if (code === CODES.setInputs) {
      this.#takeTarget(this.motors.map((_, index) => data.readInt16BE(2 * index)), timeMs);
    } else {
      const reply = this.execute(code, data);
      if (reply) this.send([0x3a, 0x3a, ID, reply.length + 2, code, ...reply, code ^ xor(reply)]);
    }
  }

  /** @type {(ticks: number[], timeMs: number) => void} */
  #takeTarget(ticks, timeMs) {
    const [low, high] = this.limits;
    this.targets.push({ timeMs, ticks });
    if (!this.#activatedByHost) this.violations.push(`target ${ticks} before activation`);
    if (ticks.some((value) => value < low || value > high)) this.violations.push(`target ${ticks} out of range`);
    if (this.inputMode === "USB") this.aim(ticks);
  }

  /** @param {number[]} ticks */
  aim(ticks) {
    this.motors.forEach((motor, index) => (motor.target = clamp(ticks[index], this.limits[0], this.limits[1])));
  }

  /**
   * @param {number} code
   * @param {Buffer} data
   * @returns {number[] | undefined} The data of the reply, if there is one.
   */
  execute(code, data) {
    const pair = (/** @type {(motor: Motor) => number} */ read) => words([...this.motors.map(read), 0].slice(0, 2));
    switch (code) {
      case CODES.ping:
        return [];
      case CODES.info:
        return void (data.readUInt16BE() === 0 && this.send(this.info(this)));
      case CODES.activate:
        this.motors.forEach((motor, index) => {
          motor.target = motor.position;
          motor.powered = Boolean((data[0] >> index) & 1);
        });
        this.#activatedByHost = this.isActive;
        return;
      case CODES.readActivation:
        return [this.motors.reduce((bits, motor, index) => bits | (Number(motor.powered) << index), 0)];
      case CODES.readInputs:
        return pair((motor) => motor.target);
      case CODES.positions:
        return words(this.sensors);
      case CODES.currents:
        return pair((motor) => motor.currentMilliamperes);
      case CODES.currentsAndPositions:
        return [...pair((motor) => motor.currentMilliamperes), ...words(this.sensors)];
      case CODES.emg:
        return words(this.envelopes);
    }
  }
}

/** Has no watchdog, and powers its motor by itself. */
export class SoftHandPro extends SoftHand {
  #lastCommand = 0;
  /** @type {NodeJS.Timeout | undefined} */
  #abandoning;

  /** @param {Settings} settings */
  constructor({ limits = [0, 16_000], inputMode = "USB" } = {}) {
    super(1, proInfo, { limits, inputMode });
    this.motors[0].powered = true;
  }

  get sensors() {
    return [...this.positions, 0, 0];
  }

  /**
   * Ignores a repeated command, even when activation has moved the target since. It gives a target
   * up soon after it last changed, however far it still lags behind.
   * @type {SoftHand["aim"]}
   */
  aim(ticks) {
    if (ticks[0] === this.#lastCommand) return;
    super.aim(ticks);
    this.#lastCommand = ticks[0];
    clearTimeout(this.#abandoning);
    this.#abandoning = setTimeout(() => super.aim(this.positions), ABANDON_MS).unref();
  }

  /** @type {SoftHand["execute"]} */
  execute(code, data) {
    return code === CODES.voltage ? words([12_000, 0]) : super.execute(code, data);
  }
}

/** Has a watchdog, off at first, which any traffic restarts and which turns the motors off. */
export class SoftHand2 extends SoftHand {
  watchdogMs = 0;
  /** @type {NodeJS.Timeout | undefined} */
  #watchdog;

  /** @param {Settings} settings */
  constructor({ limits = [0, 19_000], inputMode = "USB" } = {}) {
    super(2, twoMotorInfo, { limits, inputMode });
  }

  get sensors() {
    const [first, second] = this.positions;
    return [first, 0, second, 0];
  }

  /** @type {Emulator["receive"]} */
  receive(bytes, timeMs) {
    super.receive(bytes, timeMs);
    clearTimeout(this.#watchdog);
    const expire = () => this.motors.forEach((motor) => (motor.powered = false));
    if (this.watchdogMs) this.#watchdog = setTimeout(expire, this.watchdogMs).unref();
  }

  /** @type {SoftHand["execute"]} */
  execute(code, data) {
    if (code === CODES.watchdog) this.watchdogMs = 20 * Math.min(data[0], 250);
    // The firmware stores these positions four bytes apart, and past the end of its buffer.
    if (code === CODES.currentsAndPositions) return void this.violations.push("command 86, which this firmware garbles");
    return super.execute(code, data);
  }
}
