package latex

import (
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/chain"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Chains writes calculations as alignments, each on a frame of its own for beamer.
func (s Style) Chains(out io.Writer, d *document.Document, chains []equation.Chain) {
	g := s.geometry(d.Options)
	if d.Width == 0 && (s == Beamer || !d.Standalone) {
		g.Width = frameWidth // an alignment cannot be shrunk, so it has to fit a frame as it is
	}
	var b buffer
	for _, c := range chains {
		if s == Beamer {
			b.flowingFrame(frameTitle(d), func() { b.chain(c, g) })
		} else {
			b.chain(c, g)
		}
	}
	const chainRow, aroundChain = 15 * point, 35 * point
	body := string(b.text)
	rows := strings.Count(body, "\n  &") + 2*strings.Count(body, `\begin{flushleft}`)
	advice := s.frameAdvice(d.Options, rows*chainRow+len(chains)*aroundChain)
	fmt.Fprint(out, s.Complete(advice+body, d.Standalone))
}

// chain puts the reasons in a column if that fits the width, and else each under its term, on the same page.
func (out *buffer) chain(c equation.Chain, g page.Geometry) {
	const lead, columnGap = 40 * point, 20 * point
	if c.Within != nil {
		out.flushLeft(func() { out.printf("In %s:\n", InlineMath(syntax.LaTeX.Formula(c.Within))) })
	}
	column, longest := mathWidth(chain.SideText(syntax.LaTeX, c.Start)), 0
	for _, s := range c.Steps {
		column = max(column, mathWidth(chain.SideText(syntax.LaTeX, s.Term)))
		longest = max(longest, mathWidth(mathReason(s)))
	}
	inRows := func(text, indent string) string {
		return strings.Join(g.Wrap(text, max(g.Width-lead, prose.NarrowestRow*g.Character)), " \\\\*\n  &"+indent+" ")
	}
	// Braces at the start of a frame would be taken for its subtitle.
	out.printf("\\begingroup\\allowdisplaybreaks\n\\begin{align*}\n")
	out.printf("  &\\phantom{{}={}} %s", inRows(chain.SideText(syntax.LaTeX, c.Start), `\qquad`))
	for _, s := range c.Steps {
		term := chain.SideText(syntax.LaTeX, s.Term)
		if lead+column+columnGap+longest <= g.Width {
			out.printf(" \\\\\n  &= %s && %s", term, mathReason(s))
		} else {
			reason := inRows(mathReason(s), `\qquad\quad`)
			out.printf(" \\\\\n  &= %s \\\\*\n  &\\qquad %s", inRows(term, `\qquad`), reason)
		}
	}
	out.printf("\n\\end{align*}\n\\endgroup\n")
}

// mathReason is in math mode.
func mathReason(s equation.ChainStep) string {
	if s.Reason == nil {
		return `\text{` + chain.StillToShow + "}"
	}
	reason := `\text{by }` + chain.LawText(s.Reason, syntax.LaTeX)
	if s.Backwards {
		reason += `, \text{\ ` + strings.TrimPrefix(chain.Backwards, ", ") + "}"
	}
	return reason
}
