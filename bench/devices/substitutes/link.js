// Joins a substituted browser object to its emulator, which lives in this process.

/**
 * The browser's end.
 * @typedef {object} Link
 * @property {(method: string, ...values: unknown[]) => Promise<any>} call
 * @property {(listener: (event: any) => void) => void} listen
 */

/**
 * Runs in the page, and relays for its workers.
 * @param {string} name
 * @returns {Link}
 */
function pageEnd(name) {
  /** @type {Link["call"]} */
  const call = /** @type {any} */ (window)[name];
  const workers = new BroadcastChannel(name);
  workers.onmessage = async ({ data }) => workers.postMessage({ id: data.id, result: await call(data.method, ...data.values) });
  const listen = async (/** @type {(event: unknown) => void} */ listener) => {
    for (;;) {
      for (const event of await call("nextEvents")) {
        listener(event);
        workers.postMessage({ event });
      }
    }
  };
  return { call, listen };
}

/**
 * Runs in a worker.
 * @param {string} name
 * @returns {Link}
 */
function workerEnd(name) {
  const page = new BroadcastChannel(name);
  const waiting = new Map();
  page.addEventListener("message", ({ data }) => {
    if ("result" in data && waiting.has(data.id)) {
      waiting.get(data.id)(data.result);
      waiting.delete(data.id);
    }
  });
  return {
    call(method, ...values) {
      const id = Math.random();
      page.postMessage({ id, method, values });
      return new Promise((resolve) => waiting.set(id, resolve));
    },
    listen: (listener) => page.addEventListener("message", ({ data }) => data.event && listener(data.event)),
  };
}

/**
 * Runs a script in the live worker before the worker's own.
 * @param {import("@playwright/test").Page} page
 * @param {string} script
 */
export async function addWorkerScript(page, script) {
  await page.route("**/worker.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `if (self.name === "live") ${script};\n${await response.text()}` });
  });
}

/**
 * Runs `install` in each document that the page loads from now on.
 * @template Settings
 * @param {import("@playwright/test").Page} page
 * @param {(link: Link, settings: Settings) => void} install Sent as text, so it can use nothing around it.
 * @param {{settings: Settings, methods: Record<string, (...values: any[]) => unknown>, inWorker: boolean}} options
 * @returns {Promise<(event: object) => void>} Sends an event to the listeners, in order.
 */
export async function link(page, install, { settings, methods, inWorker }) {
  const name = `rig_${install.name}`;
  /** @type {object[]} */
  const events = [];
  /** @type {(() => void) | undefined} */
  let wake;
  const nextEvents = async () => {
    if (events.length === 0) await new Promise((resolve) => (wake = () => resolve(null)));
    return events.splice(0);
  };
  /** @type {typeof methods} */
  const served = { ...methods, nextEvents };
  await page.exposeFunction(name, (/** @type {string} */ method, /** @type {unknown[]} */ ...values) => served[method](...values));

  const script = (/** @type {typeof pageEnd} */ end) => `(${install})((${end})("${name}"), ${JSON.stringify(settings)})`;
  await page.addInitScript(`if (window === top && isSecureContext) ${script(pageEnd)}`);
  if (inWorker) await addWorkerScript(page, script(workerEnd));
  return (event) => {
    events.push(event);
    wake?.();
  };
}
