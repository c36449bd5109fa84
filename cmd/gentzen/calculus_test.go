package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/library"
)

func TestEveryProvableGradedExerciseIsProvedInEveryCalculusThatFits(t *testing.T) {
	graded, _ := sheet.Parse(library.Sheet())
	file, proofs := filepath.Join(t.TempDir(), "x.proof"), 0
	for _, e := range fixture.Sample(t, graded.Exercises) {
		logic, text := e.Start.Logic(), syntax.ASCII.Sequent(e.Start.Sequent())
		if e.Start.Finish(t.Context(), "").Verdict != prover.Proved {
			continue
		}
		for _, name := range calculus.Names() {
			named, _ := calculus.Find(name, nil)
			c, err := named.In(logic)
			if err == nil {
				_, err = prover.NewIn(c, e.Start.Sequent())
			}
			if err != nil {
				continue
			}
			for _, command := range []string{"prove", "search"} {
				flags := []string{"--logic", logic.Code(), "--calculus", name, "--format", "json"}
				out, errs, result := gentzen(t, append([]string{command, text, "-o", file}, flags...)...)
				written := decode[struct{ Proof struct{ Calculus string } }](t, out).Proof.Calculus
				_, _, checked := gentzen(t, append([]string{"check", file, "--goal", text}, flags...)...)
				if result != found || written != name || checked != found {
					t.Errorf("%s %s in %s: %.200s %s", command, e.Name, name, out, errs)
				}
			}
			proofs++
		}
	}
	t.Log(proofs, "pairs of an exercise and a calculus")
	if proofs < fixture.Floor(150) {
		t.Errorf("only %d were tried", proofs)
	}
}

func TestEveryFormatAndEveryHandoutOfEveryCalculus(t *testing.T) {
	for _, name := range fixture.Sample(t, calculus.Names()) {
		for _, format := range export.Formats() {
			for _, primitive := range []string{"--primitive=false", "--primitive"} {
				out, errs, result := gentzen(t, "prove", "--calculus", name, "--format", string(format), primitive,
					"~(p | q) |- ~q & ~p")
				if result != found || len(out) < 100 || format == export.JSON && !json.Valid([]byte(out)) {
					t.Errorf("%s as %s: %s %s", name, format, out, errs)
				}
			}
		}
		const pageRows = 66
		if out, _, _ := gentzen(t, "rules", "--calculus", name); strings.Count(out, "\n") > pageRows ||
			!strings.Contains(out, "──") {
			t.Errorf("the handout of %s:\n%s", name, out)
		}
	}
}

func TestTheVersion2SamplesOpenWhole(t *testing.T) {
	out, errs, result := gentzen(t, "export", fixture.Path("formats/version2.proof"), "--format", "steps")
	if result != found || !strings.Contains(out, "p ⊃ q, p → q    (⊃ links)") {
		t.Errorf("%s %s", out, errs)
	}
	text, _ := syntax.ReadFile(fixture.Path("formats/version2.sheet"))
	parsed, err := sheet.ParseWith(text, func(path string) (string, error) {
		return syntax.ReadFile(fixture.Path("formats/" + path))
	})
	if err != nil || parsed.Exercises[1].Start.Calculus().Name() != "seminar" || !parsed.Exercises[2].AnyCalculus {
		t.Errorf("%+v, %v", parsed, err)
	}
}
