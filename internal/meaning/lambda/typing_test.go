package lambda

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// randomMove makes a step of any kind on an open goal, with the structural steps that it needs. It may fail.
func randomMove(random *rand.Rand, p *prover.Proof, lemmas []*sequent.Formula) *prover.Proof {
	var paths []prover.Path
	for path := range p.Goals() {
		paths = append(paths, path)
	}
	path := paths[random.IntN(len(paths))]
	var moves []step.Step
	choice := random.IntN(12)
	for at, f := range p.At(path).Goal().All() {
		usual, _ := p.Moves(path, at)
		switch {
		case derive.IsEqualityAxioms(f):
		case choice == 0:
			moves = append(moves, step.Step{Rule: step.Cut, Formula: f},
				step.Step{Rule: step.Cut, Formula: lemmas[random.IntN(len(lemmas))]})
		case choice < 3:
			moves = append(moves, p.OtherMoves(path, at)...)
		default:
			moves = slices.Concat(moves, usual, p.Blocked(path, at))
		}
	}
	if moves == nil {
		return p
	}
	s := moves[random.IntN(len(moves))]
	if (s.Rule.Opens() || s.Rule.Instantiates()) && random.IntN(2) == 0 {
		s.Term = sequent.Apply([]string{"a", "c"}[random.IntN(2)])
	}
	for _, s := range p.Prepare(path, s) {
		next, err := p.Apply(path, s)
		if err != nil {
			break
		}
		p, path = next, path.Premise(0)
	}
	return p
}

// finished closes the goals that a short search can.
func finished(ctx context.Context, p *prover.Proof) *prover.Proof {
	ctx, stop := fixture.Within(ctx, fixture.Budget)
	defer stop()
	for path := range p.Goals() {
		if result := p.Finish(ctx, path); result.Proof != nil {
			p = result.Proof
		}
	}
	return p
}

func countSteps(n *prover.Node, rule step.Rule) (count int) {
	if n.Step().Rule == rule {
		count++
	}
	for _, premise := range n.Premises() {
		count += countSteps(premise, rule)
	}
	return count
}

// verify holds a proof's term to the root, the open goals and the width, and counts its kinds.
func verify(ctx context.Context, p *prover.Proof, width int, kinds map[Kind]int) error {
	program, err := Of(ctx, p)
	if err != nil {
		return err
	}
	page, err := program.Layout(ctx, syntax.Unicode, width)
	if err != nil {
		return err
	}
	own := map[Kind]int{}
	program.Main.Term.has(func(t *Term) bool {
		own[t.Kind]++
		kinds[t.Kind]++
		return false
	})
	var hypotheses []*sequent.Formula
	for _, h := range program.Hypotheses {
		hypotheses = append(hypotheses, h.Type)
	}
	root := p.Sequent()
	if root.Len(sequent.Right) == 0 {
		root = root.WithRight(sequent.Bottom())
	}
	switch {
	case !root.Equal(sequent.New(hypotheses, []*sequent.Formula{program.Main.Type})):
		err = fmt.Errorf("it is for another sequent")
	case own[Hole] != p.Root().OpenGoals() || len(page.Goals) != own[Hole]:
		err = fmt.Errorf("it has %d holes for %d goals", own[Hole], p.Root().OpenGoals())
	case own[Cut] > countSteps(p.Root(), step.Cut):
		err = fmt.Errorf("it has more cuts than the proof")
	case slices.ContainsFunc(page.Lines, func(line string) bool { return ansi.StringWidth(line) > width }):
		err = fmt.Errorf("it is wider than %d", width)
	default:
		err = checkProgram(program)
	}
	if err != nil {
		return fmt.Errorf("in %s: %w\n%s", p.Calculus().Name(), err, strings.Join(page.Lines, "\n"))
	}
	return nil
}

func TestTheTermOfARandomProofHasItsType(t *testing.T) {
	kinds, complete := map[Kind]int{}, 0
	fixture.Check(t, func(r *rapid.T) {
		c := fixture.Pick(r, play.Calculi(sequent.LJ)...)
		language := fixture.Pick(r, fixture.Propositional(3), fixture.Monadic(3), fixture.FirstOrder(3))
		p, err := prover.NewIn(c,
			fixture.Pick(r, language.Sequent, fixture.Alternating, fixture.Equational)(r, sequent.LJ))
		if err != nil { // the calculus is propositional
			language = fixture.Propositional(4)
			p, _ = prover.NewIn(c, language.Sequent(r, sequent.LJ))
		}
		lemmas := []*sequent.Formula{language.Formula(r), language.Formula(r)}
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(r, "seed"), 0))
		for moves := random.IntN(20); moves > 0 && p.Root().OpenGoals() > 0; moves-- {
			p = randomMove(random, p, lemmas)
		}
		for _, version := range []*prover.Proof{p, finished(t.Context(), p)} {
			if err := verify(t.Context(), version, 30+random.IntN(50), kinds); err != nil {
				r.Fatal(err)
			}
			if version.Root().OpenGoals() == 0 {
				complete++
			}
		}
	})
	t.Logf("%d finished proofs; kinds %v", complete, kinds)
	for kind := Variable; kind <= Hole; kind++ {
		if kinds[kind] == 0 && kind != Axiom {
			t.Errorf("no term had kind %d", kind)
		}
	}
	if complete == 0 {
		t.Error("no proof was finished")
	}
}

func TestTheTermOfEveryKnownTheoremHasItsTypeInEveryCalculus(t *testing.T) {
	checked := 0
	for _, row := range fixture.Verdicts(t) {
		if row.Logic != sequent.LJ || row.Verdict != "proved" {
			continue
		}
		for _, c := range play.Calculi(sequent.LJ) {
			p, err := prover.NewIn(c, fixture.Parse(t, sequent.LJ, row.Sequent))
			if err != nil {
				continue
			}
			checked++
			if err := verify(t.Context(), p.Finish(t.Context(), "").Proof, 60, map[Kind]int{}); err != nil {
				t.Errorf("%s: %v", row.Sequent, err)
			}
		}
	}
	if checked == 0 {
		t.Error("there was no theorem")
	}
}

func TestTheCheckerRefusesWrongTerms(t *testing.T) {
	x, c := &Binder{"x"}, sequent.Apply("c")
	identity := newTerm(Lambda, x.variable()).withBinders(x)
	for text, term := range map[string]*Term{
		"p -> q":                 identity,
		"p -> p":                 newTerm(Lambda, newTerm(Apply, identity, x.variable())).withBinders(x),
		"p & q -> p":             newTerm(Lambda, newTerm(Second, x.variable())).withBinders(x),
		"p(c) -> forall y. p(y)": newTerm(Lambda, newTerm(ForAll, x.variable()).withIndividual(c)).withBinders(x),
		"a = b":                  newTerm(Reflexive),
	} {
		if (assumptions{}).check(term, fixture.Formula(t, text)) == nil {
			t.Errorf("a wrong term passes for %s", text)
		}
	}
}
