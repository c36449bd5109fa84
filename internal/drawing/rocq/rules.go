package rocq

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A tacticStep is a step as Rocq makes it.
type tacticStep struct {
	// target, if set, has to be the goal first.
	target *sequent.Formula
	tactic string
	// usesUp names the hypothesis that the tactic removes, if any.
	usesUp   string
	subgoals []subgoal
}

// A subgoal is what a tacticStep changes in one branch.
type subgoal struct {
	// tactic begins the branch.
	tactic string
	gains  []hypothesis
	// target, if set, is the new goal.
	target *sequent.Formula
}

func gaining(hypotheses ...hypothesis) subgoal { return subgoal{gains: hypotheses} }

func assuming(h hypothesis, target *sequent.Formula) subgoal {
	return subgoal{tactic: "intros " + h.name, gains: []hypothesis{h}, target: target}
}

func by(tactic string, premises ...subgoal) tacticStep {
	return tacticStep{tactic: tactic, subgoals: premises}
}

// deriving adds a hypothesis that a term proves.
func (s *script) deriving(f *sequent.Formula, term string) subgoal {
	h := s.onLeft(f)
	return subgoal{tactic: fmt.Sprintf("pose proof (%s) as %s", term, h.name), gains: []hypothesis{h}}
}

func (s *script) translate(n *derivation, g *goal, eigenvariable string) tacticStep {
	switch n.Step.Rule {
	case "":
		return s.refuse(n, errors.New("a Rocq file needs a finished proof, and a lemma of this one has an open goal"))
	case step.Contraction, step.Weakening, step.Interchange, step.BottomRight:
		return by("", subgoal{}) // a hypothesis serves any number of times, and each premise drops what it lacks
	case step.Cut:
		h := s.onLeft(n.Step.Formula)
		return by(fmt.Sprintf("assert (%s : %s)", h.name, s.formula(h.formula)), subgoal{target: h.formula}, gaining(h))
	case step.Identity:
		return tacticStep{target: n.Goal.At(n.Step.Other), tactic: "exact " + s.proofOf(g, n.Goal.At(n.Step.At))}
	case step.EqualsLeft:
		return s.rewriting(n, g)
	case step.Equality:
		return by("", s.deriving(s.equality.axioms[n.Step.Axiom], s.equality.useAxiom(n.Step.Axiom)))
	}
	if !n.Step.At.OnRight() {
		return s.leftRule(n, g, eigenvariable)
	}
	rule := s.rightRule(n, eigenvariable)
	rule.target = n.Goal.At(n.Step.At)
	return rule
}

func (s *script) refuse(n *derivation, err error) tacticStep {
	s.err = cmp.Or(s.err, err)
	return tacticStep{subgoals: make([]subgoal, len(n.Premises))}
}

func (s *script) unknownRule(n *derivation) tacticStep {
	return s.refuse(n, fmt.Errorf("the rule %s cannot be written for Rocq", n.Step.Rule))
}

func (s *script) rightRule(n *derivation, eigenvariable string) tacticStep {
	whole := n.Goal.At(n.Step.At)
	f := whole.Unfold(sequent.LK)
	a, b := f.Left(), f.Right()
	switch n.Step.Rule {
	case step.TopRight:
		return by("exact I")
	case step.EqualsRight:
		return by("exact eq_refl")
	case step.AndRight:
		return by("split", subgoal{target: a}, subgoal{target: b})
	case step.IffRight:
		return by("split", assuming(s.onLeft(a.Left()), a.Right()), assuming(s.onLeft(b.Left()), b.Right()))
	case step.OrRight1:
		return by("left", subgoal{target: a})
	case step.OrRight2:
		return by("right", subgoal{target: b})
	case step.OrRight:
		return by("refine ("+s.useHelper(orRight)+" _)", assuming(s.onRight(a), b))
	case step.ImpliesRight, step.NotRight:
		if whole.Op() == sequent.True {
			return by("cut (False -> False); [exact (fun _ => I) | ]", assuming(s.onLeft(a), b))
		}
		return by("", assuming(s.onLeft(a), b))
	case step.ForallRight:
		return by("intros "+eigenvariable, subgoal{target: f.Instantiate(n.Step.Term)})
	case step.ExistsRight:
		return by("exists"+s.arguments(n.Step.Term), subgoal{target: f.Instantiate(n.Step.Term)})
	case step.ByContradiction:
		return by("refine ("+s.useHelper(keepGoal)+" _)", assuming(s.onLeft(sequent.Negate(whole)), nil))
	}
	return s.unknownRule(n)
}

func (s *script) leftRule(n *derivation, g *goal, eigenvariable string) tacticStep {
	whole := n.Goal.At(n.Step.At)
	f, proof := whole.Unfold(sequent.LK), s.proofOf(g, whole)
	a, b := f.Left(), f.Right()
	if whole.Op() == sequent.True {
		proof = "(fun absurd : False => absurd)"
	}
	switch n.Step.Rule {
	case step.BottomLeft:
		return by("destruct " + proof)
	case step.NotLeft:
		return tacticStep{target: sequent.Bottom(), tactic: "apply " + proof, subgoals: []subgoal{{target: a}}}
	case step.AndLeft, step.IffLeft:
		first, second := s.onLeft(a), s.onLeft(b)
		return destruct(n, proof, first.name+" "+second.name, gaining(first, second))
	case rules.AndLeft1:
		h := s.onLeft(a)
		return destruct(n, proof, h.name+" _", gaining(h))
	case rules.AndLeft2:
		h := s.onLeft(b)
		return destruct(n, proof, "_ "+h.name, gaining(h))
	case step.OrLeft:
		first, second := s.onLeft(a), s.onLeft(b)
		return destruct(n, proof, first.name+" | "+second.name, gaining(first), gaining(second))
	case step.ImpliesLeft:
		return s.implication(proof, f)
	case step.ForallLeft:
		return by("", s.deriving(f.Instantiate(n.Step.Term), proof+s.arguments(n.Step.Term)))
	case step.ExistsLeft:
		h := s.onLeft(f.Instantiate(n.Step.Term))
		return destruct(n, proof, eigenvariable+" "+h.name, gaining(h))
	}
	return s.bySimplerHypotheses(n, g, proof, f)
}

// destruct takes a hypothesis apart. In brackets, it stays.
func destruct(n *derivation, proof, pattern string, premises ...subgoal) tacticStep {
	whole := n.Goal.At(n.Step.At)
	if proof == groupName || slices.ContainsFunc(n.Premises, func(p *derivation) bool { return p.Goal.Has(0, whole) }) {
		return by(fmt.Sprintf("destruct (%s) as [%s]", proof, pattern), premises...)
	}
	return tacticStep{tactic: fmt.Sprintf("destruct %s as [%s]", proof, pattern), usesUp: proof, subgoals: premises}
}

func (s *script) implication(proof string, f *sequent.Formula) tacticStep {
	tactic := fmt.Sprintf("refine (%s %s _ _)", s.useHelper(impliesLeft), proof)
	return by(tactic, subgoal{target: f.Left()}, assuming(s.onLeft(f.Right()), nil))
}

// bySimplerHypotheses is for a rule like G4ip's on the implication f. It derives each new hypothesis from proof.
func (s *script) bySimplerHypotheses(n *derivation, g *goal, proof string, f *sequent.Formula) tacticStep {
	r := s.calculus.RuleOf(n.Step)
	if r == nil || r.ProvesAntecedentBy == nil {
		return s.unknownRule(n)
	}
	var first subgoal
	var tactics []string
	for i, given := range s.calculus.Gives(s.calculus.InferenceOf(n.Goal, n.Step))[0] {
		if given.IsOnRight() {
			first.target = given.Formula
			continue
		}
		derived := s.deriving(given.Formula, s.composed(g, proof, f.Left(), r.ProvesAntecedentBy[i], given.Formula))
		first.gains, tactics = append(first.gains, derived.gains...), append(tactics, derived.tactic)
	}
	first.tactic = strings.Join(tactics, "; ")
	if len(n.Premises) == 1 {
		return by("", first)
	}
	rule := s.implication(proof, f)
	rule.subgoals[0] = first
	return rule
}

// composed returns a term for the hypothesis given. It proves an implication's antecedent by a rule, and applies proof.
// From H : A ∧ B → C, the hypothesis A → B → C is fun x y => H (conj x y).
func (s *script) composed(g *goal, proof string, antecedent *sequent.Formula, rule step.Rule, given *sequent.Formula) string {
	argument := "(fun _ => x)"
	switch {
	case rule == step.Identity:
		return proof + " " + s.proofOf(g, antecedent)
	case rule == step.AndRight:
		return fmt.Sprintf("fun x y => %s (conj x y)", proof)
	case rule == step.OrRight1:
		argument = "(or_introl x)"
	case rule == step.OrRight2:
		argument = "(or_intror x)"
	case antecedent.Op() == sequent.True:
		argument = "I"
	}
	return fmt.Sprintf("(fun x => %s %s) : %s", proof, argument, s.formula(given))
}
