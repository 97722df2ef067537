import { readFileSync } from "node:fs";
import { calibrateFrom, drop, expect, go, heading, kill, look, press, recording, save, set, test, trackWorkers, type } from "./app.js";
import { calibrateArmband } from "./training.js";

const ARMBAND = "combined-motions/subject01-train.mat";

/** A MAT v5 file of double matrices, each given by its row count and its values column by column. */
function matFile(variables) {
  const element = (type, bytes) => {
    const tag = Buffer.from(Uint32Array.of(type, bytes.length).buffer);
    return Buffer.concat([tag, bytes, Buffer.alloc(-bytes.length & 7)]);
  };
  const matrices = Object.entries(variables).map(([name, [rows, values]]) => {
    const parts = [
      element(6, Buffer.from(Uint32Array.of(6, 0).buffer)),
      element(5, Buffer.from(Int32Array.of(rows, values.length / rows).buffer)),
      element(1, Buffer.from(name)),
      element(9, Buffer.from(Float64Array.from(values).buffer)),
    ];
    return element(14, Buffer.concat(parts));
  });
  return Buffer.concat([Buffer.from("MATLAB 5.0 MAT-file".padEnd(124) + "\x00\x01IM"), ...matrices]);
}

function noise(rows, columns) {
  let state = 1;
  return [rows, Array.from({ length: rows * columns }, () => (state = (state * 48271) % 2147483647) / 2e7 - 50)];
}

test("bad files are explained and the calibration survives them", async ({ page }) => {
  await calibrateFrom(page, recording(ARMBAND));
  const before = await save(page, "Save calibration");
  await go(page, "Analyse");
  const whole = readFileSync(recording(ARMBAND));
  const frequency = [1, [2048]];
  const gappy = noise(8192, 4);
  gappy[1].fill(NaN, 100, 110);
  const cases = [
    ["cut.mat", whole.subarray(0, whole.length / 2), /truncated.*export it again/],
    ["<b>letter.txt", Buffer.from("Dear Myosyn"), /<b>letter.txt.*not a recording in a known format; export/],
    ["other.json", Buffer.from('{"name": "other"}'), /not a recording in a known format/],
    ["calibration.json", before.subarray(0, 999), /damaged.*restore it/],
    ["empty.mat", matFile({ emg: [64, Array(256).fill(NaN)], frequency }), /NaN or infinite; export/],
    ["gappy.mat", matFile({ emg: gappy, frequency }), /NaN/],
    ["short.mat", matFile({ emg: noise(2048, 32), frequency }), /too short.*record a contraction/],
    ["no-grid.mat", readFileSync(recording("formats/otb_export_without_grid.mat")), /too few EMG channels.*(export|record)/i],
  ];
  for (const [name, bytes, message] of cases) {
    await drop(page, name, bytes);
    await expect(page.locator("#app")).toContainText(name);
    await expect(page.locator(".job")).toHaveCount(0);
    await expect(page.locator("#app")).toContainText(message, { timeout: 5000 });
  }
  await look(page, "bad-file");
  await go(page, "Calibrate");
  expect((await save(page, "Save calibration")).equals(before)).toBe(true);
});

test("a file that does not state its rate opens once the rate is given", async ({ page }) => {
  await drop(page, recording("ninapro/S1_A1_E1.mat"));
  await expect(page.getByRole("alert")).toContainText("does not state its sample rate");
  await look(page, "unknown-rate");
  await set(page, "Sample rate (Hz)", "quick");
  await expect(page.getByRole("alert").last()).toContainText("give a number");
  await expect(page.getByRole("button", { name: "Open", exact: true })).toBeDisabled();
  await type(page, "Sample rate (Hz)", "100 Hz");
  await page.keyboard.press("Tab");
  await press(page, /^Open$/);
  await expect(page.locator("main")).toContainText("10 channels at 100 Hz");
});

test("without WebGL 2 the page says why there is no hand, and still works", async ({ page }) => {
  await page.addInitScript(() => {
    const original = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "webgl2" ? null : original.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await calibrateArmband(page);
  await press(page, "Power grasp");
  await expect(page.locator(".hand")).toContainText(/needs WebGL 2.*graphics acceleration/);
  await expect(page.locator(".hand figcaption")).toContainText(/closed|grasp/i);
  await look(page, "no-webgl");
});

test("workers that die are reported and the calibration survives", { tag: "@long" }, async ({ page }) => {
  await trackWorkers(page);
  await page.reload();
  await calibrateArmband(page);
  await kill(page, "live");
  await expect(page.getByRole("alert")).toContainText(/stopped and has been restarted.*calibration is kept/);

  await go(page, "Analyse");
  await drop(page, recording("motor-units/vastus-lateralis.mat"));
  await expect(page.locator(".job")).toContainText("Looking for motor units");
  await kill(page, "job");
  await expect(page.getByRole("alert")).toContainText(/worker stopped before it had finished.*try again/);
  await go(page, "Control");
  await press(page, "Power grasp");
  await expect(page.locator(".hand figcaption")).toContainText(/closed|grasp/i);
});

test("a job can be cancelled, and a calibration for other electrodes is explained", async ({ page }) => {
  await calibrateFrom(page, recording(ARMBAND));
  await drop(page, recording("motor-units/vastus-lateralis.mat"));
  await expect(page.locator("header")).toContainText("vastus-lateralis.mat");
  await go(page, "Control");
  await expect(heading(page, "Next, calibrate")).toBeVisible();
  await expect(page.locator(".warnings")).toContainText("for 8 channels but this signal has 64");
  await go(page, "Analyse");
  await press(page, "Analyse vastus-lateralis.mat");
  await expect(page.locator(".job")).toContainText("Looking for motor units");
  await press(page, "Cancel");
  await expect(page.locator(".warnings")).toContainText("The analysis was stopped");
});
