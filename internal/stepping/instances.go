package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A candidate is a formula that splits the goal, or an instance of a block of quantifiers.
type candidate struct {
	from placedFormula
	// terms are for the block, and body is what they make of it. A metavariable in them is a term to leave open.
	terms []*sequent.Term
	body  signed.Formula
	// earlierInstances counts the instances that the block has had on the branch.
	earlierInstances int
	cost             int
}

// maxInstances bounds the instances of one block that a move looks at.
const maxInstances = 400

// maxUnfixed is how many terms an instance may leave open when a connection could fix some of them.
const maxUnfixed = 1

// instancesOf returns the instances of a block that are new to the branch. Their terms come from unifying its
// atoms with atoms of the goal, one for each premise at most.
func (b *branch) instancesOf(f placedFormula, past *history) []candidate {
	body, variables := b.enterBlock(f.signedFormula)
	m := &instanceFinder{branch: b, past: past, from: f, variables: variables, tried: map[uint64]bool{}}
	m.extend(sequent.Bindings{}, nil, b.atoms(body))
	if equation.IsLaw(f.Formula) && !f.Denied { // it rewrites with no instance, so one is made only to close the goal
		return slices.DeleteFunc(m.found, func(c candidate) bool {
			_, meets := b.partnerInGoal(c.body)
			return !meets
		})
	}
	return m.found
}

// An instanceFinder collects the instances of one block.
type instanceFinder struct {
	*branch
	past      *history
	from      placedFormula
	variables []*sequent.Term
	tried     map[uint64]bool
	found     []candidate
}

// extend collects the instance that the atoms connected so far give, and those that connecting more of the rest gives.
func (m *instanceFinder) extend(bindings sequent.Bindings, met, rest []occurrence) {
	terms, unfixed := make([]*sequent.Term, len(m.variables)), 0
	for i, variable := range m.variables {
		terms[i] = bindings.Term(variable)
		if hasMetavariable(terms[i]) {
			unfixed++
		}
	}
	instance := tuple(terms...)
	if m.tried[instance.Hash()] || instance.Mentions(futureEigenvariable) {
		return
	}
	m.tried[instance.Hash()] = true
	m.work += len(terms)
	before := len(m.found)
	for i, o := range rest {
		samePremise := func(other occurrence) bool { return !o.position.isInOtherPremise(other.position) }
		if !fixesAny(bindings, o, m.variables) || slices.ContainsFunc(met, samePremise) {
			continue
		}
		for _, next := range m.unifiers(bindings, o.signedFormula) {
			if len(m.found) >= maxInstances || m.isOutOfWork() {
				break
			}
			m.extend(next, append(slices.Clip(met), o), rest[i+1:])
		}
	}
	if unfixed > maxUnfixed && len(m.found) > before {
		return
	}
	c := candidate{from: m.from, terms: terms, body: m.from.signedFormula}
	c.earlierInstances = len(m.past.instances[m.from.Key()])
	for _, t := range terms {
		c.body = c.body.Instance(t)
	}
	m.work += c.body.Size() * len(terms) / 4
	if !m.past.subsumes(c.body) && !m.past.hasHad(c) {
		m.found = append(m.found, c)
	}
}

// unifiers returns the ways for an atom of the block to connect with one of the goal, the newest first.
// An equation on the left is also of use where one of its sides is a term of the goal.
func (m *instanceFinder) unifiers(bindings sequent.Bindings, f signed.Formula) (ways []sequent.Bindings) {
	for _, partner := range slices.Backward(m.partners(f)) {
		if next, err := m.unify(bindings, f, partner); err == nil {
			ways = append(ways, next)
		}
	}
	if f.Denied || !equation.Is(f.Formula) || m.equalities == nil || equation.IsLaw(m.from.Formula) {
		return ways
	}
	return append(ways, m.sideMatches(bindings, f)...)
}

// fixesAny reports whether the atom has a variable of the block that is still free.
func fixesAny(bindings sequent.Bindings, o occurrence, variables []*sequent.Term) (found bool) {
	o.Atom().Walk(func(t *sequent.Term) bool {
		found = found || isMetavariable(t) && slices.Contains(variables, t) && hasMetavariable(bindings.Term(t))
		return !found && t.HasOpen()
	})
	return found
}

// hasHad reports whether an earlier instance is the candidate over again, with open terms in the same places.
func (h *history) hasHad(c candidate) bool {
	return slices.ContainsFunc(h.instances[c.from.Key()], func(earlier []*sequent.Term) bool {
		return slices.EqualFunc(earlier, c.terms, func(old, t *sequent.Term) bool {
			return h.equalities.areEqual(old, t) || hasMetavariable(t) && equalUpToOpenTerms(old, t)
		})
	})
}
