package variant

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/search"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// A mirror makes the steps of a proof again, one for one, on the variant.
type mirror struct {
	rewriter
	*rapid.T
}

func (m mirror) image(f *sequent.Formula) *sequent.Formula {
	changed, _ := m.formula(f)
	return changed
}

func (m mirror) place(at sequent.Place, from, to sequent.Sequent) sequent.Place {
	if m.calculus.IsOrdered() || from.At(at) == nil {
		return at
	}
	found, _ := to.Find(at.Set, m.image(from.At(at)))
	return found
}

// shows reports whether a goal is the variant of another. The axioms for equality are made anew, and so left out.
func (m mirror) shows(goal, original *prover.Node) bool {
	list := func(s sequent.Sequent) (formulas []string) {
		for at, f := range s.All() {
			if f.Alias() == "" {
				formulas = append(formulas, strings.Repeat(";", at.Set+1)+syntax.ASCII.Formula(f))
			}
		}
		if !m.calculus.IsOrdered() {
			slices.Sort(formulas)
		}
		return formulas
	}
	image := original.Goal().Map(func(f *sequent.Formula) *sequent.Formula { return m.image(f).Aliased(f.Alias()) })
	return slices.Equal(list(goal.Goal()), list(image))
}

func (m mirror) copy(n *prover.Node, p *prover.Proof, path prover.Path) *prover.Proof {
	s, goal := n.Step(), p.At(path).Goal()
	s.At, s.Other = m.place(s.At, n.Goal(), goal), m.place(s.Other, n.Goal(), goal)
	if s.Term != nil {
		s.Term = Renamed(s.Term, m.names)
	}
	if s.Formula != nil {
		s.Formula = m.image(s.Formula)
	}
	for _, rule := range []string{string(s.Rule), strings.NewReplacer("1", "2", "2", "1").Replace(string(s.Rule))} {
		s.Rule = step.Rule(rule)
		next, err := p.Apply(path, s)
		if err != nil {
			continue
		}
		premises := n.Premises()
		if !slices.EqualFunc(next.At(path).Premises(), premises, m.shows) {
			slices.Reverse(premises)
		}
		if slices.EqualFunc(next.At(path).Premises(), premises, m.shows) {
			for i, premise := range premises {
				next = m.copy(premise, next, path.Premise(i))
			}
			return next
		}
	}
	m.Fatalf("in %s, %s on %s has no counterpart on %s", m.calculus.Name(), n.Step().Rule,
		syntax.Unicode.Sequent(n.Goal()), syntax.Unicode.Sequent(goal))
	return nil
}

func anySequent(t *rapid.T, logic sequent.Logic) sequent.Sequent {
	switch fixture.Pick(t, 0, 0, 0, 1, 2, 3) {
	case 0:
		return fixture.Propositional(3).Sequent(t, logic)
	case 1:
		return fixture.Monadic(2).Sequent(t, logic)
	case 2:
		return fixture.Alternating(t, logic)
	}
	return fixture.Equational(t, logic)
}

func TestTheVerdictIsTheSameAndAProofCarriesOverStepForStep(t *testing.T) {
	for _, name := range []string{"standard", "amato", "gentzen", "g1", "g3", "g4", "logitext"} {
		family, _ := calculus.Find(name, nil)
		var calculi []*calculus.Calculus
		for _, logic := range calculus.Logics() {
			if c, err := family.In(logic); err == nil {
				calculi = append(calculi, c)
			}
		}
		carried := 0
		fixture.Check(t, func(t *rapid.T) {
			c := fixture.Pick(t, calculi...)
			carried += checkVariant(t, c, anySequent(t, c.Logic()), rapid.String().Draw(t, "student"))
		})
		if carried < fixture.Floor(20) {
			t.Errorf("in %s, only %d proofs were carried over", name, carried)
		}
	}
}

// checkVariant returns how many proofs it has carried over.
func checkVariant(t *rapid.T, c *calculus.Calculus, s sequent.Sequent, student string) int {
	original, err := prover.NewIn(c, s)
	if err != nil || search.Briefly(t.Context(), ground.NewProblem(c.Logic(), original.Root().Goal()), 5000) == nil {
		return 0
	}
	v := Of(s, calculi.Rules(c), seeded.New(student))
	start, err := prover.NewIn(c, v.Sequent)
	if err != nil {
		t.Fatal(err)
	}
	result := original.Finish(t.Context(), "")
	if result.Verdict == prover.Refuted && start.Finish(t.Context(), "").Verdict != prover.Refuted {
		t.Fatalf("%s is not refuted", syntax.Unicode.Sequent(v.Sequent))
	}
	if result.Verdict != prover.Proved || result.Proof.Size().Lemmas > 0 {
		return 0
	}
	m := mirror{rewriter{calculi.Rules(c), seeded.New(student).Next(), v.Names}, t}
	copied := m.copy(result.Proof.Root(), start, "")
	if err := copied.Check(t.Context(), ""); err != nil || copied.Root().Steps() != result.Proof.Root().Steps() {
		t.Fatalf("%d steps for %d: %v", copied.Root().Steps(), result.Proof.Root().Steps(), err)
	}
	return 1
}

func TestANoteGetsTheNewNamesThatItNeeds(t *testing.T) {
	v := Variant{Names: map[string]string{"p": "r", "a": "c", "x": "u", "s": "m", "e": "b"}}
	for note, want := range map[string]string{
		"It's a matter of order, e.g. for the terms.": "",
		"Use p(a), and then p again.":                 " (Your variant has r for p, c for a.)",
		"Try a first.":                                " (Your variant has c for a.)",
		"Choose a term after x' is there; q stays.":   " (Your variant has u for x.)",
		"Сначала p.":                                  " (Your variant has r for p.)",
	} {
		if got := v.Note(note); got != note+want {
			t.Errorf("got %q", got)
		}
	}
}
