package prover

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Node is a sequent of a proof, with the step that concludes it unless it is an open goal.
type Node struct {
	goal     sequent.Sequent
	step     step.Step
	chosen   step.Step // the step as it was made, before later bindings
	time     int
	premises []*Node
	unfolded *Node // for id on a quantified formula: the same goal, closed by atomic steps
	attempts []Attempt
	binds    bool  // whether this step gave a value to an open term
	original *Node // set on a copy that differs from it only above the step or in its attempts
	summary
}

// summary describes a whole subtree.
type summary struct {
	steps, goals int
	highestOpen  int
	hasOpen      bool // in a goal or a step
	hasBinding   bool
	hasTerms     bool // a quantifier step or a cut
	hasCut       bool
}

// An Attempt is a subtree that was tried at a node and given up.
type Attempt struct {
	// Node has the same goal as the node that keeps the attempt, under the bindings of that time.
	Node   *Node
	Reason string
}

func leaf(goal sequent.Sequent) *Node { return (&Node{goal: goal}).summed() }

func (n *Node) summed() *Node {
	s := summary{steps: 1, hasOpen: hasOpen(n.goal), hasBinding: n.binds}
	if n.IsOpen() {
		s.steps, s.goals = 0, 1
	}
	walkTerms(n.chosen, func(t *sequent.Term) { s.highestOpen = max(s.highestOpen, highestOpen(t)) })
	walkTerms(n.step, func(t *sequent.Term) { s.hasTerms, s.hasOpen = true, s.hasOpen || t.HasOpen() })
	s.hasCut = n.step.Rule == step.Cut || n.step.Rule == step.UseLemma ||
		n.step.Rule == step.Identity && n.unfolded == nil && n.goal.At(n.step.At).Quantified()
	for _, premise := range n.premises {
		s.steps, s.goals = s.steps+premise.steps, s.goals+premise.goals
	}
	for _, above := range n.above() {
		s.highestOpen = max(s.highestOpen, above.highestOpen)
		s.hasOpen, s.hasBinding = s.hasOpen || above.hasOpen, s.hasBinding || above.hasBinding
		s.hasTerms, s.hasCut = s.hasTerms || above.hasTerms, s.hasCut || above.hasCut
	}
	n.summary = s
	return n
}

// above returns the premises, or the hidden steps of a compound id.
func (n *Node) above() []*Node {
	if n.unfolded != nil {
		return []*Node{n.unfolded}
	}
	return n.premises
}

// Goal returns the node's sequent.
func (n *Node) Goal() sequent.Sequent { return n.goal }

// IsOpen reports whether the node has no step yet.
func (n *Node) IsOpen() bool { return n.step.Rule == "" }

// Step returns the step, with the present values of its open terms.
func (n *Node) Step() step.Step { return n.step }

// Chosen returns the step as it was made, before its open terms got values.
func (n *Node) Chosen() step.Step { return n.chosen }

// Premises returns the nodes directly above.
func (n *Node) Premises() []*Node { return slices.Clone(n.premises) }

// Attempts returns what was tried here and given up, oldest first.
func (n *Node) Attempts() []Attempt { return slices.Clone(n.attempts) }

// Binds reports whether the step gave a value to an open term.
func (n *Node) Binds() bool { return n.binds }

// Same reports, in constant time, whether n is known to have the goal and the step of other.
func (n *Node) Same(other *Node) bool { return cmp.Or(n.original, n) == cmp.Or(other.original, other) }

// copied returns a node that is the Same as n.
func (n *Node) copied() *Node {
	copied := *n
	copied.original = cmp.Or(n.original, n)
	return &copied
}

// Steps counts the steps from n up.
func (n *Node) Steps() int { return n.steps }

// OpenGoals counts the open goals from n up.
func (n *Node) OpenGoals() int { return n.goals }

// CutFree reports whether the steps from n up show all their instances: they use no cut and no shared lemma.
func (n *Node) CutFree() bool { return !n.hasCut }

// search visits, conclusions first, the nodes whose subtrees pass the filter, until visit returns false.
func (n *Node) search(path []byte, filter func(*Node) bool, visit func([]byte, *Node) bool) bool {
	if !filter(n) {
		return true
	}
	if !visit(path, n) {
		return false
	}
	for i, premise := range n.premises {
		if !premise.search(append(path, byte('0'+i)), filter, visit) {
			return false
		}
	}
	return true
}

// visitTerms visits the nodes whose step has a term or a cut formula, hidden ones too.
func (n *Node) visitTerms(visit func(*Node)) {
	if !n.hasTerms {
		return
	}
	if n.step.Term != nil || n.step.Formula != nil {
		visit(n)
	}
	for _, above := range n.above() {
		above.visitTerms(visit)
	}
}

// resolved returns the subtree with the bindings applied.
func (n *Node) resolved(b sequent.Bindings) *Node {
	if !n.hasOpen {
		return n
	}
	changed := *n
	changed.original = nil
	changed.goal, changed.step = b.Sequent(n.goal), mapStep(n.step, b.Term)
	changed.premises = slices.Clone(n.premises)
	for i, premise := range n.premises {
		changed.premises[i] = premise.resolved(b)
	}
	if n.unfolded != nil {
		changed.unfolded = n.unfolded.resolved(b)
	}
	return changed.summed()
}
