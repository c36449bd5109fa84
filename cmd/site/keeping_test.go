package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func twoTabs(t *testing.T, p profile, space webSpace) {
	first := p.open(space.address+linkTo("|- one & one"), "Proof")
	first.press(kb.Enter, "∧R")
	first.awaitStored("one")
	second := p.open(space.address, startScreen)
	second.seeNo("Unsaved work") // the first tab is still at it
	second.press("|- two & two"+kb.Enter+kb.Enter, "∧R")
	second.awaitStored("andR")

	// A page from plain http has no locks, and so can take the work of an open tab for left behind.
	second.run(`for (const [key, value] of Object.entries(localStorage)) {
		if (value.includes("one")) localStorage.removeItem(key)
	}`)
	second.awaitStored("one")
	second.reload("two ∧ two", "∧R")
	first.close()
	second.close()
	third := p.open(space.address, "Unsaved work")
	third.see("one & one", "two & two")
	third.press(kb.ArrowDown+kb.Enter+"r", "∧R")
}

func storageRefuses(t *testing.T, p profile, space webSpace) {
	const warning = "will not store your work"
	full := p.open(space.address+linkTo("p |- p & p"), "Proof")
	full.run(`for (let size = 1 << 22, i = 0; size > 0; i++) {
		try { localStorage.setItem("filler" + i, "x".repeat(size)) } catch { size >>= 1 }
	}`)
	full.press(kb.Enter, warning, "full")
	full.picture("full")
	full.run("localStorage.clear()")
	full.press(kb.Enter)
	full.seeNo(warning)
	full.awaitStored("andR")

	blocked := p.newTab()
	blocked.before(`for (const name of ["localStorage", "sessionStorage"]) {
		Object.defineProperty(window, name, { get() { throw new DOMException("blocked", "SecurityError") } })
	}`)
	blocked.do(chromedp.Navigate(space.address + linkTo("q |- q")))
	blocked.see(warning, "blocked", "q ⊢ q")
	blocked.press(kb.Enter+"w"+kb.Enter, "Saved")
	p.downloaded("proof.proof")
}

func teachersCourse(t *testing.T, p profile, space webSpace) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS(space.folder)))
	lesson, err := os.ReadFile("../../tui/library/lessons/05-drinker.proof")
	must(t, err)
	for name, text := range map[string]string{
		"course.toml": "version = 1\ntitle = \"Logic I\"\ncalculus = \"ours.toml\"\n" +
			`files = ["week 1.sheet", "pub.proof", "lost.sheet"]`,
		"ours.toml":    "base = \"g3\"\n",
		"week 1.sheet": "gentzen sheet 2\ntitle: Week one\nexercise same: p |- p\nexercise both: p |- p & p\n",
		"pub.proof":    string(lesson),
	} {
		must(t, writeFile(filepath.Join(folder, "course", name), []byte(text)))
	}
	address := serve(t, folder, asPlainText).address
	b := p.open(address, "Logic I")
	b.see("Week one", "The drinker", "calculus: ours", "cannot read lost.sheet")
	b.picture("course")
	b.press("2"+kb.Enter, "In every pub")
	b.follow("#open=week%201.sheet", "0 of 2 done", "saved in this browser")
	b.press(kb.Enter+"1"+kb.Enter, "id")
	b.picture("exercise")
	b.press("1", "proved")
	b.press(kb.Enter, "p ⊢ p ∧ p")
	b.press("2"+kb.Enter, "∧R")
	b.press("3", "goal 1 of 2")
	b.awaitStored("andR")
	b.reload("∧R")
	b.press("N", "1 of 2 done")
	b.reload("1 of 2 done")
	b.press("h", "Hand in")
	b.press(kb.Enter+kb.Enter, "Wrote Downloads/week 1.zip")
	handIn := p.downloaded("week 1.zip")
	if downloads, _ := os.ReadDir(p.downloads); len(downloads) != 1 {
		t.Errorf("expected only the hand-in among the downloads, got %v", downloads)
	}
	marks := gentzen(t, "grade", filepath.Join(folder, "course", "week 1.sheet"), handIn)
	if !strings.Contains(marks, "1 of 2") {
		t.Errorf("the hand-in is marked as\n%s", marks)
	}
}
