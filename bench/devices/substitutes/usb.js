// An emulator behind a substituted `navigator.usb`, in the page and in its live worker.

import { link } from "./link.js";
import { installUsb } from "./usb-objects.js";

/** @typedef {import("../emulators/open-device.js").OpenDevice} OpenDevice */

/**
 * Call before the page loads. The device begins plugged in, and is granted by `requestDevice`.
 * Like TinyUSB's, it sends nothing until the host has set the line state.
 * @param {import("@playwright/test").Page} page
 * @param {OpenDevice} emulator
 */
export async function substituteUsb(page, emulator) {
  /** @type {import("./usb-objects.js").UsbState} */
  const state = { plugging: null, isGranted: false, isConfigured: false };
  let plugCount = 0;
  let hostListens = false;

  const methods = {
    state: () => state,
    grant(/** @type {boolean} */ isGranted) {
      state.isGranted = isGranted;
      emit({ state: { ...state } });
      return state;
    },
    configure: () => (state.isConfigured = true),
    setLineState: (/** @type {number} */ value) => (hostListens = value !== 0),
    write(/** @type {number} */ plugging, /** @type {number[]} */ bytes) {
      if (plugging === state.plugging) emulator.receive(Buffer.from(bytes), performance.now());
      return plugging === state.plugging;
    },
  };
  const settings = { ...emulator.usbIds, productName: emulator.name };
  const emit = await link(page, installUsb, { settings, methods, inWorker: true });

  function unplug() {
    if (state.plugging === null) return;
    emulator.detach();
    [state.plugging, state.isConfigured, hostListens] = [null, false, false];
    emit({ type: "disconnect", state: { ...state } });
  }

  /** @param {OpenDevice} replacement By default the last one, with whatever state it kept. */
  function plug(replacement = emulator) {
    unplug();
    emulator = replacement;
    state.plugging = ++plugCount;
    emulator.attach((bytes) => {
      if (hostListens) emit({ bytes: [...bytes] });
      return performance.now();
    });
    emit({ type: "connect", state: { ...state } });
  }

  plug();
  page.on("close", unplug);
  return { plug, unplug };
}
