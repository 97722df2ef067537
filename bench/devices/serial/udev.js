// What the browser learns of a port from udev, which umockdev stands in for.

import { readdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { sendDatagram } from "./system.js";

/**
 * @typedef {object} Identity
 * @property {string} name Also the serial number, and the name of the device's node.
 * @property {number} vendorId
 * @property {number} productId
 */

let eventCount = 0;

/** @param {Identity} identity */
const devicePath = ({ name }) => `/devices/mock/tty/${name}`;

/**
 * @param {Identity} identity
 * @param {string} folder Holds the port's node, which Chromium cannot open under umockdev's `/dev`.
 */
function properties({ name, vendorId, productId }, folder) {
  const hex = (/** @type {number} */ id) => id.toString(16).padStart(4, "0");
  return [
    "SUBSYSTEM=tty",
    `DEVNAME=${path.join(folder, name)}`,
    // Chromium lists only the numbers of a loaded serial driver, and these are the first UART's.
    "MAJOR=4",
    "MINOR=64",
    `ID_VENDOR_ID=${hex(vendorId)}`,
    `ID_MODEL_ID=${hex(productId)}`,
    `ID_MODEL_ENC=${name}`,
    `ID_SERIAL_SHORT=${name}`,
  ];
}

/**
 * A port's record in a file for `umockdev-run`.
 * @param {Identity} identity
 * @param {string} folder
 */
export function describe(identity, folder) {
  return [`P: ${devicePath(identity)}`, ...properties(identity, folder).map((line) => `E: ${line}`), "", ""].join("\n");
}

/**
 * Adds or removes a port, both for a browser that is listening and for one that has yet to look.
 * @param {"add" | "remove"} action
 * @param {Identity} identity
 * @param {string} folder Also umockdev's temporary folder.
 */
export function announce(action, identity, folder) {
  const testbedName = readdirSync(folder).find((name) => name.startsWith("umockdev."));
  if (!testbedName) return;
  const testbed = path.join(folder, testbedName);
  const listing = path.join(testbed, "sys/class/tty", identity.name);
  rmSync(listing, { force: true });
  if (action === "add") symlinkSync(`../..${devicePath(identity)}`, listing);

  // libudev accepts the kernel's plain form, and umockdev turns its netlink socket into this one.
  const header = [`${action}@${devicePath(identity)}`, `ACTION=${action}`, `DEVPATH=${devicePath(identity)}`];
  const fields = [...header, `SEQNUM=${++eventCount}`, ...properties(identity, folder)];
  for (const socket of readdirSync(testbed).filter((name) => /^event\d+$/.test(name))) {
    sendDatagram(path.join(testbed, socket), Buffer.from(`${fields.join("\0")}\0`));
  }
}
