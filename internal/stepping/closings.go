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
	return option{closes: true, make: func(w *moveWriter) string {
		w.at = at
		f, other := w.principal(), partner
		w.connect(partner)
		switch {
		case w.err != nil:
			return ""
		case w.needsRewriting:
			return w.beginRewriting()
		case isReflexivity(partner):
			return sentence("{}: the two sides of {} unify.", w.ruleAt(w.path), show(f.Formula))
		case f.Denied:
			f, other = other, f
		}
		return sentence("id: the hypothesis {} unifies with {}.", show(f.Formula), show(other.Formula))
	}}
}

// equationClosings returns the options that the goal's equations with open terms give.
func (b *branch) equationClosings() (list []option) {
	for _, f := range b.formulas() {
		switch {
		case !equation.Is(f.Formula) || !f.HasOpen() || b.equalities == nil:
		case !f.Denied:
			list = append(list, b.closingsByBinding(f)...)
		default:
			if _, err := b.unify(sequent.Bindings{}, f.signedFormula, reflexivityFor(f.signedFormula)); err == nil {
				list = append(list, closingOn(f.at, reflexivityFor(f.signedFormula)))
			}
		}
	}
	return list
}

// closingsByBinding binds the open terms of an equation on the left so that it rewrites the goal to a close.
// In ?1 = a, p(b) ⊢ p(a), it takes ?1:=b.
func (b *branch) closingsByBinding(f placedFormula) (list []option) {
	for _, bindings := range b.sideMatches(sequent.Bindings{}, f.signedFormula) {
		bound := signed.Assumed(bindings.Formula(f.Formula))
		if _, err := b.unify(sequent.Bindings{}, f.signedFormula, bound); err != nil || !b.wouldClose(bound) {
			continue
		}
		list = append(list, option{closes: true, make: func(w *moveWriter) string {
			w.at = f.at
			w.bind(bindings)
			return w.beginRewriting()
		}})
	}
	return list
}

// sideMatches returns the ways to make a side of an equation, which has open terms, one of the goal's terms.
func (b *branch) sideMatches(bindings sequent.Bindings, f signed.Formula) (ways []sequent.Bindings) {
	for _, side := range equation.ArgumentsOf(bindings.Term(f.Atom())) {
		for i := 0; i < len(b.equalities.terms) && side.HasOpen() && !b.isOutOfWork(); i++ {
			if next, err := bindings.Unify(side, b.equalities.terms[i]); err == nil {
				ways = append(ways, next)
			}
		}
	}
	return ways
}

var errNoRewriting = errors.New("no run of rewrites closes this goal")

// beginRewriting makes the first step towards closing a goal whose open terms have just got their values.
func (w *moveWriter) beginRewriting() string {
	if w.err != nil {
		return ""
	}
	b := newBranch(w.ctx, w.proof, w.path, nil)
	o, found := b.plainClosing()
	if !found {
		o, found = b.rewritingWithoutSearch()
	}
	if !found {
		w.err, w.refused = errNoRewriting, step.Step{Rule: step.Identity, At: w.at, Other: wantedAt(w.goal())}
		return ""
	}
	if w.bound == nil {
		return o.make(w)
	}
	return sentence("Take {}. {}", strings.Join(w.bound, ", "), o.make(w))
}
