// `./run bench [NAME…]`: one line of JSON for each benchmark in docs/benchmarks.md, or for those named.

import { execFileSync } from "node:child_process";
import path from "node:path";
import { controllers } from "./controllers.js";
import { measureRoundTrip } from "./devices/index.js";
import { drawing } from "./drawing.js";
import { firstVisit } from "./first-visit.js";
import { formats } from "./formats.js";
import { armbandToHand } from "./hand.js";
import { demonstration } from "./measure.js";
import { DATA, ROOT } from "./site.js";
import { synergies } from "./synergies.js";
import { againstPeer, fromPython, fullCalibration, online, scaling, validation, withFolder } from "./units.js";

const ARMBAND = path.join(DATA, "combined-motions/subject01-train.mat");

/**
 * One that Cargo runs, and that prints for itself.
 * @param {string[]} words
 */
const native = (...words) => async () => void execFileSync("cargo", ["bench", "--locked", "--quiet", ...words], { cwd: ROOT, stdio: "inherit" });

/** @type {Record<string, () => Promise<object | undefined>>} */
const BENCHMARKS = {
  peer: againstPeer,
  kernels: native("--package", "myosyn-decomposition", "--bench", "kernels"),
  scaling,
  python: fromPython,
  validation,
  online,
  drift: native("--package", "myosyn-decomposition", "--bench", "drift"),
  targets: native("--package", "myosyn-session", "--bench", "targets"),
  "daily-use": native("--package", "myosyn-control", "--bench", "daily_use"),
  calibration: fullCalibration,
  "first-visit": () => withFolder((named) => firstVisit(named("profile"), 10e6)),
  demonstration,
  drawing,
  controllers: () => controllers(ARMBAND),
  synergies,
  formats,
  hand: async () => {
    const [armband, copy] = [await armbandToHand(ARMBAND), await measureRoundTrip()];
    return { ...armband, copy, median_ratio: armband.latency.median_ms / copy.median_ms };
  },
  bridge: native("--package", "myosyn-bridge"),
  streams: async () => void execFileSync("scripts/loopback-only.sh", ["node", "bench/streams/index.js"], { cwd: ROOT, stdio: "inherit" }),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (names.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(`error: the benchmarks are ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}
for (const benchmark of names) {
  const figures = await BENCHMARKS[benchmark]();
  if (figures) console.log(JSON.stringify({ benchmark, ...figures }));
}
