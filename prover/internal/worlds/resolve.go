package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/prover/internal/derive"
	"github.com/gentzen/gentzen/prover/internal/ground"
	"github.com/gentzen/gentzen/prover/internal/sat"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

const noLit sat.Lit = -1

// resolve proves a derived clause by following its hints, with a cut for each literal that they force.
func (c *certifier) resolve(h derive.Hole, clause *sat.Clause) {
	falsified := make(map[sat.Lit]bool, len(clause.Lits)+len(clause.Hints))
	for _, l := range clause.Lits {
		falsified[l] = true
	}
	for _, hint := range clause.Hints {
		forced := noLit
		if i := slices.IndexFunc(hint.Lits, func(l sat.Lit) bool { return !falsified[l] }); i >= 0 {
			forced = hint.Lits[i]
			falsified[forced.Not()] = true
		}
		switch {
		case c.deriver.Err() != nil:
			return
		case c.logic == sequent.LJ:
			h = c.forceConstructively(h, clause, hint, forced)
		case forced == noLit:
			c.cite(h, hint)
		default:
			h = c.forceClassically(h, hint, forced)
		}
	}
}

func (c *certifier) forceClassically(h derive.Hole, hint *sat.Clause, forced sat.Lit) derive.Hole {
	f, denied := c.formula(forced), ground.Lit(forced).IsDenied()
	if denied && c.logic == sequent.FOI {
		asked, rest := h.Do(step.Step{Rule: step.Cut, Formula: sequent.Negate(f)})
		c.cite(asked.Then(step.Step{Rule: step.NotRight, At: derive.Goal}), hint)
		return rest
	}
	asked, assumed := h.Do(step.Step{Rule: step.Cut, Formula: f})
	if denied {
		c.cite(assumed, hint)
		return asked
	}
	c.conclude(asked, hint)
	return assumed
}

// forceConstructively is LJ's step. There "A is false" becomes the hypothesis that A implies the goal.
func (c *certifier) forceConstructively(h derive.Hole, clause, hint *sat.Clause, forced sat.Lit) derive.Hole {
	goal := h.Sequent().At(derive.Goal)
	if forced == noLit || !ground.Lit(forced).IsDenied() {
		return c.byCases(h, clause, hint, forced)
	}
	asked, rest := h.Do(step.Step{Rule: step.Cut, Formula: sequent.Join(sequent.Implies, c.formula(forced), goal)})
	c.byCases(asked.Then(step.Step{Rule: step.ImpliesRight, At: derive.Goal}), clause, hint, noLit)
	return rest
}

// byCases splits on what the hint offers, closes each case that is false, and returns the forced one.
func (c *certifier) byCases(h derive.Hole, clause, hint *sat.Clause, forced sat.Lit) (open derive.Hole) {
	if c.deriver.Err() != nil {
		return h
	}
	cases, offered := offers(hint), c.lemmas[hint].Goal.At(derive.Goal)
	if forced == noLit && (len(cases) == 0 || offered.Equal(h.Sequent().At(derive.Goal))) {
		c.conclude(h, hint)
		return h
	}
	asked, rest := h.Do(step.Step{Rule: step.Cut, Formula: offered})
	c.cite(asked, hint)
	at := derive.Newest(rest.Sequent(), 0)
	for i, l := range cases {
		this := rest
		if i < len(cases)-1 {
			this, rest = rest.Do(step.Step{Rule: step.OrLeft, At: at})
		}
		if l == forced {
			open = this
		} else {
			c.reachGoal(this, at, offers(clause), l)
		}
	}
	return open
}

func offers(clause *sat.Clause) []sat.Lit {
	return slices.DeleteFunc(slices.Clone(clause.Lits), func(l sat.Lit) bool { return ground.Lit(l).IsDenied() })
}

// reachGoal closes a case whose formula is one of the goal's disjuncts, or is known to imply the goal.
func (c *certifier) reachGoal(h derive.Hole, at sequent.Place, disjuncts []sat.Lit, l sat.Lit) {
	if c.deriver.Err() != nil {
		return
	}
	same := func(h derive.Hole, at sequent.Place) {
		h.Do(step.Step{Rule: step.Identity, At: at, Other: derive.Goal})
	}
	position := slices.Index(disjuncts, l)
	if position < 0 {
		implication, _ := h.Sequent().Find(0, sequent.Join(sequent.Implies, c.formula(l), h.Sequent().At(derive.Goal)))
		asked, reached := h.Do(step.Step{Rule: step.ImpliesLeft, At: implication})
		same(asked, derive.Newest(asked.Sequent(), 0))
		same(reached, implication)
		return
	}
	for range position {
		h = h.Then(step.Step{Rule: step.OrRight2, At: derive.Goal})
	}
	if position < len(disjuncts)-1 {
		h = h.Then(step.Step{Rule: step.OrRight1, At: derive.Goal})
	}
	same(h, at)
}
