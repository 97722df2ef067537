// Stands in for the chooser of serial ports, which cannot be driven. The ports stay real.

/** @typedef {import("@playwright/test").Page} Page */

function installChooser() {
  const { serial } = /** @type {any} */ (navigator);
  if (!serial) return;
  /** @type {unknown[]} */
  const newestFirst = [];
  serial.addEventListener("connect", (/** @type {Event} */ event) => newestFirst.unshift(event.target));
  // Events begin with the first listing.
  void serial.getPorts();

  /** @type {(name: string, reason: string) => Error} */
  const failure = (name, reason) => new DOMException(`Failed to execute 'requestPort' on 'Serial': ${reason}`, name);
  serial.requestPort = async (/** @type {{filters?: object[]}} */ { filters = [] } = {}) => {
    if (!navigator.userActivation.isActive) {
      throw failure("SecurityError", "Must be handling a user gesture to show a permission request.");
    }
    const choice = await /** @type {any} */ (window).rig_chosenPort();
    const fits = (/** @type {any} */ port) => (/** @type {object} */ filter) =>
      Object.entries(filter).every(([key, id]) => port.getInfo()[key] === id);
    const ports = /** @type {unknown[]} */ (await serial.getPorts()).filter(
      (port) => choice && fits(port)(choice) && (filters.length === 0 || filters.some(fits(port))),
    );
    if (ports.length === 0) throw failure("NotFoundError", "No port selected by the user.");
    const port = ports.length === 1 ? ports[0] : newestFirst.find((candidate) => ports.includes(candidate));
    if (!port) throw new Error("of ports that share their ids, plug the chosen one in after the page has loaded");
    return port;
  };
}

/**
 * Call before the page loads. A page knows a port only by its USB ids, so of several with the same
 * ids the chooser takes the one that was plugged in last.
 * @param {Page} page
 * @returns {Promise<(port: import("../serial/port.js").Port | null) => void>} Sets what the user
 *   will pick from now on; with `null`, as at first, they cancel.
 */
export async function substituteSerialChooser(page) {
  /** @type {{usbVendorId: number, usbProductId: number} | null} */
  let choice = null;
  await page.exposeFunction("rig_chosenPort", () => choice);
  await page.addInitScript(installChooser);
  return (port) => {
    choice = port && { usbVendorId: port.identity.vendorId, usbProductId: port.identity.productId };
  };
}
