package relevance

import (
	"slices"
	"testing"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestChoose(t *testing.T) {
	// p occurs once, q and r twice, and s three times.
	const hypotheses = "q -> p, r & s -> q, s -> r, s, t, forall x. x = x"
	for _, c := range []struct {
		goal  string
		reach Limits
		want  []int
	}{
		{"p", Limits{Depth: 1, Tolerance: 1}, []int{0, 5}},
		{"p", Limits{Depth: 2, Tolerance: 1}, []int{0, 1, 5}},
		{"p", Limits{Depth: 9, Tolerance: 1}, []int{0, 1, 2, 3, 5}},
		{"s", Limits{Depth: 9, Tolerance: 1}, []int{3, 5}},
		{"s", Limits{Depth: 1, Tolerance: 1.5}, []int{1, 2, 3, 5}},
		{"", Limits{Depth: 1, Tolerance: 1}, []int{0, 1, 2, 3, 4, 5}},
	} {
		s := fixture.Parse(t, sequent.LK, hypotheses+" |- "+c.goal)
		var got []int
		for _, f := range Choose(s.Formulas(0), s.Formulas(sequent.Right), c.reach) {
			got = append(got, slices.Index(s.Formulas(0), f))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q within %+v: got %v, want %v", c.goal, c.reach, got, c.want)
		}
	}
}
