// The set-ups of a soak, each calibrated and with an emulated SoftHand 2.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { serveWithAmplifier } from "../amplifier.js";
import { Player } from "../devices/emulators/player.js";
import { GForce, launchWithPorts, MOTIONS, Myo, MyoDongle, readRecording, SoftHand2, substituteBluetooth } from "../devices/index.js";
import { openCalibrationOf } from "../hand.js";
import { COMMAND, DATA, serve } from "../site.js";
import { Laboratory } from "../streams/laboratory.js";
import { listenToLsl, listenToOsc, lslAmplifier } from "./streams.js";

/** @typedef {import("@playwright/test").Page} Page */
/**
 * @typedef {object} Rig
 * @property {Page} page
 * @property {SoftHand2} hand
 * @property {{plug: () => void, unplug: () => void}} handPort
 * @property {{plug: () => void, unplug: () => void}} source
 * @property {(closed: boolean) => void} steer
 * @property {() => void} clip Plays rest with most channels at their limit, until the next steering.
 * @property {Record<string, () => void>} disturbances Each plays rest with one of the virtual forearm's faults, as long.
 * @property {boolean} isBand
 * @property {(stalled: boolean) => void} stall
 * @property {(bytes: Uint8Array) => void} send
 * @property {(meanwhile: () => Promise<unknown>) => Promise<number>} countSamples Fails if one is lost meanwhile.
 * @property {() => import("./streams.js").Step[]} [published] What has come on a live stream since the last call.
 * @property {number} [relayId] The process that carries the signal to the page and the commands back.
 * @property {() => Promise<void>} close
 */

const MYO_RECORDING = path.join(DATA, "combined-motions/subject01-train.mat");
const [GFORCE_RATE_HZ, HIGHEST_COUNT] = [500, 127];

const run = (/** @type {string[]} */ ...words) => execFileSync(COMMAND, words, { stdio: "ignore" });

/** @type {(page: Page, name: string) => Promise<void>} */
export const go = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

/**
 * Records the signal meanwhile, which also keeps it in the profile, and gives the file's path.
 * @param {Page} page
 * @param {() => Promise<unknown>} meanwhile
 */
export async function tape(page, meanwhile) {
  await go(page, "Connect");
  await page.getByRole("button", { name: "Record", exact: true }).click();
  // Drawing in software would take both cores; Analyse has nothing to draw.
  await go(page, "Analyse");
  await meanwhile();
  await go(page, "Connect");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "End and save" }).click()]);
  await go(page, "Analyse");
  return download.path();
}

/**
 * @template {string} Name
 * @param {{address: string, stop: () => void}} site
 * @param {Record<Name, import("../devices/emulators/emulator.js").Emulator>} emulators
 * @param {GForce} [peripheral] A source that has to be picked.
 */
async function open(site, emulators, peripheral) {
  const { page, ports, close } = await launchWithPorts(site.address, emulators);
  page.setDefaultTimeout(60_000);
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      /** @param {ConstructorParameters<typeof Worker>} words */
      constructor(...words) {
        super(...words);
        if (words[1]?.name === "live") Object.assign(window, { liveWorker: this });
      }
    };
  });
  if (peripheral) await substituteBluetooth(page, peripheral);
  await page.goto(site.address);
  if (peripheral) await page.getByRole("button", { name: "Bluetooth" }).first().click();
  await page.getByText("Signal in use").waitFor();
  return { page, ports, close: () => close().finally(site.stop) };
}

/** @type {(page: Page, calibration: string) => Promise<void>} */
async function openCalibration(page, calibration) {
  await page.locator("input[type=file]").setInputFiles(calibration);
  await page.getByRole("heading", { name: "Control", exact: true }).waitFor();
}

/** @type {(samples: number[][], limit: number) => number[][]} */
const clipped = (samples, limit) => samples.map((sample) => sample.map((value, channel) => (channel <= sample.length / 2 ? limit : value)));

/**
 * Steers a source of eight channels. In a calm stretch, what the app records must be what was sent, sample for sample.
 * @param {Player} player One that has not started.
 * @param {{rest: number[][], grasp: number[][]}} signal
 * @param {(name: string) => string} named
 */
function playing(player, { rest, grasp }, named) {
  /** @type {string[]} */
  const sent = [];
  const start = player.start.bind(player);
  player.start = (length, write) => start(length, (samples, index) => (sent.push(...samples.map(String)), write(samples, index)));
  player.play(rest);

  /** @type {(page: Page, meanwhile: () => Promise<unknown>) => Promise<number>} */
  const compareSamples = async (page, meanwhile) => {
    let wantedCount = (sent.length = player.writtenAtMs.length = 0);
    const count = async () => {
      const before = sent.length;
      await meanwhile();
      wantedCount = sent.length - before;
    };
    run("convert", await tape(page, count), "--out", named("calm.csv"));
    const rows = readFileSync(named("calm.csv"), "utf8").trim().split("\n").slice(1);
    const taped = rows.map((row) => row.split(",").slice(1, 9)).join(";");
    assert(rows.length >= wantedCount && sent.join(";").includes(taped), "samples were lost or changed");
    return rows.length;
  };
  const controls = {
    isBand: true,
    steer: (/** @type {boolean} */ closed) => player.play(closed ? grasp : rest),
    clip: () => player.play(clipped(rest, HIGHEST_COUNT)),
    stall: (/** @type {boolean} */ stalled) => player.stall(stalled),
  };
  return { controls, compareSamples };
}

/**
 * The virtual forearm's rest, its grasp, its rest with each fault, and a calibration for it.
 * @param {(name: string) => string} named
 * @param {string} preset
 * @param {string[]} flags For `calibrate`.
 */
function simulate(named, preset, flags) {
  /** @type {(name: string, ...words: string[]) => ReturnType<typeof readRecording>} */
  const record = (name, ...words) => {
    run("simulate", "--preset", preset, ...words, "--out", named(`${name}.mat`));
    return readRecording(named(`${name}.mat`));
  };
  const { cued, rateHz } = record("take", "--postures", "3,4,5");
  const calibration = named("calibration.json");
  run("calibrate", named("take.mat"), ...flags, "--out", named("simulated.json"));
  // The app cannot tell a mock from a device, and keeps a simulated calibration from those.
  writeFileSync(calibration, JSON.stringify({ ...JSON.parse(readFileSync(named("simulated.json"), "utf8")), simulated: false }));
  const middle = (/** @type {number[][]} */ samples, /** @type {number} */ count) => samples.slice((samples.length - count) / 2, (samples.length + count) / 2);
  /** @type {(play: (samples: number[][]) => void) => Rig["disturbances"]} */
  const disturbancesFor = (play) =>
    Object.fromEntries(
      ["hum", "sweat", "lifting", "off", "taps", "tugs"].map((fault) => {
        const disturbed = record(fault, "--postures", "4", "--effort", "0", "--hold", "1", "--take", "2", "--fault", fault).cued(0);
        return [fault, () => play(disturbed)];
      }),
    );
  return { rateHz, calibration, rest: cued(0).slice(0, rateHz), grasp: middle(cued(4), 2 * rateHz), disturbancesFor };
}

/**
 * A Myo plays a real recording.
 * @param {(name: string) => string} named
 * @returns {Promise<Rig>}
 */
export async function armband(named) {
  const [myo, hand, { steady }] = [new Myo(), new SoftHand2(), readRecording(MYO_RECORDING)];
  const dongle = new MyoDongle(myo);
  const { controls, compareSamples } = playing(myo.player, { rest: steady(MOTIONS.rest), grasp: steady(MOTIONS.ulnar) }, named);
  const { page, ports, close } = await open(await serve(), { dongle, hand });
  await openCalibrationOf(page, MYO_RECORDING);
  await go(page, "Analyse");

  /** @type {Rig["countSamples"]} */
  const countSamples = async (meanwhile) => {
    dongle.heard.length = 0;
    const count = await compareSamples(page, meanwhile);
    assert.deepEqual([dongle.violations, myo.violations], [[], []]);
    return count;
  };
  return { ...controls, page, hand, handPort: ports.hand, source: ports.dongle, disturbances: {}, send: (bytes) => dongle.send(bytes), countSamples, close };
}

/**
 * A gForce plays the Myo's recording at its own rate over Bluetooth, and the commands go out as OSC.
 * @param {(name: string) => string} named
 * @returns {Promise<Rig>}
 */
export async function gforce(named) {
  const [band, hand, { steady }] = [new GForce(), new SoftHand2(), readRecording(MYO_RECORDING)];
  // At this rate the recording's own cues would be too short, so each motion is cued anew for 4 s.
  const cues = [1, 2, 3, 4, 5, 6, 7].flatMap((motion) => [MOTIONS.rest, motion]);
  const rows = cues.flatMap((motion) => {
    const samples = steady(motion);
    return Array.from({ length: 4 * GFORCE_RATE_HZ }, (_, index) => `${samples[index % samples.length]},${motion}`);
  });
  const header = `time_s,${Array.from({ length: 8 }, (_, index) => `EMG ${index + 1}`)},label`;
  writeFileSync(named("take.csv"), [header, ...rows.map((row, index) => `${index / GFORCE_RATE_HZ},${row}`), ""].join("\n"));
  run("calibrate", named("take.csv"), "--method", "muscle-synergy", "--fixed-band", "--out", named("calibration.json"));

  const { controls, compareSamples } = playing(band.player, { rest: steady(MOTIONS.rest), grasp: steady(MOTIONS.ulnar) }, named);
  const osc = await listenToOsc();
  const { page, ports, close } = await open(await serve(["--osc", osc.address]), { hand }, band);
  await openCalibration(page, named("calibration.json"));
  await go(page, "Analyse");

  /** @type {Rig["countSamples"]} */
  const countSamples = async (meanwhile) => {
    const count = await compareSamples(page, meanwhile);
    assert.deepEqual(band.violations, []);
    return count;
  };
  const [, data] = band.table.characteristics;
  return {
    ...controls,
    page,
    hand,
    handPort: ports.hand,
    source: { plug: () => band.restoreLink(), unplug: () => band.loseLink() },
    disturbances: {},
    send: (bytes) => void band.notify(data.handle, [...bytes]),
    countSamples,
    published: osc.published,
    close: () => close().finally(osc.stop),
  };
}

/**
 * The virtual armband comes in over LSL, and the commands go out over it.
 * @param {(name: string) => string} named
 * @returns {Promise<Rig>}
 */
export async function lsl(named) {
  const forearm = simulate(named, "armband", ["--method", "muscle-synergy", "--fixed-band"]);
  const [laboratory, player, hand] = [new Laboratory(), new Player(forearm.rateHz, 8), new SoftHand2()];
  // Whole numbers read the same in JavaScript and in the app's recording.
  const whole = (/** @type {number[][]} */ samples) => samples.map((sample) => sample.map(Math.round));
  const { controls, compareSamples } = playing(player, { rest: whole(forearm.rest), grasp: whole(forearm.grasp) }, named);
  const disturbances = forearm.disturbancesFor((samples) => player.play(samples));
  const { address, said, child } = await laboratory.serve("--lsl-source Arm --publish commands");
  assert(address, said);
  const [amplifier, published] = [lslAmplifier(laboratory, player), listenToLsl(laboratory)];
  const { page, ports, close } = await open({ address, stop: () => laboratory.close() }, { hand });
  await openCalibration(page, forearm.calibration);
  await go(page, "Analyse");
  return {
    ...controls,
    page,
    hand,
    handPort: ports.hand,
    source: amplifier,
    disturbances,
    send: amplifier.sendNonNumbers,
    countSamples: (meanwhile) => compareSamples(page, meanwhile),
    published,
    relayId: child.pid,
    close,
  };
}

/**
 * A mock amplifier plays the virtual forearm through the bridge, under motor-neuron control. Loss is
 * known from its counter.
 * @param {(name: string) => string} named
 * @returns {Promise<Rig>}
 */
export async function grids(named) {
  const { rest, grasp, calibration, disturbancesFor } = simulate(named, "grids", ["--method", "motor-neuron-synergy"]);
  const [site, hand] = [await serveWithAmplifier("multiple1,multiple2,multiple3"), new SoftHand2()];
  const { amplifier } = site;
  const play = (/** @type {number[][]} */ samples) => void (amplifier.samples = samples);
  const disturbances = disturbancesFor(play);
  play(rest);
  const { page, ports, close } = await open(site, { hand });
  await openCalibration(page, calibration);
  await page.getByRole("radio", { name: "Motor-neuron synergies", checked: true, includeHidden: true }).waitFor({ state: "attached" });
  await go(page, "Analyse");

  /** @type {Rig["countSamples"]} */
  const countSamples = async (meanwhile) => {
    const read = async () => {
      await go(page, "Connect");
      const lost = await page.locator(".device", { hasText: "Quattrocento" }).locator(".figures div", { hasText: "lost" }).first().textContent();
      await go(page, "Analyse");
      return { lost, sent: amplifier.samplesSent };
    };
    const before = await read();
    await meanwhile();
    const after = await read();
    assert.equal(after.lost, before.lost, "samples were lost");
    return after.sent - before.sent;
  };
  return {
    page,
    hand,
    handPort: ports.hand,
    source: { plug: amplifier.plugIn, unplug: amplifier.unplug },
    steer: (closed) => play(closed ? grasp : rest),
    clip: () => play(clipped(rest, Infinity)),
    disturbances,
    isBand: false,
    stall: (stalled) => (amplifier.stalled = stalled),
    send: amplifier.send,
    countSamples,
    close,
  };
}
