package prooffile_test

import (
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestALemmaThatTakesAnEqualityAxiomOpensAgain(t *testing.T) {
	const steps = "eq L1 axiom 1\nallL L2 := a\nid L2 R1"
	inner, err := prooffile.Parse(t.Context(), "gentzen proof 1\nlogic: lj\nsequent: |- a = a\nproof\n"+steps+"\nend\n")
	if err != nil {
		t.Fatal(err)
	}
	lemma := &step.Lemma{Goal: inner.Proof.Root().Goal(), Plan: inner.Proof.Root().Plan()}
	p, _ := prover.New(sequent.LJ, fixture.Parse(t, sequent.LJ, "|- a = a"))
	p, err = p.Apply("", step.Step{Rule: step.UseLemma, Lemma: lemma})
	if err != nil {
		t.Fatal(err)
	}
	text, _ := prooffile.File{Proof: p}.Encode(t.Context())
	again, err := prooffile.Parse(t.Context(), string(text))
	if err != nil || again.Proof.Check(t.Context(), "") != nil {
		t.Errorf("%v in\n%s", err, text)
	}
}
