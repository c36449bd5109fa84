package search

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/connect"
	"github.com/gentzen/gentzen/internal/engine/finder"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/tableau"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func forEachLogic(t *testing.T, language fixture.Language, property func(context.Context, *rapid.T, *ground.Problem)) {
	for _, logic := range fixture.Logics {
		t.Run(logic.Code(), func(t *testing.T) {
			fixture.Check(t, func(r *rapid.T) {
				s := language.Sequent(r, logic)
				r.Log(syntax.ASCII.Sequent(s))
				property(t.Context(), r, ground.NewProblem(logic, s))
			})
		})
	}
}

func TestPropositionalVerdictsAgreeWithBruteForce(t *testing.T) {
	forEachLogic(t, fixture.Propositional(3), func(ctx context.Context, r *rapid.T, p *ground.Problem) {
		found, err := Run(ctx, p)
		if err != nil {
			r.Fatal(err)
		}
		smallest := fixture.SmallestCountermodel(p.Logic, p.Goal)
		if found.Countermodel == nil {
			if smallest > 0 || !found.Theorem.Proves(p.Logic, p.Goal) {
				r.Fatalf("proved, with a countermodel of %d worlds", smallest)
			}
		} else if size := len(found.Countermodel.Model().Worlds); size != smallest && (smallest > 0 || size <= 4) {
			r.Fatalf("a countermodel of %d worlds, where the smallest has %d", size, smallest)
		}
	})
}

// Run prefers the tableau's proof and the finder's model, which would hide a fault in the engine's own.
func TestEngineAndTableauAgreeAndBothHaveEvidence(t *testing.T) {
	forEachLogic(t, fixture.Propositional(4), func(ctx context.Context, r *rapid.T, p *ground.Problem) {
		engine := worlds.New(p)
		proved, err := engine.Round(ctx)
		outcome, err2 := tableau.Search(ctx, p, ground.NewTable(false), ground.NewInstances(), tableau.Options{})
		if err := errors.Join(err, err2); err != nil || proved != outcome.Proved() {
			r.Fatalf("engine %v, tableau %v, %v", proved, outcome.Proved(), err)
		}
		if !proved {
			model, _ := engine.Model()
			if found, _ := confirm(ctx, p, model); found == nil {
				r.Fatalf("not a countermodel: %+v", model)
			}
			return
		}
		plan, _, err := engine.Certify(ctx)
		if err == nil {
			_, err = derive.Check(ctx, p.Logic, p.Goal, plan)
		}
		if _, _, err2 = outcome.Plan(); err != nil || err2 != nil {
			r.Fatalf("engine: %v; tableau: %v", err, err2)
		}
	})
}

func TestFirstOrderProofsCheckAndNeverMeetACountermodel(t *testing.T) {
	for name, language := range map[string]fixture.Language{"monadic": fixture.Monadic(3), "functions": fixture.FirstOrder(3)} {
		t.Run(name, func(t *testing.T) {
			forEachLogic(t, language, func(ctx context.Context, r *rapid.T, p *ground.Problem) {
				refuted, _ := takeTurns(ctx, []share{{&modelFinding{p, finder.New(p)}, 1}}, 20_000)
				engine, proved := worlds.New(p), false
				for round := 0; round < 8 && !proved; round++ {
					if proved, _ = engine.Round(ctx); !proved {
						engine.Instantiate(ctx)
					}
				}
				if !proved {
					return
				}
				if _, _, err := engine.Certify(ctx); err != nil || refuted != nil {
					r.Fatalf("kernel: %v; countermodel: %v", err, refuted != nil)
				}
				table, allow := engine.AllowedInstances(worlds.All)
				if found, err := cutFree(ctx, p, table, allow); found == nil {
					r.Fatalf("no cut-free proof: %v", err)
				}
			})
		})
	}
}

func TestTheInstancesOfAConnectionProofAreEnoughInLK(t *testing.T) {
	proved := 0
	fixture.Check(t, func(r *rapid.T) {
		p := ground.NewProblem(sequent.LK, fixture.FirstOrder(3).Sequent(r, sequent.LK))
		r.Log(syntax.ASCII.Sequent(p.Goal))
		if found, _ := Run(t.Context(), p); found.Theorem == nil {
			return
		}
		engine := worlds.New(p)
		connect.Search(t.Context(), p.Flat, func() ground.InstanceSink { return engine }, func() bool { return true })
		if ok, _ := engine.Round(t.Context()); !ok {
			r.Fatal("the instances give no proof")
		}
		if _, _, err := engine.Certify(t.Context()); err != nil {
			r.Fatal(err)
		}
		proved++
	})
	if proved < fixture.Floor(20) {
		t.Errorf("only %d were proved", proved)
	}
}
