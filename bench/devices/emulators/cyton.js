// OpenBCI's Cyton with firmware 3 behind its dongle, after the Cyton SDK's page.

import { clamp, Emulator, FTDI_IDS, hex } from "./emulator.js";
import { Player } from "./player.js";

// Channels off and on, test signals, channel set-up, the Daisy, the card, time stamps, board mode,
// sample rate, markers, the Wi-Fi shield, and the dongle's radio.
const CHANGES_SETTINGS = "12345678qwertyui!@#$%^&*QWERTYUI0-=p[]xzdcCASFGHJKLaj<>/~`{};\xf0";
const CHANNEL_NAMES = "12345678QWERTYUI";
const GAINS = [1, 2, 4, 6, 8, 12, 24];
const FULL_SCALE_COUNTS = 2 ** 23;
const RESET_MS = 500;
const NO_BOARD = "Failure: Communications timeout - Device failed to poll Host$$$";

const defaultChannels = () => Array.from(CHANNEL_NAMES, () => ({ gain: 24, sharesReference: true }));

export class Cyton extends Emulator {
  channels = defaultChannels();
  #hasDaisy;
  #boardPresent;
  #wasReset = false;
  /** The channel set-up command that is being received. */
  #setUp = "";

  constructor({ daisy = false, boardPresent = true } = {}) {
    super(FTDI_IDS, 115_200);
    this.player = daisy ? new Player(125, 16) : new Player(250, 8);
    this.#hasDaisy = daisy;
    this.#boardPresent = boardPresent;
  }

  /** @param {boolean} present Whether the board is on and in range of its dongle. */
  setBoardPresent(present) {
    this.#boardPresent = present;
    if (!present) this.player.stop();
  }

  /** Also for a test, since a board goes on streaming after its last host has left. */
  startStreaming() {
    this.player.start(1, ([sample], index) => {
      if (!this.#hasDaisy) return this.send(packet(index, sample));
      // A Daisy's first packet holds no reading.
      return this.send([...packet(2 * index, index === 0 ? [] : sample.slice(8)), ...packet(2 * index + 1, sample.slice(0, 8))]);
    });
  }

  /** @type {Emulator["receive"]} */
  receive(bytes, timeMs) {
    super.receive(bytes, timeMs);
    const text = bytes.toString("latin1");
    for (const character of text) {
      if (!this.#wasReset && CHANGES_SETTINGS.includes(character)) {
        this.violations.push(`byte ${hex([character.charCodeAt(0)])} of ${hex(bytes)} changes a setting before the reset`);
      }
      this.#wasReset ||= character === "v";
      if (this.#boardPresent) this.#execute(character);
    }
    if (!this.#boardPresent) this.send(NO_BOARD);
  }

  /** @param {string} character */
  #execute(character) {
    if (this.#setUp || character === "x") {
      this.#setUp += character;
      if (this.#setUp.length === 9) this.#setChannel();
    } else if (character === "v") {
      this.player.stop();
      this.channels = defaultChannels();
      setTimeout(() => this.send(this.#greeting()), RESET_MS).unref();
    } else if (character === "d") {
      this.channels = defaultChannels();
      this.#confirm("updating channel settings to default");
    } else if (character === "C") {
      this.#confirm(this.#hasDaisy ? "16" : "no daisy to attach!8");
    } else if (character === "b" && !this.player.isStreaming) {
      this.startStreaming();
    } else if (character === "s") {
      this.player.stop();
    }
  }

  #greeting() {
    const converters = ["Board", ...(this.#hasDaisy ? ["Daisy"] : [])].map((place) => `On ${place} ADS1299 Device ID: 0x3E`);
    return ["OpenBCI V3 8-16 channel", ...converters, "LIS3DH Device ID: 0x33", "Firmware: v3.1.2", "$$$"].join("\n");
  }

  #setChannel() {
    const command = this.#setUp;
    this.#setUp = "";
    const channel = CHANNEL_NAMES.indexOf(command[1]);
    if (!/^x.0[0-6]0[01]{3}X$/.test(command) || channel < 0 || channel >= this.player.channelCount) {
      return void this.violations.push(`${command} does not set up a channel to record`);
    }
    this.channels[channel] = { gain: GAINS[Number(command[3])], sharesReference: command[6] === "1" };
    this.#confirm(`Success: Channel set for ${channel + 1}`);
  }

  /** @param {string} text */
  #confirm(text) {
    if (!this.player.isStreaming) this.send(`${text}$$$`);
  }
}

/** @type {(counter: number, counts: number[]) => Buffer} */
function packet(counter, counts) {
  const bytes = Buffer.alloc(33);
  [bytes[0], bytes[1], bytes[32]] = [0xa0, counter, 0xc0];
  counts.forEach((count, index) => bytes.writeIntBE(clamp(count, -FULL_SCALE_COUNTS, FULL_SCALE_COUNTS - 1), 2 + 3 * index, 3));
  return bytes;
}
