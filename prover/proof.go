// Package prover holds partial proofs with open terms, and the searches that finish them.
//
// A Proof is immutable: every change returns a new one that shares the
// untouched nodes, so a background search may keep reading an old one.
package prover

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/gentzen/gentzen/prover/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Proof is a tree of steps over a root sequent. It may have open goals.
type Proof struct {
	logic    sequent.Logic
	stated   sequent.Sequent
	root     *Node
	bindings sequent.Bindings
	binds    []bind
	clock    int
}

// A bind is a value that was given to an open term by hand, not by closing a goal.
type bind struct {
	open, value *sequent.Term
	time        int
}

// New starts a proof of s. The root gains binder labels, and the equality axioms if s uses =.
func New(logic sequent.Logic, s sequent.Sequent) (*Proof, error) {
	if err := logic.Admits(s); err != nil {
		return nil, err
	}
	if hasOpen(s) {
		return nil, errors.New("the sequent to prove may not hold an open term")
	}
	s = s.Labelled()
	return &Proof{logic: logic, stated: s, root: leaf(derive.WithEquality(logic, s))}, nil
}

// Logic returns the calculus.
func (p *Proof) Logic() sequent.Logic { return p.logic }

// Sequent returns what is being proved, without the equality axioms.
func (p *Proof) Sequent() sequent.Sequent { return p.stated }

// Root returns the node at the bottom of the tree.
func (p *Proof) Root() *Node { return p.root }

// Resolve returns t with the values that its open terms have been given.
func (p *Proof) Resolve(t *sequent.Term) *sequent.Term { return p.bindings.Term(t) }

// NewOpenTerm returns an open term that the proof does not have yet.
func (p *Proof) NewOpenTerm() *sequent.Term {
	highest := p.root.highestOpen
	for _, b := range p.binds {
		highest = max(highest, highestOpen(b.value), highestOpen(b.open))
	}
	return sequent.OpenTerm(highest + 1)
}

// A Path leads from the root to a node: a digit for each premise taken. The root's is empty.
type Path string

// Premise returns the path of the node's i-th premise.
func (p Path) Premise(i int) Path { return p + Path(rune('0'+i)) }

// Parent returns the path of the node's conclusion. The root is its own.
func (p Path) Parent() Path { return p[:max(len(p)-1, 0)] }

// Leads reports whether other is p or lies above it.
func (p Path) Leads(other Path) bool { return len(other) >= len(p) && other[:len(p)] == p }

// At returns the node at a path, or nil.
func (p *Proof) At(path Path) *Node {
	n := p.root
	for _, digit := range []byte(path) {
		if i := int(digit) - '0'; i < 0 || i >= len(n.premises) {
			return nil
		}
		n = n.premises[digit-'0']
	}
	return n
}

// Goals yields the open goals from left to right.
func (p *Proof) Goals() iter.Seq2[Path, *Node] {
	return func(yield func(Path, *Node) bool) {
		p.root.search(nil, func(n *Node) bool { return n.goals > 0 }, func(path []byte, n *Node) bool {
			return !n.IsOpen() || yield(Path(path), n)
		})
	}
}

// Theorem has the kernel check the whole proof. It fails while a goal is open.
func (p *Proof) Theorem(ctx context.Context) (*kernel.Theorem, error) {
	return derive.Check(ctx, p.logic, p.root.goal, p.root.Plan())
}

// change returns the tree with the node at path exchanged.
func (n *Node) change(path Path, with *Node) *Node {
	if path == "" {
		return with
	}
	changed := n.copied()
	changed.premises = slices.Clone(n.premises)
	changed.premises[path[0]-'0'] = n.premises[path[0]-'0'].change(path[1:], with)
	return changed.summed()
}

// Plan returns the steps from n up, with the present values of their open terms.
func (n *Node) Plan() *step.Plan { return n.plan((*Node).Step) }

func (n *Node) plan(stepOf func(*Node) step.Step) *step.Plan {
	if n.IsOpen() {
		return nil
	}
	plan := &step.Plan{Step: stepOf(n), Premises: make([]*step.Plan, len(n.premises))}
	for i, premise := range n.premises {
		plan.Premises[i] = premise.plan(stepOf)
	}
	return plan
}
