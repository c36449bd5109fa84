package worlds_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func withEquality(logic sequent.Logic, s sequent.Sequent) *ground.Problem {
	return ground.NewProblem(logic, derive.WithEquality(logic, s))
}

// prove gives the engine some rounds, and has the kernel check the proof if there is one.
func prove(t *testing.T, p *ground.Problem, rounds int) (engine *worlds.Engine, proved bool, err error) {
	engine = worlds.New(p)
	for round := 1; ; round++ {
		if proved, err = engine.Round(t.Context()); proved {
			break
		}
		if err != nil || round == rounds {
			return engine, false, err
		}
		if _, err = engine.Instantiate(t.Context()); err != nil {
			return engine, false, err
		}
	}
	plan, _, err := engine.Certify(t.Context())
	if err == nil {
		_, err = derive.Check(t.Context(), p.Logic, p.Goal, plan)
	}
	return engine, true, err
}

func equational(variables ...string) fixture.Language {
	equals := fixture.Symbol{Name: sequent.Equals, Arity: 2}
	a, b, c := fixture.Symbol{Name: "a"}, fixture.Symbol{Name: "b"}, fixture.Symbol{Name: "c"}
	return fixture.Language{
		Predicates: []fixture.Symbol{equals, equals, equals, equals, {Name: "p", Arity: 1}, {Name: "r", Arity: 2}},
		Functions:  []fixture.Symbol{a, b, c, a, b, c, {Name: "f", Arity: 1}, {Name: "g", Arity: 2}},
		Variables:  variables,
		Depth:      3,
	}
}

func TestOneRoundDecidesAGroundSequentWithEquality(t *testing.T) {
	for _, logic := range fixture.Logics {
		t.Run(logic.Code(), func(t *testing.T) {
			proofs, models := 0, 0
			fixture.Check(t, func(r *rapid.T) {
				p := withEquality(logic, equational().Sequent(r, logic))
				r.Log(syntax.ASCII.Sequent(p.Goal))
				engine, proved, err := prove(t, p, 1)
				if err != nil {
					r.Fatal(err)
				}
				if proved {
					proofs++
					return
				}
				// Forcing the axioms takes long in a larger model.
				if model, ok := engine.Model(); ok && model.Size <= 8 {
					if _, err := kripke.Refute(t.Context(), logic, p.Goal, model); err != nil {
						r.Fatalf("%v: %+v", err, model)
					}
					models++
				}
			})
			if proofs < fixture.Floor(40) || models < fixture.Floor(40) {
				t.Errorf("only %d proofs and %d models", proofs, models)
			}
		})
	}
}

func TestProofsWithQuantifiersAndEqualityCheck(t *testing.T) {
	for _, logic := range fixture.Logics {
		t.Run(logic.Code(), func(t *testing.T) {
			proofs := 0
			fixture.Check(t, func(r *rapid.T) {
				p := withEquality(logic, equational("x", "y").Sequent(r, logic))
				r.Log(syntax.ASCII.Sequent(p.Goal))
				_, proved, err := prove(t, p, 6)
				if err != nil {
					r.Fatal(err)
				}
				if proved {
					proofs++
				}
			})
			if proofs < fixture.Floor(40) {
				t.Errorf("only %d proofs", proofs)
			}
		})
	}
}

func TestTheoremsOfEqualityTakeFewRounds(t *testing.T) {
	for _, c := range []struct {
		rounds int
		text   string
	}{
		{3, "forall x. m(e, x) = x |- m(e, m(e, a)) = a"},
		{2, "c = f(b), a = g(c), forall x. p(g(f(x))) |- p(a)"},
		{2, "a = f(b), q(a), forall x. (q(f(x)) -> r(x)) |- r(b)"},
		{2, "s(a), s(b), forall x. (s(x) -> forall y. (s(y) -> g(x, y) = g(y, x))) |- g(a, b) = g(b, a)"},
		{1, "|- a = a"},
		{1, "a = b, p(f(a)) |- p(f(b))"},
		{1, "f(f(f(a))) = a, f(f(f(f(f(a))))) = a |- f(a) = a"},
		{1, "a = b | a = c, r(b, b), r(c, c) |- r(a, a)"},
		{1, "~ a = b, c = a |- ~ b = c"},
	} {
		for _, logic := range fixture.Logics {
			s, _, err := syntax.Plain.Parse(c.text, logic)
			if err != nil {
				t.Fatal(err)
			}
			if _, proved, err := prove(t, withEquality(logic, s), c.rounds); !proved || err != nil {
				t.Errorf("%s in %v: proved %v, %v", c.text, logic, proved, err)
			}
		}
	}
}
