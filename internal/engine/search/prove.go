package search

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/tableau"
	"github.com/gentzen/gentzen/internal/engine/worlds"
)

// instantiation alternates between deciding the instances so far and adding those that the failure suggests.
type instantiation struct {
	problem *ground.Problem
	engine  *worlds.Engine
}

func (in *instantiation) work() int { return in.engine.Work() }

func (in *instantiation) turn(ctx context.Context) (*Evidence, error) {
	proved, err := in.engine.Round(ctx)
	switch {
	case err != nil:
		return nil, err
	case proved:
		return readableProof(ctx, in.problem, in.engine)
	}
	if in.problem.Quantified() {
		if more, err := in.engine.Instantiate(ctx); more || err != nil {
			return nil, err
		}
	}
	if model, ok := in.engine.Model(); ok {
		found, err := confirm(ctx, in.problem, model)
		if found != nil {
			return shrink(ctx, in.problem, found), nil
		}
		if err != nil {
			return nil, err
		}
	}
	return nil, errExhausted
}

// What counts as a classroom proof, which is cut-free; a larger one shares lemmas and has cuts.
const (
	classroomClauses = 1500
	classroomSteps   = 3000
	cutFreeBudget    = 150_000
	// A proof this short is read line by line, so other orders of the choices are tried.
	polishedSteps = 150
	variants      = 12
)

// readableProof turns the engine's success into the most readable proof that is quick to find.
func readableProof(ctx context.Context, p *ground.Problem, engine *worlds.Engine) (*Evidence, error) {
	uses, clauses := engine.Uses()
	for _, choice := range []worlds.InstanceChoice{worlds.Used, worlds.UsedAndAny, worlds.All} {
		if clauses > classroomClauses {
			break
		}
		table, allow := engine.AllowedInstances(choice)
		found, err := cutFree(ctx, p, table, allow)
		if found != nil {
			found.Uses = uses
			return found, nil
		}
		if err != nil {
			break
		}
	}
	plan, theorem, err := engine.Certify(ctx)
	if err != nil {
		return nil, err
	}
	return &Evidence{Plan: plan, Theorem: theorem, Uses: uses}, nil
}

func cutFree(ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.AllowedInstances) (*Evidence, error) {
	best, err := tableau.Search(ctx, p, table, allow, tableau.Options{Budget: cutFreeBudget})
	switch {
	case err != nil || !best.Proved():
		return nil, err
	case best.Size() > classroomSteps:
		return nil, tableau.ErrBudget
	}
	for variant := uint64(1); variant <= variants && best.Size() <= polishedSteps; variant++ {
		other, err := tableau.Search(ctx, p, table, allow, tableau.Options{Budget: cutFreeBudget / variants, Variant: variant})
		if errors.Is(err, tableau.ErrBudget) && variant > 2 {
			break
		}
		if other.Proved() && other.Size() < best.Size() {
			best = other
		}
	}
	plan, theorem, err := best.ReadablePlan()
	if err != nil {
		return nil, err
	}
	return &Evidence{Plan: plan, Theorem: theorem}, nil
}
