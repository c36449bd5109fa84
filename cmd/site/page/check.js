// Says why the explorer cannot run here, if it cannot. This file is in old JavaScript, so that any browser reads it.

function showStatus(text) {
  document.getElementById("status").textContent = text;
  document.getElementById("progress").hidden = true;
  document.getElementById("cover").hidden = false;
}

var canRun = false;
if (location.protocol === "file:") {
  showStatus("A browser does not run this page from a file. Copy its folder to a web space, or try it out: run\n\n" +
    "python3 -m http.server --bind 127.0.0.1\n\nin the folder, and open http://127.0.0.1:8000");
} else if (!window.WebAssembly || !window.DecompressionStream || !window.ResizeObserver) {
  showStatus("This browser is too old for the explorer, or has WebAssembly turned off.\n" +
    "Use a present version of Firefox, Chrome, Edge or Safari.");
} else {
  canRun = true;
  showStatus("Loading the explorer…");
  document.getElementById("progress").hidden = false;
}
