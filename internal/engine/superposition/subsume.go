package superposition

import "slices"

// A subsumption tests whether an instance of one clause is part of another. It also accepts one
// literal of the wrong sign: p(x) ∨ q(x) does not subsume ¬p(a) ∨ q(a), but shortens it to q(a).
type subsumption struct {
	*matcher
	general, special []literal
	taken            uint64 // the literals of special that are matched
	opposed          int    // the one of them with the wrong sign, or noLiteral
	tries            int
}

const (
	noLiteral = -1
	// maxTries bounds one test, which could take exponential time.
	maxTries = 300
)

// subsumes returns whether general makes special redundant or shorter, and the literal that can go.
func (p *Prover) subsumes(general, special *clause) (opposed int, ok bool) {
	if general.features&^special.features != 0 || general.weight > special.weight ||
		len(general.literals) > len(special.literals) || len(special.literals) > 64 {
		return noLiteral, false
	}
	p.matcher.bound = 0
	s := subsumption{matcher: &p.matcher, general: general.literals, special: special.literals, opposed: noLiteral}
	ok = s.matchFrom(0)
	return s.opposed, ok
}

func (s *subsumption) matchFrom(next int) bool {
	if next == len(s.general) {
		return true
	}
	s.work += 1 + len(s.special)/2
	pattern, bound, taken, opposed := s.general[next], s.bound, s.taken, s.opposed
	for i, l := range s.special {
		wrongSign := l.negative != pattern.negative
		if taken>>i&1 == 1 || s.head(l.atom) != s.head(pattern.atom) || wrongSign && opposed != noLiteral {
			continue
		}
		for _, crossed := range [...]bool{false, true} {
			s.tries++
			if s.tries > maxTries {
				return false
			}
			s.bound, s.taken, s.opposed = bound, taken|1<<i, opposed
			if wrongSign {
				s.opposed = i
			}
			if s.matchAtom(pattern.atom, l.atom, crossed) && s.matchFrom(next+1) {
				return true
			}
		}
	}
	return false
}

// reduceWith returns c, a shorter clause that replaces it, or nil if general subsumes it.
func (p *Prover) reduceWith(general, c *clause) *clause {
	opposed, ok := p.subsumes(general, c)
	if !ok {
		return c
	}
	p.retire(c, general.conditions)
	if opposed == noLiteral {
		return nil
	}
	rest := slices.Delete(slices.Clone(c.literals), opposed, opposed+1)
	return p.newVersion(rest, premise{clause: c}, p.matcher.instanceOf(general))
}

// reduce is reduceWith for the first active clause that makes a difference.
func (p *Prover) reduce(c *clause) *clause {
	p.prepareSubsumption(c)
	if len(c.literals) < 2 {
		return c
	}
	for _, l := range c.literals {
		keys := []term{l.atom}
		if p.isEquation(l.atom) {
			keys = p.args(l.atom)
		}
		for _, key := range keys {
			for _, e := range p.subsumers.generalising(key) {
				if reduced := p.reduceWith(e.clause, c); reduced != c {
					return reduced
				}
			}
		}
	}
	return c
}

// prepareSubsumption puts first the literals that are hardest to match, so that a test fails early.
func (p *Prover) prepareSubsumption(c *clause) {
	if c.features != 0 {
		return
	}
	slices.SortStableFunc(c.literals, func(k, l literal) int { return p.weight(l.atom) - p.weight(k.atom) })
	for _, l := range c.literals {
		c.features |= p.featuresOf(l.atom)
	}
}

// subsumptionKey returns a term of c of which every clause that it subsumes has an instance.
func (p *Prover) subsumptionKey(c *clause) term {
	atom := c.literals[0].atom
	if !p.isEquation(atom) {
		return atom
	}
	s, t := p.sides(atom)
	if p.weight(t) > p.weight(s) {
		return t
	}
	return s
}

// reduceActive removes or shortens the active clauses that the new one subsumes.
func (p *Prover) reduceActive(general *clause) {
	p.work += len(p.active) / 2
	for _, c := range p.active {
		if general.features&^c.features != 0 || c.state != active {
			continue
		}
		if shorter := p.reduceWith(general, c); shorter != c && shorter != nil {
			p.admit(shorter)
		}
	}
}
