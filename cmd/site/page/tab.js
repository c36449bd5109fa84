// What the explorer gets from the browser. Its other side is tui/internal/page/tab_js.go.
"use strict";

// One byte more than the explorer reads, so that it says itself when a file is too large.
const mostBytesRead = (16 << 20) + 1;

class Tab {
  constructor(terminal, store) {
    this.terminal = terminal;
    this.store = store;
    this.site = location.origin + location.pathname;
    this.events = [];
    this.waiting = null;
    this.hasStopped = false;

    const resized = () => this.report({ kind: "resized", columns: terminal.cols, rows: terminal.rows });
    resized();
    terminal.onResize(resized);
    terminal.onData(text => this.report({ kind: "typed", text }));
    addEventListener("hashchange", () => this.report({ kind: "linked", fragment: location.hash }));
    this.acceptFiles();

    const firstFrame = terminal.onRender(() => {
      if (terminal.buffer.active.getLine(0).translateToString().trim() === "" || this.hasStopped) return;
      firstFrame.dispose();
      document.getElementById("cover").hidden = true;
      terminal.focus();
      performance.mark("first frame");
    });
  }

  report(event) {
    const waiting = this.waiting;
    this.waiting = null;
    if (waiting) waiting(event);
    else this.events.push(event);
  }

  async nextEvent() {
    return this.events.shift() ?? new Promise(resolve => { this.waiting = resolve; });
  }

  acceptFiles() {
    const picker = document.getElementById("picker");
    picker.addEventListener("change", async () => {
      await this.receive([...picker.files]);
      picker.value = ""; // so that the same file can be picked again
    });
    addEventListener("dragover", event => {
      event.preventDefault();
      document.body.classList.add("dragging");
    });
    addEventListener("dragleave", () => document.body.classList.remove("dragging"));
    addEventListener("drop", event => {
      event.preventDefault();
      document.body.classList.remove("dragging");
      this.receive([...event.dataTransfer.files]);
    });
  }

  async receive(chosen) {
    // A folder cannot be read, and comes as an empty file, which the explorer refuses by its name.
    const files = await Promise.all(chosen.map(async file => ({
      name: file.name, data: new Uint8Array(await file.slice(0, mostBytesRead).arrayBuffer().catch(() => [])),
    })));
    if (files.length > 0) this.report({ kind: "arrived", files });
    this.terminal.focus();
  }

  pickFile() {
    document.getElementById("picker").click();
  }

  write(bytes) {
    this.terminal.write(bytes);
  }

  download(name, bytes) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  // A teacher's change shows at the next load, whatever the web space says about caching.
  async fetch(path) {
    try {
      const address = path.split("/").map(encodeURIComponent).join("/");
      const response = await fetch(address, { cache: "no-cache", signal: AbortSignal.timeout?.(20000) });
      if (response.status === 404) return { isMissing: true };
      if (!response.ok) return { failure: `the web space answered ${response.status}` };
      return { data: new Uint8Array(await response.arrayBuffer()) };
    } catch (error) {
      return { failure: error.message };
    }
  }

  fragment() {
    return location.hash;
  }

  dropFragment() {
    history.replaceState(null, "", location.pathname + location.search);
  }

  setBackground(colour) {
    document.body.style.background = colour;
  }

  stop(reason) {
    if (this.hasStopped) return;
    this.hasStopped = true;
    this.store.forgetPlace();
    this.dropFragment();
    this.terminal.blur();
    showStatus(`${reason}\nReload the page: the start screen offers the work that was stored.`);
  }
}
