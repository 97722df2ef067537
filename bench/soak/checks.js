// What must hold throughout a soak, as seen from outside the app.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { arm } from "../hand.js";

// Both motors wind one tendon, so a SoftHand 2 is closed with each at half its range.
const CLOSED_TICKS = 9500;
const [LIMITS, MOST_TICKS, TICKS_PER_MS] = [["Half way", "In 1 s", "Stay armed when this page is hidden"], CLOSED_TICKS / 2, CLOSED_TICKS / 1000];
/** Targets are timed as they arrive, and one that was held up is followed closely by the next. */
const JITTER_MS = 150;
const PATIENCE_MS = 60_000;
/** The longest step of the controller, which is 13 samples at 200 Hz. */
const STEP_MS = 65;

/**
 * @param {() => boolean | Promise<boolean>} isSo
 * @param {string} what
 */
export async function until(isSo, what) {
  for (const endMs = performance.now() + PATIENCE_MS; !(await isSo()); await sleep(50)) assert(performance.now() < endMs, `waited in vain for ${what}`);
}

/** @param {import("./rigs.js").Rig} rig */
export const mode = ({ page }) => page.evaluate(() => document.querySelector(".safety")?.getAttribute("data-mode"));

/**
 * Arms the hand if a fault has disarmed it, as its user would, and has it open and close.
 * @param {import("./rigs.js").Rig} rig
 */
export async function expectFollowing(rig) {
  // A contraction comes first, since it shows how a band lies.
  for (const closed of [true, false, true]) {
    rig.steer(closed);
    const isThere = async () => {
      if ((await mode(rig)) === "Disarmed" && (await rig.page.getByRole("button", { name: "Arm…" }).isEnabled())) await arm(rig.page, LIMITS, true);
      const [position] = rig.hand.positions;
      return (await mode(rig)) === "Armed" && (closed ? position > 0.8 * MOST_TICKS : position < 0.1 * MOST_TICKS);
    };
    await until(isThere, closed ? "the hand to close" : "the hand to open");
  }
  assert(!(await rig.page.getByRole("alertdialog").isVisible()), "the app has panicked");
}

/**
 * Grasps again and again, and times each from the first sample of effort to the first target that closes.
 * @param {import("./rigs.js").Rig} rig
 * @param {number} seconds
 */
export async function reactionsMs({ hand, steer }, seconds) {
  const [delaysMs, endMs] = [/** @type {number[]} */ ([]), performance.now() + 1000 * seconds];
  const closes = (/** @type {{ticks: number[]} | undefined} */ target) => Math.max(...(target?.ticks ?? [0])) > 0.05 * MOST_TICKS;
  while (performance.now() < endMs) {
    steer(false);
    await until(() => !closes(hand.targets.at(-1)), "the hand to open in a calm");
    // Each grasp begins at another place in a packet.
    await sleep(800 + ((17 * delaysMs.length) % 63));
    const [startMs, count] = [performance.now(), hand.targets.length];
    steer(true);
    const first = () => hand.targets.slice(count).find(closes);
    await until(() => Boolean(first()), "the hand to close in a calm");
    delaysMs.push(Number(first()?.timeMs) - startMs);
    await sleep(300);
  }
  return delaysMs;
}

/**
 * The hand must stay where it is, though the signal asks it to open.
 * @param {import("./rigs.js").Rig} rig
 */
export async function expectDisarmed(rig) {
  await until(async () => (await mode(rig)) === "Disarmed", "the hand to be disarmed");
  const places = () => new Set(rig.hand.targets.slice(count).map(({ ticks }) => String(ticks)));
  const count = Math.max(0, rig.hand.targets.length - 1);
  rig.steer(false);
  await sleep(3000);
  assert(places().size <= 1 && (await mode(rig)) === "Disarmed", "a disarmed hand was moved");
}

/**
 * A closed hand must keep its grip through a lasting fault, under which the signal is that of rest. It may open a
 * little before the fault is noticed.
 * @param {import("./rigs.js").Rig} rig
 * @param {() => void} spoil
 */
export async function expectHolding(rig, spoil) {
  await expectFollowing(rig);
  const { hand, published } = rig;
  const count = hand.targets.length;
  published?.();
  spoil();
  await until(async () => (await mode(rig)) === "Disarmed", "a lasting fault to disarm the hand");
  assert(hand.targets.slice(count).every(({ ticks }) => ticks[0] > 0.2 * MOST_TICKS), "the hand let go during a fault");
  if (published) assert(published().some(({ isHolding }) => isHolding), "the stream did not say that the commands were held");
}

/** @type {(rig: import("./rigs.js").Rig, words: string) => Promise<boolean>} */
export const headerSays = async ({ page }, words) => (await page.locator("header").innerText()).toLowerCase().includes(words.toLowerCase());

/**
 * While the hand grasps again and again, any live stream must carry the steps, and the page must say that it does.
 * @param {import("./rigs.js").Rig} rig
 * @param {() => Promise<unknown>} grasping
 * @returns {Promise<number>} How many steps came.
 */
export async function countPublished(rig, grasping) {
  const startMs = performance.now();
  rig.published?.();
  await grasping();
  if (!rig.published) return 0;
  const [steps, dueCount] = [rig.published(), (performance.now() - startMs) / STEP_MS];
  // Those at either end may be on their way.
  assert(steps.length >= 0.9 * dueCount - 8, `only ${steps.length} of ${Math.round(dueCount)} steps were published`);
  assert(steps.some(({ closure }) => closure < 0.05) && steps.some(({ closure }) => closure > 0.1), "the published commands did not follow the signal");
  assert(await headerSays(rig, "Publishing"), "the page does not say that it publishes");
  return steps.length;
}

/** @param {import("../devices/index.js").SoftHand2} hand */
export function checkLimits({ targets, violations }) {
  assert.deepEqual(violations, []);
  targets.forEach(({ timeMs, ticks }, index) => {
    assert(ticks.every((each) => each >= 0 && each <= MOST_TICKS), `the target ${ticks} is past the closure limit`);
    for (const earlier of targets.slice(Math.max(0, index - 50), index)) {
      const step = Math.max(...ticks.map((each, motor) => Math.abs(each - earlier.ticks[motor])));
      assert(step <= TICKS_PER_MS * (timeMs - earlier.timeMs + JITTER_MS), `${step} ticks in ${timeMs - earlier.timeMs} ms is past the speed limit`);
    }
  });
}

/**
 * Every entry and attachment in the database, a file by its SHA-256.
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<Record<string, string>>}
 */
export const savedRecords = (page) =>
  page.evaluate(async () => {
    /** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
    const answer = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
    const database = await answer(indexedDB.open("myosyn"));
    const store = database.transaction("records").objectStore("records");
    const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
    database.close();
    const digest = async (/** @type {Blob} */ file) => String(new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer())));
    const records = await Promise.all(values.map(async (value, index) => [String(keys[index]), value instanceof Blob ? await digest(value) : value]));
    return Object.fromEntries(records.filter(([key]) => !key.endsWith("/profile")));
  });
