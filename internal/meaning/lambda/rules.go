package lambda

import (
	"fmt"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// byRule returns the term for a node's step.
func (e *extractor) byRule(g goal) *Term {
	switch s := g.Step; {
	case s.Rule == "":
		return e.hole(g)
	case s.Rule == step.UseLemma:
		return e.useLemma(g)
	case s.Rule == step.Cut:
		lemma := e.premise(g, 0)
		x, rest := e.assuming(g, 1, s.Formula)
		return form(Cut, lemma, rest).binding(x).typed(g.formula(s.Formula))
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
func absurd(g goal, t *Term) *Term {
	if g.right().Op() == sequent.False {
		return t
	}
	return form(Abort, t)
}

func (e *extractor) introduce(g goal, f *sequent.Formula) *Term {
	switch s := g.Step; s.Rule {
	case step.TopRight:
		return form(Unit)
	case step.EqualsRight:
		return form(Reflexive)
	case step.ImpliesRight, step.NotRight:
		return e.function(g, 0, f)
	case step.AndRight:
		return form(Pair, e.premise(g, 0), e.premise(g, 1))
	case step.IffRight:
		return form(Pair, e.function(g, 0, f.Left()), e.function(g, 1, f.Right()))
	case step.OrRight1:
		return form(Left, e.premise(g, 0))
	case step.OrRight2:
		return form(Right, e.premise(g, 0))
	case step.ForallRight:
		c := e.open(&g.scope, s.Term)
		return form(ForAll, e.premise(g, 0)).about(c)
	case step.ExistsRight:
		return form(Pack, e.premise(g, 0)).about(g.individual(s.Term))
	}
	return e.unknownRule(g)
}

func (e *extractor) function(g goal, premise int, implication *sequent.Formula) *Term {
	x, body := e.assuming(g, premise, implication.Left())
	return form(Lambda, body).binding(x)
}

// eliminate is for a rule that takes apart the hypothesis f, which stands for v.
func (e *extractor) eliminate(g goal, v value, f *sequent.Formula) *Term {
	first, second := value{term: form(First, v.term)}, value{term: form(Second, v.term)}
	switch s := g.Step; s.Rule {
	case step.Identity:
		return e.written(g.scope, v, f)
	case step.BottomLeft:
		return absurd(g, e.written(g.scope, v, f))
	case step.AndLeft, step.IffLeft:
		return e.premise(g, 0, first, second)
	case rules.AndLeft1:
		return e.premise(g, 0, first)
	case rules.AndLeft2:
		return e.premise(g, 0, second)
	case step.OrLeft:
		x, left := e.assuming(g, 0, f.Left())
		y, right := e.assuming(g, 1, f.Right())
		return form(Case, v.term, left, right).binding(x, y)
	case step.NotLeft:
		return absurd(g, form(Apply, v.term, e.premise(g, 0)))
	case step.ImpliesLeft:
		return e.applying(g, v, f, e.premise(g, 0))
	case step.ForallLeft:
		return e.premise(g, 0, value{term: form(Instance, v.term).about(g.individual(s.Term))})
	case step.ExistsLeft:
		c := e.open(&g.scope, s.Term)
		x, rest := e.assuming(g, 0, f.Left())
		return form(Unpack, v.term, rest).about(c).binding(x)
	case step.Equality:
		return e.premise(g, 0, equalityAxioms(derive.Axioms(f)[s.Axiom]))
	}
	return e.bySimplerHypotheses(g, v, f)
}

// applying returns the term of the last premise, which gains the result of the function v.
func (e *extractor) applying(g goal, v value, f *sequent.Formula, argument *Term) *Term {
	last := len(g.Premises) - 1
	result := v.applied(argument)
	if result.call == nil {
		return e.sharing(g, result.term, f.Right(), func(g goal, name *Term) *Term {
			return e.premise(g, last, value{term: name})
		})
	}
	return e.sharing(g, argument, f.Left(), func(g goal, name *Term) *Term {
		return e.premise(g, last, v.applied(name))
	})
}

// bySimplerHypotheses is for a rule like G4ip's on the implication f. Each new hypothesis is v applied to the proof
// of f's antecedent that the rule's record describes.
func (e *extractor) bySimplerHypotheses(g goal, v value, f *sequent.Formula) *Term {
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
			return v.applied(form(Left, t))
		case step.OrRight2:
			return v.applied(form(Right, t))
		case step.AndRight:
			return value{call: func(second *Term) value { return v.applied(form(Pair, t, second)) }}
		}
		return v.applied(form(Lambda, t).binding(&Binder{"_"})) // →R, which has no use for its assumption
	}}
}

func (e *extractor) unknownRule(g goal) *Term {
	e.err = fmt.Errorf("the rule %s has no lambda term", g.Step.Rule)
	return form(Unit)
}

// rewrite carries a hypothesis forward along an equation, or the proof of the new goal back to the old one.
func (e *extractor) rewrite(g goal) *Term {
	s := g.Step
	use, err := derive.RewriteOf(g.Goal, s)
	if err != nil {
		e.err = err
		return form(Unit)
	}
	if use.From == nil {
		return e.premise(g, 0)
	}
	equation := g.values[s.Other.Index].term
	for _, t := range use.Terms {
		equation = form(Instance, equation).about(g.individual(t))
	}
	if use.Backwards != s.At.OnRight() {
		equation = form(Symmetric, equation)
	}
	transport := func(t *Term, from, to *sequent.Formula) *Term {
		return &Term{Kind: Transport, Parts: []*Term{equation, t}, Source: g.formula(from), Type: g.formula(to)}
	}
	if s.At.OnRight() {
		return transport(e.premise(g, 0), use.Result, g.right())
	}
	rewritten := transport(g.values[s.At.Index].term, g.Goal.At(s.At), use.Result)
	return e.sharing(g, rewritten, use.Result, func(g goal, name *Term) *Term {
		return e.premise(g, 0, value{term: name})
	})
}
