package lambda

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// proofOf reads steps that are parted by semicolons.
func proofOf(t *testing.T, calculus, root, steps string) *prover.Proof {
	t.Helper()
	const file = "gentzen proof 2\nlogic: lj\ncalculus: %s\nsequent: %s\nproof\n%s\nend\n"
	read, err := prooffile.Parse(t.Context(), fmt.Sprintf(file, calculus, root, strings.ReplaceAll(steps, ";", "\n")))
	if err != nil {
		t.Fatalf("%s: %v", root, err)
	}
	return read.Proof
}

func textOf(t testing.TB, p *prover.Proof, n syntax.Notation) string {
	t.Helper()
	program, err := Of(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	page, err := program.Layout(t.Context(), n, 80)
	err = errors.Join(err, checkProgram(program))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(page.Lines, "\n")
}

func TestTermsReadAsInATextbook(t *testing.T) {
	for _, c := range []struct{ calculus, root, steps, want string }{
		{"standard", "p -> q |- p -> q", "impR R1; impL L1; open; open",
			"f : p → q\n⊢ λx. let r = f □₁ in □₂ : p → q\n□₁ : p, given x : p\n□₂ : q, given r : q, x : p"},
		{"standard", "p -> q |- p -> q", "impR R1; impL L1; id L1 R1; id L1 R1", "f : p → q\n⊢ λx. f x : p → q"},
		{"standard", "p -> q, r |- r", "impL L1; open; id L2 R1", "f : p → q, x : r\n⊢ let s = f □₁ in x : r\n□₁ : p"},
		{"standard", "p |- p", "cut := p; id L1 R1; id L2 R1", "x : p\n⊢ let y : p = x in y : p"},
		{"standard", "false |- true & p", "andR R1; trueR R1; falseL L1", "x : ⊥\n⊢ ⟨⟨⟩, abort x⟩ : ⊤ ∧ p"},
		{"standard", "forall x. p(x) |- exists y. p(y)", "exR R1 := ?1; open",
			"f : ∀x.p(x)\n⊢ ⟨?1, □₁⟩ : ∃y.p(y)\n□₁ : p(?1)"},
		{
			"standard", "a = b, p(b) |- p(a)", "eqL R1 L1 := p(b); id L2 R1",
			"e : a = b, x : p(b)\n⊢ subst (sym e) x : p(a)",
		},
		// Equal formulas are different variables, wherever a book puts them.
		{"gentzen", "|- p -> p -> p", "impR R1; impR R1; weaken L1; id L1 R1", "⊢ λx. λy. x : p → (p → p)"},
		{"g1", "p & p |- p", "andL2 L1; id L1 R1", "x : p ∧ p\n⊢ snd x : p"},
		{"g4", "p & q -> r, p, q |- r", "impLand L1; impLatom L1; impLatom L1; id L1 R1",
			"f : p ∧ q → r, x : p, y : q\n⊢ f ⟨x, y⟩ : r"},
		// The goal has lost c, but the term has not.
		{"standard", "forall x. (p(x) -> q), forall x. p(x) |- forall y. q",
			"allL L1 := c; impL L1; allL L1 := c; id L1 R1; allR R1 := c; id L1 R1",
			"f : ∀x.(p(x) → q), g : ∀x.p(x)\n⊢ λc'. f c (g c) : ∀y.q"},
	} {
		if got := textOf(t, proofOf(t, c.calculus, c.root, c.steps), syntax.Unicode); got != c.want {
			t.Errorf("%s gives\n%s\nnot\n%s", c.steps, got, c.want)
		}
	}
}

func TestATermCanBeWrittenInASCII(t *testing.T) {
	p := proofOf(t, "standard", "|- p | q -> p & p", "impR R1; orL L1; andR R1; id L1 R1; id L1 R1; open")
	const want = `|- \x. case x of inl y => <y, y> | inr y => [1] : p | q -> p & p` + "\n[1] : p & p, given y : q"
	if got := textOf(t, p, syntax.ASCII); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestAResultThatIsUsedTwiceKeepsTheTermSmall(t *testing.T) {
	const doublings = 60
	root, steps := "p0", ""
	for i := range doublings {
		root += fmt.Sprintf(", p%d & p%d -> p%d", i, i, i+1)
		steps += fmt.Sprintf("impL L%d; andR R1; id L%d R1; id L%d R1;", i+2, i+1, i+1)
	}
	steps += fmt.Sprintf("id L%d R1", doublings+1)
	p := proofOf(t, "standard", fmt.Sprintf("%s |- p%d", root, doublings), steps)
	if text := textOf(t, p, syntax.Unicode); len(text) > 100*doublings {
		t.Errorf("the term has %d bytes", len(text))
	}
}

func TestASharedLemmaIsNamedOnceAndTakesItsEigenvariables(t *testing.T) {
	right := sequent.Place{Set: sequent.Right}
	lemma := &step.Lemma{Goal: fixture.Parse(t, sequent.LJ, "p(c) |- p(c) | q"), Plan: &step.Plan{
		Step:     step.Step{Rule: step.OrRight1, At: right},
		Premises: []*step.Plan{{Step: step.Step{Rule: step.Identity, Other: right}}},
	}}
	p := proofOf(t, "standard", "|- forall x. (p(x) -> (p(x) | q) & (p(x) | q))",
		"allR R1 := c; impR R1; andR R1; open; open")
	for path := range p.Goals() {
		p, _ = p.Apply(path, step.Step{Rule: step.UseLemma, Lemma: lemma})
	}
	const want = "lemma1 : ∀c.(p(c) → p(c) ∨ q) = λc. λy. inl y\n⊢ λc. λy. ⟨lemma1 c y, lemma1 c y⟩ : "
	if got := textOf(t, p, syntax.Unicode); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestOtherLogicsAndAnEndedContextGiveNoTerm(t *testing.T) {
	for _, logic := range []sequent.Logic{sequent.LK, sequent.FOI} {
		if _, err := Of(t.Context(), play.Moves(t, logic, "p |- p")); !errors.Is(err, ErrNotLJ) {
			t.Errorf("%v gives %v", logic, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Of(ctx, play.Deep(t, 100)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAHugeWitnessStopsAtTheLimit(t *testing.T) {
	witness := sequent.Apply("a")
	for range 24 {
		witness = sequent.Apply("f", witness, witness)
	}
	program := Program{Main: Typed{newTerm(Pack, newTerm(Unit)).withIndividual(witness), fixture.Formula(t, "exists x. true")}}
	if _, err := program.Layout(t.Context(), syntax.Unicode, 80); err == nil ||
		!strings.Contains(err.Error(), "term size") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkTerm(b *testing.B) {
	for name, p := range map[string]*prover.Proof{"bushy1000": play.Bushy(b, 1000), "deep10000": play.Deep(b, 10_000)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				program, err := Of(b.Context(), p)
				if err == nil {
					_, err = program.Layout(b.Context(), syntax.Unicode, 80)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
