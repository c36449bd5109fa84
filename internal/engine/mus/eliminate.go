package mus

import (
	"container/heap"
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/internal/work"
)

// This file is Davis and Putnam's elimination: the clauses with a variable give way to their resolvents on it.
// Under any choice of selectors, the new clauses have a model just when the old ones do.

// An elimination that adds clauses is paid for by the literals that it resolves. All of them together may take
// so many for each literal of the input, and so many more.
const (
	growthPerLiteral = 8
	baseGrowth       = 400_000
)

type eliminator struct {
	clauses []*clause
	// The tables go by literal, plus offset to make room for the selectors.
	literals []occurrences
	offset   int
	queue    queue
	units    []sat.Lit
	touched  []sat.Lit
	isQueued []bool // in touched, by variable
	empty    *clause
	steps    int
}

type occurrences struct {
	// Both lists may hold deleted clauses. A clause is watched by just one of its literals.
	all, watched []*clause
	// count and length sum up the clauses that are not deleted.
	count, length int
}

func (e *eliminator) of(l sat.Lit) *occurrences { return &e.literals[int(l)+e.offset] }

// eliminate returns the clauses that are left. None subsumes another.
func eliminate(ctx context.Context, clauses []*clause, effort int) ([]*clause, error) {
	e, highest, allowance := &eliminator{}, 0, effort*baseGrowth
	for _, c := range clauses {
		if len(c.lits) > 0 {
			e.offset, highest = max(e.offset, -int(c.lits[0])), max(highest, int(c.lits[len(c.lits)-1]))
		}
		allowance += growthPerLiteral * len(c.lits)
	}
	e.literals, e.isQueued = make([]occurrences, e.offset+highest+2), make([]bool, highest/2+1)
	for _, c := range clauses {
		e.add(c)
		if err := e.poll(ctx); err != nil {
			return nil, err
		}
	}
	for e.empty == nil {
		next, exists := e.cheapest()
		if !exists {
			break
		}
		if next.growth > 0 {
			if next.length > allowance {
				continue
			}
			allowance -= next.length
		}
		if err := e.resolveOn(ctx, next.pivot); err != nil {
			return nil, err
		}
	}
	if e.empty != nil {
		return []*clause{e.empty}, nil
	}
	return slices.DeleteFunc(e.clauses, isDeleted), nil
}

func isDeleted(c *clause) bool { return c.deleted }

const stepsPerUnit = 32

func (e *eliminator) poll(ctx context.Context) error {
	if e.steps < 64*stepsPerUnit {
		return nil
	}
	units := e.steps / stepsPerUnit
	e.steps = 0
	return work.Poll(ctx, units)
}

// cheapest returns the variable whose elimination adds the fewest clauses. Facts come before all, as they only simplify.
func (e *eliminator) cheapest() (next eliminationCost, exists bool) {
	if len(e.units) > 0 {
		next.pivot, e.units = e.units[0], e.units[1:]
		return next, true
	}
	for _, l := range e.touched {
		e.isQueued[l/2] = false
		if p := e.costOf(l); p.growth < 0 || p.length > 0 {
			heap.Push(&e.queue, p)
		}
	}
	e.touched = e.touched[:0]
	for len(e.queue) > 0 {
		next = e.queue[0]
		heap.Pop(&e.queue)
		e.steps += stepsPerUnit / 2
		if next == e.costOf(next.pivot) {
			return next, true
		}
	}
	return next, false
}

// An eliminationCost is how many clauses the elimination of a variable would add, and how many literals its resolvents
// would have. Among equals the shortest goes first: a chain is then joined in pairs, and not by one ever longer clause.
type eliminationCost struct {
	pivot          sat.Lit
	growth, length int
}

func (e *eliminator) costOf(l sat.Lit) eliminationCost {
	a, b := e.of(l), e.of(l.Not())
	return eliminationCost{l, a.count*b.count - a.count - b.count, a.count*b.length + b.count*a.length}
}

func (e *eliminator) resolveOn(ctx context.Context, pivot sat.Lit) error {
	var sides [2][]*clause
	for i, l := range []sat.Lit{pivot, pivot.Not()} {
		sides[i] = slices.DeleteFunc(e.of(l).all, isDeleted)
		for _, c := range sides[i] {
			e.delete(c)
		}
		*e.of(l) = occurrences{}
	}
	for _, a := range sides[0] {
		for _, b := range sides[1] {
			if resolvent := resolve(a, b, pivot); !resolvent.isTautology() {
				e.add(resolvent)
			}
			e.steps += len(a.lits) + len(b.lits)
			if err := e.poll(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}

// add keeps a clause unless another subsumes it, and deletes those that it subsumes.
func (e *eliminator) add(c *clause) {
	e.steps += stepsPerUnit
	if len(c.lits) == 0 {
		e.empty = c
		return
	}
	rarest := e.of(c.lits[len(c.lits)-1])
	for _, l := range c.lits {
		o := e.of(l)
		o.watched = slices.DeleteFunc(o.watched, isDeleted)
		e.steps += 1 + len(o.watched)
		if slices.ContainsFunc(o.watched, func(old *clause) bool { return old.subsumes(c) }) {
			return
		}
		if o.count < rarest.count {
			rarest = o
		}
	}
	rarest.all = slices.DeleteFunc(rarest.all, isDeleted)
	e.steps += len(rarest.all)
	for _, old := range rarest.all {
		if c.subsumes(old) {
			e.delete(old)
		}
	}
	rarest.watched, e.clauses = append(rarest.watched, c), append(e.clauses, c)
	for _, l := range c.lits {
		e.of(l).all = append(e.of(l).all, c)
	}
	e.count(c, 1)
	if len(c.lits) == 1 && c.lits[0] >= 0 {
		e.units = append(e.units, c.lits[0])
	}
}

func (e *eliminator) delete(c *clause) {
	c.deleted = true
	e.count(c, -1)
}

func (e *eliminator) count(c *clause, by int) {
	for _, l := range c.lits {
		o := e.of(l)
		o.count, o.length = o.count+by, o.length+by*len(c.lits)
		if l >= 0 && !e.isQueued[l/2] {
			e.isQueued[l/2], e.touched = true, append(e.touched, l&^1)
		}
	}
}

// A queue is a heap of costs. One that is out of date is passed over when it comes up.
type queue []eliminationCost

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q queue) Less(i, j int) bool {
	return q[i].growth < q[j].growth || q[i].growth == q[j].growth && q[i].length < q[j].length
}

// Push and Pop have the types that container/heap asks for.
func (q *queue) Push(p any) { *q = append(*q, p.(eliminationCost)) }
func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}
