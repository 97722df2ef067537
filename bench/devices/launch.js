// A Chromium that sees emulated serial ports and no others, and has granted them to one origin.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../site.js";
import { FOREGROUND_FLAGS } from "./hide.js";
import { Port } from "./serial/port.js";
import { describe } from "./serial/udev.js";

// Playwright talks on descriptors 3 and 4, which umockdev-run closes; they cross it as 0 and 1.
// A fork can inherit a lock that umockdev holds and then hang, so the network service, which would
// be forked at the busiest moment, stays in the browser's process.
const START_SCRIPT = `#!/bin/sh
for argument; do
  shift
  case $argument in --enable-features=*) argument=$argument,NetworkServiceInProcess2 ;; esac
  set -- "$@" "$argument"
done
exec umockdev-run --device "$TMPDIR/devices" -- sh -c 'exec "$0" "$@" 3<&0 4>&1 </dev/null >&2' "$CHROMIUM" "$@" <&3 >&4
`;

/**
 * @param {string} origin
 * @param {Port[]} ports
 */
function preferences(origin, ports) {
  const granted = ports.map(({ identity: { name, vendorId, productId } }) => ({
    name,
    vendor_id: vendorId,
    product_id: productId,
    serial_number: name,
  }));
  const serial_chooser_data = { [`${origin},*`]: { setting: { "chosen-objects": granted } } };
  return { profile: { content_settings: { exceptions: { serial_chooser_data } } } };
}

/**
 * Starts the browser with each emulator plugged into a port of its own. The page is still blank.
 * @template {string} Name
 * @param {string} address Of the site.
 * @param {Record<Name, import("./emulators/emulator.js").Emulator>} emulators
 * @param {Parameters<typeof chromium.launchPersistentContext>[1]} options
 */
export async function launchWithPorts(address, emulators, options = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "myosyn-ports-"));
  const names = /** @type {Name[]} */ (Object.keys(emulators));
  const ports = names.map((name, index) => new Port(`ttyUSB${index}`, emulators[name], folder));
  /** @type {import("@playwright/test").BrowserContext | undefined} */
  let context;
  const close = async () => {
    try {
      await context?.close();
    } finally {
      for (const port of ports) port.unplug();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  };

  try {
    const [profile, devices, starter] = ["profile", "devices", "start"].map((name) => path.join(folder, name));
    mkdirSync(path.join(profile, "Default"), { recursive: true });
    writeFileSync(path.join(profile, "Default/Preferences"), JSON.stringify(preferences(new URL(address).origin, ports)));
    writeFileSync(devices, ports.map(({ identity }) => describe(identity, folder)).join(""));
    writeFileSync(starter, START_SCRIPT, { mode: 0o700 });
    for (const port of ports) port.plug();

    context = await chromium.launchPersistentContext(profile, {
      ...LAUNCH_OPTIONS,
      viewport: { width: 1280, height: 800 },
      ...options,
      executablePath: starter,
      env: { ...process.env, TMPDIR: folder, CHROMIUM: LAUNCH_OPTIONS.executablePath ?? chromium.executablePath() },
      ignoreDefaultArgs: FOREGROUND_FLAGS,
    });
    const portsByName = Object.fromEntries(names.map((name, index) => [name, ports[index]]));
    return { context, page: context.pages()[0], ports: /** @type {Record<Name, Port>} */ (portsByName), close };
  } catch (error) {
    await close();
    throw error;
  }
}
