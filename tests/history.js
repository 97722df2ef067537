// A made-up person's history, and the browser's database seen from outside the app.

import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../bench/site.js";
import { expect } from "./app.js";

const DAY_MS = 86_400_000;
const GAMES = ["carry", "pour", "rhythm", "path"];
const TARGET_TEST = JSON.parse(readFileSync(path.join(ROOT, "crates/cli/tests/fixtures/target-test-1.json"))).result;

/** Six in the evening, so many days ago, and some minutes later. */
function moment(daysAgo, minutes = 0) {
  const date = new Date(Date.now() - daysAgo * DAY_MS);
  date.setHours(18, minutes, 0, 0);
  return { unix_ms: date.getTime(), utc_offset_min: -date.getTimezoneOffset() };
}

function game(kind, skill) {
  const trials = Array.from({ length: 8 }, (_, index) => {
    const success = index < 4 + 4 * skill;
    const points = success ? Math.round(110 + 120 * skill) : 0;
    return { difficulty: 0.2 + 0.5 * skill, success, quality: 0.75, points, unseen: false, remark: success ? "Done" : "Missed" };
  });
  return { game: { kind, level: 1, seed: 1, trial_count: 8, trials, next_difficulty: 0.2 + 0.5 * skill } };
}

function targetTest(skill) {
  const hit_count = Math.round(9 + 9 * skill);
  const hit_time_s = 9 - 4 * skill;
  const outcomes = TARGET_TEST.outcomes.map((outcome, index) => ({ ...outcome, hit: index < hit_count, time_s: index < hit_count ? hit_time_s : 20 }));
  const percents = { hit_percent: 5 * hit_count, reachable_hit_percent: 5 * hit_count, workspace_area_percent: 55 + 30 * skill };
  return { targets: { ...TARGET_TEST, ...percents, simulated: false, hit_count, hit_time_s, reachable_time_s: hit_time_s, outcomes } };
}

/**
 * A person who improves over the days up to yesterday: on six days in seven a check and two games,
 * and every third day the target test. Gives the records by their keys in the database.
 */
export function history({ id = "first", name = "First profile", dayCount = 14 } = {}) {
  const steps = [{ kind: "carry", rounds: 1 }, { kind: "path", rounds: 1 }];
  const plan = { title: "Daily practice", notes: "Rest between rounds.", days_per_week: 5, steps, accepted: moment(dayCount) };
  const profile = { format: "myosyn-profile", version: 1, id, name, side: "left", audio: "silent", plan };
  const records = { [`${id}/profile`]: JSON.stringify(profile) };
  for (let day = 0; day < dayCount; day++) {
    if (day % 7 === 5) continue;
    const skill = (day + (day % 3) / 2) / (dayCount + 1);
    const signal = { channel_count: 8, good_channel_count: day === 4 ? 7 : 8, signal_to_rest_db: 14 + 5 * skill };
    const played = (outcome, duration_s) => ({
      performance: { method: "muscle-synergy", map: "unmixing", simulated: false, simulated_user: false, duration_s, signal, outcome },
    });
    const contents = [
      { check: { simulated: false, shares: [["Rest", 1], ["Power grasp", 0.9]], signal, still_fits: true } },
      played(game("carry", skill), 150 + 10 * (day % 4)),
      played(game(GAMES[1 + (day % 3)], skill), 120 + 25 * (day % 5)),
      ...(day % 3 === 0 ? [played(targetTest(skill), 260 - 90 * skill)] : []),
    ];
    contents.forEach((content, index) => {
      const entry = { format: "myosyn-entry", version: 1, id: `${day}-${index}`, time: moment(dayCount - day, 5 * index), content };
      records[`${id}/entry/${entry.id}`] = JSON.stringify(entry);
    });
  }
  return records;
}

/** Writes texts under their keys, and gives every record: a text as it is, a file by its SHA-256. */
export const storedRecords = (page, added = {}) =>
  page.evaluate(async (added) => {
    const answer = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
    const opening = indexedDB.open("myosyn");
    opening.onupgradeneeded = () => opening.result.createObjectStore("records");
    const database = await answer(opening);
    const store = database.transaction("records", "readwrite").objectStore("records");
    for (const [key, text] of Object.entries(added)) store.put(text, key);
    const ended = new Promise((oncomplete, onabort) => Object.assign(store.transaction, { oncomplete, onabort }));
    const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll()), ended]);
    database.close();
    const digest = async (file) => ({ sha256: String(new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()))) });
    return Object.fromEntries(await Promise.all(values.map(async (value, index) => [keys[index], value instanceof Blob ? await digest(value) : value])));
  }, added);

/** Puts one profile's records, by default two weeks', into the browser, and reloads the page with it in use. */
export async function putHistory(page, records = history()) {
  const { id, name } = JSON.parse(Object.entries(records).find(([key]) => key.endsWith("/profile"))[1]);
  await storedRecords(page, records);
  const last = JSON.stringify({ format: "myosyn-last-profile", version: 1, id });
  await page.evaluate((text) => localStorage.setItem("myosyn-last-profile", text), last);
  await page.reload();
  await expect(page.locator(".who")).toHaveText(name);
}
