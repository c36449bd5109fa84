// Starts on the program at once, without waiting for the other scripts.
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

const compiling = canRun ? compileProgram() : null;
