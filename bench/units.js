// The speed and memory of decomposing, natively and in the page, beside a peer.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { summariseDelays } from "./devices/index.js";
import { decompose, watchMemory } from "./measure.js";
import { COMMAND, DATA, ROOT, withPage } from "./site.js";

const RECORDING = path.join(DATA, "motor-units/vastus-lateralis.mat");
const PEER = process.env.MYOSYN_PEER ?? path.join(DATA, "../tools/peer-decompose");
const LOAD_READINGS = 30;

const median = (/** @type {number[]} */ values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Gives `use` the path of any name in a folder that is removed afterwards.
 * @template T
 * @param {(file: (name: string) => string) => Promise<T>} use
 */
export async function withFolder(use) {
  const folder = mkdtempSync(path.join(tmpdir(), "myosyn-bench-"));
  try {
    return await use((name) => path.join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs the command under GNU time.
 * @param {string[]} words
 */
export function timed(...words) {
  const run = spawnSync("time", ["-f", "%e %U %S %M", COMMAND, ...words], { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
  if (run.status !== 0) throw new Error(`myosyn ${words.join(" ")} failed: ${run.stderr}`);
  const [wall_s, user_s, system_s, kibibytes] = (run.stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { wall_s, cpu_s: user_s + system_s, peak_megabytes: Math.round((kibibytes * 1024) / 1e6) };
}

/** The real recording, by the command and by one worker, each as the median of five runs, and by MUniverse. */
export function againstPeer() {
  if (!existsSync(PEER)) throw new Error("the peer's script is missing; name it in MYOSYN_PEER");
  return withFolder(async (file) => {
    const [browserRuns, nativeRuns] = /** @type {[Awaited<ReturnType<typeof decompose>>[], ReturnType<typeof timed>[]]} */ ([[], []]);
    for (let run = 0; run < 5; run++) {
      browserRuns.push(await decompose(RECORDING, 1, file("units.json")));
      nativeRuns.push(timed("decompose", RECORDING, "--threads", "1", "--out", file("units.json")));
    }
    const [browser, native] = [browserRuns.sort((a, b) => a.seconds - b.seconds)[2], nativeRuns.sort((a, b) => a.cpu_s - b.cpu_s)[2]];
    // The script times the decomposition alone, without Python's start or the reading of the file.
    execFileSync(process.env.PEER_PYTHON ?? "python3", [PEER, RECORDING, file("peer.json")]);
    const peer_user_s = JSON.parse(readFileSync(file("peer.json"), "utf8")).user_s;
    return { peer_user_s, native, browser, native_ratio: peer_user_s / native.cpu_s, browser_ratio: peer_user_s / browser.seconds };
  });
}

/** The real recording, by the command and by the Python package as pip builds it from this checkout. */
export function fromPython() {
  return withFolder(async (file) => {
    const python = process.env.PYTHON ?? "python3";
    const source = process.env.MYOSYN_WHEEL ?? path.join(ROOT, "python");
    execFileSync(python, ["-m", "pip", "install", "--quiet", "--no-deps", "--target", file("package"), source]);
    const env = { ...process.env, PYTHONPATH: file("package") };
    return JSON.parse(execFileSync(python, [path.join(ROOT, "bench/python_call.py"), COMMAND, RECORDING], { encoding: "utf8", env }));
  });
}

/** What `--validate` costs on the real recording, as the median of five turns each. */
export function validation() {
  return withFolder(async (file) => {
    const cpu_s = (/** @type {string[]} */ ...flags) => timed("decompose", RECORDING, "--threads", "1", "--out", file("units.json"), ...flags).cpu_s;
    const ratios = Array.from({ length: 5 }, () => cpu_s("--validate") / cpu_s());
    return { times_one_decomposition: median(ratios) };
  });
}

/** How the time goes with threads, workers and length. */
export function scaling() {
  return withFolder(async (file) => {
    const [short, long, out] = ["short.mat", "long.mat", "units.json"].map(file);
    timed("simulate", "--postures", "4", "--hold", "13", "--out", short);
    timed("simulate", "--postures", "4", "--hold", "193", "--out", long);
    const native = (/** @type {string[]} */ ...words) => timed("decompose", "--out", ...words).wall_s;
    const [one, two] = ["1", "2"].map((threads) => native(out, short, "--threads", threads));
    const muscles = ["weak", "strong", "strong-again"].map((name) => path.join(DATA, `motor-units/simulated-${name}.mat`));
    const [oneForFiles, twoForFiles] = ["1", "2"].map((threads) => native(file("all"), ...muscles, "--threads", threads));
    const ratios = Array.from({ length: 5 }, () => native(out, RECORDING, "--threads", "1") / native(out, RECORDING, "--threads", "2"));
    return {
      two_threads_on_one_grid: median(ratios),
      two_threads_on_three_grids: one / two,
      two_threads_on_three_files: oneForFiles / twoForFiles,
      two_workers_on_three_grids: (await decompose(short, 1, out)).seconds / (await decompose(short, 2, out)).seconds,
      ten_times_the_length: native(out, long, "--threads", "1") / one,
    };
  });
}

/** The live worker's time for each packet of a 192-channel recording, under motor-neuron control. */
export function online() {
  return withFolder(async (file) => {
    for (const take of ["1", "2"]) timed("simulate", "--take", take, "--out", file(`${take}.mat`));
    timed("calibrate", file("1.mat"), "--method", "motor-neuron-synergy", "--out", file("calibration.json"));
    return withPage("", async (page) => {
      await page.locator("input[type=file]").setInputFiles(file("2.mat"));
      await page.getByRole("link", { name: "Next: calibrate" }).waitFor();
      await page.locator("input[type=file]").first().setInputFiles(file("calibration.json"));
      await page.locator(".health li").first().waitFor();
      const units = await page.locator(".health li").count();
      await page.getByRole("link", { name: "Connect" }).click();
      // Without a graphics card, drawing would take the worker's core.
      await page.locator(".plot").evaluateAll((plots) => plots.forEach((plot) => (plot.style.display = "none")));
      /** @type {number[]} */
      const packets_ms = [];
      for (let reading = -2, last = ""; reading < LOAD_READINGS; await page.waitForTimeout(500)) {
        const text = (await page.locator("[data-packets-ms]").getAttribute("data-packets-ms")) ?? "[]";
        if (text !== last && reading++ >= 0) packets_ms.push(...JSON.parse(text));
        last = text;
      }
      return { units, ...summariseDelays(packets_ms) };
    });
  });
}

/** The simulated user goes through the paper's protocol on three grids, in real time. */
export function fullCalibration() {
  return withPage("", async (page) => {
    const peakMegabytes = await watchMemory(page);
    await page.getByRole("button", { name: /three grids/i }).click();
    await page.getByRole("link", { name: "Next: calibrate" }).click();
    await page.getByText("Advanced", { exact: true }).click();
    await page.getByRole("radio", { name: /^Full/ }).check();
    await page.getByRole("radio", { name: "Simulated user" }).check();
    await page.getByRole("button", { name: "Start calibrating" }).click();
    await page.locator(".job").waitFor();
    const start = performance.now();
    await page.getByRole("heading", { name: "Your calibration" }).waitFor();
    const muscle_control_s = (performance.now() - start) / 1000;
    await page.getByRole("link", { name: "Control", exact: true }).click();
    await page.getByRole("radio", { name: "Motor-neuron synergies", checked: true, includeHidden: true }).waitFor({ state: "attached" });
    const motor_neuron_control_s = (performance.now() - start) / 1000;
    await page.locator(".health li").first().waitFor();
    return { muscle_control_s, motor_neuron_control_s, units: await page.locator(".health li").count(), peak_megabytes: peakMegabytes() };
  });
}
