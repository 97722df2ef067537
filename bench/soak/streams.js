// The other ends of a soak's live streams, all on loopback.

import { createSocket } from "node:dgram";
import { once } from "node:events";
import path from "node:path";
import { ROOT } from "../site.js";

/** @typedef {import("../streams/laboratory.js").Laboratory} Laboratory */
/** @typedef {{closure: number, isHolding: boolean}} Step */

const SAMPLES_PER_PUSH = 4;

/** Takes the steps that are sent to its `address` as OSC. */
export async function listenToOsc() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  /** @type {Step[]} */
  const steps = [];
  let closure = NaN;
  // A message begins with its address and ends with its arguments. Each step's last is `holding`.
  socket.on("message", (bytes) => {
    const name = bytes.toString("latin1", 0, bytes.indexOf(0));
    if (name === "/myosyn/commands") closure = Math.max(bytes.readFloatBE(bytes.length - 8), bytes.readFloatBE(bytes.length - 4));
    if (name === "/myosyn/holding") steps.push({ closure, isHolding: bytes.readInt32BE(bytes.length - 4) === 1 });
  });
  return { address: `127.0.0.1:${socket.address().port}`, published: () => steps.splice(0), stop: () => void socket.close() };
}

/**
 * Takes the steps that are published over LSL.
 * @param {Laboratory} laboratory
 * @returns {() => Step[]}
 */
export function listenToLsl(laboratory) {
  const { answers } = laboratory.peer("listen", { name: "Myosyn-commands" });
  // The first answer describes the stream.
  const samples = () => answers.splice(0).filter(({ values }) => values);
  return () => samples().map(({ values }) => ({ closure: Math.max(values[0], values[1]), isHolding: values[3] === 1 }));
}

/**
 * Sends what `player` plays as the LSL stream "Arm", from a program that ends when it is unplugged.
 * @param {Laboratory} laboratory
 * @param {import("../devices/emulators/player.js").Player} player
 */
export function lslAmplifier(laboratory, player) {
  const start = () => {
    const started = laboratory.python(path.join(ROOT, "bench/soak/outlet.py"), String(player.channelCount), String(player.rateHz));
    // Samples go on being played when it has ended.
    started.stdin.on("error", () => {});
    return started;
  };
  let program = start();
  const push = (/** @type {number[][]} */ samples) => void (program.stdin.writable && program.stdin.write(`${samples.join(";")}\n`));
  player.start(SAMPLES_PER_PUSH, (samples) => (push(samples), performance.now()));
  return {
    plug: () => void (program = start()),
    unplug: () => void program.kill(),
    /** LSL carries whole samples, so this is the damage that it can bring. */
    sendNonNumbers: () => push([NaN, Infinity].map((value) => Array(player.channelCount).fill(value))),
  };
}
