package tableau

import (
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// The search builds a prooftree.Tree from the leaves down, straight from its own literals. A step gives only the
// formulas that were new on the branch, so one that gives nothing needed is never made.

// A subproof is the proof of a premise, with the formulas that the step below added for it.
type subproof struct {
	proof *prooftree.Tree
	added []ground.Lit
}

func (b subproof) usesAdded() bool { return b.proof.Needs.HasAny(b.added) }

// A derivedLeaf ends a branch by several steps, which are made only when the proof is written. One field is set.
type derivedLeaf struct {
	rewriting *rewriteSequence
	// resumes is for a branch that a new search takes over.
	resumes *resumption
}

// newStep returns a step on the first of the formulas that it uses.
func (s *search) newStep(rule step.Rule, uses ...ground.Lit) prooftree.Tree {
	principal := rules.OnLeft(s.table.Formula(uses[0].ID()))
	if uses[0].IsDenied() {
		principal.Set = sequent.Right
	}
	return prooftree.Tree{Step: step.Step{Rule: rule}, Principal: principal, Uses: uses}
}

func (s *search) axiom(id ground.ID) *prooftree.Tree {
	return s.newStep(step.Identity, id.Assumed(), id.Denied()).Over()
}

func (s *search) newDerivedLeaf(rule step.Rule, leaf derivedLeaf, size int, uses ...ground.Lit) *prooftree.Tree {
	t := s.newStep(rule, uses...).Over()
	t.Size = size
	if s.derivedLeaves == nil {
		s.derivedLeaves = map[*prooftree.Tree]derivedLeaf{}
	}
	s.derivedLeaves[t] = leaf
	return t
}

func (s *search) infer(principal ground.Lit, term *sequent.Term, branches ...subproof) *prooftree.Tree {
	rule, _ := step.For(s.problem.Logic, s.table.Op(principal.ID()), principal.IsDenied())
	last, premises := s.newStep(rule, principal), make([]*prooftree.Tree, len(branches))
	last.Step.Term = term
	for i, b := range branches {
		last.Gives[i], premises[i] = b.added, b.proof
	}
	return last.Over(premises...)
}
