package stepping

import "github.com/gentzen/gentzen/internal/signed"

// What a candidate costs. The costs that grow along a branch see to it that every candidate gets its turn.
const (
	perPremise         = 4   // each premise that stays open
	maxPremises        = 4   // more than these make no difference
	perInstance        = 2   // a split is used up by its move, but a quantifier is not
	perEarlierInstance = 1   // each earlier instance of the same block
	perTermDepth       = 3   // each level of its deepest term, above the given terms
	perOpenTerm        = 3   // each term that no connection fixes
	forNoConnection    = 2   // none of its atoms connects with one of the goal
	forNotContinuing   = 2   // it does not go on from what the last choice brought
	forHypothesis      = 1   // it is on the left, and connects with nothing on the right
	closingBenefit     = 100 // taken off if no premise stays open
)

// setCost sets the cost of a candidate. It tests each atom against those of the goal, and looks no further ahead.
func (b *branch) setCost(c *candidate, past *history) {
	left := b.premisesLeft(c.body)
	c.cost = perPremise * min(left, maxPremises)
	if left == 0 {
		c.cost -= closingBenefit
	}
	metAny, metRight, continues := false, false, past.since[c.from.Key()] > past.lastChoice
	for _, o := range b.atoms(c.body) {
		b.work++
		if partner, found := b.partnerInGoal(o.signedFormula); found && (o.nested || !hasMetavariable(o.Atom())) {
			metAny, metRight = true, metRight || partner.Denied
			continues = continues || past.since[partner.Key()] > past.lastChoice
		}
	}
	deepest := 0
	if len(c.terms) > 0 {
		deepest = past.maxTermDepth(c.body.Formula)
	}
	for _, t := range c.terms {
		c.cost += costIf(hasMetavariable(t), perOpenTerm)
	}
	c.cost += perTermDepth*deepest + perEarlierInstance*c.earlierInstances + costIf(len(c.terms) > 0, perInstance) +
		costIf(!metAny, forNoConnection) + costIf(!continues, forNotContinuing) +
		costIf(!c.from.Denied && !metRight, forHypothesis)
}

func costIf(condition bool, cost int) int {
	if condition {
		return cost
	}
	return 0
}

// premisesLeft counts the premises that would stay open if f were taken apart down to its atoms and quantifiers.
func (b *branch) premisesLeft(f signed.Formula) int {
	switch {
	case f.Kind() == signed.Closing || b.present[f.Opposite().Key()]:
		return 0
	case b.isOutOfWork():
		return 1
	case f.IsAtom():
		if _, found := b.partnerInGoal(f); found && !hasMetavariable(f.Atom()) || b.wouldClose(f) {
			return 0
		}
		return 1
	case f.Op().IsQuantifier():
		return 1
	case f.Kind() == signed.Beta:
		return b.premisesLeft(f.Parts()[0]) + b.premisesLeft(f.Parts()[1])
	}
	least := 1
	for i, part := range f.Parts() {
		if left := b.premisesLeft(part); i == 0 || left < least {
			least = left
		}
	}
	return least
}
