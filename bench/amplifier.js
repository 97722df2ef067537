// A mock Quattrocento on 127.0.0.1, and the site served with a bridge to it.

import { once } from "node:events";
import { createServer } from "node:net";
import { serve } from "./site.js";

const RATE_HZ = 2048;
const PERIOD_MS = 4;
const COMMAND_BYTES = 40;
const MICROVOLTS_PER_COUNT = 5e6 / 65536 / 150;
const BANK_WORDS = 96;
const AUXILIARY_WORDS = 16;
const ACCESSORY_WORDS = 8;
// Each channel reads this much noise from a place of its own, which is far cheaper than making it.
const NOISE_SAMPLES = 1 << 20;
const CHANNEL_STRIDE = 2729;

/**
 * @typedef {object} MockAmplifier
 * @property {string} address What `--address` takes.
 * @property {number} microvolts The root mean square of every EMG channel. It may be changed at any time.
 * @property {number[][] | null} samples In microvolts, by the channels of the MULTIPLE INs. They are looped in place of the noise.
 * @property {boolean} stalled Whether it loses its samples.
 * @property {(bytes: Uint8Array) => void} send Puts other bytes into its stream.
 * @property {number} samplesSent Over all connections.
 * @property {boolean} running Whether it has been started, and neither stopped nor cut off since.
 * @property {() => void} unplug Cuts its connection, and takes no other until `plugIn`.
 * @property {() => void} plugIn
 * @property {() => void} stop
 */

/**
 * Seeded noise of unit variance, with most of its power between 20 and 300 Hz.
 * @returns {Float32Array}
 */
function emgLikeNoise() {
  let [state, fast, slow] = [1, 0, 0];
  const uniform = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff - 0.5;
  const noise = Float32Array.from({ length: NOISE_SAMPLES }, () => {
    fast += 0.4 * (uniform() + uniform() + uniform() - fast);
    slow += 0.08 * (fast - slow);
    return fast - slow;
  });
  const deviation = Math.sqrt(noise.reduce((sum, value) => sum + value * value, 0) / NOISE_SAMPLES);
  return noise.map((value) => value / deviation);
}

/**
 * Sends samples at the amplifier's pace.
 * @param {import("node:net").Socket} socket
 * @param {number} emgWords
 * @param {Float32Array} noise
 * @param {MockAmplifier} mock
 * @returns {NodeJS.Timeout}
 */
function stream(socket, emgWords, noise, mock) {
  const width = 2 * (emgWords + AUXILIARY_WORDS + ACCESSORY_WORDS);
  const start = performance.now();
  let sample = 0;
  return setInterval(() => {
    const due = Math.floor(((performance.now() - start) * RATE_HZ) / 1000);
    const bytes = Buffer.alloc((due - sample) * width);
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const gain = mock.microvolts / MICROVOLTS_PER_COUNT;
    for (let offset = 0; sample < due; sample++, mock.samplesSent++, offset += width) {
      const put = (/** @type {number} */ word, /** @type {number} */ count) =>
        words.setInt16(offset + 2 * word, Math.max(-32768, Math.min(32767, Math.round(count))), true);
      // The INs are a third of the words, and come first.
      mock.samples?.[sample % mock.samples.length].forEach((value, channel) => put(emgWords / 3 + channel, value / MICROVOLTS_PER_COUNT));
      for (let channel = 0; channel < emgWords && !mock.samples; channel++) put(channel, gain * noise[(sample + channel * CHANNEL_STRIDE) % NOISE_SAMPLES]);
      words.setUint16(offset + 2 * (emgWords + AUXILIARY_WORDS), sample % 65536, true);
    }
    if (!mock.stalled) socket.write(bytes);
  }, PERIOD_MS);
}

/**
 * A Quattrocento that obeys the run bit and the channel set of its commands, always at 2048 Hz.
 * @returns {Promise<MockAmplifier>}
 */
export async function mockQuattrocento() {
  const noise = emgLikeNoise();
  const server = createServer({ noDelay: true }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  /** @type {import("node:net").Socket | undefined} */
  let connection;
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  let pluggedIn = true;
  const halt = () => {
    clearInterval(timer);
    mock.running = false;
  };
  /** @type {MockAmplifier} */
  const mock = {
    address: `127.0.0.1:${port}`,
    microvolts: 50,
    samples: null,
    stalled: false,
    send: (bytes) => void connection?.write(bytes),
    samplesSent: 0,
    running: false,
    unplug() {
      pluggedIn = false;
      halt();
      connection?.destroy();
    },
    plugIn() {
      pluggedIn = true;
    },
    stop() {
      mock.unplug();
      server.close();
    },
  };
  server.on("connection", (socket) => {
    if (!pluggedIn) return socket.destroy();
    halt();
    connection?.destroy();
    connection = socket;
    socket.on("error", () => socket.destroy());
    socket.on("close", () => socket === connection && halt());
    socket.on("readable", () => {
      for (let command; (command = socket.read(COMMAND_BYTES)); ) {
        halt();
        mock.running = (command[0] & 1) === 1;
        const banks = 1 + ((command[0] >> 1) & 3);
        if (mock.running) timer = stream(socket, banks * BANK_WORDS, noise, mock);
      }
    });
  });
  return mock;
}

/**
 * Serves the built site with a bridge to a new mock. The address ends in `?bridge=PORT-TOKEN`.
 * @param {string} [inputs] What `--inputs` takes.
 * @returns {Promise<{address: string, amplifier: MockAmplifier, stop: () => void}>}
 */
export async function serveWithAmplifier(inputs = "all") {
  const amplifier = await mockQuattrocento();
  try {
    const site = await serve(["--amplifier", "quattrocento", "--address", amplifier.address, "--inputs", inputs]);
    const stop = () => {
      site.stop();
      amplifier.stop();
    };
    return { address: site.address, amplifier, stop };
  } catch (error) {
    amplifier.stop();
    throw error;
  }
}
