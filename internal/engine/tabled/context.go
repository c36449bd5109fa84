package tabled

import "slices"

// push loads a module. Under dynamic scope a context is a set, so it is kept sorted and without repeats.
func (s *solver) push(stack, loaded term) term {
	if s.dynamic && stack != s.root {
		switch below, top := s.arguments(stack)[0], s.arguments(stack)[1]; {
		case top == loaded:
			return stack
		case top > loaded:
			stack, loaded = s.push(below, loaded), top
		}
	}
	pushed, _ := s.intern(s.pushFunctor, stack, loaded)
	return pushed
}

// holdsAnother reports whether a context has the same module with other variables.
func (s *solver) holdsAnother(stack, loaded term) bool {
	for ; stack != s.root; stack = s.arguments(stack)[0] {
		if top := s.arguments(stack)[1]; top != loaded && s.nodes[top].vars > 0 && s.nodes[top].functor == s.nodes[loaded].functor {
			return true
		}
	}
	return false
}

// ground tries each constant for a variable of a module. Else a recursion could load it with new variables for ever.
func (s *solver) ground(f frame, loaded term) {
	args := s.arguments(loaded)
	variable := int32(^args[slices.IndexFunc(args, func(t term) bool { return t < 0 })])
	slots := s.freezeSlots(nil, 0, f.size)
	variables := int32(len(s.numbered))
	for _, constant := range s.universe {
		s.restore(slots, variables)
		s.values[f.size+variable] = termCopy{term: constant}
		if !s.isDone(f.owner) && s.tick() {
			s.run(f)
		}
	}
}

// sorted makes a context a set again, after its variables were bound or renumbered.
func (s *solver) sorted(stack term) term {
	if stack == s.root {
		return stack
	}
	below, top := s.arguments(stack)[0], s.arguments(stack)[1]
	return s.push(s.sorted(below), top)
}
