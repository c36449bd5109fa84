package congruence

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
)

// The first members of the folded hypothesis. Those for the symbols follow, one for each argument.
const (
	reflexivity = iota
	symmetry
	transitivity
	firstSubstitutivity
)

// Laws are the axioms of equality that a goal assumes.
type Laws struct {
	// Hypothesis is the folded formula that holds them.
	Hypothesis *sequent.Formula
	// firstAxiom is the one for a symbol's first argument. A symbol that came in later, by a cut, has none.
	firstAxiom map[sequent.Symbol]int
}

// LawsOf returns the laws among the first hypotheses of s, or nil.
func LawsOf(s sequent.Sequent) *Laws {
	for _, f := range s.Formulas(0) {
		axioms := derive.Axioms(f)
		if len(axioms) < firstSubstitutivity {
			continue
		}
		laws := &Laws{Hypothesis: f, firstAxiom: map[sequent.Symbol]int{}}
		for i := len(axioms) - 1; i >= firstSubstitutivity; i-- {
			laws.firstAxiom[subjectOf(axioms[i])] = i
		}
		return laws
	}
	return nil
}

// subjectOf returns the f of ∀… x = y → f(x) = f(y), or the p of ∀… x = y → p(x) → p(y).
func subjectOf(axiom *sequent.Formula) sequent.Symbol {
	for axiom.Op() == sequent.Forall {
		axiom = axiom.Left()
	}
	conclusion := axiom.Right()
	if conclusion.Op() == sequent.Implies {
		return symbolOf(conclusion.Left().Atom(), true)
	}
	return symbolOf(conclusion.Atom().Arg(0), false)
}

func symbolOf(t *sequent.Term, isAtom bool) sequent.Symbol {
	return sequent.Symbol{Name: t.Name(), Arity: t.Arity(), Predicate: isAtom}
}
