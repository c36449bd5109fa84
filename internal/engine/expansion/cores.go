package expansion

import (
	"context"

	"github.com/gentzen/gentzen/internal/engine/mus"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// clauses returns the instances for the SAT solver. With selectors, each pair of a binder and a term is one.
func (e *Expansion) clauses(ctx context.Context, withSelectors bool) []mus.Clause {
	type pair struct {
		binder string
		term   uint64
	}
	selectors, clauses := map[pair]mus.Selector{}, make([]mus.Clause, len(e.instances))
	for i, in := range e.instances {
		clauses[i].Lits = e.lits[i]
		for j, q := range in.quantifiers {
			if !withSelectors || e.goalOnly && !e.matrix.isGoalVariable[q.binder()] {
				continue
			}
			key := pair{q.binder(), substitute(in.terms[j], in.values).Hash()}
			if _, known := selectors[key]; !known {
				selectors[key] = mus.Selector(len(selectors))
			}
			clauses[i].Selectors = append(clauses[i].Selectors, selectors[key])
		}
	}
	work.Spend(ctx, len(clauses))
	return clauses
}

func (e *Expansion) treeOf(ctx context.Context, core mus.Core) *Tree {
	var used []instance
	for _, number := range core.Clauses() {
		used = append(used, e.instances[number])
	}
	return e.matrix.newTree(ctx, used)
}

// Any returns some tree that is classically valid, or nil.
func (e *Expansion) Any(ctx context.Context) (*Tree, error) {
	core, err := mus.Any(ctx, e.clauses(ctx, false))
	if core == nil {
		return nil, err
	}
	return e.treeOf(ctx, *core), nil
}

// Find looks for some tree within a confinement, in ever larger expansions up to a budget.
// If it finds none and is exact, there is none.
func (m *Matrix) Find(ctx context.Context, confined Confinement, budget int) (_ *Tree, isExact bool, _ error) {
	for _, part := range []int{16, 4, 1} {
		e, err := m.Expand(ctx, Options{Confined: confined, GoalOnly: true, Budget: budget / part})
		if err != nil {
			return nil, false, err
		}
		tree, err := e.Any(ctx)
		if tree != nil || err != nil || !e.IsCutShort {
			return tree, e.Exact && err == nil, err
		}
	}
	return nil, false, nil
}

// Minimal lists the trees of an expansion that can spare no pair classically, or no pair of the goal's variables.
type Minimal struct {
	expansion *Expansion
	cores     *mus.Enumerator
}

// Minimal prepares that list.
func (e *Expansion) Minimal(ctx context.Context) (Minimal, error) {
	cores, err := mus.New(ctx, e.clauses(ctx, true))
	return Minimal{e, cores}, err
}

// IsSorted reports whether the trees come with the fewest pairs first.
func (m Minimal) IsSorted() bool { return m.cores.IsSorted() }

// Each yields one tree for each minimal set of pairs, and reports whether it came to the end. It may be called once.
func (m Minimal) Each(ctx context.Context, yield func(*Tree) bool) (complete bool, err error) {
	return m.cores.Each(ctx, func(core mus.Core) bool { return yield(m.expansion.treeOf(ctx, core)) })
}

// An Instance is a term that a quantifier is used with. Opens is the formula whose eigenvariable it is, or nil.
type Instance struct {
	Binder string
	Term   *sequent.Term
	Opens  *sequent.Formula
}
