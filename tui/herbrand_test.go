package tui

import (
	"testing"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

const twoWitnesses = "p(a) | p(b) |- exists x. p(x)"

func TestTheHerbrandPanelFollowsTheProof(t *testing.T) {
	d := explore(t, sequent.LK, twoWitnesses).small().lacks("Herbrand")
	d.keys("H").sees("[Herbrand sequent]  partial").lacks("confirmed")
	// The panel notices a new proof when it is drawn, and its work starts with the next message.
	drawnAfter := func(key string) *driver {
		d.keys(key).screen()
		return d.small().wait()
	}
	drawnAfter("a").sees("confirmed in propositional LK", "⊢ p(a),")
	drawnAfter("u").sees("[Herbrand sequent]  partial").keys("H").lacks("Herbrand")
	explore(t, sequent.LK, "p -> p").keys("H").sees("its own Herbrand sequent")
}

func TestExportOffersTheFormatsThatApply(t *testing.T) {
	d := explore(t, sequent.LK, twoWitnesses).small().keys("e", "shift+tab", "shift+tab").sees("[herbrand]", "Partial")
	d.lacks("lambda", "rocq", "primitive")
	explore(t, sequent.LJ, twoWitnesses).small().keys("a", "e", "shift+tab", "shift+tab").sees("lambda herbrand [rocq]")
}

func TestARefusalShowsInThePanelAndThePreview(t *testing.T) {
	d := explore(t, sequent.LK, twoWitnesses).small()
	withCut, _ := d.bench().Proof().Apply("", step.Step{Rule: step.Cut, Formula: fixture.Formula(t, "p(a)")})
	d.bench().Replace(withCut)
	d.keys("H").sees("cut-free proof", "key X")
	d.keys("e", "shift+tab", "shift+tab").sees("cut-free proof").keys("enter").sees("There is no text").lacks("Write to:")
}
