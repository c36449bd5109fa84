package stepping

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// consequence finds a hypothesis whose conditions are all hypotheses too, and whose head suits any goal.
// With p(a) at hand, ∀x.(p(x) → q(x) ∨ r(x)) gives q(a) ∨ r(a) at no risk, so this is no choice to go back on.
// Heads that are atoms, other than equations, wait until a goal asks for them.
func (b *branch) consequence() (option, bool) {
	if b.goal.Last() > 0 {
		return option{}, false
	}
	past := b.history()
	var found []option
	for _, f := range b.sources() {
		if f.Denied {
			continue
		}
		for _, h := range b.heads(f.signedFormula) {
			found = append(found, b.consequencesBy(f, h, past)...)
		}
	}
	if len(found) == 0 {
		return option{}, false
	}
	return slices.MinFunc(found, func(x, y option) int { return cmp.Compare(x.rank, y.rank) }), true
}

// consequencesBy returns the new instances of one head. ⊥ ranks first, and then those nearest to the given terms.
// Each pass allows terms that are one step further away.
func (b *branch) consequencesBy(f source, h head, past *history) (found []option) {
	conditions, areAtoms := conjuncts(h.conditions)
	if !h.suitsAnyGoal() || !areAtoms || len(conditions) == 0 {
		return nil
	}
	b.meetAll(conditions, sequent.Bindings{}, nil, func(bindings sequent.Bindings, partners []signed.Formula) {
		gained := signed.Assumed(bindings.Formula(h.Formula))
		_, known := past.since[gained.Key()]
		remoteness := past.farthestIn(gained.Formula)
		if known || gained.HasOpen() || remoteness >= b.pass || b.isAssumed(gained, 0) || b.isHopeless(gained) {
			return
		}
		o := drawing(f, h, partners)
		o.rank = remoteness + firstIf(gained.Kind() == signed.Closing)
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

// meetAll visits each way of giving all the atoms a partner in the goal without binding an open term of the proof.
func (b *branch) meetAll(atoms []signed.Formula, bindings sequent.Bindings, partners []signed.Formula,
	visit func(sequent.Bindings, []signed.Formula)) {
	if len(atoms) == 0 {
		visit(bindings, partners)
		return
	}
	for _, partner := range b.partners(atoms[0]) {
		next, err := b.unify(bindings, atoms[0], partner)
		if err == nil && !partner.HasOpen() && !b.isSpent() {
			b.meetAll(atoms[1:], next, append(slices.Clip(partners), partner), visit)
		}
	}
}

// drawing is the option of going for a head, and closing each of its conditions on its partner.
func drawing(f source, h head, partners []signed.Formula) option {
	return option{make: func(w *writer) string {
		start := w.path
		w.at = f.at
		w.follow(h.route)
		rules := w.rules()
		for _, path := range w.firstGoals(start, len(h.conditions)) {
			w.splitQuery(path)
		}
		var met []string
		for i, path := range w.firstGoals(start, len(partners)) {
			w.path, w.at = path, derive.Goal
			w.meet(partners[i])
			met = append(met, show(w.inHand().Formula))
		}
		how := "which the hypotheses meet at once"
		if w.needsRewriting || slices.ContainsFunc(partners, isReflexivity) {
			how = "which the hypotheses and the rules for = give"
		}
		return say(rules+" on {}: it asks for {}, "+how+".", show(f.Formula), strings.Join(met, ", "))
	}}
}
