// The browser's storage, as tui/internal/page/store.go describes it.
"use strict";

// attempt returns the fallback where the browser forbids the use of its storage.
function attempt(use, fallback) {
  try {
    return use() ?? fallback;
  } catch {
    return fallback;
  }
}

class Store {
  constructor() {
    // Two sites on one host do not see each other's work.
    this.prefix = `gentzen ${new URL(".", location).pathname} `;
    // refused has what the browser would not store.
    this.refused = new Map();
    this.held = { key: "", value: null, release() {} };
    this.everHeld = new Set();
    this.heldElsewhere = new Set();
    this.beforeReload = { held: this.readNote("held"), note: this.readNote("note") };
    this.isBlocked = attempt(() => localStorage.length, null) === null;
    this.warn();

    addEventListener("focus", () => this.askWhoHolds());
    addEventListener("storage", () => this.defendHeld());
    addEventListener("pageshow", () => this.defendHeld());
    addEventListener("beforeunload", event => {
      if (this.wouldLoseWork()) event.preventDefault();
    });
  }

  get(key) {
    return this.refused.get(key) ?? attempt(() => localStorage.getItem(this.prefix + key), null);
  }

  set(key, value) {
    if (key === this.held.key) this.held.value = value;
    this.refused.set(key, value);
    this.flush();
  }

  remove(key) {
    if (key === this.held.key) this.held.value = null;
    this.refused.delete(key);
    attempt(() => localStorage.removeItem(this.prefix + key));
    this.flush();
  }

  keys() {
    const stored = attempt(() => Object.keys(localStorage), []).filter(key => key.startsWith(this.prefix));
    return [...new Set([...stored.map(key => key.slice(this.prefix.length)), ...this.refused.keys()])];
  }

  // flush offers the browser all that it has refused, as there may be room by now.
  flush() {
    for (const [key, value] of this.refused) {
      attempt(() => {
        localStorage.setItem(this.prefix + key, value);
        this.refused.delete(key);
      });
    }
    this.warn();
  }

  wouldLoseWork() {
    return [...this.refused.keys()].some(key => key.startsWith("unsaved/") || key.startsWith("file/"));
  }

  warn() {
    const warning = document.getElementById("warning");
    const cause = this.isBlocked ? "storage is blocked for this site" : "its storage for this site is full";
    const text = `This browser will not store your work: ${cause}. ` +
      "Before you close or reload the tab, download it: w in a proof, h on a sheet.";
    if (warning.textContent !== text) warning.textContent = text;
    warning.hidden = !this.isBlocked && !this.wouldLoseWork();
  }

  // A lock ends with its tab, however that ends. Only a page from https or from this computer has locks.
  hold(key) {
    this.held.release();
    const released = new Promise(release => { this.held = { key, value: null, release }; });
    navigator.locks?.request(this.prefix + key, () => released).catch(() => {});
    this.everHeld.add(key);
    this.putNote("held", key);
  }

  async askWhoHolds() {
    const locks = await navigator.locks?.query().catch(() => null);
    this.heldElsewhere = new Set(locks?.held.map(lock => lock.name));
  }

  isHeldElsewhere(key) {
    return this.heldElsewhere.has(this.prefix + key) && !this.everHeld.has(key);
  }

  // A tab that took this one for closed may have recovered or discarded its work.
  defendHeld() {
    const { key, value } = this.held;
    if (value !== null && this.get(key) === null) this.set(key, value);
  }

  note(text) {
    this.putNote("note", text);
  }

  putNote(name, text) {
    attempt(() => sessionStorage.setItem(this.prefix + name, text));
  }

  readNote(name) {
    return attempt(() => sessionStorage.getItem(this.prefix + name), "");
  }

  // forgetPlace keeps a reload from running into the same bug again. The work stays on the start screen.
  forgetPlace() {
    this.putNote("held", "");
    this.putNote("note", "");
  }
}
