package svg

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Write writes a document as one image.
func Write(ctx context.Context, out io.Writer, d *document.Document) {
	c := NewColumn(d.Options)
	c.Add(ctx, d)
	summary, description := describe(ctx, d)
	fmt.Fprint(out, c.File(cmp.Or(syntax.Printable(d.Title), summary), description))
}

// Chains writes calculations as an image of their plain text.
func Chains(out io.Writer, d *document.Document, chains []equation.Chain) {
	var text strings.Builder
	plain.Chains(&text, d, chains)
	c := &Column{columns: d.Columns()}
	for line := range strings.Lines(text.String()) {
		c.write(strings.TrimSuffix(line, "\n"), "", regular)
	}
	fmt.Fprint(out, c.File("Chains of rewrites", text.String()))
}

// Add draws a document below those that the image has.
func (c *Column) Add(ctx context.Context, d *document.Document) {
	c.skip(4 * paragraphGap)
	var parts []*page.Part
	var legend page.Legend
	if !d.IsOnlyCountermodel() {
		parts, legend = page.Fit(ctx, d, page.Cells(d.Columns()))
	}
	for _, part := range parts {
		c.columns = max(c.columns, part.Box.Width)
	}
	if d.Title != "" {
		c.write(syntax.Printable(d.Title), "", bold)
	}
	c.paragraphs("", d.Intro)
	for _, part := range parts {
		if ctx.Err() != nil {
			return
		}
		c.skip(lineHeight)
		if part.Name != "" {
			c.write(part.Name+":", "", bold)
		}
		c.tree(d, part.Box, 0, c.height+treeHeight(part.Box))
	}
	if parts != nil {
		c.notes(d, legend)
	}
	if d.Countermodel != nil {
		c.countermodel(ctx, d)
	}
	c.paragraphs("", d.Outro)
}

// describe returns a line that says what the image is, and a longer text for those who cannot see it.
func describe(ctx context.Context, d *document.Document) (summary, description string) {
	if !d.IsOnlyCountermodel() {
		summary = d.Heading() + " of " + d.Posed()
		description = fmt.Sprintf("%s, as a tree with that sequent at the bottom. Steps: %d. Open goals: %d.\n",
			summary, d.Proof.Root().Steps(), d.Proof.Root().OpenGoals())
	}
	if d.Countermodel != nil {
		refutation := d.CountermodelHeading() + ": " + d.Refuted()
		summary = cmp.Or(summary, refutation)
		description += refutation + "\n" + strings.Join(plain.CountermodelLines(ctx, d), "\n")
	}
	return summary, strings.TrimSpace(description)
}

func (c *Column) notes(d *document.Document, legend page.Legend) {
	for _, comment := range d.Comments() {
		c.skip(paragraphGap)
		c.write(comment.Heading(), "  ", accent)
		c.paragraphs("    ", comment.Text)
	}
	for i, note := range append(legend.Notes(), d.Notes()...) {
		if i == 0 {
			c.skip(paragraphGap)
		}
		c.write(note.Line(), "  ", regular)
	}
}

func treeHeight(b *page.Box) float64 {
	above := 0.0
	if b.Rule != "" {
		above = ruleHeight + lineHeight/2 // the label reaches above its line
	}
	for _, premise := range b.Premises {
		above = max(above, ruleHeight+treeHeight(premise))
	}
	return above + lineHeight*float64(len(b.Lines))
}

// tree draws a box from its bottom left corner. Its columns are those of the text tree.
func (c *Column) tree(d *document.Document, b *page.Box, left, bottom float64) {
	at := func(column int) float64 { return left + cellWidth*float64(column) }
	lines, style := b.Lines, regular
	if b.Item.Subproof != nil {
		lines, style = []string{b.Item.Subproof.Name}, bold
	}
	top := bottom - lineHeight*float64(len(lines))
	for i, premise := range b.Premises {
		column, _ := b.PremiseAt(i)
		c.tree(d, premise, at(column), top-ruleHeight)
	}
	if b.Rule != "" {
		from, to, y := at(b.LineX), at(b.LineX+b.LineWidth), top-ruleHeight/2
		offsets := []float64{0}
		if d.HasDoubleLine(b.Item.Node) {
			offsets = []float64{-1.5, 1.5}
		}
		for _, offset := range offsets {
			c.line(from, y+offset, to, y+offset)
		}
		c.put(to+cellWidth*2/3, y-lineHeight/2, b.Rule, accent)
	}
	for i, line := range lines {
		centred := (at(b.TextX) + at(b.TextX+b.TextWidth) - textWidth(line)) / 2
		c.put(centred, top+lineHeight*float64(i), line, style)
	}
}
