// Puts a page behind another tab, where Chromium treats it as it does for any user.

/** Playwright's default flags that spare a hidden page. `launchWithPorts` leaves them out. */
export const FOREGROUND_FLAGS = [
  "--disable-background-timer-throttling",
  "--disable-backgrounding-occluded-windows",
  "--disable-renderer-backgrounding",
];

/**
 * Focus emulation keeps a page visible. Only the DevTools session that began it can end it, and
 * Playwright has no public way to that session.
 * @param {any} page
 * @param {boolean} enabled
 */
function emulateFocus(page, enabled) {
  const session = page._connection.toImpl(page).delegate._mainFrameSession._client;
  return session.send("Emulation.setFocusEmulationEnabled", { enabled });
}

/**
 * Clicks wait for animation frames, so they hang until the page is shown again.
 * @param {import("@playwright/test").Page} page From `launchWithPorts`.
 * @returns {Promise<() => Promise<void>>} Shows the page again.
 */
export async function hide(page) {
  await emulateFocus(page, false);
  const cover = await page.context().newPage();
  await cover.bringToFront();
  await page.waitForFunction(() => document.hidden, null, { polling: 100, timeout: 30_000 });
  return async () => {
    await cover.close();
    await page.bringToFront();
    await emulateFocus(page, true);
  };
}
