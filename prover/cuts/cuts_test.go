package cuts_test

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// parse reads a proof whose steps are separated by semicolons.
func parse(t testing.TB, logic, goal, steps string) *prover.Proof {
	t.Helper()
	const file = "gentzen proof 2\nlogic: %s\nsequent: %s\nproof\n%s\nend\n"
	f, err := prooffile.Parse(context.Background(),
		fmt.Sprintf(file, logic, goal, strings.ReplaceAll(steps, ";", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return f.Proof
}

// eliminate returns the cut-free proof, and the names of the reductions.
func eliminate(t *testing.T, p *prover.Proof, side cuts.Side) (*prover.Proof, []string) {
	t.Helper()
	for names := []string(nil); len(names) < 500; {
		stage, err := cuts.Next(t.Context(), p, side)
		if err != nil {
			t.Fatalf("%s, after %v: %v", p.Calculus().Name(), names, err)
		}
		if stage.Proof == nil {
			return p, names
		}
		theorem, err := stage.Proof.Theorem(t.Context())
		if !theorem.Proves(p.Logic(), p.Root().Goal()) {
			t.Fatalf("%s, after %v: %v", p.Calculus().Name(), names, err)
		}
		p, names = stage.Proof, append(names, stage.Reduction.Name)
	}
	t.Fatalf("%s: it does not end", p.Calculus().Name())
	return nil, nil
}

func TestEachKindOfReductionWorksInEveryCalculus(t *testing.T) {
	for kind, c := range map[string]struct{ goal, steps string }{
		"contraction": {"forall x. p(x) & q(x) |- p(a) & p(b)",
			"cut := forall x. p(x); allR R1 := c; allL L1 := c; andL L1; id L1 R1; " +
				"allL L2 keep := a; allL L2 := b; andR R1; id L3 R1; id L2 R1"},
		// Both eigenvariables are c, and each premise needs what the other takes apart.
		"principal": {"exists x. p(x), q & r |- (exists y. p(y)) & r",
			"cut := exists z. p(z) & q; exL L1 := c; andL L2; exR R1 := c; andR R1; id L1 R1; id L2 R1; " +
				"exL L3 := c; andL L3; andL L2; andR R1; exR R1 := c; id L4 R1; id L3 R1"},
		"instance": {"forall x. f(x) = g(x), forall x. g(x) = x, p(f(f(a))) |- p(a)",
			"cut := forall x. f(x) = x; allR R1 := c; eqL R1 L1 := g(c) = c; eqL R1 L2 := c = c; eqR R1; " +
				"eqL L3 L5 := p(f(a)); eqL L3 L5 := p(a); id L3 R1"},
		"rewrite": {"a = b, b = c, p(a) & q(a) |- p(c) & q(c)",
			"cut := p(b) & q(b); eqL R1 L1 := p(a) & q(a); id L3 R1; eqL L5 L2 := p(c) & q(c); " +
				"andL L5; andR R1; id L5 R1; id L6 R1"},
		"permutation": {"a = b, b = c, r(a, a) |- r(c, a) & r(a, c)",
			"cut := a = c; eqL R1 L1 := b = c; id L2 R1; andR R1; eqL L3 L5 := r(c, a); id L3 R1; " +
				"eqL R1 L5 := r(a, a); id L3 R1"},
	} {
		for _, logic := range []string{"lk", "lj"} {
			steps := c.steps
			if logic == "lk" { // there the cut formula stands behind the goal
				steps = withCutFormulaAlone(steps)
			}
			standard := parse(t, logic, c.goal, steps)
			for _, book := range play.Calculi(standard.Logic()) {
				name := book.Name()
				if name == "g4" {
					continue
				}
				p, err := standard.In(t.Context(), book)
				if err != nil {
					t.Fatal(err)
				}
				for _, side := range []cuts.Side{cuts.Left, cuts.Right} {
					_, names := eliminate(t, p, side)
					if name == "standard" && !slices.Contains(names, kind) || slices.Contains(names, "proved anew") {
						t.Errorf("%s in %s, %s: the reductions were %v", kind, logic, name, names)
					}
				}
			}
		}
	}
}

func withCutFormulaAlone(steps string) string { return strings.Replace(steps, ";", "; weaken R1;", 1) }

func TestTheTwoSidesOfACutInLKCanGiveDifferentWitnesses(t *testing.T) {
	p := parse(t, "lk", "p(a), p(b) |- exists x. p(x)", "cut := q; exR R1 := a; id L1 R1; exR R1 := b; id L2 R1")
	for side, want := range map[cuts.Side]string{cuts.Left: "a", cuts.Right: "b"} {
		result, names := eliminate(t, p, side)
		if got := syntax.ASCII.Term(result.Root().Step().Term); got != want || len(names) != 1 {
			t.Errorf("the %s side gives %s by %v", side, got, names)
		}
	}
}

func TestACutKnowsItsDegreeAndRankAndWhenToWait(t *testing.T) {
	p := parse(t, "lj", "p & q |- q & p",
		"cut := ~~p & q; andL L1; andR R1; notR R1; notL L3; id L1 R1; id L2 R1; "+
			"cut := q; andL L2; id L3 R1; andL L1; andR R1; id L4 R1; id L1 R1")
	c, err := cuts.At(t.Context(), p, "")
	if err != nil || c.Degree != 3 || c.LeftRank != 2 || c.RightRank != 2 || len(c.Reductions) != 1 {
		t.Fatalf("got %+v, %v", c, err)
	}
	next, err := c.Reductions[0].Make(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	c, err = cuts.At(t.Context(), next, "0")
	if err != nil || c.LeftRank != 1 || c.Reductions != nil {
		t.Errorf("below another cut: got %+v, %v", c, err)
	}
	if got := cuts.All(next); !slices.Equal(got, []prover.Path{"01", "0"}) {
		t.Errorf("the cuts are %q", got)
	}
}

func TestASharedLemmaIsWrittenOutWithItsOwnCuts(t *testing.T) {
	inner := parse(t, "lj", "forall x. p(x) |- forall y. p(y) | q",
		"allR R1 := c; cut := p(c); allL L1 := c; id L1 R1; orR1 R1; id L2 R1")
	use := step.Step{Rule: step.UseLemma, Lemma: &step.Lemma{Goal: inner.Root().Goal(), Plan: inner.Root().Plan()}}
	p := parse(t, "lj", "forall x. p(x), r(c) |- (forall y. p(y) | q) & (forall y. p(y) | q)", "andR R1; open; open")
	p, err := p.Apply("0", use)
	if err == nil {
		p, err = p.Apply("1", use)
	}
	if err != nil {
		t.Fatal(err)
	}
	if result, names := eliminate(t, p, cuts.Left); names[0] != "lemma" || !result.Root().CutFree() {
		t.Errorf("the reductions were %v", names)
	}
}

func TestG4sOwnRulesAreSaidToBeProvedAnew(t *testing.T) {
	g4, _ := calculus.Find("g4", nil)
	p, _ := prover.NewIn(g4, fixture.Parse(t, sequent.LJ, "p, p -> q, q -> r |- r"))
	p, _ = p.Apply("", step.Step{Rule: step.Cut, Formula: fixture.Formula(t, "q")})
	p = p.Finish(t.Context(), "0").Proof.Finish(t.Context(), "1").Proof
	if _, names := eliminate(t, p, cuts.Left); !slices.Equal(names, []string{"proved anew"}) {
		t.Errorf("the reductions were %v", names)
	}
}

func TestWhatCannotBeReducedSaysWhy(t *testing.T) {
	for want, p := range map[string]*prover.Proof{
		"FO⊃ needs Cut":        parse(t, "foi", "p |- p", "cut := p; id L1 R1; id L1 R1"),
		"finish both premises": parse(t, "lj", "p |- p", "cut := p; id L1 R1; open"),
	} {
		if _, err := cuts.Next(t.Context(), p, cuts.Left); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := cuts.Next(ctx, parse(t, "lj", "p |- p", "cut := p; id L1 R1; id L1 R1"), cuts.Left)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}

// conjunction has about 2n symbols, and branches evenly.
func conjunction(atom string, n int) string {
	if n == 1 {
		return atom
	}
	return "(" + conjunction(atom, n/2) + " & " + conjunction(atom, n-n/2) + ")"
}

// proveEach returns the steps for a conjunction whose atoms all close in one way.
func proveEach(closing string, n int) string {
	if n == 1 {
		return closing
	}
	return "andR R1; " + proveEach(closing, n/2) + "; " + proveEach(closing, n-n/2)
}

// Each cut is at the root of about 1,000 steps, and its reduction changes the sequents of half of them, or of all.
func BenchmarkOneReduction(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // as in the explorer and the commands
	half := conjunction("p", 250)
	permutation := parse(b, "lj", "p & q |- "+half,
		"cut := "+half+" & q; andL L1; andR R1; "+proveEach("id L1 R1", 250)+"; id L2 R1; "+
			"andL L2; andL L1; "+proveEach("id L1 R1", 250))
	substitution := func(atoms int) *prover.Proof {
		all := conjunction("p(x)", atoms)
		return parse(b, "lj", "forall x. p(x) |- "+strings.ReplaceAll(all, "x", "a"),
			"cut := forall x. "+all+"; allR R1 := c; allL L1 := c; "+proveEach("id L1 R1", atoms)+
				"; allL L2 := a; id L2 R1")
	}
	g3i, _ := calculus.Find("g3i", nil)
	inG3, err := substitution(204).In(b.Context(), g3i)
	if err != nil {
		b.Fatal(err)
	}
	proofs := map[string]*prover.Proof{"permutation": permutation, "substitution": substitution(500), "g3i": inG3}
	for name, p := range proofs {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if stage, err := cuts.Next(b.Context(), p, cuts.Left); stage.Proof == nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(p.Root().Steps()), "steps")
		})
	}
}
