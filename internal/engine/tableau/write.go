package tableau

import (
	"errors"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

var errMissing = errors.New("tableau: the proof needs a formula that the goal does not have")

// A PlanWriter is Outcome.Plan or Outcome.ReadablePlan.
type PlanWriter func(Outcome) (*step.Plan, *kernel.Theorem, error)

// Checked writes the proof out, unless it is too large for that.
func (o Outcome) Checked(write PlanWriter) (*step.Plan, error) {
	if o.Size() > 200_000 {
		return nil, &limit.Reached{Kind: "proof size", Value: "200,000 steps"}
	}
	plan, _, err := write(o)
	return plan, err
}

// Plan returns the proof as steps on the goal, checked by the kernel. It works
// in the goal's own sets where it can, and else gathers them first.
func (o Outcome) Plan() (*step.Plan, *kernel.Theorem, error) {
	plan, theorem, err := o.write(false)
	if err != nil && o.problem.Goal.Last() > 0 {
		return o.write(true)
	}
	return plan, theorem, err
}

func (o Outcome) write(gather bool) (*step.Plan, *kernel.Theorem, error) {
	w := kernelWriter{search: o.search, deriver: derive.New(o.ctx, o.problem.Logic)}
	plan, theorem := w.deriver.Write(o.problem.Goal, func(h derive.Hole) {
		for gather && h.Sequent().Last() > 0 {
			h = h.Then(step.Step{Rule: step.Gather})
		}
		w.write(h, o.proof, 0)
	})
	return plan, theorem, w.deriver.Err()
}

// A kernelWriter makes the steps of a tree in the kernel, which checks each as it is made. A prooftree.Writer would
// have every premise worked out twice, and does not know how this search keeps FO⊃'s goals as negated hypotheses.
type kernelWriter struct {
	*search
	deriver *derive.Deriver
}

// write proves h by n. In FO⊃, n's world is the given set.
func (w kernelWriter) write(h derive.Hole, n *prooftree.Tree, set int) {
	if w.deriver.Err() != nil {
		return
	}
	f, foi := n.Principal.Formula, w.problem.Logic == sequent.FOI
	switch leaf := w.derivedLeaves[n]; {
	case leaf.rewriting != nil:
		w.writeRewriting(h, f, leaf.rewriting, set)
		return
	case leaf.resumes != nil:
		w.writeResumed(h, leaf.resumes)
		return
	}
	s, keeps := n.Step, n.Copies(n.Uses[0]) > 0
	s.Keep, s.Set = keeps, set
	var found bool
	switch {
	case n.Step.Rule == step.Identity:
		h, s.Other, _ = w.denied(h, f, set)
		s.At, found = w.assumed(h.Sequent(), f, set)
	case n.Uses[0].IsDenied():
		h, s.At, found = w.denied(h, f, set)
		s.Keep = keeps && w.problem.Logic != sequent.LJ
	case foi && n.Step.Rule == step.NotLeft && !keeps: // ¬A is how FO⊃ stores the goal A until it is wanted
		w.write(h, n.Premises[0], set)
		return
	default:
		if foi && len(n.Premises) == 2 && n.Step.Rule != step.OrLeft && w.needsGoal(h.Sequent(), n.Premises[0]) {
			h = h.Then(step.Step{Rule: step.ByContradiction, At: derive.Goal})
		}
		s.At, found = w.assumed(h.Sequent(), f, set)
		// LJ's →L keeps its formula in the first premise only.
		if found && w.problem.Logic == sequent.LJ && n.Step.Rule == step.ImpliesLeft && n.Premises[1].Needs.Has(n.Uses[0]) {
			h, s.Keep = h.Then(step.Step{Rule: step.Contraction, At: s.At}), false
		}
	}
	if !found {
		w.skipGathered(h, n, set)
		return
	}
	if n.Step.Rule == step.SupsetRight {
		set = h.Sequent().Last() + 1
	}
	first, second := h.Do(s)
	for i, premise := range n.Premises {
		w.write([]derive.Hole{first, second}[i], premise, set)
	}
}

// skipGathered passes over a step on a connective that only gathering made:
// the goal's own sets already hold its parts.
func (w kernelWriter) skipGathered(h derive.Hole, n *prooftree.Tree, set int) {
	if n.Step.Rule == step.SupsetRight {
		set++
	}
	if len(n.Premises) != 1 || set > h.Sequent().Last() || w.problem.Goal.Last() == 0 {
		w.deriver.Fail(errMissing)
		return
	}
	w.write(h, n.Premises[0], set)
}

func (w kernelWriter) find(s sequent.Sequent, set int, f *sequent.Formula) (sequent.Place, bool) {
	return derive.LastPlace(s, set, func(g *sequent.Formula) bool { return w.table.Same(g, f) })
}

// assumed finds a hypothesis.
func (w kernelWriter) assumed(s sequent.Sequent, f *sequent.Formula, set int) (sequent.Place, bool) {
	lasts := signed.Persists(f.Op())
	for earlier := set; set <= s.Last() && (earlier == set || earlier >= 0 && lasts); earlier-- {
		if place, found := w.find(s, earlier, f); found {
			return place, true
		}
	}
	return sequent.Place{}, false
}

// denied finds a formula on the right. In FO⊃ it may be stored as a negation, which ¬L undoes.
func (w kernelWriter) denied(h derive.Hole, f *sequent.Formula, set int) (derive.Hole, sequent.Place, bool) {
	s := h.Sequent()
	if place, found := w.find(s, sequent.Right, f); found && set == s.Last() {
		return h, place, true
	}
	if w.problem.Logic == sequent.FOI && set <= s.Last() {
		if place, found := w.find(s, set, sequent.Negate(f)); found {
			return h.Then(step.Step{Rule: step.NotLeft, At: place}), derive.Goal, true
		}
	}
	return h, sequent.Place{}, false
}

// needsGoal reports whether n needs the formula on the right of s. FO⊃'s →L and ⊃L drop that in their first premise.
func (w kernelWriter) needsGoal(s sequent.Sequent, n *prooftree.Tree) bool {
	goal := s.At(derive.Goal)
	if goal == nil {
		return false
	}
	id := w.table.Lookup(goal)
	if id == ground.None {
		return false
	}
	return n.Needs.Has(id.Denied())
}
