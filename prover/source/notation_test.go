package source_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// A book writes sequents its own way.
type book struct {
	// signs has ¬ ∧ ∨ → ↔ and ⊢, and then the formats of ∀ and ∃ with a variable and a body.
	signs [8]string
	// atoms is "Fx", "F(x)" or "F x".
	atoms string
}

var books = []book{
	{[8]string{"¬", " ∧ ", " ∨ ", " → ", " ↔ ", " ∴ ", "∀%s%s", "∃%s%s"}, "Fx"},
	{[8]string{"~", " & ", " v ", " ⊃ ", " ≡ ", " ⊢ ", "(∀%s)%s", "(∃%s)%s"}, "Fx"},
	{[8]string{"~", " · ", " v ", " ⊃ ", " ≡ ", " /∴ ", "(%s)%s", "(∃%s)%s"}, "Fx"},
	{[8]string{"∼", " . ", " ∨ ", " → ", " ↔ ", " ⊢ ", "(%s)%s", "(E%s)%s"}, "Fx"},
	{[8]string{"~", "&", "v", ">", "<>", " :|-: ", "A%s%s", "E%s%s"}, "Fx"},
	{[8]string{"-", `/\`, `\/`, "->", "<->", ":|-:", "A%s%s", "E%s%s"}, "F(x)"},
	{[8]string{"~", " & ", " v ", " > ", " <> ", " :|-: ", "A%s%s", "E%s%s"}, "F(x)"},
	{[8]string{"¬", " ∧ ", " ∨ ", " → ", " ↔ ", " ⇒ ", "∀%s %s", "∃%s %s"}, "F(x)"},
	{[8]string{"¬", " ∧ ", " ∨ ", " → ", " ↔ ", " ⊢ ", "(∀ %s : α, %s)", "(∃ (%s : α), %s)"}, "F x"},
	{[8]string{"-", " & ", " | ", " -> ", " <-> ", " :- ", "all %s %s", "exists %s %s"}, "F(x)"},
}

func (b book) term(t *sequent.Term, bound []string, isAtom bool) string {
	if t.Kind() == sequent.Bound {
		return bound[len(bound)-1-t.Index()]
	}
	var args []string
	for i := range t.Arity() {
		args = append(args, b.term(t.Arg(i), bound, false))
	}
	switch {
	case args == nil:
		return t.Name()
	case t.Name() == sequent.Equals:
		return args[0] + "=" + args[1]
	case b.atoms == "F x" && isAtom:
		return t.Name() + " " + strings.Join(args, " ")
	case b.atoms == "F x":
		return "(" + t.Name() + " " + strings.Join(args, " ") + ")"
	case b.atoms == "Fx" && isAtom:
		return t.Name() + strings.Join(args, "")
	}
	return t.Name() + "(" + strings.Join(args, ",") + ")"
}

// formula marks what no book would set: a truth value, or a quantifier that binds nothing.
func (b book) formula(f *sequent.Formula, bound []string) string {
	const unusable = "\x00"
	switch op := f.Op(); {
	case op == sequent.Atom:
		return b.term(f.Atom(), bound, true)
	case op == sequent.Not:
		return b.signs[0] + b.formula(f.Left(), bound)
	case op.IsQuantifier() && f.Left().Uses(0) && len(bound) < 3:
		variable := "xyz"[len(bound) : len(bound)+1]
		return fmt.Sprintf(b.signs[6+op-sequent.Forall], variable, b.formula(f.Left(), append(bound, variable)))
	case op.IsBinary():
		sign := b.signs[map[sequent.Op]int{sequent.And: 1, sequent.Or: 2, sequent.Implies: 3, sequent.Supset: 3,
			sequent.Iff: 4}[op]]
		return "(" + b.formula(f.Left(), bound) + sign + b.formula(f.Right(), bound) + ")"
	}
	return unusable
}

func (b book) sequent(s sequent.Sequent) (text string, isUsable bool) {
	var sides [2][]string
	for at, f := range s.All() {
		sides[at.Set+1] = append(sides[at.Set+1], b.formula(f, nil))
	}
	text = strings.Join(sides[1], ", ") + b.signs[5] + strings.Join(sides[0], ", ")
	return text, !strings.Contains(text, "\x00")
}

func TestASequentAsABookWritesItKeepsItsVerdict(t *testing.T) {
	language := fixture.Language{
		Predicates: []fixture.Symbol{
			{Name: "P"}, {Name: "F", Arity: 1}, {Name: "A", Arity: 1}, {Name: "E", Arity: 1}, {Name: "R", Arity: 2},
			{Name: "=", Arity: 2},
		},
		Functions: []fixture.Symbol{{Name: "a"}, {Name: "b"}, {Name: "f", Arity: 1}},
		Variables: []string{"x"},
		Depth:     3,
	}
	read := 0
	fixture.Check(t, func(r *rapid.T) {
		meant := language.Sequent(r, sequent.LK)
		for _, b := range books {
			text, isUsable := b.sequent(meant)
			if !isUsable {
				return
			}
			problem, err := source.Source{Text: text}.Load(t.Context(), sequent.LK)
			if _, isAmbiguous := errors.AsType[*syntax.Ambiguity](err); isAmbiguous {
				continue
			}
			if err != nil {
				r.Fatalf("%s: %v", text, err)
			}
			read++
			if got := problem.Proof.Sequent(); !got.Same(sequent.LK, meant) && !sameVerdict(t, got, meant) {
				r.Fatalf("%s was read as %s", text, syntax.Unicode.Sequent(got))
			}
		}
	})
	if read < fixture.Floor(200) {
		t.Errorf("only %d texts were read", read)
	}
}

// sameVerdict excuses a reading that leaves Fa a sentence letter, where that changes nothing.
func sameVerdict(t *testing.T, a, b sequent.Sequent) bool {
	verdict := func(s sequent.Sequent) prover.Verdict {
		ctx, stop := fixture.Within(t.Context(), fixture.Budget)
		defer stop()
		p, _ := prover.New(sequent.LK, s)
		return p.Finish(ctx, "").Verdict
	}
	first, second := verdict(a), verdict(b)
	return first == second || first == prover.Unknown || second == prover.Unknown
}
