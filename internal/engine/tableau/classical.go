package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/sequent"
)

// classical proves the branch in LK, or in the last world of FO⊃, where every
// rule but ⊃R can be used without loss.
func (s *search) classical() *prooftree.Tree {
	return s.saturated(s.contradicts, func() *prooftree.Tree {
		equal := s.equalities()
		if proof := s.closeByRewriting(equal); proof != nil || s.err != nil {
			return proof
		}
		if l, ok := s.bestSplit(equal); ok {
			s.noteDivergence()
			cases := s.cases(l)
			return s.split(l, func(i int) subproof { return s.proveWith(s.classical, cases[i]...) })
		}
		return s.memo.try(s.memoKey(s.hash, -1), s.choose)
	})
}

func (s *search) contradicts(l ground.Lit) *prooftree.Tree {
	switch op := s.table.Op(l.ID()); {
	case op == sequent.False && !l.IsDenied(), op == sequent.True && l.IsDenied():
		return s.infer(l, nil)
	case op != sequent.False && op != sequent.True && s.has(l.Flip()) && s.closable(l.ID()):
		return s.closeOn(l.ID())
	}
	return nil
}

// cases returns what each premise adds if l's rule splits the branch.
func (s *search) cases(l ground.Lit) (cases [2][]ground.Lit) {
	op, denied := s.table.Op(l.ID()), l.IsDenied()
	if !op.IsBinary() {
		return cases
	}
	switch a, b := s.table.Parts(l.ID()); {
	case op == sequent.Iff && denied:
		a, b = s.table.Parts(a)
		return [2][]ground.Lit{{a.Assumed(), b.Denied()}, {b.Assumed(), a.Denied()}}
	case op == sequent.And && denied, op == sequent.Or && !denied:
		return [2][]ground.Lit{{a.Signed(denied)}, {b.Signed(denied)}}
	case s.isImplication(l) && !denied:
		return [2][]ground.Lit{{a.Denied()}, {b.Assumed()}}
	}
	return cases
}

// bestSplit picks the branching formula with the fewest cases that stay open.
func (s *search) bestSplit(equal *equalities) (best ground.Lit, found bool) {
	bestScore := -1
	for i, c := range s.trail {
		l := c.lit
		if op := s.table.Op(l.ID()); !op.IsBinary() || i < s.worldStart && !s.table.Persists(l) {
			continue
		}
		cases := s.cases(l)
		if cases[0] == nil {
			continue
		}
		s.steps++
		first, second := s.evaluateAll(equal, cases[0]), s.evaluateAll(equal, cases[1])
		if first == holds || second == holds {
			continue
		}
		score := int(first + second)
		if l.IsDenied() { // working on the goal reads better than working on a hypothesis
			score++
		}
		if score > bestScore || score == bestScore && s.rank(l) > s.rank(best) {
			best, bestScore, found = l, score, true
		}
	}
	return best, found
}

// valuation says what the branch already settles about a formula. The numbers
// serve as scores: a case that is refuted closes without further search.
type valuation int

const (
	unsettled     valuation = 0
	partlyRefuted valuation = 2 // unsettled, but some part is refuted
	refuted       valuation = 8
	holds         valuation = -1
)

func (s *search) evaluateAll(equal *equalities, lits []ground.Lit) valuation {
	result := holds
	for _, l := range lits {
		result = max(result, s.evaluate(equal, l, 6))
	}
	return result
}

func (s *search) evaluate(equal *equalities, l ground.Lit, depth int) valuation {
	op, denied := s.table.Op(l.ID()), l.IsDenied()
	switch {
	case s.has(l):
		return holds
	case op == sequent.False && !denied, op == sequent.True && denied, s.has(l.Flip()) && s.closable(l.ID()):
		return refuted
	case op == sequent.False || op == sequent.True:
		return holds
	case op == sequent.Atom && s.clashes(equal, l):
		return refuted
	case op == sequent.Atom && !denied && equal.isTrue(s.table.Formula(l.ID())):
		return holds
	case depth == 0 || op == sequent.Atom || op == sequent.Iff || op.IsQuantifier(),
		op == sequent.Supset && s.calculus.HasTwoArrows():
		return unsettled
	}
	a, b := s.table.Parts(l.ID())
	first := s.evaluate(equal, a.Signed(denied != s.isImplication(l)), depth-1)
	second := s.evaluate(equal, b.Signed(denied), depth-1)
	switch {
	case (op == sequent.And) != denied:
		return max(first, second)
	case first == holds || second == holds:
		return holds
	case first == second:
		return first
	}
	return partlyRefuted
}

// opensWorld reports whether l's rule moves to a new world.
func (s *search) opensWorld(l ground.Lit) bool {
	return s.calculus.HasTwoArrows() && l.IsDenied() && s.table.Op(l.ID()) == sequent.Supset
}

// delaysOpening reports whether opening l is a choice: in FO⊃ its name may be
// wanted in a later world, and anywhere another formula may want it.
func (s *search) delaysOpening(l ground.Lit) bool {
	return s.strictness == exact && s.table.Opens(l) && (s.calculus.HasSets() ||
		slices.ContainsFunc(s.stepsFor(l), func(u *quantifierStep) bool { return s.allow.Owners(u.term.Name()) > 1 }))
}

// choose tries the steps that may lose a proof.
func (s *search) choose() *prooftree.Tree {
	var choices []ground.Lit
	for _, c := range s.trail[s.worldStart:] {
		if s.opensWorld(c.lit) || s.delaysOpening(c.lit) {
			choices = append(choices, c.lit)
		}
	}
	s.shuffle(choices)
	for _, l := range choices {
		if s.opensWorld(l) {
			if proof := s.enterWorld(l); proof != nil {
				return proof
			}
		} else if proof := s.open(l, s.classical); proof != nil {
			return proof
		}
	}
	for i := 0; s.openBranch != nil && i < len(s.trail); i++ {
		s.openBranch = append(s.openBranch, s.trail[i].lit)
	}
	if proof := s.withNamesAsConstants(s.classical); proof != nil {
		return proof
	}
	return s.resume()
}

func (s *search) shuffle(lits []ground.Lit) {
	slices.SortStableFunc(lits, func(a, b ground.Lit) int { return int(s.rank(a)>>2) - int(s.rank(b)>>2) })
}

// open tries ∀R or ∃L on l with each eigenvariable that it may take, and proves the premise by prove.
func (s *search) open(l ground.Lit, prove func() *prooftree.Tree) *prooftree.Tree {
	for _, u := range s.stepsFor(l) {
		if !s.isPermitted(u) || s.has(u.result) {
			continue
		}
		c := s.checkpoint()
		s.introduceEigenvariable(u)
		if s.table.Formula(l.ID()).Binder() != "" {
			s.noteNameDecided()
		}
		b := s.proveWith(prove, u.result)
		s.restore(c)
		switch {
		case b.proof == nil:
		case b.usesAdded():
			return s.infer(l, u.term, b)
		default:
			return b.proof
		}
	}
	return nil
}

// enterWorld makes ⊃R on l. Only atoms and ⊃ on the left pass to the new world.
func (s *search) enterWorld(l ground.Lit) *prooftree.Tree {
	s.leftUndecided = s.leftUndecided || s.strictness == exact && s.hasUndecidedNameBefore(s.world+1)
	return s.memo.try(s.memoKey(s.persistentHash, l), func() *prooftree.Tree {
		defer s.restore(s.checkpoint())
		s.leftBy = append(s.leftBy, l)
		s.world, s.worldStart, s.hash = s.world+1, len(s.trail), s.persistentHash
		a, b := s.table.Parts(l.ID())
		above := s.proveWith(s.classical, a.Assumed(), b.Denied())
		if above.proof == nil {
			return nil
		}
		return s.infer(l, nil, above)
	})
}
