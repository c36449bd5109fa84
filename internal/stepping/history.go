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
	// recent is the height of the last move that was a choice. What came in above it is news.
	recent int
	// openings has the terms of each instance that a block of quantifiers has had.
	openings map[signed.Key][][]*sequent.Term
	// remoteness says, by the hash of a term, how many function symbols and eigenvariables it is away from the
	// terms that were given.
	remoteness map[uint64]int
	// isSpent is the branch's, and cuts the look into a huge formula short.
	isSpent func() bool
	// followsByEquations and equalities are the branch's too.
	followsByEquations func(signed.Formula) bool
	equalities         *equalities
}

func (b *branch) history() *history {
	h := &history{
		since: map[signed.Key]int{}, openings: map[signed.Key][][]*sequent.Term{}, remoteness: map[uint64]int{}, isSpent: b.isSpent,
		followsByEquations: b.followsByEquations, equalities: b.equalities,
	}
	instantiated := false
	for height, n := range b.nodes {
		goal, s := n.Goal(), n.Step()
		h.add(goal, height)
		switch {
		case s.Rule.Instantiates():
			if !instantiated {
				h.give(goal)
			}
			instantiated = true
			f := signed.At(goal, s.At)
			h.openings[f.Key()] = append(h.openings[f.Key()], b.blockFrom(height))
		case s.Rule.Opens() && instantiated:
			h.remoteness[s.Term.Hash()] = h.farthestIn(goal.At(s.At)) + 1
		}
	}
	h.add(b.goal, len(b.nodes))
	if !instantiated {
		h.give(b.goal)
	}
	for _, c := range b.choices {
		if !c.forced {
			h.recent = len(c.path)
		}
	}
	b.work += len(b.nodes) * len(b.present) / 8
	return h
}

// blockFrom returns the terms of the run of ∀L or ∃R steps that starts at a height.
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

// give takes the terms of a goal as given.
func (h *history) give(goal sequent.Sequent) {
	for _, f := range goal.All() {
		f.WalkTerms(func(t *sequent.Term) bool {
			if t.Closed() {
				h.remoteness[t.Hash()] = 0
			}
			return true
		})
	}
}

// farthestIn returns the greatest remoteness of a term in f.
func (h *history) farthestIn(f *sequent.Formula) (farthest int) {
	f.WalkTerms(func(t *sequent.Term) bool {
		if t.Closed() {
			farthest = max(farthest, h.remote(t))
		}
		return !t.Closed()
	})
	return farthest
}

func (h *history) remote(t *sequent.Term) int {
	if steps, known := h.remoteness[t.Hash()]; known || t.Arity() == 0 {
		return steps
	}
	farthest := 0
	for i := range t.Arity() {
		farthest = max(farthest, h.remote(t.Arg(i)))
	}
	h.remoteness[t.Hash()] = farthest + 1
	return farthest + 1
}

// covers reports whether the branch has had f already, or all that one premise of f would add.
func (h *history) covers(f signed.Formula) bool {
	_, known := h.since[f.Key()]
	switch {
	case known || h.followsByEquations(f):
		return true
	case f.IsAtom() || f.Op().IsQuantifier() || f.Kind() == signed.Closing || h.isSpent():
		return false
	case f.Kind() == signed.Beta:
		return slices.ContainsFunc(f.Parts(), h.covers)
	}
	return every(f.Parts(), h.covers)
}
