// The pictures of the guides and the README. With GUIDE_PICTURES=1, those that exist are made anew.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../bench/site.js";
import { expect, scratch } from "./app.js";
import { PHONE, clippedLabels } from "./layout.js";

const FRAME_MS = 80;
/** A screenshot of a hand that is drawn in software takes several times as long as a frame lasts. */
const SLOWNESS = 8;

function destination(folder, name) {
  const inDocs = path.join(ROOT, folder, name);
  return process.env.GUIDE_PICTURES && existsSync(inDocs) ? inDocs : scratch(name);
}

/** Keeps a picture of the page, or of its width from the top of `first` to the bottom of `last`. No label may be clipped. */
export async function picture(page, name, first, last = first) {
  expect.soft(await clippedLabels(page), name).toEqual([]);
  const { width } = page.viewportSize();
  let clip;
  if (first) {
    await page.evaluate(() => window.scrollTo(0, 0));
    const [top, bottom, margin] = [await first.boundingBox(), await last.boundingBox(), 12];
    const y = Math.max(top.y - margin, 0);
    clip = { x: 0, y, width, height: bottom.y + bottom.height + margin - y };
  }
  await page.screenshot({ path: destination("docs/guides/pictures", `${name}.png`), fullPage: width > PHONE.viewport.width, clip });
}

/** Runs in the page and in its workers. */
function slowDown(slowness) {
  const now = performance.now.bind(performance);
  const startMs = now();
  performance.now = () => startMs + (now() - startMs) / slowness;
  const request = self.requestAnimationFrame.bind(self);
  self.requestAnimationFrame = (draw) => request(() => draw(performance.now()));
}

/**
 * Keeps a looping GIF of the window while keys are pressed in turn. It is filmed in slow motion, and plays at the true speed.
 * @param {[key: string, durationMs: number][]} steps
 */
export async function film(page, name, steps) {
  await Promise.all([page, ...page.workers()].map((each) => each.evaluate(slowDown, SLOWNESS)));
  const frames = [];
  const waitFor = (timeMs) => page.waitForFunction((timeMs) => performance.now() >= timeMs, timeMs, { polling: 20 });
  let dueMs = await page.evaluate(() => performance.now());
  // The first round fills the plots, so that the second ends as it begins.
  for (const isFilmed of [false, true]) {
    for (const [key, durationMs] of steps) {
      await page.keyboard.press(key);
      for (const endMs = dueMs + durationMs - FRAME_MS / 2; dueMs < endMs; await waitFor((dueMs += FRAME_MS))) {
        if (!isFilmed) continue;
        frames.push(scratch(`frame-${frames.length}.png`));
        await page.screenshot({ path: frames.at(-1) });
      }
    }
  }
  const file = destination("docs", `${name}.gif`);
  execFileSync(process.env.PYTHON ?? "python3", [path.join(ROOT, "scripts/make-gif.py"), file, String(FRAME_MS), ...frames]);
  return file;
}
