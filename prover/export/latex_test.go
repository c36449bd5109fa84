package export_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func has(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%s is missing:\n%s", want, text)
		}
	}
}

func TestAFragmentSaysWhatItNeeds(t *testing.T) {
	p := provedIn(t, sequent.LK, "p |- p")
	with := func(intro string) string { return written(t, p, export.Options{Format: export.Ebproof, Intro: intro}) }
	has(t, with("ℕ, □ and 𝔽"), "[T1]{fontenc}", "amssymb", `\mathbb{N}`, `\square`, `\mathbb{F}`)
	has(t, with("☃ жук"), "lualatex", `\setsansfont`, "Cyrillic, ☃ (U+2603)")
	has(t, with(strings.Repeat("Many words. ", 100)), "[allowframebreaks]")
	has(t, written(t, play.Deep(t, 40), export.Options{Format: export.Bussproofs}), "[allowframebreaks]")
	if text := with("Few words."); strings.Contains(text, "allowframebreaks") {
		t.Error(text)
	}
}

const wide = "sunny, warm, forall x y. parent(x,y) -> older(x,y), parent(a,b) |- older(a,b)"

func TestALegendStaysWithItsTreeAndWaitsForItsSlide(t *testing.T) {
	p := provedIn(t, sequent.LJ, wide)
	box, _, _ := strings.Cut(written(t, p, export.Options{Format: export.Ebproof}), `\end{minipage}`)
	has(t, box, `\begin{minipage}`, `\end{prooftree}`, "stands for")
	deck := written(t, p, export.Options{Format: export.Beamer})
	has(t, deck, `->{\hangindent`)
	if strings.Contains(deck, `\visible<1->{\hangindent`) {
		t.Error(deck)
	}
}

func TestAnOpenTermIsExplainedWhereItFirstShows(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "|- exists x. p(x)", "R0")
	deck := written(t, p, export.Options{Format: export.Beamer})
	has(t, deck, "x:={?}1", `\visible<2->{?1 stands for`)
	if strings.Count(deck, `\begin{frame}`) != 1 {
		t.Error(deck)
	}
}

func TestWorldsAreNotNamedLikeAtoms(t *testing.T) {
	c := prover.Prove(t.Context(), sequent.LJ, fixture.Parse(t, sequent.LJ, "|- w1 | ~w1")).Countermodel
	has(t, strings.Join(export.Countermodel(t.Context(), c, syntax.Unicode), "\n"), "v1  adds w1")
	if text := string(export.JSONCountermodel(c)); strings.Contains(text, `"v`) || !strings.Contains(text, `"w0"`) {
		t.Error(text)
	}
}
