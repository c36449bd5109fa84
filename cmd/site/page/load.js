// Starts the explorer.
"use strict";

async function start() {
  const go = new Go();
  const store = new Store();
  go.env.GOGC = "400"; // as the explorer sets it, but in time for its start
  const [program, terminal] = await Promise.all([compiling, openTerminal(), store.askWhoHolds()]);
  const instance = await WebAssembly.instantiate(program, go.importObject);
  const tab = window.gentzen = new Tab(terminal, store);
  await go.run(instance);
  tab.stop("The explorer has stopped; the browser may have run out of memory.");
}

if (canRun) {
  start().catch(error => {
    showStatus(`The explorer could not be loaded: ${error.message}.\nReload the page to try again.`);
  });
}
