// Starts the workers' WebAssembly module. The page hands it over, from the download that held its own,
// so a worker can never be of another version than the page.

/** @param {MessageEvent<{glue: string, module: WebAssembly.Module, role: string, lock: string}>} event */
async function start({ data: { glue, module, role, lock }, ports: [port] }) {
  // Browsers report no worker that is killed, but they do release its locks.
  void navigator.locks?.request(lock, () => {
    self.postMessage("locked");
    return new Promise(() => {});
  });
  const app = await import(glue);
  await app.default({ module_or_path: module });
  app.serve(role, port);
}

/** Fetches the module that reads workbooks, and offers it to the app's own. */
async function loadWorkbookReader() {
  const reader = await import(new URL("workbook.js", import.meta.url).href);
  await reader.default();
  Object.assign(self, { readWorkbook: reader.table });
}

Object.assign(self, { loadWorkbookReader });
self.onmessage = (event) => start(event).catch((error) => self.reportError(error));
self.onunhandledrejection = (event) => self.reportError(event.reason);
