package latex

import (
	"context"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// An article writes a document as running text with displayed trees.
type article struct {
	buffer
	*document.Document
	ctx   context.Context
	style Style
}

// article returns a proof with no preamble, and about how high that is on a frame.
// It defines no macro and no label, so a document can hold many.
func (s Style) article(ctx context.Context, d *document.Document) (body string, height int) {
	a := &article{Document: d, ctx: ctx, style: s}
	foreword := a.captured(a.foreword)
	if !d.IsOnlyCountermodel() {
		body = a.captured(func() { height = a.trees() })
	}
	afterword := a.captured(func() { a.flushLeft(a.afterword) })
	return foreword + body + afterword, height + proseHeight(foreword) + proseHeight(afterword)
}

func (a *article) foreword() {
	if a.Title != "" {
		a.paragraph(`\large\textbf{` + Words(a.Title) + `}`)
	}
	a.commentary(a.Intro)
}

// trees writes each part with the names that it is the first to use, and returns their height on a frame.
func (a *article) trees() (height int) {
	g, explained := a.style.geometry(a.Options), map[*page.Name]bool{}
	for _, p := range a.parts(g) {
		if a.ctx.Err() != nil {
			break
		}
		names := page.NewNames(p.Box, explained)
		a.part(p, names, (g.Height-p.Box.Item.Height)/legendRowCost)
		height += heightOnFrame(p, names)
	}
	return height
}

func (a *article) afterword() {
	if !a.IsOnlyCountermodel() {
		a.comments()
		a.notes(a.Notes())
	}
	a.countermodel(a.ctx, a.Document, a.style)
	a.commentary(a.Outro)
}

func (a *article) comments() {
	for _, c := range a.Comments() {
		var texts []string
		for _, paragraph := range prose.Paragraphs(c.Text) {
			texts = append(texts, Words(paragraph))
		}
		a.paragraph(InlineMath(c.Rule) + `\enspace on\enspace ` + InlineMath(c.Conclusion) + c.Which +
			"\\par\\nopagebreak\\advance\\leftskip 1.5em\n" + strings.Join(texts, "\\par\\smallskip\n"))
	}
}

// legendRowCost is the height of tree that a row of legend displaces on a frame, where only the tree is shrunk.
const legendRowCost = 20 * point

// parts cuts the proof so that the first rows of each legend have room under their tree.
func (a *article) parts(g page.Geometry) []*page.Part {
	parts, _ := page.Fit(a.ctx, a.Document, g)
	explained, reserve := map[*page.Name]bool{}, 0
	for _, p := range parts {
		need := min(legendRowsAt(frameWidth, page.NewNames(p.Box, explained)), legendRows) * legendRowCost
		if p.Box.Item.Height+need > g.Height {
			reserve = max(reserve, need)
		}
	}
	if reserve == 0 {
		return parts
	}
	g.Height -= reserve
	parts, _ = page.Fit(a.ctx, a.Document, g)
	return parts
}

// part writes a tree in one box with its name and so many rows of its legend. The rest of that follows.
func (a *article) part(p *page.Part, names []*page.Name, rows int) {
	kept := 0
	for kept < len(names) && legendRowsAt(frameWidth, names[:kept+1]) <= rows {
		kept++
	}
	isBoxed := p.Name != "" || kept > 0
	if isBoxed {
		// The spaces are tight, since beamer gives up breaking a frame at a box that is higher than one.
		a.printf("\n\\noindent\\begin{minipage}[b]{\\linewidth}\\topsep=2pt\\partopsep=0pt\\smallskip\n")
	}
	if p.Name != "" {
		a.printf("\\textbf{\\strut %s}\n", p.Name)
	}
	a.tree(p.Box, p.Name == "" && a.Title == "" && a.Intro == "", legendRowsAt(frameWidth, names[:kept]))
	if kept > 0 {
		a.printf("\\raggedright\n")
		a.legend(names[:kept])
	}
	if isBoxed {
		a.printf("\\end{minipage}\\par\\medskip\n")
	}
	a.flushLeft(func() { a.legend(names[kept:]) })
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

// tree displays a tree. A small one at the top fits even a frame, so it needs no guard and no package for it.
func (a *article) tree(b *page.Box, comesFirst bool, rowsBelow int) {
	begin, end := `\begin{prooftree}`, `\end{prooftree}`
	isSmall := comesFirst && b.Width <= frameWidth*9/10 && b.Item.Height+rowsBelow*legendRowCost <= frameHeight
	switch {
	case a.style == Bussproofs && isSmall:
	case a.style == Bussproofs:
		begin, end = "\\begin{center}\n"+shrinkToFit(rowsBelow), "  \\DisplayProof\n\\end{adjustbox}\n\\end{center}"
	case isSmall:
		begin, end = "\\[\n"+begin, end+"\n\\]"
	default:
		begin, end = "\\begin{center}\n"+shrinkToFit(rowsBelow)+"\n"+begin, end+"\n\\end{adjustbox}\n\\end{center}"
	}
	a.printf("%s\n", begin)
	a.inferences(b)
	a.printf("%s\n", end)
}

func (a *article) inferences(b *page.Box) {
	for _, premise := range b.Premises {
		a.inferences(premise)
	}
	text, rule, isDouble := conclusion(b), label(b), a.HasDoubleLine(b.Item.Node)
	switch {
	case a.style != Bussproofs && b.Rule == "":
		a.printf("  \\hypo{%s}\n", text)
	case a.style != Bussproofs && isDouble:
		a.printf("  \\infer[double]1[{%s}]{%s}\n", rule, text)
	case a.style != Bussproofs:
		a.printf("  \\infer%d[{%s}]{%s}\n", len(b.Premises), rule, text)
	case b.Rule == "":
		a.printf("  \\AxiomC{$%s$}\n", text)
	default:
		if len(b.Premises) == 0 {
			a.printf("  \\AxiomC{}\n")
		}
		if isDouble {
			a.printf("  \\doubleLine\n")
		}
		arity := []string{"Unary", "Unary", "Binary"}[len(b.Premises)]
		a.printf("  \\RightLabel{%s}\n  \\%sInfC{$%s$}\n", rule, arity, text)
	}
}

func label(b *page.Box) string { return `\scriptsize$` + b.Rule + "$" }

// conclusion returns the rows of a sequent, or the name of a subproof, or that name above its sequent.
func conclusion(b *page.Box) string {
	var rows []string
	if b.Item.Subproof != nil {
		rows = append(rows, `\textbf{`+b.Item.Subproof.Name+"}")
	}
	if b.Item.HasSequent() {
		rows = append(rows, b.Lines...)
	}
	if len(rows) == 1 {
		return rows[0]
	}
	return fmt.Sprintf(`{\begin{array}{@{}c@{}}%s\end{array}}`, strings.Join(rows, ` \\ {} `))
}
