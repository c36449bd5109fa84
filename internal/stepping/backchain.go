package stepping

import (
	"errors"
	"strings"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// backchainings returns an option for each head that unifies with the wanted atom, in the order of the hypotheses.
func (b *branch) backchainings(hypotheses []source, wanted signed.Formula, m method) options {
	found := options{failure: because("clash: no hypothesis has a head that unifies with {}", show(wanted.Formula))}
	repeats := b.repeatsCaller(wanted)
	for _, f := range hypotheses {
		for _, h := range b.heads(f.signedFormula) {
			if !h.IsAtom() || predicateOf(h.signedFormula) != predicateOf(wanted.Opposite()) {
				continue
			}
			for _, reading := range readings(wanted) {
				_, err := b.unify(sequent.Bindings{}, h.signedFormula, reading)
				if err == nil {
					o := b.backchaining(f, h, reading, m)
					o.repeats = !o.closes && repeats
					o.isFirst = len(found.list) == 0
					found.list = append(found.list, o)
				} else if !errors.Is(err, sequent.ErrClash) {
					found.failure = cannotMeet(b.show(h.Formula), show(reading.Formula), err)
				}
			}
		}
	}
	return found
}

// backchaining takes a hypothesis apart down to a head, and closes that on the wanted atom.
// Resolution also splits the conditions into their atoms, in the same move.
func (b *branch) backchaining(f source, h head, wanted signed.Formula, m method) option {
	if f.IsAtom() {
		o := closingOn(f.at, wanted)
		o.backchains = true
		return o
	}
	variables, shown := b.probes, show(b.asWritten(wanted).Formula)
	closes := len(h.conditions) == 0 && meetsAsItIs(b.goal, h.signedFormula, wanted)
	return option{closes: closes, backchains: true, make: func(w *writer) string {
		start := w.path
		w.at = f.at
		w.follow(h.route)
		w.openBlock()
		w.meet(wanted)
		rules := w.rules()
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
		pieces := []string{show(f.Formula), variables.show(h.Formula), shown}
		if len(subgoals) > 0 {
			text, pieces = text+" Show {}.", append(pieces, strings.Join(subgoals, ", "))
		}
		return say(text, pieces...)
	}}
}
