// The delay of the rig itself: from one port, through a worker that only copies, to another.

import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { Emulator } from "./emulators/emulator.js";
import { launchWithPorts } from "./launch.js";

// As a Myo's dongle sends them.
const PACKET_BYTES = 25;
const PACKET_PERIOD_MS = 10;
const WARM_UP_PACKETS = 100;

async function copyBetweenPorts() {
  /** @type {any[]} */
  const ports = await /** @type {any} */ (navigator).serial.getPorts();
  const [source, sink] = ports.sort((one, other) => one.getInfo().usbProductId - other.getInfo().usbProductId);
  for (const port of ports) await port.open({ baudRate: 2_000_000, bufferSize: 65536 });
  const [reader, writer] = [source.readable.getReader(), sink.writable.getWriter()];
  postMessage("open");
  for (;;) void writer.write((await reader.read()).value);
}

/**
 * @param {number[]} delaysMs
 * @returns {{count: number, median_ms: number, p99_ms: number, max_ms: number}}
 */
export function summariseDelays(delaysMs) {
  const sorted = [...delaysMs].sort((one, other) => one - other);
  const quantile = (/** @type {number} */ share) => Number(sorted[Math.ceil(share * sorted.length) - 1].toFixed(2));
  return { count: sorted.length, median_ms: quantile(0.5), p99_ms: quantile(0.99), max_ms: quantile(1) };
}

/** Times each packet from its write to the arrival of its last byte. */
export async function measureRoundTrip(packetCount = 2000) {
  const server = createServer((request, response) => {
    const isWorker = request.url === "/worker.js";
    response.setHeader("Content-Type", isWorker ? "text/javascript" : "text/html");
    response.end(isWorker ? `await (${copyBetweenPorts})();` : "<!doctype html>");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
  const [source, sink] = [1, 2].map((productId) => new Emulator({ vendorId: 0x1209, productId }, 2_000_000));
  let rig;
  try {
    rig = await launchWithPorts(address, { source, sink });
    await rig.page.goto(address);
    await rig.page.evaluate(
      () =>
        new Promise((resolve, reject) => {
          const worker = new Worker("worker.js", { type: "module" });
          worker.onmessage = () => resolve(null);
          worker.onerror = (event) => reject(new Error(event.message));
          Object.assign(window, { worker });
        }),
    );
    const sentAtMs = [];
    while (sentAtMs.length < WARM_UP_PACKETS + packetCount) {
      sentAtMs.push(source.send(Buffer.alloc(PACKET_BYTES)));
      await sleep(PACKET_PERIOD_MS);
    }
    await sleep(1000);
    const byteTimesMs = sink.heard.flatMap(({ timeMs, bytes }) => Array.from(bytes, () => timeMs));
    if (byteTimesMs.length !== sentAtMs.length * PACKET_BYTES) throw new Error("the rig lost bytes");
    const delaysMs = sentAtMs.map((timeMs, index) => byteTimesMs[(index + 1) * PACKET_BYTES - 1] - timeMs);
    return summariseDelays(delaysMs.slice(WARM_UP_PACKETS));
  } finally {
    await rig?.close();
    server.close();
  }
}
