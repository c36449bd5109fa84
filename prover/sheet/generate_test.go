package sheet_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func generated(t testing.TB, r sheet.Recipe, count int) (s sheet.Sheet) {
	next, err := sheet.Generate(r)
	for err == nil && len(s.Exercises) < count {
		var e sheet.Exercise
		e, err = next(t.Context())
		s.Exercises = append(s.Exercises, e)
	}
	if err != nil {
		t.Fatalf("%+v, exercise %d: %v", r, len(s.Exercises), err)
	}
	return s
}

// everyRecipe has the lengths that endless practice offers.
func everyRecipe() (recipes []sheet.Recipe) {
	for _, logic := range calculus.Logics() {
		for _, kind := range []string{"connectives", "quantifiers", "equality"} {
			for _, verdict := range []string{"provable", "unprovable"} {
				for _, steps := range [][2]int{{4, 7}, {8, 13}, {14, 24}} {
					recipes = append(recipes, sheet.Recipe{
						Logic: logic, Kind: kind, Verdict: verdict, MinSteps: steps[0], MaxSteps: steps[1],
						Seed: uint64(len(recipes)),
					})
				}
			}
		}
	}
	return recipes
}

func TestFreshExercisesAreAsOrdered(t *testing.T) {
	for _, r := range fixture.Sample(t, everyRecipe()) {
		s := generated(t, r, 1).Exercises[0].Start.Sequent()
		if fault := faultOf(t.Context(), r, s); fault != "" {
			t.Errorf("%+v: %s: %s", r, syntax.Unicode.Sequent(s), fault)
		}
	}
}

func faultOf(ctx context.Context, r sheet.Recipe, s sequent.Sequent) string {
	text, result := syntax.Unicode.Sequent(s), prover.Prove(ctx, r.Logic, s)
	read, _, err := syntax.Auto.Parse(syntax.ASCII.Sequent(s), r.Logic)
	hasEquality, hasQuantifiers := strings.ContainsAny(text, "=≠"), strings.ContainsAny(text, "∀∃")
	switch {
	case err != nil || !read.Equal(s) || utf8.RuneCountInString(text) > 70:
		return "it cannot be read"
	case hasEquality != (r.Kind == "equality"), !hasEquality && hasQuantifiers != (r.Kind == "quantifiers"):
		return "it is of another kind"
	case strings.Contains(text, "⊃") != (r.Logic == sequent.FOI):
		return "it has the arrows of another logic"
	case r.Verdict == "unprovable" && result.Verdict == prover.Refuted:
		if m := result.Countermodel.Model(); len(m.Worlds) > 3 || m.Size > 3 {
			return "its countermodel is large"
		}
		return ""
	case r.Verdict == "unprovable" || result.Verdict != prover.Proved:
		return "it is " + string(result.Verdict)
	case result.Proof.Root().Steps() < r.MinSteps || result.Proof.Root().Steps() > r.MaxSteps:
		return fmt.Sprint("it takes ", result.Proof.Root().Steps(), " steps")
	}
	for at := range s.All() {
		less := s.Replace(at)
		if at.OnRight() {
			less = s.WithRight(sequent.Bottom())
		}
		if prover.Prove(ctx, r.Logic, less).Verdict != prover.Refuted {
			return "a formula is idle"
		}
	}
	return ""
}

func TestTheSeedDecidesTheExercises(t *testing.T) {
	for _, kind := range fixture.Sample(t, []string{"connectives", "quantifiers", "equality"}) {
		r := sheet.Recipe{Logic: sequent.LJ, Kind: kind, Verdict: "mixed", MinSteps: 6, MaxSteps: 12}
		first, again := listing(generated(t, r, 4)), listing(generated(t, r, 4))
		r.Seed++
		if other := listing(generated(t, r, 4)); !slices.Equal(first, again) || slices.Equal(first, other) {
			t.Errorf("got\n%q\n%q\n%q", first, again, other)
		}
	}
}

func TestAMixedSheetInLJHasAllThreeSorts(t *testing.T) {
	r := sheet.Recipe{Logic: sequent.LJ, Kind: "connectives", Verdict: "mixed", MinSteps: 4, MaxSteps: 10}
	sorts, texts := map[[2]prover.Verdict]int{}, map[string]bool{}
	for _, e := range generated(t, r, 40).Exercises {
		s := e.Start.Sequent()
		sorts[[2]prover.Verdict{
			prover.Prove(t.Context(), sequent.LJ, s).Verdict, prover.Prove(t.Context(), sequent.LK, s).Verdict,
		}]++
		texts[syntax.ASCII.Sequent(s)] = true
	}
	if len(sorts) != 3 || len(texts) != 40 {
		t.Errorf("%d different exercises, with the verdicts %v", len(texts), sorts)
	}
}

func BenchmarkTenFreshExercisesOfEverySort(b *testing.B) {
	for _, r := range everyRecipe() {
		b.Run(fmt.Sprintf("%s/%s/%s/%d", r.Logic.Code(), r.Kind, r.Verdict, r.MinSteps), func(b *testing.B) {
			for b.Loop() {
				generated(b, r, 10)
			}
		})
	}
}
