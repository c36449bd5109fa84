// Package sat is an incremental CDCL solver. It is our own because the proof
// search needs what the Go solvers do not give: cores under assumptions,
// cancellation, and for each learned clause the chain that derives it.
package sat

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/work"
)

// A Lit is twice its variable, plus one if it is negated.
type Lit int32

// Not returns the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

func (l Lit) variable() int32 { return int32(l >> 1) }

// A Clause is a disjunction, given or derived.
type Clause struct {
	Lits []Lit
	// Hints derive the clause: with all of Lits false, each hint in turn has one
	// literal left, and the last has none. A given clause has no hints, and nor has a tautology.
	Hints []*Clause
	// Tag is what Add was given, or 0.
	Tag     int32
	glue    int32
	deleted bool
}

// ErrBudget says that Solve met more conflicts than Solver.Budget.
var ErrBudget = errors.New("the SAT search ran past its budget")

type watch struct {
	clause  *Clause
	blocker Lit
}

// A Solver holds a growing set of clauses. The zero value is ready for use.
type Solver struct {
	// Explain makes derived clauses carry Hints.
	Explain bool
	// Budget, if positive, bounds the conflicts of one Solve.
	Budget int
	// Work counts propagations, for callers that share out effort without a clock.
	Work int
	// Theory, if set, must agree with each model.
	Theory Theory

	values  []int8 // by Lit
	watches [][]watch
	vars    []variable
	order   queue
	trail   []Lit
	levels  []int // where each decision level begins on the trail
	head    int
	learned []*Clause
	limit   int     // how many learned clauses to hold before a reduction
	empty   *Clause // set once the clauses are contradictory
	scratch analysis

	told     int    // how much of the trail the theory has seen
	byTheory Clause // stands for a reason that the theory has not been asked for
}

type variable struct {
	reason *Clause // at level 0, a unit clause
	level  int32
	phase  bool
	mark   uint8
}

// Reserve makes room for the variables below n.
func (s *Solver) Reserve(n int) {
	for len(s.vars) < n {
		s.vars, s.values, s.watches = append(s.vars, variable{}), append(s.values, 0, 0), append(s.watches, nil, nil)
		s.order.add()
	}
}

// Fresh returns a new variable.
func (s *Solver) Fresh() Lit {
	s.Reserve(len(s.vars) + 1)
	return Lit(2 * (len(s.vars) - 1))
}

// True reports whether l holds in the model that Solve has just found.
// A variable that no clause mentions is false.
func (s *Solver) True(l Lit) bool {
	if int(l) >= len(s.values) {
		return l&1 == 1
	}
	return s.values[l] > 0
}

// Given returns a clause for Add, without repeated literals.
func Given(tag int32, lits ...Lit) *Clause {
	lits = slices.Clone(lits)
	slices.Sort(lits)
	return &Clause{Lits: slices.Compact(lits), Tag: tag}
}

// Add adds a clause and gives up the model. It reorders c.Lits.
func (s *Solver) Add(c *Clause) {
	s.backtrack(0)
	free := 0
	for i, l := range c.Lits {
		s.Reserve(int(l.variable()) + 1)
		switch s.values[l] {
		case 1:
			return
		case 0:
			c.Lits[i], c.Lits[free] = c.Lits[free], l
			free++
		}
	}
	switch {
	case s.empty != nil:
	case free == 0:
		s.empty = s.derive(nil, c)
	case free == 1:
		s.assign(c.Lits[0], c)
	default:
		s.attach(c)
	}
}

func (s *Solver) attach(c *Clause) {
	a, b := c.Lits[0], c.Lits[1]
	s.watches[a], s.watches[b] = append(s.watches[a], watch{c, b}), append(s.watches[b], watch{c, a})
}

func (s *Solver) assign(l Lit, reason *Clause) {
	if len(s.levels) == 0 && len(reason.Lits) > 1 && s.Explain {
		reason = s.derive([]Lit{l}, reason)
	}
	v := &s.vars[l.variable()]
	v.reason, v.level = reason, int32(len(s.levels))
	s.values[l], s.values[l.Not()] = 1, -1
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	for _, l := range s.trail[s.levels[level]:] {
		s.values[l], s.values[l.Not()] = 0, 0
		s.vars[l.variable()].phase = l&1 == 0
		s.order.release(l.variable())
	}
	s.trail, s.levels = s.trail[:s.levels[level]], s.levels[:level]
	s.head = len(s.trail)
	if s.told > len(s.trail) {
		s.told = len(s.trail)
		s.Theory.Retract(s.told)
	}
}

// propagate returns a clause that has become false, if there is one.
func (s *Solver) propagate() *Clause {
	for s.head < len(s.trail) {
		falsified := s.trail[s.head].Not()
		s.head++
		s.Work++
		watches, kept := s.watches[falsified], 0
	next:
		for i, w := range watches {
			if s.values[w.blocker] > 0 {
				watches[kept], kept = w, kept+1
				continue
			}
			if w.clause.deleted {
				continue
			}
			lits := w.clause.Lits
			other := lits[0] ^ lits[1] ^ falsified
			w.blocker = other
			if s.values[other] <= 0 {
				for k := 2; k < len(lits); k++ {
					if l := lits[k]; s.values[l] >= 0 {
						lits[0], lits[1], lits[k] = other, l, falsified
						s.watches[l] = append(s.watches[l], w)
						continue next
					}
				}
			}
			watches[kept], kept = w, kept+1
			switch s.values[other] {
			case 0:
				s.assign(other, w.clause)
			case -1:
				s.watches[falsified] = append(watches[:kept], watches[i+1:]...)
				return w.clause
			}
		}
		s.watches[falsified] = watches[:kept]
	}
	return nil
}

// SolveMetered is Solve for a caller that does not share out effort by Work: it charges ctx as it goes.
func (s *Solver) SolveMetered(ctx context.Context, assumptions []Lit) (core *Clause, err error) {
	const conflictsPerCharge, propagationsPerUnit = 500, 8
	for s.Budget = conflictsPerCharge; ; s.Budget += conflictsPerCharge {
		before := s.Work
		core, err = s.Solve(ctx, assumptions)
		work.Spend(ctx, (s.Work-before)/propagationsPerUnit)
		if !errors.Is(err, ErrBudget) {
			return core, err
		}
	}
}

// Solve looks for a model in which the assumptions hold. If there is none, it
// returns a derived clause made of negated assumptions.
func (s *Solver) Solve(ctx context.Context, assumptions []Lit) (core *Clause, err error) {
	s.backtrack(0)
	for _, l := range assumptions {
		s.Reserve(int(l.variable()) + 1)
	}
	var schedule restarts
	for conflicts, turns := 0, 0; s.empty == nil; turns++ {
		if turns%256 == 0 && ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if conflict := s.propagateWithTheory(); conflict != nil {
			conflicts++
			if s.Budget > 0 && conflicts > s.Budget {
				s.head = 0
				return nil, ErrBudget
			}
			if len(s.levels) == 0 {
				s.empty = s.derive(nil, conflict)
				continue
			}
			glue := s.learn(conflict)
			if schedule.due(glue) {
				s.backtrack(min(len(assumptions), len(s.levels)))
				s.reduce()
			}
			continue
		}
		var decision Lit
		if level := len(s.levels); level < len(assumptions) {
			decision = assumptions[level]
			if s.values[decision] < 0 {
				return s.core(decision), nil
			}
		} else if v, ok := s.order.next(s.values); !ok {
			return nil, nil
		} else if s.vars[v].phase {
			decision = Lit(2 * v)
		} else {
			decision = Lit(2 * v).Not()
		}
		s.levels = append(s.levels, len(s.trail))
		if s.values[decision] == 0 {
			s.assign(decision, nil)
		}
	}
	return s.empty, nil
}
