// Vendors' files on the page: the preview and its corrections, folders, and what is written for other programs.

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { ROOT } from "../bench/site.js";
import { drop, expect, go, heading, look, press, recording, run, save, scratch, set, test } from "./app.js";

const FIXTURES = path.join(ROOT, "crates/cli/tests/fixtures");
const pick = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const role = (page, name) => page.getByRole("combobox", { name: `Role of ${name}`, exact: true }).locator(":checked");
const summary = (page) => page.locator(".file h1 + p");

/** Drops files and folders as the system does, which is the only way to give a page a folder. */
async function dropFromDisk(page, ...files) {
  await page.getByRole("navigation").waitFor();
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data: { items: [], files, dragOperationsMask: 1 } });
  }
}

/** The page's copy in this format must be the command's. */
async function expectCopy(page, label, name, ...words) {
  await pick(page, "Format", label);
  run("convert", ...words, "--out", scratch(name));
  expect((await save(page, "Save a copy")).equals(readFileSync(scratch(name))), name).toBe(true);
}

test("a table is previewed, corrected, converted and played", async ({ page }) => {
  const file = recording("formats/npg_armband/flexion_trial2_head.csv");
  const names = JSON.parse(run("info", file, "--json")).columns.map(({ name }) => name);
  await drop(page, file);
  await expect(summary(page)).toContainText("3 EMG channels at 500 Hz");
  for (const [index, words] of ["Time", "Counter", "EMG", "EMG", "EMG", "Motion sensor"].entries()) {
    await expect(role(page, names[index])).toHaveText(words);
  }
  await look(page, "file-table");

  await pick(page, "Electrode grid", "GR08MM1305");
  await expect(page.getByRole("alert")).toContainText("the file has 3 EMG channels");
  await press(page, "Undo my corrections");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await pick(page, `Role of ${names[4]}`, "Force");
  await set(page, "Unit of the EMG", "mV");
  await set(page, "Sample rate", "250");
  await expect(summary(page)).toContainText("2 EMG channels at 250 Hz");
  await expect(page.locator(".warnings")).toContainText("The time stamps make 500 Hz");
  const words = [file, "--role", "5=force", "--unit", "mV", "--rate", "250"];
  await expectCopy(page, "EDF+, 16 bits", "copy.edf", ...words);
  await expectCopy(page, "CSV", "copy.csv", ...words);

  await press(page, /^Open$/);
  await expect(page.locator("main")).toContainText("2 channels at 250 Hz");
  await press(page, "Check or convert the file");
  await expect(role(page, names[4])).toHaveText("Force");
});

test("a BIDS folder brings its grids, and several files or an unclear mark are a question", async ({ page }) => {
  const folder = recording("formats/bids/emg_TwoHDsEMG");
  await dropFromDisk(page, folder);
  await expect(page.getByRole("img", { name: /8 × 8, 8 mm apart/ })).toHaveCount(2);
  await look(page, "file-grids");
  await pick(page, "Format", "BIDS-EMG, zipped");
  await set(page, "Subject", "p7");
  await expectCopy(page, "BIDS-EMG, zipped", "set.zip", folder, "--to", "bids", "--subject", "p7");

  const [markers, odd] = [path.join(ROOT, "crates/formats/tests/fixtures/streams.xdf"), scratch("odd.csv")];
  writeFileSync(odd, "<b>left</b>;right\n" + Array.from({ length: 40 }, (_, row) => `${1 + ((row * 7) % 5)},${100 + row};${1 + ((row * 3) % 4)}.${300 - row}`).join("\n"));
  await dropFromDisk(page, odd, markers);
  await pick(page, "File", "streams.xdf");
  await look(page, "file-which");
  await page.getByRole("alert").getByRole("button", { name: "Open" }).click();
  await expect(summary(page)).toContainText("2 events");
  await page.getByLabel("Its events say which motion").check();
  await press(page, /^Open$/);
  await expect(page.getByRole("link", { name: "Next: calibrate" })).toBeVisible();

  await drop(page, odd);
  await expect(page.getByRole("alert")).toContainText("decimal");
  await pick(page, "Decimal mark", "A comma: 1,5");
  await expect(page.getByRole("alert")).toContainText("does not state its sample rate");
  await expect(page.getByRole("rowheader", { name: "<b>left</b>" })).toBeVisible();

  const cyrillic = Buffer.from([0xd0, 0xf3, 0xea, 0xe0]);
  await drop(page, "old.csv", Buffer.concat([cyrillic, Buffer.from(",b\n" + "1,5\n-3,2\n".repeat(20))]));
  await expect(page.getByRole("rowheader", { name: "Ðóêà" })).toBeVisible();
  await pick(page, "Letters", "Cyrillic (windows-1251)");
  await expect(page.getByRole("rowheader", { name: "Рука" })).toBeVisible();
});

test("laboratories' files, a workbook and a folder of repetitions are previewed as the command reads them", async ({ page }) => {
  const cases = JSON.parse(readFileSync(recording("field/cases.json"))).filter(({ command }) => command[0] === "info");
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  for (const { file, command, expected } of cases) {
    if (file.endsWith(".xlsx")) expect(fetched.filter((address) => address.includes("workbook"))).toEqual([]);
    const names = file.endsWith(".hea") ? [file, file.replace(".hea", ".dat")] : [file];
    await dropFromDisk(page, ...names.map((name) => recording(`field/${name}`)));
    // DEMUSE's layout leaves nothing to confirm.
    if (file.startsWith("demuse")) await press(page, "Check or convert the file");
    await expect(heading(page, file)).toBeVisible();
    if (command.includes("--rate")) await set(page, "Sample rate", command.at(-1));
    await expect(summary(page)).toContainText(new RegExp(` ${expected.channels} EMG channels? at ${expected.sample_rate_hz} Hz`));
    if (file === "labchart-comments.txt") await look(page, "file-labchart");
  }

  await go(page, "Connect");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a folder")]);
  await chooser.setFiles(recording("field/libemg-folder"));
  await expect(summary(page)).toContainText("12 files · 8 EMG channels");
  // Or the first preview would be taken for the second.
  await go(page, "Connect");
  await expect(heading(page, "libemg-folder")).toBeHidden();
  await dropFromDisk(page, recording("field/libemg-folder"));
  await expect(heading(page, "libemg-folder")).toBeVisible();
  await set(page, "Sample rate", "200");
  await expect(summary(page)).toContainText("at 200 Hz");
  await expect(page.locator(".warnings")).toContainText("repetitions of 4 motions");
  await look(page, "file-folder");
  await expectCopy(page, "CSV", "folder.csv", recording("field/libemg-folder"), "--rate", "200");
  await set(page, "Motion in the files' names", "R_{motion}_C_*");
  await expect(page.locator(".warnings")).toContainText("repetitions of 3 motions");
});

test("a file's names decide what the hand does, and its rest can be chosen", async ({ page }) => {
  const cues = ["lepo", "Puño", "lepo", "abrir", "lepo", "wiggle"];
  let state = 1;
  const noise = () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5;
  const rows = Array.from({ length: 13 * 300 }, (_, row) => {
    const cue = Math.floor(row / 300) % cues.length;
    const channels = [1, 3, 5, 7].map((own) => ((cue === own ? 50 : 4) * (noise() + noise() + noise())).toFixed(2));
    return [row / 200, ...channels, cues[cue]].join(",");
  });
  await drop(page, "named.csv", Buffer.from(["time,emg1,emg2,emg3,emg4,label", ...rows].join("\n")));
  const main = page.locator("main");
  await expect(main).toContainText("Rest: lepo. Motions: abrir, Puño, wiggle.");
  await expect(page.locator(".warnings")).toContainText('"lepo" is taken for rest');
  await pick(page, "Label for rest", "wiggle");
  await expect(page.locator(".warnings")).toContainText("clear contraction");
  await pick(page, "Label for rest", "lepo");
  await expect(main).toContainText("Rest: lepo.");
  await look(page, "file-labels");

  await press(page, /^Open$/);
  await page.getByRole("link", { name: "Next: calibrate" }).click();
  await press(page, "Calibrate from this recording");
  await expect(main).toContainText("What should the hand do for wiggle?");
  const action = (name) => page.getByRole("combobox", { name, exact: true }).locator(":checked");
  await expect(action("Puño")).toHaveText("Power grasp");
  await expect(action("abrir")).toHaveText("Open hand");
  await look(page, "calibration-names");
  await pick(page, "wiggle", "Pinch");
  await expect(main).not.toContainText("What should the hand do");
  await expect(action("wiggle")).toHaveText("Pinch");
});

test("one correction serves all the recordings of a study", async ({ page }) => {
  const files = ["1", "2"].map((seed) => {
    run("simulate", "--preset", "armband", "--postures", "4,8", "--hold", "1", "--seed", seed, "--out", scratch("p.mat"));
    run("convert", scratch("p.mat"), "--out", scratch(`p${seed}.bdf`));
    return scratch(`p${seed}.bdf`);
  });
  await go(page, "Analyse");
  await page.getByRole("link", { name: "Synergy studies" }).click();
  await page.getByRole("radio", { name: /^Synergies of each file/ }).check();
  await dropFromDisk(page, ...files);
  await press(page, "Check how p1.bdf is read");
  await page.getByRole("combobox", { name: /^Role of/ }).first().selectOption({ label: "Left out" });
  await press(page, "Read all recordings like this");
  const { people } = JSON.parse(await save(page, "Save the study"));
  expect(people.map(({ channels }) => channels.length)).toEqual([7, 7]);
});

test("units go to other programs as the command writes them", async ({ page }) => {
  const [units, take] = ["units-1.json", "recording-1.mat"].map((name) => path.join(FIXTURES, name));
  await drop(page, units);
  await expect(heading(page, "For other programs")).toBeVisible();
  await expect(page.getByRole("button", { name: "Units: openhdemg" })).toBeDisabled();
  run("export", units, "--out", scratch("units.csv"));
  expect(String(await save(page, "Units: CSV"))).toBe(readFileSync(scratch("units.csv"), "utf8"));

  await page.getByLabel("Add their recording").setInputFiles(take);
  const read = (bytes) => JSON.parse(gunzipSync(bytes));
  const file = read(await save(page, "Units: openhdemg"));
  run("export", units, take, "--out", scratch("units.json"));
  const wanted = read(readFileSync(scratch("units.json")));
  for (const field of ["FILENAME", "MUPULSES", "RAW_SIGNAL", "FSAMP"]) expect(file[field] === wanted[field] && field in file, field).toBe(true);
  // The worker waits for its script, so that the export is under way for as long as it takes to look.
  await page.route("**/worker.js", async (route) => {
    await expect(page.getByRole("button", { name: "Units: CSV" })).toBeDisabled();
    await route.continue();
  }, { times: 1 });
  writeFileSync(scratch("units.mat"), await save(page, "Units: MATLAB"));
  expect(JSON.parse(run("info", scratch("units.mat"), "--json")).channels).toEqual(JSON.parse(run("info", take, "--json")).channels);
  await look(page, "file-units");
});
