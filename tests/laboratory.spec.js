// The laboratory guide's five steps on a simulated recording, and the README's film of motor-neuron control.
// With GUIDE_PICTURES=1, their pictures are made anew.

import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../bench/site.js";
import { expect, figure, go, heading, press, run, save, scratch, test } from "./app.js";
import { film, picture } from "./pictures.js";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const card = (page, has) => page.locator(".card", { has });

/** The recording that the guide tells its reader to make. */
function simulate() {
  const guide = readFileSync(path.join(ROOT, "docs/guides/researcher.md"), "utf8");
  const [, words, name] = /^myosyn (simulate .*) --out (\S+)$/m.exec(guide);
  run(...words.split(" "), "--out", scratch(name));
  return scratch(name);
}

test("the laboratory guide leads from a recording to exported units", { tag: "@long" }, async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 800 });
  await go(page, "Analyse");
  await page.locator("input[type=file]").setInputFiles(simulate());
  await expect(page.locator(".job")).toContainText(/[1-9]\d* so far/);
  await expect(heading(page, /Motor-neuron synergies: \d/)).toBeVisible();
  await expect(page.locator("main")).toContainText("Simulated");
  const automatic = JSON.parse(await save(page, "Save units")).units;
  await expect(figure(page, "motor units")).toHaveText(String(automatic.length));
  await picture(page, "laboratory-units", page.locator("header"), card(page, page.getByRole("img", { name: "Discharge raster" })));

  await press(page, "Inspect and edit");
  const editor = region(page, "One unit");
  for (const name of [/^Source$/, /rate/i, /^Action potential/]) await expect(editor.getByRole("img", { name })).toBeVisible();
  await press(editor, "Zoom in");
  await picture(page, "laboratory-editor", editor);
  await press(editor, "Delete the unit");
  await expect(figure(page, "motor units")).toHaveText(String(automatic.length - 1));
  await press(editor, "Close");

  await press(page, "Measure the units");
  await press(page, "Silhouette ≥ 0.9");
  await expect(region(page, "Methods")).toContainText("with silhouette ≥ 0.9");
  const keptCount = await region(page, "Units").locator("tbody tr").count();
  expect(keptCount).toBeGreaterThan(0);
  await expect(page.getByText(`${keptCount} of ${automatic.length - 1} units pass the filter`)).toBeVisible();
  await picture(page, "laboratory-measures", region(page, "Measures"));

  const { units, curation } = JSON.parse(await save(page, "Save units"));
  expect(units).toHaveLength(automatic.length - 1);
  expect(curation).toMatchObject({ units: automatic, edits: [{ delete: { train: 0 } }] });
  for (const program of ["openhdemg", "MUedit", "MATLAB"]) expect((await save(page, `Units: ${program}`)).length, program).toBeGreaterThan(0);

  // A simulated file leaves nothing to infer, so its preview has to be asked for.
  await press(page, "Check or convert the file");
  await expect(page.locator(".file h1 + p")).toContainText("192 EMG channels at 2048 Hz");
  const grids = page.getByRole("img", { name: /8 × 8/ });
  await expect(grids).toHaveCount(3);
  await expect(page.getByRole("combobox", { name: /^Role of/ }).first().locator(":checked")).toHaveText("EMG");
  await picture(page, "laboratory-preview", page.locator("header"), card(page, grids));
  await press(page, /^Open$/);
  await expect(page.getByText("192 channels at 2048 Hz")).toBeVisible();
});

test("motor neurons open and close the hand in the README's film", { tag: ["@long", "@realtime"] }, async ({ page }) => {
  test.skip(!process.env.GUIDE_PICTURES, "it only makes a picture; set GUIDE_PICTURES=1");
  await press(page, "Try it now");
  await expect(page.getByRole("radio", { name: "Motor-neuron synergies", includeHidden: true })).toBeChecked();
  await expect(page.locator(".job")).toHaveCount(0);
  const plots = await card(page, heading(page, "Motor-unit discharges")).boundingBox();
  await page.setViewportSize({ width: 1280, height: Math.round(plots.y + plots.height) + 12 });
  await page.getByRole("application").focus();
  const file = await film(page, "control", [["4", 1600], ["Space", 1200], ["5", 1600], ["Space", 1200]]);
  expect(statSync(file).size).toBeLessThan(1.5e6);
});
