package tui

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// maxPaletteFormulas bounds the formulas whose rules the palette lists beside the selected one's.
const maxPaletteFormulas = 40

func (e *explorer) palette() {
	var choices []choice
	if p, goal := e.proof(), e.node().Goal(); e.node().IsOpen() {
		steps, _ := p.Moves(e.cursor, e.place)
		steps = append(steps, p.OtherMoves(e.cursor, e.place)...)
		for set := goal.Last(); set >= 0 && e.policy.cut; set-- {
			steps = append(steps, step.Step{Rule: step.Cut, Set: set})
		}
		for _, s := range steps {
			choices = append(choices, e.ruleChoice(s))
		}
		for i, at := range e.places() {
			if at == e.place || i >= maxPaletteFormulas {
				continue
			}
			moves, _ := p.Moves(e.cursor, at)
			for _, s := range slices.DeleteFunc(moves, func(s step.Step) bool { return slices.Contains(steps, s) }) {
				c := e.ruleChoice(s)
				c.note += ": " + ansi.Truncate(e.app.look.Notation.Formula(goal.At(at)), 40, "…")
				choices, steps = append(choices, c), append(steps, s)
			}
		}
	}
	choices = append(choices, e.app.commands(slices.Concat(e.provingKeys()[6:], e.helpingKeys(), e.answerKeys(), e.viewingKeys(), e.fileKeys()))...)
	for _, rule := range tutor.Rules() {
		if card, has := tutor.CardFor(e.proof().Logic(), rule); has {
			choices = append(choices, choice{label: "card for " + card.Name, note: card.Title, accept: func() { e.pageCard(card, nil) }})
		}
	}
	e.app.search(":", choices)
}

func (e *explorer) showCard() {
	p, path := e.proof(), e.cursor
	if e.node().IsOpen() {
		moves, err := p.Moves(path, e.place)
		if err == nil {
			p, err = p.Apply(path, moves[0])
		}
		if err != nil {
			e.app.complain(err)
			return
		}
	}
	card, _ := tutor.CardFor(p.Logic(), p.At(path).Step().Rule)
	if f := p.At(path).Goal().At(p.At(path).Step().At); p.At(path).Step().Rule == step.UseLemma || f != nil && f.Size() > 200 {
		e.pageCard(card, nil)
		return
	}
	e.pageCard(card, func(width int) []string { return export.Unfolded(p, path, e.app.look.Notation, width) })
}

func (e *explorer) pageCard(card tutor.Card, unfolded func(width int) []string) {
	l := e.app.look
	e.app.page(card.Name+" in "+e.proof().Logic().String()+": "+card.Title, func(width int) []string {
		above, below := l.Text(strings.Join(card.Premises, "      ")), l.Text(card.Conclusion)
		span := max(ansi.StringWidth(above), ansi.StringWidth(below))
		centred := func(text string) string { return strings.Repeat(" ", 4+(span-ansi.StringWidth(text))/2) + text }
		lines := []string{"", centred(above), "    " + l.Paint(look.Rule, strings.Repeat(l.Bar, span)+" "+l.Text(card.Name)), centred(below), ""}
		lines = append(lines, l.Wrap(look.Base, card.Condition, width, 6)...)
		if unfolded != nil {
			lines = append(append(lines, "", l.Paint(look.Title, "Here, in the kernel's primitive rules"), ""), unfolded(width)...)
		}
		return lines
	})
}

func (e *explorer) chooseLogic() {
	var choices []choice
	for _, logic := range []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI} {
		if logic == e.proof().Logic() {
			continue
		}
		note := string(e.survey.verdicts[logic])
		choices = append(choices, choice{key: strconv.Itoa(len(choices) + 1), label: logic.String(), note: note, accept: func() {
			p := e.proof()
			e.background("Carrying the steps over", func(ctx context.Context) func() {
				next, err := tutor.Switch(ctx, p, logic)
				return func() {
					if err != nil {
						e.app.complain(err)
						return
					}
					e.commit(next, "")
					e.app.say(look.Base, "Now in %v; %d of %s carried over. Press u to go back.", logic, next.Root().Steps(), plural(p.Root().Steps(), "step"))
				}
			})
		}})
	}
	e.app.choose("The same sequent in", choices...)
}

func (e *explorer) chooseTheme() {
	var choices []choice
	for _, name := range themes.Names() {
		choices = append(choices, choice{label: name, accept: func() {
			theme, _ := themes.Named(name)
			*e.app.look = *look.New(theme, e.app.ASCII, e.app.renderer)
		}})
	}
	e.app.choose("Theme", choices...)
}
