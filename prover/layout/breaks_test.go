package layout_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/layout"
)

func rows(text string, width int) (rows []string) {
	for _, row := range layout.Breaks(text, width, nil) {
		rows = append(rows, text[row.Start:row.End])
	}
	return rows
}

func TestARowEndsWhereFewBracketsAreOpen(t *testing.T) {
	got := rows("(first ∨ second) → (third ∧ fourth) ⊢ fifth", 28)
	if want := []string{"(first ∨ second)", "→ (third ∧ fourth) ⊢ fifth"}; !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func TestRowsFitLoseNothingAndKeepAQuantifierWithItsVariable(t *testing.T) {
	deep := strings.Repeat("s(", 40) + "0" + strings.Repeat(")", 40)
	for _, text := range []string{
		"forall x. exists y. forall z. (p(x,y) -> exists u. q(u)) |- forall v. p(v,v)",
		"∀x.∃y.∀z.∀u.∃v.∀w.∀a.∃b.∀c.p(x,y)", "p(" + deep + ") ⊢ q", strings.Repeat("表", 30),
	} {
		for width := 12; width < 50; width++ {
			got := rows(text, width)
			for _, row := range got {
				endsIn := func(sign string) bool { return strings.HasSuffix(row, sign) }
				if ansi.StringWidth(row) > width ||
					slices.ContainsFunc([]string{"forall", "exists", "∀", "∃"}, endsIn) {
					t.Fatalf("at width %d: %q", width, got)
				}
			}
			if strings.ReplaceAll(strings.Join(got, ""), " ", "") != strings.ReplaceAll(text, " ", "") {
				t.Fatalf("at width %d: %q", width, got)
			}
		}
	}
	if got := rows(deep, 40); len(got) != 4 {
		t.Errorf("a deep term does not fill its rows: %q", got)
	}
}
