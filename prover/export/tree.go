package export

import (
	"cmp"
	"context"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func (d *document) trees() {
	for i, p := range d.parts(cmp.Or(d.Width, defaultWidth), 0) {
		if i > 0 {
			d.printf("\n%s:\n", p.name)
		}
		for _, row := range d.draw(p.box) {
			d.printf("%s\n", row)
		}
	}
}

func (d *document) draw(root *box) []string {
	rows, ends := make([]string, root.Height), make([]int, root.Height)
	put := func(x, y int, text string) {
		rows[y] += strings.Repeat(" ", x-ends[y]) + text
		ends[y] = x + ansi.StringWidth(text)
	}
	single, double := "─", "═"
	if d.notation == syntax.ASCII {
		single, double = "-", "="
	}
	root.Visit(layout.Window{Width: root.Width, Height: root.Height}, func(b *box, x, y int, _ []byte) {
		lines := b.Lines
		if b.Item.cut != nil {
			lines = []string{b.Item.cut.name}
		}
		for i, line := range lines {
			put(x+b.TextX+max(b.TextWidth-ansi.StringWidth(line), 0)/2, y+b.TextY()+i, line)
		}
		bar := single
		if d.joined[b.Item.node] != nil {
			bar = double
		}
		if b.Rule != "" {
			put(x+b.LineX, y+b.TextY()-1, strings.Repeat(bar, b.LineWidth)+" "+b.Rule)
		}
	})
	return rows
}

// Unfolded draws the primitive rules that the step at path stands for.
func Unfolded(p *prover.Proof, path prover.Path, notation syntax.Notation, width int) []string {
	d := &document{Primitive: true, Full: true, ctx: context.Background(), notation: notation}
	d.calculus = calculus.Standard(p.Logic()) // the screen puts in the signs
	n := p.At(path)
	for _, premise := range n.Premises() {
		if !premise.IsOpen() {
			d.continued = append(d.continued, premise.Goal())
		}
	}
	deriver := calculi.Rules(p.Calculus()).Deriver(d.ctx)
	d.sections = []section{{"", deriver.Derive(n.Goal(), &step.Plan{Step: n.Step()}, true)}}
	var rows []string
	for i, part := range d.parts(width, 0) {
		if i > 0 {
			rows = append(rows, "", part.name+":")
		}
		rows = append(rows, d.draw(part.box)...)
	}
	return rows
}
