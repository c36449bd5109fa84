package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Handout returns the rules of a calculus on one page. Markdown gives a table, a LaTeX format a whole
// document, and any other format figures in 80 columns.
func Handout(c *calculus.Calculus, format Format) string {
	h := handout{calculus: c, rules: calculi.Rules(c)}
	h.cards = slices.DeleteFunc(c.Cards(), func(card calculus.Card) bool {
		return card.Rule == step.UseLemma && format != Markdown // only the prover makes those
	})
	switch format {
	case Markdown:
		return h.table()
	case Bussproofs, Ebproof, Beamer:
		return h.latex()
	}
	return h.text()
}

type handout struct {
	calculus *calculus.Calculus
	rules    *rules.Calculus
	cards    []calculus.Card
}

func (h handout) signed(text string) string { return signed(h.calculus, syntax.Unicode, text) }

func (h handout) title() string {
	return fmt.Sprintf("The rules of %s, in %v", h.calculus.Name(), h.calculus.Logic())
}

func (h handout) table() string {
	cell := strings.NewReplacer("|", `\|`, "<", `\<`, "*", `\*`, "`", "\\`", `\`, `\\`, "_", `\_`)
	text := "| Rule | In a file | Conclusion | Premises | Note |\n|---|---|---|---|---|\n"
	for _, card := range h.cards {
		text += fmt.Sprintf("| %s | `%s` | %s | %s | %s |\n", cell.Replace(card.Name), card.Rule, card.Conclusion,
			strings.Join(card.Premises, " **and** "), card.Condition)
	}
	return h.signed(text)
}

// conditions returns what the figures alone do not say.
func (h handout) conditions() []string {
	lines := h.rules.Conventions()
	for _, card := range h.cards {
		isNeeded := card.Rule.Opens() || card.Splits || card.Connective == sequent.Atom && card.Premises == nil ||
			card.Rule == step.EqualsLeft || strings.HasPrefix(card.Conclusion, "P,") ||
			strings.Contains(card.Conclusion, ";")
		if isNeeded {
			lines = append(lines, card.Name+": "+card.Condition)
		}
	}
	return lines
}

const (
	handoutWidth = 80
	figureGap    = 4
)

func figureOf(card calculus.Card) [3]string {
	above := strings.Join(card.Premises, "    ")
	span := max(ansi.StringWidth(above), ansi.StringWidth(card.Conclusion))
	centred := func(text string) string { return strings.Repeat(" ", (span-ansi.StringWidth(text))/2) + text }
	return [3]string{centred(above), strings.Repeat("─", span) + " " + card.Name, centred(card.Conclusion)}
}

func (h handout) text() string {
	lines := []string{h.title(), h.calculus.Title()}
	used := handoutWidth
	for _, card := range h.cards {
		figure := figureOf(card)
		width := ansi.StringWidth(figure[1])
		if used+width > handoutWidth {
			lines, used = append(lines, "", "", "", ""), 0
		}
		for i, row := range figure {
			line := &lines[len(lines)-3+i]
			*line = strings.TrimRight(*line+strings.Repeat(" ", used-ansi.StringWidth(*line))+row, " ")
		}
		used += width + figureGap
	}
	lines = append(lines, "")
	for _, condition := range h.conditions() {
		lines = append(lines, ansi.Wrap(condition, handoutWidth, ""))
	}
	return h.signed(strings.Join(lines, "\n") + "\n")
}

// schemaMath is never written to.
var schemaMath = strings.NewReplacer(
	"Γ", `\Gamma `, "Δ", `\Delta `, "Π", `\Pi `, "Λ", `\Lambda `, "′", "'", "″", "''", "⊢", `\vdash`,
	"¬", `\neg `, "∧", `\land`, "∨", `\lor`, "→", `\to`, "⊃", `\supset`, "↔", `\leftrightarrow`, "∀", `\forall `,
	"∃", `\exists `, "⊥", `\bot `, "⊤", `\top `,
)

func (h handout) latex() string {
	var page strings.Builder
	page.WriteString("\\pagestyle{empty}\n")
	fmt.Fprintf(&page, "\\section*{%s}\n%s\n\n", latexProse(h.title()), latexProse(h.calculus.Title()))
	page.WriteString("\\begin{center}\\setlength{\\lineskip}{5mm}\\setlength{\\lineskiplimit}{5mm}\n")
	for _, card := range h.cards {
		fmt.Fprintf(&page, "\\mbox{$\\dfrac{%s}{%s}$\\,{\\small %s}}\\hspace{9mm plus 6mm}\n",
			schemaMath.Replace(strings.Join(card.Premises, `\qquad `)), schemaMath.Replace(card.Conclusion),
			syntax.LaTeXText(card.Name))
	}
	page.WriteString("\\end{center}\n\\small\n")
	for _, condition := range h.conditions() {
		page.WriteString("\n" + latexProse(condition) + "\n")
	}
	return latexDocument(signed(h.calculus, syntax.LaTeX, page.String()), Options{Standalone: true})
}
