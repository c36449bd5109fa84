package search

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/superposition"
	"github.com/gentzen/gentzen/internal/engine/worlds"
)

// saturation tries the strategies of the superposition prover one after another, and then again with
// more work for each. Starting afresh repeats some work, but keeps only one prover in memory.
// The instances of a proof go to an engine. In LK they are enough; elsewhere it gets a while to add what they lack.
type saturation struct {
	problem     *ground.Problem
	attempts    []attempt             // the first is under way
	prover      *superposition.Prover // of that attempt
	spent       int
	triedDomain bool
}

type attempt struct {
	strategy superposition.Strategy
	budget   int
}

// In the prover's measure of work:
const (
	workPerTurn = 20_000
	firstBudget = 250_000
	// workPerUnit takes about as long as one unit of the engine's work.
	workPerUnit = 8
)

const budgetGrowth = 4

func newSaturation(p *ground.Problem) *saturation {
	s := &saturation{problem: p}
	for _, strategy := range superposition.Strategies(p.Flat) {
		s.attempts = append(s.attempts, attempt{strategy, firstBudget})
	}
	return s
}

func (s *saturation) work() int { return s.spent / workPerUnit }

func (s *saturation) turn(ctx context.Context) (*Evidence, error) {
	// The instances over a domain are many, so they wait until each strategy has had a try.
	if !s.triedDomain && (len(s.attempts) == 0 || s.attempts[0].budget > firstBudget) {
		s.triedDomain = true
		if instances, ok := superposition.OverDomain(s.problem.Flat); ok {
			return s.startFrom(ctx, instances)
		}
	}
	if len(s.attempts) == 0 {
		return nil, errExhausted
	}
	current, before := s.attempts[0], 0
	if s.prover == nil {
		s.prover = superposition.New(s.problem.Flat, current.strategy)
	} else {
		before = s.prover.Work()
	}
	prover := s.prover
	proved, err := prover.Run(ctx, prover.Work()+workPerTurn)
	s.spent += prover.Work() - before
	if !proved && err == nil && prover.Work() < current.budget {
		return nil, nil
	}
	s.attempts, s.prover = s.attempts[1:], nil
	switch {
	case proved:
		return s.complete(ctx, prover)
	case err == nil:
		s.attempts = append(s.attempts, attempt{current.strategy, budgetGrowth * current.budget})
	case !errors.Is(err, superposition.ErrExhausted):
		return nil, err
	}
	return nil, nil
}

// classroomInstances is the most instances of clauses that a proof has before it is given lemmas.
const classroomInstances = 100

// complete looks for evidence that starts from a classical proof.
func (s *saturation) complete(ctx context.Context, prover *superposition.Prover) (*Evidence, error) {
	instances, fit := prover.Instances()
	if !fit || instances.Len() > classroomInstances {
		if found, err := withLemmas(ctx, s.problem, prover); found != nil || err != nil || !fit {
			return found, err
		}
	}
	return s.startFrom(ctx, instances)
}

func (s *saturation) startFrom(ctx context.Context, instances superposition.Instances) (*Evidence, error) {
	instantiating := &instantiation{problem: s.problem, engine: worlds.New(s.problem)}
	instances.Suggest(ctx, instantiating.engine)
	found, err := takeTurns(ctx, []share{{instantiating, 1}}, instantiating.work()+openingWork)
	s.spent += workPerUnit * instantiating.work()
	if errors.Is(err, errExhausted) {
		return nil, nil
	}
	return found, err
}
