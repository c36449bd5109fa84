// Package plain writes a document as plain text: as a tree, an outline, numbered steps or chains of rewrites.
package plain

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A printer writes one document. out must keep any error, as a bufio.Writer does.
type printer struct {
	*document.Document
	ctx context.Context
	out io.Writer
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(p.out, format, args...) }

// around writes what stands before and after a proof, and calls proof for the proof itself.
func (p *printer) around(proof func()) {
	p.printf("%s", Foreword(p.Options))
	if !p.IsOnlyCountermodel() {
		proof()
	}
	p.countermodel()
	if prose.Paragraphs(p.Outro) != nil {
		p.printf("\n%s", commentary(p.Options, "", p.Outro))
	}
}

// Foreword returns the title, underlined, and the commentary before the proof.
func Foreword(o document.Options) (text string) {
	if o.Title != "" {
		title := syntax.Printable(o.Title)
		text = title + "\n" + strings.Repeat("=", min(ansi.StringWidth(title), ProseWidth(o))) + "\n\n"
	}
	if prose.Paragraphs(o.Intro) != nil {
		text += commentary(o, "", o.Intro) + "\n"
	}
	return text
}

// widestProse is the longest line of commentary, if the tree may be as wide.
const widestProse = 80

// ProseWidth returns the width that words are wrapped to.
func ProseWidth(o document.Options) int { return min(o.Columns(), widestProse) }

// commentary returns a text in paragraphs, each line after the lead.
func commentary(o document.Options, lead, text string) string {
	var lines strings.Builder
	width := max(ProseWidth(o)-ansi.StringWidth(lead), prose.LeastWidth)
	for i, paragraph := range prose.Paragraphs(text) {
		if i > 0 {
			fmt.Fprintln(&lines, strings.TrimRight(lead, " "))
		}
		for _, line := range prose.Wrap(paragraph, width, "") {
			fmt.Fprintln(&lines, lead+line)
		}
	}
	return lines.String()
}

func (p *printer) notes(notes []document.Note) {
	for i, note := range notes {
		if i == 0 {
			p.printf("\n")
		}
		if note.Text == "" {
			p.printf("%s", commentary(p.Options, "", note.Title))
		} else {
			p.printf("%s\n", note.Line())
		}
	}
}

func (p *printer) countermodel() {
	if p.Countermodel == nil {
		return
	}
	if !p.IsOnlyCountermodel() {
		p.printf("\n")
	}
	heading := prose.Wrap(p.CountermodelHeading()+": "+p.Refuted(), p.Columns(), "  ")
	p.printf("%s\n\n%s\n", strings.Join(heading, "\n"), strings.Join(CountermodelLines(p.ctx, p.Document), "\n"))
}

// CountermodelLines returns the lines that show a document's countermodel, within its width.
func CountermodelLines(ctx context.Context, d *document.Document) (lines []string) {
	width := max(d.Columns(), widestProse) // a table must not be broken
	for _, line := range countermodel.Lines(ctx, d.Countermodel, d.Notation) {
		lines = append(lines, prose.Wrap(d.WithSigns(line), width, "    ")...)
	}
	return lines
}
