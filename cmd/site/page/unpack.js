// A worker that fetches and compiles the program, while the page sets up its terminal.
"use strict";

// The program is unpacked here, so a web space need not compress it or know its type.
async function fetchProgram(address) {
  const response = await fetch(address);
  if (!response.ok) {
    throw new Error(`the web space answered ${response.status} for app/gentzen.wasm.gz`);
  }
  const counted = response.body.pipeThrough(new TransformStream({
    transform(chunk, next) {
      postMessage({ bytes: chunk.length });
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

WebAssembly.compileStreaming(fetchProgram("gentzen.wasm.gz" + location.search))
  .then(program => postMessage({ program }))
  .catch(error => postMessage({ failure: error.message }));
