package export

import (
	"fmt"
	"strings"
)

func (d *document) latex() {
	height := 0
	body := d.captured(func() { height = d.latexBody() })
	d.printf("%s", latexDocument(d.frameAdvice(height)+body, d.Options))
}

// latexBody prints a proof with no preamble. It defines no macro and no label, so a document can hold many.
// It returns about how high that is on a frame.
func (d *document) latexBody() (height int) {
	foreword := d.captured(d.latexForeword)
	d.printf("%s", foreword)
	m, explained := d.paper(), map[*name]bool{}
	for _, p := range d.pageParts(m) {
		if d.ctx.Err() != nil {
			break
		}
		names := newNames(p.box, explained)
		d.latexPart(p, names, (m.height-p.box.Item.height)/legendRowCost)
		height += heightOnFrame(p, names)
	}
	afterword := d.captured(func() { d.ragged(d.latexAfterword) })
	d.printf("%s", afterword)
	return height + proseHeight(foreword) + proseHeight(afterword)
}

// legendRowCost is the height of tree that a row of legend displaces on a frame, where only the tree is shrunk.
const legendRowCost = 20 * point

// pageParts cuts the proof so that the first rows of each legend have room under their tree.
func (d *document) pageParts(m medium) []*part {
	parts, explained, reserve := d.partsOn(m), map[*name]bool{}, 0
	for _, p := range parts {
		need := min(legendRowsAt(frameWidth, newNames(p.box, explained)), legendRows) * legendRowCost
		if p.box.Item.height+need > m.height {
			reserve = max(reserve, need)
		}
	}
	if reserve == 0 {
		return parts
	}
	m.height -= reserve
	return d.partsOn(m)
}

// latexPart writes a tree in one box with its name and so many rows of its legend. The rest of that follows.
func (d *document) latexPart(p *part, names []*name, rows int) {
	kept := 0
	for kept < len(names) && legendRowsAt(frameWidth, names[:kept+1]) <= rows {
		kept++
	}
	isBoxed := p.name != "" || kept > 0
	if isBoxed {
		// The spaces are tight, since beamer gives up breaking a frame at a box that is higher than one.
		d.printf("\n\\noindent\\begin{minipage}[b]{\\linewidth}\\topsep=2pt\\partopsep=0pt\\smallskip\n")
	}
	if p.name != "" {
		d.printf("\\textbf{\\strut %s}\n", p.name)
	}
	d.latexTree(p.box, p.name == "" && d.Title == "" && d.Intro == "", legendRowsAt(frameWidth, names[:kept]))
	if kept > 0 {
		d.printf("\\raggedright\n")
		d.latexLegend(names[:kept])
	}
	if isBoxed {
		d.printf("\\end{minipage}\\par\\medskip\n")
	}
	d.ragged(func() { d.latexLegend(names[kept:]) })
}

// ragged sets paragraphs ragged right, since lines that are mostly formulas cannot be justified.
func (d *document) ragged(write func()) {
	if text := d.captured(write); text != "" {
		d.printf("\\begin{flushleft}\n%s\\end{flushleft}\n", strings.TrimPrefix(text, "\n"))
	}
}

func (d *document) latexLegend(names []*name) {
	for _, n := range names {
		d.printf("%s\n", latexEntry(n))
	}
}

func latexEntry(n *name) string {
	return fmt.Sprintf(`\hangindent=2em $%s$ stands for %s\par`, n.text, inlineMath(n.meaning))
}

// shrinkToFit begins the guard against a page that is smaller than was planned for, or a font that is wider.
// It leaves room for a frame's title, a subproof's name and some rows. Beamer does not count what hangs below the
// baseline when it breaks a frame, so nothing does.
func shrinkToFit(rowsBelow int) string {
	height := `.72\textheight`
	if rowsBelow > 0 {
		height = fmt.Sprintf(`\dimexpr%s-%d\baselineskip\relax`, height, rowsBelow)
	}
	return `\begin{adjustbox}{max width=\linewidth,max totalheight=` + height + `,raise=\depth}`
}

// latexTree displays a tree. A small one at the top fits even a frame, so it needs no guard and no package for it.
func (d *document) latexTree(b *box, comesFirst bool, rowsBelow int) {
	begin, end := `\begin{prooftree}`, `\end{prooftree}`
	isSmall := comesFirst && b.Width <= frameWidth*9/10 && b.Item.height+rowsBelow*legendRowCost <= frameHeight
	switch {
	case d.Format == Bussproofs && isSmall:
	case d.Format == Bussproofs:
		begin, end = "\\begin{center}\n"+shrinkToFit(rowsBelow), "  \\DisplayProof\n\\end{adjustbox}\n\\end{center}"
	case isSmall:
		begin, end = "\\[\n"+begin, end+"\n\\]"
	default:
		begin, end = "\\begin{center}\n"+shrinkToFit(rowsBelow)+"\n"+begin, end+"\n\\end{adjustbox}\n\\end{center}"
	}
	d.printf("%s\n", begin)
	d.inferences(b)
	d.printf("%s\n", end)
}

func (d *document) inferences(b *box) {
	for _, premise := range b.Premises {
		d.inferences(premise)
	}
	text, rule, isDouble := latexConclusion(b), latexLabel(b), d.joined[b.Item.node] != nil
	switch {
	case d.Format != Bussproofs && b.Rule == "":
		d.printf("  \\hypo{%s}\n", text)
	case d.Format != Bussproofs && isDouble:
		d.printf("  \\infer[double]1[{%s}]{%s}\n", rule, text)
	case d.Format != Bussproofs:
		d.printf("  \\infer%d[{%s}]{%s}\n", len(b.Premises), rule, text)
	case b.Rule == "":
		d.printf("  \\AxiomC{$%s$}\n", text)
	default:
		if len(b.Premises) == 0 {
			d.printf("  \\AxiomC{}\n")
		}
		if isDouble {
			d.printf("  \\doubleLine\n")
		}
		d.printf("  \\RightLabel{%s}\n  \\%sInfC{$%s$}\n", rule, []string{"Unary", "Unary", "Binary"}[len(b.Premises)], text)
	}
}

func latexLabel(b *box) string { return `\scriptsize$` + b.Rule + "$" }

// latexConclusion returns the rows of a sequent, or the name of a subproof, or that name above its sequent.
func latexConclusion(b *box) string {
	var rows []string
	if b.Item.cut != nil {
		rows = append(rows, `\textbf{`+b.Item.cut.name+"}")
	}
	if b.Item.line != nil {
		rows = append(rows, b.Lines...)
	}
	if len(rows) == 1 {
		return rows[0]
	}
	return fmt.Sprintf(`{\begin{array}{@{}c@{}}%s\end{array}}`, strings.Join(rows, ` \\ {} `))
}
