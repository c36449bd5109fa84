package explorer

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// rewriteNote says what a step of =L replaces, and names the formula that is not the selected one by its number.
// Where the term occurs more than once, it says at which occurrence.
func (p *picker) rewriteNote(s step.Step) string {
	w, goal := p.app.Look.Writer, p.goal()
	from, to := s.Replaces(goal)
	number := func(at sequent.Place) int { return slices.Index(moves.Places(goal), at) + 1 }
	where := fmt.Sprintf("in no. %d", number(s.At))
	if selected := p.bench.Cursor().Selected; selected != nil && *selected == s.At {
		where = fmt.Sprintf("by no. %d", number(s.Other))
	}
	where += occurrenceNote(goal.At(s.At), s.Formula, from, to)
	width, _ := p.app.Size()
	room := width - len(" ▸ 1 =L   ") - len(", "+where)
	change := w.Term(from) + " becomes " + w.Term(to)
	if look.Width(change) > room { // the old term is on the screen already
		change = w.Shorten("to "+w.Term(to), room)
	}
	return change + ", " + where
}

func occurrenceNote(before, after *sequent.Formula, from, to *sequent.Term) string {
	var replaced []bool
	var compare func(old, changed *sequent.Term)
	compare = func(old, changed *sequent.Term) {
		if old.Equal(from) {
			replaced = append(replaced, changed.Equal(to))
			return
		}
		for i := range min(old.Arity(), changed.Arity()) {
			compare(old.Arg(i), changed.Arg(i))
		}
	}
	changed := equation.Arguments(after)
	for i, old := range equation.Arguments(before) {
		compare(old, changed[i])
	}
	switch {
	case len(replaced) < 2:
		return ""
	case !slices.Contains(replaced, false):
		return ", everywhere"
	}
	return fmt.Sprintf(", place %d of %d", slices.Index(replaced, true)+1, len(replaced))
}

// rewrite makes a step of =L. If its equation has variables that the match leaves free, it first asks for them.
func (p *picker) rewrite(s step.Step) {
	firstFree := p.bench.Proof().NewOpenTerm().Index()
	var free []*sequent.Term
	var names []string
	s.Formula.WalkTerms(func(t *sequent.Term) bool {
		if t.Kind() == sequent.Open && t.Index() >= firstFree && !slices.ContainsFunc(free, t.Equal) {
			free, names = append(free, t), append(names, p.app.Look.Writer.Term(t))
		}
		return t.HasOpen()
	})
	if free == nil {
		p.offerChoice(workbench.Offer{Step: s}, "", "").Accept()
		return
	}
	list := p.newTermList(names, func() []moves.Suggestion { return moves.TermsOf(p.goal(), len(free)) })
	list.fresh = free
	list.offer = func(terms []*sequent.Term, label, note string) shell.Choice {
		filled := s
		filled.Formula = s.Formula.MapTerms(sequent.Leaves(func(t *sequent.Term) *sequent.Term {
			if i := slices.IndexFunc(free, t.Equal); i >= 0 && i < len(terms) {
				return terms[i]
			}
			return t
		}))
		return p.offerChoice(workbench.Offer{Step: filled}, label, note)
	}
	_, to := s.Replaces(p.goal())
	title := "in " + p.app.Look.Writer.Shorten(p.app.Look.Writer.Term(to), noteWidth) + ",  " + list.label(free) + " :="
	p.app.Ask(shell.Question{Title: title, List: list.choices})
}
