// The signal behind an emulated EMG source, played in real time.

/** Noise of a few counts, so that no channel looks dead. */
function quietNoise() {
  let state = 1;
  const next = () => ((state = (state * 48271) % 2147483647) % 7) - 3;
  return Array.from({ length: 1009 }, () => Array.from({ length: 16 }, next));
}

export class Player {
  /** @type {number[]} When each sample of the present stream was written. Lost samples are not counted. */
  writtenAtMs = [];
  #samples = quietNoise();
  #position = 0;
  #stalled = false;
  #packetsToDrop = 0;
  /** @type {number[]} */
  #railedChannels = [];
  /** @type {NodeJS.Timeout | undefined} */
  #timer;

  /**
   * @param {number} rateHz
   * @param {number} channelCount
   */
  constructor(rateHz, channelCount) {
    this.rateHz = rateHz;
    this.channelCount = channelCount;
  }

  get isStreaming() {
    return this.#timer !== undefined;
  }

  /**
   * Loops these from the next packet on.
   * @param {number[][]} samples Samples by channels, in the device's counts.
   */
  play(samples) {
    this.#samples = samples;
    this.#position = 0;
  }

  /**
   * Loses every packet until called with `false`.
   * @param {boolean} stalled
   */
  stall(stalled) {
    this.#stalled = stalled;
  }

  /**
   * Holds these channels, counted from 0, at the device's highest value, and frees the others.
   * @param {number[]} channels
   */
  rail(channels) {
    this.#railedChannels = channels;
  }

  /** @param {number} count */
  dropPackets(count) {
    this.#packetsToDrop += count;
  }

  /**
   * For the emulator. Packets keep to the clock, so a late one is followed by a burst.
   * @param {number} samplesPerPacket
   * @param {(samples: number[][], packetIndex: number) => number | null} write Gets `Infinity` for a railed
   *   channel and an index that counts lost packets too. Gives the time of writing, if it wrote.
   */
  start(samplesPerPacket, write) {
    this.stop();
    this.writtenAtMs = [];
    const startMs = performance.now();
    let packetIndex = 0;
    const waitMs = () => startMs + ((packetIndex + 1) * samplesPerPacket * 1000) / this.rateHz - performance.now();
    const tick = () => {
      for (; waitMs() <= 0; packetIndex++) {
        const samples = Array.from({ length: samplesPerPacket }, () => this.#nextSample());
        const timeMs = this.#stalled || this.#packetsToDrop > 0 ? null : write(samples, packetIndex);
        this.#packetsToDrop = Math.max(0, this.#packetsToDrop - 1);
        if (timeMs !== null) this.writtenAtMs.push(...samples.map(() => timeMs));
      }
      this.#timer = setTimeout(tick, Math.ceil(waitMs())).unref();
    };
    tick();
  }

  stop() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #nextSample() {
    const sample = this.#samples[this.#position++ % this.#samples.length];
    return Array.from({ length: this.channelCount }, (_, channel) =>
      this.#railedChannels.includes(channel) ? Infinity : sample[channel % sample.length],
    );
  }
}
