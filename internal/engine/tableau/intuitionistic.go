package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// intuitionistic proves goal in LJ. Only hypotheses are on the branch, and
// they only grow, so a search that returns to a state has looped.
func (s *search) intuitionistic(goal ground.ID) *prooftree.Tree {
	if !s.tick() {
		return nil
	}
	if proof := s.axiomFor(goal)(goal.Assumed()); proof != nil && s.has(goal.Assumed()) {
		return proof
	}
	l, op := goal.Denied(), s.table.Op(goal)
	if op != sequent.Atom && s.isCompared(goal) {
		if proof := s.proveByRewriting(s.equalities(), goal); proof != nil {
			return proof
		}
	}
	switch {
	case op == sequent.True:
		return s.infer(l, nil)
	case s.isImplication(l):
		a, b := s.table.Parts(goal)
		return s.rightRule(l, nil, s.proveUnder(b, a.Assumed()))
	case op == sequent.Forall:
		for _, u := range s.stepsFor(l) {
			if !s.isPermitted(u) {
				continue
			}
			c := s.checkpoint()
			s.introduceEigenvariable(u)
			proof := s.rightRule(l, u.term, s.proveUnder(u.result.ID()))
			s.restore(c)
			if proof != nil {
				return proof
			}
			if s.strictness == eager && s.options.Counted {
				s.wasRestricted = true
				return nil
			}
		}
	}
	return s.saturated(s.axiomFor(goal), func() *prooftree.Tree {
		return s.memo.try(stateKey{s.hash, l}, func() *prooftree.Tree { return s.splitOrChoose(goal) })
	})
}

// axiomFor returns a test for a hypothesis that closes the goal at once.
func (s *search) axiomFor(goal ground.ID) func(ground.Lit) *prooftree.Tree {
	return func(l ground.Lit) *prooftree.Tree {
		switch {
		case s.table.Op(l.ID()) == sequent.False:
			return s.infer(l, nil)
		case l.ID() == goal && s.closable(goal):
			return s.closeOn(goal)
		}
		return nil
	}
}

// proveUnder proves a new goal from more hypotheses.
func (s *search) proveUnder(goal ground.ID, hypotheses ...ground.Lit) subproof {
	b := s.proveWith(func() *prooftree.Tree { return s.intuitionistic(goal) }, hypotheses...)
	b.added = append(b.added, goal.Denied())
	return b
}

func (s *search) rightRule(l ground.Lit, term *sequent.Term, above subproof) *prooftree.Tree {
	if above.proof == nil || !above.usesAdded() {
		return above.proof
	}
	return s.infer(l, term, above)
}

// splitOrChoose goes on from a saturated branch: by a split that loses nothing, or else by trying each choice in turn.
func (s *search) splitOrChoose(goal ground.ID) *prooftree.Tree {
	if proof := s.proveByRewriting(s.equalities(), goal); proof != nil || s.err != nil {
		return proof
	}
	l := goal.Denied()
	switch s.table.Op(goal) {
	case sequent.And:
		a, b := s.table.Parts(goal)
		return s.split(l, func(i int) subproof { return s.proveUnder([]ground.ID{a, b}[i]) })
	case sequent.Iff:
		forward, _ := s.table.Parts(goal)
		a, b := s.table.Parts(forward)
		sides := []ground.ID{a, b}
		return s.split(l, func(i int) subproof { return s.proveUnder(sides[1-i], sides[i].Assumed()) })
	}
	again := func() *prooftree.Tree { return s.intuitionistic(goal) }
	if disjunction, ok := s.bestDisjunction(goal); ok {
		a, b := s.table.Parts(disjunction.ID())
		return s.split(disjunction, func(i int) subproof { return s.proveWith(again, []ground.ID{a, b}[i].Assumed()) })
	}
	if proof := s.chooseRight(goal); proof != nil {
		return proof
	}
	for _, implication := range s.implicationsFor(goal) {
		a, b := s.table.Parts(implication.ID())
		antecedent := s.intuitionistic(a)
		if antecedent == nil {
			continue
		}
		if !antecedent.Needs.Has(a.Denied()) {
			return antecedent
		}
		// The right premise follows from the conclusion, so there is no need to try another.
		rest := s.proveWith(again, b.Assumed())
		if rest.proof == nil || !rest.usesAdded() {
			return rest.proof
		}
		return s.leftImplication(implication, antecedent, rest)
	}
	for i := range len(s.trail) {
		if waiting := s.trail[i].lit; s.delaysOpening(waiting) {
			if proof := s.open(waiting, again); proof != nil {
				return proof
			}
		}
	}
	return s.withNamesAsConstants(again, l)
}

func (s *search) chooseRight(goal ground.ID) *prooftree.Tree {
	l := goal.Denied()
	switch s.table.Op(goal) {
	case sequent.Or:
		a, b := s.table.Parts(goal)
		for n := range 2 {
			i := n ^ int(s.rank(l)&1)
			if proof := s.rightRule(l, nil, s.proveUnder([]ground.ID{a, b}[i])); proof != nil {
				if proof.Step.Rule == step.OrRight {
					proof.Step.Rule = []step.Rule{step.OrRight1, step.OrRight2}[i]
				}
				return proof
			}
		}
	case sequent.Exists:
		for _, u := range s.stepsFor(l) {
			if s.isPermitted(u) {
				if proof := s.rightRule(l, u.term, s.proveUnder(u.result.ID())); proof != nil {
					return proof
				}
			}
		}
	}
	return nil
}

func (s *search) leftImplication(l ground.Lit, antecedent *prooftree.Tree, rest subproof) *prooftree.Tree {
	a, _ := s.table.Parts(l.ID())
	if s.table.Op(l.ID()) == sequent.Not {
		return s.infer(l, nil, subproof{antecedent, []ground.Lit{a.Denied()}})
	}
	return s.infer(l, nil, subproof{antecedent, []ground.Lit{a.Denied()}}, rest)
}

// modusPonens adds B for each hypothesis A → B whose A is on the branch, and reports whether it has added any.
func (s *search) modusPonens(made *[]expansion) bool {
	before := len(s.trail)
	for i := 0; i < len(s.trail); i++ {
		if l := s.trail[i].lit; s.isImplication(l) {
			if a, b := s.table.Parts(l.ID()); s.has(a.Assumed()) && !s.has(b.Assumed()) && s.closable(a) && s.table.Op(a) != sequent.False {
				*made = append(*made, expansion{principal: l, added: s.add(b.Assumed()), antecedent: s.axiom(a)})
			}
		}
	}
	if len(s.trail) == before && s.hasEquality {
		s.modusPonensByRewriting(made)
	}
	s.steps += before / 16
	return len(s.trail) > before
}

// modusPonensByRewriting is for a condition that is an atom, and that the equations give.
func (s *search) modusPonensByRewriting(made *[]expansion) {
	equal := s.equalities()
	for _, c := range slices.Clone(s.trail) {
		if !s.isImplication(c.lit) || s.err != nil {
			continue
		}
		a, b := s.table.Parts(c.lit.ID())
		if s.table.Op(a) != sequent.Atom || s.has(b.Assumed()) {
			continue
		}
		if antecedent := s.proveByRewriting(equal, a); antecedent != nil {
			*made = append(*made, expansion{principal: c.lit, added: s.add(b.Assumed()), antecedent: antecedent})
		}
	}
}

// bestDisjunction picks a hypothesis to split on, preferring one with a case that closes at once.
func (s *search) bestDisjunction(goal ground.ID) (best ground.Lit, found bool) {
	bestScore := -1
	for _, c := range s.trail {
		if s.table.Op(c.lit.ID()) != sequent.Or {
			continue
		}
		a, b := s.table.Parts(c.lit.ID())
		if s.has(a.Assumed()) || s.has(b.Assumed()) {
			continue
		}
		score := 0
		for _, id := range []ground.ID{a, b} {
			if s.table.Op(id) == sequent.Not {
				if inner, _ := s.table.Parts(id); s.has(inner.Assumed()) {
					score++
				}
			}
			if negation := s.table.Lookup(sequent.Negate(s.table.Formula(id))); id == goal || negation != ground.None && s.has(negation.Assumed()) {
				score++
			}
		}
		if score > bestScore || score == bestScore && s.rank(c.lit) > s.rank(best) {
			best, bestScore, found = c.lit, score, true
		}
	}
	return best, found
}

// implicationsFor returns the hypotheses worth backchaining on, those that name the goal first.
func (s *search) implicationsFor(goal ground.ID) []ground.Lit {
	var direct, indirect []ground.Lit
	for _, c := range s.trail {
		if !s.isImplication(c.lit) {
			continue
		}
		if _, b := s.table.Parts(c.lit.ID()); !s.has(b.Assumed()) {
			switch isHead, suitsAnyGoal := s.headsOf(s.table.Formula(b), s.table.Formula(goal)); {
			case isHead:
				direct = append(direct, c.lit)
			case suitsAnyGoal:
				indirect = append(indirect, c.lit)
			}
		}
	}
	s.steps += len(s.trail) / 16
	s.shuffle(direct)
	s.shuffle(indirect)
	return append(direct, indirect...)
}

// headsOf reports whether taking f apart on the left can end in the goal itself, or in ⊥, ∨ or ∃, which suit any goal.
// For the goal q, p → q has the first kind of head and p → r ∨ s the second.
func (s *search) headsOf(f, goal *sequent.Formula) (isHead, suitsAnyGoal bool) {
	switch f.Op() {
	case sequent.Atom:
		isAlike := goal.Op() == sequent.Atom && f.Atom().Name() == goal.Atom().Name()
		// With equality an atom can be rewritten into its like, and an equation can help with any atom.
		mayHelp := s.hasEquality && (isAlike || goal.Op() == sequent.Atom && equation.IsLaw(f))
		return isAlike && (!f.Closed() || f.Equal(goal)), mayHelp
	case sequent.True:
		return false, false
	case sequent.Forall:
		isHead, suitsAnyGoal = s.headsOf(f.Left(), goal)
		return isHead || goal.Op() == sequent.Forall && (!f.Closed() || f.Equal(goal)), suitsAnyGoal
	case sequent.Implies, sequent.Supset:
		return s.headsOf(f.Right(), goal)
	case sequent.And, sequent.Iff:
		isHead, suitsAnyGoal = s.headsOf(f.Left(), goal)
		rightIsHead, rightSuitsAnyGoal := s.headsOf(f.Right(), goal)
		return isHead || rightIsHead, suitsAnyGoal || rightSuitsAnyGoal
	}
	return f.Equal(goal), true
}
