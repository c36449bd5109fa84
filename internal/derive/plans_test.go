package derive_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func planOf(t *testing.T, text string) *step.Plan { return play.Plan(t, text, step.Rule.Premises) }

func TestHolesRecordThePlanThatTheKernelChecks(t *testing.T) {
	goal, d := fixture.Parse(t, lj, "p & q |- q & p"), derive.New(t.Context(), lj)
	plan, theorem := d.Write(goal, func(h derive.Hole) {
		first, second := h.Then(play.Step(t, "andL L1")).Do(play.Step(t, "andR R1"))
		if got := syntax.ASCII.Sequent(second.Sequent()); got != "p, q |- p" {
			t.Errorf("the second hole is %s", got)
		}
		second.Do(play.Step(t, "id L1 R1")) // holes may be filled in any order
		first.Do(play.Step(t, "id L2 R1"))
	})
	if got := play.PlanText(plan); got != "andL L1; andR R1; id L2 R1; id L1 R1" || !theorem.Proves(lj, goal) {
		t.Errorf("got %s, %v", got, d.Err())
	}
}

func TestAHoleThatIsLeftOpenGivesNoTheorem(t *testing.T) {
	d := derive.New(t.Context(), lj)
	plan, theorem := d.Write(fixture.Parse(t, lj, "p |- p & p"), func(h derive.Hole) {
		first, _ := h.Do(play.Step(t, "andR R1"))
		first.Do(play.Step(t, "id L1 R1"))
	})
	if got := play.PlanText(plan); got != "andR R1; id L1 R1; open" || theorem != nil || d.Err() == nil {
		t.Errorf("got %s, %v", got, d.Err())
	}
}

// So code that writes a proof needs to look for an error only once, at its end.
func TestAfterAWrongStepHolesDoNothingAndTheFirstErrorStays(t *testing.T) {
	d := derive.New(t.Context(), lj)
	theorem := d.Prove(fixture.Parse(t, lj, "p |- p"), func(h derive.Hole) {
		h.Then(play.Step(t, "andL L1")).Then(play.Step(t, "orL L1"))
		h.Do(play.Step(t, "id L1 R1"))
	})
	if theorem != nil || d.Err() == nil || !strings.Contains(d.Err().Error(), "andL does not fit") {
		t.Errorf("got %v", d.Err())
	}
}

func TestCheckTakesOnlyAWholeProof(t *testing.T) {
	use := func(lemma *step.Lemma) *step.Plan {
		return &step.Plan{Step: step.Step{Rule: step.UseLemma, Lemma: lemma}}
	}
	goal := fixture.Parse(t, lj, "p, q |- p & p")
	lemma := &step.Lemma{Goal: fixture.Parse(t, lj, "p |- p"), Plan: planOf(t, "id L1 R1")}
	circular := &step.Lemma{Goal: goal}
	circular.Plan = use(circular)
	both := play.Step(t, "andR R1")
	for name, c := range map[string]struct {
		plan    *step.Plan
		isProof bool
	}{
		"a proof":                  {planOf(t, "andR R1; id L1 R1; id L1 R1"), true},
		"an open goal":             {planOf(t, "andR R1; id L1 R1; open"), false},
		"a missing premise":        {&step.Plan{Step: both, Premises: []*step.Plan{lemma.Plan}}, false},
		"a lemma, used twice":      {&step.Plan{Step: both, Premises: []*step.Plan{use(lemma), use(lemma)}}, true},
		"a lemma for another goal": {use(lemma), false},
		"a lemma that uses itself": {use(circular), false},
	} {
		theorem, err := derive.Check(t.Context(), lj, goal, c.plan)
		if theorem.Proves(lj, goal) != c.isProof || (err == nil) != c.isProof {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestADerivationShowsTheKernelsStepsOnRequest(t *testing.T) {
	var outline func(d *derive.Derivation) []string
	outline = func(d *derive.Derivation) []string {
		lines := []string{strings.TrimSpace(syntax.ASCII.Sequent(d.Goal) + "  " + string(d.Step.Rule))}
		for _, premise := range d.Premises {
			lines = append(lines, outline(premise)...)
		}
		return lines
	}
	for primitive, want := range map[bool]string{
		false: "|- p | q  orR // |- p, q",
		true:  "|- p | q  contract // |- p | q, p | q  orR1 // |- p, p | q  orR2 // |- p, q",
	} {
		d := derive.New(t.Context(), lk).Derive(fixture.Parse(t, lk, "|- p | q"), planOf(t, "orR R1; open"), primitive)
		if got := strings.Join(outline(d), " // "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestReshapeWeakensAndSwapsButAddsNothing(t *testing.T) {
	for wanted, isReached := range map[string]bool{"r, p |- t, s": true, "q |-": true, "p, p |- s": false} {
		d, want := derive.New(t.Context(), lk), fixture.Parse(t, lk, wanted)
		got := d.Reshape(d.Start(fixture.Parse(t, lk, "p, q, r |- s, t")), want).Sequent()
		if got.Equal(want) != isReached || (d.Err() == nil) != isReached {
			t.Errorf("%s: got %s, %v", wanted, syntax.ASCII.Sequent(got), d.Err())
		}
	}
}
