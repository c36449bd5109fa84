package search

import (
	"context"

	"github.com/gentzen/gentzen/internal/engine/finder"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/worlds"
)

// Briefly searches within a budget of work, which is counted and not timed, so that a run can be repeated.
// It returns nil if that was not enough, or ctx has ended.
func Briefly(ctx context.Context, p *ground.Problem, work int) *Evidence {
	shares := []share{{&instantiation{problem: p, engine: worlds.New(p)}, 2}}
	if p.Quantified() {
		shares = append(shares, share{&modelFinding{p, finder.New(p)}, 1})
	}
	found, _ := takeTurns(ctx, shares, work) // to the caller, each failure is the same
	return found
}
