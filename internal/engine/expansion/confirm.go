package expansion

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/tableau"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// How many cases a proof may have: one that is only checked, as lemmas do that sooner, and one that is shown.
const (
	checkedCases = 500
	shownCases   = 20_000
)

// tableauSteps bounds the search for a proof from a tree's own instances.
const tableauSteps = 2_000_000

var errManyCases error = &limit.Reached{Kind: "proof size", Value: "20,000 cases"}

// Check reports whether the kernel confirms that the tree's instances prove the sequent in a logic.
// It is given only the hypotheses that are used, so the others cost nothing.
func (t *Tree) Check(ctx context.Context, logic sequent.Logic) (bool, error) {
	if t.isGeometric() {
		plan, err := t.chain(ctx, logic, t.used(), checkedCases)
		if !errors.Is(err, errManyCases) {
			return plan != nil, err
		}
	}
	if !slices.ContainsFunc(t.occurrences, func(n *occurrence) bool { return n.kind == signed.Delta }) {
		return t.checkDeep(ctx, logic)
	}
	plan, err := t.search(ctx, logic, t.used(), tableau.Outcome.Plan)
	return plan != nil, err
}

// Plan returns a checked cut-free proof of the whole sequent from the tree's instances, or nil if it finds none.
func (t *Tree) Plan(ctx context.Context, logic sequent.Logic) (*step.Plan, error) {
	if t.isGeometric() {
		return t.chain(ctx, logic, t.matrix.sequent, shownCases)
	}
	return t.search(ctx, logic, t.matrix.sequent, tableau.Outcome.ReadablePlan)
}

// used returns the sequent without the hypotheses that the tree lacks.
func (t *Tree) used() sequent.Sequent {
	s := t.matrix.sequent
	if s.Last() > 0 || len(s.Names(0)) > 0 {
		return s
	}
	var left []*sequent.Formula
	for _, n := range t.roots {
		if !n.Denied {
			left = append(left, n.Formula.Formula)
		}
	}
	return sequent.New(left, s.Formulas(sequent.Right))
}

func (t *Tree) search(ctx context.Context, logic sequent.Logic, goal sequent.Sequent, write tableau.PlanWriter) (*step.Plan, error) {
	table, allow := ground.NewTable(true), ground.NewInstances()
	for _, n := range t.occurrences {
		switch {
		case n.term == nil:
		case n.parent.kind == signed.Gamma:
			allow.AddTerm(table.Intern(n.parent.formula()), n.term)
		case n.term.Kind() == sequent.Applied && n.term.Arity() == 0:
			allow.AddName(table.Intern(n.parent.formula()), n.term.Name())
		}
	}
	options := tableau.Options{Counted: true, Budget: tableauSteps}
	outcome, err := tableau.Search(ctx, ground.NewProblem(logic, goal), table, allow, options)
	switch {
	case errors.Is(err, tableau.ErrBudget):
		return nil, nil
	case !outcome.Proved():
		return nil, err
	}
	return outcome.Checked(write)
}

// checkDeep proves the sequent of the deep formulas, which has no quantifier.
func (t *Tree) checkDeep(ctx context.Context, logic sequent.Logic) (bool, error) {
	s := t.matrix.sequent
	sets := make([][]*sequent.Formula, s.Last()+1)
	right := make([]*sequent.Formula, s.Len(sequent.Right))
	for i := range right {
		right[i] = sequent.Bottom()
	}
	for _, n := range t.roots {
		if n.Denied {
			right[n.place.Index] = n.deepFormula(true)
		} else {
			sets[n.place.Set] = append(sets[n.place.Set], n.deepFormula(false))
		}
	}
	goal := sequent.New(sets[0], right)
	for _, set := range sets[1:] {
		goal = goal.Push(set...)
	}
	engine := worlds.New(ground.NewProblem(logic, goal))
	proved, err := engine.Round(ctx)
	if proved && err == nil {
		_, _, err = engine.Certify(ctx)
	}
	work.Spend(ctx, engine.Work()+len(t.occurrences))
	return proved && err == nil, err
}

// deepFormula is Miller's: each ∀ becomes the conjunction of its instances, and each ∃ their disjunction. A part that
// is not used becomes ⊤ on the left and ⊥ on the right, where they are of no use.
func (n *occurrence) deepFormula(denied bool) *sequent.Formula {
	switch {
	case n == nil && denied:
		return sequent.Bottom()
	case n == nil:
		return sequent.Top()
	case !n.Quantified():
		return n.formula()
	}
	var parts []*sequent.Formula
	switch op := n.Op(); op {
	case sequent.Not:
		return sequent.Negate(n.parts[0].deepFormula(!denied))
	case sequent.Implies, sequent.Supset:
		return sequent.Join(op, n.parts[0].deepFormula(!denied), n.parts[1].deepFormula(denied))
	}
	for _, part := range n.parts {
		parts = append(parts, part.deepFormula(denied))
	}
	if n.Op() == sequent.Or || n.Op() == sequent.Exists {
		return derive.Chain(sequent.Or, parts)
	}
	return derive.Chain(sequent.And, parts)
}
