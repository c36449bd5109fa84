package syntax_test

import (
	"errors"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// checkReading also holds that there is a note just when the plain syntax would read something else.
func checkReading(t *testing.T, logic sequent.Logic, typed, meant string) {
	t.Helper()
	want, plainNotes, err := syntax.Plain.Parse(meant, logic)
	if err != nil {
		t.Fatalf("%s: %v", meant, err)
	}
	got, notes, err := syntax.Parse(typed, logic)
	if err != nil || !got.Equal(want) {
		t.Errorf("%s\nwas read as %s, %v\n       want %s", typed, syntax.ASCII.Sequent(got), err, meant)
		return
	}
	plain, _, err := syntax.Plain.Parse(typed, logic)
	isPlain := err == nil && plain.Equal(want)
	showsReading := len(notes) > 0 && strings.HasSuffix(notes[0].Message, "read as "+syntax.Unicode.Sequent(got))
	if !isPlain && !showsReading || typed == meant && len(notes) != len(plainNotes) {
		t.Errorf("%s has the notes %v", typed, notes)
	}
}

func TestOtherNotations(t *testing.T) {
	for _, line := range fixture.Lines(t, "notations.tsv") {
		row := strings.Split(line, "\t")
		logic, _ := sequent.ParseLogic(row[0])
		checkReading(t, logic, row[1], row[2])
	}
	for _, line := range fixture.Lines(t, "more-notations.tsv") {
		row := strings.Split(line, "\t")
		checkReading(t, sequent.LK, row[0], row[len(row)-1])
	}
}

func TestEachReadingOfAnAmbiguousTextHasItsDialect(t *testing.T) {
	for _, text := range []string{
		"P > Q, Q > R |- P > R", "p<-q |- q<-p", "p(x)<-q(x) |- r", "∃x. p(x) ⇒ p(x)", "p ⇒ q ⇔ ¬p ∨ q", "∀x∀y R(x,y) ⊢ Red",
		"∀x: p, q ⊢ p", "-p, -a = b ⊢ p", "∀xFx, P > Q, Rain ∴ Q > P", "∀x∀y R(x,y) ∴ Red",
	} {
		_, _, err := syntax.Parse(text, sequent.LK)
		ambiguity, isAmbiguous := errors.AsType[*syntax.Ambiguity](err)
		if !isAmbiguous || len(ambiguity.Readings) != 2 || !strings.Contains(err.Error(), "--notation") {
			t.Errorf("%s: %v", text, err)
			continue
		}
		for _, r := range ambiguity.Readings {
			if got, _, err := r.Dialect.Parse(text, sequent.LK); err != nil || !got.Equal(r.Sequent) {
				t.Errorf("%s as %s is %s, %v", text, r.Dialect, syntax.ASCII.Sequent(got), err)
			}
		}
	}
}

func TestWhatNoNotationExplainsIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"∀ x : α, ∃ y : β, r x y":  "column 16: there are two types, α and β",
		"∃ p : Prop, p → p":        "type Prop is not first-order",
		"∀ f : α → α, p (f a) ⊢ q": "type α → α is not first-order",
		"∀x Fx ⊢ ∀x Fxa":           "F has 2 arguments here, but 1 argument at line 1, column 4 (Fx is F(x))",
		"a > b > c ⊢ a > c":        "expected a term",
		"R > S, R, x > 0 ⊢ S": "R stands both for an object and for a proposition; if that is meant, " +
			"use --notation plain",
		"p q, q ⊢ r":                "column 3: expected a connective",
		"(p) q ⊢ r":                 "column 5: expected a connective",
		"p → q. p ⊢ q":              "column 6: expected a connective",
		"p :- q.":                   "column 3",
		"∀ x, p x ∧ ⊢ q":            "column 12: expected a formula",
		"∃!x Fx":                    "expected a variable",
		"(x)(Fx ⊃ Gx ∴ Ga":          "column 4: this ( is never closed",
		"Prov(A → B) ⊢ Prov(B → A)": "expected a term",
	} {
		if s, _, err := syntax.Parse(text, sequent.LK); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %s, %v; want %s", text, syntax.ASCII.Sequent(s), err, want)
		}
	}
}

func TestThePlainDialectGuessesNothing(t *testing.T) {
	for text, want := range map[string]string{
		"∀z Hz ⊢ Hk":    "∀z.Hz ⊢ Hk",
		"r → s ⇒ s → r": "⊢ r → (s ⊃ (s → r))",
		"𝑝 ⊢ p":         "𝑝 ⊢ p",
		"R > S, R ⊢ S":  "R > S, R ⊢ S",
	} {
		if s, _, err := syntax.Plain.Parse(text, sequent.LK); err != nil || syntax.Unicode.Sequent(s) != want {
			t.Errorf("%s: got %s, %v", text, syntax.Unicode.Sequent(s), err)
		}
	}
}

func TestAnyJumbleOfSignsIsReadOrRefusedAtAPlace(t *testing.T) {
	signs := strings.Fields(`∀ ∃ A E v x y F Fx Rxy f a p ( ) ( ) [ ] { } , . : :: - > < = · ⇒ ∴ :|-: ! ? all α 0 '
		x′ 𝑥 ₁ _ ~ \lforall \atom{F} ![X]: ∀x ∀xy (x) Ax`)
	signs = append(signs, " ", " ", " ", "\n")
	fixture.Check(t, func(r *rapid.T) {
		for range 20 {
			text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(signs), 1, 12).Draw(r, "signs"), "")
			dialect := syntax.Dialect(fixture.Pick(r, syntax.Dialects()...))
			s, _, err := dialect.Parse(text, sequent.LK)
			if located, ok := errors.AsType[*syntax.Error](err); ok && located.Excerpt(80) != "" {
				continue
			}
			if back, _, failed := syntax.Plain.Parse(syntax.ASCII.Sequent(s), sequent.LK); err != nil ||
				!back.Equal(s) {
				r.Fatalf("%q as %s: %v; read back: %v", text, dialect, err, failed)
			}
		}
	})
}
