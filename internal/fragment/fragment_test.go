package fragment_test

import (
	"testing"

	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func TestTheTwoHornClassesDiffer(t *testing.T) {
	for _, c := range []struct {
		logic               sequent.Logic
		text                string
		isDefinite, isQuery bool
	}{
		{sequent.LJ, "p(a), ∀x.(p(x) → q(x)) ⊢ ∃y.q(y)", true, true},
		{sequent.LJ, "p → q → r ∧ s ⊢ r", true, false},
		{sequent.LJ, "p ⊃ q ⊢ q ∧ ⊤", true, false},
		{sequent.LJ, "a = b, p(a) ⊢ p(b)", true, false},
		{sequent.FOI, "p ⊢ (p → q) ⊃ q", false, true},
		{sequent.LK, "p ⊢ (p → q) ⊃ q", false, false},
		{sequent.LK, "p ⊢ p, q", false, false},
		{sequent.LJ, "p ∨ q ⊢ p", false, false},
		{sequent.LJ, "p(a) ⊢ ∀x.p(x)", false, false},
	} {
		s, _, err := syntax.Plain.Parse(c.text, c.logic)
		if err != nil {
			t.Fatal(err)
		}
		if got := fragment.IsDefinite(s); got != c.isDefinite {
			t.Errorf("%s: IsDefinite is %v", c.text, got)
		}
		if got := fragment.IsHornQuery(c.logic, s); got != c.isQuery {
			t.Errorf("%s in %v: IsHornQuery is %v", c.text, c.logic, got)
		}
	}
}
