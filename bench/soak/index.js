// `./run soak [MINUTES [armband|grids|gforce|lsl]]`: live control of an emulated hand, through every fault in turn.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { summariseDelays } from "../devices/index.js";
import { memoryOf } from "../measure.js";
import { ROOT } from "../site.js";
import { isIsolated } from "../streams/laboratory.js";
import { withFolder } from "../units.js";
import { FAULTS, killWorker } from "./faults.js";
import { checkLimits, countPublished, expectFollowing, reactionsMs, savedRecords } from "./checks.js";
import { armband, gforce, grids, lsl } from "./rigs.js";

const RIGS = { armband, grids, gforce, lsl };
const LONGEST_CALM_S = 90;
/** From the first third of the rounds to the last: a share, and a little more for what is small. */
const GROWTH = { share: 0.15, megabytes: 20, relay_megabytes: 10, delay_ms: 10 };

/** @param {number[]} values */
const median = (values) => summariseDelays(values).median_ms;

/** @param {number} processId */
const megabytesOf = (processId) => Math.round((Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${processId}/status`, "utf8"))?.[1]) * 1024) / 1e6);

/**
 * Each round is a fault, the recovery from it, and a calm stretch in which nothing may be lost.
 * @param {import("./rigs.js").Rig} rig
 * @param {number} minutes
 */
async function soak(rig, minutes) {
  const { page, hand } = rig;
  const [endMs, faults, memory] = [performance.now() + 60_000 * minutes, Object.entries(FAULTS), await memoryOf(page)];
  const calm_s = Math.min(LONGEST_CALM_S, (20 * minutes) / faults.length);
  let [saved, targetCount] = [await savedRecords(page), 0];

  /** @type {(name: string, fault: import("./faults.js").Fault) => Promise<Record<string, number>>} */
  const round = async (name, fault) => {
    await expectFollowing(rig);
    await fault(rig);
    await expectFollowing(rig);
    /** @type {Record<string, number>} */
    const figures = {};
    const grasping = async () => (figures.delay_ms = median(await reactionsMs(rig, calm_s)));
    figures.samples = await rig.countSamples(async () => (figures.published_steps = await countPublished(rig, grasping)));
    figures.megabytes = memory("VmRSS");
    if (rig.relayId) figures.relay_megabytes = megabytesOf(rig.relayId);
    const now = await savedRecords(page);
    for (const [key, content] of Object.entries(saved)) assert.equal(now[key], content, `${key} was lost or changed`);
    checkLimits(hand);
    [saved, targetCount] = [now, targetCount + hand.targets.length];
    // The emulator's own notes must not slow it down.
    hand.targets.length = hand.frames.length = hand.heard.length = 0;
    console.error(JSON.stringify({ after: name, ...figures }));
    return figures;
  };

  // Only first and last, since a new worker would hide what the old one had leaked.
  await round("a killed worker", killWorker);
  /** @type {Record<string, number>[]} */
  const rounds = [];
  while (rounds.length < faults.length || performance.now() < endMs) rounds.push(await round(...faults[rounds.length % faults.length]));
  await killWorker(rig);
  await expectFollowing(rig);
  checkLimits(hand);

  const third = Math.ceil(rounds.length / 3);
  /** @type {Record<string, number[]>} */
  const change = {};
  for (const key of /** @type {const} */ (["megabytes", "relay_megabytes", "delay_ms"])) {
    if (!(key in rounds[0])) continue;
    const [first, last] = (change[key] = [rounds.slice(0, third), rounds.slice(-third)].map((part) => median(part.map((each) => each[key]))));
    assert(first > 0 && last <= first * (1 + GROWTH.share) + GROWTH[key], `${key} grew from ${first} to ${last}`);
  }
  const [calm_samples, published_steps] = ["samples", "published_steps"].map((key) => rounds.reduce((sum, each) => sum + each[key], 0));
  return { faults: rounds.length + 2, calm_samples, published_steps, targets: targetCount, saved_records: Object.keys(saved).length, ...change };
}

/** LSL finds streams by multicast, so its soak is started again where there is only loopback. */
function soakOnLoopback() {
  const search = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('pylsl'))";
  if (spawnSync(process.env.PYTHON ?? "python3", ["-c", search]).status === 0) {
    execFileSync("scripts/loopback-only.sh", ["node", "bench/soak/index.js", String(minutes), "lsl"], { cwd: ROOT, stdio: "inherit" });
  } else {
    console.error("error: the LSL soak needs pylsl; set PYTHON to a Python that has tests/interop/requirements.txt.");
    process.exitCode = 1;
  }
}

const [minutes, only] = [Number(process.argv[2] ?? 60), process.argv[3]];
if (!(minutes > 0 && minutes <= 600) || ![undefined, ...Object.keys(RIGS)].includes(only)) {
  console.error("error: give the minutes, up to 600, and then armband, grids, gforce, lsl or nothing.");
  process.exit(2);
}
for (const [name, start] of Object.entries(RIGS)) {
  if (only && only !== name) continue;
  if (name === "lsl" && !isIsolated()) {
    soakOnLoopback();
    continue;
  }
  const length = name === "armband" ? minutes : minutes / 6;
  await withFolder(async (named) => {
    const rig = await start(named);
    // A run that hangs ends too.
    const deadline = sleep(60_000 * (length + 10), null, { ref: false }).then(() => assert.fail("the soak hangs"));
    try {
      console.log(JSON.stringify({ soak: name, minutes: length, ...(await Promise.race([soak(rig, length), deadline])) }));
    } catch (error) {
      await rig.page.screenshot({ path: `target/soak-${name}.png`, fullPage: true, timeout: 10_000 }).catch(() => {});
      throw error;
    } finally {
      await rig.close();
    }
  });
}
