package worlds

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

const noLit sat.Lit = -1

// resolve follows the hints of a derived clause, with a cut for each literal that they force.
func (c *certifier) resolve(h derive.Hole, clause *sat.Clause, use func(h derive.Hole, hint *sat.Clause, forced sat.Lit) derive.Hole) {
	c.stamp++
	for _, l := range clause.Lits {
		c.falsified[l] = c.stamp
	}
	for i := 0; i < len(clause.Hints) && c.deriver.Err() == nil; i++ {
		forced := noLit
		for _, l := range clause.Hints[i].Lits {
			if c.falsified[l] != c.stamp {
				forced = l
			}
		}
		if forced != noLit {
			c.falsified[forced.Not()] = c.stamp
		}
		h = use(h, clause.Hints[i], forced)
	}
}

func (c *certifier) forceClassically(h derive.Hole, hint *sat.Clause, forced sat.Lit) derive.Hole {
	if forced == noLit {
		c.cite(h, hint)
		return h
	}
	f, denied := c.formula(forced), ground.Lit(forced).IsDenied()
	if denied && c.negatesDenials {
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
