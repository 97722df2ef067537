// The script time that each frame of a game or a test takes.

import { summariseDelays } from "./devices/index.js";
import { withPage } from "./site.js";

const TITLES = ["Market Day", "Tea House", "Lantern Beat", "Firefly Trail", "Target test", "Fitts' law test", "Target Achievement Control", "Motion Test"];
const WATCHED_MS = 15_000;

/**
 * Sums, for each animation frame, its callbacks and the rendering that they leave in microtasks.
 * Frames in which the picture did not change are left out, since they would flatter the figure.
 */
function timeFrames() {
  /** @type {{ms: number, changed: boolean}[]} */
  const frames = [];
  Object.assign(window, { timedFrames: frames });
  const request = window.requestAnimationFrame.bind(window);
  let [frameTime, startMs] = [0, 0];
  const note = (/** @type {boolean} */ changed) => {
    const frame = frames.at(-1);
    if (frame) [frame.ms, frame.changed] = [performance.now() - startMs, frame.changed || changed];
  };
  new MutationObserver(() => note(true)).observe(document, { subtree: true, attributes: true, childList: true });
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== frameTime) {
        [frameTime, startMs] = [time, performance.now()];
        frames.push({ ms: 0, changed: false });
      }
      callback(time);
      note(false);
    });
}

/** Has the simulated user play each task in real time, on the first button's forearm. */
export function drawing() {
  return withPage("", async (page) => {
    await page.addInitScript(timeFrames);
    await page.reload();
    const press = (/** @type {string | RegExp} */ name) => page.getByRole("button", { name }).first().click();
    await press("Try it now");
    await page.getByRole("radio", { name: "Motor-neuron synergies", checked: true }).waitFor();
    await page.getByRole("radio", { name: "Simulated user" }).check();
    await page.getByRole("link", { name: "Train", exact: true }).click();
    /** @type {Record<string, ReturnType<typeof summariseDelays>>} */
    const figures = {};
    for (const title of TITLES) {
      await page.locator(".tile", { hasText: title }).click();
      await press(/^Start/);
      await page.waitForTimeout(1000);
      await page.evaluate("timedFrames.length = 0");
      await page.waitForTimeout(WATCHED_MS);
      figures[title] = summariseDelays(await page.evaluate("timedFrames.filter((frame) => frame.changed).map((frame) => frame.ms)"));
      await press(/^End the/);
      await press("All games and tests");
    }
    return figures;
  });
}
