package superposition

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func parse(t *testing.T, text string) sequent.Sequent {
	return derive.WithEquality(sequent.LK, fixture.Parse(t, sequent.LK, text))
}

// drawGoal joins several random sequents, as one alone seldom needs more than a step.
func drawGoal(r *rapid.T) sequent.Sequent {
	language := fixture.FirstOrder(3)
	language.Predicates = append(language.Predicates, fixture.Symbol{Name: sequent.Equals, Arity: 2})
	language.Functions = append(language.Functions, fixture.Symbol{Name: "b"}, fixture.Symbol{Name: "g", Arity: 2})
	goal := language.Sequent(r, sequent.LK)
	for range 3 {
		goal = goal.Add(0, language.Sequent(r, sequent.LK).Formulas(0)...)
	}
	r.Log(syntax.ASCII.Sequent(goal))
	return derive.WithEquality(sequent.LK, goal)
}

// suffice reports whether the instances alone give a proof that the kernel accepts.
func suffice(ctx context.Context, goal sequent.Sequent, instances Instances) bool {
	engine := worlds.New(ground.NewProblem(sequent.LK, goal))
	instances.Suggest(ctx, engine)
	if proved, _ := engine.Round(ctx); !proved {
		return false
	}
	_, theorem, _ := engine.Certify(ctx)
	return theorem.Proves(sequent.LK, goal)
}

func TestTheInstancesOfAProofAreEnoughInLK(t *testing.T) {
	proofs := 0
	fixture.Check(t, func(r *rapid.T) {
		goal := drawGoal(r)
		for i, strategy := range Strategies(goal) {
			p := New(goal, strategy)
			if proved, _ := p.Run(t.Context(), 20_000); !proved {
				continue
			}
			if instances, ok := p.Instances(); !ok || !suffice(t.Context(), goal, instances) {
				r.Fatalf("the instances of strategy %d give no proof", i)
			}
			proofs++
		}
	})
	if proofs < fixture.Floor(100) {
		t.Errorf("only %d proofs were found", proofs)
	}
}

func TestACompleteStrategyProvesWhatTheEngineDoes(t *testing.T) {
	fixture.Check(t, func(r *rapid.T) {
		goal := drawGoal(r)
		engine, proved := worlds.New(ground.NewProblem(sequent.LK, goal)), false
		for round := 0; round < 4 && !proved; round++ {
			if proved, _ = engine.Round(t.Context()); !proved {
				engine.Instantiate(t.Context())
			}
		}
		strategy := Strategy{
			selection:  fixture.Pick(r, maximalNegative, specificNegative, fewestPartners),
			precedence: fixture.Pick(r, byRarity, unfolding),
			splits:     fixture.Pick(r, false, true), turns: turns{byAge: 1, byWeight: 4},
		}
		if !proved {
			return
		}
		if proved, err := New(goal, strategy).Run(t.Context(), 2_000_000); !proved {
			r.Fatalf("not proved with %+v: %v", strategy, err)
		}
	})
}

// Two eigenvariables for ∃y. r(a,y) and ∃y. r(b,y) are not equal, even if a and b are.
func TestNoProofRewritesInsideASkolemTerm(t *testing.T) {
	goal := parse(t, "forall x. (p(x) -> exists y. (r(x,y) & (q(x) | s(y)) & (t(x) | ~s(y)))),"+
		"p(f(a)), p(b), ~q(f(a)), ~t(b), forall x. (u(x) -> f(x) = b), u(a) |-")
	for i, strategy := range Strategies(goal) {
		p := New(goal, strategy)
		proved, _ := p.Run(t.Context(), 100_000)
		instances, _ := p.Instances()
		if i == 0 && !proved || proved && !suffice(t.Context(), goal, instances) {
			t.Errorf("strategy %d: proved is %v, but the engine has no proof", i, proved)
		}
	}
}

func TestWithoutItsAxiomsEqualityIsAnyPredicate(t *testing.T) {
	goal := fixture.Parse(t, sequent.LK, "forall x. x = a |- a = b")
	proved, err := New(goal, Strategies(goal)[0]).Run(t.Context(), 100_000)
	if proved || !errors.Is(err, ErrExhausted) {
		t.Errorf("proved is %v, with %v", proved, err)
	}
}

func TestAnEndlessSearchKeepsToItsWorkAndItsContext(t *testing.T) {
	goal := parse(t, "forall x. f(g(f(x))) = g(f(x)) |- a = b")
	strategy := Strategy{turns: turns{byWeight: 1}}
	first, second := New(goal, strategy), New(goal, strategy)
	for _, p := range []*Prover{first, second} {
		if proved, err := p.Run(t.Context(), 50_000); proved || err != nil || p.Work() > 100_000 {
			t.Fatalf("proved is %v after %d work, with %v", proved, p.Work(), err)
		}
	}
	if first.Work() != second.Work() {
		t.Errorf("one run took %d work, and another %d", first.Work(), second.Work())
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := first.Run(ctx, 1<<30); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled search ended with %v", err)
	}
}

func TestTheInstancesOverAListedDomainAreEnough(t *testing.T) {
	goal := parse(t, "exists a b. forall x. (x = a | x = b) |- forall x. f(f(f(x))) = f(x)")
	if instances, ok := OverDomain(goal); !ok || !suffice(t.Context(), goal, instances) {
		t.Error("no proof from the instances")
	}
	if _, ok := OverDomain(parse(t, "forall x. (x = a | x = f(x)) |- a = b")); ok {
		t.Error("f(x) was taken for an element")
	}
}
