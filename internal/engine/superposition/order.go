package superposition

import (
	"cmp"
	"math/bits"
	"slices"
)

// rankSymbols fixes the precedence, which decides between terms of one weight.
func (b *bank) rankSymbols(by precedence) {
	order := make([]symbol, len(b.symbols))
	for i := range order {
		order[i] = symbol(i)
	}
	slices.SortStableFunc(order, func(f, g symbol) int {
		x, y := b.symbols[f], b.symbols[g]
		switch {
		case by == introducedLowest && x.isIntroduced && !y.isIntroduced:
			return -1
		case by == introducedLowest && y.isIntroduced && !x.isIntroduced:
			return 1
		case by == unfolding:
			return cmp.Or(cmp.Compare(x.height(), y.height()), cmp.Compare(y.uses, x.uses))
		case by == byArity:
			return cmp.Or(cmp.Compare(x.arity, y.arity), cmp.Compare(y.uses, x.uses))
		}
		return cmp.Or(cmp.Compare(min(x.arity, 1), min(y.arity, 1)), cmp.Compare(y.uses, x.uses))
	})
	b.byPaths = by == unfolding
	for rank, f := range order {
		b.symbols[f].rank = rank
	}
}

// height puts what unfolds highest, and next a unary function, so that an inverse moves inwards.
func (s symbolInfo) height() int {
	switch {
	case s.arity == 0 || s.isIntroduced:
		return min(s.arity, 1)
	case s.unfolds:
		return 4
	case s.arity == 1:
		return 3
	}
	return 2
}

// greater orders terms. If s is greater than t, so is each instance of s than the same instance of t.
func (b *bank) greater(s, t term) bool {
	if b.byPaths {
		return b.greaterByPaths(s, t)
	}
	return b.greaterByWeight(s, t)
}

// greaterByWeight is the Knuth-Bendix order, with weight 1 for every symbol.
func (b *bank) greaterByWeight(s, t term) bool {
	b.work++
	x, y := &b.nodes[s], &b.nodes[t]
	switch {
	case s == t, s.isVariable(), y.variables&^x.variables != 0, x.weight < y.weight, x.weight == maxWeight:
		return false
	case t.isVariable():
		return true
	case x.weight > y.weight:
	case x.symbol != y.symbol:
		if b.symbols[x.symbol].rank < b.symbols[y.symbol].rank {
			return false
		}
	default:
		left, right := b.args(s), b.args(t)
		i := 0
		for left[i] == right[i] {
			i++
		}
		if !b.greaterByWeight(left[i], right[i]) {
			return false
		}
	}
	for rest := y.variables; rest != 0; rest &= rest - 1 {
		if v := term(bits.TrailingZeros64(rest)); b.occurrences(v, s) < b.occurrences(v, t) {
			return false
		}
	}
	return true
}

func (b *bank) occurrences(v, t term) int {
	if t == v {
		return 1
	}
	count := 0
	for _, arg := range b.args(t) {
		if b.variables(arg)>>v&1 == 1 {
			count += b.occurrences(v, arg)
		}
	}
	return count
}

// outranks orders literals. Equations come below other atoms, and compare as multisets of their sides.
func (p *Prover) outranks(k, l literal) bool {
	f, g := p.head(k.atom), p.head(l.atom)
	switch {
	case k.atom == l.atom:
		return k.negative && !l.negative
	case f != equalsSymbol && g != equalsSymbol:
		if f != g && p.strategy.predicatesFirst {
			return p.symbols[f].rank > p.symbols[g].rank
		}
		return p.greater(k.atom, l.atom)
	case f != g:
		return g == equalsSymbol
	}
	s, t := p.sides(k.atom)
	u, v := p.sides(l.atom)
	if t == u || t == v {
		s, t = t, s
	}
	if s == v {
		u, v = v, u
	}
	if s == u {
		return p.greater(t, v)
	}
	return (p.greater(s, u) || p.greater(t, u)) && (p.greater(s, v) || p.greater(t, v))
}
