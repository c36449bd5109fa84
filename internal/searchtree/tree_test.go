package searchtree_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/searchtree"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func rootOf(t testing.TB, logic sequent.Logic, text string) *searchtree.Node {
	t.Helper()
	root, err := searchtree.New(logic, fixture.Parse(t, logic, text))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestLeaves(t *testing.T) {
	const stopped = "no clause fits; other ways are tried above"
	for _, c := range []struct {
		name    string
		logic   sequent.Logic
		sequent string
		leaves  []string
	}{
		{"a loop", sequent.LK, "p -> p, p |- p", []string{"loop", "✓"}},
		{"the occurs check", sequent.LJ, "forall x. r(x,f(x)) |- exists y. r(y,y)", []string{"a term would contain itself"}},
		{"the eigenvariable condition", sequent.LJ, "forall z. r(z,z) |- exists x. forall y. r(x,y)",
			[]string{"an eigenvariable would not be fresh"}},
		{"LJ has no return", sequent.LJ, "|- p | ~p", []string{"no clause fits", "no clause fits"}},
		{"LK returns once p is assumed", sequent.LK, "|- p | ~p", []string{stopped, "✓", "loop"}},
		{"cases are split only at the root", sequent.LJ, "p | q, p -> r, q -> r, r -> s |- s",
			[]string{stopped, stopped, "no clause fits", "✓", "no clause fits"}},
		{"static scope", sequent.FOI, "p -> q |- p => q", []string{"the clause that fits is out of scope"}},
		{"a clause with ⊃ sees later sets", sequent.FOI, "p => q |- p => q", []string{"✓"}},
		{"∀ knows no later name", sequent.FOI, "forall x. p(x) |- q => forall y. p(y)",
			[]string{"an eigenvariable would not be fresh; other ways are tried above"}},
		{"several sets at the root", sequent.FOI, "~~p; q |- p", []string{stopped, "loop", "✓"}},
		{"=R unifies", sequent.LJ, "|- exists x. x = a", []string{"✓ X ↦ a"}},
		{"nothing rewrites", sequent.LK, "a = b, p(a) |- p(b)", []string{"no clause fits; rewriting is not tried"}},
		{"the answer has the root's name", sequent.LJ, "forall x. (q(x) -> p(x)), q(a) |- exists x. p(x)", []string{"✓ X ↦ a"}},
		{"a constant has the name", sequent.LJ, "p(X) |- exists x. p(x)", []string{"✓ X' ↦ X"}},
		{"two variables have it", sequent.LJ, "p(a) |- (exists x. p(x)) & exists x. p(x)", []string{"✓ X ↦ a, X' ↦ a"}},
		{"an unused ∃ is not opened", sequent.LJ, "exists x. p(x), q(a) |- exists y. q(y)", []string{"✓ Y ↦ a"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			root := rootOf(t, c.logic, c.sequent)
			depth, err := root.OpenTo(t.Context(), 10, 100)
			if err != nil {
				t.Fatal(err)
			}
			var leaves []string
			for leaf := range root.Leaves(depth) {
				p := searchtree.Printer{}
				text := p.Reason(leaf)
				if leaf.Status() == searchtree.Answer {
					text = strings.TrimSpace("✓ " + p.Answer(leaf))
				}
				leaves = append(leaves, text)
			}
			if !slices.Equal(leaves, c.leaves) {
				t.Errorf("got %q, want %q", leaves, c.leaves)
			}
		})
	}
}

func TestAnUnfinishedProofKeepsWhatALaterChoiceNeeds(t *testing.T) {
	proof, err := rootOf(t, sequent.LK, "|- exists x. (d(x) -> forall y. d(y))").Proof(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var goals []string
	for _, open := range proof.Goals() {
		goals = append(goals, syntax.Unicode.Sequent(open.Goal()))
	}
	if want := []string{"d(?1) ⊢ ∃x.(d(x) → ∀y.d(y)), d(y')"}; !slices.Equal(goals, want) {
		t.Errorf("got %q, want %q", goals, want)
	}
}

func TestACancelledOpeningLeavesTheNodeAsItWas(t *testing.T) {
	root := rootOf(t, sequent.LJ, "p |- p")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := root.Open(ctx); !errors.Is(err, context.Canceled) || root.Status() != searchtree.Unopened {
		t.Errorf("got %v, and the status %v", err, root.Status())
	}
}

func TestATermThatDoublesEndsItsBranchAsUnknown(t *testing.T) {
	root := rootOf(t, sequent.LJ, "forall x. (p(f(x,x)) -> p(x)) |- p(a)")
	depth, err := root.OpenTo(t.Context(), 100, 100)
	leaves := slices.Collect(root.Leaves(depth))
	if err != nil || len(leaves) != 1 || leaves[0].Status() != searchtree.Unknown || root.IsDead() {
		t.Errorf("got %d leaves and %v", len(leaves), err)
	}
}

// BenchmarkOpen opens an endless tree a level at a time, until it has so many nodes.
func BenchmarkOpen(b *testing.B) {
	const lists = "bit(0), bit(1), list(nil), forall h, t. (bit(h) & list(t) -> list(c(h,t))) |- exists w. list(w)"
	heap := func() float64 {
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc)
	}
	for _, size := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			before := heap()
			var nodes []*searchtree.Node
			for b.Loop() {
				nodes = []*searchtree.Node{rootOf(b, sequent.LJ, lists)}
				for i := 0; len(nodes) < size; i++ {
					if err := nodes[i].Open(b.Context()); err != nil {
						b.Fatal(err)
					}
					nodes = append(nodes, nodes[i].Children()...)
				}
			}
			b.ReportMetric((heap()-before)/float64(len(nodes)), "B/node")
			b.ReportMetric(float64(nodes[len(nodes)-1].Depth()), "depth")
		})
	}
}
