// Grip feedback, from the virtual hand and from an emulated real one.

import * as rig from "../bench/devices/index.js";
import { openCalibrationOf } from "../bench/hand.js";
import { device, expect, look, recording, test } from "./app.js";

test.skip(process.platform !== "linux", "the emulated ports need Linux");

const TRAIN = "combined-motions/subject01-train.mat";

/** Keeps the pitch of every note that the page plays. */
const listen = (page) =>
  page.addInitScript(() => {
    window.pitches = [];
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      window.pitches.push(Math.round(this.frequency.value));
      start.call(this, when);
    };
  });

test("a grip is told in words, by pitch and by the armband's vibration", { tag: "@realtime" }, async ({ withPorts }) => {
  const recorded = rig.readRecording(recording(TRAIN));
  const [myo, hand] = [new rig.Myo(), new rig.AbilityHand()];
  const dongle = new rig.MyoDongle(myo);
  myo.player.play(recorded.steady(rig.MOTIONS.ulnar));
  const { page, ports } = await withPorts({ dongle, hand }, listen);
  await expect(device(page, "Myo")).toContainText("Signal in use");
  await openCalibrationOf(page, recording(TRAIN));
  const level = page.locator(".grip strong");
  const pitches = () => page.evaluate(() => window.pitches);
  const choose = (name) => page.getByRole("radio", { name, exact: true }).check();

  await page.getByRole("progressbar", { name: "Touch, Index" }).waitFor();
  await choose("Sound");
  hand.touch[0] = 4095;
  await expect(level).toHaveText("Hard");
  hand.touch[0] = 150;
  await expect(level).toHaveText("Touching");
  await expect.poll(async () => [...new Set(await pitches())]).toEqual([1047, 262]);
  expect(myo.vibrations).toEqual([]);

  await choose("Vibration");
  hand.touch[0] = 2600;
  await expect.poll(() => myo.vibrations).toEqual([1]);
  const heard = await pitches();
  await look(page, "grip");

  ports.hand.unplug();
  await expect(level).toHaveText("Nothing held");
  await choose("Ball");
  await expect.poll(() => myo.vibrations.length).toBeGreaterThan(1);
  await expect(level).not.toHaveText("Nothing held");
  expect([await pitches(), dongle.violations, myo.violations]).toEqual([heard, [], []]);
});
