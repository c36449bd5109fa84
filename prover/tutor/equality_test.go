package tutor_test

import (
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

const group = "forall x y z. m(m(x,y),z) = m(x,m(y,z)), forall x. m(e,x) = x, forall x. m(i(x),x) = e"

var namesTheAxioms = regexp.MustCompile(`\bEq\b|equality:`)

var equalityExercises = []struct {
	sequent, says string
	mostMoves     int
}{
	{"|- a = a", "a = a has the same term on both sides", 1},
	{"a = b, p(f(a)) |- p(f(b))", "a = b, right to left: b becomes a, which gives the hypothesis p(f(a))", 2},
	{"a = b, b = c, c = d, a = d |- f(a,a) = f(d,d)", "by a = d: a becomes d", 2},
	{"a = b, p(a) | q(a) |- p(b) | q(b)", "b becomes a", 2},
	{"a = b, p(a), forall x. (p(x) -> q(x)) |- q(b)", "b becomes a", 4},
	{"|- exists x. x = a", "=R", 2},
	{"|- forall x y. (x = y -> f(x) = f(y))", "x' becomes y'", 5},
	{"b = f(a), p(b) |- exists x. p(f(x))", ":=a", 3},
	{"forall x. (p(x) -> f(x) = x), p(a), q(a) |- q(f(a))", "f(a) becomes a", 3},
	{"forall x. (x = a | x = b), p(a), p(b) |- forall x. p(x)", "x' becomes b", 7},
	{group + " |- m(i(a),m(a,b)) = b", "2 more rewrites give b = b", 4},
	{group + ", forall x. m(x,i(x)) = e |- m(a,e) = a", "e becomes m(i(a),a)", 5},
	{group + ", m(a,b) = m(a,c) |- b = c", "m(a,b) becomes m(a,c)", 8},
	{group + " |- m(a,e) = a", "9 more rewrites", 11},
}

func TestTheStepperRewritesAsAStudentWould(t *testing.T) {
	for _, logic := range fixture.Logics {
		for _, c := range equalityExercises {
			moves := search(unguided, play.Moves(t, logic, c.sequent), c.mostMoves)
			told := moves.String()
			if !moves.proves() || !strings.Contains(told, c.says) || namesTheAxioms.MatchString(told) {
				t.Errorf("%v: %s\n%s", logic, c.sequent, told)
			}
		}
	}
}

func TestFollowingTheHintsFinishesAnExerciseOnEquality(t *testing.T) {
	for _, c := range equalityExercises {
		p := play.Moves(t, sequent.LJ, c.sequent)
		for hints := 0; p.Root().OpenGoals() > 0; hints++ {
			path, _ := p.NextGoal("", true)
			hint, err := tutor.Hint(t.Context(), p, path)
			if err == nil {
				p, err = p.Apply(path, hint)
			}
			if err != nil || hint.Rule == step.Equality || hints > 2*c.mostMoves {
				t.Fatalf("%s: hint %d is %s: %v", c.sequent, hints, hint.Rule, err)
			}
		}
	}
}

func TestAHintNeverRestsOnAValueThatAnOpenTermLacks(t *testing.T) {
	p, _ := play.Moves(t, sequent.LJ, "f(a) = b, p(g(b,b)) |- exists x. p(g(f(x),x)) | p(g(f(x),f(x)))").
		Apply("", step.Step{Rule: step.ExistsRight, At: sequent.Place{Set: sequent.Right}})
	p, _ = p.Apply("0", step.Step{Rule: step.OrRight2, At: sequent.Place{Set: sequent.Right}})
	hint, err := tutor.Hint(t.Context(), p, "00")
	if err == nil {
		_, err = p.Apply("00", hint)
	}
	if err != nil && !strings.HasSuffix(err.Error(), "first set ?1:=a") {
		t.Error(err)
	}
}

func TestRewritesCarryOverToAnotherLogic(t *testing.T) {
	for _, from := range fixture.Logics {
		p := search(unguided, play.Moves(t, from, "|- p(a) -> a = b -> b = c -> p(c) & f(c) = f(a)"), 20).last().Proof
		for _, to := range fixture.Logics {
			switched, err := tutor.Switch(t.Context(), p, to)
			if err != nil || switched.Check(t.Context(), "") != nil {
				t.Errorf("from %v to %v: the proof is not finished: %v", from, to, err)
			}
		}
	}
}

func TestTheStepperGoesOnFromAnAxiomOfEquality(t *testing.T) {
	for _, logic := range fixture.Logics {
		symmetry := step.Step{Rule: step.Equality, At: sequent.Place{Index: 1}, Axiom: 1}
		p, err := play.Moves(t, logic, "a = b |- f(b) = f(a)").Apply("", symmetry)
		if err != nil {
			t.Fatal(err)
		}
		moves := search(unguided, p, 10)
		switched, err := tutor.Switch(t.Context(), moves.last().Proof, sequent.FOI)
		if !moves.proves() || err != nil || switched.Check(t.Context(), "") != nil {
			t.Errorf("%v: %v\n%s", logic, err, moves)
		}
	}
}

func TestRewritesAreRetoldInABooksCalculus(t *testing.T) {
	for _, name := range []string{"gentzen", "g3"} {
		book, err := calculus.Find(name, nil)
		if err == nil {
			book, err = book.In(sequent.LJ)
		}
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range equalityExercises {
			p, _ := prover.NewIn(book, fixture.Parse(t, sequent.LJ, c.sequent))
			// After the safe steps the search starts from a later goal.
			for _, start := range []*prover.Proof{p, tutor.SafeSteps(t.Context(), p, "")} {
				if moves := search(unguided, start, 100); !moves.proves() ||
					namesTheAxioms.MatchString(moves.String()) {
					t.Errorf("%s: %s\n%s", name, c.sequent, moves)
				}
			}
		}
	}
}

func TestGuidedMovesExplainTheirRewrites(t *testing.T) {
	// Nothing in the goal calls for the hypothesis that gives the equations.
	moves := search(tutor.Stepper{}, play.Moves(t, sequent.LJ, "forall x y. (x = y & p(x)) |- q(f(a)) -> q(b)"), 200)
	if !moves.proves() || !strings.Contains(moves.String(), "Guided: =L by") {
		t.Error(moves)
	}
}

func TestSafeStepsCloseByReflexivityAndDoNotRewrite(t *testing.T) {
	p := tutor.SafeSteps(t.Context(), play.Moves(t, sequent.LJ, "|- a = b -> a = a & b = a"), "")
	if p.Root().Steps() != 3 || p.Root().OpenGoals() != 1 {
		t.Errorf("%d steps leave %d goals", p.Root().Steps(), p.Root().OpenGoals())
	}
}

func TestTheStepperCopesWithAnySequentWithEquality(t *testing.T) {
	language := fixture.FirstOrder(2)
	equals := fixture.Symbol{Name: sequent.Equals, Arity: 2}
	language.Predicates = []fixture.Symbol{{Name: "p", Arity: 1}, equals, equals}
	fixture.Check(t, func(r *rapid.T) {
		logic := fixture.Pick(r, fixture.Logics...)
		p := play.Randomly(r, logic, language.Sequent(r, logic), fixture.Pick(r, 0, 3))
		r.Log(logic, syntax.ASCII.Sequent(p.Sequent()))
		moves := search(unguided, p, 30)
		checkMoves(r, p, moves)
		// A random cut may be on a letter Eq.
		if p.Root().CutFree() && namesTheAxioms.MatchString(moves.String()) {
			r.Fatal(moves)
		}
		if last := moves.last().Proof; last.Root().OpenGoals() == 0 && last.Check(t.Context(), "") != nil {
			r.Fatalf("the kernel refuses the proof\n%s", moves)
		}
	})
}
