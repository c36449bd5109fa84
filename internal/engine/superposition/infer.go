package superposition

import "slices"

// largerSides returns those sides of an equation that the other side is not greater than.
func (p *Prover) largerSides(c *clause, i int32) []indexedTerm {
	s, t := p.sides(c.literals[i].atom)
	forward, backward := indexedTerm{c, i, s, s, t, p.greater(s, t)}, indexedTerm{c, i, t, t, s, p.greater(t, s)}
	switch {
	case forward.oriented:
		return []indexedTerm{forward}
	case backward.oriented:
		return []indexedTerm{backward}
	}
	return []indexedTerm{forward, backward}
}

// targetsOf returns the subterms of a literal that superposition may replace.
func (p *Prover) targetsOf(c *clause, i int32) (targets []indexedTerm) {
	within := func(root term, place indexedTerm) {
		p.visitRewritable(root, func(t term) bool {
			place.term = t
			if t != c.literals[i].atom && !slices.Contains(targets, place) {
				targets = append(targets, place)
			}
			return true
		})
	}
	if atom := c.literals[i].atom; !p.isEquation(atom) {
		within(atom, indexedTerm{clause: c, literal: i, oriented: true})
		return targets
	}
	for _, side := range p.largerSides(c, i) {
		within(side.term, side)
	}
	return targets
}

func (p *Prover) atomsWith(negative bool) *index {
	if negative {
		return &p.negativeAtoms
	}
	return &p.positiveAtoms
}

// indexForInferences lets later clauses find the eligible literals of c.
func (p *Prover) indexForInferences(c *clause) {
	for _, i := range c.eligible {
		for _, target := range p.targetsOf(c, i) {
			p.targets.insert(target)
		}
		if l := c.literals[i]; !p.isEquation(l.atom) {
			p.atomsWith(l.negative).insert(indexedTerm{clause: c, literal: i, term: l.atom})
		} else if !l.negative {
			for _, side := range p.largerSides(c, i) {
				p.equations.insert(side)
			}
		}
	}
}

// infer draws every conclusion from the given clause and the active ones.
func (p *Prover) infer(given *clause) {
	for _, i := range given.eligible {
		switch l := given.literals[i]; {
		case !p.isEquation(l.atom):
			p.resolve(given, i)
			p.factor(given, i)
		case l.negative:
			p.resolveEquation(given, i)
		default:
			for _, from := range p.largerSides(given, i) {
				for _, into := range p.targets.unifying(from.term) {
					p.superpose(from, givenSide, into, partnerSide)
				}
				p.factorEquation(from)
			}
		}
		for _, into := range p.targetsOf(given, i) {
			for _, from := range p.equations.unifying(into.term) {
				if from.clause != given {
					p.superpose(from, partnerSide, into, givenSide)
				}
			}
		}
	}
}

// resolve takes A ∨ C and ¬A ∨ D to C ∨ D.
func (p *Prover) resolve(c *clause, i int32) {
	l, u := c.literals[i], &p.unifier
	for _, partner := range p.atomsWith(!l.negative).unifying(l.atom) {
		if p.begin(sidedTerm{l.atom, givenSide}, sidedTerm{partner.term, partnerSide}) {
			p.addOthers(c, givenSide, i)
			p.addOthers(partner.clause, partnerSide, partner.literal)
			p.conclude(u.instanceOf(c, givenSide), u.instanceOf(partner.clause, partnerSide))
		}
	}
}

// factor takes A ∨ A ∨ C to A ∨ C.
func (p *Prover) factor(c *clause, i int32) {
	l := c.literals[i]
	for j, other := range c.literals {
		if int32(j) != i && !l.negative && !other.negative &&
			p.begin(sidedTerm{l.atom, givenSide}, sidedTerm{other.atom, givenSide}) {
			p.addOthers(c, givenSide, i)
			p.conclude(p.unifier.instanceOf(c, givenSide))
		}
	}
}

// resolveEquation takes t ≠ t ∨ C to C.
func (p *Prover) resolveEquation(c *clause, i int32) {
	if s, t := p.sides(c.literals[i].atom); p.begin(sidedTerm{s, givenSide}, sidedTerm{t, givenSide}) {
		p.addOthers(c, givenSide, i)
		p.conclude(p.unifier.instanceOf(c, givenSide))
	}
}

// factorEquation takes s = t ∨ s = u ∨ C to t ≠ u ∨ s = u ∨ C.
func (p *Prover) factorEquation(first indexedTerm) {
	c, u := first.clause, &p.unifier
	for j, l := range c.literals {
		if int32(j) == first.literal || l.negative || !p.isEquation(l.atom) {
			continue
		}
		sides := p.args(l.atom)
		for k, side := range sides {
			if p.begin(sidedTerm{first.side, givenSide}, sidedTerm{side, givenSide}) && p.staysLarger(first, givenSide) {
				differ := p.apply(equalsSymbol, u.build(first.other, givenSide), u.build(sides[1-k], givenSide))
				p.literals = append(p.literals, literal{differ, true})
				p.addOthers(c, givenSide, first.literal)
				p.conclude(u.instanceOf(c, givenSide))
			}
		}
	}
}

// superpose takes s = t ∨ C and D[s] to C ∨ D[t].
func (p *Prover) superpose(from indexedTerm, fromSide side, into indexedTerm, intoSide side) {
	if !p.begin(sidedTerm{from.term, fromSide}, sidedTerm{into.term, intoSide}) ||
		!p.staysLarger(from, fromSide) || !p.staysLarger(into, intoSide) {
		return
	}
	u := &p.unifier
	replacement := u.build(from.other, fromSide)
	for _, l := range into.clause.literals {
		p.literals = append(p.literals, literal{u.buildReplacing(l.atom, intoSide, into.term, replacement), l.negative})
	}
	p.addOthers(from.clause, fromSide, from.literal)
	p.conclude(u.instanceOf(into.clause, intoSide), u.instanceOf(from.clause, fromSide))
}

// staysLarger reports whether the entry's side of its equation can still be the larger one, once unified.
func (p *Prover) staysLarger(e indexedTerm, s side) bool {
	if e.oriented {
		return true
	}
	side, other := p.unifier.build(e.side, s), p.unifier.build(e.other, s)
	return side != other && !p.greater(other, side)
}

// begin starts a conclusion, if the terms unify.
func (p *Prover) begin(x, y sidedTerm) bool {
	p.literals = p.literals[:0]
	return !p.isOver() && p.unifier.unifyAnew(x, y)
}

// addOthers adds to the conclusion all literals of c but one.
func (p *Prover) addOthers(c *clause, s side, but int32) {
	for i, l := range c.literals {
		if int32(i) != but {
			p.literals = append(p.literals, literal{p.unifier.build(l.atom, s), l.negative})
		}
	}
}

// maxClauseWeight is the most that a conclusion may weigh. A heavier one would hardly ever be chosen.
const maxClauseWeight = 1000

func (p *Prover) conclude(premises ...premise) {
	c := p.newClause(p.literals, premises...)
	c.parents = [2]*clause{premises[0].clause, premises[len(premises)-1].clause}
	c.depth = 1 + max(c.parents[0].depth, c.parents[1].depth)
	if p.unifier.fuel >= 0 && c.weight <= maxClauseWeight {
		p.admit(c)
	}
}
