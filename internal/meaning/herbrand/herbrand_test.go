package herbrand

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func TestExamples(t *testing.T) {
	for _, c := range []struct {
		logic         sequent.Logic
		root, want    string
		needsEquality bool
	}{
		{sequent.LK, "p(a) | p(b) |- exists x. p(x)", "p(a) ∨ p(b) ⊢ p(a), p(b)", false},
		{sequent.LJ, "p(a) | p(b) |- exists x. p(x)", "p(a) ∨ p(b) ⊢ p(a) ∨ p(b)", false},
		{sequent.LK, "forall x y. r(x,y) |- r(a,b) & r(c,d)", "r(a,b), r(c,d) ⊢ r(a,b) ∧ r(c,d)", false},
		{sequent.LJ, "~exists x. p(x) |- ~p(a) & ~p(b)", "¬(p(a) ∨ p(b)) ⊢ ¬p(a) ∧ ¬p(b)", false},
		{sequent.LK, "forall x. p(x), q |- q | forall y. p(y)", "q ⊢ q ∨ ⊥", false},
		{sequent.LK, "q <-> forall x. p(x), q |- p(a)", "(q → p(a)) ∧ (⊥ → q), q ⊢ p(a)", false},
		{sequent.LK, "forall x. f(x) = x, p(f(a)) |- p(a)", "f(a) = a, p(f(a)) ⊢ p(a)", true},
		{sequent.LK, "forall x. f(x) = x |- f(a) = a", "f(a) = a ⊢ f(a) = a", false},
		{
			sequent.LJ, "forall x. (p(x) -> forall y. q(y)) |- (p(a) -> q(c)) & (p(b) -> q(d))",
			"p(a) → q(c), p(b) → q(d) ⊢ (p(a) → q(c)) ∧ (p(b) → q(d))", false,
		},
	} {
		e, err := Of(t.Context(), prover.Prove(t.Context(), c.logic, fixture.Parse(t, c.logic, c.root)).Proof)
		if got := syntax.Unicode.Sequent(e.Sequent); err != nil || got != c.want {
			t.Errorf("%s: got %s, %v", c.root, got, err)
		}
		if needs, err := Confirm(t.Context(), c.logic, e.Sequent); err != nil || needs != c.needsEquality {
			t.Errorf("%s: needs equality %v, %v", c.root, needs, err)
		}
	}
}

func TestAnOpenTermIsNotBoundToConfirm(t *testing.T) {
	p := func(t *sequent.Term) []*sequent.Formula {
		return []*sequent.Formula{sequent.Atomic(sequent.Apply("p", t))}
	}
	s := sequent.New(p(sequent.OpenTerm(1)), p(sequent.Apply("a")))
	if _, err := Confirm(t.Context(), sequent.LK, s); err == nil {
		t.Error("p(?1) ⊢ p(a) was confirmed")
	}
}

func TestACutIsRefused(t *testing.T) {
	for logic, want := range map[sequent.Logic]error{sequent.LK: errCut, sequent.FOI: errCutInFOI} {
		cut := step.Step{Rule: step.Cut, Formula: fixture.Formula(t, "forall x. q(x)")}
		p, _ := play.Moves(t, logic, "p(a) |- exists x. p(x)").Apply("", cut)
		if _, err := Of(t.Context(), p); err != want {
			t.Errorf("%v: %v", logic, err)
		}
	}
}

func TestTheSizeIsLimited(t *testing.T) {
	text := strings.Repeat("(q <-> ", 60) + "forall x. p(x)" + strings.Repeat(")", 60)
	_, err := Of(t.Context(), play.Moves(t, sequent.LK, text))
	if _, isLimit := errors.AsType[*limit.Reached](err); !isLimit {
		t.Errorf("got %v", err)
	}
}

// someProofs returns proofs by random moves, the automatic one, and random beginnings that the prover has finished.
func someProofs(t *rapid.T, logic sequent.Logic, s sequent.Sequent) (proofs []*prover.Proof) {
	ctx, stop := limit.Limits{Time: limit.DefaultTime / 200}.Apply(context.Background())
	defer stop()
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	begun := play.Randomly(t, logic, s, 8)
	found := prover.Prove(ctx, logic, s).Proof
	if found == nil {
		return []*prover.Proof{begun}
	}
	proofs = append(proofs, found, begun)
	for begun != nil && begun.Root().OpenGoals() > 0 {
		goal, _ := begun.NextGoal("", true)
		begun = begun.Finish(ctx, goal).Proof
	}
	proofs = append(proofs, begun)
	for range 5 {
		proofs = append(proofs, play.ToTheEnd(random, found.Prune(""), 40))
	}
	for _, c := range play.Calculi(logic) {
		translated, _ := found.In(context.Background(), c)
		proofs = append(proofs, translated)
	}
	return proofs
}

func TestEveryCutFreeProofHasAProvableHerbrandSequent(t *testing.T) {
	confirmed := 0
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, fixture.Logics...)
		draw := fixture.Pick(t, fixture.Alternating, fixture.Equational, fixture.Monadic(3).Sequent)
		for _, p := range someProofs(t, logic, draw(t, logic)) {
			if p == nil || !p.Root().CutFree() {
				continue
			}
			e, err := Of(context.Background(), p)
			for _, f := range e.Sequent.All() {
				if f.Quantified() {
					err = errors.New("a quantifier is left")
				}
			}
			if err == nil && p.Root().OpenGoals() == 0 {
				_, err = Confirm(context.Background(), logic, e.Sequent)
				confirmed++
			}
			if err != nil {
				t.Fatalf("%v, %s: %s gives %s: %v", logic, p.Calculus().Name(), syntax.Unicode.Sequent(p.Sequent()),
					syntax.Unicode.Sequent(e.Sequent), err)
			}
		}
	})
	t.Logf("%d confirmed", confirmed)
	if confirmed == 0 {
		t.Error("no proof was finished")
	}
}
