package page

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

var anyName = regexp.MustCompile(`[\pL\pN_']+`)

// expanded puts its meaning in the place of each name, as a reader would.
func expanded(text string, legend []*Name) string {
	return anyName.ReplaceAllStringFunc(text, func(word string) string {
		i := slices.IndexFunc(legend, func(n *Name) bool { return n.Text == word })
		switch {
		case i < 0:
			return word
		case strings.ContainsAny(word, "ΓΔ"):
			return expanded(legend[i].Meaning, legend)
		}
		return "(" + expanded(legend[i].Meaning, legend) + ")"
	})
}

func sortedFormulas(s sequent.Sequent) (all []string) {
	for at, f := range s.All() {
		all = append(all, fmt.Sprint(at.Set, syntax.ASCII.Formula(f)))
	}
	slices.Sort(all)
	return all
}

// readBack checks every sequent of a fitted proof against the legend, and returns the number of names.
func readBack(t interface{ Fatalf(string, ...any) }, d *document.Document, width int) int {
	parts, legend := Fit(context.Background(), d, Cells(width))
	for _, p := range parts {
		EachBox(p.Box, func(b *Box) {
			if b.Item.Subproof != nil {
				return
			}
			text, goal := strings.Join(b.Lines, " "), b.Item.Node.Goal
			squeezed := strings.NewReplacer(" ", "", "(open)", "")
			if squeezed.Replace(text) != squeezed.Replace(b.Item.line.text) {
				t.Fatalf("%q is wrapped to %q", b.Item.line.text, b.Lines)
			}
			read, _, err := syntax.Parse(expanded(b.Item.line.text, legend), d.Proof.Logic())
			keepsOrder := d.MovesFormulas(b.Item.Node)
			if err != nil || !slices.Equal(sortedFormulas(read), sortedFormulas(goal)) ||
				keepsOrder && !read.Equal(goal) {
				t.Fatalf("%s reads as %s (%v), but is %s", text, syntax.Unicode.Sequent(read), err,
					syntax.Unicode.Sequent(goal))
			}
		})
	}
	return len(legend)
}

func TestTheLegendGivesEverySequentBack(t *testing.T) {
	language, names := fixture.Propositional(3), 0
	// These are what the first names would be.
	language.Predicates = []fixture.Symbol{{Name: "A"}, {Name: "Γ₁"}, {Name: "Δ_1"}, {Name: "raining"},
		{Name: "snowing"}}
	fixture.Check(t, func(random *rapid.T) {
		logic := fixture.Pick(random, fixture.Logics...)
		p := play.Randomly(random, logic, language.Sequent(random, logic), 15)
		d, err := document.New(t.Context(), p, syntax.Unicode, document.Options{})
		if err != nil {
			random.Fatal(err)
		}
		names += readBack(random, d, fixture.Pick(random, 40, 60, 100))
	})
	if names < fixture.Floor(300) {
		t.Errorf("only %d names were tried", names)
	}
}

func TestANameKeepsTheOrderWhereARuleChangesIt(t *testing.T) {
	const text = "first & second, third -> fourth, fifth | sixth, seventh, third, eighth |- fourth & first"
	goal := fixture.Parse(t, sequent.LK, text)
	p := prover.Prove(t.Context(), sequent.LK, goal).Proof
	d, err := document.New(t.Context(), inCalculus(t, p, "gentzen"), syntax.Unicode, document.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if readBack(t, d, 60) == 0 {
		t.Error("no name was needed")
	}
}

func inCalculus(t *testing.T, p *prover.Proof, name string) *prover.Proof {
	t.Helper()
	c, err := calculus.Find(name, nil)
	if err == nil {
		p, _, err = tutor.Rewrite(t.Context(), p, c)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}
