// The hand assessments: of the virtual hand, of files, and of an emulated SoftHand Pro.

import * as rig from "../bench/devices/index.js";
import { drop, expect, figure, go, handStatus, heading, look, press, save, test } from "./app.js";

test.skip(process.platform !== "linux", "the emulated ports need Linux");

const CLOSED_TICKS = 16_000;

test("a hand is assessed by a virtual sweep, from a file, and by its encoder", { tag: ["@long", "@realtime"] }, async ({ withPorts }) => {
  const hand = new rig.SoftHandPro();
  const { page } = await withPorts({ hand });
  const choose = (name) => page.getByRole("radio", { name }).check();
  await go(page, "Analyse");
  await page.getByRole("link", { name: "Hand assessments" }).click();

  await drop(page, "grasps.csv", Buffer.from("Trial;Time (s);Motor\n1;0;0\n1;0,5;6000\n2;0;0\n2;0,5;3000\n"));
  await expect(page.getByRole("alert")).toContainText(/grasps\.csv.*line 3.*motor range/);
  await page.getByText("Motor range", { exact: true }).click();
  await page.getByLabel("Reading when open").fill("0");
  await page.getByLabel("Reading when closed").fill(String(CLOSED_TICKS));
  await page.keyboard.press("Enter");
  await expect(figure(page, "activation rate")).toHaveText("50%");

  await choose("Repeatability");
  await press(page, "Sweep the virtual hand");
  await expect(figure(page, "closings")).toHaveText("63");
  await expect(page.locator("main .badge")).toHaveText(["Simulated", "Modelled fingertips"]);
  await look(page, "hand-repeatability");
  const saved = await save(page, "Save the result");

  await choose("The fastest speed");
  await choose("Half way");
  await expect(page.getByText("The closing limit keeps the sweep to 50% of the range.")).toBeVisible();
  await expect(page.getByRole("button", { name: "Arm the hand and sweep" })).toBeDisabled();
  expect(hand.targets).toEqual([]);
  await page.getByLabel("Let an artificial signal move the real hand").check();
  await press(page, "Arm the hand and sweep");
  await expect(handStatus(page)).toContainText("in a sweep");
  await page.getByText("3 of 3").waitFor();
  await page.keyboard.press("Escape");
  await expect(heading(page, "The real hand, by its encoder")).toBeVisible();
  await expect(page.getByText("The sweep ended after 2 of 3 cycles.")).toBeVisible();
  await expect(handStatus(page)).toContainText("Disarmed");
  expect(Math.max(...hand.targets.map(({ ticks }) => ticks[0]))).toBe(CLOSED_TICKS / 2);
  expect(hand.violations).toEqual([]);

  await go(page, "Connect");
  await drop(page, "repeatability.json", saved);
  // The sweep by the encoder has not been saved.
  await press(page, "Give it up and go on");
  await expect(heading(page, "The virtual hand, from repeatability.json")).toBeVisible();
});
