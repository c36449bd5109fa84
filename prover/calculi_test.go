package prover_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func startIn(t testing.TB, name string, logic sequent.Logic, text string) *prover.Proof {
	t.Helper()
	c, err := calculus.Find(name, nil)
	if err == nil {
		c, err = c.In(logic)
	}
	if err != nil {
		t.Fatal(err)
	}
	p, err := prover.NewIn(c, fixture.Parse(t, logic, text))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// names lists the rules of a proof from the root up, with brackets around the premises of a branching.
func names(n *prover.Node) string {
	if n.IsOpen() {
		return "open"
	}
	text := n.Calculus().RuleName(n.Step(), n.Goal(), syntax.Unicode)
	for _, premise := range n.Premises() {
		if len(n.Premises()) > 1 {
			text += " (" + names(premise) + ")"
		} else {
			text += " " + names(premise)
		}
	}
	return text
}

// needlessStructure finds a contraction or a weakening that the same goal comes back after, or a copy that is dropped.
func needlessStructure(n *prover.Node, run []*prover.Node) string {
	for _, earlier := range run {
		if slices.EqualFunc(formulasOf(earlier), formulasOf(n), (*sequent.Formula).Identical) {
			return "a run of structural steps that changes nothing"
		}
		isDropped := n.Step().Rule == step.Weakening && earlier.Step().Rule == step.Contraction &&
			n.Step().At.Set == earlier.Step().At.Set &&
			n.Goal().At(n.Step().At).Identical(earlier.Goal().At(earlier.Step().At))
		if isDropped {
			return "a copy that is weakened at once"
		}
	}
	if rule := n.Step().Rule; rule == step.Weakening || rule == step.Contraction || rule == step.Interchange {
		run = append(run, n)
	} else {
		run = nil
	}
	for _, premise := range n.Premises() {
		if found := needlessStructure(premise, run); found != "" {
			return found
		}
	}
	return ""
}

func formulasOf(n *prover.Node) (all []*sequent.Formula) {
	for _, f := range n.Goal().All() {
		all = append(all, f)
	}
	return all
}

func languages() []fixture.Language {
	withEquality := fixture.Monadic(2)
	withEquality.Predicates = append(withEquality.Predicates, fixture.Symbol{Name: "=", Arity: 2})
	return []fixture.Language{fixture.Propositional(3), fixture.Monadic(3), withEquality}
}

func TestEveryCalculusOfALogicGivesTheSameVerdict(t *testing.T) {
	proved := 0
	fixture.Check(t, func(r *rapid.T) {
		logic := fixture.Pick(r, fixture.Logics...)
		s := fixture.Pick(r, languages()...).Sequent(r, logic)
		ctx, stop := fixture.Within(t.Context(), fixture.Budget)
		defer stop()
		standard := prover.Prove(ctx, logic, s)
		if standard.Verdict == prover.Unknown {
			return
		}
		for _, c := range play.Calculi(logic) {
			p, err := prover.NewIn(c, s)
			if err != nil {
				continue
			}
			where := fmt.Sprintf("%s in %v: %s", c.Name(), logic, syntax.ASCII.Sequent(s))
			result := p.Finish(t.Context(), "")
			if result.Verdict != standard.Verdict {
				r.Fatalf("%s is %s, not %s: %v", where, result.Verdict, standard.Verdict, result.Reason)
			}
			if result.Proof == nil {
				continue
			}
			proved++
			theorem, err := result.Proof.Theorem(t.Context())
			if !theorem.Proves(logic, p.Root().Goal()) {
				r.Fatalf("%s: %v", where, err)
			}
			if found := needlessStructure(result.Proof.Root(), nil); found != "" {
				r.Fatalf("%s has %s: %s", where, found, names(result.Proof.Root()))
			}
			if logic != sequent.FOI && standard.Proof.Root().CutFree() && !result.Proof.Root().CutFree() {
				r.Fatalf("%s has gained a cut: %s", where, names(result.Proof.Root()))
			}
		}
	})
	if proved < fixture.Floor(100) {
		t.Errorf("only %d proofs were checked", proved)
	}
}

// byHand makes random moves, structural ones and splits too.
func byHand(r *rapid.T, p *prover.Proof) *prover.Proof {
	for range rapid.IntRange(0, 8).Draw(r, "moves") {
		path, isOpen := p.NextGoal("", fixture.Pick(r, true, false))
		steps := play.AllMoves(p, path)
		if !isOpen || steps == nil {
			break
		}
		for _, s := range p.Prepare(path, fixture.Pick(r, steps...)) {
			if next, err := p.Apply(path, s); err == nil {
				p, path = next, path.Premise(0)
			} else if !strings.Contains(err.Error(), "fresh") && !errors.Is(err, prover.ErrEigenvariable) {
				r.Fatalf("%s was offered, and then refused: %v", s.Rule, err)
			}
		}
		p = p.Settled()
	}
	return p
}

func TestAProofCarriesOverToEveryOtherCalculus(t *testing.T) {
	finished := 0
	fixture.Check(t, func(r *rapid.T) {
		logic := fixture.Pick(r, fixture.Logics...)
		s, from := fixture.Pick(r, languages()...).Sequent(r, logic), fixture.Pick(r, play.Calculi(logic)...)
		p, err := prover.NewIn(from, s)
		if err != nil {
			return
		}
		finishes := fixture.Pick(r, true, true, false)
		p = byHand(r, p)
		if finishes {
			p = play.Finish(t.Context(), p, fixture.Budget)
		}
		isFinished := p.Root().OpenGoals() == 0
		where := fmt.Sprintf("%s in %v, %s: %s", from.Name(), logic, syntax.ASCII.Sequent(s), names(p.Root()))
		if err := p.Check(t.Context(), ""); isFinished && err != nil {
			r.Fatalf("%s: %v", where, err)
		}
		for _, c := range play.Calculi(logic) {
			if _, err := prover.NewIn(c, s); err != nil {
				continue
			}
			other, err := p.In(t.Context(), c)
			if errors.Is(err, prover.ErrNoCounterpart) && (c.Name() == "g4" || from.Name() == "g4" || !isFinished) {
				continue
			}
			if err == nil && isFinished {
				finished++
				err = other.Check(t.Context(), "")
			}
			if err != nil {
				r.Fatalf("%s, into %s: %v", where, c.Name(), err)
			}
		}
	})
	if finished < fixture.Floor(50) {
		t.Errorf("only %d finished proofs were carried over", finished)
	}
}

func TestAutomaticProofsAreThoseOfTheBooks(t *testing.T) {
	for _, c := range []struct {
		calculus      string
		logic         sequent.Logic
		sequent, want string
	}{
		{"gentzen", sequent.LK, "p & q |- q & p", "∧R (∧L₂ Ax) (∧L₁ Ax)"},
		{"gentzen", sequent.LK, "p | ~p", "CR ∨R₂ ¬R ∨R₁ Ax"},
		{"gentzen", sequent.LJ, "p -> q, p |- q", "→L (Ax) (Ax)"},
		{"gentzen", sequent.LJ, "p -> ~~p", "→R ¬R ¬L Ax"},
		{"gentzen", sequent.LJ, "p, q |- p", "XL WL Ax"},
		{"g1", sequent.LJ, "p -> ~~p", "R→ R→ L→ (Ax) (LW Ax)"},
		{"g3", sequent.LK, "p & q |- p & q", "L∧ R∧ (Ax) (Ax)"},
		{"g3", sequent.LK, "exists x. d(x) -> forall y. d(y)", "R∃ R→ R∀ R∃ R→ Ax"},
		{"logitext", sequent.LK, "exists x. d(x) -> forall y. d(y)", "contract r ∃r →r ∀r ∃r →r basic"},
		{"g4", sequent.LJ, "~~(p | ~p)", "R→ L∨→ L→→ (Ax) (Ax)"},
		{"amato", sequent.LJ, "p, ~p |- q", "→L (id) (⊥R id)"},
	} {
		result := startIn(t, c.calculus, c.logic, c.sequent).Finish(t.Context(), "")
		if result.Proof == nil {
			t.Fatalf("%s in %s: %v", c.sequent, c.calculus, result.Reason)
		}
		if got := names(result.Proof.Root()); got != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.sequent, c.calculus, got, c.want)
		}
	}
}

func TestSwitchingShowsWhereTheContractionsWent(t *testing.T) {
	p := play.Moves(t, sequent.LK, "p & q |- q & p", "L0")
	p = p.Finish(t.Context(), "0").Proof
	g1, _ := calculus.Find("g1", nil)
	other, err := p.In(t.Context(), g1)
	if want := "LC L∧₁ L∧₂ R∧ (LW Ax) (LW Ax)"; err != nil || names(other.Root()) != want {
		t.Errorf("got %s, %v", names(other.Root()), err)
	}
}

func BenchmarkTranslate(b *testing.B) {
	const exercise = "forall x. (p(x) -> q(x) | r(x)), forall x. (q(x) -> s(f(x))), forall x. (r(x) -> ~p(x)), " +
		"p(a) | p(b) |- exists y. (s(y) & ~forall z. ~q(z))"
	p := startIn(b, "standard", sequent.LK, exercise).Finish(b.Context(), "").Proof
	for _, c := range play.Calculi(sequent.LK)[1:] {
		b.Run(c.Name(), func(b *testing.B) {
			for b.Loop() {
				other, err := p.In(b.Context(), c)
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(other.Root().Steps()), "steps")
			}
		})
	}
}
