// Package searchtree has the tree of all that a goal-directed search could try. A node is an unfinished proof, and an
// edge is one choice on its leftmost goal, with the steps that lose nothing folded in. For a Horn sequent it is the
// SLD tree. Nodes are opened on demand, so the tree may be endless.
//
// choices.go says what can be tried on a goal, and move.go makes one choice. A node shares nearly all that it holds with
// its parent: the branch of each goal (branch.go) and the values of open terms (variables.go). It does not hold its
// proof, which proof.go makes when asked.
//
// The tree is not trusted. An answer counts once the kernel has checked its proof.
package searchtree

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A problem is what all nodes of a tree share.
type problem struct {
	calculus *rules.Calculus
	// start has one open goal, at path.
	start *prover.Proof
	path  prover.Path
	// symbols are the names that the sequent uses, and goalBinders the quantifiers of its right side.
	symbols, goalBinders map[string]bool
	// rootVariables are the names of the root's open terms, in ASCII.
	rootVariables []string
	// mayReturn says that going back to an earlier goal is allowed, and could help.
	mayReturn bool
	// assumesEquations says that the choices are incomplete, since none of them rewrites.
	assumesEquations bool
}

// A Node is an unfinished proof. It is safe to use from several goroutines.
type Node struct {
	*problem
	state
	parent *Node
	choice choice
	depth  int
	opened atomic.Pointer[opening]
}

// An opening is what was found on opening a node.
type opening struct {
	children []*Node
	// status and failure are for a node without children.
	status  Status
	failure failure
	// isPartial says that the goal could be worked on in ways that are not among the children.
	isPartial bool
}

// A Status says what is known of a node.
type Status uint8

const (
	// Unopened is a node that has goals, and has not been looked at.
	Unopened Status = iota
	// Inner is a node with children.
	Inner
	// Answer is a finished proof.
	Answer
	// Failed is a dead end: its leftmost goal has no proof.
	Failed
	// Loop is a node whose leftmost goal is needed to show itself.
	Loop
	// TriedAbove is a node whose only choices are offered nearer the root. It may have a proof.
	TriedAbove
	// Unknown is a node that has no children and may yet have a proof, as by rewriting.
	Unknown
)

// New returns the root of the tree for a sequent.
func New(logic sequent.Logic, s sequent.Sequent) (*Node, error) {
	start, err := prover.New(logic, s)
	if err != nil {
		return nil, err
	}
	p := &problem{calculus: rules.Standard(logic), start: start, symbols: map[string]bool{}, goalBinders: map[string]bool{}}
	for p.goal().Last() > 0 { // p; q ⊢ r becomes p ⊢ q ⊃ r, so that p is worked on while its set is the last
		if p.start, err = p.start.Apply(p.path, step.Step{Rule: step.Gather}); err != nil {
			return nil, err
		}
		p.path = p.path.Premise(0)
	}
	for _, symbol := range s.Symbols() {
		p.symbols[symbol.Name] = true
	}
	for _, binder := range sequent.New(nil, start.Sequent().Formulas(sequent.Right)).Binders() {
		p.goalBinders[binder] = true
	}
	p.noteWhatMayBeAssumed()
	m := &mover{problem: p}
	m.begin()
	for _, name := range m.named {
		p.rootVariables = append(p.rootVariables, inASCII(name))
	}
	return &Node{problem: p, state: m.finish(nil)}, nil
}

func (p *problem) goal() sequent.Sequent { return p.start.At(p.path).Goal() }

// noteWhatMayBeAssumed sets mayReturn and assumesEquations. A return can only help after a branch has gained something.
func (p *problem) noteWhatMayBeAssumed() {
	mayGain := p.goal().Len(sequent.Right) > 1
	seen := map[signed.Key]bool{} // each ↔ has its parts twice
	var visit func(f signed.Formula)
	visit = func(f signed.Formula) {
		if seen[f.Key()] || derive.IsEqualityAxioms(f.Formula) {
			return
		}
		seen[f.Key()] = true
		switch op := f.Op(); {
		case !f.Denied:
			mayGain = mayGain || op == sequent.Or || op == sequent.Exists
			p.assumesEquations = p.assumesEquations || equation.Is(f.Formula)
		case !p.opensSet(f.Formula):
			mayGain = mayGain || slices.Contains([]sequent.Op{sequent.Not, sequent.Implies, sequent.Supset, sequent.Forall}, op)
		}
		for _, part := range f.Parts() {
			visit(part)
		}
	}
	for at := range p.goal().All() {
		visit(signed.At(p.goal(), at))
	}
	p.mayReturn = mayGain && p.calculus.Has(step.ByContradiction)
}

// opensSet reports whether f is FO⊃'s own arrow.
func (p *problem) opensSet(f *sequent.Formula) bool {
	return f.Op() == sequent.Supset && p.calculus.HasSets()
}

// Depth counts the choices from the root.
func (n *Node) Depth() int { return n.depth }

// Children returns those of an opened node, in the order in which Prolog would try them. Do not change the slice.
func (n *Node) Children() []*Node {
	if o := n.opened.Load(); o != nil {
		return o.children
	}
	return nil
}

// Status says what is known of n so far.
func (n *Node) Status() Status {
	switch o := n.opened.Load(); {
	case n.goals == nil:
		return Answer
	case o == nil:
		return Unopened
	default:
		return o.status
	}
}

// Open finds the children of n, unless that is done. If ctx ends first, n stays as it was.
func (n *Node) Open(ctx context.Context) error {
	if n.Status() != Unopened {
		return nil
	}
	offer := n.choicesFor(n.goals.first, &n.state)
	o := &opening{status: Inner, failure: offer.failure, isPartial: offer.withholds || n.assumesEquations}
	for _, c := range offer.choices {
		if err := work.Poll(ctx, 1); err != nil {
			return err
		}
		m := n.newMover()
		switch err := m.take(n.goals.first, c); {
		case err == nil:
			o.children = append(o.children, &Node{
				problem: n.problem, state: m.finish(n.goals.rest), parent: n, choice: c, depth: n.depth + 1,
			})
		case errors.Is(err, sequent.ErrTooLarge):
			o.failure, o.isPartial = tooLarge, true
		default:
			o.failure = max(o.failure, failureOf(err))
		}
	}
	switch {
	case o.children != nil:
	case o.failure == loop:
		o.status = Loop
	case o.failure == tooLarge || n.assumesEquations:
		o.status = Unknown
	case offer.withholds:
		o.status = TriedAbove
	default:
		o.status = Failed
	}
	n.opened.CompareAndSwap(nil, o)
	return nil
}

// IsDead reports whether what has been opened shows that the goals of n have no proof.
func (n *Node) IsDead() bool {
	o := n.opened.Load()
	if o == nil || o.isPartial {
		return false
	}
	return !slices.ContainsFunc(o.children, func(child *Node) bool { return !child.IsDead() })
}
