// A motor that goes to its target at a steady speed, and stays put without power.

import { clamp } from "./emulator.js";

export class Motor {
  #position = 0;
  #target = 0;
  #powered = false;
  #updatedAtMs = performance.now();
  #speedPerSecond;

  /** @param {number} speedPerSecond */
  constructor(speedPerSecond) {
    this.#speedPerSecond = speedPerSecond;
  }

  get position() {
    this.#advance();
    return Math.round(this.#position);
  }

  get target() {
    return this.#target;
  }

  set target(target) {
    this.#advance();
    this.#target = target;
  }

  get powered() {
    return this.#powered;
  }

  set powered(powered) {
    this.#advance();
    this.#powered = powered;
  }

  get currentMilliamperes() {
    if (!this.#powered) return 0;
    return this.position === this.#target ? 20 : 350;
  }

  #advance() {
    const nowMs = performance.now();
    const reach = this.#powered ? (this.#speedPerSecond * (nowMs - this.#updatedAtMs)) / 1000 : 0;
    this.#position += clamp(this.#target - this.#position, -reach, reach);
    this.#updatedAtMs = nowMs;
  }
}
