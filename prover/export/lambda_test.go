package export_test

import (
	"io"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/play"
)

func TestEachNodeHasItsPartOfTheLambdaTerm(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "|- p & q -> q & r", "R0", "L0", "R0", "L1")
	term, err := export.LambdaTermOf(t.Context(), p, syntax.Unicode, 80)
	if err != nil {
		t.Fatal(err)
	}
	parts := map[prover.Path]string{"": "λx. ⟨snd x, □₁⟩", "0": "⟨snd x, □₁⟩", "000": "snd x", "001": "□₁"}
	for path, want := range parts {
		spans, hole := term.At(path)
		if got := term.Lines()[0][spans[0][0].Start:spans[0][0].End]; got != want ||
			(hole != "") != p.At(path).IsOpen() {
			t.Errorf("at %q there is %q with the hole %q, not %q", path, got, hole, want)
		}
	}
}

func TestALambdaTermOutsideLJIsRefusedWithAdvice(t *testing.T) {
	p := play.Moves(t, sequent.LK, "p |- p")
	err := export.Write(t.Context(), io.Discard, p, export.Options{Format: export.Lambda})
	if err == nil || !strings.Contains(err.Error(), "--logic lj") {
		t.Errorf("got %v", err)
	}
}
