package tutor_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// search steps until the search is done, and returns all that it said.
func search(p *prover.Proof, most int) (*prover.Proof, string, bool) {
	var stepper tutor.Stepper
	var story strings.Builder
	for range most {
		var move tutor.Move
		stepper, move = stepper.Step(p, "")
		story.WriteString(move.Why + "\n")
		if p = move.Proof; move.Done {
			return p, story.String(), true
		}
	}
	return p, story.String(), false
}

func TestTheStepperFindsProofsAndNamesItsDeadEnds(t *testing.T) {
	for _, c := range []struct {
		logic         sequent.Logic
		sequent, says string
		proves        bool
	}{
		{sequent.LK, "exists x. d(x) -> forall y. d(y)", "eigenvariable:", true},
		{sequent.LJ, "~~(p | ~p)", "loop:", true},
		{sequent.LJ, "q -> p, p -> q, r -> p, r |- p", "loop:", true},
		{sequent.LJ, "forall x. p(x) -> p(s(x)), p(0) |- p(s(s(s(s(s(s(0)))))))", "bound:", true},
		{sequent.LJ, "forall x. r(x,f(x)) |- exists y. r(y,y)", "occurs check:", false},
		{sequent.LJ, "forall x. p(x) | q(x), forall x. p(x) -> r, forall x. q(x) -> r |- r", "Backchain", true},
		{sequent.FOI, "((b -> c) => c) -> a, b |- a", "later world", true},
		{sequent.FOI, "((b -> c) => c) -> a |- b => a", "no other way", false},
		{sequent.FOI, "p | ~p", "assume the first one false", true},
		{sequent.FOI, "exists x. d(x) -> forall y. d(y)", "assume the goal false", true},
		{sequent.LK, "on(a,b), on(b,c), green(a), ~green(c) |- exists x y. on(x,y) & green(x) & ~green(y)", "unifies", true},
	} {
		p, story, done := search(play.Moves(t, c.logic, c.sequent), 3000)
		if !done || !strings.Contains(story, c.says) || (p.Check(t.Context(), "") == nil) != c.proves {
			t.Errorf("%v: %s: done %v after %d moves\n%.1500s", c.logic, c.sequent, done, strings.Count(story, "\n"), story)
		}
	}
}

func TestSafeStepsAndHintsNeverLoseAProof(t *testing.T) {
	for _, logic := range fixture.Logics {
		fixture.Check(t, func(r *rapid.T) {
			s := fixture.Propositional(3).Sequent(r, logic)
			r.Log(syntax.ASCII.Sequent(s))
			p, _ := prover.New(logic, s)
			hint, err := tutor.Hint(t.Context(), p, "")
			if err != nil {
				return
			}
			hinted, err := p.Apply("", hint)
			if err != nil {
				r.Fatal(err)
			}
			for _, q := range []*prover.Proof{hinted, tutor.SafeSteps(t.Context(), p, "")} {
				if done, failure := tutor.FinishAll(t.Context(), q); failure != nil || done.Check(t.Context(), "") != nil {
					r.Fatalf("the proof was lost: %+v", failure)
				}
			}
		})
	}
}

func TestAnLKProofWithNoClassicalStepIsOfAnLJTheorem(t *testing.T) {
	marked := 0
	fixture.Check(t, func(r *rapid.T) {
		s := fixture.Propositional(3).Sequent(r, sequent.LJ)
		r.Log(syntax.ASCII.Sequent(s))
		classical := prover.Prove(t.Context(), sequent.LK, s)
		switch {
		case classical.Verdict != prover.Proved:
		case len(tutor.Classical(t.Context(), classical.Proof)) > 0:
			marked++
		case prover.Prove(t.Context(), sequent.LJ, s).Verdict != prover.Proved:
			r.Fatal("no step is marked")
		}
	})
	if marked == 0 {
		t.Error("no proof was marked")
	}
}

func TestSwitchingLogicAndBackNeverFails(t *testing.T) {
	fixture.Check(t, func(r *rapid.T) {
		from, to := fixture.Pick(r, fixture.Logics...), fixture.Pick(r, fixture.Logics...)
		p := play.Randomly(r, from, fixture.Monadic(2).Sequent(r, from), 12)
		r.Log(syntax.ASCII.Sequent(p.Sequent()))
		switched, err := tutor.Switch(t.Context(), p, to)
		if err != nil || switched.Logic() != to || switched.Root().Steps() > p.Root().Steps() {
			r.Fatalf("from %v to %v: %v", from, to, err)
		}
	})
}
