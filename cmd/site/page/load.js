// Fetches the explorer and starts it.
"use strict";

// The program is unpacked here, so a web space need not compress it or know its type.
async function fetchProgram() {
  const progress = document.getElementById("progress");
  const response = await fetch(progress.dataset.program);
  if (!response.ok) {
    throw new Error(`the web space answered ${response.status} for app/gentzen.wasm.gz`);
  }
  const counted = response.body.pipeThrough(new TransformStream({
    transform(chunk, next) {
      progress.value += chunk.length;
      next.enqueue(chunk);
    },
  }));
  // Some servers call a .gz file compressed, and the browser has then unpacked it already.
  const [probe, whole] = counted.tee();
  const reader = probe.getReader();
  const isPacked = (await reader.read()).value?.[0] === 0x1f;
  reader.cancel();
  const program = isPacked ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
  return new Response(program, { headers: { "Content-Type": "application/wasm" } });
}

async function start() {
  const go = new Go();
  const store = new Store();
  const [program, terminal] = await Promise.all([
    WebAssembly.instantiateStreaming(fetchProgram(), go.importObject), openTerminal(), store.askWhoHolds(),
  ]);
  const tab = window.gentzen = new Tab(terminal, store);
  await go.run(program.instance);
  tab.stop("The explorer has stopped; the browser may have run out of memory.");
}

if (canRun) {
  start().catch(error => {
    showStatus(`The explorer could not be loaded: ${error.message}.\nReload the page to try again.`);
  });
}
