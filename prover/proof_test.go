package prover_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func wantGoal(t *testing.T, p *prover.Proof, path prover.Path, want string) {
	t.Helper()
	if got := syntax.Unicode.Sequent(p.At(path).Goal()); got != want {
		t.Errorf("at %q: got %s, want %s", path, got, want)
	}
}

func TestClosingBindsTheWholeTreeAndPruningUnbinds(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "p(a), q(a) |- exists x. p(x) & q(x)", "R0", "R0", "R0")
	wantGoal(t, p, "01", "p(a), q(a) ⊢ q(a)")
	if got := syntax.Unicode.Term(p.Root().Step().Term); got != "a" {
		t.Errorf("the root's term is %s", got)
	}
	wantGoal(t, p.Prune("00"), "01", "p(a), q(a) ⊢ q(?1)")
	wantGoal(t, p, "01", "p(a), q(a) ⊢ q(a)")
}

func TestAnOpenTermTakesNoLaterEigenvariable(t *testing.T) {
	for _, moves := range [][]string{{"R0", "R1", "L0", "L1"}, {"L0", "L1", "R0", "R1"}, {"L0", "R0", "L1", "R1"}} {
		p := play.Moves(t, sequent.LK, "forall x. exists y. r(x,y) |- exists y. forall x. r(x,y)", moves...)
		_, err := p.Moves("0000", sequent.Place{Index: 1})
		if !errors.Is(err, prover.ErrEigenvariable) || len(p.Closings("0000")) > 0 {
			t.Errorf("%v: got %v", moves, err)
		}
		if result := p.Finish(t.Context(), "0000"); result.Verdict == prover.Proved {
			t.Errorf("%v: proved", moves)
		}
	}
}

func TestOccursCheck(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "forall y. r(f(y),g(y)) |- exists x. r(f(x),x)", "L0", "R0")
	if _, err := p.Moves("00", sequent.Place{Set: sequent.Right}); !errors.Is(err, sequent.ErrOccurs) {
		t.Errorf("got %v", err)
	}
}

func TestEigenvariableNames(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "exists x. p(x), q(a) |- (exists y. r | p(y)) & forall z. q(z)", "R0", "L0")
	open := step.Step{Rule: step.ExistsLeft}
	sibling, _ := p.Apply("1", open)
	wantGoal(t, sibling, "10", "p(x'), q(a) ⊢ ∀z.q(z)")

	open.Term = sequent.Apply("a")
	_, err := p.Apply("1", open)
	if refusal, ok := errors.AsType[*prover.Refusal](err); !ok || refusal.Place == nil || refusal.Place.Index != 1 {
		t.Errorf("a name of the goal: got %v", err)
	}
	_, err = p.Apply("1", step.Step{Rule: step.ForallRight, At: sequent.Place{Set: sequent.Right}, Term: sequent.Apply("x'")})
	if err != nil {
		t.Errorf("the name of a formula in another branch: got %v", err)
	}
	if _, err = sibling.Rename("0", sequent.Apply("a")); err == nil || !strings.Contains(err.Error(), "q(a)") {
		t.Errorf("renaming to a: got %v", err)
	}
	renamed, _ := sibling.Rename("0", sequent.Apply("c"))
	wantGoal(t, renamed, "10", "p(c), q(a) ⊢ ∀z.q(z)")
}

func TestATypedTermKeepsItsArity(t *testing.T) {
	p := play.Moves(t, sequent.LK, "p(f(a)) |- exists x. p(x)")
	_, err := p.Apply("", step.Step{Rule: step.ExistsRight, At: sequent.Place{Set: sequent.Right}, Term: fixture.Term(t, "f(a,a)")})
	if err == nil || !strings.Contains(err.Error(), "1 argument") {
		t.Errorf("got %v", err)
	}
}

func TestSuggestionsThatCloseComeFirst(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "q(c), p(f(b)) |- exists x. p(x)")
	got := p.Suggestions("", step.Step{Rule: step.ExistsRight, At: sequent.Place{Set: sequent.Right}})
	if len(got) != 3 || !got[0].Closes || syntax.Unicode.Term(got[0].Term) != "f(b)" || got[1].Closes {
		t.Errorf("got %v", got)
	}
}

func TestFinishBindsWhatSuitsTheOtherGoals(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "p(a), p(s(s(0))), q(0), forall x. q(x) -> q(s(x)) |- exists y. p(y) & q(y)", "R0", "R0")
	result := p.Finish(t.Context(), "00")
	if result.Verdict != prover.Proved || !strings.HasSuffix(syntax.Unicode.Sequent(result.Proof.At("01").Goal()), "⊢ q(s(s(0)))") {
		t.Fatalf("got %v, %v", result.Verdict, result.Reason)
	}
	p = play.Moves(t, sequent.LJ, "p(a), q(b) |- exists y. p(y) & q(y)", "R0", "R0")
	if result = p.Finish(t.Context(), "00"); result.Verdict != prover.Refuted {
		t.Errorf("two goals that no value suits: %v, %v", result.Verdict, result.Reason)
	}
}

func TestUndoKeepsTheAttempt(t *testing.T) {
	first := play.Moves(t, sequent.LJ, "q |- p | q")
	second, _ := first.Apply("", step.Step{Rule: step.OrRight1, At: sequent.Place{Set: sequent.Right}})
	undone, _, _ := prover.NewHistory(first).Do(second, "").Undo()
	if root := undone.Proof().Root(); !root.IsOpen() || len(root.Attempts()) != 1 || root.Attempts()[0].Node.Step().Rule != step.OrRight1 {
		t.Errorf("after undo: %+v", root.Attempts())
	}
	if redone, _, ok := undone.Redo(); !ok || redone.Proof() != second {
		t.Error("redo did not bring the step back")
	}
}

func TestRandomMovesNeverFinishARefutedSequent(t *testing.T) {
	for _, logic := range fixture.Logics {
		t.Run(logic.Code(), func(t *testing.T) {
			finished := 0
			fixture.Check(t, func(r *rapid.T) {
				s := fixture.Pick(r, fixture.Monadic(2), fixture.FirstOrder(2), fixture.Propositional(2)).Sequent(r, logic)
				r.Log(syntax.ASCII.Sequent(s))
				p := play.Randomly(r, logic, s, 30)
				if p.Root().OpenGoals() > 0 {
					return
				}
				finished++
				if _, err := p.Theorem(t.Context()); err != nil {
					r.Fatalf("no goal is open, but the kernel says: %v", err)
				}
				if result := prover.Prove(t.Context(), logic, s); result.Verdict != prover.Proved {
					r.Fatalf("finished, but the search says %v: %v", result.Verdict, result.Reason)
				}
			})
			if finished < fixture.Floor(20) {
				t.Errorf("only %d runs finished a proof", finished)
			}
		})
	}
}

func TestAnExponentialUnifierIsRefusedByName(t *testing.T) {
	var left, right []string
	for i := 1; i <= 70; i++ {
		left, right = append(left, fmt.Sprintf("?%d", i+1)), append(right, fmt.Sprintf("f(?%d,?%d)", i, i))
	}
	a, b := fixture.Term(t, "g("+strings.Join(left, ",")+")"), fixture.Term(t, "g("+strings.Join(right, ",")+")")
	if _, err := (sequent.Bindings{}).Unify(a, b); !errors.Is(err, sequent.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}
