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
	if proof := s.reaches(goal)(goal.Assumed()); proof != nil && s.has(goal.Assumed()) {
		return proof
	}
	l, op := goal.Denied(), s.table.Op(goal)
	if op != sequent.Atom && s.isCompared(goal) {
		if proof := s.reachByRewriting(s.equalities(), goal); proof != nil {
			return proof
		}
	}
	switch {
	case op == sequent.True:
		return s.infer(l, nil)
	case s.isImplication(l):
		a, b := s.table.Parts(goal)
		return s.rightRule(l, nil, s.assuming(b, a.Assumed()))
	case op == sequent.Forall:
		for _, u := range s.usesOf(l) {
			if !s.allowed(u) {
				continue
			}
			c := s.checkpoint()
			s.introduce(u)
			proof := s.rightRule(l, u.term, s.assuming(u.result.ID()))
			if s.restore(c); proof != nil {
				return proof
			}
			if s.timing == eager && s.options.Counted {
				s.timingMattered = true
				return nil
			}
		}
	}
	return s.saturated(s.reaches(goal), func() *prooftree.Tree {
		return s.memo.try(stateKey{s.hash, l}, func() *prooftree.Tree { return s.splitOrChoose(goal) })
	})
}

// reaches returns a test for a hypothesis that closes the goal at once.
func (s *search) reaches(goal ground.ID) func(ground.Lit) *prooftree.Tree {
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

// assuming proves a new goal from more hypotheses.
func (s *search) assuming(goal ground.ID, hypotheses ...ground.Lit) branch {
	b := s.branchWith(func() *prooftree.Tree { return s.intuitionistic(goal) }, hypotheses...)
	b.added = append(b.added, goal.Denied())
	return b
}

func (s *search) rightRule(l ground.Lit, term *sequent.Term, above branch) *prooftree.Tree {
	if above.proof == nil || !above.usesAdded() {
		return above.proof
	}
	return s.infer(l, term, above)
}

func (s *search) splitOrChoose(goal ground.ID) *prooftree.Tree {
	if proof := s.reachByRewriting(s.equalities(), goal); proof != nil || s.err != nil {
		return proof
	}
	l := goal.Denied()
	switch s.table.Op(goal) {
	case sequent.And:
		a, b := s.table.Parts(goal)
		return s.split(l, func(i int) branch { return s.assuming([]ground.ID{a, b}[i]) })
	case sequent.Iff:
		forward, _ := s.table.Parts(goal)
		a, b := s.table.Parts(forward)
		sides := []ground.ID{a, b}
		return s.split(l, func(i int) branch { return s.assuming(sides[1-i], sides[i].Assumed()) })
	}
	again := func() *prooftree.Tree { return s.intuitionistic(goal) }
	if disjunction, ok := s.bestDisjunction(goal); ok {
		a, b := s.table.Parts(disjunction.ID())
		return s.split(disjunction, func(i int) branch { return s.branchWith(again, []ground.ID{a, b}[i].Assumed()) })
	}
	if proof := s.chooseRight(goal); proof != nil {
		return proof
	}
	for _, implication := range s.implicationsFor(goal) {
		a, b := s.table.Parts(implication.ID())
		side := s.intuitionistic(a)
		if side == nil {
			continue
		}
		if !side.Needs.Has(a.Denied()) {
			return side
		}
		// The right premise follows from the conclusion, so there is no need to try another.
		rest := s.branchWith(again, b.Assumed())
		if rest.proof == nil || !rest.usesAdded() {
			return rest.proof
		}
		return s.leftImplication(implication, side, rest)
	}
	for i := range len(s.trail) {
		if waiting := s.trail[i].lit; s.delaysOpening(waiting) {
			if proof := s.open(waiting, again); proof != nil {
				return proof
			}
		}
	}
	return s.withoutOpening(again, l)
}

func (s *search) chooseRight(goal ground.ID) *prooftree.Tree {
	l := goal.Denied()
	switch s.table.Op(goal) {
	case sequent.Or:
		a, b := s.table.Parts(goal)
		for n := range 2 {
			i := n ^ int(s.rank(l)&1)
			if proof := s.rightRule(l, nil, s.assuming([]ground.ID{a, b}[i])); proof != nil {
				if proof.Step.Rule == step.OrRight {
					proof.Step.Rule = []step.Rule{step.OrRight1, step.OrRight2}[i]
				}
				return proof
			}
		}
	case sequent.Exists:
		for _, u := range s.usesOf(l) {
			if s.allowed(u) {
				if proof := s.rightRule(l, u.term, s.assuming(u.result.ID())); proof != nil {
					return proof
				}
			}
		}
	}
	return nil
}

func (s *search) leftImplication(l ground.Lit, side *prooftree.Tree, rest branch) *prooftree.Tree {
	a, _ := s.table.Parts(l.ID())
	if s.table.Op(l.ID()) == sequent.Not {
		return s.infer(l, nil, branch{side, []ground.Lit{a.Denied()}})
	}
	return s.infer(l, nil, branch{side, []ground.Lit{a.Denied()}}, rest)
}

func (s *search) modusPonens(made *[]expansion) bool {
	before := len(s.trail)
	for i := 0; i < len(s.trail); i++ {
		if l := s.trail[i].lit; s.isImplication(l) {
			if a, b := s.table.Parts(l.ID()); s.has(a.Assumed()) && !s.has(b.Assumed()) && s.closable(a) && s.table.Op(a) != sequent.False {
				*made = append(*made, expansion{principal: l, added: s.add(b.Assumed()), side: s.axiom(a)})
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
		if side := s.reachByRewriting(equal, a); side != nil {
			*made = append(*made, expansion{principal: c.lit, added: s.add(b.Assumed()), side: side})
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
			switch names, general := s.yields(s.table.Formula(b), s.table.Formula(goal)); {
			case names:
				direct = append(direct, c.lit)
			case general:
				indirect = append(indirect, c.lit)
			}
		}
	}
	s.steps += len(s.trail) / 16
	s.shuffle(direct)
	s.shuffle(indirect)
	return append(direct, indirect...)
}

// yields reports whether taking f apart on the left can end in the goal
// itself, or in ⊥, ∨ or ∃, which serve any goal.
func (s *search) yields(f, goal *sequent.Formula) (names, general bool) {
	switch f.Op() {
	case sequent.Atom:
		isAlike := goal.Op() == sequent.Atom && f.Atom().Name() == goal.Atom().Name()
		// With equality an atom can be rewritten into its like, and an equation can help with any atom.
		mayHelp := s.hasEquality && (isAlike || goal.Op() == sequent.Atom && equation.IsLaw(f))
		return isAlike && (!f.Closed() || f.Equal(goal)), mayHelp
	case sequent.True:
		return false, false
	case sequent.Forall:
		names, general = s.yields(f.Left(), goal)
		return names || goal.Op() == sequent.Forall && (!f.Closed() || f.Equal(goal)), general
	case sequent.Implies, sequent.Supset:
		return s.yields(f.Right(), goal)
	case sequent.And, sequent.Iff:
		names, general = s.yields(f.Left(), goal)
		alsoNames, alsoGeneral := s.yields(f.Right(), goal)
		return names || alsoNames, general || alsoGeneral
	}
	return f.Equal(goal), true
}
