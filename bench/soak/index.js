// `./run soak [MINUTES [armband|grids]]`: live control of an emulated hand, through every fault in turn.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { summariseDelays } from "../devices/index.js";
import { memoryOf } from "../measure.js";
import { withFolder } from "../units.js";
import { FAULTS, killWorker } from "./faults.js";
import { checkLimits, expectFollowing, reactionsMs, savedRecords } from "./checks.js";
import { armband, grids } from "./rigs.js";

const LONGEST_CALM_S = 90;
/** From the first third of the rounds to the last: a share, and a little more for what is small. */
const GROWTH = { share: 0.15, megabytes: 20, delay_ms: 10 };

/** @param {number[]} values */
const median = (values) => summariseDelays(values).median_ms;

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

  /** @type {(name: string, fault: import("./faults.js").Fault) => Promise<{megabytes: number, delay_ms: number, samples: number}>} */
  const round = async (name, fault) => {
    await expectFollowing(rig);
    await fault(rig);
    await expectFollowing(rig);
    let delay_ms = NaN;
    const samples = await rig.countSamples(async () => (delay_ms = median(await reactionsMs(rig, calm_s))));
    const figures = { samples, delay_ms, megabytes: memory("VmRSS") };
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
  const rounds = [];
  while (rounds.length < faults.length || performance.now() < endMs) rounds.push(await round(...faults[rounds.length % faults.length]));
  await killWorker(rig);
  await expectFollowing(rig);
  checkLimits(hand);

  const third = Math.ceil(rounds.length / 3);
  /** @type {Record<string, number[]>} */
  const change = {};
  for (const key of /** @type {const} */ (["megabytes", "delay_ms"])) {
    const [first, last] = (change[key] = [rounds.slice(0, third), rounds.slice(-third)].map((part) => median(part.map((each) => each[key]))));
    assert(first > 0 && last <= first * (1 + GROWTH.share) + GROWTH[key], `${key} grew from ${first} to ${last}`);
  }
  const calm_samples = rounds.reduce((sum, { samples }) => sum + samples, 0);
  return { faults: rounds.length + 2, calm_samples, targets: targetCount, saved_records: Object.keys(saved).length, ...change };
}

const [minutes, only] = [Number(process.argv[2] ?? 60), process.argv[3]];
if (!(minutes > 0 && minutes <= 600) || ![undefined, "armband", "grids"].includes(only)) {
  console.error("error: give the minutes, up to 600, and then armband, grids or nothing.");
  process.exit(2);
}
for (const [name, start, length] of /** @type {const} */ ([["armband", armband, minutes], ["grids", grids, minutes / 6]])) {
  if (only && only !== name) continue;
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
