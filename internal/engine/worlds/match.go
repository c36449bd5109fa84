package worlds

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
)

// A matcher gathers the cheapest instances of one round.
type matcher struct {
	*Engine
	quota    int
	cutoff   int32
	found    []candidate
	foundAt  map[uint64]int
	cutShort bool

	*termIndex
	block   *block
	values  []*pattern
	done    map[uint64]bool // the block's instances, up to the equations of the index
	pending []matchGoal     // what is left to match of a trigger
	pass    pass
	budget  int
}

// A pass is one search for the instances of a block. The narrow ones come first, while there is budget.
type pass uint8

const (
	contradicting pass = iota // only instances that leave no case open
	matching
	guessing // variables that no trigger binds get every term
)

// A matchGoal is a pattern with a term that it must equal.
type matchGoal struct{ pattern, term *pattern }

// A partialInstance has values for some variables.
type partialInstance struct {
	bound       uint64 // their slots, as bits
	nextTrigger int
	generation  int32
}

func (m *matcher) collect(l ground.Lit) {
	for _, s := range m.blocksOf(l) {
		m.block, m.values = s, slices.Repeat([]*pattern{m.anyTerm}, len(s.binders))
		m.done = make(map[uint64]bool, len(s.done))
		for _, values := range s.done {
			m.done[m.instanceKey(values)] = true
		}
		for _, pass := range []pass{contradicting, matching, guessing} {
			m.pass = pass
			m.budget = 2000 + 200*m.rounds + 10*len(s.done)
			m.join(partialInstance{generation: m.generationOf(l.ID())})
			m.cutShort = m.cutShort || m.budget <= 0
		}
	}
}

// join binds the remaining variables by matching triggers.
func (m *matcher) join(p partialInstance) {
	if p.bound == m.block.used {
		if m.pass != guessing {
			m.offer(p.generation)
		}
		return
	}
	for p.nextTrigger < len(m.block.triggers) {
		t := &m.block.triggers[p.nextTrigger]
		if t.slots&^p.bound == 0 || len(m.tuples[t.kind]) == 0 {
			p.nextTrigger++
			continue
		}
		least := m.cost(p, 0)
		if p.generation+least >= m.cutoff {
			return
		}
		p.nextTrigger++
		for _, tuple := range m.tuples[t.kind] {
			next := p
			next.generation = max(p.generation, tuple.generation)
			if !m.affords(next.generation + least) {
				break
			}
			m.matchAll(t.args, tuple.args, next)
		}
	}
	if m.pass == guessing {
		m.guess(p, 0)
	}
}

func (m *matcher) matchAll(patterns, terms []*pattern, p partialInstance) {
	before := len(m.pending)
	for i, pattern := range slices.Backward(patterns) {
		m.pending = append(m.pending, matchGoal{pattern, terms[i]})
	}
	m.match(p)
	m.pending = m.pending[:before]
}

// match goes on with each way to make the pending goals hold. With a = f(b), the pattern f(x) matches a.
func (m *matcher) match(p partialInstance) {
	last := len(m.pending) - 1
	if last < 0 {
		m.join(p)
		return
	}
	next := m.pending[last]
	m.pending = m.pending[:last]
	switch pattern, class := next.pattern, next.term.class; {
	case pattern.slot >= 0 && p.bound&pattern.slots == 0:
		m.values[pattern.slot], p.bound = class, p.bound|pattern.slots
		m.match(p)
	case pattern.slots&^p.bound == 0:
		if m.keyOf(pattern, m.values) == class.key {
			m.match(p)
		}
	default:
		for i, member := range class.members {
			if member.symbol == pattern.symbol && (i == 0 || m.affords(0)) {
				m.matchAll(pattern.args, member.args, p)
			}
		}
	}
	m.pending = append(m.pending, next)
}

func (m *matcher) affords(cost int32) bool {
	m.budget--
	m.work++
	m.poll()
	return m.budget > 0 && cost < m.cutoff
}

// guess gives the remaining variables every term of the world.
func (m *matcher) guess(p partialInstance, penalty int32) {
	if p.bound == m.block.used {
		m.offer(p.generation + penalty)
		return
	}
	slot := bits.TrailingZeros64(m.block.used &^ p.bound)
	least := m.cost(p, penalty+costOfGuess)
	for _, t := range m.terms {
		next := partialInstance{p.bound | 1<<slot, p.nextTrigger, max(p.generation, t.generation)}
		if !m.affords(next.generation + least) {
			return
		}
		m.values[slot] = t
		m.guess(next, penalty+costOfGuess)
	}
}

// cost returns the least that an instance with the values so far adds to its generation.
func (m *matcher) cost(p partialInstance, penalty int32) int32 {
	open := m.openCases(m.block.body, p, maxDepth)
	if open == satisfied || open > 0 && m.pass == contradicting {
		return unaffordable
	}
	cost := penalty + costOfStep + costOfOpenCase*int32(min(open, 4))
	if m.makesTerm(p.bound) {
		cost += costOfNewTerm
	}
	return cost
}

// maxDepth bounds the ↔ that openCases looks into, since nested ones would take exponential time.
const maxDepth = 4

// openCases estimates how many cases an instance leaves open, given the atoms that the world affirms or denies.
// An atom that lacks a value may yet close its case, if its trigger is still to come.
func (m *matcher) openCases(s *caseTree, p partialInstance, depth int) int {
	switch {
	case s.atom != nil && s.atom.slots&^p.bound != 0:
		if s.trigger >= p.nextTrigger || s.isEquation && s.denied {
			return 0
		}
		return 1
	case s.atom != nil:
		key, isTrivial := m.atomKey(s, m.values)
		denied, known := m.denies[key]
		if !known && !isTrivial {
			return 1
		}
		if denied == s.denied {
			return satisfied
		}
		return 0
	case s.left == nil:
		return s.fixed
	case s.isIff && depth == 0:
		return 1
	case s.isIff:
		depth--
	}
	left := m.openCases(s.left, p, depth)
	switch {
	case s.both && left == 0, !s.both && left == satisfied:
		return left
	case s.both:
		return min(left, m.openCases(s.right, p, depth))
	}
	return min(left+m.openCases(s.right, p, depth), satisfied)
}

func (m *matcher) instanceKey(values []*pattern) uint64 {
	key := m.block.key
	for _, value := range values {
		key = combine(key, m.keyOf(value, nil))
	}
	return key
}

func (m *matcher) offer(generation int32) {
	key := m.instanceKey(m.values)
	if m.done[key] {
		return
	}
	cost := generation + m.cost(partialInstance{bound: m.block.used}, 0)
	if cost >= m.cutoff {
		return
	}
	if i, known := m.foundAt[key]; known {
		m.found[i].cost = min(m.found[i].cost, cost)
		return
	}
	m.foundAt[key], m.found = len(m.found), append(m.found, candidate{m.block, slices.Clone(m.values), key, cost})
	if len(m.found) >= 2*m.quota {
		m.trim()
	}
}

// makesTerm reports whether the values so far give the instance a term that the world does not have.
func (m *matcher) makesTerm(bound uint64) bool {
	for _, x := range m.block.compounds {
		if x.slots&^bound != 0 {
			continue
		}
		if _, known := m.classKeys[m.signature(x, m.values)]; !known {
			return true
		}
	}
	return false
}

// trim keeps the cheapest candidates.
func (m *matcher) trim() {
	slices.SortStableFunc(m.found, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	if len(m.found) >= m.quota {
		m.found = m.found[:m.quota]
		m.cutoff = m.found[m.quota-1].cost
	}
	clear(m.foundAt)
	for i, c := range m.found {
		m.foundAt[c.key] = i
	}
}
