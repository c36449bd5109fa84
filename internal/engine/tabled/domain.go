package tabled

import "github.com/gentzen/gentzen/sequent"

// A Domain is the closed terms that a variable may take.
type Domain struct {
	Terms []*sequent.Term
	// Eager tries each term before the body is run. Otherwise the body may bind the variable,
	// and the terms are tried only if it has not.
	Eager bool
}

type domain struct {
	terms  []term
	has    map[term]bool
	height int
	eager  bool
}

// Confine gives domains to the ∀ of a program in which each formula is one clause. A nil domain allows any term.
// If every variable has a domain, every search ends.
func (e *Engine) Confine(domainsOf func(member int) []*Domain) {
	taken, heights := map[*Domain]*domain{nil: nil}, map[term]int{}
	for member, c := range e.members {
		for _, given := range domainsOf(member) {
			if _, known := taken[given]; !known {
				taken[given] = e.newDomain(given, heights)
			}
			c.domains = append(c.domains, taken[given])
		}
	}
	e.confinedAt = term(len(e.nodes))
}

func (e *Engine) newDomain(given *Domain, heights map[term]int) *domain {
	d := &domain{has: map[term]bool{}, eager: given.Eager}
	for _, value := range given.Terms {
		t := e.importTerm(value, nil)
		d.terms, d.has[t], d.height = append(d.terms, t), true, max(d.height, e.height(t, heights))
	}
	return d
}

func (e *Engine) height(t term, known map[term]int) int {
	if known[t] == 0 {
		highest := 0
		for _, arg := range e.arguments(t) {
			highest = max(highest, e.height(arg, known))
		}
		known[t] = highest + 1
	}
	return known[t]
}

// withinDomains reports whether a frame may go on as it is. If a variable has to take its terms now,
// it runs the frame with each of them instead.
func (s *solver) withinDomains(f frame) bool {
	s.resetNumbering()
	due := int32(-1)
	for variable, d := range f.clause.domains {
		if d == nil {
			continue
		}
		value := s.freeze(termCopy{^term(variable), 0})
		switch {
		case s.variables(value) == 0:
			if !d.has[value] {
				return false
			}
		case !s.mayBecome(value, d.height):
			return false
		case due < 0 && (d.eager || int(f.at) == len(f.clause.body)):
			due = int32(variable)
		}
	}
	if due < 0 {
		return true
	}
	s.resetNumbering()
	slots := s.freezeSlots(nil, 0, f.size)
	variables := int32(len(s.numbered))
	for _, t := range f.clause.domains[due].terms {
		s.restore(slots, variables)
		if !s.isDone(f.owner) && s.tick() && s.unify(termCopy{^term(due), 0}, termCopy{term: t}) {
			s.run(f)
		}
	}
	return false
}

// mayBecome is a rough test of whether t has an instance in a domain. It passes only finitely many terms:
// t is no higher than the domain, and its ground parts were there when the domains were made.
func (s *solver) mayBecome(t term, height int) bool {
	switch {
	case t < 0:
		return true
	case s.nodes[t].vars == 0:
		return t < s.confinedAt
	case height == 0:
		return false
	}
	for _, arg := range s.arguments(t) {
		if !s.tick() || !s.mayBecome(arg, height-1) {
			return false
		}
	}
	return true
}
