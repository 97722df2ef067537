// The built site, served under a sub-path, and the browser that opens it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const COMMAND = process.env.MYOSYN_COMMAND ?? path.join(ROOT, "target/release/myosyn");
export const DATA = path.resolve(ROOT, process.env.MYOSYN_DATA ?? "../shared/data");

/** @type {import("@playwright/test").LaunchOptions} */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.CHROMIUM,
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
};

/**
 * @param {string[]} [extra] More arguments for `myosyn serve`.
 * @param {string} site The built site.
 */
export const serve = (extra = [], site = path.join(ROOT, "dist")) => serveWith(COMMAND, ["--site", site, "--base", "/some/sub-path", ...extra]);

/**
 * @param {string} command
 * @param {string[]} options
 * @param {string} [cwd]
 * @returns {Promise<{address: string, stop: () => void}>}
 */
export async function serveWith(command, options, cwd) {
  const server = spawn(command, ["serve", "--port", "0", ...options], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const address = /http\S+/.exec(String(line))?.[0];
  if (!address) throw new Error("the site could not be served; run `./run build`");
  return { address, stop: () => server.kill() };
}

/**
 * Opens the site in a fresh browser for the length of `use`.
 * @template T
 * @param {string} suffix The query and fragment.
 * @param {(page: import("@playwright/test").Page) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withPage(suffix, use) {
  const { address, stop } = await serve();
  let browser;
  try {
    browser = await chromium.launch(LAUNCH_OPTIONS);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(0);
    await page.goto(address + suffix);
    await page.getByRole("navigation").waitFor();
    return await use(page);
  } finally {
    await browser?.close();
    stop();
  }
}
