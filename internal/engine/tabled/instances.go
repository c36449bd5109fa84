package tabled

import (
	"context"

	"github.com/gentzen/gentzen/sequent"
)

// An Instance is a clause of the program whose body has been solved for some call.
type Instance struct {
	Member int
	// Values are for the clause's variables. One that is still free is a bound variable, numbered within the instance.
	Values []*sequent.Term
}

type collector struct {
	firstOnly func(member int) bool
	found     []Instance
	functors  map[int32]int32 // by member: the one under which the store remembers its instances
}

// Instances runs a closed goal in every possible way, and returns the instances that succeed on the way, each once.
// Of a clause that is firstOnly it returns only those that give a call a new answer.
// If ctx ends first, it returns those so far with the error.
func (e *Engine) Instances(ctx context.Context, goal *sequent.Formula, firstOnly func(member int) bool) ([]Instance, error) {
	s := e.newSolver(ctx)
	s.instances = &collector{firstOnly: firstOnly, functors: map[int32]int32{}}
	s.yield = func(int32) bool { return true }
	_, err := s.solve(goal, 0)
	return s.instances.found, err
}

func (s *solver) collect(c *clause, givesNewAnswer bool) {
	all := s.instances
	if c.member < 0 || !givesNewAnswer && all.firstOnly(int(c.member)) {
		return
	}
	functor, known := all.functors[c.member]
	if !known {
		functor = s.functor(sequent.Symbol{Name: "\x00instance", Arity: len(s.symbols), Predicate: true})
		all.functors[c.member] = functor
	}
	values := s.freezeSlots(nil, 0, c.variables)
	tuple, isNew := s.intern(functor, values...)
	if !isNew || s.err != nil {
		return
	}
	var shared map[term]*sequent.Term
	if s.nodes[tuple].vars > 0 {
		shared = map[term]*sequent.Term{}
	}
	found := Instance{Member: int(c.member), Values: make([]*sequent.Term, len(values))}
	for i, value := range values {
		found.Values[i] = s.exportTerm(value, sequent.Variable, shared)
	}
	all.found = append(all.found, found)
}
