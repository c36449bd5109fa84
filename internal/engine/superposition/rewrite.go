package superposition

import "slices"

// simplify returns c, a simpler clause that replaces it, or nil if it says nothing new.
// It uses only the active clauses with one literal, which is quick enough for every new clause.
func (p *Prover) simplify(c *clause) *clause {
	for {
		next := p.simplifyOnce(c)
		if next == c || next == nil {
			return next
		}
		if next.weight > max(c.weight, maxClauseWeight) || len(next.premises) > maxRewrites {
			return c
		}
		p.retire(c, next.conditions)
		c = next
	}
}

func (p *Prover) simplifyOnce(c *clause) *clause {
	if solved := p.solveVariable(c); solved != nil {
		return solved
	}
	p.literals, p.used = p.literals[:0], append(p.used[:0], premise{clause: c})
	for _, l := range c.literals {
		if !p.isOpaque(l.atom) {
			l.atom = p.mapArgs(l.atom, p.normalise)
		}
		switch p.truthOf(l) {
		case undecided:
			p.literals = append(p.literals, l)
		case alwaysTrue:
			var because conditions
			for _, from := range p.used {
				because = because.union(from.clause.conditions)
			}
			p.retire(c, because)
			return nil
		}
	}
	if slices.Equal(p.literals, c.literals) {
		return c
	}
	return p.newVersion(p.literals, p.used...)
}

// solveVariable turns x ≠ t ∨ C into C with t for x. It returns nil if c has no such literal.
func (p *Prover) solveVariable(c *clause) *clause {
	for i, l := range c.literals {
		if !l.negative || !p.isEquation(l.atom) {
			continue
		}
		// A variable is sorted to the right.
		t, x := p.sides(l.atom)
		if x.isVariable() && p.unifier.unifyAnew(sidedTerm{x, givenSide}, sidedTerm{t, givenSide}) {
			p.literals = p.literals[:0]
			p.addOthers(c, givenSide, int32(i))
			solved := p.newVersion(p.literals, p.unifier.instanceOf(c, givenSide))
			if solved.weight <= maxClauseWeight {
				return solved
			}
		}
	}
	return nil
}

type truth uint8

const (
	undecided truth = iota
	// alwaysTrue makes the clause redundant.
	alwaysTrue
	// needless is a literal that is false, or that the clause has already.
	needless
)

// truthOf judges a literal by those before it and by the unit clauses. It notes the unit that it uses.
func (p *Prover) truthOf(l literal) truth {
	given := func(negative bool) truth {
		if negative == l.negative {
			return alwaysTrue
		}
		return needless
	}
	if p.isEquation(l.atom) {
		if s, t := p.sides(l.atom); s == t {
			return given(false)
		}
		if !l.negative && p.onlyReorders(l.atom) {
			return alwaysTrue
		}
	}
	for _, earlier := range p.literals {
		if earlier.atom == l.atom {
			return given(!earlier.negative)
		}
	}
	if unit := p.unitFor(l.atom); unit != nil {
		return given(unit.literals[0].negative)
	}
	return undecided
}

// unitFor finds an active clause of one literal whose atom has the given one as an instance, and notes it.
func (p *Prover) unitFor(atom term) *clause {
	if !p.isEquation(atom) {
		for _, e := range p.units.generalising(atom) {
			if p.matcher.matchAnew(e.term, atom) {
				p.used = append(p.used, p.matcher.instanceOf(e.clause))
				return e.clause
			}
		}
		return nil
	}
	s, t := p.sides(atom)
	for outermost := true; s != noTerm; outermost = false {
		for _, e := range p.unitEquations.generalising(s) {
			if (outermost || !e.clause.literals[0].negative) && p.matcher.matchAnew(e.side, s) &&
				p.matcher.match(e.other, t) {
				p.used = append(p.used, p.matcher.instanceOf(e.clause))
				return e.clause
			}
		}
		s, t = p.onlyDifference(s, t)
	}
	return nil
}

// onlyDifference returns the arguments in which s and t differ, if they are alike in all else.
func (b *bank) onlyDifference(s, t term) (u, v term) {
	u, v = noTerm, noTerm
	if b.head(s) != b.head(t) || b.isOpaque(s) {
		return u, v
	}
	for i, arg := range b.args(s) {
		if other := b.args(t)[i]; other != arg {
			if u != noTerm {
				return noTerm, noTerm
			}
			u, v = arg, other
		}
	}
	return u, v
}

// normalise rewrites t until no rule makes it smaller, and notes the instances of the rules that it uses.
func (p *Prover) normalise(t term) term {
	for !t.isVariable() && p.nodes[t].normalAt != p.rulesVersion {
		if !p.isOpaque(t) {
			t = p.mapArgs(t, p.normalise)
		}
		if p.nodes[t].normalAt == p.rulesVersion {
			break
		}
		if next := p.rewriteTop(t); next != noTerm {
			t = next
		} else {
			p.nodes[t].normalAt = p.rulesVersion
		}
	}
	return t
}

// maxRewrites bounds the steps on one clause: under the path order they can be exponentially many.
const maxRewrites = 1000

func (p *Prover) rewriteTop(t term) term {
	if len(p.used) > maxRewrites {
		return noTerm
	}
	for _, rule := range p.rules.generalising(t) {
		if result := p.rewriteWith(rule, t); result != noTerm {
			p.used = append(p.used, p.matcher.instanceOf(rule.clause))
			return result
		}
	}
	return noTerm
}

func (p *Prover) rewriteWith(rule indexedTerm, t term) term {
	if !p.matcher.matchAnew(rule.side, t) {
		return noTerm
	}
	result := p.substitute(rule.other, p.matcher.values[:])
	if rule.oriented || p.greater(t, result) {
		return result
	}
	return noTerm
}

// rulesOf returns the directions in which a unit equation can rewrite.
func (p *Prover) rulesOf(c *clause) []indexedTerm {
	if !p.isRewriteRule(c) {
		return nil
	}
	return slices.DeleteFunc(p.largerSides(c, 0), func(e indexedTerm) bool {
		return p.variables(e.other)&^p.variables(e.side) != 0
	})
}

// rewriteActive sends back to the queues the active clauses that the new rule makes smaller.
func (p *Prover) rewriteActive(rule indexedTerm) {
	if rule.side.isVariable() { // it would match whole atoms too
		return
	}
	features := p.featuresOf(rule.side)
	stays := func(t term) bool { return p.rewriteWith(rule, t) == noTerm }
	changes := func(l literal) bool { return !p.visitRewritable(l.atom, stays) }
	p.work += len(p.active) / 2
	for _, c := range p.active {
		if features&^c.features != 0 || c.state != active || c == rule.clause {
			continue
		}
		if slices.ContainsFunc(c.literals, changes) {
			c.state = unqueued // so that it does not rewrite itself
			p.admit(c)
		}
	}
}
