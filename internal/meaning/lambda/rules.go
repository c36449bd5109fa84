package lambda

import (
	"fmt"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// byRule returns the term for a node's step.
func (e *extractor) byRule(g judgement) *Term {
	switch s := g.Step; {
	case s.Rule == "":
		return e.hole(g)
	case s.Rule == step.UseLemma:
		return e.useLemma(g)
	case s.Rule == step.Cut:
		lemma := e.premise(g, 0)
		x, rest := e.assuming(g, 1, s.Formula)
		return newTerm(Cut, lemma, rest).withBinders(x).withType(g.formula(s.Formula))
	case s.Rule == step.BottomRight, s.Rule == step.Weakening && s.At.OnRight():
		return absurd(g, e.premise(g, 0))
	case s.Rule == step.Weakening, s.Rule == step.Contraction, s.Rule == step.Interchange:
		return e.premise(g, 0)
	case s.Rule == step.EqualsLeft:
		return e.rewrite(g)
	case s.At.OnRight():
		return e.introduce(g, g.right().Unfold(sequent.LJ))
	default:
		return e.eliminate(g, g.values[s.At.Index], g.Goal.At(s.At).Unfold(sequent.LJ))
	}
}

// absurd proves a goal from a proof of ⊥.
func absurd(g judgement, t *Term) *Term {
	if g.right().Op() == sequent.False {
		return t
	}
	return newTerm(Abort, t)
}

func (e *extractor) introduce(g judgement, f *sequent.Formula) *Term {
	switch s := g.Step; s.Rule {
	case step.TopRight:
		return newTerm(Unit)
	case step.EqualsRight:
		return newTerm(Reflexive)
	case step.ImpliesRight, step.NotRight:
		return e.function(g, 0, f)
	case step.AndRight:
		return newTerm(Pair, e.premise(g, 0), e.premise(g, 1))
	case step.IffRight:
		return newTerm(Pair, e.function(g, 0, f.Left()), e.function(g, 1, f.Right()))
	case step.OrRight1:
		return newTerm(Left, e.premise(g, 0))
	case step.OrRight2:
		return newTerm(Right, e.premise(g, 0))
	case step.ForallRight:
		c := e.open(&g.scope, s.Term)
		return newTerm(ForAll, e.premise(g, 0)).withIndividual(c)
	case step.ExistsRight:
		return newTerm(Pack, e.premise(g, 0)).withIndividual(g.individual(s.Term))
	}
	return e.unknownRule(g)
}

func (e *extractor) function(g judgement, premise int, implication *sequent.Formula) *Term {
	x, body := e.assuming(g, premise, implication.Left())
	return newTerm(Lambda, body).withBinders(x)
}

// eliminate is for a rule that takes apart the hypothesis f, which stands for v.
func (e *extractor) eliminate(g judgement, v value, f *sequent.Formula) *Term {
	first, second := value{term: newTerm(First, v.term)}, value{term: newTerm(Second, v.term)}
	switch s := g.Step; s.Rule {
	case step.Identity:
		return e.reify(g.scope, v, f)
	case step.BottomLeft:
		return absurd(g, e.reify(g.scope, v, f))
	case step.AndLeft, step.IffLeft:
		return e.premise(g, 0, first, second)
	case rules.AndLeft1:
		return e.premise(g, 0, first)
	case rules.AndLeft2:
		return e.premise(g, 0, second)
	case step.OrLeft:
		x, left := e.assuming(g, 0, f.Left())
		y, right := e.assuming(g, 1, f.Right())
		return newTerm(Case, v.term, left, right).withBinders(x, y)
	case step.NotLeft:
		return absurd(g, newTerm(Apply, v.term, e.premise(g, 0)))
	case step.ImpliesLeft:
		return e.applying(g, v, f, e.premise(g, 0))
	case step.ForallLeft:
		return e.premise(g, 0, value{term: newTerm(Instance, v.term).withIndividual(g.individual(s.Term))})
	case step.ExistsLeft:
		c := e.open(&g.scope, s.Term)
		x, rest := e.assuming(g, 0, f.Left())
		return newTerm(Unpack, v.term, rest).withIndividual(c).withBinders(x)
	case step.Equality:
		return e.premise(g, 0, equalityAxioms(derive.Axioms(f)[s.Axiom]))
	}
	return e.bySimplerHypotheses(g, v, f)
}

// applying returns the term of the last premise, which gains the result of the function v.
func (e *extractor) applying(g judgement, v value, f *sequent.Formula, argument *Term) *Term {
	last := len(g.Premises) - 1
	result := v.applied(argument)
	if result.call == nil {
		return e.letBound(g, result.term, f.Right(), func(g judgement, name *Term) *Term {
			return e.premise(g, last, value{term: name})
		})
	}
	return e.letBound(g, argument, f.Left(), func(g judgement, name *Term) *Term {
		return e.premise(g, last, v.applied(name))
	})
}

// bySimplerHypotheses is for a rule like G4ip's on the implication f. Each new hypothesis is v applied to the proof
// of f's antecedent that the rule's record describes.
func (e *extractor) bySimplerHypotheses(g judgement, v value, f *sequent.Formula) *Term {
	r := e.calculus.RuleOf(g.Step)
	if r == nil || r.ProvesAntecedentBy == nil {
		return e.unknownRule(g)
	}
	if r.ProvesAntecedentBy[0] == step.Identity {
		argument := e.hypothesis(g, f.Left())
		if result := v.applied(argument); result.call != nil { // a hypothesis is too short to be worth a name
			return e.premise(g, 0, result)
		}
		return e.applying(g, v, f, argument)
	}
	var hypotheses []value
	for _, rule := range r.ProvesAntecedentBy {
		hypotheses = append(hypotheses, composed(v, rule))
	}
	first := e.premise(g, 0, hypotheses...)
	if len(g.Premises) == 1 {
		return first
	}
	return e.applying(g, v, f, first)
}

// composed returns the function that puts its arguments together by a rule of the right side, and applies v to that.
func composed(v value, rule step.Rule) value {
	return value{call: func(t *Term) value {
		switch rule {
		case step.OrRight1:
			return v.applied(newTerm(Left, t))
		case step.OrRight2:
			return v.applied(newTerm(Right, t))
		case step.AndRight:
			return value{call: func(second *Term) value { return v.applied(newTerm(Pair, t, second)) }}
		}
		// What is left is →R. In L→→, where v stands for (C → D) → B, the new D → B stands for λd. v (λ_. d).
		return v.applied(newTerm(Lambda, t).withBinders(&Binder{"_"}))
	}}
}

func (e *extractor) unknownRule(g judgement) *Term {
	e.err = fmt.Errorf("the rule %s has no lambda term", g.Step.Rule)
	return newTerm(Unit)
}

// rewrite carries a hypothesis forward along an equation, or the proof of the new goal back to the old one.
func (e *extractor) rewrite(g judgement) *Term {
	s := g.Step
	rewrite, err := derive.RewriteOf(g.Goal, s)
	if err != nil {
		e.err = err
		return newTerm(Unit)
	}
	if rewrite.From == nil {
		return e.premise(g, 0)
	}
	equation := g.values[s.Other.Index].term
	for _, t := range rewrite.Terms {
		equation = newTerm(Instance, equation).withIndividual(g.individual(t))
	}
	if rewrite.Backwards != s.At.OnRight() {
		equation = newTerm(Symmetric, equation)
	}
	transport := func(t *Term, from, to *sequent.Formula) *Term {
		return &Term{Kind: Transport, Parts: []*Term{equation, t}, Source: g.formula(from), Type: g.formula(to)}
	}
	if s.At.OnRight() {
		return transport(e.premise(g, 0), rewrite.Result, g.right())
	}
	rewritten := transport(g.values[s.At.Index].term, g.Goal.At(s.At), rewrite.Result)
	return e.letBound(g, rewritten, rewrite.Result, func(g judgement, name *Term) *Term {
		return e.premise(g, 0, value{term: name})
	})
}
