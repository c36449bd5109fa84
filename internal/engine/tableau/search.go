// Package tableau is the decision procedure restricted to given instances: it
// decides whether a goal has a cut-free proof that uses only the allowed terms
// and eigenvariables, and builds one that has no unused step.
//
// With x:=a allowed, it proves ∀x.p(x) ⊢ p(a). With only x:=b, it reports that there is no proof.
package tableau

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// ErrBudget says that a search or its proof grew past Options.Budget.
var ErrBudget = errors.New("the cut-free search ran past its budget")

// Options tune a search.
type Options struct {
	// Counted means that every quantifier step must be allowed, so a branch may
	// not close on two quantified formulas.
	Counted bool
	// Budget, if positive, bounds the number of search steps.
	Budget int
	// Variant, if not 0, seeds another order of the choices.
	Variant uint64
}

// An Outcome is a proof, or the lack of one.
type Outcome struct {
	proof *prooftree.Tree
	*search
}

// Proved reports whether there is a proof.
func (o Outcome) Proved() bool { return o.proof != nil }

// Size returns the number of steps of the proof, up to a large bound.
func (o Outcome) Size() int { return o.proof.Size }

// strictness says how a pass keeps the eigenvariable condition. Only the exact pass decides every goal, but it has to
// try the orders of the quantifier steps. The other two try one order, and settle most goals.
type strictness uint8

const (
	// eager introduces every eigenvariable as early as it can and uses it only afterwards. Its proofs are right.
	eager strictness = iota
	// relaxed ignores the condition. Its failures are right.
	relaxed
	// exact also tries introducing an eigenvariable later, and using its name as an ordinary constant.
	exact
)

// Search decides the problem with the allowed terms and eigenvariables.
func Search(
	ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.AllowedInstances, options Options,
) (Outcome, error) {
	return searchAfter(ctx, p, table, allow, options, resumption{})
}

func searchAfter(
	ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.AllowedInstances,
	options Options, from resumption,
) (Outcome, error) {
	for i, pass := range []strictness{eager, relaxed, exact, exact} {
		s := newSearch(ctx, p, table, allow, options, pass)
		s.resumed, s.resumes = from, i == lastResort
		proof := s.run()
		switch {
		case s.err != nil:
			return Outcome{}, s.err
		case proof != nil && pass != relaxed:
			return Outcome{proof: proof, search: s}, nil
		case proof != nil:
		case pass == relaxed, pass == eager && !s.wasRestricted:
			return Outcome{}, nil
		case pass == exact && !(options.Counted && s.sawDivergence && s.leftUndecided):
			return Outcome{}, nil
		}
	}
	return Outcome{}, nil
}

// lastResort is the pass that may go back to earlier worlds; see resume.go.
const lastResort = 3

// OpenBranch reads the problem classically and ignores the eigenvariable
// condition. It returns the formulas of a branch that even so stays open, or nil.
func OpenBranch(ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.AllowedInstances) ([]ground.Lit, error) {
	classical := *p
	classical.Logic = sequent.LK
	s := newSearch(ctx, &classical, table, allow, Options{Counted: true}, relaxed)
	s.openBranch = []ground.Lit{}
	if s.run() != nil || s.err != nil {
		return nil, s.err
	}
	return s.openBranch, nil
}

func (s *search) run() *prooftree.Tree {
	_, s.hasEquality = derive.PlaceOfEqualityAxioms(s.problem.Flat)
	roots := s.table.Lits(derive.WithoutEquality(s.problem.Flat))
	if s.problem.Logic != sequent.LJ {
		return s.extend(s.classical, roots...)
	}
	goal := s.table.Intern(sequent.Bottom())
	if n := len(roots); n > 0 && roots[n-1].IsDenied() {
		goal, roots = roots[n-1].ID(), roots[:n-1]
	}
	return s.extend(func() *prooftree.Tree { return s.intuitionistic(goal) }, roots...)
}

// tick counts a step and reports whether the search may go on.
func (s *search) tick() bool {
	s.steps++
	switch {
	case s.err != nil:
	case s.options.Budget > 0 && s.steps > s.options.Budget:
		s.err = ErrBudget
	case s.steps >= s.polledAt+64: // work on equations counts as many steps at once
		s.polledAt, s.err = s.steps, work.Poll(s.ctx, (s.steps-s.polledAt)/2)
	}
	return s.err == nil
}
