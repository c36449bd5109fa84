package generator

import (
	"context"
	"errors"
	"testing"

	"github.com/gentzen/gentzen/internal/course/dice"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A law that fails this would do no harm, but would never give an exercise.
func TestEachLawIsValidAloneAndWithAnotherInside(t *testing.T) {
	classical, inner := judge{t.Context(), sequent.LK}, New(Order{Kind: Quantifiers}).inner
	for i, l := range readLaws() {
		s := sequent.New(l.hypotheses, []*sequent.Formula{l.goal})
		if classical.evidence(s).Theorem == nil || !classical.needsAll(s) {
			t.Errorf("%s is not valid, or has an idle formula", syntax.ASCII.Sequent(s))
		}
		d := draft{dice: dice.New(string(rune(i))), inner: inner}
		s = d.sequent(l, 1)
		if classical.evidence(s).Theorem == nil {
			t.Errorf("the draft %s is not proved", syntax.ASCII.Sequent(s))
		}
	}
}

func TestASourceEndsAtItsLimitOrWhenCancelled(t *testing.T) {
	source := New(Order{MinSteps: 500, MaxSteps: 600, Provable: true})
	source.mostDrafts = 100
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
