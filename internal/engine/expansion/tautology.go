package expansion

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// WithTautologies returns t with more instances of the hypotheses that say nothing classically, or nil if there are none.
//
// No classical proof needs ∀x.(p(x) ∨ ¬p(x)), but one in LJ may need it for each p(a) that the tree has.
func (t *Tree) WithTautologies(ctx context.Context, confined Confinement) *Tree {
	if t.hasTautologies {
		return nil
	}
	used := slices.Clone(t.instances)
	for _, c := range t.matrix.clauses {
		i := slices.IndexFunc(c.heads, func(head *sequent.Term) bool { return slices.ContainsFunc(c.body, head.Equal) })
		if i < 0 || t.matrix.goalVariablesIn(c) != nil {
			continue
		}
		general := instance{c, make([]*sequent.Term, c.variables)}
		for j := range general.values {
			general.values[j] = sequent.Variable(j)
		}
		pattern := substitute(c.heads[i], general.values)
		for _, in := range t.instances {
			for _, atom := range in.body {
				bound := map[int]*sequent.Term{}
				if !match(pattern, substitute(atom, in.values), bound) {
					continue
				}
				if more := general.with(bound); more.isGround() && t.matrix.allows(confined, more) {
					used = append(used, more)
				}
			}
		}
	}
	if len(used) == len(t.instances) {
		return nil
	}
	more := t.matrix.newTree(ctx, used)
	more.hasTautologies = true
	return more
}

func (m *Matrix) allows(confined Confinement, in instance) bool {
	for i, q := range in.quantifiers {
		terms, isConfined := confined[q.binder()]
		if (isConfined || !m.skolemizes) && !slices.ContainsFunc(terms, substitute(in.terms[i], in.values).Equal) {
			return false
		}
	}
	return true
}
