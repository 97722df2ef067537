// A browser without the device APIs, as Safari is.

import { addWorkerScript } from "./link.js";

function removeApis() {
  for (const name of ["serial", "usb", "bluetooth"]) delete Object.getPrototypeOf(navigator)[name];
}

/**
 * Call before the page loads.
 * @param {import("@playwright/test").Page} page
 */
export async function removeDeviceApis(page) {
  await page.addInitScript(removeApis);
  await addWorkerScript(page, `(${removeApis})()`);
}
