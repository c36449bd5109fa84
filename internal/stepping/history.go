package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A history says what has been on a branch of LK.
type history struct {
	// since has the height at which each formula came in, also those that have been taken apart.
	since map[signed.Key]int
	// lastChoice is the height of the last move that was not forced.
	lastChoice int
	// instances has the terms of each instance that a block of quantifiers has had.
	instances map[signed.Key][][]*sequent.Term
	// depths has, by the hash of a term, its depth above the given terms: those that the branch had before its first
	// instance. If f(a) is given, it has depth 0, and g(f(a)) has 1. A later eigenvariable is one deeper than its formula.
	depths map[uint64]int
	// isOutOfWork is the branch's, and cuts the look into a huge formula short.
	isOutOfWork func() bool
	// followsByEquations and equalities are the branch's too.
	followsByEquations func(signed.Formula) bool
	equalities         *equalities
}

func (b *branch) history() *history {
	h := &history{
		since: map[signed.Key]int{}, instances: map[signed.Key][][]*sequent.Term{}, depths: map[uint64]int{},
		isOutOfWork: b.isOutOfWork, followsByEquations: b.followsByEquations, equalities: b.equalities,
	}
	instantiated := false
	for height, n := range b.nodes {
		goal, s := n.Goal(), n.Step()
		h.add(goal, height)
		switch {
		case s.Rule.Instantiates():
			if !instantiated {
				h.takeAsGiven(goal)
			}
			instantiated = true
			f := signed.At(goal, s.At)
			h.instances[f.Key()] = append(h.instances[f.Key()], b.blockFrom(height))
		case s.Rule.Opens() && instantiated:
			h.depths[s.Term.Hash()] = h.maxTermDepth(goal.At(s.At)) + 1
		}
	}
	h.add(b.goal, len(b.nodes))
	if !instantiated {
		h.takeAsGiven(b.goal)
	}
	for _, c := range b.choices {
		if !c.forced {
			h.lastChoice = len(c.path)
		}
	}
	b.work += len(b.nodes) * len(b.present) / 8
	return h
}

// blockFrom returns the terms that the steps from a height up give to one block of quantifiers, such as ∀x∀y.
func (b *branch) blockFrom(height int) (terms []*sequent.Term) {
	f := signed.At(b.nodes[height].Goal(), b.nodes[height].Step().At)
	for _, n := range b.nodes[height:] {
		if f.Kind() != signed.Gamma || !n.Step().Rule.Instantiates() || !n.Goal().At(n.Step().At).Equal(f.Formula) {
			break
		}
		terms, f = append(terms, n.Step().Term), f.Instance(n.Step().Term)
	}
	return terms
}

func (h *history) add(goal sequent.Sequent, height int) {
	for at, f := range goal.All() {
		k := signed.Formula{Formula: f, Denied: at.OnRight()}.Key()
		if _, known := h.since[k]; !known {
			h.since[k] = height
		}
	}
}

// takeAsGiven takes the terms of a goal as given.
func (h *history) takeAsGiven(goal sequent.Sequent) {
	for _, f := range goal.All() {
		f.WalkTerms(func(t *sequent.Term) bool {
			if t.Closed() {
				h.depths[t.Hash()] = 0
			}
			return true
		})
	}
}

// maxTermDepth returns the greatest depth of a term in f.
func (h *history) maxTermDepth(f *sequent.Formula) (deepest int) {
	f.WalkTerms(func(t *sequent.Term) bool {
		if t.Closed() {
			deepest = max(deepest, h.termDepth(t))
		}
		return !t.Closed()
	})
	return deepest
}

func (h *history) termDepth(t *sequent.Term) int {
	if steps, known := h.depths[t.Hash()]; known || t.Arity() == 0 {
		return steps
	}
	deepest := 0
	for i := range t.Arity() {
		deepest = max(deepest, h.termDepth(t.Arg(i)))
	}
	h.depths[t.Hash()] = deepest + 1
	return deepest + 1
}

// subsumes reports whether the branch has had f already, or all that one premise of f would add.
// A branch that has had p on the left gains nothing from p ∨ q there.
func (h *history) subsumes(f signed.Formula) bool {
	_, known := h.since[f.Key()]
	switch {
	case known || h.followsByEquations(f):
		return true
	case f.IsAtom() || f.Op().IsQuantifier() || f.Kind() == signed.Closing || h.isOutOfWork():
		return false
	case f.Kind() == signed.Beta:
		return slices.ContainsFunc(f.Parts(), h.subsumes)
	}
	return every(f.Parts(), h.subsumes)
}
