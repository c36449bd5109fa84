package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// An expansion is a step that does not split the branch and loses nothing.
type expansion struct {
	principal  ground.Lit
	term       *sequent.Term
	added      []ground.Lit
	antecedent *prooftree.Tree // LJ's modus ponens: the proof of the antecedent
}

// saturated makes every expansion, proves what is left, and keeps the
// expansions that this proof uses. closes looks at each new formula.
func (s *search) saturated(closes func(ground.Lit) *prooftree.Tree, prove func() *prooftree.Tree) *prooftree.Tree {
	defer s.restore(s.checkpoint())
	var made []expansion
	proof := s.saturate(&made, closes)
	if proof == nil && s.err == nil {
		proof = prove()
	}
	if proof == nil {
		return nil
	}
	for _, e := range slices.Backward(made) {
		switch b := (subproof{proof, e.added}); {
		case !b.usesAdded():
		case e.antecedent != nil:
			proof = s.leftImplication(e.principal, e.antecedent, b)
		default:
			proof = s.infer(e.principal, e.term, b)
			if proof.Step.Rule == step.OrRight {
				s.narrowDisjunction(proof, b)
			}
		}
	}
	return proof
}

func (s *search) saturate(made *[]expansion, closes func(ground.Lit) *prooftree.Tree) *prooftree.Tree {
	for checked := s.expanded; s.tick(); {
		for ; checked < len(s.trail); checked++ {
			if proof := closes(s.trail[checked].lit); proof != nil {
				return proof
			}
		}
		switch before := len(s.trail); {
		case s.expanded < before:
			s.expanded++
			s.expand(s.trail[s.expanded-1].lit, made)
		case s.usedAtLastScan < len(s.used):
			s.usedAtLastScan = len(s.used)
			for i := s.worldStart; i < before; i++ {
				if l := s.trail[i].lit; s.table.Instantiates(l) {
					s.expand(l, made)
				}
			}
		case s.problem.Logic == sequent.LJ:
			added := s.modusPonens(made)
			if !added {
				return nil
			}
		default:
			return nil
		}
	}
	return nil
}

func (s *search) expand(l ground.Lit, made *[]expansion) {
	record := func(term *sequent.Term, lits ...ground.Lit) {
		if added := s.add(lits...); added != nil {
			*made = append(*made, expansion{principal: l, term: term, added: added})
		}
	}
	op, denied := s.table.Op(l.ID()), l.IsDenied()
	if op.IsQuantifier() {
		if s.delaysOpening(l) {
			return
		}
		for _, u := range s.stepsFor(l) {
			if s.isPermitted(u) {
				if u.eigenvariable != nil {
					s.introduceEigenvariable(u)
				}
				if s.hasEquality && !denied && !s.has(u.result) && equation.IsLaw(s.table.Formula(l.ID())) {
					s.instanceOf[u.result] = l
				}
				record(u.term, u.result)
			}
		}
		return
	}
	if op < sequent.Not || s.problem.Logic == sequent.LJ && op == sequent.Not {
		return
	}
	switch a, b := s.table.Parts(l.ID()); {
	case op == sequent.Not:
		record(nil, a.Signed(!denied))
	case (op == sequent.And || op == sequent.Iff) && !denied, op == sequent.Or && denied:
		record(nil, a.Signed(denied), b.Signed(denied))
	case denied && s.isImplication(l) && !s.opensWorld(l):
		record(nil, a.Assumed(), b.Denied())
	}
}

// narrowDisjunction turns ∨R into ∨R₁ or ∨R₂ where one disjunct is enough.
func (s *search) narrowDisjunction(n *prooftree.Tree, above subproof) {
	a, b := s.table.Parts(n.Uses[0].ID())
	needs := func(id ground.ID) bool {
		return slices.Contains(above.added, id.Denied()) && above.proof.Needs.Has(id.Denied())
	}
	switch {
	case !needs(b) || a == b:
		n.Step.Rule = step.OrRight1
	case !needs(a):
		n.Step.Rule = step.OrRight2
	}
}

func (s *search) isImplication(l ground.Lit) bool {
	op := s.table.Op(l.ID())
	return op == sequent.Implies || op == sequent.Supset || op == sequent.Not
}

// split proves both premises of a branching rule. A premise that does not use
// what the rule added proves the conclusion by itself.
func (s *search) split(principal ground.Lit, premise func(i int) subproof) *prooftree.Tree {
	var branches [2]subproof
	for i := range branches {
		branches[i] = premise(i)
		if branches[i].proof == nil || !branches[i].usesAdded() {
			return branches[i].proof
		}
	}
	return s.infer(principal, nil, branches[:]...)
}
