// Fetches the explorer and starts it.
"use strict";

function compileProgram() {
  const progress = document.getElementById("progress");
  const worker = new Worker(progress.dataset.worker);
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("app/unpack.js did not run"));
    worker.onmessage = ({ data }) => {
      if (data.program) resolve(data.program);
      else if (data.failure) reject(new Error(data.failure));
      else progress.value += data.bytes;
    };
  });
}

async function start() {
  const go = new Go();
  const store = new Store();
  go.env.GOGC = "400"; // as the explorer sets it, but in time for its start
  const [program, terminal] = await Promise.all([compileProgram(), openTerminal(), store.askWhoHolds()]);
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
