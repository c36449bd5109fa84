package search

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/engine/connect"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/worlds"
)

// connectionSearch starts an engine from the instances of each classical connection
// proof. In LK they are enough; elsewhere the engine gets a while to add what they lack.
// It takes one long turn, so it runs on a goroutine of its own.
type connectionSearch struct{ problem *ground.Problem }

func (connectionSearch) work() int { return 0 }

func (c connectionSearch) turn(ctx context.Context) (found *Evidence, err error) {
	var instantiating *instantiation
	budget := openingWork
	connect.Search(ctx, c.problem.Flat, func() ground.InstanceSink {
		instantiating = &instantiation{problem: c.problem, engine: worlds.New(c.problem)}
		return instantiating.engine
	}, func() bool {
		found, err = takeTurns(ctx, []share{{instantiating, 1}}, budget)
		budget += budget / 2
		return found != nil || err != nil && !errors.Is(err, errExhausted)
	})
	if found == nil && err == nil {
		err = errExhausted
	}
	return found, err
}
