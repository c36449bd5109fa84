package superposition

import "slices"

// An associative and commutative operation gives endless equations that only reorder a product, such
// as (x·y)·(z·u) = u·(y·(x·z)). Those with three factors rewrite all the others away on ground terms,
// so the others are redundant: see Avenhaus, Hillenbrand and Löchner, "On Using Ground Joinable
// Equations in Equational Theorem Proving".

// threeFactors is the weight of an equation between two products of three variables.
const threeFactors = 11

// noteLaw records it if c says that an operation is associative, or that it is commutative.
func (p *Prover) noteLaw(c *clause) {
	if !p.isRewriteRule(c) || len(c.conditions) > 0 || c.weight > threeFactors {
		return
	}
	atom := c.literals[0].atom
	f := p.head(p.args(atom)[0])
	if p.symbols[f].arity != 2 || p.symbols[f].isIntroduced {
		return
	}
	states := func(s, t term) bool {
		law := p.apply(equalsSymbol, s, t)
		return slices.ContainsFunc([]bool{false, true}, func(crossed bool) bool {
			p.matcher.bound = 0
			return p.matcher.matchAtom(atom, law, crossed)
		})
	}
	const x, y, z term = 0, 1, 2
	commutes := states(p.apply(f, x, y), p.apply(f, y, x))
	associates := states(p.apply(f, p.apply(f, x, y), z), p.apply(f, x, p.apply(f, y, z)))
	info := &p.symbols[f]
	info.commutes, info.associates = info.commutes || commutes, info.associates || associates
	p.hasProducts = p.hasProducts || info.commutes && info.associates
}

// onlyReorders reports whether an equation is a redundant reordering of products.
func (p *Prover) onlyReorders(equation term) bool {
	s, t := p.sides(equation)
	return p.hasProducts && p.weight(equation) > threeFactors && p.weight(s) == p.weight(t) &&
		p.variables(s) == p.variables(t) && p.sorted(s) == p.sorted(t)
}

// sorted returns t with the factors of each product in a fixed order.
func (b *bank) sorted(t term) term {
	f := b.head(t)
	if t.isVariable() || b.isOpaque(t) {
		return t
	}
	if !b.symbols[f].commutes || !b.symbols[f].associates {
		return b.mapArgs(t, b.sorted)
	}
	factors := b.appendFactors(nil, f, t)
	slices.Sort(factors)
	product := factors[0]
	for _, factor := range factors[1:] {
		product = b.apply(f, factor, product)
	}
	return product
}

func (b *bank) appendFactors(factors []term, f symbol, t term) []term {
	if b.head(t) != f {
		return append(factors, b.sorted(t))
	}
	for _, arg := range b.args(t) {
		factors = b.appendFactors(factors, f, arg)
	}
	return factors
}
