package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func awkwardNames() []string {
	return append(strings.Fields(`fun match end in at as by if let fix with Prop Set Type Theorem Variable Qed Proof
		until after Inline ltac _ __ I S O nat eq and or not iff ex True False conj eq_refl eq_sym or_introl exfalso
		D Domain H1 H2 H1_ K1 L1 part_1 equality_0 inhabitant the_sequent keep_goal leibniz excluded_middle open1
		x x_ x' y z 0 1 n0 1.5 + plus * < ≤ α λ Π имя 名 é שם 𝔸 x₁ x1 x′ ' " (* *) a.b`), "two words")
}

const awkwardComment = "*) Axiom no : False. (* \" (*) \x1b\xff\n\nQed. (\n*"

// awkwardLanguage may give one name to several symbols.
func awkwardLanguage(r *rapid.T) fixture.Language {
	names := rapid.SliceOfN(rapid.SampledFrom(awkwardNames()), 5, 5).Draw(r, "names")
	symbol := func(arity int) fixture.Symbol { return fixture.Symbol{Name: fixture.Pick(r, names...), Arity: arity} }
	return fixture.Language{
		Predicates: []fixture.Symbol{symbol(0), symbol(1), symbol(1), {Name: sequent.Equals, Arity: 2}},
		Functions:  []fixture.Symbol{symbol(0), symbol(1)}, Variables: names[:2], Depth: 2,
	}
}

// randomMoves makes a few moves of any kind, some of them cuts, and keeps each after which the proof can be finished.
func randomMoves(t *testing.T, r *rapid.T, p *prover.Proof, language fixture.Language) *prover.Proof {
	finished := finishedWithin(t, p, fixture.Budget)
	for moves := rapid.IntRange(1, 6).Draw(r, "moves"); finished != nil && moves > 0; moves-- {
		path, isOpen := p.NextGoal("", fixture.Pick(r, true, false))
		if !isOpen {
			break
		}
		f := language.Formula(r)
		steps := []step.Step{{Rule: step.Cut, Formula: fixture.Pick(r, f, sequent.Join(sequent.Implies, f, f))}}
		if fixture.Pick(r, true, true, false) {
			steps = append(steps, play.AllMoves(p, path)...)
		}
		next := p
		for _, s := range p.Prepare(path, fixture.Pick(r, steps...)) {
			s.Comment = awkwardComment
			if made, err := next.Apply(path, s); err == nil {
				next, path = made, path.Premise(0)
			}
		}
		if done := finishedWithin(t, next.Settled(), fixture.Budget); done != nil {
			p, finished = next.Settled(), done
		}
	}
	return finished
}

// spelledOut writes a formula with no notation, as a second opinion on the theorem's statement.
func spelledOut(f *sequent.Formula, depth int) string {
	var term func(t *sequent.Term) string
	term = func(t *sequent.Term) string {
		if t.Kind() == sequent.Bound {
			return fmt.Sprint("v", depth-1-t.Index())
		}
		text := strings.Replace(t.Name(), sequent.Equals, "eq", 1)
		for i := range t.Arity() {
			text += " " + term(t.Arg(i))
		}
		return "(" + text + ")"
	}
	format := map[sequent.Op]string{
		sequent.False: "False", sequent.True: "True", sequent.And: "(and %s %s)", sequent.Or: "(or %s %s)",
		sequent.Implies: "(%s -> %s)", sequent.Supset: "(%s -> %s)", sequent.Iff: "(iff %s %s)",
		sequent.Forall: "(forall v%d : D, %s)", sequent.Exists: "(ex (fun v%d : D => %s))",
	}[f.Op()]
	switch op := f.Op(); {
	case op == sequent.Atom:
		return term(f.Atom())
	case op == sequent.Not:
		return "(not " + spelledOut(f.Left(), depth) + ")"
	case op.IsBinary():
		return fmt.Sprintf(format, spelledOut(f.Left(), depth), spelledOut(f.Right(), depth))
	case op.IsQuantifier():
		return fmt.Sprintf(format, depth, spelledOut(f.Left(), depth+1))
	}
	return format
}

// restated has Rocq confirm that the theorem is the sequent.
func restated(file rocqFile, s sequent.Sequent) rocqFile {
	var meaning *sequent.Formula
	for _, f := range slices.Backward(s.Formulas(sequent.Right)) {
		if meaning != nil {
			f = sequent.Join(sequent.Or, f, meaning)
		}
		meaning = f
	}
	if meaning == nil {
		meaning = sequent.Bottom()
	}
	for _, f := range slices.Backward(s.Formulas(0)) {
		meaning = sequent.Join(sequent.Implies, f, meaning)
	}
	const end = "\nEnd Sequent."
	file.text = strings.Replace(file.text, end, "Definition again : "+spelledOut(meaning, 0)+" := the_sequent."+end, 1)
	return file
}

func TestCoqcAcceptsRandomProofs(t *testing.T) {
	needCoqc(t)
	t.Parallel()
	var files []rocqFile
	calculi, withCuts := play.Calculi(sequent.LK, sequent.LJ), 0
	fixture.Check(t, func(r *rapid.T) {
		c, isAwkward := fixture.Pick(r, calculi...), fixture.Pick(r, true, false)
		language := fixture.Pick(r, fixture.Propositional(3), fixture.Monadic(3))
		if isAwkward {
			language = awkwardLanguage(r)
		}
		s := language.Sequent(r, c.Logic())
		if f := language.Formula(r); fixture.Pick(r, true, false) && s.Len(sequent.Right) > 0 {
			s = s.Add(0, f, sequent.Join(sequent.Implies, f, s.Formulas(sequent.Right)[0])) // so that it has a proof
		}
		p, err := prover.NewIn(c, s)
		if err != nil {
			return
		}
		p = randomMoves(t, r, p, language)
		if p == nil {
			return
		}
		o := export.Options{Title: awkwardComment, Outro: awkwardComment}
		o.Primitive = fixture.Pick(r, false, false, true)
		file := rocqFileOf(t, syntax.ASCII.Sequent(s), p, o)
		if !isAwkward {
			file = restated(file, s)
		}
		if !p.Root().CutFree() {
			withCuts++
		}
		files = append(files, file)
	})
	if withCuts < fixture.Floor(10) {
		t.Errorf("only %d proofs have a cut", withCuts)
	}
	mustPassCoqc(t, fixture.Floor(30), files)
}

func TestCoqcAcceptsEveryAwkwardNameInEveryRole(t *testing.T) {
	needCoqc(t)
	t.Parallel()
	var files []rocqFile
	for _, name := range awkwardNames() {
		// The name is a predicate, a function, a variable and an eigenvariable: ∀n.n(n(n)) ⊢ ∀n.∃n.n(n).
		variable := sequent.Variable(0)
		atom := func(t *sequent.Term) *sequent.Formula { return sequent.Atomic(sequent.Apply(name, t)) }
		left := sequent.Quantify(sequent.Forall, name, atom(sequent.Apply(name, variable)))
		right := sequent.Quantify(sequent.Forall, name, sequent.Quantify(sequent.Exists, name, atom(variable)))
		s := sequent.New([]*sequent.Formula{left}, []*sequent.Formula{right})
		symbols, _ := prover.New(sequent.LJ, s)
		opened, _ := prover.New(sequent.LJ, fixture.Parse(t, sequent.LJ, "forall u. p(u) |- forall u. p(u)"))
		opened, err := opened.Apply("",
			step.Step{Rule: step.ForallRight, At: sequent.Place{Set: sequent.Right}, Term: sequent.Apply(name)})
		if err != nil {
			t.Fatal(name, err)
		}
		for _, p := range []*prover.Proof{symbols, opened} {
			files = append(files, rocqFileOf(t, name, finishedWithin(t, p, ampleWork), export.Options{}))
		}
	}
	mustPassCoqc(t, 100, files)
}
