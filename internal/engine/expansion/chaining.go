package expansion

import (
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A tree is geometric if it has no eigenvariable, and all that it has to show is made of atoms by ∧, ∨ and ∃.
// Then one proof serves all three logics: derive what follows, and where that is not enough, split a disjunction.
func (t *Tree) isGeometric() bool {
	return t.matrix.sequent.Last() == 0 && !slices.ContainsFunc(t.occurrences, func(n *occurrence) bool {
		op := n.Op()
		isPositive := op < sequent.Not || op == sequent.And || op == sequent.Or || op == sequent.Exists
		return n.kind == signed.Delta || n.Denied && !isPositive
	})
}

// chainState is what forward chaining knows of an occurrence.
type chainState struct {
	// holds says of a hypothesis that it can be had, and of a goal that it can be shown.
	holds bool
	// reason is how a goal is shown: the hypothesis for an atom, or the part for ∨ and ∃.
	reason *occurrence
	// calls counts how often chaining.support has met it, in the run whose number is visit.
	calls, visit int
	// inSequent is a hypothesis as the branch that is being written has it, or nil.
	inSequent *sequent.Formula
}

// A chaining derives all that follows in one case. Its trail lets it take a case back.
type chaining struct {
	ctx     context.Context
	trail   []*occurrence
	facts   map[uint64]*occurrence
	waiting map[uint64][]*occurrence // the atoms among the goals
	// closed is the goal that has been shown, or the ⊥ or ¬ that ends the case.
	closed *occurrence
	cases  int // how many more there may be
	visits int // how often support has been asked for
}

func (t *Tree) newChaining(ctx context.Context, cases int) *chaining {
	c := &chaining{ctx: ctx, trail: make([]*occurrence, 0, len(t.occurrences)), cases: cases}
	c.facts, c.waiting = make(map[uint64]*occurrence, len(t.occurrences)/4), make(map[uint64][]*occurrence, len(t.occurrences)/4)
	var given []*occurrence
	for _, n := range t.occurrences {
		n.chainState = chainState{}
		switch {
		case n.Denied && n.kind == signed.Literal:
			c.waiting[n.atom] = append(c.waiting[n.atom], n)
		case n.Denied && n.kind == signed.Closing, !n.Denied && n.parent == nil:
			given = append(given, n)
		}
	}
	c.assume(given...)
	return c
}

func (c *chaining) assume(occurrences ...*occurrence) {
	next := len(c.trail)
	for _, n := range occurrences {
		c.establish(n, nil)
	}
	start := next
	for ; next < len(c.trail) && c.closed == nil; next++ {
		if n := c.trail[next]; n.Denied {
			c.useGoal(n)
		} else {
			c.useHypothesis(n)
		}
	}
	work.Spend(c.ctx, 1+(next-start)/16)
}

func (c *chaining) establish(n, reason *occurrence) {
	if n != nil && !n.holds {
		n.holds, n.reason, c.trail = true, reason, append(c.trail, n)
	}
}

func holds(n *occurrence) bool { return n != nil && n.holds }

func (c *chaining) useHypothesis(n *occurrence) {
	switch n.Op() {
	case sequent.Atom:
		if c.facts[n.atom] == nil {
			c.facts[n.atom] = n
			for _, goal := range c.waiting[n.atom] {
				c.establish(goal, n)
			}
		}
	case sequent.False:
		c.closed = n
	case sequent.Not:
		if holds(n.parts[0]) {
			c.closed = n
		}
	case sequent.Implies, sequent.Supset:
		if holds(n.parts[0]) {
			c.establish(n.parts[1], nil)
		}
	case sequent.And, sequent.Iff, sequent.Forall:
		for _, part := range n.parts {
			c.establish(part, nil)
		}
	}
}

func (c *chaining) useGoal(n *occurrence) {
	switch parent := n.parent; {
	case parent == nil:
		c.closed = n
	case !parent.Denied:
		if parent.holds {
			c.useHypothesis(parent)
		}
	case parent.Op() != sequent.And:
		c.establish(parent, n)
	case holds(parent.parts[0]) && holds(parent.parts[1]):
		c.establish(parent, nil)
	}
}

func (c *chaining) retract(mark int) {
	for _, n := range c.trail[mark:] {
		n.holds = false
		if c.facts[n.atom] == n {
			delete(c.facts, n.atom)
		}
	}
	c.trail, c.closed = c.trail[:mark], nil
}

// premises returns what n rests on, where it holds. A case of a disjunction rests on nothing.
func (n *occurrence) premises() [2]*occurrence {
	switch {
	case n.reason != nil:
		return [2]*occurrence{n.reason}
	case n.Denied:
		return n.operands
	case n.isCase():
		return [2]*occurrence{}
	case n.isConclusion():
		return [2]*occurrence{n.parent, n.parent.parts[0]}
	}
	return [2]*occurrence{n.parent}
}

func (n *occurrence) isCase() bool {
	return !n.Denied && n.parent != nil && n.parent.Op() == sequent.Or
}

func (n *occurrence) isConclusion() bool {
	return !n.Denied && n.parent != nil && n.parent.kind == signed.Beta && !n.isCase()
}

// support returns all that some occurrences rest on, each after its own premises, and counts the calls of each.
func (c *chaining) support(occurrences ...*occurrence) []*occurrence {
	c.visits++
	order := make([]*occurrence, 0, len(c.trail))
	var visit func(n *occurrence)
	visit = func(n *occurrence) {
		switch {
		case n == nil:
		case n.visit == c.visits:
			n.calls++
		default:
			n.visit, n.calls = c.visits, 1
			for _, premise := range n.premises() {
				visit(premise)
			}
			order = append(order, n)
		}
	}
	for _, n := range occurrences {
		visit(n)
	}
	return order
}

// closing returns the occurrences that end a closed case.
func (c *chaining) closing() []*occurrence {
	if c.closed.Op() == sequent.Not {
		return []*occurrence{c.closed, c.closed.parts[0]}
	}
	return []*occurrence{c.closed}
}

// A caseSplit is a proof by cases on a disjunction. One with no disjunction closes at once.
type caseSplit struct {
	disjunction *occurrence
	cases       [2]*caseSplit
	// needs has the cases from further down that it uses.
	needs map[*occurrence]bool
}

func (c *chaining) newSplit(on ...*occurrence) *caseSplit {
	s := &caseSplit{needs: map[*occurrence]bool{}}
	for _, n := range c.support(on...) {
		if n.isCase() {
			s.needs[n] = true
		}
	}
	return s
}

// splitCases returns the splits that close every case, or nil.
func (c *chaining) splitCases() (*caseSplit, error) {
	if c.closed != nil {
		c.cases--
		if c.cases < 0 {
			return nil, errManyCases
		}
		return c.newSplit(c.closing()...), nil
	}
	disjunction := c.bestDisjunction()
	if err := context.Cause(c.ctx); disjunction == nil || err != nil {
		return nil, err
	}
	s, mark := c.newSplit(disjunction), len(c.trail)
	s.disjunction = disjunction
	for i, part := range disjunction.parts {
		c.assume(part)
		above, err := c.splitCases()
		c.retract(mark)
		if above == nil || !above.needs[part] { // then the split was idle
			return above, err
		}
		s.cases[i] = above
		maps.Copy(s.needs, above.needs)
		delete(s.needs, part)
	}
	return s, nil
}

// bestDisjunction tries each case. It takes a disjunction with one that closes, or else that whose cases derive the most.
func (c *chaining) bestDisjunction() (best *occurrence) {
	isKnown := func(n *occurrence) bool {
		return n == nil || n.holds || n.kind == signed.Literal && c.facts[n.atom] != nil
	}
	mark, most := len(c.trail), 0
	for _, n := range slices.Backward(c.trail[:mark]) {
		if n.Denied || n.Op() != sequent.Or || slices.ContainsFunc(n.parts, isKnown) {
			continue
		}
		derived := 1
		for _, part := range n.parts {
			c.assume(part)
			closes := c.closed != nil
			derived *= len(c.trail) - mark
			c.retract(mark)
			if closes {
				return n
			}
		}
		if derived >= most {
			best, most = n, derived
		}
	}
	return best
}
