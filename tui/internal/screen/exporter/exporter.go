// Package exporter is the screen that previews a proof in each format, and writes or copies it.
package exporter

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Screen is an exporter.
type Screen struct {
	*shell.Pager
	app         *shell.App
	file        prooffile.File
	options     export.Options
	withAnswers bool
	job         jobs.Job
	preview     []string
	// failure says why there is no preview.
	failure error
	formats []export.Format
	// stem begins the name that is offered for the file.
	stem string
}

const (
	maxPreviewLines = 2000
	maxPreviewBytes = 1 << 20
	// maxCopied is about what terminals accept in one OSC 52 sequence.
	maxCopied = 70_000
)

// New returns an exporter for a file's proof, and for its countermodel if that is not nil. The path may be empty.
func New(app *shell.App, file prooffile.File, path string, countermodel *kripke.Countermodel) *Screen {
	width, _ := app.Size()
	s := &Screen{app: app, file: file, options: export.Options{Format: export.Text, Width: max(width-4, 60)}}
	s.stem = cmp.Or(strings.TrimSuffix(filepath.Base(path), filepath.Ext(filepath.Base(path))), "proof")
	s.options.Countermodel, s.formats = countermodel, formatsFor(file.Proof)
	s.options.Title, s.options.Intro, s.options.Outro = file.Title, file.Intro, file.Outro
	if app.Look.IsASCII() {
		s.options.Format = export.ASCII
	}
	s.Pager = app.NewPager("Export", func(width, _ int) []string { return s.wrapped(width) })
	s.refresh()
	return s
}

// formatsFor returns the formats that suit a proof, and last the link.
func formatsFor(p *prover.Proof) (suitable []export.Format) {
	for _, f := range formats.All() {
		if f.Suits(p) {
			suitable = append(suitable, export.Format(f.Name))
		}
	}
	return append(suitable, link)
}

// Close implements shell.Closer.
func (s *Screen) Close() { s.job.Stop() }

// render makes the text in the background and hands it to done.
func (s *Screen) render(done func(text []byte)) {
	file, options, withAnswers, site := s.file, s.options, s.withAnswers, s.app.Host.Site
	if s.isLaTeX() {
		options.Width = 0
	}
	s.app.Runner.StartWithin(&s.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		if withAnswers {
			options.Resultant = answers.ResultantOf(file.Proof, "").Export()
		}
		var text bytes.Buffer
		var err error
		if options.Format == link {
			err = writeLink(ctx, &text, file, site)
		} else {
			err = export.Write(ctx, &text, file.Proof, options)
		}
		lines := strings.SplitN(string(text.Bytes()[:min(text.Len(), maxPreviewBytes)]), "\n", maxPreviewLines+1)
		if len(lines) > maxPreviewLines || text.Len() > maxPreviewBytes {
			lines[len(lines)-1] = "(the preview ends here; the file has it all)"
		}
		post(func() {
			s.preview, s.failure = lines, err
			s.Reload()
			if err == nil {
				done(text.Bytes())
			}
		})
	})
}

func (s *Screen) refresh() { s.render(func([]byte) {}) }

func (s *Screen) isLaTeX() bool { return s.options.Format.Extension() == ".tex" }

// chooseFormat goes round the list at both ends.
func (s *Screen) chooseFormat(index int) {
	s.options.Format, s.failure = s.formats[(index+len(s.formats))%len(s.formats)], nil
	s.refresh()
}

// An option is on or off.
type option struct {
	key, label, help string
	isOn             *bool
	// barred, if set, says why it has no effect now.
	barred string
}

func (s *Screen) switches() []option {
	o := &s.options
	noTree := shell.Unless(formats.Named(string(o.Format)).ShowsSteps(), "That is for the formats that show the steps.")
	noAnswer := shell.When(o.Format != export.Herbrand, noTree)
	return []option{
		{"s", "whole document", "make LaTeX a whole document", &o.Standalone,
			shell.Unless(s.isLaTeX(), "Only LaTeX can be a standalone document.")},
		{"p", "primitive", "expand the derived rules", &o.Primitive, noTree},
		{"f", "full", "write every formula and step out, with no names or blocks", &o.Full, noTree},
		{"a", "answer", "add the answer and the resultant", &s.withAnswers, noAnswer},
		{"=", "chains", "write the rewrites as chains, instead of the tree", &o.Chains,
			cmp.Or(noTree, shell.Unless(s.file.Proof.UsesEquality(), "Only a proof with equations has chains."))},
	}
}

func (s *Screen) flip(o option) {
	*o.isOn = !*o.isOn
	s.refresh()
}

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	const next, write, toCopy = "the next format", "write it to a file", "copy it, if the terminal allows that"
	index := slices.Index(s.formats, s.options.Format)
	noText := shell.When(s.failure != nil, "There is no text in this format; the preview says why.")
	keys := []shell.Binding{
		shell.Heading("Exporting"),
		{Keys: "tab", Hint: "format", Help: next, Basic: next, Action: func() { s.chooseFormat(index + 1) }},
		{Keys: "shift+tab", Help: "the previous format", Action: func() { s.chooseFormat(index - 1) }},
		{Keys: shell.Digits, Help: "the format in that place", OnDigit: func(digit int) { s.chooseFormat(digit - 1) }},
		{Keys: "enter w", Hint: "write", Help: write, Basic: write, Action: s.write, Barred: noText},
		{Keys: "c y", Hint: "copy", Help: toCopy, Basic: toCopy, Action: s.copy, Barred: noText},
	}
	for _, o := range s.switches() {
		// The footer has room for one; the row above the preview has them all.
		keys = append(keys, shell.Binding{
			Keys: o.key, Hint: shell.When(o.isOn == &s.options.Standalone, o.label), Help: o.help, Basic: o.help,
			Action: func() { s.flip(o) }, Barred: o.barred,
		})
	}
	keys = append(keys, shell.Binding{Keys: "esc q e", Hint: "back", Help: "go back", Action: s.app.Pop})
	return append(append(keys, s.ScrollingKeys()...), s.app.HelpKey(s.Keys))
}

func (s *Screen) write() {
	s.app.AskWhereToWrite("Write to:", s.stem+s.options.Format.Extension(), "", func(path string) {
		s.render(func(text []byte) {
			if err := s.app.Host.Files.Write(path, text); err != nil {
				s.app.Complain(err)
				return
			}
			s.app.Say(message.Good, "Wrote %s.", path)
		})
	})
}

func (s *Screen) copy() {
	s.render(func(text []byte) {
		if len(text) > maxCopied {
			s.app.Say(message.Warning, "It is too long for a terminal to copy. Press enter to write a file.")
			return
		}
		fmt.Fprint(s.app.Terminal, ansi.SetSystemClipboard(string(text)))
		s.app.Say(message.Plain, "Asked the terminal to copy it. Not every terminal does; enter writes a file.")
	})
}

// Signs implements shell.Signer. An export has its signs already.
func (*Screen) Signs() *strings.Replacer { return nil }
