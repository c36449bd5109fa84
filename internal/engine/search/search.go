// Package search schedules the provers and the model finder, and has what they
// propose confirmed by the kernel or by forcing.
//
// Start at Run. Each engine is wrapped as a strategy, in a file of its own: prove.go has worlds, refute.go the
// finder, saturation.go superposition, and connection.go the connection prover.
package search

import (
	"context"
	"errors"
	"fmt"

	"github.com/gentzen/gentzen/internal/engine/finder"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/superposition"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// Evidence is a checked proof or a confirmed countermodel.
type Evidence struct {
	Plan    *step.Plan
	Theorem *kernel.Theorem
	// Uses are the instances that the proof takes.
	Uses         []ground.Instantiation
	Countermodel *kripke.Countermodel
}

// A strategy works in turns, so that several can share a core.
type strategy interface {
	// turn returns evidence if it has some, and errExhausted if it never will.
	turn(context.Context) (*Evidence, error)
	// work measures the effort so far without a clock, so that small problems always get the same result.
	work() int
}

var errExhausted = errors.New("the strategy has nothing left to try")

// openingWork is how much the strategies do in strict rotation before they spread over the cores.
const openingWork = 60_000

// Run searches until it has evidence or ctx ends. The goal has no open terms.
func Run(ctx context.Context, p *ground.Problem) (*Evidence, error) {
	instantiating := &instantiation{problem: p, engine: worlds.New(p)}
	if !p.Quantified() {
		return gaveUp(instantiating.turn(ctx))
	}
	shares := []share{{instantiating, 2}, {&modelFinding{p, finder.New(p)}, 1}, {newSaturation(p), 2}}
	opening := shares[:2]
	if superposition.HasEquality(p.Flat) { // without it, the engine is enough for small problems
		opening = shares
	}
	found, err := takeTurns(ctx, opening, openingWork)
	if found != nil || err != nil && !errors.Is(err, errExhausted) {
		return found, err
	}
	return gaveUp(race(ctx, shares[:1], shares[1:2], shares[2:], []share{{connectionSearch{p}, 1}}))
}

// InTurns is Run on one goroutine, so that it can be metered and gives the same result every time.
func InTurns(ctx context.Context, p *ground.Problem) (*Evidence, error) {
	if !p.Quantified() {
		return Run(ctx, p)
	}
	instantiating := &instantiation{problem: p, engine: worlds.New(p)}
	return gaveUp(takeTurns(ctx, []share{{instantiating, 2}, {&modelFinding{p, finder.New(p)}, 1}, {newSaturation(p), 2}}, 0))
}

func gaveUp(found *Evidence, err error) (*Evidence, error) {
	if errors.Is(err, errExhausted) {
		return nil, &limit.Reached{Kind: "model size", Value: finder.Bounds}
	}
	return found, err
}

// A share is a strategy with its part of the effort; none, once it is exhausted.
type share struct {
	strategy
	weight int
}

const workPerMeteredUnit = 2

// takeTurns gives the next turn to the strategy that has had least, until each has had its part of the budget.
func takeTurns(ctx context.Context, shares []share, budget int) (*Evidence, error) {
	for {
		var next *share
		for i := range shares {
			if s := &shares[i]; s.weight > 0 && (next == nil || s.work()*next.weight < next.work()*s.weight) {
				next = s
			}
		}
		switch {
		case ctx.Err() != nil:
			return nil, context.Cause(ctx)
		case next == nil:
			return nil, errExhausted
		case budget > 0 && next.work() > budget*next.weight:
			return nil, nil
		}
		before := next.work()
		found, err := next.turn(ctx)
		work.Spend(ctx, 1+(next.work()-before)/workPerMeteredUnit)
		switch {
		case errors.Is(err, errExhausted):
			next.weight = 0
		case found != nil || err != nil:
			return found, err
		}
	}
}

// race runs each group on a goroutine of its own and takes the first evidence.
func race(ctx context.Context, groups ...[]share) (*Evidence, error) {
	ctx, cancel := context.WithCancel(work.Unmetered(ctx))
	defer cancel()
	ctx = limit.Yielding(ctx)
	type result struct {
		found *Evidence
		err   error
	}
	results := make(chan result, len(groups))
	for _, group := range groups {
		go func() {
			var r result
			defer func() {
				if cause := recover(); cause != nil { // no caller could catch it on this goroutine
					r.err = fmt.Errorf("a bug stopped the search: %v", cause)
				}
				results <- r
			}()
			r.found, r.err = takeTurns(ctx, group, 0)
		}()
	}
	err := errExhausted
	for range groups {
		r := <-results
		if r.found != nil {
			return r.found, nil
		}
		if errors.Is(err, errExhausted) {
			err = r.err
		}
	}
	return nil, err
}
