package search

import (
	"context"

	"github.com/gentzen/gentzen/internal/engine/finder"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// modelFinding asks for finite models of growing size.
type modelFinding struct {
	problem *ground.Problem
	finder  *finder.Finder
}

func (m *modelFinding) work() int { return m.finder.Work() }

func (m *modelFinding) turn(ctx context.Context) (*Evidence, error) {
	if m.finder.Done() {
		return nil, errExhausted
	}
	model, err := m.finder.Next(ctx)
	if model == nil || err != nil {
		return nil, err
	}
	return confirm(ctx, m.problem, *model)
}

// confirm returns no evidence and no error for a model that is not a countermodel.
func confirm(ctx context.Context, p *ground.Problem, m kripke.Model) (*Evidence, error) {
	goal := p.Goal
	if len(p.Gathered) > 0 { // a model has no constant for what exists only in later worlds
		goal = p.Flat
	}
	countermodel, err := kripke.Refute(ctx, p.Logic, goal, m)
	if err != nil {
		return nil, context.Cause(ctx)
	}
	return &Evidence{Countermodel: countermodel}, nil
}

// shrinkingWork bounds the search for a smaller countermodel than one at hand.
const shrinkingWork = 100_000

func shrink(ctx context.Context, p *ground.Problem, found *Evidence) *Evidence {
	smaller := &modelFinding{p, finder.New(p)}
	smaller.finder.UpTo(found.Countermodel.Model())
	if better, _ := takeTurns(ctx, []share{{smaller, 1}}, shrinkingWork); better != nil {
		return better
	}
	return found
}
