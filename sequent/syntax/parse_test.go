package syntax_test

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestSpellings(t *testing.T) {
	for _, line := range append(fixture.Lines(t, "spellings.tsv"), fixture.Lines(t, "more-spellings.tsv")...) {
		row := strings.Split(line, "\t")
		got, notes, err := syntax.Parse(row[0], sequent.LK)
		if err != nil {
			t.Errorf("%s: %v", row[0], err)
			continue
		}
		if !got.Equal(fixture.Parse(t, sequent.LK, row[1])) {
			t.Errorf("%s was read as %s, want %s", row[0], syntax.ASCII.Sequent(got), row[1])
		}
		if (len(notes) > 0) != (row[2] == "yes") {
			t.Errorf("%s: notes are %v, want a note: %s", row[0], notes, row[2])
		}
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct{ input, want string }{
		{"", "line 1, column 1: expected a formula or a sequent"},
		{"p & |- q", "column 5: expected a formula after “&”, found “|-”"},
		{"p |- q ->", "column 10: expected a formula after “->”, found the end"},
		{"p q |- r", "column 3: expected a connective, a comma or |-, found “q”"},
		{"(p q) |- r", "column 4: expected a connective or a closing bracket"},
		{"p(a,) |- r", "column 5: expected a term after “,”"},
		{"p() |- r", "column 3: expected a term after “(”"},
		{"p,, q |- r", "column 3: expected a formula after “,”"},
		{"p |- r,", "column 8: expected a formula after “,”"},
		{"p |- ~", "column 7: expected a formula after “~”"},
		{"p,\n  (q & r |- s", "line 2, column 3: this ( is never closed"},
		{"(p] |- q", "column 3: expected ), found ]"},
		{"p) |- q", "column 2: this ) closes no bracket"},
		{"forall . p", "column 8: expected a variable after forall"},
		{"forall x.", "expected a formula after “forall x”"},
		{"forall x y. p(x)", "column 10: y does not occur"},
		{"∀p. p", "column 5: p is a variable here"},
		{"∀f. p(f(a))", "column 7: f is a variable here, so it takes no arguments"},
		{"p(a & b)", "column 5: expected a term, but “&” makes a formula"},
		{"a + b", "column 3: expected a formula, but “+” makes a term"},
		{"p(a) |- p(a,b)", "column 9: p has 2 arguments here, but 1 argument at line 1, column 1"},
		{"p |- q, r", "column 9: LJ allows only one formula on the right"},
		{"p; q |- r", "column 2: “;” separates the sets of an FO⊃ sequent"},
		{"p |- q |- r", "column 8: a sequent has one turnstile"},
		{"p, q", "column 2: a list of formulas needs a turnstile"},
		{"p(?1)", "column 3: an open term belongs in a proof"},
		{"p @ q", `column 3: "@" has no meaning here`},
		{"p \x1b[2J", "the character U+001B"},
		{"'p", "column 1: expected the closing '"},
		{`p \foo q`, `the LaTeX command \foo`},
		{strings.Repeat("(", 200_000), "deeper than the limit of 5,000"},
		{strings.Repeat("~", 6000) + "p", "deeper than the limit of 5,000"},
	} {
		_, _, err := syntax.Parse(c.input, sequent.LJ)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %q", c.input, err, c.want)
		}
	}
}

// Formulas of one shape share a parse tree, and must not share their names or their places.
func TestFormulasOfOneShapeStayApart(t *testing.T) {
	var hypotheses []string
	for i := range 3000 {
		hypotheses = append(hypotheses, fmt.Sprintf("forall x. (p%d(x) -> q(f(x),a%[1]d))", i))
	}
	s, _, err := syntax.Parse(strings.Join(hypotheses, ",\n")+" |- r", sequent.LK)
	if err != nil {
		t.Fatal(err)
	}
	for i, text := range hypotheses {
		if f := s.At(sequent.Place{Index: i}); !f.Equal(fixture.Formula(t, text)) {
			t.Fatalf("%s is read as %s", text, syntax.ASCII.Formula(f))
		}
	}
	hypotheses[2499] = "forall x. (p(x) -> q(f(x),))"
	_, _, err = syntax.Parse(strings.Join(hypotheses, ",\n")+" |- r", sequent.LK)
	if err == nil || !strings.Contains(err.Error(), "line 2500, column 27") {
		t.Errorf("got %v", err)
	}
}

func TestExcerptPutsCaretsUnderBothPlaces(t *testing.T) {
	_, _, err := syntax.Parse("∀x.言(x) ⊢ 言", sequent.LK)
	failure, ok := errors.AsType[*syntax.Error](err)
	if want := "∀x.言(x) ⊢ 言\n   ^\n∀x.言(x) ⊢ 言\n           ^"; !ok || failure.Excerpt(80) != want {
		t.Fatalf("got %v, want\n%s", err, want)
	}
}

// No way of printing a sequent avoids these notes.
var onTheSequentItself = regexp.MustCompile(`binds nothing|binds .* elsewhere|stands for a proposition`)

func TestPrintThenParseIsIdentity(t *testing.T) {
	awkward := fixture.Language{
		Predicates: []fixture.Symbol{{Name: "p", Arity: 1}, {Name: "=", Arity: 2}, {Name: "<=", Arity: 2}, {Name: "v"}, {Name: "and"}, {Name: "it's so", Arity: 2}},
		Functions:  []fixture.Symbol{{Name: "x"}, {Name: "größer'"}, {Name: "0"}, {Name: "+", Arity: 2}, {Name: "*", Arity: 2}, {Name: "-", Arity: 2}, {Name: "-", Arity: 1}},
		Variables:  []string{"x", "y", "p", "v", "or"},
		Depth:      4,
	}
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, fixture.Logics...)
		s := awkward.Sequent(t, logic)
		text := fixture.Pick(t, syntax.Unicode, syntax.ASCII).Sequent(s)
		back, notes, err := syntax.Parse(text, logic)
		notes = slices.DeleteFunc(notes, func(n syntax.Note) bool { return onTheSequentItself.MatchString(n.Message) })
		if err != nil || !back.Equal(s) || len(notes) > 0 {
			t.Fatalf("%s\nread back as %s\nerror %v, notes %v", text, syntax.ASCII.Sequent(back), err, notes)
		}
	})
}

func TestPrinterLeavesNoScopeInDoubt(t *testing.T) {
	for input, want := range map[string]string{
		"∀x p(x) → q":            "⊢ (∀x.p(x)) → q",
		"∀x.p(x) → q":            "⊢ ∀x.(p(x) → q)",
		"~∀x p(x) & q":           "⊢ ¬(∀x.p(x)) ∧ q",
		"a | b & c |- a->b=>c":   "a ∨ (b ∧ c) ⊢ a → (b ⊃ c)",
		"~a = b |- (a+b)*c <= d": "a ≠ b ⊢ (a + b) * c ≤ d",
		"p; ; q |-":              "p; ; q ⊢ ⊥",
	} {
		if got := syntax.Unicode.Sequent(fixture.Parse(t, sequent.FOI, input)); got != want {
			t.Errorf("%s printed as %s, want %s", input, got, want)
		}
	}
}
