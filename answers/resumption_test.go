package answers_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/play"
)

// One name serves both x and y only if ∧R comes first, and each branch then goes back to open its own hypothesis.
// The tableau has left the first set by then, so it finds this proof only by resuming each stuck branch.
func TestInFOIAProofSplitsItsGoalBeforeItOpensAnEarlierSet(t *testing.T) {
	root := start(t, sequent.FOI, "exists x. p(x), exists y. q(y); |- (exists u. p(u)) & exists v. q(v)")
	proof := mustBeProved(t, root, parse(t, root, "{x/c, y/c, u/c, v/c}"))
	if got := proof.Root().Step().Rule; got != step.AndRight {
		t.Fatalf("the proof begins with %s", got)
	}
	for i, want := range []string{"gather; exL L1 := c;", "gather; exL L2 := c;"} {
		if got := play.PlanText(proof.Root().Premise(i).Plan()); !strings.HasPrefix(got, want) {
			t.Errorf("branch %d is %s", i, got)
		}
	}
}
