// `./run bench`: one line of JSON for each benchmark in docs/benchmarks.md.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { controllers } from "./controllers.js";
import { measureRoundTrip } from "./devices/index.js";
import { drawing } from "./drawing.js";
import { armbandToHand } from "./hand.js";
import { decompose, demonstration } from "./measure.js";
import { COMMAND, DATA } from "./site.js";

const RECORDING = path.join(DATA, "motor-units/vastus-lateralis.mat");
const PEER = process.env.MYOSYN_PEER ?? path.join(DATA, "../tools/peer-decompose");

/**
 * Runs a command and gives its CPU time in user mode.
 * @param {string[]} command
 * @returns {number}
 */
function userSeconds(command) {
  const script = 'TIMEFORMAT=%U; { time "$@" >&3 2>&3; } 3>&2 2>&1';
  const run = spawnSync("bash", ["-c", script, "bash", ...command], { stdio: ["ignore", "pipe", "inherit"] });
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed`);
  return Number(String(run.stdout).replace(",", "."));
}

console.log(JSON.stringify({ benchmark: "first button", ...(await demonstration()) }));

console.log(JSON.stringify({ benchmark: "script time of a frame", ...(await drawing()) }));

console.log(JSON.stringify({ benchmark: "controllers", ...(await controllers(path.join(DATA, "combined-motions/subject01-train.mat"))) }));

const armband = await armbandToHand(path.join(DATA, "combined-motions/subject01-train.mat"));
const copy = await measureRoundTrip();
const median_ratio = armband.latency.median_ms / copy.median_ms;
console.log(JSON.stringify({ benchmark: "armband to hand", ...armband, copy, median_ratio }));

const folder = mkdtempSync(path.join(tmpdir(), "myosyn-bench-"));
try {
  const out = path.join(folder, "units.json");
  const browser = await decompose(RECORDING, 1, out);
  const native_user_s = userSeconds([COMMAND, "decompose", RECORDING, "--threads", "1", "--out", out]);
  console.log(JSON.stringify({ benchmark: "decomposition", ...browser, native_user_s }));
  if (!existsSync(PEER)) throw new Error("the peer's script is missing; name it in MYOSYN_PEER");
  // The script times the decomposition alone, without Python's start or the reading of the file.
  execFileSync(process.env.PEER_PYTHON ?? "python3", [PEER, RECORDING, out]);
  const peer_user_s = JSON.parse(readFileSync(out, "utf8")).user_s;
  const ratios = { browser_ratio: peer_user_s / browser.seconds, native_ratio: peer_user_s / native_user_s };
  console.log(JSON.stringify({ benchmark: "against MUniverse", peer_user_s, ...ratios }));
} finally {
  rmSync(folder, { recursive: true });
}
