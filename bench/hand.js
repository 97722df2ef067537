// Driving an emulated hand from the page: what tests share, and the benchmarks of it.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchWithPorts, MOTIONS, Myo, MyoDongle, readRecording, SoftHand2, summariseDelays } from "./devices/index.js";
import { COMMAND, serve } from "./site.js";

/** @typedef {import("@playwright/test").Page} Page */

// 62.5 ms at 200 Hz, counted from the stream's first sample.
const PACKET_SAMPLES = 13;
// A hand on its way to an earlier command gets a target at least this often.
const SLEW_PERIOD_MS = 35;
const FAULT_COUNT = 20;

/**
 * Calibrates from a recording on the command line, and opens the result in the page.
 * @param {Page} page On Connect.
 * @param {string} file
 */
export async function openCalibrationOf(page, file) {
  const folder = mkdtempSync(path.join(tmpdir(), "myosyn-calibration-"));
  try {
    const out = path.join(folder, "calibration.json");
    execFileSync(COMMAND, ["calibrate", file, "--method", "muscle-synergy", "--out", out], { stdio: "ignore" });
    await page.locator("input[type=file]").setInputFiles(out);
    await page.getByRole("heading", { name: "Control", exact: true }).waitFor();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * @param {Page} page
 * @param {string[]} choices The labels of the limits and confirmations to tick.
 * @param {boolean} mayHold With a band, the hand holds until the first contraction.
 */
export async function arm(page, choices = [], mayHold = false) {
  await page.getByRole("button", { name: "Arm…" }).click();
  for (const choice of choices) await page.getByLabel(choice).check();
  await page.getByRole("button", { name: "Arm the hand" }).click();
  await page.locator(mayHold ? ".safety:is([data-mode=Armed], [data-mode=Holding])" : ".safety[data-mode=Armed]").waitFor();
}

/**
 * The times of the targets that differ from the one before.
 * @param {SoftHand2} hand
 */
function movesMs({ targets }) {
  return targets.filter(({ ticks }, index) => String(ticks) !== String(targets[index - 1]?.ticks)).map(({ timeMs }) => timeMs);
}

/**
 * Times each packet from its last byte to the hand's next new target. Packets that find the hand
 * still on its way are left out, since the next target would come without them.
 * @param {Myo} myo
 * @param {SoftHand2} hand
 * @param {number} seconds
 */
async function measureLatency(myo, hand, seconds) {
  const startMs = performance.now();
  await sleep(1000 * seconds);
  const moves = movesMs(hand);
  const delaysMs = myo.player.writtenAtMs
    .filter((timeMs, index) => (index + 1) % PACKET_SAMPLES === 0 && timeMs > startMs)
    .flatMap((timeMs) => {
      const next = moves.findIndex((moveMs) => moveMs > timeMs);
      return next > 0 && timeMs - moves[next - 1] > SLEW_PERIOD_MS ? [moves[next] - timeMs] : [];
    });
  return summariseDelays(delaysMs);
}

/**
 * Times a moving hand from a fault to its last new target.
 * @param {SoftHand2} hand
 * @param {(closed: boolean) => void} steer
 * @param {(faulty: boolean) => void} spoil
 */
async function measureHolding(hand, steer, spoil) {
  const delaysMs = [];
  for (let count = 0; count < FAULT_COUNT; count++) {
    steer(count % 2 === 0);
    await sleep(400 + 7 * count);
    const faultMs = performance.now();
    spoil(true);
    await sleep(700);
    delaysMs.push(Math.max(faultMs, ...movesMs(hand).slice(-1)) - faultMs);
    spoil(false);
    await sleep(2000);
  }
  return summariseDelays(delaysMs).max_ms;
}

/**
 * An emulated Myo drives an emulated SoftHand 2 through real Web Serial.
 * @param {string} file A labelled Myo recording.
 * @param {number} seconds
 */
export async function armbandToHand(file, seconds = 60) {
  const [myo, hand, recording] = [new Myo(), new SoftHand2(), readRecording(file)];
  // A full grasp keeps the command at its limit, where a packet gives no new target to time.
  const gentle = recording.steady(MOTIONS.ulnar).map((sample) => sample.map((count) => Math.round(0.55 * count)));
  const site = await serve();
  let rig;
  try {
    rig = await launchWithPorts(site.address, { armband: new MyoDongle(myo), hand });
    const { page } = rig;
    await page.goto(site.address);
    await page.getByText("Signal in use").waitFor();
    await openCalibrationOf(page, file);
    await arm(page, ["In 0.5 s"], true);
    // Drawing in software would take both cores; Analyse has nothing to draw.
    await page.getByRole("link", { name: "Analyse" }).click();
    const steer = (/** @type {boolean} */ closed) => myo.player.play(recording.steady(closed ? MOTIONS.ulnar : MOTIONS.rest));
    myo.player.play(gentle);
    await sleep(2000);
    const latency = await measureLatency(myo, hand, seconds);
    const hold_after_silence_ms = await measureHolding(hand, steer, (faulty) => myo.player.stall(faulty));
    const hold_after_rail_ms = await measureHolding(hand, steer, (faulty) => myo.player.rail(faulty ? [2] : []));
    await page.locator(".safety[data-mode=Armed]").waitFor();
    myo.player.play(gentle);
    await page.getByRole("link", { name: "Control" }).click();
    await sleep(2000);
    const latency_while_drawing = await measureLatency(myo, hand, seconds / 2);
    return { latency, latency_while_drawing, hold_after_silence_ms, hold_after_rail_ms };
  } finally {
    await rig?.close();
    site.stop();
  }
}
