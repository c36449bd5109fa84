package export_test

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func found(t *testing.T, goal string) *prover.Proof {
	return prover.Prove(t.Context(), sequent.LK, fixture.Parse(t, sequent.LK, goal)).Proof
}

func TestCommentaryIsKeptInEveryFormat(t *testing.T) {
	p := play.Moves(t, sequent.LK, "p |- p & p", "R0", "R0", "R0").Comment("1", "Alpha\nbeta.\n\nGamma.")
	o := export.Options{Title: "Heading", Intro: "Before.\n\nSecond.", Outro: "After."}
	for _, o.Format = range export.Formats() {
		text := written(t, p, o)
		for _, want := range []string{"Heading", "Before.", "Second.", "Alpha", "beta.", "Gamma.", "After."} {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %s:\n%s", o.Format, want, text)
			}
		}
		if o.Format != "beamer" && strings.Contains(text, "beta. Gamma") || strings.Contains(text, "Before. Second") {
			t.Errorf("%s joins paragraphs:\n%s", o.Format, text)
		}
	}
	const want = "\nid  on  p ⊢ p (number 2 of 2 such steps)\n    Alpha beta.\n\n    Gamma.\n"
	if text := written(t, p, export.Options{Format: export.Text}); !strings.HasSuffix(text, want) {
		t.Error(text)
	}
}

func TestOpenTermsAreExplained(t *testing.T) {
	finished := found(t, "forall x. p(x) |- exists x. p(x)")
	for want, p := range map[string]*prover.Proof{
		"?1 stands for any term: the proof holds":     finished,
		"?1 stands for a term that is still to be":    finished.Prune("0"),
		"?1 stands for any term that respects the ei": found(t, "exists x. (d(x) -> forall y. d(y))"),
	} {
		for _, format := range export.Formats() {
			text := written(t, p, export.Options{Format: format})
			if strings.Contains(text, want) == (format == export.JSON) {
				t.Errorf("%s, %s:\n%s", format, want, text)
			}
		}
	}
}

func TestAnOpenTermOfTheCommentaryIsTraced(t *testing.T) {
	file, err := prooffile.Parse(t.Context(), "gentzen proof 1\nlogic: lk\nsequent: p(a) |- exists x. p(x)\n"+
		"proof\n> Leave ?1.\nexR R1 := ?1\nid L1 R1\nend\n")
	if err != nil {
		t.Fatal(err)
	}
	text := written(t, file.Proof, export.Options{Format: export.Steps})
	if !strings.HasSuffix(text, "\n\nThe commentary's ?1 has become: a\n") {
		t.Error(text)
	}
}

func TestALabelNamesTheVariableThatItsFormulaShows(t *testing.T) {
	p := found(t, "forall x. p(x) |- exists x. p(x)")
	for _, format := range export.Formats() {
		text := written(t, p, export.Options{Format: format})
		isNumbered := strings.Contains(text, "₂") || strings.Contains(text, "_{2}") || strings.Contains(text, "x#2")
		if isNumbered != (format == export.JSON) {
			t.Errorf("%s:\n%s", format, text)
		}
	}
}

func TestSVGKeepsTextAsTextUnderLinesThatSpanIt(t *testing.T) {
	const markup = `</title><script>x</script>&amp;]]>`
	named := found(t, "größer('<script>&', 表) -> größer('<script>&', 表)")
	for _, p := range []*prover.Proof{named, play.Bushy(t, 40)} {
		var picture struct {
			Title string `xml:"title"`
			Lines []struct {
				From float64 `xml:"x1,attr"`
				To   float64 `xml:"x2,attr"`
				Y    float64 `xml:"y1,attr"`
			} `xml:"g>line"`
			Runs []struct {
				Y     float64 `xml:"y,attr"`
				Spans []struct {
					X    float64 `xml:"x,attr"`
					Text string  `xml:",chardata"`
				} `xml:"tspan"`
			} `xml:"g>text"`
		}
		text := written(t, p, export.Options{Format: export.SVG, Title: markup, Width: 2000})
		if err := xml.Unmarshal([]byte(text), &picture); err != nil || picture.Title != markup {
			t.Fatalf("%v, %q", err, picture.Title)
		}
		underLines := 0
		for _, run := range picture.Runs {
			first, last := run.Spans[0], run.Spans[len(run.Spans)-1]
			for _, line := range picture.Lines {
				if run.Y > line.Y+10 && run.Y < line.Y+25 && line.From <= first.X && last.X <= line.To {
					underLines++
				}
			}
		}
		if underLines != p.Root().Steps() || strings.Contains(text, "<script") {
			t.Errorf("%d of %d conclusions stand under their lines", underLines, p.Root().Steps())
		}
	}
}
