// Motor units as a researcher edits and compares them, and as a user's grids slip.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { COMMAND, ROOT } from "../bench/site.js";
import { drop, expect, figure, go, heading, look, press, recording, save, set, test } from "./app.js";

const choose = (page, label, file) => page.locator("label", { hasText: label }).locator("input").setInputFiles(file);

/** Sorts and filters the table, and corrects the plateau. It leaves no filter in force. */
async function measureForAPaper(page, count) {
  await press(page, "Measure the units");
  const table = page.getByRole("region", { name: "Units" });
  const silhouettes = async () => (await table.locator("tbody td:nth-of-type(2)").allInnerTexts()).map(Number);
  expect(String(await save(page, "Save table")).split("\n")).toHaveLength(count + 2);
  const all = await silhouettes();
  await table.getByRole("button", { name: "Silhouette", exact: true }).click();
  await expect.poll(silhouettes).toEqual(all.toSorted((a, b) => b - a));
  await set(page, "At least", "0,8995");
  const kept = all.filter((value) => value >= 0.9).length;
  await expect(page.getByText(`${kept} of ${count} units pass the filter`)).toBeVisible();
  await set(page, "Start (s)", "10");
  await expect(page.getByRole("region", { name: "Methods" })).toContainText(new RegExp(`the ${kept} with silhouette ≥ 0.8995.*from 10.0 to 2`));
  await expect(figure(page, "force steadiness")).toHaveText(/^[1-3]\.\d\d%$/);
  await look(page, "measures");
  await press(page, "Remove the limit");
  await expect(page.getByText(`${count} of ${count} units pass the filter`)).toBeVisible();
}

test("the page validates a real recording's units, and they go to MUedit and back", { tag: "@long" }, async ({ page }) => {
  await go(page, "Analyse");
  await drop(page, recording("motor-units/vastus-lateralis.mat"));
  await press(page, "Validate the units");
  await press(page, "Two-source agreement ≥ 0.9");
  await expect(page.getByRole("region", { name: "Methods" })).toContainText("with two-source agreement ≥ 0.9");
  const kept = await page.getByRole("region", { name: "Units" }).locator("tbody tr").count();
  expect(kept).toBeGreaterThanOrEqual(24);
  await page.getByRole("radio", { name: "Thresholds and potentials" }).check();
  await look(page, "measures-validated");
  const buffer = await save(page, "Units: MUedit");
  await choose(page, "Take edits from MUedit", { name: "edited.mat", mimeType: "application/octet-stream", buffer });
  await expect(figure(page, "motor units")).toHaveText(String(kept));
});

test("a real recording gives motor units, which are edited, compared, saved and taken up again", async ({ page }) => {
  const file = recording("motor-units/vastus-lateralis.mat");
  await go(page, "Analyse");
  await look(page, "analyse-empty");
  await drop(page, file);
  await expect(page.locator(".job")).toContainText(/[1-9]\d* so far/);
  await expect(heading(page, /Motor-neuron synergies: \d/)).toBeVisible();
  expect(Number(await figure(page, "firing regularly").innerText())).toBeGreaterThanOrEqual(20);
  await expect(page.getByText(/and 5 units, 5 are in both. Their mean rate of agreement is 0.9[2-9]/)).toBeVisible();
  const automatic = test.info().outputPath("automatic.json");
  writeFileSync(automatic, await save(page, "Save units"));
  const { sample_rate_hz, units } = JSON.parse(readFileSync(automatic));
  expect(sample_rate_hz).toBe(2048);
  await expect(figure(page, "motor units")).toHaveText(String(units.length));
  const [header] = String(await save(page, "Save time courses")).split("\n");
  expect(header).toContain(`unit_${units.length}_rate_hz,synergy_1`);

  await measureForAPaper(page, units.length);
  await page.getByRole("region", { name: "Units" }).getByRole("button", { name: "Unit 3", exact: true }).click();
  const editor = page.getByRole("region", { name: "One unit" });
  const count = figure(editor, "discharges");
  const full = units[2].discharges.length;
  await expect(figure(editor, "isolated pulse-to-noise")).toHaveText(/^[3-9]\d\.\d dB$/);
  const cells = page.getByRole("region", { name: "Units" }).getByRole("row", { name: "Unit 3 " }).getByRole("cell");
  await expect(figure(editor, "silhouette")).toHaveText(await cells.nth(1).innerText());
  await expect(figure(editor, "pulse-to-noise")).toHaveText(`${await cells.nth(2).innerText()} dB`);
  await expect(figure(editor, "recruitment")).toHaveText(/^\d+\.\d %/);
  await expect(count).toHaveText(String(full));
  for (const name of ["Zoom in", "Zoom in", "Zoom in", "Next peak", "Remove the discharge"]) await press(editor, name);
  await expect(count).toHaveText(String(full - 1));
  await look(page, "analyse");
  await press(editor, "Undo");
  await expect(count).toHaveText(String(full));
  await press(editor, "Redo");
  await press(editor, "Add a discharge");
  const plot = editor.getByRole("img", { name: "Source", exact: true });
  await plot.click({ position: { x: 600, y: 70 } });
  await expect(count).toHaveText(String(full - 1));
  await press(editor, "Remove all in view");
  await expect.poll(async () => Number(await count.innerText())).toBeLessThan(full - 10);
  await editor.getByRole("button", { name: "Refit the filter" }).press("Enter");
  await expect.poll(async () => Math.abs(Number(await count.innerText()) - full)).toBeLessThanOrEqual(2);
  await expect(editor.getByRole("button", { name: "Refit the filter" })).toBeFocused();

  await editor.getByRole("spinbutton").fill("7");
  await press(editor, "Exclude the channel");
  await press(editor, "Exclude this time");
  await press(editor, "Next unit");
  await press(editor, "Delete the unit");
  await page.getByText(/^Not accepted: \d/).click();
  await page.getByRole("region", { name: "Candidates" }).getByRole("button").last().click();
  await press(editor, "Accept the unit");
  await editor.getByRole("combobox").selectOption({ label: `Unit ${units.length}` });
  await press(editor, "Merge it into this one");
  await expect(figure(page, "motor units")).toHaveText(String(units.length - 1));
  await choose(page, "With another decomposition", automatic);
  await expect(page.getByText(`Of ${units.length - 1} and ${units.length} units`)).toBeVisible();
  await choose(page, "With another recording's units", automatic);
  await expect(page.getByText(/units, [23]\d have the action potential of one here/)).toBeVisible();
  await expect(editor.getByRole("status").first()).toHaveText("");
  await look(page, "analyse-edited");

  const saved = await save(page, "Save units");
  const edited = JSON.parse(saved);
  expect(edited.units).toHaveLength(units.length - 1);
  expect(edited.curation.units).toEqual(units);
  expect(edited.curation.edits.flatMap(Object.keys)).toEqual(["remove", "add", "remove", "remove", "refit", "channel", "span", "delete", "accept", "merge"]);
  const numbersIn = async (button) => [...new Set(String(await save(page, button)).trim().split("\n").slice(1).map((row) => row.split(",")[0]))];
  await press(page, "Measure again");
  const numbers = await numbersIn("Save table");
  expect(numbers.slice(0, 4)).toEqual(["1", "2", "3", "5"]);
  for (const button of ["Save weights", "Units: CSV"]) expect(await numbersIn(button), button).toEqual(numbers);
  expect(String(await save(page, "Save time courses"))).toContain("unit_3_rate_hz,unit_5_rate_hz");
  await page.reload();
  await drop(page, "units.json", saved);
  await expect(figure(page, "motor units")).toHaveText(String(units.length - 1));
  await press(page, "Inspect and edit");
  await choose(page, "Add the recording", recording("motor-units/simulated-weak.mat"));
  await expect(page.getByRole("alert")).toContainText("use the one that was decomposed");
  await choose(page, "Add the recording", file);
  await expect(plot).toBeVisible();
  await press(editor, "Undo");
  await expect(figure(page, "motor units")).toHaveText(String(units.length));
});

function threeGrids() {
  const file = test.info().outputPath("grids.mat");
  execFileSync(COMMAND, ["simulate", "--postures", "4", "--hold", "3", "--out", file], { stdio: "ignore" });
  return file;
}

/** Runs in each worker, and stands in for a browser whose store of blobs is full. */
function refuseLargeBlobs() {
  const { slice } = Blob.prototype;
  Blob.prototype.slice = function (...range) {
    if (!(this instanceof File) && this.size > 1e6) throw new DOMException("no room", "NotReadableError");
    return slice.apply(this, range);
  };
}

test("several workers find the units that one finds, also where the browser has no room for their tasks", { tag: "@long" }, async ({ page, site }) => {
  const file = threeGrids();
  const unitsWith = async (workers) => {
    await page.goto("about:blank");
    await page.goto(`${site}?workers=${workers}#analyse`);
    await page.locator("input[type=file]").setInputFiles(file);
    const { units } = JSON.parse(await save(page, "Save units"));
    await expect(page.locator("main")).toContainText("Simulated");
    return units;
  };
  const units = await unitsWith(1);
  expect(units.length).toBeGreaterThan(0);
  expect(await unitsWith(2)).toEqual(units);
  const body = `(${refuseLargeBlobs})();\n${readFileSync(path.join(ROOT, "dist/worker.js"))}`;
  await page.route("**/worker.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  expect(await unitsWith(2)).toEqual(units);
});

test("the page starts a job's helpers, reports one that dies, and stops the others", async ({ page, site }) => {
  const file = threeGrids();
  await page.addInitScript(() => {
    window.searches = [];
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        if (options.name !== "search") return;
        // The last dies as soon as it holds its lock, so that the search cannot be over by then.
        if (window.searches.push(this) === 2) this.addEventListener("message", () => this.terminate());
      }
    };
  });
  await page.goto(`${site}?workers=3#analyse`);
  const workerLocks = () => page.evaluate(async () => (await navigator.locks.query()).held.filter(({ name }) => /^myosyn-0/.test(name)));
  await expect.poll(workerLocks).toHaveLength(1);
  const ofLiveWorker = await workerLocks();
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByRole("alert")).toContainText(/worker stopped before it had finished.*try again/);
  expect(await page.evaluate(() => window.searches.length)).toBe(2);
  await expect.poll(workerLocks).toEqual(ofLiveWorker);
});

test("postures are searched while the next is recorded, and muscles take over when the grids slip", { tag: ["@long", "@realtime"] }, async ({ page }) => {
  const searches = [];
  page.on("worker", (worker) => worker.evaluate(() => self.name).then((name) => name === "job" && searches.push(name), () => {}));
  await press(page, /three grids/i);
  await page.getByRole("link", { name: "Next: calibrate" }).click();
  await page.getByText("Motions: 7").click();
  for (const box of await page.getByRole("checkbox", { name: /^(?!Power grasp|Pinch)/ }).all()) await box.uncheck();
  await page.getByRole("radio", { name: "Simulated user" }).check();
  await press(page, "Start calibrating");
  await expect(page.getByText("Step 3 of 3")).toBeVisible();
  await expect.poll(() => searches.length).toBe(1);
  await expect(page.getByText("Step 3 of 3")).toBeVisible();
  await expect(heading(page, "Your calibration")).toBeVisible();

  await go(page, "Control");
  await expect(page.getByRole("radio", { name: "Motor-neuron synergies", includeHidden: true })).toBeChecked();
  await press(page, "Power grasp");
  await expect(page.locator(".health .sound").nth(9)).toBeVisible();
  const notice = page.getByText("overall activity moves the hand for now");
  await expect(notice).toHaveCount(0);
  await press(page, "Knock the grids aside");
  await expect(notice).toBeVisible();
  await look(page, "handed-over");
  await press(page, "Put all back");
  await expect(notice).toHaveCount(0);
});
