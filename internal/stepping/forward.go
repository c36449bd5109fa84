package stepping

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// forwardStep finds a hypothesis whose conditions are all hypotheses too, and whose head suits any goal.
// With p(a) at hand, ∀x.(p(x) → q(x) ∨ r(x)) gives q(a) ∨ r(a) at no risk, so this is no choice to go back on.
// Heads that are atoms, other than equations, wait until a goal asks for them.
func (b *branch) forwardStep() (option, bool) {
	if b.goal.Last() > 0 {
		return option{}, false
	}
	past := b.history()
	var found []option
	for _, f := range b.formulas() {
		if f.Denied {
			continue
		}
		for _, h := range b.heads(f.signedFormula) {
			found = append(found, b.forwardStepsBy(f, h, past)...)
		}
	}
	if len(found) == 0 {
		return option{}, false
	}
	return slices.MinFunc(found, func(x, y option) int { return cmp.Compare(x.rank, y.rank) }), true
}

// forwardStepsBy returns the new instances of one head. ⊥ ranks first, and then those with the shallowest terms.
// Each pass allows terms that are one level deeper, so that ∀x.(p(x) → p(f(x)) ∨ q(x)) cannot go on for ever.
func (b *branch) forwardStepsBy(f placedFormula, h head, past *history) (found []option) {
	conditions, areAtoms := conjuncts(h.conditions)
	if !h.suitsAnyGoal() || !areAtoms || len(conditions) == 0 {
		return nil
	}
	b.connectAll(conditions, sequent.Bindings{}, nil, func(bindings sequent.Bindings, partners []signed.Formula) {
		gained := signed.Assumed(bindings.Formula(h.Formula))
		_, known := past.since[gained.Key()]
		depth := past.maxTermDepth(gained.Formula)
		if known || gained.HasOpen() || depth >= b.pass || b.isAssumed(gained, 0) || b.isPure(gained) {
			return
		}
		o := forwardChaining(f, h, partners)
		o.rank = depth + firstIf(gained.Kind() == signed.Closing)
		found = append(found, o)
	})
	return found
}

// conjuncts takes conditions apart at each ∧, and reports whether that leaves only atoms.
func conjuncts(conditions []signed.Formula) (atoms []signed.Formula, areAtoms bool) {
	for _, f := range conditions {
		switch f.Op() {
		case sequent.Atom:
			atoms = append(atoms, f)
		case sequent.And:
			inner, areAtoms := conjuncts(f.Parts())
			if !areAtoms {
				return nil, false
			}
			atoms = append(atoms, inner...)
		default:
			return nil, false
		}
	}
	return atoms, true
}

// connectAll visits each way of giving all the atoms a partner in the goal without binding an open term of the proof.
func (b *branch) connectAll(atoms []signed.Formula, bindings sequent.Bindings, partners []signed.Formula,
	visit func(sequent.Bindings, []signed.Formula)) {
	if len(atoms) == 0 {
		visit(bindings, partners)
		return
	}
	for _, partner := range b.partners(atoms[0]) {
		next, err := b.unify(bindings, atoms[0], partner)
		if err == nil && !partner.HasOpen() && !b.isOutOfWork() {
			b.connectAll(atoms[1:], next, append(slices.Clip(partners), partner), visit)
		}
	}
}

// forwardChaining is the option of taking a hypothesis apart down to a head, and closing each condition on its partner.
func forwardChaining(f placedFormula, h head, partners []signed.Formula) option {
	return option{make: func(w *moveWriter) string {
		start := w.path
		w.at = f.at
		w.decompose(h.position)
		rules := w.ruleNames()
		for _, path := range w.firstGoals(start, len(h.conditions)) {
			w.splitQuery(path)
		}
		var met []string
		for i, path := range w.firstGoals(start, len(partners)) {
			w.path, w.at = path, derive.Goal
			w.connect(partners[i])
			met = append(met, show(w.principal().Formula))
		}
		how := "which the hypotheses meet at once"
		if w.needsRewriting || slices.ContainsFunc(partners, isReflexivity) {
			how = "which the hypotheses and the rules for = give"
		}
		return sentence(rules+" on {}: it asks for {}, "+how+".", show(f.Formula), strings.Join(met, ", "))
	}}
}
