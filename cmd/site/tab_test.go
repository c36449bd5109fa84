package main

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// smallWindow has room for 80×24 cells.
var smallWindow = [2]int64{784, 470}

var isTrouble = regexp.MustCompile(`Uncaught|refused: |panic|fatal error`)

// A tab is used as a person would: by keys and mouse, and by what it shows.
type tab struct {
	t     testing.TB
	ctx   context.Context
	close func()
}

func eventually(holds func() bool) bool {
	for end := time.Now().Add(*patience); time.Now().Before(end); time.Sleep(20 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	must(b.t, chromedp.Do(b.ctx, steps...))
}

func evaluate[T any](b *tab, script string) T {
	b.t.Helper()
	asUser := func(p *runtime.EvaluateParams) { p.UserGesture = new(true) }
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise, asUser))
	must(b.t, err)
	return result
}

func (b *tab) run(script string) { evaluate[bool](b, "{"+script+"}; true") }

// before has a script run in each page before the page's own.
func (b *tab) before(script string) {
	_, err := chromedp.Call(b.ctx, page.AddScriptToEvaluateOnNewDocument,
		page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	must(b.t, err)
}

// text returns what can be read: the cover while that is up, and else the warning and the terminal.
func (b *tab) text() string {
	const script = `(document.querySelector("#cover:not([hidden])") ?? document.body).innerText`
	text, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string](script))         // a page that is loading has none
	return strings.NewReplacer("\u00a0", " ", "[", "", "]", "").Replace(text) // brackets mark the selection
}

func (b *tab) see(texts ...string) {
	b.t.Helper()
	for _, text := range texts {
		if !eventually(func() bool { return strings.Contains(b.text(), text) }) {
			b.t.Fatalf("expected %q in\n%s", text, b.text())
		}
	}
}

func (b *tab) seeNo(text string) {
	b.t.Helper()
	if !eventually(func() bool { return !strings.Contains(b.text(), text) }) {
		b.t.Fatalf("expected no %q in\n%s", text, b.text())
	}
}

// press types keys, and waits for the texts.
func (b *tab) press(keys string, texts ...string) {
	b.t.Helper()
	for _, key := range keys {
		b.strike(key)
	}
	b.see(texts...)
}

// strike sends a key's text with its going down, as a keyboard does. chromedp.KeyEvent sends that apart, also when
// the page has taken the key, which types it twice.
func (b *tab) strike(key rune) {
	b.t.Helper()
	known := kb.Keys[key]
	event := input.DispatchKeyEventParams{Key: known.Key, Code: known.Code, Text: known.Text}
	event.WindowsVirtualKeyCode = known.Windows
	if known.Shift {
		event.Modifiers = int64(kb.ModifierShift)
	}
	for _, event.Type = range []input.DispatchKeyEventType{"keyDown", "keyUp"} {
		_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, event)
		must(b.t, err)
	}
}

func (b *tab) control(key string, texts ...string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(key, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	b.see(texts...)
}

func (b *tab) paste(text string) {
	b.run(fmt.Sprintf(`const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", %q);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}))`, text))
}

// click clicks on the last place that shows a text.
func (b *tab) click(text string) {
	b.t.Helper()
	at := evaluate[[2]float64](b, fmt.Sprintf(`(() => {
		const span = [...document.querySelectorAll(".xterm-rows span")].findLast(s => s.textContent.includes(%q));
		const box = span.getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2];
	})()`, text))
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

func (b *tab) drop(paths ...string) {
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
		_, err := chromedp.Call(b.ctx, input.DispatchDragEvent,
			input.DispatchDragEventParams{Type: step, X: 200, Y: 200, Data: data})
		must(b.t, err)
	}
}

func (b *tab) follow(fragment string, texts ...string) {
	b.t.Helper()
	b.run(fmt.Sprintf("location.hash = %q", fragment))
	b.see(texts...)
}

func (b *tab) reload(texts ...string) {
	b.t.Helper()
	b.do(chromedp.Reload())
	b.see(texts...)
}

// awaitStored waits for the autosave, which follows the frame.
func (b *tab) awaitStored(text string) {
	b.t.Helper()
	script := fmt.Sprintf(`Object.values(localStorage).some(value => value.includes(%q))`, text)
	if !eventually(func() bool { return evaluate[bool](b, script) }) {
		b.t.Fatalf("the browser has not stored %q", text)
	}
}

func (b *tab) picture(name string) {
	if *pictures != "" {
		png, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		must(b.t, err)
		must(b.t, writeFile(filepath.Join(*pictures, name+".png"), png))
	}
}
