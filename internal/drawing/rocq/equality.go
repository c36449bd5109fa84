package rocq

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// The kernel knows = by a hidden hypothesis, the group of its axioms. Here = is Rocq's own, so those are lemmas.

const groupName = "equality_axioms"

// An equality records which of the axioms the proof takes.
type equality struct {
	group     *sequent.Formula
	axioms    []*sequent.Formula
	isUsed    []bool
	usesGroup bool
}

func newEquality(group *sequent.Formula) equality {
	axioms := derive.Axioms(group)
	return equality{group: group, axioms: axioms, isUsed: make([]bool, len(axioms))}
}

func (e *equality) isGroup(f *sequent.Formula) bool { return e.group != nil && e.group.Equal(f) }

func (e *equality) useGroup() string {
	e.usesGroup = true
	return groupName
}

func (e *equality) useAxiom(number int) string {
	e.isUsed[number] = true
	return axiomName(number)
}

func axiomName(number int) string { return "equality_" + strconv.Itoa(number) }

func (f *file) equalityLemmas() string {
	var out strings.Builder
	var names []string
	for number, axiom := range f.equality.axioms {
		if f.equality.usesGroup || f.equality.isUsed[number] {
			name := axiomName(number)
			names = append(names, name)
			fmt.Fprintf(&out, "Lemma %s : %s.\nProof. %s Qed.\n\n", name, f.formula(axiom), axiomProof(axiom))
		}
	}
	if f.equality.usesGroup {
		fmt.Fprintf(&out, "Definition %s :=\n  %s.\n", groupName, conjunction(names))
	}
	return out.String()
}

// axiomProof puts x for y, after which an axiom says t = t or A → A.
func axiomProof(axiom *sequent.Formula) string {
	patterns := ""
	for ; axiom.Op() == sequent.Forall; axiom = axiom.Left() {
		patterns += " ?"
	}
	if axiom.Op() == sequent.Implies {
		patterns, axiom = patterns+" []", axiom.Right()
	}
	if axiom.Op() == sequent.Implies {
		return "intros" + patterns + ". exact (fun same => same)."
	}
	return "intros" + patterns + ". exact eq_refl."
}

// conjunction groups its proofs as derive.Chain does their formulas.
func conjunction(proofs []string) string {
	half := len(proofs) / 2
	if half == 0 {
		return proofs[0]
	}
	return "(conj " + conjunction(proofs[:half]) + " " + conjunction(proofs[half:]) + ")"
}

// rewriting is =L. It spells out the property that the equation carries over, so Rocq chooses no occurrence.
func (s *script) rewriting(n *derivation, g *goal) tacticStep {
	use, err := derive.RewriteOf(n.Goal, n.Step)
	switch {
	case err != nil:
		return s.refuse(n, err)
	case use.From == nil:
		return by("", subgoal{})
	}
	old, equationProof := n.Goal.At(n.Step.At), s.proofOf(g, n.Goal.At(n.Step.Other))
	if len(use.Terms) > 0 {
		equationProof = "(" + equationProof + s.arguments(use.Terms...) + ")"
	}
	// A hypothesis is carried to the new formula, but a goal is proved from the new one.
	if use.Backwards != n.Step.At.OnRight() {
		equationProof = "(eq_sym " + equationProof + ")"
	}
	carried := fmt.Sprintf("%s %s (%s)", s.useHelper(leibniz), equationProof, s.property(old, use))
	if n.Step.At.OnRight() {
		return tacticStep{target: old, tactic: "refine (" + carried + " _)", subgoals: []subgoal{{target: use.Result}}}
	}
	return by("", s.deriving(use.Result, carried+" "+s.proofOf(g, old)))
}

// property writes a formula as a function of the occurrences that a use of an equation replaces.
// If p(a,a) becomes p(b,a), that is fun z => p z a.
func (s *script) property(old *sequent.Formula, use equation.LawInstance) string {
	hole := "z"
	for old.Mentions(hole) {
		hole += "'"
	}
	var abstract func(before, after *sequent.Term) *sequent.Term
	abstract = func(before, after *sequent.Term) *sequent.Term {
		switch {
		case before.Equal(after):
			return before
		case before.Equal(use.From) && after.Equal(use.To):
			return sequent.Apply(hole)
		}
		arguments := make([]*sequent.Term, before.Arity())
		for i := range arguments {
			arguments[i] = abstract(before.Arg(i), after.Arg(i))
		}
		return sequent.Apply(before.Name(), arguments...)
	}
	terms := equation.Arguments(old)
	for i, after := range equation.Arguments(use.Result) {
		terms[i] = abstract(terms[i], after)
	}
	name, leave := s.introduce(hole)
	defer leave()
	defer s.suspendAbbreviations()()
	return "fun " + name + " => " + s.formula(equation.WithArguments(old, terms))
}
