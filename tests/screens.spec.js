// Every screen once, from a seeded state: its pictures, its accessibility, its fit at 200% zoom, and its other languages.

import { readFileSync } from "node:fs";
import path from "node:path";
import { OpenDevice, substituteUsb } from "../bench/devices/index.js";
import { ROOT } from "../bench/site.js";
import { drop, expect, figure, go, heading, inspect as inspectEnglish, press, test } from "./app.js";
import { putHistory } from "./history.js";
import { inspectLanguages } from "./language.js";
import { calibrateArmband, start } from "./training.js";

const fixture = (crate, name) => path.join(ROOT, "crates", crate, "tests/fixtures", name);

/** What people and files have called things, which is never translated. */
const OWN_WORDS = ["First profile", "Daily practice", "Rest between rounds.", "It is easy.", "Part of a grid", "differential", /\b(right|age)$/g, /[\w-]+\.(json|mat)/g];

async function inspect(page, name) {
  await inspectEnglish(page, name);
  await inspectLanguages(page, name, OWN_WORDS);
}

async function visit(page, name, title) {
  await page.evaluate((fragment) => (location.hash = fragment), name);
  await expect(heading(page, title).first()).toBeVisible();
  await inspect(page, name.split(".")[0]);
}

test("the screens of a first visit and of a history", async ({ page }) => {
  await inspect(page, "welcome");
  await putHistory(page);
  await visit(page, "train", "Games");
  await visit(page, "progress", "Personal bests");
  await visit(page, "report", "Training report");
  await visit(page, "profiles", "Other profiles");
  await visit(page, "plan", "Your plan");
  await press(page, "Change or send it");
  await inspect(page, "plan-composer");
  await visit(page, readFileSync(fixture("profile", "link-replay-1.txt"), "utf8").trim().slice(1), "Replay of a target test");
});

test("the screens of a calibrated forearm", async ({ page }) => {
  await calibrateArmband(page);
  await inspect(page, "control");
  await visit(page, "connect", "Electrodes");
  await visit(page, "muscles", "Muscle test");
  await visit(page, "compare", "Compare two controllers");
  await visit(page, "experiment", "Set up an experiment");
  await visit(page, "calibrate", "Your calibration");
  await page.getByRole("radio", { name: "Simulated user" }).check();
  await press(page, "Start calibrating");
  await press(page, "Pause");
  await inspect(page, "guided");
  await start(page, "Market Day", { fast: false });
  await expect(figure(page, "turn")).toBeVisible();
  await inspect(page, "game");
  await press(page, "End the round");
  await drop(page, fixture("cli", "target-test-1.json"));
  await expect(heading(page, "Test finished")).toBeVisible();
  await inspect(page, "result");
});

test("the screens of saved analyses", async ({ page }) => {
  await drop(page, fixture("cli", "units-1.json"));
  await page.getByLabel("Add their recording").setInputFiles(fixture("cli", "recording-1.mat"));
  await press(page, "Inspect and edit");
  await expect(page.getByRole("img", { name: "Source", exact: true })).toBeVisible();
  await inspect(page, "analyse");
  await press(page, "Check or convert the file");
  await expect(heading(page, "Columns")).toBeVisible();
  await inspect(page, "file");
  const [study] = JSON.parse(readFileSync(fixture("study", "studies-1.json")));
  const documents = [
    ["assessments", readFileSync(fixture("kinematics", "grasps-1.json")), "Save the result"],
    ["studies", Buffer.from(JSON.stringify(study)), "Save the study"],
    ["pool", readFileSync(fixture("cli", "comparison-1.json")), "Print"],
  ];
  for (const [name, bytes, button] of documents) {
    await go(page, "Connect");
    // The click only changes the address, and the page follows a moment later.
    await expect(heading(page, "Play a recording")).toBeVisible();
    await drop(page, `${name}.json`, bytes);
    await expect(page.getByRole("button", { name: button })).toBeVisible();
    await inspect(page, name);
  }
});

test("the screen of a device's check", async ({ page }) => {
  await substituteUsb(page, new OpenDevice({ name: "Demo", motorCount: 0 }));
  await page.reload();
  await press(page, "WebUSB");
  await press(page, "Check this device");
  await expect(page.getByRole("button", { name: "Save the report" })).toBeVisible();
  await inspect(page, "device-check");
});
