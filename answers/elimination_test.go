package answers_test

import (
	"context"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// These tests of package cuts are here because they end with the answer.

func drawProofWithCuts(t *rapid.T, random *rand.Rand) *prover.Proof {
	logic := fixture.Pick(t, sequent.LK, sequent.LJ)
	draw := fixture.Pick(t, fixture.Alternating, fixture.Equational, fixture.Propositional(3).Sequent)
	p, err := prover.New(logic, draw(t, logic))
	if err != nil {
		t.Fatal(err)
	}
	// The budget only keeps the test quick: a proof that is not found within it is one case less.
	ctx, stop := fixture.Within(context.Background(), fixture.Budget)
	defer stop()
	if p.Finish(ctx, "").Verdict != prover.Proved {
		return nil
	}
	p = play.WithCuts(ctx, random, p, 1+random.IntN(3))
	if p == nil || p.Root().Steps() > 150 || random.IntN(2) == 0 {
		return p
	}
	names := calculus.Names()
	book, _ := calculus.Find(names[random.IntN(len(names))], nil)
	book, err = book.In(logic)
	if err != nil {
		return p
	}
	translated, err := p.In(context.Background(), book)
	if err != nil {
		return p
	}
	return translated
}

func describe(p *prover.Proof) string {
	text, _ := prooffile.File{Proof: p}.Encode(context.Background())
	return string(text)
}

// anyReduction makes a reduction of any cut, not just a topmost one.
func anyReduction(t *rapid.T, random *rand.Rand, p *prover.Proof) (stage cuts.Stage) {
	paths := cuts.All(p)
	cut, err := cuts.At(context.Background(), p, paths[random.IntN(len(paths))])
	if err == nil && cut.Reductions == nil {
		stage, err = cuts.Next(context.Background(), p, cuts.Left)
	} else if err == nil {
		stage.Reduction = cut.Reductions[random.IntN(len(cut.Reductions))]
		stage.Proof, err = stage.Reduction.Make(context.Background())
	}
	if err != nil {
		t.Fatalf("%s: %v\n%s", stage.Reduction.Name, err, describe(p))
	}
	return stage
}

func TestEliminationEndsInACutFreeProofWithACorrectAnswer(t *testing.T) {
	ctx, met, proofs := context.Background(), map[string]int{}, 0
	fixture.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		first := drawProofWithCuts(t, random)
		if first == nil || first.Root().Steps() > 150 {
			return
		}
		p, freely := first, random.IntN(12)
		for count := 0; cuts.All(p) != nil; count++ {
			if count == 1500 {
				t.Fatalf("it does not end:\n%s", describe(first))
			}
			stage, err := cuts.Next(ctx, p, []cuts.Side{cuts.Left, cuts.Right}[random.IntN(2)])
			if err != nil {
				t.Fatalf("%s: %v\n%s", stage.Reduction.Name, err, describe(p))
			}
			if count < freely {
				stage = anyReduction(t, random, p)
			}
			theorem, err := stage.Proof.Theorem(ctx)
			if !theorem.Proves(first.Logic(), first.Root().Goal()) || stage.Proof.Calculus() != first.Calculus() {
				t.Fatalf("%s gives no proof of the root: %v\n%s", stage.Reduction.Name, err, describe(p))
			}
			p = stage.Proof
			met[stage.Reduction.Name]++
		}
		judgement, err := answers.Candidate(p, "").Check(ctx, p)
		if err != nil || !judgement.Correct || !p.Root().CutFree() {
			t.Fatalf("the answer is not correct (%v):\n%s\nfrom\n%s", err, describe(p), describe(first))
		}
		proofs++
	})
	t.Logf("%d proofs: %v", proofs, met)
	for _, name := range []string{"axiom", "weakening", "permutation", "contraction", "principal"} {
		if met[name] == 0 {
			t.Errorf("no reduction was a %s, only %v", name, slices.Sorted(maps.Keys(met)))
		}
	}
}
