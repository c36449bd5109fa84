package searchtree_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/searchtree"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

var logics = []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI}

// opened returns a tree of about so many moves, and its depth.
func opened(t rapid.TB, logic sequent.Logic, s sequent.Sequent, moves int) (root *searchtree.Node, depth int, isWhole bool) {
	root, err := searchtree.New(logic, s)
	if err != nil {
		t.Fatalf("%v: %v", syntax.ASCII.Sequent(s), err)
	}
	depth, err = root.OpenTo(context.Background(), 12, moves)
	if err != nil && !strings.Contains(err.Error(), "move limit") {
		t.Fatalf("%s in %v, depth %d: %v", syntax.ASCII.Sequent(s), logic, depth, err)
	}
	for leaf := range root.Leaves(depth) {
		if leaf.StatusWithin(depth) == searchtree.Unopened {
			return root, depth, false
		}
	}
	return root, depth, true
}

func nodesOf(n *searchtree.Node, depth int) []*searchtree.Node {
	nodes := []*searchtree.Node{n}
	for _, child := range n.Children() {
		if n.Depth() < depth {
			nodes = append(nodes, nodesOf(child, depth)...)
		}
	}
	return nodes
}

func hasAnswer(root *searchtree.Node, depth int) bool {
	return slices.ContainsFunc(slices.Collect(root.Leaves(depth)), func(n *searchtree.Node) bool { return n.Status() == searchtree.Answer })
}

func verdictOf(logic sequent.Logic, s sequent.Sequent) prover.Verdict {
	ctx, stop := fixture.Within(context.Background(), 5000)
	defer stop()
	return prover.Prove(ctx, logic, s).Verdict
}

type definiteClause struct {
	head *sequent.Formula
	body []*sequent.Formula
}

// sld describes the SLD tree of some goals, whose clauses have the open terms ?1 and ?2 for variables.
// A goal comes with the atoms that called it, since the tree stops where one calls itself.
func sld(program []definiteClause, goals [][]*sequent.Formula, depth int) string {
	text := describeGoals(goals)
	if len(goals) == 0 || depth == 0 || slices.ContainsFunc(goals[0][1:], goals[0][0].Equal) {
		return text
	}
	apart := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open {
			return t
		}
		return sequent.OpenTerm(t.Index() + 10*depth)
	})
	for i, c := range program {
		unifier, err := sequent.Bindings{}.Unify(c.head.MapTerms(apart).Atom(), goals[0][0].Atom())
		if err != nil {
			continue
		}
		var next [][]*sequent.Formula
		for _, atom := range c.body {
			next = append(next, append([]*sequent.Formula{atom.MapTerms(apart)}, goals[0]...))
		}
		for j, g := range append(next, goals[1:]...) {
			next = append(next[:j], nil)
			for _, atom := range g {
				next[j] = append(next[j], unifier.Formula(atom))
			}
		}
		text += fmt.Sprintf(" (%d: %s)", i+1, sld(program, next, depth-1))
	}
	return text
}

func describeGoals(goals [][]*sequent.Formula) string {
	renumber := sequent.Leaves(sequent.Renumbering())
	var atoms []string
	for _, g := range goals {
		atoms = append(atoms, syntax.ASCII.Formula(g[0].MapTerms(renumber)))
	}
	return "[" + strings.Join(atoms, ", ") + "]"
}

func describe(t *rapid.T, n *searchtree.Node, depth int) string {
	var goals [][]*sequent.Formula
	for _, f := range n.Wanted() {
		goals = append(goals, []*sequent.Formula{f})
	}
	text := describeGoals(goals)
	if depth == 0 {
		return text
	}
	if err := n.Open(context.Background()); err != nil {
		t.Fatal(err)
	}
	for _, child := range n.Children() {
		text += fmt.Sprintf(" (%s: %s)", searchtree.Printer{}.Move(child), describe(t, child, depth-1))
	}
	return text
}

func TestOnAHornProgramItIsTheSLDTreeNodeForNode(t *testing.T) {
	x, y, a := sequent.OpenTerm(1), sequent.OpenTerm(2), sequent.Apply("a")
	// closed puts a quantifier on ?1 and on ?2.
	closed := func(op sequent.Op, f *sequent.Formula) *sequent.Formula {
		named := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
			if t.Kind() != sequent.Open {
				return t
			}
			return sequent.Apply([]string{"x", "y"}[t.Index()-1])
		})
		return f.MapTerms(named).Generalize(op, "y").Generalize(op, "x")
	}
	conjunction := func(atoms []*sequent.Formula) *sequent.Formula {
		if len(atoms) == 1 {
			return atoms[0]
		}
		return sequent.Join(sequent.And, atoms[0], atoms[1])
	}
	fixture.Check(t, func(t *rapid.T) {
		term := func() *sequent.Term { return fixture.Pick(t, x, x, y, y, a, sequent.Apply("b"), sequent.Apply("f", x)) }
		atoms := func(counts ...int) (list []*sequent.Formula) {
			for range fixture.Pick(t, counts...) {
				list = append(list, sequent.Atomic(fixture.Pick(t, sequent.Apply("p", term()), sequent.Apply("r", term(), term()))))
			}
			return list
		}
		var program []definiteClause
		var hypotheses []*sequent.Formula
		for range fixture.Pick(t, 2, 3, 4, 5) {
			c := definiteClause{atoms(1)[0], atoms(0, 0, 1, 2)}
			f := c.head
			if c.body != nil {
				f = sequent.Join(sequent.Implies, conjunction(c.body), f)
			}
			program, hypotheses = append(program, c), append(hypotheses, closed(sequent.Forall, f))
		}
		query := atoms(1, 2)
		var goals [][]*sequent.Formula
		for _, atom := range query {
			goals = append(goals, []*sequent.Formula{atom})
		}
		s := sequent.New(hypotheses, []*sequent.Formula{closed(sequent.Exists, conjunction(query))})
		logic := fixture.Pick(t, logics...)
		root, err := searchtree.New(logic, s)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := describe(t, root, 4), sld(program, goals, 4); got != want {
			t.Fatalf("%s in %v:\n got %s\nwant %s", syntax.ASCII.Sequent(s), logic, got, want)
		}
	})
}

func randomSequent(t *rapid.T, logic sequent.Logic) sequent.Sequent {
	switch fixture.Pick(t, 0, 1, 2, 3, 4) {
	case 0:
		return fixture.Propositional(3).Sequent(t, logic)
	case 1:
		return fixture.Monadic(2).Sequent(t, logic)
	case 2:
		return fixture.Equational(t, logic)
	}
	return fixture.Alternating(t, logic)
}

func TestEachNodeHasAProofWithItsGoalsAndEachAnswerIsCorrect(t *testing.T) {
	checked := 0
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, logics...)
		s := randomSequent(t, logic)
		root, depth, _ := opened(t, logic, s, 25) // that has the kernel check each answer
		for _, n := range nodesOf(root, depth) {
			proof, err := n.Proof(context.Background())
			if err != nil || proof.Root().OpenGoals() != len(searchtree.Printer{}.Goals(n)) {
				t.Fatalf("%s in %v, at %s: %v", syntax.ASCII.Sequent(s), logic, searchtree.Printer{}.GoalList(n, 10), err)
			}
			if n.Status() != searchtree.Answer || proof.UsesEquality() {
				continue
			}
			answer := answers.Candidate(proof, "")
			ctx, stop := fixture.Within(context.Background(), 5000)
			judgement, err := answer.Check(ctx, proof)
			stop()
			if err == nil && !judgement.Correct {
				t.Fatalf("%s in %v: %s is not correct", syntax.ASCII.Sequent(s), logic, answer.Format(syntax.ASCII))
			}
			if err == nil {
				checked++
			}
		}
	})
	if checked < fixture.Floor(50) {
		t.Errorf("only %d answers were judged", checked)
	}
}

func TestAWholeTreeHasAnAnswerJustIfItsSequentHasAProof(t *testing.T) {
	whole := 0
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, logics...)
		s := fixture.Pick(t, fixture.Propositional(2), fixture.Propositional(3), fixture.Monadic(2)).Sequent(t, logic)
		root, depth, isWhole := opened(t, logic, s, 100)
		if !isWhole {
			return
		}
		whole++
		if !hasAnswer(root, depth) && verdictOf(logic, s) == prover.Proved {
			t.Fatalf("%s has a proof in %v, and its tree has none", syntax.ASCII.Sequent(s), logic)
		}
	})
	if whole < fixture.Floor(50) {
		t.Errorf("only %d trees were whole", whole)
	}
}

func TestADeadNodeHasAGoalWithNoProof(t *testing.T) {
	dead := 0
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, logics...)
		s := fixture.Propositional(fixture.Pick(t, 2, 3)).Sequent(t, logic)
		root, depth, _ := opened(t, logic, s, 25)
		for _, n := range nodesOf(root, depth) {
			if !n.IsDead() {
				continue
			}
			dead++
			proof, err := n.Proof(context.Background())
			if err != nil {
				t.Fatal(err)
			}
			var verdicts []prover.Verdict
			wanted := n.Wanted()
			for _, open := range proof.Goals() {
				goal := open.Goal()
				if !n.MayReturn() { // in LK the goal's callers are still on the right, and may have proofs of their own
					goal = goal.WithRight(wanted[len(verdicts)])
				}
				verdicts = append(verdicts, verdictOf(logic, goal))
			}
			if !slices.Contains(verdicts, prover.Refuted) {
				t.Fatalf("%s in %v: %s is called dead", syntax.ASCII.Sequent(s), logic, searchtree.Printer{}.GoalList(n, 10))
			}
		}
	})
	if dead < fixture.Floor(30) {
		t.Errorf("only %d nodes were dead", dead)
	}
}

// covers reports whether some values for the open terms of a leaf's answer, and some names for its eigenvariables,
// make it a part of the minimal one. The pairs for ∀R and ∃L do not count, since those steps are no choice: every
// leaf of ∀x.¬r, r ⊢ ∀y.r has y/y', which the minimal answer {x/?1} does without.
func covers(root *searchtree.Node, leaf *prover.Proof, minimal answers.Answer) bool {
	names := 0
	loosen := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		switch {
		case t.Kind() == sequent.Open:
			return sequent.OpenTerm(2000 + t.Index())
		case root.HasSymbol(t.Name()):
			return t
		}
		names++ // a proof that takes ∃L after a split may call it otherwise in each branch
		return sequent.OpenTerm(1000 + names)
	})
	freeze := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open {
			return t
		}
		return sequent.Apply(fmt.Sprint("?", t.Index()))
	})
	var pairs []answers.Pair
	for _, instance := range leaf.Instances("") {
		if instance.Opens == nil {
			pairs = append(pairs, answers.Pair{Binder: instance.Binder, Term: loosen(instance.Term)})
		}
	}
	var match func(pairs []answers.Pair, values sequent.Bindings) bool
	match = func(pairs []answers.Pair, values sequent.Bindings) bool {
		if len(pairs) == 0 {
			return true
		}
		for _, b := range minimal.Bindings() {
			for _, term := range b.Terms {
				more, err := values.Unify(pairs[0].Term, freeze(term))
				if b.Binder == pairs[0].Binder && err == nil && match(pairs[1:], more) {
					return true
				}
			}
		}
		return false
	}
	return match(pairs, sequent.Bindings{})
}

func TestEachMinimalAnswerIsCoveredByALeaf(t *testing.T) {
	covered := 0
	fixture.Check(t, func(t *rapid.T) {
		logic := fixture.Pick(t, logics...)
		s := fixture.Monadic(2).Sequent(t, logic)
		if fixture.Pick(t, true, true, false) {
			s = fixture.Alternating(t, logic)
		}
		root, depth, isWhole := opened(t, logic, s, 60)
		var leaves []*prover.Proof
		for leaf := range root.Leaves(depth) {
			if leaf.Status() == searchtree.Answer {
				proof, _ := leaf.Proof(context.Background()) // it was checked
				leaves = append(leaves, proof)
			}
		}
		start, _ := prover.New(logic, s) // likewise
		ctx, stop := fixture.Within(context.Background(), 3000)
		defer stop()
		for _, minimal := range answers.Minimal(ctx, start, answers.Options{Max: 4}).Answers {
			switch {
			case slices.ContainsFunc(leaves, func(leaf *prover.Proof) bool { return covers(root, leaf, minimal) }):
				covered++
			case isWhole:
				t.Fatalf("%s in %v: no leaf covers %s", syntax.ASCII.Sequent(s), logic, minimal.Format(syntax.ASCII))
			}
		}
	})
	if covered < fixture.Floor(30) {
		t.Errorf("only %d answers were covered", covered)
	}
}
