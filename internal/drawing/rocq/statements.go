package rocq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// prove writes a statement with its proof.
func (f *file) prove(c *statement) {
	s := &script{file: f, statement: c, counts: map[string]int{}}
	g, keyword, parameters := &goal{}, "Theorem", ""
	left, right := c.goal.Formulas(0), c.goal.Formulas(sequent.Right)
	var negated []*sequent.Formula
	if c.name != theoremName {
		keyword = "Lemma"
		negated, right = splitRight(c.goal)
		binders, leave := f.introduceAll(f.parameters(c.goal))
		defer leave()
		parameters = binders
	}
	f.writesInFull = c.name == theoremName
	if len(right) == 0 {
		right = append(right, sequent.Bottom())
	}
	fmt.Fprintf(&f.proofs, "%s %s%s :\n", keyword, c.name, parameters)
	for _, formula := range left {
		g.hypotheses = append(g.hypotheses, s.onLeft(formula))
		fmt.Fprintf(&f.proofs, "  %s ->\n", f.operand(formula, needsBrackets(formula, sequent.Implies)))
	}
	for _, formula := range negated {
		g.hypotheses = append(g.hypotheses, s.onRight(formula))
		fmt.Fprintf(&f.proofs, "  %s ->\n", f.formula(sequent.Negate(formula)))
	}
	fmt.Fprintf(&f.proofs, "  %s.\nProof.\n", f.conclusion(right, len(g.hypotheses) > 0))
	f.writesInFull = false

	at := &indentation{indent: "  "}
	if len(g.hypotheses) > 0 {
		g.addTactic("intros " + namesOf(g.hypotheses))
	}
	for _, formula := range right[:len(right)-1] {
		k := s.onRight(formula)
		g.addTactic("refine (" + f.useHelper(orRight) + " _); intros " + k.name)
		g.hypotheses = append(g.hypotheses, k)
	}
	g.target = right[len(right)-1]
	s.line(at, "", g)
	s.writeSteps(c.root, g, at)
	f.proofs.WriteString("Qed.\n\n")
}

// conclusion writes the right side as a disjunction.
func (f *file) conclusion(right []*sequent.Formula, followsArrow bool) string {
	var disjuncts []string
	for _, formula := range right {
		isBracketed := followsArrow && needsBrackets(formula, sequent.Implies)
		if len(right) > 1 {
			isBracketed = needsBrackets(formula, sequent.Or)
		}
		disjuncts = append(disjuncts, f.operand(formula, isBracketed))
	}
	return strings.Join(disjuncts, ` \/ `)
}

// splitRight returns the formulas that a lemma assumes to be false, and the one, if any, that it then concludes.
// For ⊢ p, q the lemma says ~ p -> q.
func splitRight(goal sequent.Sequent) (negated, concluded []*sequent.Formula) {
	for _, formula := range goal.Formulas(sequent.Right) {
		if formula.Op() != sequent.False && !slices.ContainsFunc(negated, formula.Equal) {
			negated = append(negated, formula)
		}
	}
	last := max(len(negated)-1, 0)
	return negated[:last], negated[last:]
}

// cite closes a goal by a lemma or a part.
func (s *script) cite(c *statement, g *goal) {
	negated, concluded := splitRight(c.goal)
	if slices.ContainsFunc(negated, g.target.Equal) {
		s.saveTarget(g)
	}
	words := []string{c.name + s.arguments(s.parameters(c.goal)...)}
	for _, formula := range c.goal.Formulas(0) {
		words = append(words, s.proofOf(g, formula))
	}
	for _, formula := range negated {
		words = append(words, s.negationOf(g, formula))
	}
	if len(concluded) == 0 {
		s.switchTarget(g, sequent.Bottom())
	} else {
		s.switchTarget(g, concluded[0])
	}
	g.addTactic("exact (" + strings.Join(words, " ") + ")")
}
