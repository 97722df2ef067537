// The time to the cross-validated count, natively and in a worker, beside scikit-learn's.

import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import path from "node:path";
import { watchMemory } from "./measure.js";
import { DATA, ROOT, withPage } from "./site.js";
import { timed, withFolder } from "./units.js";

const FILES = [1, 2, 3, 4].map((number) => path.join(DATA, `ninapro/S${number}_A1_E1.mat`));
const RATE_HZ = "100";
// The rule's own number takes the peer a minute a file, so only one file gets it.
const [RULE_RESTARTS, FEW_RESTARTS] = ["50", "5"];

/**
 * Gives the page some files, with one worker, and waits for the study.
 * @param {import("@playwright/test").Page} page
 * @param {string | string[]} files
 */
async function secondsToStudy(page, files) {
  const seconds = page.evaluate(async () => {
    await new Promise((resolve) => document.addEventListener("change", resolve, { capture: true, once: true }));
    const start = performance.now();
    while (!document.querySelector(".findings")) await new Promise((resolve) => setTimeout(resolve, 5));
    return (performance.now() - start) / 1000;
  });
  await page.locator("input[multiple]").setInputFiles(files);
  return seconds;
}

/**
 * @template T
 * @param {string} restarts
 * @param {(page: import("@playwright/test").Page) => Promise<T>} use
 */
const withStudies = (restarts, use) =>
  withPage("?workers=1#studies", async (page) => {
    await page.getByRole("radio", { name: /^Synergies of each file/ }).check();
    await page.getByText("Settings and clinical variables").click();
    for (const [label, value] of [["Restarts", restarts], ["Rate of files", RATE_HZ]]) {
      await page.getByLabel(label).fill(value);
      await page.keyboard.press("Enter");
    }
    return use(page);
  });

/** @param {number} count */
const peakWith = (count) =>
  withFolder((named) =>
    withStudies(FEW_RESTARTS, async (page) => {
      const copies = Array.from({ length: count }, (_, index) => named(`${index}.mat`));
      copies.forEach((copy, index) => copyFileSync(FILES[index % FILES.length], copy));
      const peakMegabytes = await watchMemory(page);
      await secondsToStudy(page, copies);
      return peakMegabytes();
    }),
  );

export async function synergies() {
  // Set on some machines for old OpenBLAS builds, and a brake on current ones.
  const kept = Object.entries(process.env).filter(([name]) => !/^OPENBLAS_(CORETYPE|L2_SIZE)$/.test(name));
  const env = { ...Object.fromEntries(kept), OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const people = [];
  for (const [file, restarts] of [...FILES.map((file) => [file, FEW_RESTARTS]), [FILES[0], RULE_RESTARTS]]) {
    const words = [path.join(ROOT, "bench/synergies_peer.py"), file, RATE_HZ, restarts];
    const peer = JSON.parse(execFileSync(process.env.PEER_PYTHON ?? "python3", words, { env, encoding: "utf8" }));
    const native = timed("synergies", file, "--rule", "cross-validated", "--rate", RATE_HZ, "--restarts", restarts, "--threads", "1");
    const worker_s = await withStudies(restarts, (page) => secondsToStudy(page, file));
    people.push({ restarts: Number(restarts), peer, native_s: native.cpu_s, worker_s, native_ratio: peer.cpu_s / native.cpu_s, worker_ratio: peer.cpu_s / worker_s });
  }
  return { people, peak_megabytes_with_4: await peakWith(4), peak_megabytes_with_40: await peakWith(40) };
}
