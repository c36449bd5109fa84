package stepping

import "github.com/gentzen/gentzen/internal/signed"

// What makes a candidate dear. The costs that grow along a branch see to it that every candidate gets its turn.
const (
	perPremise     = 4   // each premise that stays open
	mostPremises   = 4   // more than these make no difference
	perInstance    = 2   // a split is used up by its move, but a quantifier is not
	perOpening     = 1   // each earlier instance of the same block
	perRemoteness  = 3   // each level by which a term is further from the given ones
	perOpenTerm    = 3   // each term that no connection fixes
	forNoAtomMet   = 2   // none of its atoms meets one of the goal
	forOldNews     = 2   // it does not go on from what the last choice brought
	forHypothesis  = 1   // it is on the left, and meets nothing on the right
	closingBenefit = 100 // taken off if no premise stays open
)

// price sets the cost of a candidate. It tests each atom against those of the goal, and looks no further ahead.
func (b *branch) price(c *candidate, past *history) {
	left := b.premisesLeft(c.body)
	c.cost = perPremise * min(left, mostPremises)
	if left == 0 {
		c.cost -= closingBenefit
	}
	metAny, metRight, isNews := false, false, past.since[c.from.Key()] > past.recent
	for _, o := range b.atoms(c.body) {
		b.work++
		if partner, found := b.partnerHere(o.signedFormula); found && (o.nested || !hasProbe(o.Atom())) {
			metAny, metRight = true, metRight || partner.Denied
			isNews = isNews || past.since[partner.Key()] > past.recent
		}
	}
	farthest := 0
	if len(c.terms) > 0 {
		farthest = past.farthestIn(c.body.Formula)
	}
	for _, t := range c.terms {
		c.cost += costIf(hasProbe(t), perOpenTerm)
	}
	c.cost += perRemoteness*farthest + perOpening*c.opened + costIf(len(c.terms) > 0, perInstance) +
		costIf(!metAny, forNoAtomMet) + costIf(!isNews, forOldNews) +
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
	case b.isSpent():
		return 1
	case f.IsAtom():
		if _, found := b.partnerHere(f); found && !hasProbe(f.Atom()) || b.wouldClose(f) {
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
