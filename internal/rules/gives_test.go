package rules_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// The records are held to the kernel: a premise has what Gives says, and else only what its conclusion has.
func TestWhatARuleGivesIsWhatItsPremisesGain(t *testing.T) {
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, fixture.Logics...)
		p, err := prover.NewIn(fixture.Pick(t, play.Calculi(logic)...), fixture.Monadic(3).Sequent(t, logic))
		if err != nil {
			return // G4ip has no quantifiers
		}
		for _, s := range play.AllMoves(p, "") {
			if next, err := p.Apply("", s); err == nil && rules.HasPrincipal(s) {
				checkGives(t, calculi.Rules(p.Calculus()), next.Root())
			}
		}
	})
}

func checkGives(t *rapid.T, c *rules.Calculus, n *prover.Node) {
	gives := c.Gives(c.InferenceOf(n.Goal(), n.Step()))
	for i, premise := range n.Premises() {
		goal := premise.Goal()
		for _, m := range gives[i] {
			isClutter := m.Op() == sequent.Not && m.Left().Op() == sequent.False // FO⊃'s ¬L drops ¬⊥
			if !goal.Has(m.Set, m.Formula) && !isClutter {
				t.Fatalf("%s does not give %s", n.Step().Rule, syntax.Unicode.Formula(m.Formula))
			}
		}
		for at, f := range goal.All() {
			isGiven := slices.ContainsFunc(gives[i], func(m rules.Member) bool { return m.Set == at.Set && m.Equal(f) })
			if !isGiven && (at.Set > n.Goal().Last() || !n.Goal().Has(at.Set, f)) {
				t.Fatalf("%s in %s also gives %s", n.Step().Rule, c.Name(), syntax.Unicode.Formula(f))
			}
		}
	}
}
