package prover

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/tableau"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Two procedures decide what some instances admit. The tableau tries every combination of their terms, which suits
// a few. Where there are many, an expansion first says which combinations can matter, and that mostly settles it.
const (
	fewFormulas  = 100
	fewInstances = 60
	fewSteps     = 5_000
)

// Admits decides whether the goal at path has a cut-free proof that uses only
// the given instances. Open terms count as distinct constants.
func (p *Proof) Admits(ctx context.Context, path Path, instances []Instance) (bool, error) {
	if p.UsesEquality() {
		return p.AdmitsWithin(ctx, path, instances, 0)
	}
	if p.isSmall(path, instances) {
		admits, err := p.AdmitsWithin(ctx, path, instances, fewSteps)
		if !errors.Is(err, tableau.ErrBudget) {
			return admits, err
		}
	}
	tree, isPossible, err := p.expand(ctx, path, instances)
	if !isPossible {
		return false, err
	}
	if tree != nil {
		confirmed, err := tree.Check(ctx, p.logic)
		if confirmed || err != nil {
			return confirmed, err
		}
	}
	return p.AdmitsWithin(ctx, path, instances, 0)
}

func (p *Proof) isSmall(path Path, instances []Instance) bool {
	return p.At(path).goal.Len(0) <= fewFormulas && len(instances) <= fewInstances
}

// expand reports whether the instances may give a proof, and if it can, proposes those to take.
func (p *Proof) expand(ctx context.Context, path Path, instances []Instance) (_ *expansion.Tree, isPossible bool, _ error) {
	goal, terms := p.At(path).goal, expansion.Confinement{}
	for _, in := range instances {
		terms[in.Binder] = append(terms[in.Binder], in.Term)
	}
	e, err := expansion.Within(ctx, goal, terms)
	if err != nil {
		return nil, errors.Is(err, expansion.ErrUnsuited), context.Cause(ctx)
	}
	tree, err := e.Any(ctx)
	if tree == nil {
		return nil, false, err
	}
	if p.logic != sequent.LK {
		tree = cmp.Or(tree.WithTautologies(ctx, terms), tree)
	}
	var allow *allowedInstances
	for _, in := range tree.Instances() {
		if in.Opens == nil {
			continue
		}
		if allow == nil {
			allow = newAllowedInstances(goal, instances)
		}
		if !slices.Contains(allow.Names(allow.table.Intern(in.Opens)), in.Term.Name()) {
			return nil, true, nil
		}
	}
	return tree, true, nil
}

// AdmitsWithin is Admits with a budget of search steps, past which it returns an error. Zero means no budget.
func (p *Proof) AdmitsWithin(ctx context.Context, path Path, instances []Instance, steps int) (bool, error) {
	if p.UsesEquality() {
		instances = withoutCongruence(p.At(path).goal, instances)
	}
	outcome, err := p.restricted(ctx, path, instances, tableau.Options{Budget: steps})
	if outcome.Proved() {
		_, err = outcome.Checked(tableau.Outcome.Plan)
	}
	return outcome.Proved() && err == nil, err
}

// FinishWith closes the open goal at path with only the given instances. It returns nil if that cannot be done.
func (p *Proof) FinishWith(ctx context.Context, path Path, instances []Instance) (*Proof, error) {
	plan, err := p.planWith(ctx, path, instances)
	if plan == nil || err != nil {
		return nil, err
	}
	return p.graftStandard(ctx, path, plan)
}

func (p *Proof) planWith(ctx context.Context, path Path, instances []Instance) (*step.Plan, error) {
	if p.UsesEquality() {
		return p.shortPlan(ctx, path, instances, 0)
	}
	if p.isSmall(path, instances) {
		plan, err := p.shortPlan(ctx, path, instances, fewSteps)
		if !errors.Is(err, tableau.ErrBudget) {
			return plan, err
		}
	}
	tree, isPossible, err := p.expand(ctx, path, instances)
	if !isPossible {
		return nil, err
	}
	if tree != nil {
		plan, err := tree.Plan(ctx, p.logic)
		if plan != nil || err != nil {
			return plan, err
		}
	}
	return p.shortPlan(ctx, path, instances, 0)
}

// shortPlan has the tableau try several orders of its choices.
func (p *Proof) shortPlan(ctx context.Context, path Path, instances []Instance, steps int) (*step.Plan, error) {
	best, err := p.restricted(ctx, path, instances, tableau.Options{Budget: steps})
	if !best.Proved() {
		return nil, err
	}
	for variant := uint64(1); variant < 8 && best.Size() < 100; variant++ {
		other, _ := p.restricted(ctx, path, instances, tableau.Options{Budget: steps, Variant: variant})
		if other.Proved() && other.Size() < best.Size() {
			best = other
		}
	}
	return best.Checked(tableau.Outcome.ReadablePlan)
}

// OpenBranch returns all the formulas along a branch that the instances leave
// open even if the root is read classically and eigenvariables may be used at
// any time. It returns nil if there is none, as for the instances of every proof.
func (p *Proof) OpenBranch(ctx context.Context, instances []Instance) (*sequent.Sequent, error) {
	allow := newAllowedInstances(p.root.goal, instances)
	lits, err := tableau.OpenBranch(ctx, ground.NewProblem(p.logic, p.root.goal), allow.table, allow)
	if lits == nil {
		return nil, err
	}
	sides := map[bool][]*sequent.Formula{}
	for _, l := range lits {
		sides[l.IsDenied()] = append(sides[l.IsDenied()], allow.table.Formula(l.ID()))
	}
	return new(sequent.New(sides[false], sides[true])), nil
}

func (p *Proof) restricted(
	ctx context.Context, path Path, instances []Instance, options tableau.Options,
) (tableau.Outcome, error) {
	goal := p.At(path).goal
	problem, allow := ground.NewProblem(p.logic, goal), newAllowedInstances(goal, instances)
	options.Counted = true
	return tableau.Search(ctx, problem, allow.table, allow, options)
}

// UsesEquality reports whether the root has the equality axioms.
func (p *Proof) UsesEquality() bool { return p.root.goal.Len(0) > p.stated.Len(0) }

// Axioms returns the members of the folded group of equality axioms, or nil if f is not that group.
func Axioms(f *sequent.Formula) []*sequent.Formula { return derive.Axioms(f) }
