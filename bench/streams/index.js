// `./run bench streams`: 256 channels at 2048 Hz from pylsl, through the command and the page, and back to pylsl.
// Under scripts/loopback-only.sh, `node bench/streams/index.js SECONDS` runs it for another time.

import { loadavg } from "node:os";
import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../site.js";
import { Laboratory } from "./laboratory.js";

const [seconds, channels] = [Number(process.argv[2] ?? 600), 256];
const laboratory = new Laboratory();
const browser = await chromium.launch(LAUNCH_OPTIONS);
try {
  const { address, said } = await laboratory.serve("--lsl-source Arm --lsl-grid GR08MM1305 --publish emg");
  if (!address) throw new Error(said);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(address);
  const peer = laboratory.peer("round_trip", { seconds, channels, unit: "microvolts", with_direct: true });
  const { received, lost, wrong, stamp_error_ms, delay_ms, packet_end_delay_ms, direct } = await peer.first();
  const figures = { seconds, channels, received, lost, wrong, stamp_error_ms, delay_ms, packet_end_delay_ms };
  console.log(JSON.stringify({ benchmark: "streams", ...figures, direct_delay_ms: direct.delay_ms, load_average: loadavg()[1] }));
  if (lost || wrong) process.exitCode = 1;
} finally {
  await browser.close();
  await laboratory.close();
}
