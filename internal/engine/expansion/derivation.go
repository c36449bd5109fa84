package expansion

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/tabled"
	"github.com/gentzen/gentzen/sequent"
)

// A Derivation is a clause without a head, with the clauses that solve its body. Derivations share their parts.
type Derivation struct {
	matrix  *Matrix
	clauses []*clause // by member
	top     *tabled.Inference
}

func (d Derivation) instance(inference *tabled.Inference) instance {
	return instance{d.clauses[inference.Member], inference.Values}
}

// Tree returns all that d uses.
func (d Derivation) Tree(ctx context.Context) *Tree {
	var used []instance
	seen := map[*tabled.Inference]bool{}
	for pending := []*tabled.Inference{d.top}; len(pending) > 0; pending = pending[1:] {
		if inference := pending[0]; !seen[inference] {
			seen[inference], used, pending = true, append(used, d.instance(inference)), append(pending, inference.Premises...)
		}
	}
	return d.matrix.newTree(ctx, used)
}

// GoalTree returns the part of that tree which has the terms of a query.
func (d Derivation) GoalTree(ctx context.Context) *Tree {
	return d.matrix.newTree(ctx, []instance{d.instance(d.top)})
}

// Derive runs a Horn matrix. It yields one most general derivation for each different answer to the goal's variables,
// short ones first, and reports whether there can be no other. The confinement may not have open terms.
func (m *Matrix) Derive(ctx context.Context, confined Confinement, yield func(Derivation) bool) (complete bool, err error) {
	return m.derive(ctx, m.program(ctx, confined, false), anyAnswer(), yield)
}

// Contradiction returns a derivation in a Horn matrix that uses none of the goal's variables, or nil if there is none.
func (m *Matrix) Contradiction(ctx context.Context) (found *Tree, err error) {
	if !slices.ContainsFunc(m.clauses, func(c *clause) bool { return c.heads == nil && m.goalVariablesIn(c) == nil }) {
		return nil, nil
	}
	_, err = m.derive(ctx, m.program(ctx, nil, false), answerAtom(sequent.Apply(tupleFunction)), func(d Derivation) bool {
		found = d.Tree(ctx)
		return false
	})
	return found, err
}

func (m *Matrix) derive(ctx context.Context, p program, goal *sequent.Formula, yield func(Derivation) bool) (bool, error) {
	variables := 0
	if goal.Op() == sequent.Exists {
		variables = 1
	}
	var failure error
	complete, err := p.Solve(ctx, goal, variables, true, func(s tabled.Solution) bool {
		var query *tabled.Inference
		query, failure = s.Proof()
		if failure == nil && query.LargestTerm > largestTerm {
			failure = sequent.ErrTooLarge
		}
		return failure == nil && yield(Derivation{m, p.clauses, query.Premises[0]})
	})
	if failure != nil {
		return false, failure
	}
	return complete, err
}
