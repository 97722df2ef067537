// What goes wrong in a soak. Each fault finds the hand armed and closed, and mends itself.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { hide } from "../devices/index.js";
import { expectDisarmed, expectFollowing, expectHolding, headerSays, mode, savedRecords, until } from "./checks.js";
import { go, tape } from "./rigs.js";

/** @typedef {(rig: import("./rigs.js").Rig) => Promise<void>} Fault */

let state = 1;
const junk = (/** @type {number} */ length) => Uint8Array.from({ length }, () => (state = (state * 48271) % 2147483647) >> 8);

/** @type {Fault} */
export async function killWorker(rig) {
  await rig.page.evaluate(() => /** @type {any} */ (window).liveWorker.terminate());
  await rig.page.getByRole("alert").getByRole("button", { name: "Close" }).click();
  await expectDisarmed(rig);
}

/** @type {Record<string, Fault>} */
export const FAULTS = {
  async "damaged bytes"(rig) {
    for (let count = 1; count <= 30; count++) {
      rig.steer(count % 10 < 5);
      rig.send(junk(count));
      rig.hand.send(junk(count));
      await sleep(130);
    }
    await sleep(4000);
  },
  async "disturbed electrodes"(rig) {
    // A band's controller may follow a fault for three steps before it is noticed.
    const mostTicks = rig.isBand ? 2000 : 1000;
    for (const [name, disturb] of Object.entries(rig.disturbances)) {
      await expectFollowing(rig);
      rig.steer(false);
      await until(() => rig.hand.positions[0] < 200, "the hand to open");
      const count = rig.hand.targets.length;
      disturb();
      await sleep(4000);
      assert(rig.hand.targets.slice(count).every(({ ticks }) => Math.max(...ticks) < mostTicks), `the disturbance "${name}" closed the hand`);
    }
    if (rig.isBand && rig.disturbances.off) await expectHolding(rig, rig.disturbances.off);
  },
  async "clipped channels"(rig) {
    await expectHolding(rig, rig.clip);
    await expectDisarmed(rig);
  },
  async stalls(rig) {
    for (const length_ms of [100, 600, 4000]) {
      rig.stall(true);
      await sleep(length_ms);
      rig.stall(false);
      await sleep(1000);
    }
    await expectDisarmed(rig);
  },
  async "an unplugged source"(rig) {
    rig.source.unplug();
    await sleep(3000);
    await until(() => headerSays(rig, "Signal lost"), "the page to tell of the lost signal");
    rig.source.plug();
    await until(async () => !(await headerSays(rig, "Signal lost")), "the signal to come back");
    await expectDisarmed(rig);
  },
  async "an unplugged hand"(rig) {
    rig.handPort.unplug();
    await until(async () => (await mode(rig)) === "Not answering", "the hand to be missed");
    rig.handPort.plug();
    await expectDisarmed(rig);
  },
  async "a hidden tab"(rig) {
    const show = await hide(rig.page);
    for (let count = 0; count < 8; count++) {
      const closed = count % 2 === 1;
      rig.steer(closed);
      await until(() => rig.hand.positions[0] > 2000 === closed, "the hand to follow in a hidden tab");
      await sleep(1500);
    }
    await show();
  },
  async "a lost WebGL context"({ page }) {
    await go(page, "Control");
    const loser = await page.locator(".hand canvas").first().evaluateHandle((canvas) => /** @type {HTMLCanvasElement} */ (canvas).getContext("webgl2")?.getExtension("WEBGL_lose_context"));
    const message = page.getByText("has stopped the graphics").first();
    await loser.evaluate((each) => each?.loseContext());
    await message.waitFor();
    await loser.evaluate((each) => each?.restoreContext());
    await message.waitFor({ state: "hidden" });
    await go(page, "Analyse");
  },
  async "full storage"({ page }) {
    const [devtools, origin] = [await page.context().newCDPSession(page), new URL(page.url()).origin];
    const count = async () => Object.keys(await savedRecords(page)).length;
    const before = await count();
    await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    // Chromium looks at the quota again only when what it last found free is half a minute old.
    await sleep(31_000);
    await tape(page, () => sleep(1000));
    await page.getByText(/disk is full/).waitFor();
    await devtools.send("Storage.overrideQuotaForOrigin", { origin });
    await until(async () => (await count()) >= before + 2, "the refused recording to be stored");
    await devtools.detach();
  },
};
