package tui

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// exporter previews the proof in each format, and writes or copies it.
type exporter struct {
	pager
	proof       *prover.Proof
	options     export.Options
	withAnswers bool
	job         job
	preview     []string
}

const (
	maxPreviewLines = 2000
	// maxCopied is about what terminals accept in one OSC 52 sequence.
	maxCopied = 70_000
)

func newExporter(e *explorer) *exporter {
	x := &exporter{pager: pager{app: e.app}, proof: e.proof(), options: export.Options{Format: export.Text, Width: max(e.app.width-4, 60)}}
	if e.app.ASCII {
		x.options.Format = export.ASCII
	}
	x.content = func(int) []string { return x.preview }
	x.change(func() {})
	return x
}

func (x *exporter) close() { x.job.stop() }

// render makes the text in the background and hands it to use.
func (x *exporter) render(use func(text []byte)) {
	p, options, withAnswers, limits := x.proof, x.options, x.withAnswers, x.app.Limits
	if options.Format.Extension() == ".tex" {
		options.Width = 0
	}
	x.app.startWithin(&x.job, limits, func(ctx context.Context, post func(func())) {
		if withAnswers {
			options.Resultant = answers.ResultantOf(p, "").Export()
		}
		var text bytes.Buffer
		err := export.Write(ctx, &text, p, options)
		lines := strings.SplitN(string(text.Bytes()[:min(text.Len(), 1<<20)]), "\n", maxPreviewLines+1)
		if len(lines) > maxPreviewLines || text.Len() > 1<<20 {
			lines[len(lines)-1] = "(the preview ends here; the file has it all)"
		}
		post(func() {
			if x.preview, x.laidOut = lines, 0; err != nil {
				x.app.complain(err)
			} else {
				use(text.Bytes())
			}
		})
	})
}

func (x *exporter) change(edit func()) {
	edit()
	x.viewport.GotoTop()
	x.render(func([]byte) {})
}

func (x *exporter) keys() []binding {
	o, formats := &x.options, export.Formats()
	next := func(by int) func() {
		return func() {
			x.change(func() { o.Format = formats[(slices.Index(formats, o.Format)+by+len(formats))%len(formats)] })
		}
	}
	flip := func(option *bool) func() { return func() { x.change(func() { *option = !*option }) } }
	return slices.Concat([]binding{
		heading("Exporting"),
		{keys: "tab", hint: "format", help: "the next format", action: next(1)},
		{keys: "shift+tab", help: "the previous format", action: next(-1)},
		{keys: "enter w", hint: "write", help: "write it to a file", action: x.write},
		{keys: "c y", hint: "copy", help: "copy it, if the terminal allows that", action: x.copy},
		{keys: "p", hint: "primitive", help: "expand the derived rules", action: flip(&o.Primitive)},
		{keys: "a", hint: "answer", help: "add the answer and the resultant", action: flip(&x.withAnswers)},
		{keys: "s", hint: "standalone", help: "make LaTeX a whole document", action: flip(&o.Standalone),
			barred: unless(o.Format.Extension() == ".tex", "Only LaTeX can be a standalone document.")},
	}, x.scrolling(), []binding{{keys: "esc q e", hint: "back", help: "go back", action: x.app.pop}})
}

func (x *exporter) write() {
	x.app.askWhereToWrite("Write to:", "proof", x.options.Format.Extension(), "", func(path string) {
		x.render(func(text []byte) {
			if err := prooffile.Save(path, text); err != nil {
				x.app.complain(err)
				return
			}
			x.app.say(look.Good, "Wrote %s.", path)
		})
	})
}

func (x *exporter) copy() {
	x.render(func(text []byte) {
		if len(text) > maxCopied {
			x.app.say(look.Warn, "It is too long for a terminal to copy. Press enter to write a file.")
			return
		}
		fmt.Fprint(x.app.terminal, ansi.SetSystemClipboard(string(text)))
		x.app.say(look.Base, "Asked the terminal to copy it. Not every terminal does; enter writes a file.")
	})
}

func (x *exporter) view(width, height int) []string {
	l := x.app.look
	var tabs []string
	for _, format := range export.Formats() {
		switch {
		case format == x.options.Format:
			tabs = append(tabs, l.Paint(look.Selected, l.Open+string(format)+l.Close))
		case width >= 76:
			tabs = append(tabs, l.Paint(look.Dim, string(format)))
		}
	}
	x.title = l.Paint(look.Title, "Export") + " " + strings.Join(tabs, " ")
	return x.pager.view(width, height)
}
