package main

import (
	"context"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

const (
	startScreen = "Type a sequent"
	quantified  = "p(a), forall x. (p(x) -> q(x)) |- exists y. q(y)"
	// hopeless has no proof, and only infinite countermodels.
	hopeless = "forall x. exists y. r(x,y), forall x. forall y. forall z. (r(x,y) & r(y,z) -> r(x,z))" +
		" |- exists x. r(x,x)"
)

func linkTo(sequent string) string { return "#sequent=" + url.QueryEscape(sequent) + "&logic=lk" }

func TestInChromium(t *testing.T) {
	folder := newWebSpace(t).folder
	shared := newProfile(t)
	for name, test := range map[string]func(*testing.T, profile, webSpace){
		"a proof by keys is kept, downloaded and linked": proofByKeys,
		"typing during a hopeless search":                typingDuringSearch,
		"keys, paste, mouse, size, themes and copying":   terminalWorks,
		"links lose no work":                             linksLoseNoWork,
		"files from the computer":                        filesArrive,
		"two tabs, and a closed one":                     twoTabs,
		"storage that is full or blocked":                storageRefuses,
		"a teacher's course":                             teachersCourse,
		"where it cannot run":                            cannotRun,
	} {
		// Each has a port of its own, and so its own storage.
		t.Run(name, func(t *testing.T) { test(t, shared.lentTo(t), serve(t, folder, asPlainText)) })
	}
}

// gentzen runs the terminal program.
func gentzen(t *testing.T, args ...string) string {
	t.Helper()
	printed, err := exec.Command("go", append([]string{"run", "../gentzen"}, args...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("gentzen %s: %v\n%s", args[0], err, printed)
	}
	return string(printed)
}

func proofByKeys(t *testing.T, p profile, space webSpace) {
	b := p.open(space.address, startScreen)
	b.picture("start")
	b.press(quantified+kb.Enter, "∃y.q(y)", "Proof")
	b.press(kb.Enter+"a"+kb.Enter, "∃R")
	b.awaitStored("exR")
	b.reload("∃R")
	b.press("2"+kb.Enter, "use")
	b.picture("picker")
	b.press(kb.Enter, "∀L")
	b.press(kb.Enter, "✓ proved")
	b.picture("proved")
	b.press("w"+kb.Enter, "Saved proof.proof")
	saved := p.downloaded("proof.proof")
	if verdict := gentzen(t, "check", saved); !strings.Contains(verdict, ": valid in LK") {
		t.Errorf("gentzen check says %s", verdict)
	}
	b.reload("✓ proved", "proof.proof")

	text, err := os.ReadFile(saved)
	must(t, err)
	file, err := prooffile.Parse(context.Background(), string(text))
	must(t, err)
	link, err := source.Link(context.Background(), file, space.address)
	must(t, err)
	newProfile(t).open(link, "✓ proved").see("∃y.q(y)")
}

func typingDuringSearch(t *testing.T, p profile, space webSpace) {
	b := p.open(space.address+linkTo(hopeless), "Proof")
	b.press("A", "Searching")
	b.picture("searching")
	b.press(":them", "them", "theme")
	b.press(kb.Escape, "Searching")
	b.press(kb.Escape)
	b.seeNo("Searching")
	b.press("A", "Searching", "limit of")
}

func terminalWorks(t *testing.T, p profile, space webSpace) {
	b := p.newTab()
	b.before(`Object.defineProperty(navigator, "platform", { value: "Win32" })`)
	b.do(chromedp.Navigate(space.address))
	b.see(startScreen)
	if size := evaluate[[2]int](b, "[gentzen.terminal.cols, gentzen.terminal.rows]"); size != [2]int{80, 24} {
		t.Errorf("the terminal has %v cells", size)
	}
	b.press(kb.Escape + "p & q ")
	// AltGr and < on a German keyboard, as Windows reports it.
	_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{
		Type: "keyDown", Key: "|", Text: "|", WindowsVirtualKeyCode: 226, Modifiers: 3,
	})
	must(t, err)
	b.press("- wrong", "p ∧ q ⊢ wrong")
	b.control(kb.Backspace)
	b.paste("q ∧ p")
	b.press(kb.Tab+kb.Enter, "p ∧ q ⊢ q ∧ p", "LJ", "Proof")
	b.press("A", "✓ proved")
	b.control("z", "u undoes")
	b.press("u")
	b.seeNo("✓ proved")
	b.control("r", "✓ proved")

	_, err = chromedp.CallBrowser(b.ctx, browser.SetPermission, browser.SetPermissionParams{
		Permission: &browser.PermissionDescriptor{Name: "clipboard-read"}, Setting: "granted",
	})
	must(t, err)
	b.click("export")
	b.see("copy")
	b.press("c", "copy it")
	isCopied := func() bool { return strings.Contains(evaluate[string](b, "navigator.clipboard.readText()"), "∧") }
	if !eventually(isCopied) {
		t.Error("the export was not copied")
	}
	b.press(kb.Enter+kb.Enter, "Wrote")
	p.downloaded("proof.txt")

	b.press(kb.Escape+":theme"+kb.Enter, "projector")
	b.click("dark")
	b.press(kb.Enter)
	b.awaitStored("dark")
	b.reload("Proof")
	if margin := evaluate[string](b, "document.body.style.background"); margin != "rgb(25, 28, 36)" {
		t.Errorf("after a reload the background is %q", margin)
	}
	b.control("c", startScreen, "Unsaved work", "close the tab")
	b.do(chromedp.EmulateViewport(1500, 860))
	b.paste("forall x. (p(x) <-> q(x)), forall x. (q(x) <-> r(x)), exists x. ~r(x) |- ~forall x. p(x)")
	b.press(kb.Enter+"A", "✓ proved", strings.Repeat("─", 85))
	b.picture("large")
	b.press("qd", startScreen)
}

func linksLoseNoWork(t *testing.T, p profile, space webSpace) {
	b := p.open(space.address+strings.Replace(linkTo("p & q |- q & p"), "=lk", "=lj", 1), "p ∧ q ⊢ q ∧ p")
	b.reload("p ∧ q ⊢ q ∧ p")
	b.press(kb.Enter, "∧R")
	b.awaitStored("andR")
	b.reload("∧R", "⊢ p")
	b.follow("#proof=AAAA", "damaged or cut off", "∧R")
	b.follow("#open=%3Cimg%20src=x%3E%1b[2J", "has no file “<img src=x>", "∧R")
	if evaluate[bool](b, `document.querySelector("img") !== null`) {
		t.Error("a link became markup")
	}
	b.follow(linkTo("r |- r | s"), "r ⊢ r ∨ s", "waiting on the start screen")
	b.press("N", "Unsaved work")
	b.press(kb.ArrowDown+kb.Enter+"r", "∧R")
}

func filesArrive(t *testing.T, p profile, space webSpace) {
	folder := t.TempDir()
	write := func(name, text string) string {
		must(t, writeFile(filepath.Join(folder, name), []byte(text)))
		return filepath.Join(folder, name)
	}
	b := p.open(space.address, startScreen)
	b.drop(write("one.seq", "p |- p | q"))
	b.see("p ⊢ p ∨ q")
	b.drop(write("bad.seq", "p |- &"))
	b.see("bad.seq", "p ⊢ p ∨ q")
	b.control("c", startScreen)
	b.run(`document.getElementById("picker").onclick = event => { window.wasAsked = true; event.preventDefault() }`)
	b.control("o", "a file from your computer", "one.seq")
	b.seeNo("bad.seq")
	b.picture("open")
	b.press(kb.Enter)
	if !eventually(func() bool { return evaluate[bool](b, "window.wasAsked === true") }) {
		t.Fatal("the browser's dialogue was not asked for")
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), []string{write("two.seq", "r & s |- s")}))
	b.see("r ∧ s ⊢ s")
}

func cannotRun(t *testing.T, p profile, space webSpace) {
	p.open("file://"+filepath.Join(space.folder, indexFile), "does not run this page from a file").picture("file")
	old := p.newTab()
	old.before("delete window.DecompressionStream")
	old.do(chromedp.Navigate(space.address))
	old.see("too old")

	// This one can: the browser has unpacked the program before the page gets it.
	p.open(serve(t, space.folder, func(h http.Header) { h.Set("Content-Encoding", "gzip") }).address, startScreen)
}
