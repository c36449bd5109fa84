// Sets up xterm.js: its font, size and colours, and which keys are the browser's.
"use strict";

const fontSizes = { usual: 16, least: 7 };
const leastCells = { columns: 80, rows: 24 };

// The terminal's own colours, for the default theme. They follow the system's choice of light or dark.
const palettes = {
  light: {
    background: "#ffffff", foreground: "#1f2328", selectionBackground: "#1d5fc244",
    red: "#bd1f2d", green: "#1b7030", yellow: "#8f5400", blue: "#1d5fc2", magenta: "#8a3bb5", cyan: "#0b6b7a",
  },
  dark: {
    background: "#16181d", foreground: "#dde1ea", selectionBackground: "#7fb0ff55",
    red: "#ff8585", green: "#8bd68f", yellow: "#f2c572", blue: "#7fb0ff", magenta: "#d9a6ff", cyan: "#6fcfdc",
  },
};

async function openTerminal() {
  // xterm.js measures its cells once, so the font has to be there first. Without it, the system's will do.
  await document.fonts.load('16px "Explorer Mono"').catch(() => {});
  const terminal = new Terminal({
    fontFamily: '"Explorer Mono", monospace', fontSize: fontSizes.usual, scrollback: 0,
    drawBoldTextInBrightColors: false, macOptionClickForcesSelection: true,
  });
  const isDark = matchMedia("(prefers-color-scheme: dark)");
  const paint = () => { terminal.options.theme = isDark.matches ? palettes.dark : palettes.light; };
  isDark.addEventListener("change", paint);
  paint();

  const fitter = new FitAddon.FitAddon();
  const element = document.getElementById("terminal");
  terminal.loadAddon(fitter);
  terminal.open(element);
  fit(terminal, fitter);
  new ResizeObserver(() => fit(terminal, fitter)).observe(element);

  terminal.attachCustomKeyEventHandler(event => isForTerminal(terminal, event));
  terminal.parser.registerOscHandler(52, copy);
  addEventListener("click", () => terminal.focus());
  return terminal;
}

// fit fills the window, with a smaller font where the usual one would leave too few cells.
function fit(terminal, fitter) {
  for (let size = fontSizes.usual; size >= fontSizes.least; size--) {
    terminal.options.fontSize = size;
    const cells = fitter.proposeDimensions();
    if (!cells || cells.cols >= leastCells.columns && cells.rows >= leastCells.rows) break;
  }
  fitter.fit();
}

// isForTerminal leaves the browser its keys for reloading, zooming, pasting, copying and changing tabs.
function isForTerminal(terminal, event) {
  const key = event.key.toLowerCase();
  if (/^f([2-9]|1\d)$/.test(key)) return false;
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey; // Windows reports AltGr as ctrl and alt
  if (!isShortcut) return true;

  // ctrl+w would close the tab, so ctrl+backspace deletes a word; and a Mac saves and opens with its command key.
  const standIn = event.metaKey ? { s: "\x13", o: "\x0f" }[key] : { backspace: "\x17" }[key];
  if (standIn) {
    event.preventDefault();
    if (event.type === "keydown") terminal.input(standIn);
    return false;
  }
  const isCopying = key === "c" && terminal.hasSelection();
  const isBrowsers = /^([-+=\dlv]|tab|pageup|pagedown)$/.test(key) || event.shiftKey && key.length === 1;
  return !isCopying && !isBrowsers;
}

// copy serves OSC 52, whose data are a clipboard's name and base64. The clipboard is never read.
function copy(data) {
  const bytes = Uint8Array.from(atob(data.slice(data.indexOf(";") + 1)), byte => byte.charCodeAt(0));
  const text = new TextDecoder().decode(bytes);
  if (navigator.clipboard) {
    navigator.clipboard.writeText(text).catch(() => copyByCommand(text));
  } else {
    copyByCommand(text);
  }
  return true;
}

// A page from plain http has only this older way.
function copyByCommand(text) {
  const fill = event => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("copy", fill, true);
  document.execCommand("copy");
  removeEventListener("copy", fill, true);
}
