package generator

import (
	"context"
	"errors"
	"testing"

	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A schema that fails this would do no harm, but would never give an exercise.
func TestEachLawIsValidAloneAndWithAnotherInside(t *testing.T) {
	classical, inner := judge{t.Context(), sequent.LK}, New(Request{Kind: Quantifiers}).inner
	for i, sch := range readSchemas() {
		s := sequent.New(sch.hypotheses, []*sequent.Formula{sch.goal})
		if classical.evidence(s).Theorem == nil || !classical.needsAll(s) {
			t.Errorf("%s is not valid, or has an idle formula", syntax.ASCII.Sequent(s))
		}
		c := composer{random: seeded.New(string(rune(i))), inner: inner}
		s = c.sequent(sch, 1)
		if classical.evidence(s).Theorem == nil {
			t.Errorf("the draft %s is not proved", syntax.ASCII.Sequent(s))
		}
	}
}

func TestASourceEndsAtItsLimitOrWhenCancelled(t *testing.T) {
	source := New(Request{MinSteps: 500, MaxSteps: 600, Provable: true})
	source.mostCandidates = 100
	_, err := source.Next(t.Context())
	if reached, _ := errors.AsType[*limit.Reached](err); reached == nil || reached.Value != "100 sequents" {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := source.Next(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
