package rules

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has what other code may ask a calculus, so that it need not know which logic has which property.

// properties are those that all calculi of a logic share.
type properties struct {
	hasOneGoal, hasSets, hasTwoArrows, eliminatesCuts, hasLambdaTerms bool
}

// propertiesOf is never written to.
var propertiesOf = [...]properties{
	sequent.LK:  {eliminatesCuts: true},
	sequent.LJ:  {hasOneGoal: true, eliminatesCuts: true, hasLambdaTerms: true},
	sequent.FOI: {hasOneGoal: true, hasSets: true, hasTwoArrows: true},
}

// HasOneGoal reports whether the right side holds at most one formula. Then a rule on the right cannot keep its formula.
func (c *Calculus) HasOneGoal() bool { return propertiesOf[c.logic].hasOneGoal }

// HasSets reports whether the hypotheses come in several sets, one for each world.
func (c *Calculus) HasSets() bool { return propertiesOf[c.logic].hasSets }

// HasTwoArrows reports whether → and ⊃ differ.
func (c *Calculus) HasTwoArrows() bool { return propertiesOf[c.logic].hasTwoArrows }

// EliminatesCuts reports whether each provable sequent has a proof without cut.
func (c *Calculus) EliminatesCuts() bool { return propertiesOf[c.logic].eliminatesCuts }

// HasLambdaTerms reports whether its proofs can be read as programs.
func (c *Calculus) HasLambdaTerms() bool { return propertiesOf[c.logic].hasLambdaTerms }

// IsStandard reports whether it is the standard calculus as it comes, and no variant of it.
func (c *Calculus) IsStandard() bool { return c.HasStandardBase() && c.variant == nil }

// HasStandardBase reports whether its rules are standard ones, under any names. Some may be left out.
func (c *Calculus) HasStandardBase() bool { return c.family.isStandard }

// HasAllStandardRules reports whether any standard proof is one of its own.
func (c *Calculus) HasAllStandardRules() bool { return c.HasStandardBase() && c.leftOut == nil }

// IsBook reports whether its rules have schemas, so that a formula can be followed through them.
func (c *Calculus) IsBook() bool { return c.Base().rules[0].schema != nil }

// Terminates reports whether trying all its rules comes to an end, as in G4ip.
func (c *Calculus) Terminates() bool { return c.family.terminates }

// IsOwn reports whether a rule's expansion hides a cut, in a calculus that finds its own proofs.
func (c *Calculus) IsOwn(rule step.Rule) bool {
	return c.family.terminates && !Standard(c.logic).Has(rule)
}

// UsesOwnRules reports whether a plan has a step of such a rule.
func (c *Calculus) UsesOwnRules(plan *step.Plan) bool {
	return c.family.terminates && HasStep(plan, func(s step.Step) bool { return c.IsOwn(s.Rule) })
}
