package cuts_test

import (
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/testdata/play"
)

// Each case here is a proof that begins with a cut, and the proof after one reduction. Steps are written as in a
// proof file: a step, and then the steps of each premise. So the cut's left premise comes first, and then its right.

type reductionCase struct {
	// system is a logic, or one of the constants below.
	about, system, goal string
	before              string
	side                cuts.Side // where there is a choice
	name, after         string
}

const (
	g3i     = "lj\ncalculus: g3"
	g1i     = "lj\ncalculus: g1"
	gentzen = "lj\ncalculus: gentzen"
)

func wantReductions(t *testing.T, cases []reductionCase) {
	for _, c := range cases {
		t.Run(c.about, func(t *testing.T) {
			wantReduction(t, parse(t, c.system, c.goal, c.before), c.side, c.name, c.after)
		})
	}
}

func wantReduction(t *testing.T, p *prover.Proof, side cuts.Side, name, after string) {
	t.Helper()
	stage, err := cuts.Next(t.Context(), p, side)
	if err != nil {
		t.Fatal(err)
	}
	if got := play.PlanText(stage.Proof.Root().Plan()); stage.Reduction.Name != name || got != after {
		t.Errorf("got %s:\n%s\nwant %s:\n%s", stage.Reduction.Name, got, name, after)
	}
	if theorem, err := stage.Proof.Theorem(t.Context()); !theorem.Proves(p.Logic(), p.Root().Goal()) {
		t.Errorf("the kernel refuses it: %v", err)
	}
	eliminate(t, stage.Proof, side)
}

func TestACutThatDoesNoWorkGoesAtOnce(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "the right premise does without the formula", system: "lj", goal: "p |- p",
		before: "cut := q -> q; impR R1; id L2 R1; id L1 R1",
		name:   "weakening",
		after:  "id L1 R1",
	}, {
		about: "the left premise does without the formula", system: "lj", goal: "false |- p",
		before: "cut := p & q; falseL L1; andL L2; id L2 R1",
		name:   "weakening",
		after:  "falseL L1",
	}, {
		about: "the left premise is an axiom", system: "lj", goal: "p |- p | q",
		before: "cut := p; id L1 R1; orR1 R1; id L2 R1",
		name:   "axiom",
		after:  "orR1 R1; id L1 R1",
	}, {
		about: "the right premise is an axiom", system: "lj", goal: "p |- p | q",
		before: "cut := p | q; orR1 R1; id L1 R1; id L2 R1",
		name:   "axiom",
		after:  "orR1 R1; id L1 R1",
	}, {
		about: "the conclusion has the formula already", system: "lj", goal: "p & q |- q",
		before: "cut := p & q; andL L1; andR R1; id L1 R1; id L2 R1; andL L2; id L3 R1",
		name:   "repetition",
		after:  "andL L1; id L2 R1",
	}})
}

func TestACutMovesUpUntilBothPremisesEndInItsFormula(t *testing.T) {
	const both = "cut := p | q; andL L1; orR1 R1; id L1 R1; impR R1; orL L2; orR2 R1; id L2 R1; orR1 R1; id L2 R1"
	wantReductions(t, []reductionCase{{
		about: "above ∧L on the left", system: "lj", goal: "p & r |- s -> q | p", before: both, side: cuts.Left,
		name:  "permutation",
		after: "andL L1; cut := p | q; orR1 R1; id L1 R1; impR R1; orL L3; orR2 R1; id L3 R1; orR1 R1; id L3 R1",
	}, {
		about: "above →R on the right", system: "lj", goal: "p & r |- s -> q | p", before: both, side: cuts.Right,
		name:  "permutation",
		after: "impR R1; cut := p | q; andL L1; orR1 R1; id L1 R1; orL L3; orR2 R1; id L3 R1; orR1 R1; id L3 R1",
	}, {
		about: "into both branches", system: "lj", goal: "p |- p & p",
		before: "cut := p | p; orR1 R1; id L1 R1; andR R1; orL L2; id L2 R1; id L2 R1; orL L2; id L2 R1; id L2 R1",
		name:   "permutation",
		after: "andR R1; cut := p | p; orR1 R1; id L1 R1; orL L2; id L2 R1; id L2 R1; cut := p | p; orR1 R1; " +
			"id L1 R1; orL L2; id L2 R1; id L2 R1",
	}, {
		about: "the formula is used twice", system: "lj", goal: "|- (p(a) -> p(a)) & (p(b) -> p(b))",
		before: "cut := forall x. p(x) -> p(x); allR R1 := c; impR R1; id L1 R1; " +
			"allL L1 keep := a; allL L1 := b; andR R1; id L2 R1; id L1 R1",
		name: "contraction",
		after: "cut := forall x. (p(x) -> p(x)); allR R1 := c; impR R1; id L1 R1; allL L1 keep := a; " +
			"cut := forall x. (p(x) -> p(x)); allR R1 := c; impR R1; id L3 R1; allL L3 := b; andR R1; " +
			"id L2 R1; id L3 R1",
	}})
}

func TestAPrincipalCutBecomesCutsOnTheParts(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "∧", system: "lj", goal: "p, q |- q",
		before: "cut := p & q; andR R1; id L1 R1; id L2 R1; andL L3; id L4 R1",
		name:   "principal",
		after:  "cut := q; id L2 R1; cut := p; id L1 R1; id L3 R1",
	}, {
		about: "∨", system: "lj", goal: "p |- p",
		before: "cut := p | false; orR1 R1; id L1 R1; orL L2; id L2 R1; falseL L2",
		name:   "principal",
		after:  "cut := p; id L1 R1; id L2 R1",
	}, {
		about: "∨ with both disjuncts", system: "lk", goal: "p |- p, q",
		before: "cut := p | q; orR R3; id L1 R3; orL L2; id L2 R1; id L2 R2",
		name:   "principal",
		after:  "cut := q; cut := p; id L1 R4; id L2 R1; id L2 R2",
	}, {
		about: "→", system: "lj", goal: "p, q |- q",
		before: "cut := p -> q; impR R1; id L2 R1; impL L3; id L1 R1; id L3 R1",
		name:   "principal",
		after:  "cut := q; cut := p; id L1 R1; id L2 R1; id L3 R1",
	}, {
		about: "¬", system: "lj", goal: "p, p -> false |- q",
		before: "cut := ~p; notR R1; impL L2; id L2 R1; falseL L2; notL L3; id L1 R1",
		name:   "principal",
		after:  "cut := p; id L1 R1; impL L2; id L2 R1; falseL L2",
	}, {
		about: "↔", system: "lj", goal: "p, q |- q",
		before: "cut := p <-> q; iffR R1; id L2 R1; id L1 R1; iffL L3; impL L3; id L1 R1; id L3 R1",
		name:   "principal",
		after:  "cut := q -> p; impR R1; id L1 R1; cut := p -> q; impR R1; id L2 R1; impL L4; id L1 R1; id L4 R1",
	}, {
		about: "⊤", system: "lj", goal: "false |- p",
		before: "cut := true; trueR R1; impL L2; falseL L1; falseL L2",
		name:   "principal",
		after:  "falseL L1",
	}, {
		about: "∀", system: "lj", goal: "|- p(a) -> p(a)",
		before: "cut := forall x. p(x) -> p(x); allR R1 := c; impR R1; id L1 R1; allL L1 := a; id L1 R1",
		name:   "principal",
		after:  "cut := p(a) -> p(a); impR R1; id L1 R1; id L1 R1",
	}, {
		about: "∃", system: "lj", goal: "p(a) |- exists y. p(y) | q",
		before: "cut := exists x. p(x); exR R1 := a; id L1 R1; exL L2 := c; exR R1 := c; orR1 R1; id L2 R1",
		name:   "principal",
		after:  "cut := p(a); id L1 R1; exR R1 := a; orR1 R1; id L2 R1",
	}})
}

func TestAnEigenvariableIsRenamedWhereItWouldClash(t *testing.T) {
	wantReductions(t, []reductionCase{{
		// The right premise would open c inside the left one's.
		about: "under another of its name", system: "lj", goal: "exists x. p(x) |- forall y. exists z. p(z) | q(y)",
		before: "cut := exists x. p(x) & p(x); exL L1 := c; exR R1 := c; andR R1; id L1 R1; id L1 R1; " +
			"allR R1 := c; exL L2 := d; andL L2; exR R1 := d; orR1 R1; id L2 R1",
		side: cuts.Left, name: "permutation",
		after: "exL L1 := c; cut := exists x. (p(x) & p(x)); exR R1 := c; andR R1; id L1 R1; id L1 R1; " +
			"allR R1 := y'; exL L2 := d; andL L2; exR R1 := d; orR1 R1; id L3 R1",
	}, {
		// c takes the place of d in the left premise, which has an eigenvariable c of its own.
		about: "under a substitution", system: "lj", goal: "forall x y. r(y,x) |- exists u. forall v. r(u,v)",
		before: "cut := forall u v. r(u,v); allR R1 := d; allR R1 := c; allL L1 := c; allL L1 := d; id L1 R1; " +
			"allL L2 := c; exR R1 := c; id L2 R1",
		name: "principal",
		after: "cut := forall v. r(c,v); allR R1 := v'; allL L1 := v'; allL L1 := c; id L1 R1; exR R1 := c; " +
			"id L2 R1",
	}})
}

func TestAnAxiomThatSpellsItsFormulaInTwoWaysIsUnfolded(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "¬ and →", system: "lj", goal: "p -> false, p |- q",
		before: "cut := ~p; id L1 R1; notL L3; id L2 R1",
		name:   "unfolded axiom",
		after:  "cut := ~p; impR R1; impL L1; id L2 R1; falseL L1; notL L3; id L2 R1",
	}, {
		about: "inside ∧", system: "lj", goal: "q & (p -> false) |- q",
		before: "cut := q & ~p; id L1 R1; andL L2; id L2 R1",
		name:   "unfolded axiom",
		after:  "cut := q & ~p; andR R1; andL L1; id L1 R1; andL L1; id L2 R1; andL L2; id L2 R1",
	}, {
		about: "inside ∨", system: "lj", goal: "q | (p -> false), p |- q",
		before: "cut := q | ~p; id L1 R1; orL L3; id L3 R1; notL L3; id L2 R1",
		name:   "unfolded axiom",
		after:  "cut := q | ~p; orL L1; orR1 R1; id L1 R1; orR2 R1; id L1 R1; orL L3; id L3 R1; notL L3; id L2 R1",
	}, {
		about: "inside ∀", system: "lj", goal: "forall x. (p(x) -> false), p(a) |- q",
		before: "cut := forall x. ~p(x); id L1 R1; allL L3 := a; notL L3; id L2 R1",
		name:   "unfolded axiom",
		after:  "cut := forall x. ~p(x); allR R1 := x'; allL L1 := x'; id L1 R1; allL L3 := a; notL L3; id L2 R1",
	}, {
		about: "inside ∃", system: "lj", goal: "~p(a) |- exists x. (p(x) -> false)",
		before: "cut := exists x. ~p(x); exR R1 := a; id L1 R1; id L2 R1",
		name:   "unfolded axiom",
		after:  "cut := exists x. ~p(x); exR R1 := a; id L1 R1; exL L2 := x'; exR R1 := x'; id L2 R1",
	}})
}

func TestG1HasARuleForEachPartOfAnUnfoldedAxiom(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "∧ in G1", system: g1i, goal: "q & (p -> false) |- q",
		before: "cut split 12 := q & ~p; id L1 R1; andL1 L1; id L1 R1",
		name:   "unfolded axiom",
		after:  "cut split 12 := q & ~p; andR R1; andL1 L1; id L1 R1; andL2 L1; id L1 R1; andL1 L1; id L1 R1",
	}})
}

func TestAProofByContradictionIsShownAsTheCutThatItHides(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "in the left premise", system: "lk", goal: "~~p |- p | q",
		before: "cut := p; byContradiction R2; notL L1; id L1 R2; orR R1; id L2 R1",
		name:   "hidden cut",
		after:  "cut := p; cut := ~p; notR R3; id L2 R2; notL L1; id L1 R3; orR R1; id L2 R1",
	}})
}

// The last hypothesis of each root is the hidden group of equality axioms, so a cut formula comes one place later.
func TestRewritesOfTheCutFormulaAreMovedOutOfTheWay(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "the right premise's goes to the left one", system: "lj", goal: "a = b, p(a) |- p(b) | q",
		before: "cut := p(a) | q; orR1 R1; id L2 R1; eqL L4 L1 := p(b) | q; id L4 R1",
		name:   "rewrite",
		after:  "cut := p(b) | q; eqL R1 L1 := p(a) | q; orR1 R1; id L2 R1; id L4 R1",
	}, {
		about: "the left premise's goes to the parts", system: "lj", goal: "a = b, p(a) & q |- p(b)",
		before: "cut := p(b) & q; eqL R1 L1 := p(a) & q; id L2 R1; andL L4; id L4 R1",
		name:   "rewrite",
		after:  "cut := p(a) & q; id L2 R1; andL L4; eqL L4 L1 := p(b); id L4 R1",
	}, {
		about: "the left premise's goes under a quantifier", system: "lj",
		goal:   "a = b, exists x. r(x,a) |- exists y. r(y,b) | q",
		before: "cut := exists x. r(x,b); eqL R1 L1 := exists x. r(x,a); id L2 R1; exL L4 := c; exR R1 := c; orR1 R1; id L4 R1",
		name:   "rewrite",
		after: "cut := exists x. r(x,a); id L2 R1; exL L4 := x'; eqL L4 L1 := r(x',b); exR R1 := x'; orR1 R1; " +
			"id L4 R1",
	}, {
		about: "the left premise's goes to where the equation is used", system: "lj",
		goal:   "a = b, b = c, p(f(c)) |- p(f(a))",
		before: "cut := a = c; eqL R1 L1 := b = c; id L2 R1; eqL R1 L5 := p(f(c)); id L3 R1",
		name:   "rewrite",
		after:  "eqL R1 L1 := p(f(b)); cut := b = c; id L2 R1; eqL R1 L5 := p(f(c)); id L3 R1",
	}, {
		about: "the equation is used from right to left", system: "lj", goal: "a = b, b = c, p(a) |- p(c)",
		before: "cut := a = c; eqL R1 L1 := b = c; id L2 R1; eqL R1 L5 := p(a); id L3 R1",
		name:   "rewrite",
		after:  "cut := b = c; id L2 R1; eqL R1 L5 := p(b); eqL R1 L1 := p(a); id L3 R1",
	}, {
		about: "the equation rewrites a copy of itself", system: "lj", goal: "b = a |- a = a",
		before: "cut := a = b; eqL R1 L1 := a = a; eqR R1; contract L3; eqL L4 L3 := a = a; id L4 R1",
		name:   "rewrite",
		after: "cut := a = a; cut := a = b; eqL R1 L1 := a = a; eqR R1; eqL R1 L3 := a = b; eqL R1 L1 := a = a; " +
			"eqR R1; id L3 R1",
	}, {
		about: "a law gets its instance", system: "lj", goal: "forall x. x = f(x), p(a) |- p(f(a))",
		before: "cut := forall y. f(y) = y; allR R1 := c; eqL R1 L1 := c = c; eqR R1; eqL R1 L4 := p(a); id L2 R1",
		name:   "instance",
		after: "cut := forall y. f(y) = y; allR R1 := c; eqL R1 L1 := c = c; eqR R1; allL L4 := a; " +
			"eqL R1 L4 := p(a); id L2 R1",
	}})
}

func TestAReductionIsWrittenWithTheStructuralStepsOfItsCalculus(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "G1 weakens", system: g1i, goal: "p, q |- p",
		before: "cut split 112 := p & q; andR R1; weaken L2; id L1 R1; weaken L1; id L1 R1; andL1 L1; id L1 R1",
		name:   "principal",
		after:  "weaken L2; cut split 12 := p; id L1 R1; id L1 R1",
	}, {
		about: "Gentzen's LJ exchanges too", system: gentzen, goal: "p, q |- p",
		before: "cut split 112 := p & q; andR R1; swap L1 L2; weaken L1; id L1 R1; weaken L1; id L1 R1; " +
			"andL1 L1; id L1 R1",
		name:  "principal",
		after: "swap L2 L1; weaken L1; cut split 12 := p; id L1 R1; id L1 R1",
	}})
}

// In each case both premises take the same hypothesis apart. Once the cut is above the left one's step, the right
// premise no longer has that hypothesis. The standard calculus keeps a copy, but G3 has no contraction.
func TestWithoutContractionAStepThatHasBeenMadeBelowIsLeftOut(t *testing.T) {
	const used = "cut := r; andL L1; impL L3; id L1 R1; id L3 R1; andL L1; andR R1; id L2 R1; id L4 R1"
	wantReductions(t, []reductionCase{{
		about: "the standard calculus", system: "lj", goal: "p & q, p -> r |- q & r", before: used, side: cuts.Left,
		name:  "permutation",
		after: "andL L1 keep; cut := r; impL L4; id L2 R1; id L4 R1; andL L1; andR R1; id L4 R1; id L6 R1",
	}, {
		about: "G3", system: g3i, goal: "p & q, p -> r |- q & r", before: used, side: cuts.Left,
		name:  "permutation",
		after: "andL L1; cut := r; impL L3; id L1 R1; id L3 R1; andR R1; id L2 R1; id L4 R1",
	}, {
		about: "G3, with an eigenvariable", system: g3i, goal: "exists x. p(x), q, q -> r |- exists y. r & p(y)",
		before: "cut := r; exL L1 := c; impL L3; id L2 R1; id L3 R1; " +
			"exL L1 := d; exR R1 := d; andR R1; id L4 R1; id L1 R1",
		side: cuts.Left, name: "permutation",
		after: "exL L1 := c; cut := r; impL L3; id L2 R1; id L3 R1; exR R1 := c; andR R1; id L4 R1; id L1 R1",
	}, {
		about: "G3, with a rewrite", system: g3i, goal: "a = b, p(a) |- p(a) & p(b)",
		before: "cut := p(b); eqL L2 L1 := p(b); id L2 R1; andR R1; id L2 R1; id L3 R1",
		side:   cuts.Left, name: "permutation",
		after: "eqL L2 L1 := p(b); cut := p(b); id L2 R1; andR R1; eqL L3 L1 := p(a); id L3 R1; id L3 R1",
	}})
}

func TestAnEquationThatRewritesACopyOfItselfIsContractedAgain(t *testing.T) {
	wantReductions(t, []reductionCase{{
		about: "after a weakening", system: "lj", goal: "a = b |- b = b",
		before: "cut := q -> q; impR R1; id L3 R1; contract L1; eqL L2 L1 := b = b; id L2 R1",
		name:   "weakening",
		after:  "contract L1; eqL L2 L1 := b = b; id L2 R1",
	}})
}

func withLemma(t *testing.T, p *prover.Proof, path prover.Path, lemma *prover.Proof) *prover.Proof {
	t.Helper()
	shared := &step.Lemma{Goal: lemma.Root().Goal(), Plan: lemma.Root().Plan()}
	p, err := p.Apply(path, step.Step{Rule: step.UseLemma, Lemma: shared})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestALemmaIsWrittenOutWithThePlacesOfItsGoal(t *testing.T) {
	lemma := parse(t, "lj", "p & q |- q", "andL L1; id L2 R1")
	p := withLemma(t, parse(t, "lj", "r, p & q |- q", "open"), "", lemma)
	wantReduction(t, p, cuts.Left, "lemma", "andL L2; id L3 R1")
}

// cuts.Next would write the lemma out first. A user may choose the cut below it.
func TestACutBelowALemmaWritesItOutOnlyIfItMust(t *testing.T) {
	lemma := parse(t, "lj", "p(c) & q |- p(c)", "andL L1; id L1 R1")
	for _, c := range []struct {
		about, goal, before string
		lemmaAt             prover.Path
		after               string
	}{{
		about: "the lemma still fits", goal: "p(c) & q |- p(c)", lemmaAt: "1",
		before: "cut := r -> r; impR R1; id L2 R1; open",
		after:  "lemma",
	}, {
		about: "a takes the place of its c", goal: "forall x. p(x) & q |- p(a)", lemmaAt: "000",
		before: "cut := forall x. p(x); allR R1 := c; allL L1 := c; open; allL L2 := a; id L2 R1",
		after:  "cut := p(a); allL L1 := a; andL L1; id L1 R1; id L2 R1",
	}} {
		cut, err := cuts.At(t.Context(), withLemma(t, parse(t, "lj", c.goal, c.before), c.lemmaAt, lemma), "")
		if err != nil || len(cut.Reductions) != 1 {
			t.Fatalf("%s: got %+v, %v", c.about, cut, err)
		}
		next, err := cut.Reductions[0].Make(t.Context())
		if err != nil {
			t.Fatal(c.about, err)
		}
		if got := play.PlanText(next.Root().Plan()); got != c.after || next.Check(t.Context(), "") != nil {
			t.Errorf("%s: got %s", c.about, got)
		}
	}
}
