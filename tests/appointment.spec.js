// A new patient, from electrodes to homework: in the clinic on a laptop, and then at home in Spanish on a phone.
// The patient is the simulated user. With GUIDE_PICTURES=1, the guides' pictures are made anew.

import { drop, expect, go, heading, press, save, test, watchFaults } from "./app.js";
import { leftInEnglish, translator } from "./language.js";
import { PHONE, inViewTogether, smallTargets } from "./layout.js";
import { picture } from "./pictures.js";

const es = translator("es");
const [NAME, NOTE] = ["Ana García", "Diez minutos cada mañana."];

async function enter(page, label, text) {
  const field = page.getByLabel(label, { exact: true });
  await field.selectText();
  await field.pressSequentially(text);
  await page.keyboard.press("Enter");
}

async function openRecord(page) {
  await page.locator(".who").click();
  await enter(page, "Name", NAME);
  await enter(page, "Level of limb difference", "Below the elbow (transradial)");
  await enter(page, "Clinician", "Prosthetics clinic");
}

async function testMuscles(page, electrodes, name) {
  await go(page, "Connect");
  await press(page, electrodes);
  await page.getByRole("link", { name: "Next: muscle test" }).click();
  await page.getByRole("radio", { name: "Simulated user" }).check();
  await press(page, "Test my muscles");
  await expect(page.getByText("Both sites are strong and work apart")).toBeVisible();
  await picture(page, name);
  await page.getByRole("link", { name: "Next: calibrate" }).click();
}

async function calibrate(page) {
  await press(page, "Start calibrating");
  await expect(heading(page, "Your calibration")).toBeVisible({ timeout: 300_000 });
  await expect(page.locator(".job")).toHaveCount(0);
}

/** Gives the link to a plan of one game and one test, with the settings that are in use. */
async function writePlan(page, game, name) {
  await go(page, "Train");
  await page.getByRole("link", { name: "Plan", exact: true }).click();
  await press(page, "Write a plan");
  await page.getByLabel("Title").fill("En casa");
  await page.getByLabel("Notes").fill(NOTE);
  await press(page, `Add ${game}`);
  await press(page, "Add Motion Test");
  await press(page, "Copy the settings in use");
  await picture(page, name);
  const link = await page.getByLabel("Link to send").inputValue();
  await page.getByRole("link", { name: "Preview it" }).click();
  await press(page, "Accept this plan");
  return link;
}

/** The patient opens the link and does the day's plan. Gives their exported profile. */
async function atHome(browser, site, link, electrodes, prefix) {
  const context = await browser.newContext({ ...PHONE, locale: "es-ES", serviceWorkers: "block" });
  const page = await context.newPage();
  const faults = watchFaults(page, site);
  const button = (english) => page.getByRole("button", { name: es(english) }).first();
  const linkTo = (english) => page.getByRole("link", { name: es(english) }).first();
  const seen = async (name, together = []) => {
    const found = [await leftInEnglish(page, "es"), await smallTargets(page), await inViewTogether(page, together.map((each) => page.locator(each)))];
    expect.soft(found.flat(), name).toEqual([]);
    await picture(page, `${prefix}-${name}`);
  };
  await page.goto(link);
  await expect(page.getByText(NOTE)).toBeVisible();
  await seen("plan");
  await button("Accept this plan").tap();
  await linkTo("Connect").tap();
  await button(electrodes).tap();
  await expect(linkTo("Skip and calibrate")).toBeVisible();
  await expect(page.getByText(es("Checking the electrodes…"))).toBeHidden();
  await seen("connect");
  await linkTo("Skip and calibrate").tap();
  await page.getByRole("radio", { name: es("Simulated user") }).tap();
  await seen("calibrate");
  await button("Start calibrating").tap();
  await expect(heading(page, es("Your calibration"))).toBeVisible({ timeout: 300_000 });
  await expect(page.locator(".job")).toHaveCount(0);
  await seen("review");
  await linkTo("Control the hand").tap();
  await seen("control", [".hand"]);

  await linkTo("Train").tap();
  await seen("train");
  await page.locator(".today .primary").tap();
  await seen("ready");
  await page.locator("main .primary").first().tap();
  await expect(page.locator(".scene > svg")).toBeVisible();
  await seen("game", [".cue", ".scene > svg", `button:text-is("${es("End the round")}")`]);
  await expect(heading(page, es("Round finished"))).toBeVisible({ timeout: 300_000 });
  await seen("result");
  await page.locator("main .primary").first().tap();
  await page.getByLabel(es("Fast motion")).tap();
  await button("Start the test").tap();
  await expect(heading(page, es("Test finished"))).toBeVisible({ timeout: 300_000 });
  await seen("test-result");

  await page.locator(".who").tap();
  await enter(page, es("Name"), NAME);
  const exported = await save(page, es("Export this profile"));
  await context.close();
  expect(faults).toEqual([]);
  return exported;
}

/** The clinician reads, in English, what was done in Spanish. */
async function followUp(page, exported, game, name) {
  await drop(page, "home.myosyn", exported);
  await expect(page.getByText(/^Imported/)).toBeVisible();
  await page.evaluate(() => (location.hash = "report"));
  const report = page.getByRole("article");
  for (const words of [NAME, game, "Motion Test", "En casa", "Signature"]) await expect(report).toContainText(words);
  await picture(page, name);
}

test("an appointment with two electrodes", { tag: ["@long", "@realtime"] }, async ({ browser, page, site }) => {
  await openRecord(page);
  await testMuscles(page, "Two electrodes", "muscle-test");
  await expect(page.getByRole("radio", { name: "Open and close Recommended" })).toBeChecked();
  await picture(page, "ways");
  await calibrate(page);
  await page.getByRole("link", { name: "Control the hand" }).click();
  await page.getByRole("link", { name: "Switching and timing" }).click();
  await page.getByRole("combobox", { name: "Switch to the wrist by" }).selectOption("Co-contraction");
  await press(page, "Practise the co-contraction");
  await expect(page.getByText(/[3-9] of \d+ worked/)).toBeVisible();
  await picture(page, "switching");
  await press(page, "Stop");
  const link = await writePlan(page, "Market Day", "plan");
  await followUp(page, await atHome(browser, site, link, "Two electrodes", "home"), "Market Day", "report");
});

test("an appointment with an armband", { tag: ["@long", "@realtime"] }, async ({ browser, page, site }) => {
  await openRecord(page);
  await testMuscles(page, "8 electrodes round the forearm", "armband-muscle-test");
  await expect(page.getByRole("radio", { name: "Choose a grip Recommended" })).toBeChecked();
  await page.getByRole("checkbox", { name: "Also turn the wrist" }).check();
  await page.getByRole("checkbox", { name: "Also record with the arm down and raised" }).check();
  await calibrate(page);
  await picture(page, "armband-review");
  const link = await writePlan(page, "Tea House", "armband-plan");
  await followUp(page, await atHome(browser, site, link, "8 electrodes round the forearm", "armband-home"), "Tea House", "armband-report");
});
