package stepping

import (
	"errors"
	"strings"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// These options close a goal by giving values to its open terms, at once or with the rewrites that follow.

// closingOn is the option of closing the goal on one of its atoms and a partner.
func closingOn(at sequent.Place, partner signed.Formula) option {
	return option{closes: true, make: func(w *writer) string {
		w.at = at
		f, other := w.inHand(), partner
		w.meet(partner)
		switch {
		case w.err != nil:
			return ""
		case w.needsRewriting:
			return w.beginRun()
		case isReflexivity(partner):
			return say("{}: the two sides of {} unify.", w.ruleAt(w.path), show(f.Formula))
		case f.Denied:
			f, other = other, f
		}
		return say("id: the hypothesis {} unifies with {}.", show(f.Formula), show(other.Formula))
	}}
}

// equationClosings returns the options that the goal's equations with open terms give.
func (b *branch) equationClosings() (list []option) {
	for _, f := range b.sources() {
		switch {
		case !equation.Is(f.Formula) || !f.HasOpen() || b.equalities == nil:
		case !f.Denied:
			list = append(list, b.bySettling(f)...)
		default:
			if _, err := b.unify(sequent.Bindings{}, f.signedFormula, reflexivityFor(f.signedFormula)); err == nil {
				list = append(list, closingOn(f.at, reflexivityFor(f.signedFormula)))
			}
		}
	}
	return list
}

// bySettling makes one side of a hypothesis such as ?1 = a a term of the goal, where it then closes the goal.
func (b *branch) bySettling(f source) (list []option) {
	for _, bindings := range b.sideMatches(sequent.Bindings{}, f.signedFormula) {
		settled := signed.Assumed(bindings.Formula(f.Formula))
		if _, err := b.unify(sequent.Bindings{}, f.signedFormula, settled); err != nil || !b.wouldClose(settled) {
			continue
		}
		list = append(list, option{closes: true, make: func(w *writer) string {
			w.at = f.at
			w.bind(bindings)
			return w.beginRun()
		}})
	}
	return list
}

// sideMatches returns the ways to make a side of an equation, which has open terms, one of the goal's terms.
func (b *branch) sideMatches(bindings sequent.Bindings, f signed.Formula) (ways []sequent.Bindings) {
	for _, side := range equation.ArgumentsOf(bindings.Term(f.Atom())) {
		for i := 0; i < len(b.equalities.terms) && side.HasOpen() && !b.isSpent(); i++ {
			if next, err := bindings.Unify(side, b.equalities.terms[i]); err == nil {
				ways = append(ways, next)
			}
		}
	}
	return ways
}

var errNoRun = errors.New("no run of rewrites closes this goal")

// beginRun makes the first step towards closing a goal whose open terms have just got their values.
func (w *writer) beginRun() string {
	if w.err != nil {
		return ""
	}
	b := newBranch(w.ctx, w.proof, w.path, nil)
	o, found := b.plainClosing()
	if !found {
		o, found = b.evidentRewriting()
	}
	if !found {
		w.err, w.refused = errNoRun, step.Step{Rule: step.Identity, At: w.at, Other: wantedAt(w.goal())}
		return ""
	}
	if w.bound == nil {
		return o.make(w)
	}
	return say("Take {}. {}", strings.Join(w.bound, ", "), o.make(w))
}
