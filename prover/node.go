package prover

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Node is a sequent of a proof, with the step that concludes it unless it is an open goal.
type Node struct {
	*inference
	premises []*Node
	attempts []Attempt
	summary
}

// An inference is the part of a node that a change further up leaves alone. Copies of the node share it.
type inference struct {
	goal     sequent.Sequent
	step     step.Step
	chosen   step.Step       // the step as it was made, before later bindings
	rules    *rules.Calculus // the step's
	time     int
	unfolded *Node // for id on a quantified formula: the same goal, closed by atomic steps
	binds    bool  // whether this step gave a value to an open term
	own      summary
}

// summary describes a whole subtree.
type summary struct {
	steps, goals int
	highestOpen  int
	hasOpen      bool // in a goal or a step
	hasBinding   bool
	hasTerms     bool // a quantifier step or a cut
	hasCut       bool
	hasUndecided bool // a split that leaves a formula to either premise
}

// An Attempt is a subtree that was tried at a node and given up.
type Attempt struct {
	// Node has the same goal as the node that keeps the attempt, under the bindings of that time.
	Node   *Node
	Reason string
}

func leaf(goal sequent.Sequent) *Node { return inference{goal: goal}.over(nil) }

// over returns a node that has the inference under the premises.
func (in inference) over(premises []*Node) *Node {
	s := summary{steps: 1, hasOpen: hasOpen(in.goal), hasBinding: in.binds}
	if in.step.Rule == "" {
		s.steps, s.goals = 0, 1
	}
	walkTerms(in.chosen, func(t *sequent.Term) { s.highestOpen = max(s.highestOpen, highestOpen(t)) })
	walkTerms(in.step, func(t *sequent.Term) { s.hasTerms, s.hasOpen = true, s.hasOpen || t.HasOpen() })
	s.hasTerms = s.hasTerms || in.step.Formula != nil
	s.hasUndecided = strings.ContainsRune(in.step.Split, rules.Undecided)
	s.hasCut = in.step.Rule == step.Cut && (in.step.Formula == nil || !in.rules.HidesNoInstance(in.step.Formula)) ||
		in.step.Rule == step.UseLemma ||
		in.step.Rule == step.Identity && in.unfolded == nil && in.goal.At(in.step.At).Quantified()
	in.own = s
	if in.unfolded != nil {
		in.own.include(in.unfolded.summary)
		in.own.steps = 1
	}
	return (&Node{inference: &in, premises: premises}).summed()
}

func (s *summary) include(above summary) {
	s.steps, s.goals, s.highestOpen = s.steps+above.steps, s.goals+above.goals, max(s.highestOpen, above.highestOpen)
	s.hasOpen, s.hasBinding = s.hasOpen || above.hasOpen, s.hasBinding || above.hasBinding
	s.hasTerms, s.hasCut = s.hasTerms || above.hasTerms, s.hasCut || above.hasCut
	s.hasUndecided = s.hasUndecided || above.hasUndecided
}

func (n *Node) summed() *Node {
	n.summary = n.own
	for _, premise := range n.premises {
		n.include(premise.summary)
	}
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

// Premises returns the nodes directly above.
func (n *Node) Premises() []*Node { return slices.Clone(n.premises) }

// Premise returns the i-th of them, or nil. Unlike Premises it copies nothing, which counts on a long branch.
func (n *Node) Premise(i int) *Node {
	if i < 0 || i >= len(n.premises) {
		return nil
	}
	return n.premises[i]
}

// Attempts returns what was tried here and given up, oldest first.
func (n *Node) Attempts() []Attempt { return slices.Clone(n.attempts) }

// Binds reports whether the step gave a value to an open term.
func (n *Node) Binds() bool { return n.binds }

// Same reports, in constant time, whether n is known to have the goal and the step of other.
func (n *Node) Same(other *Node) bool { return n.inference == other.inference }

func (n *Node) copied() *Node { return new(*n) }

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
	in, premises := *n.inference, slices.Clone(n.premises)
	in.goal, in.step = b.Sequent(n.goal), mapStep(n.step, b.Term)
	for i, premise := range premises {
		premises[i] = premise.resolved(b)
	}
	if n.unfolded != nil {
		in.unfolded = n.unfolded.resolved(b)
	}
	changed := in.over(premises)
	changed.attempts = n.attempts
	return changed
}
