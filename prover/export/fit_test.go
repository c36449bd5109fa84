package export_test

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func provedIn(t *testing.T, logic sequent.Logic, text string) *prover.Proof {
	t.Helper()
	result := prover.Prove(t.Context(), logic, fixture.Parse(t, logic, text))
	if result.Proof == nil {
		t.Fatalf("%s is %v", text, result.Verdict)
	}
	return result.Proof
}

func TestATreeGivesUpOneThingAfterAnother(t *testing.T) {
	p := provedIn(t, sequent.LJ, "sunny, warm, dry, forall x y. parent(x,y) -> older(x,y), parent(a,b) |- older(a,b)")
	full := written(t, p, export.Options{Format: export.Text, Width: 200, Full: true})
	if got := written(t, p, export.Options{Format: export.Text, Width: 200}); got != full {
		t.Errorf("a tree that fits has changed:\n%s", got)
	}
	// At 36 columns a label has no room for two terms.
	for width, want := range map[int][3]bool{100: {true, false, false}, 72: {true, true, false},
		36: {true, false, true}} {
		text := written(t, p, export.Options{Format: export.Text, Width: width})
		has := func(part string) bool { return strings.Contains(text, part) }
		if got := [3]bool{has("Γ₁ stands for: sunny, warm"), has("═ ∀L x:=a, y:=b"), has("\nP1:\n")}; got != want {
			t.Errorf("at width %d, names, block and subproof are %v:\n%s", width, got, text)
		}
	}
	text := written(t, p, export.Options{Format: export.Text, Width: 72, Full: true})
	if strings.ContainsAny(text, "Γ═") || strings.Count(text, "sunny") != p.Root().Steps() {
		t.Errorf("this is not in full:\n%s", text)
	}
}

func TestADeepTermIsBroken(t *testing.T) {
	deep := strings.Repeat("next(", 30) + "0" + strings.Repeat(")", 30)
	quantified := provedIn(t, sequent.LJ, "forall x. p(x) |- p("+deep+")")
	rewritten := provedIn(t, sequent.LK, "a = "+deep+", b = "+deep+" |- f(a) = f(b)")
	answer := &export.Resultant{Goals: []sequent.Sequent{quantified.Sequent()}}
	for _, text := range []string{
		written(t, quantified, export.Options{Format: export.ASCII, Width: 60, Resultant: answer}),
		written(t, rewritten, export.Options{Format: export.Text, Width: 60, Chains: true}),
	} {
		for line := range strings.Lines(text) {
			if ansi.StringWidth(strings.TrimRight(line, "\n")) > 60 {
				t.Fatalf("too wide:\n%s", text)
			}
		}
	}
}

func TestBeamerShowsOneStepAfterAnother(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "p & q |- q", "L0", "R0").Comment("", "Split 100% of it.")
	options := export.Options{Format: export.Beamer, Title: "A & B", Intro: "Before.", Outro: "After."}
	text, from := written(t, p, options), 0
	for _, want := range []string{
		"% Needs the class beamer", `\frametitle{A \& B}`, "Before.", `\alt<3->{\hrule}`, `\visible<2->{p, q \vdash q}`,
		`\alt<2->{\hrule}`, `\visible<1->{p \land q \vdash q}`, `\only<2|handout:0>{Split 100\% of it.}`, "After.",
	} {
		at := strings.Index(text[from:], want)
		if at < 0 {
			t.Fatalf("%s is missing or out of order:\n%s", want, text)
		}
		from += at
	}
	options.Standalone = true
	if deck := written(t, p, options); !strings.HasPrefix(deck, `\documentclass{beamer}`) {
		t.Error(deck)
	}
}

func TestOnlyAnotherScriptAsksForLualatex(t *testing.T) {
	for text, needsIt := range map[string]bool{"größer(α, Γ_1) |- größer(α, Γ_1)": false, "жук |- жук": true} {
		for _, isStandalone := range []bool{false, true} {
			options := export.Options{Format: export.Ebproof, Standalone: isStandalone}
			got := written(t, provedIn(t, sequent.LK, text), options)
			first, _, _ := strings.Cut(got, "\n")
			if strings.Contains(first, "lualatex") != needsIt || strings.Contains(got, "Cyrillic") != needsIt {
				t.Error(got)
			}
		}
	}
}
