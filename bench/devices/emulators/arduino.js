// An Arduino Uno whose sketch prints a title and then a line of readings for each sample.

import { clamp, Emulator } from "./emulator.js";
import { Player } from "./player.js";

export class Arduino extends Emulator {
  #offsetCounts;
  #separator;

  /** Raw EMG sits around the middle of the converter's ten bits; an envelope has `offsetCounts: 0`. */
  constructor({ rateHz = 500, channelCount = 2, baudRate = 115_200, offsetCounts = 512, separator = "," } = {}) {
    super({ vendorId: 0x2341, productId: 0x0043 }, baudRate);
    this.player = new Player(rateHz, channelCount);
    this.#offsetCounts = offsetCounts;
    this.#separator = separator;
  }

  /** @type {Emulator["attach"]} */
  attach(write) {
    super.attach(write);
    this.player.start(1, ([sample], index) => {
      const readings = sample.map((count) => clamp(count + this.#offsetCounts, 0, 1023));
      return this.send(`${index === 0 ? "Muscle sensor example 1\r\n" : ""}${readings.join(this.#separator)}\r\n`);
    });
  }

  detach() {
    super.detach();
    this.player.stop();
  }
}
