package main

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/library"
)

func TestSearchFinishesEachGradedExerciseUnguidedInThriceTheAutomaticSteps(t *testing.T) {
	graded, err := sheet.Parse(library.Sheet())
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range graded.Exercises {
		logic, s := e.Start.Logic(), e.Start.Sequent()
		automatic := prover.Prove(t.Context(), logic, s)
		out, _, result := gentzen(t, "search", syntax.ASCII.Sequent(s), "--logic", logic.Code(), "--format", "json")
		j := decode[jsonform.Search](t, out)
		if automatic.Verdict != prover.Proved {
			if result != unknown || j.Proof != nil || strings.Contains(j.Reason, "limit") {
				t.Errorf("%s: status %d, %s", e.Name, result, j.Reason)
			}
			continue
		}
		steps := automatic.Proof.Root().Steps()
		t.Logf("%s: %d moves for %d steps", e.Name, len(j.Moves), steps)
		if result != found || j.Guided > 0 || len(j.Moves) > 3*steps {
			t.Errorf("%s: %s, %d moves (%d guided) for %d steps", e.Name, j.Verdict, len(j.Moves), j.Guided, steps)
		}
	}
}

func TestSearchProvesExactlyTheCasesThatAreTheorems(t *testing.T) {
	for _, c := range fixture.Verdicts(t) {
		if c.Verdict == "open" {
			continue
		}
		out, _, result := gentzen(t, "search", c.Sequent, "--logic", c.Logic.Code(), "--format=json", "--timeout=1m")
		if j := decode[jsonform.Search](t, out); (result == found) != (c.Verdict == "proved") {
			t.Errorf("%v: %s: %s after %d moves: %s", c.Logic, c.Sequent, j.Verdict, len(j.Moves), j.Reason)
		}
	}
}
