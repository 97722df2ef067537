// Starts the app's WebAssembly module, and speaks for it while it is on its way or has failed.

import { loadLanguage, t, wantedLanguage } from "./language.js";

const LONGEST_DETAILS = 6000;
const page = /** @type {Window & {disarmHand?: () => void, greetWorker?: Function, loadLanguage?: typeof loadLanguage}} */ (window);
const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const [app, first] = [part("#app"), /** @type {HTMLButtonElement} */ (part("#first-button"))];
const [dialog, details] = [/** @type {HTMLDialogElement} */ (part("#fault")), /** @type {HTMLTextAreaElement} */ (part("#fault textarea"))];

/**
 * @param {string} text
 * @param {boolean} isOfPage A worker is replaced, but the page's own module is not.
 */
function showFault(text, isOfPage) {
  page.disarmHand?.();
  if (!dialog.open) details.value = navigator.userAgent;
  details.value = `${details.value}\n\n${text}`.slice(0, LONGEST_DETAILS);
  if (isOfPage) [app.inert, part("#fault-go-on").hidden] = [true, true];
  if (!dialog.open) dialog.showModal();
}

const imported = (/** @type {string} */ address) => import(new URL(address, document.baseURI).href);

/**
 * The page's module and then the workers', which come as one download since they share much code.
 * Each is expanded and compiled while it arrives.
 * @param {string} address
 * @param {number} pageBytes The size of the first.
 */
function expanded(address, pageBytes) {
  const streams = [new TransformStream(), new TransformStream()];
  const [first, second] = streams.map(({ writable }) => writable.getWriter());
  const ignore = () => {};
  const pour = async () => {
    const [unpack, packed] = await Promise.all([imported("unpack.js").then(async (unpack) => (await unpack.default(), unpack)), fetch(address)]);
    const [unpacker, reader] = [new unpack.Unpacker(), /** @type {ReadableStream<Uint8Array>} */ (packed.body).getReader()];
    for (let [missing, done] = [pageBytes, false]; !done; ) {
      const read = await reader.read();
      if (read.value?.length === 0) continue;
      const bytes = unpacker.expand(read.value ?? new Uint8Array());
      if (!bytes) throw new Error(`${address} is damaged`);
      const own = Math.min(missing, bytes.length);
      if (own > 0) first.write(bytes.slice(0, own)).catch(ignore);
      if (own > 0 && own === missing) first.close().catch(ignore);
      if (own < bytes.length) second.write(bytes.slice(own)).catch(ignore);
      [missing, done] = [missing - own, read.done];
    }
    await second.close();
  };
  pour().catch((error) => [first, second].forEach((writer) => writer.abort(error).catch(ignore)));
  return streams.map(({ readable }) => new Response(readable, { headers: { "Content-Type": "application/wasm" } }));
}

addEventListener("error", ({ message, filename, error }) => {
  const isForeign = /^(ResizeObserver|Script error)/.test(message) || /^[a-z-]+-extension:/.test(filename);
  // Only the message of a worker's error reaches the page.
  if (!isForeign) showFault(`${message}\n${error?.stack ?? ""}`, Boolean(error));
});
addEventListener("unhandledrejection", ({ reason }) => reason instanceof WebAssembly.RuntimeError && showFault(`${reason.stack}`, true));
dialog.addEventListener("close", () => app.inert && dialog.showModal());
part("#fault-go-on").onclick = () => dialog.close();
part("#fault-reload").onclick = () => location.reload();
part("#fault-copy").onclick = async () => {
  details.select();
  await navigator.clipboard?.writeText(details.value);
  part("#fault-copied").textContent = navigator.clipboard ? t("Copied.") : "";
};

// Any other address leads to another screen.
part("#welcome").hidden = !["", "#", "#connect"].includes(location.hash);
first.onclick = () => {
  document.body.toggleAttribute("data-wants-demonstration", true);
  [first.textContent, first.disabled] = [t("Starting…"), true];
};

page.loadLanguage = loadLanguage;
const language = (document.documentElement.dataset.wantedLanguage = wantedLanguage());
// It comes while the module does. The app asks for it again, and goes on in English without it.
loadLanguage(language, false).catch(() => {});

try {
  const { script, module, pageBytes, workersScript } = part("script[data-module]").dataset;
  const [forPage, forWorkers] = expanded(String(module), Number(pageBytes));
  const compiled = WebAssembly.compileStreaming(forWorkers);
  const glue = new URL(String(workersScript), document.baseURI).href;
  /** @type {(worker: Worker, role: string, lock: string, port: MessagePort) => void} */
  page.greetWorker = (worker, role, lock, port) => void compiled.then((module) => worker.postMessage({ glue, module, role, lock }, [port]), () => {});
  const started = imported(String(script)).then((app) => app.default({ module_or_path: forPage }));
  // A page that runs without its workers could do nothing, and has to be loaded again.
  compiled.then(() => performance.mark("workers"), (error) => started.then(() => showFault(String(error), true), () => {}));
  await started;
} catch (error) {
  if (!dialog.open) {
    part("#loading").textContent = t("Myosyn could not be started. Check the connection and reload the page, or use a current Chrome, Edge, Firefox or Safari.");
    first.disabled = true;
  }
  console.error(error);
}

export {};
