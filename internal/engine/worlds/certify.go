package worlds

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// Certify turns the clauses behind a successful round into lemmas, and has the kernel check them.
func (e *Engine) Certify(ctx context.Context) (*step.Plan, *kernel.Theorem, error) {
	c := &certifier{
		Engine: e, deriver: derive.New(ctx, e.logic), falsified: make([]int, 2*e.table.Len()),
		lemmas: map[*sat.Clause]*step.Lemma{}, relatives: map[ground.ID]*relativeCertifier{},
		axiomInstances: map[inferenceKey]*step.Lemma{},
	}
	c.lemmaFor(e.proof)
	plan, theorem := c.deriver.Write(e.problem.Goal, func(h derive.Hole) {
		for h.Sequent().Last() > 0 {
			h = h.Then(step.Step{Rule: step.Gather})
		}
		c.conclude(h, e.proof)
	})
	return plan, theorem, c.deriver.Err()
}

type certifier struct {
	*Engine
	deriver        *derive.Deriver
	lemmas         map[*sat.Clause]*step.Lemma
	relatives      map[ground.ID]*relativeCertifier
	axiomInstances map[inferenceKey]*step.Lemma
	// falsified holds the stamp of the last resolution in which each literal was false.
	falsified []int
	stamp     int
}

func (c *certifier) formula(l sat.Lit) *sequent.Formula { return c.table.Formula(ground.Lit(l).ID()) }

// sides returns the formulas that a clause assumes and those that it offers.
func (c *certifier) sides(clause *sat.Clause) (left, right []*sequent.Formula) {
	for _, l := range slices.Sorted(slices.Values(clause.Lits)) {
		if ground.Lit(l).IsDenied() {
			left = append(left, c.formula(l))
		} else {
			right = append(right, c.formula(l))
		}
	}
	return left, right
}

// statement reads a clause as a sequent: A ⊢ B, C in LK, A ⊢ B ∨ C in LJ, and A, ¬B, ¬C ⊢ ⊥ in FO⊃.
func (c *certifier) statement(clause *sat.Clause) sequent.Sequent {
	left, right := c.sides(clause)
	goal := sequent.Bottom()
	for i, f := range slices.Backward(right) {
		switch {
		case !c.hasOneGoal:
		case c.negatesDenials:
			left = append(left, sequent.Negate(f))
		case i == len(right)-1:
			goal = f
		default:
			goal = sequent.Join(sequent.Or, f, goal)
		}
	}
	if c.hasOneGoal {
		right = []*sequent.Formula{goal}
	}
	return sequent.New(left, right)
}

// lemmaFor proves the statement of a clause, after the lemmas that it needs.
func (c *certifier) lemmaFor(clause *sat.Clause) *step.Lemma {
	if c.lemmas[clause] != nil || c.deriver.Err() != nil {
		return c.lemmas[clause]
	}
	lemma := &step.Lemma{Goal: c.statement(clause)}
	var relative *relativeCertifier
	if c.isHereditary && clause.Hints != nil {
		relative = c.relativeTo(lemma.Goal.At(derive.Goal))
	}
	for _, hint := range clause.Hints {
		if relative != nil {
			relative.lemma(hint)
		} else {
			c.lemmaFor(hint)
		}
	}
	if premise := c.origins[clause.Tag].premise; premise != nil {
		c.lemmaFor(premise)
	}
	if c.deriver.Err() != nil {
		return nil
	}
	lemma.Plan, lemma.Theorem = c.deriver.Write(lemma.Goal, func(h derive.Hole) {
		switch {
		case relative != nil:
			relative.proveCore(h, clause)
		case clause.Hints != nil:
			c.resolve(h, clause, c.forceClassically)
		case clause.Tag == 0:
			c.finish(h)
		case c.isEq(c.origins[clause.Tag].principal):
			c.proveByEquality(h, clause)
		default:
			c.applyRule(h, clause)
		}
	})
	c.lemmas[clause] = lemma
	return lemma
}

func (c *certifier) cite(h derive.Hole, clause *sat.Clause) {
	h.Do(step.Step{Rule: step.UseLemma, Lemma: c.lemmas[clause]})
}

// conclude closes a goal that has the formulas of the clause, each on its side.
func (c *certifier) conclude(h derive.Hole, clause *sat.Clause) {
	if c.deriver.Err() != nil {
		return
	}
	switch goal := h.Sequent().At(derive.Goal); {
	case c.negatesDenials:
		h = h.Then(step.Step{Rule: step.ByContradiction, At: derive.Goal})
	case c.isHereditary && (goal == nil || !goal.Equal(c.lemmas[clause].Goal.At(derive.Goal))):
		h = h.Then(step.Step{Rule: step.BottomRight})
	}
	c.cite(h, clause)
}

// applyRule proves a given clause by the rule for its principal formula.
func (c *certifier) applyRule(h derive.Hole, clause *sat.Clause) {
	o := c.origins[clause.Tag]
	f, denied := c.table.Formula(o.principal.ID()), o.principal.IsDenied()
	rule, _ := step.For(c.logic, f.Op(), denied)
	switch {
	case rule == step.IffRight:
		rule = step.AndRight
	case rule == step.OrRight && slices.ContainsFunc(clause.Lits, func(l sat.Lit) bool { return c.formula(l).Equal(f.Left()) }):
		rule = step.OrRight1
	case rule == step.OrRight:
		rule = step.OrRight2
	}
	s := step.Step{Rule: rule, Term: o.term, At: derive.Goal}
	again := o.premise != nil && !c.jumps(o.principal) && slices.Contains(o.premise.Lits, sat.Lit(o.principal.Flip()))
	switch {
	case !denied:
		s.At, _ = h.Sequent().Find(0, f)
	case !c.hasOneGoal:
		s.At, _ = h.Sequent().Find(sequent.Right, f)
	case c.negatesDenials:
		negation, _ := h.Sequent().Find(0, sequent.Negate(f))
		h = h.Then(step.Step{Rule: step.NotLeft, At: negation, Keep: true})
		again = false
	}
	s.Keep = again
	first, second := h.Do(s)
	switch {
	case o.premise == nil:
		c.finish(first)
		c.finish(second)
	case rule == step.SupsetRight:
		c.conclude(c.carry(first, h.Sequent()), o.premise)
	default:
		c.conclude(first, o.premise)
	}
}

// carry copies the persistent hypotheses of FO⊃'s first set into the second, where a lemma looks for them.
func (c *certifier) carry(h derive.Hole, before sequent.Sequent) derive.Hole {
	for i, f := range before.Formulas(0) {
		if signed.Persists(f.Op()) {
			var copied derive.Hole
			copied, h = h.Do(step.Step{Rule: step.Cut, Set: 1, Formula: f})
			copied.Do(step.Step{Rule: step.Identity, At: sequent.Place{Index: i}, Other: derive.Goal})
		}
	}
	return h
}

// finish closes a small goal that is an axiom already. An absent premise is left alone.
func (c *certifier) finish(h derive.Hole) {
	s := h.Sequent()
	for place, f := range s.All() {
		if place.OnRight() {
			break
		}
		if other, found := s.Find(sequent.Right, f); found {
			h.Do(step.Step{Rule: step.Identity, At: place, Other: other})
			return
		}
		if f.Op() == sequent.Not && c.negatesDenials {
			if other, found := s.Find(0, f.Left()); found {
				h.Do(step.Step{Rule: step.Contradiction, At: place, Other: other})
				return
			}
		}
	}
	// LJ's ∨L: the clause's own disjunction may list the cases the other way round.
	if goal := s.At(derive.Goal); goal != nil && goal.Op() == sequent.Or {
		rule := step.OrRight2
		if _, found := s.Find(0, goal.Left()); found {
			rule = step.OrRight1
		}
		c.finish(h.Then(step.Step{Rule: rule, At: derive.Goal}))
	}
}
