package export

import (
	"fmt"
	"strings"
)

func (d *document) latex() {
	d.printf("%s", latexDocument(d.captured(d.latexBody), d.Options))
}

// latexBody prints a proof with no preamble. It defines no macro and no label, so a document can hold many.
func (d *document) latexBody() {
	d.latexForeword()
	explained := map[*name]bool{}
	for _, p := range d.partsOn(d.paper()) {
		if p.name != "" {
			d.printf("\n\\noindent\\begin{minipage}[b]{\\linewidth}\n\\textbf{%s}\n", p.name)
		}
		d.latexTree(p.box, p.name == "" && d.Title == "" && d.Intro == "")
		if p.name != "" {
			d.printf("\\end{minipage}\\medskip\n")
		}
		names := namesIn(p.box, explained)
		d.ragged(func() { d.latexLegend(names) })
		for _, n := range names {
			explained[n] = true
		}
	}
	d.ragged(d.latexAfterword)
}

// ragged sets paragraphs ragged right, since lines that are mostly formulas cannot be justified.
func (d *document) ragged(write func()) {
	if text := d.captured(write); text != "" {
		d.printf("\\begin{flushleft}\n%s\\end{flushleft}\n", strings.TrimPrefix(text, "\n"))
	}
}

func (d *document) latexLegend(names []*name) {
	for _, n := range names {
		d.printf("\\hangindent=2em $%s$ stands for %s\\par\n", n.text, inlineMath(n.meaning))
	}
}

// shrinkToFit begins the guard against a page that is smaller than was planned for, or a font that is wider.
// It leaves room for a frame's title and a subproof's name. Beamer does not count what hangs below the baseline
// when it breaks a frame, so nothing does.
const shrinkToFit = `\begin{adjustbox}{max width=\linewidth,max totalheight=.72\textheight,raise=\depth}`

// latexTree displays a tree. A small one at the top fits even a frame, so it needs no guard and no package for it.
func (d *document) latexTree(b *box, comesFirst bool) {
	begin, end := `\begin{prooftree}`, `\end{prooftree}`
	switch isSmall := comesFirst && b.Width <= frameWidth*9/10 && b.Item.height <= frameHeight; {
	case d.Format == Bussproofs && isSmall:
	case d.Format == Bussproofs:
		begin, end = "\\begin{center}\n"+shrinkToFit, "  \\DisplayProof\n\\end{adjustbox}\n\\end{center}"
	case isSmall:
		begin, end = "\\[\n"+begin, end+"\n\\]"
	default:
		begin, end = "\\begin{center}\n"+shrinkToFit+"\n"+begin, end+"\n\\end{adjustbox}\n\\end{center}"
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
