package export

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/svg"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A poster is a picture that is filled from the top down.
type poster struct {
	svg.Picture
	columns int // of its prose
}

const (
	// paragraphGap stands between the blocks of a picture, and ruleHeight is the room of an inference line.
	paragraphGap = svg.LineHeight / 2
	ruleHeight   = 8.0
	// leastColumns is how wide prose may be beside the narrowest tree.
	leastColumns = 72
)

func newPoster(o Options) *poster {
	return &poster{columns: min(cmp.Or(o.Width, leastColumns), leastColumns)}
}

func (d *document) svg() {
	p := newPoster(d.Options)
	d.drawOn(p)
	summary, description := d.svgSummary()
	d.printf("%s", p.Document(cmp.Or(syntax.Printable(d.Title), summary), description))
}

func (d *document) drawOn(p *poster) {
	d.unnumberBinders()
	var parts []*part
	if !d.isOnlyCountermodel() {
		parts = d.parts(cmp.Or(d.Width, defaultWidth), 0)
	}
	for _, part := range parts {
		p.columns = max(p.columns, part.box.Width)
	}
	if d.Title != "" {
		p.write(syntax.Printable(d.Title), "", svg.Bold)
	}
	p.prose("", d.Intro)
	for _, part := range parts {
		if d.ctx.Err() != nil {
			return
		}
		p.Skip(svg.LineHeight)
		if part.name != "" {
			p.write(part.name+":", "", svg.Bold)
		}
		d.svgTree(p, part.box, 0, p.Height()+treeHeight(part.box))
	}
	if parts != nil {
		d.svgNotes(p)
	}
	if d.Countermodel != nil {
		d.svgCountermodel(p)
	}
	p.prose("", d.Outro)
}

// svgSummary returns a line that says what the picture is, and a longer text for those who cannot see it.
func (d *document) svgSummary() (summary, description string) {
	if !d.isOnlyCountermodel() {
		summary = d.proofHeading() + " of " + d.sequent(d.proof.Sequent(), d.notation)
		description = fmt.Sprintf("%s, as a tree with that sequent at the bottom. Steps: %d. Open goals: %d.\n",
			summary, d.proof.Root().Steps(), d.proof.Root().OpenGoals())
	}
	if d.Countermodel != nil {
		refutation := d.countermodelHeading() + ": " + d.refuted(d.notation)
		summary = cmp.Or(summary, refutation)
		description += refutation + "\n" + strings.Join(d.countermodel(), "\n")
	}
	return summary, strings.TrimSpace(description)
}

// write adds a line at the bottom, broken to the width.
func (p *poster) write(line, hang string, style svg.Style) {
	for _, piece := range wrapped(line, p.columns, hang) {
		text := strings.TrimLeft(piece, " ")
		p.Text(svg.CellWidth*float64(len(piece)-len(text)), p.Height(), text, style)
	}
}

func (p *poster) prose(indent, text string) {
	for i, paragraph := range paragraphs(text) {
		if i > 0 || indent == "" {
			p.Skip(paragraphGap)
		}
		p.write(indent+paragraph, "", svg.Plain)
	}
}

func (d *document) svgNotes(p *poster) {
	for _, r := range d.remarks(d.notation) {
		p.Skip(paragraphGap)
		p.write(r.heading(), "  ", svg.Accent)
		p.prose("    ", r.comment)
	}
	for i, note := range d.notes(d.notation) {
		if i == 0 {
			p.Skip(paragraphGap)
		}
		p.write(note.line(), "  ", svg.Plain)
	}
}

func treeHeight(b *box) float64 {
	above := 0.0
	if b.Rule != "" {
		above = ruleHeight + svg.LineHeight/2 // the label reaches above its line
	}
	for _, premise := range b.Premises {
		above = max(above, ruleHeight+treeHeight(premise))
	}
	return above + svg.LineHeight*float64(len(b.Lines))
}

// svgTree draws a box from its bottom left corner. Its columns are those of the text tree.
func (d *document) svgTree(p *poster, b *box, left, bottom float64) {
	at := func(column int) float64 { return left + svg.CellWidth*float64(column) }
	lines, style := b.Lines, svg.Plain
	if b.Item.cut != nil {
		lines, style = []string{b.Item.cut.name}, svg.Bold
	}
	top := bottom - svg.LineHeight*float64(len(lines))
	for i, premise := range b.Premises {
		column, _ := b.PremiseAt(i)
		d.svgTree(p, premise, at(column), top-ruleHeight)
	}
	if b.Rule != "" {
		from, to, y := at(b.LineX), at(b.LineX+b.LineWidth), top-ruleHeight/2
		offsets := []float64{0}
		if d.joined[b.Item.node] != nil {
			offsets = []float64{-1.5, 1.5}
		}
		for _, offset := range offsets {
			p.Line(from, y+offset, to, y+offset)
		}
		p.Text(to+svg.CellWidth*2/3, y-svg.LineHeight/2, b.Rule, svg.Accent)
	}
	for i, line := range lines {
		centred := (at(b.TextX) + at(b.TextX+b.TextWidth) - svg.Width(line)) / 2
		p.Text(centred, top+svg.LineHeight*float64(i), line, style)
	}
}
