package explorer

import (
	"strings"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// cardChoices returns a choice for the card of each rule.
func cardChoices(app *shell.App, c *calculus.Calculus, prefix string) (choices []shell.Choice) {
	for _, card := range c.Cards() {
		choices = append(choices, shell.Choice{
			Label: prefix + card.Name, Note: card.Title, Synonyms: card.Synonyms,
			Accept: func() { pageCard(app, c, card, nil) },
		})
	}
	return choices
}

// cardOn prefers the card of the formula's own connective: in Logitext, the step andL on A ↔ B is ↔l.
func cardOn(c *calculus.Calculus, s step.Step, goal sequent.Sequent) (calculus.Card, bool) {
	for _, card := range c.Cards() {
		isOwn := goal.At(s.At) != nil && goal.At(s.At).Op() == card.Connective && card.Connective != sequent.Atom
		if isOwn && card.Rule == s.Rule && card.OnRight == s.At.OnRight() {
			return card, true
		}
	}
	return c.CardOf(s)
}

// largestUnfolded is the size of formula up to which a step's primitive rules are drawn.
const largestUnfolded = 200

// showCard shows the card of the step at the cursor, or of the one that the selected formula would get.
// In practice that would name the rule, so there the student picks a card.
func showCard(app *shell.App, w *workbench.Workbench) {
	p, c := w.Proof(), w.Cursor()
	if c.Node.IsOpen() && (w.Policy().Practice || c.Selected == nil) {
		app.Search("The card of which rule?", cardChoices(app, p.Calculus(), ""))
		return
	}
	if c.Node.IsOpen() {
		offers, first, err := offersFor(w, *c.Selected)
		if blocked := p.Blocked(c.Path, *c.Selected); blocked != nil && (err != nil || offers[first].Steps != nil) {
			card, _ := p.Calculus().CardOf(blocked[0])
			pageCard(app, p.Calculus(), card, nil)
			return
		}
		if err == nil {
			p, err = p.Apply(c.Path, offers[first].Step)
		}
		if err != nil {
			app.Complain(err)
			return
		}
	}
	n := p.At(c.Path)
	card, _ := cardOn(p.Calculus(), n.Step(), n.Goal())
	if f := n.Goal().At(n.Step().At); n.Step().Rule == step.UseLemma || f != nil && f.Size() > largestUnfolded {
		pageCard(app, p.Calculus(), card, nil)
		return
	}
	unfolded := func(width int) []string { return export.Unfolded(p, c.Path, app.Look.Writer.Signs, width) }
	pageCard(app, p.Calculus(), card, unfolded)
}

func pageCard(app *shell.App, c *calculus.Calculus, card calculus.Card, unfolded func(width int) []string) {
	l := app.Look
	app.Page(card.Name+" in "+systemName(c)+": "+card.Title, func(width, _ int) []string {
		above, below := l.Text(strings.Join(card.Premises, "      ")), l.Text(card.Conclusion)
		span := max(look.Width(above), look.Width(below))
		centred := func(text string) string { return strings.Repeat(" ", 4+(span-look.Width(text))/2) + text }
		line := "    " + l.Paint(look.Rule, strings.Repeat(l.Bar, span)+" "+l.Text(card.Name))
		lines := []string{"", centred(above), line, centred(below), ""}
		lines = append(lines, l.Wrap(look.Base, card.Condition, width, 6)...)
		if unfolded == nil {
			return lines
		}
		lines = append(lines, "", l.Paint(look.Title, "Here, in the kernel's primitive rules"), "")
		return append(lines, unfolded(width)...)
	})
}

// systemName is the logic's, with that of the calculus if it is not the standard one.
func systemName(c *calculus.Calculus) string {
	return c.Logic().String() + shell.When(!c.IsStandard(), ", "+c.Name())
}
