package plain

import (
	"context"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Tree writes the proof as trees, and after them the comments, the legend and the notes.
func Tree(ctx context.Context, out io.Writer, d *document.Document) {
	p := &printer{d, ctx, out}
	p.around(func() {
		parts, legend := page.Fit(ctx, d, page.Cells(d.Columns()))
		for row := range Rows(d, parts) {
			p.printf("%s\n", row)
		}
		for _, c := range d.Comments() {
			heading := strings.Join(prose.Wrap(c.Heading(), d.Columns(), "  "), "\n")
			p.printf("\n%s\n%s", heading, commentary(d.Options, "    ", c.Text))
		}
		p.notes(wrappedNotes(append(legend.Notes(), d.Notes()...), d.Columns()))
	})
}

// wrappedNotes breaks the long formulas of notes, so that they are no wider than the tree.
func wrappedNotes(notes []document.Note, width int) []document.Note {
	for i, note := range notes {
		if note.Text != "" {
			lead := note.Title + ": "
			notes[i].Text = strings.TrimPrefix(strings.Join(prose.Hang(lead, note.Text, width), "\n"), lead)
		}
	}
	return notes
}

// Rows draws the parts of a document, each but the first under its name.
func Rows(d *document.Document, parts []*page.Part) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i, part := range parts {
			rows := draw(d, part.Box)
			if i > 0 {
				rows = slices.Insert(rows, 0, "", part.Name+":")
			}
			for _, row := range rows {
				if !yield(row) {
					return
				}
			}
		}
	}
}

func draw(d *document.Document, root *page.Box) []string {
	rows, ends := make([]string, root.Height), make([]int, root.Height)
	put := func(x, y int, text string) {
		rows[y] += strings.Repeat(" ", x-ends[y]) + text
		ends[y] = x + ansi.StringWidth(text)
	}
	single, double := "─", "═"
	if d.Notation == syntax.ASCII {
		single, double = "-", "="
	}
	root.Visit(layout.Window{Width: root.Width, Height: root.Height}, func(b *page.Box, x, y int, _ []byte) {
		lines := b.Lines
		if b.Item.Subproof != nil {
			lines = []string{b.Item.Subproof.Name}
		}
		for i, line := range lines {
			put(x+b.TextX+max(b.TextWidth-ansi.StringWidth(line), 0)/2, y+b.TextY()+i, line)
		}
		bar := single
		if d.HasDoubleLine(b.Item.Node) {
			bar = double
		}
		if b.Rule != "" {
			put(x+b.LineX, y+b.TextY()-1, strings.Repeat(bar, b.LineWidth)+" "+b.Rule)
		}
	})
	return rows
}
