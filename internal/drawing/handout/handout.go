// Package handout writes the rules of a calculus on one page.
package handout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Markdown returns the rules as a table.
func Markdown(c *calculus.Calculus) string { return handout{c, calculi.Rules(c), c.Cards()}.table() }

// Text returns the rules as figures in 80 columns.
func Text(c *calculus.Calculus) string { return forStudents(c).text() }

// LaTeX returns the rules as a whole document.
func LaTeX(c *calculus.Calculus) string { return forStudents(c).latex() }

// forStudents leaves out the use of a lemma, which only the prover makes.
func forStudents(c *calculus.Calculus) handout {
	cards := slices.DeleteFunc(c.Cards(), func(card calculus.Card) bool { return card.Rule == step.UseLemma })
	return handout{c, calculi.Rules(c), cards}
}

type handout struct {
	calculus *calculus.Calculus
	rules    *rules.Calculus
	cards    []calculus.Card
}

func (h handout) signed(text string) string {
	return document.WithSigns(h.calculus, syntax.Unicode, text)
}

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
	var body strings.Builder
	body.WriteString("\\pagestyle{empty}\n")
	fmt.Fprintf(&body, "\\section*{%s}\n%s\n\n", latex.Prose(h.title()), latex.Prose(h.calculus.Title()))
	body.WriteString("\\begin{center}\\setlength{\\lineskip}{5mm}\\setlength{\\lineskiplimit}{5mm}\n")
	for _, card := range h.cards {
		fmt.Fprintf(&body, "\\mbox{$\\dfrac{%s}{%s}$\\,{\\small %s}}\\hspace{9mm plus 6mm}\n",
			schemaMath.Replace(strings.Join(card.Premises, `\qquad `)), schemaMath.Replace(card.Conclusion),
			syntax.LaTeXText(card.Name))
	}
	body.WriteString("\\end{center}\n\\small\n")
	for _, condition := range h.conditions() {
		body.WriteString("\n" + latex.Prose(condition) + "\n")
	}
	const isStandalone = true
	return latex.Ebproof.Complete(document.WithSigns(h.calculus, syntax.LaTeX, body.String()), isStandalone)
}
