package fit_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func idleIn(goal sequent.Sequent, active fit.Active) (idle []string) {
	for at, f := range goal.All() {
		if active.IsIdle(at) {
			idle = append(idle, syntax.ASCII.Formula(f))
		}
	}
	return idle
}

func TestAFormulaIsIdleIfNeitherStepTouchesIt(t *testing.T) {
	goal := fixture.Parse(t, sequent.LK, "r, p, q |- p | s")
	orRight := step.Step{Rule: step.OrRight, At: sequent.Place{Set: sequent.Right}}
	active := fit.ActiveAt(orRight, []sequent.Place{{Index: 1}, {Index: 2}})
	if got := idleIn(goal, active); !slices.Equal(got, []string{"r"}) {
		t.Errorf("idle are %v", got)
	}
}

func TestAnOpenGoalShowsItsAtomsAndWhatStandsOnBothSides(t *testing.T) {
	goal := fixture.Parse(t, sequent.LK, "r, ~p |- ~p, q, ~s")
	for isRoot, want := range map[bool][]string{false: {"r", "~s"}, true: {"r"}} {
		if got := idleIn(goal, fit.ActiveAt(step.Step{}, nil).WithOpenGoal(goal, isRoot)); !slices.Equal(got, want) {
			t.Errorf("at the root: %v; idle are %v", isRoot, got)
		}
	}
}

func TestLettersGoToWhatSavesMostUnlessAnotherHasOne(t *testing.T) {
	p, q, candidates := fixture.Formula(t, "p"), fixture.Formula(t, "q"), fit.Candidates[string]{}
	candidates.Add(p, "p", 30)
	candidates.Add(q, "q", 20)
	candidates.Add(q, "q", 20)
	chosen := func(rows int) []string {
		return slices.Sorted(maps.Values(candidates.Choose(rows, func(string) int { return 1 })))
	}
	if one, two := chosen(1), chosen(2); !slices.Equal(one, []string{"q"}) || !slices.Equal(two, []string{"p", "q"}) {
		t.Errorf("one row has %v, and two have %v", one, two)
	}
	candidates.Prefer(map[uint64]string{p.Hash(): "p"})
	if got := chosen(1); !slices.Equal(got, []string{"p"}) {
		t.Errorf("p lost its letter to %v", got)
	}
}

func TestANameThatClashesIsPassedOver(t *testing.T) {
	clashes := func(name string) bool { return name == "B" || name == fit.PlainSpelling("Γ₁") }
	letters, contexts := fit.Letters(clashes), fit.Numbered("Γ", clashes)
	if got := []string{letters.Next(), letters.Next(), contexts.Next()}; !slices.Equal(got, []string{"A", "C", "Γ2"}) {
		t.Errorf("got %v", got)
	}
}
