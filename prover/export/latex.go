package export

import (
	"cmp"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// What an A4 page holds at 10 points, in the cells of a text tree.
const (
	pageWidth  = 88
	pageHeight = 72
)

func (d *document) latex() {
	d.printf("%s", latexDocument(d.captured(d.latexBody), d.Options))
}

func (d *document) latexBody() {
	d.latexForeword()
	width := cmp.Or(d.Width, pageWidth)
	for _, p := range d.parts(width, pageHeight) {
		if p.name != "" {
			d.printf("\n\\noindent\\begin{minipage}{\\linewidth}\n\\textbf{%s}\n", p.name)
		}
		if d.Format == Ebproof {
			d.printf("\\[\n")
		}
		d.printf("\\begin{prooftree}\n")
		d.inferences(p.box)
		d.printf("\\end{prooftree}\n")
		if d.Format == Ebproof {
			d.printf("\\]\n")
		}
		if p.name != "" {
			d.printf("\\end{minipage}\\medskip\n")
		}
	}
	d.latexAfterword()
}

func (d *document) inferences(b *box) {
	for _, premise := range b.Premises {
		d.inferences(premise)
	}
	text, rule := d.latexConclusion(b), ""
	if b.Rule != "" {
		rule = `\scriptsize$` + d.label(b.Item.node, syntax.LaTeX) + "$"
	}
	switch {
	case d.Format == Ebproof && rule == "":
		d.printf("  \\hypo{%s}\n", text)
	case d.Format == Ebproof && d.joined[b.Item.node] != nil:
		d.printf("  \\infer[double]1[{%s}]{%s}\n", rule, text)
	case d.Format == Ebproof:
		d.printf("  \\infer%d[{%s}]{%s}\n", len(b.Premises), rule, text)
	case rule == "":
		d.printf("  \\AxiomC{$%s$}\n", text)
	default:
		if len(b.Premises) == 0 {
			d.printf("  \\AxiomC{}\n")
		}
		if d.joined[b.Item.node] != nil {
			d.printf("  \\doubleLine\n")
		}
		d.printf("  \\RightLabel{%s}\n  \\%sInfC{$%s$}\n", rule, []string{"Unary", "Unary", "Binary"}[len(b.Premises)], text)
	}
}

var (
	latexWrapper = regexp.MustCompile(`\\textit\{|[{}$]`)
	latexCommand = regexp.MustCompile(`\\[a-zA-Z]+|\\.`)
)

func (d *document) latexConclusion(b *box) string {
	if b.Item.cut != nil {
		return `\textbf{` + b.Item.cut.name + "}"
	}
	text := d.sequent(b.Item.node.Goal, syntax.LaTeX)
	if len(b.Lines) > 1 {
		// A space inside a name is escaped, and no place to break.
		lines := breakAtSpaces(strings.ReplaceAll(text, `\ `, `\~`), b.TextWidth, func(word string) int {
			return utf8.RuneCountInString(latexCommand.ReplaceAllString(latexWrapper.ReplaceAllString(word, ""), "x"))
		})
		text = `{\begin{array}{@{}c@{}}` + strings.ReplaceAll(strings.Join(lines, ` \\ {} `), `\~`, `\ `) + `\end{array}}`
	}
	if b.Rule == "" {
		text += `\quad\textit{(open)}`
	}
	return text
}
