package stepping

import (
	"errors"
	"strings"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// backchainings returns an option for each head that unifies with the wanted atom, in the order of the hypotheses.
func (b *branch) backchainings(hypotheses []placedFormula, wanted signed.Formula, m method) options {
	found := options{failure: reasonText("clash: no hypothesis has a head that unifies with {}", show(wanted.Formula))}
	repeats := b.repeatsCaller(wanted)
	for _, f := range hypotheses {
		for _, h := range b.heads(f.signedFormula) {
			if !h.IsAtom() || predicateOf(h.signedFormula) != predicateOf(wanted.Opposite()) {
				continue
			}
			for _, oriented := range orientations(wanted) {
				_, err := b.unify(sequent.Bindings{}, h.signedFormula, oriented)
				if err == nil {
					o := b.backchaining(f, h, oriented, m)
					o.repeats = !o.closes && repeats
					o.isFirst = len(found.list) == 0
					found.list = append(found.list, o)
				} else if !errors.Is(err, sequent.ErrClash) {
					found.failure = whyNoUnifier(b.show(h.Formula), show(oriented.Formula), err)
				}
			}
		}
	}
	return found
}

// backchaining takes a hypothesis apart down to a head, and closes that on the wanted atom. For q(a) and the hypothesis
// ∀x.(p(x) → q(x)), that is ∀L, →L and id, and leaves p(a) to show.
// Resolution also splits the conditions into their atoms, in the same move.
func (b *branch) backchaining(f placedFormula, h head, wanted signed.Formula, m method) option {
	if f.IsAtom() {
		o := closingOn(f.at, wanted)
		o.backchains = true
		return o
	}
	variables, shown := b.metavariables, show(b.asWritten(wanted).Formula)
	closes := len(h.conditions) == 0 && connectsDirectly(b.goal, h.signedFormula, wanted)
	return option{closes: closes, backchains: true, make: func(w *moveWriter) string {
		start := w.path
		w.at = f.at
		w.decompose(h.position)
		w.openBlock()
		w.connect(wanted)
		rules := w.ruleNames()
		var subgoals []string
		for _, path := range w.firstGoals(start, len(h.conditions)) {
			if m == resolution {
				subgoals = append(subgoals, w.splitQuery(path)...)
				continue
			}
			goal := w.proof.At(path).Goal()
			subgoals = append(subgoals, show(goal.At(wantedAt(goal))))
		}
		text := "Backchain on {} (" + rules + "): its head {} unifies with {}."
		if w.needsRewriting {
			text = "Backchain on {} (" + rules + "): its head {} will meet {} after rewriting."
		}
		args := []string{show(f.Formula), variables.show(h.Formula), shown}
		if len(subgoals) > 0 {
			text, args = text+" Show {}.", append(args, strings.Join(subgoals, ", "))
		}
		return sentence(text, args...)
	}}
}
