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

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Proof is a tree of steps over a root sequent. It may have open goals.
type Proof struct {
	logic          sequent.Logic
	rules          *rules.Calculus
	stated         sequent.Sequent
	root           *Node
	bindings       sequent.Bindings
	manualBindings []manualBinding
	clock          int
	// symbols, if set, spares copySymbols from walking the tree. Nothing changes it.
	symbols *symbolTable
}

// A manualBinding is a value that was given to an open term by hand, not by closing a goal.
type manualBinding struct {
	open, value *sequent.Term
	time        int
}

// New starts a proof of s in the standard calculus. The root gains binder labels, and the equality axioms if s uses =.
// It keeps the labels of Sequent.LabelledGoalFirst.
func New(logic sequent.Logic, s sequent.Sequent) (*Proof, error) {
	if !slices.Contains(calculus.Logics(), logic) {
		return nil, errors.New("unknown logic")
	}
	return NewIn(calculus.Standard(logic), s)
}

// Logic returns what counts as valid.
func (p *Proof) Logic() sequent.Logic { return p.logic }

// Sequent returns what is being proved, without the equality axioms.
func (p *Proof) Sequent() sequent.Sequent { return p.stated }

// Root returns the node at the bottom of the tree.
func (p *Proof) Root() *Node { return p.root }

// NewOpenTerm returns an open term that the proof does not have yet.
func (p *Proof) NewOpenTerm() *sequent.Term {
	highest := p.root.highestOpen
	for _, b := range p.manualBindings {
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

// NextGoal returns the first open goal at, above or to the right of path, or the
// last one to its left. It wraps around the ends, and fails only if no goal is open.
func (p *Proof) NextGoal(path Path, forward bool) (Path, bool) {
	// Find the subtree with a goal that is nearest on that side, then go to its near edge.
	best, route, n := p.root, []byte{}, p.root
	depth, digit := -1, 0
	for d := 0; n != nil; d++ {
		if d == len(path) {
			if forward && n.goals > 0 {
				best, route, depth = n, []byte(path), -1
			}
			break
		}
		taken, next := int(path[d]-'0'), (*Node)(nil)
		for i, premise := range n.premises {
			if i == taken {
				next = premise
			} else if premise.goals > 0 && (i > taken) == forward {
				best, depth, digit = premise, d, i
			}
		}
		n = next
	}
	if depth >= 0 {
		route = append([]byte(path[:depth]), byte('0'+digit))
	}
	for best.goals > 0 && !best.IsOpen() {
		i := 0
		if best.premises[0].goals == 0 || !forward && best.premises[len(best.premises)-1].goals > 0 {
			i = len(best.premises) - 1
		}
		best, route = best.premises[i], append(route, byte('0'+i))
	}
	return Path(route), best.goals > 0
}

// Check has the kernel check the subproof at path. It fails while a goal there is open.
func (p *Proof) Check(ctx context.Context, path Path) error {
	_, err := p.rules.Check(ctx, p.At(path).goal, p.At(path).Plan())
	return err
}

// Comment returns p with commentary on the step at path.
func (p *Proof) Comment(path Path, text string) *Proof {
	n, next := p.At(path).copied(), *p
	n.inference = new(*n.inference)
	n.step.Comment, n.chosen.Comment = text, text
	next.root = p.root.change(path, n)
	return &next
}

// Theorem has the kernel check the whole proof. It fails while a goal is open.
func (p *Proof) Theorem(ctx context.Context) (*kernel.Theorem, error) {
	return p.rules.Check(ctx, p.root.goal, p.root.Plan())
}

// change returns the tree with the node at path exchanged. The nodes below it are copied, into one
// allocation: a step at the top of a proof 10,000 high has to be as quick as any other.
func (n *Node) change(path Path, with *Node) *Node {
	type copied struct {
		node     Node
		premises [2]*Node
	}
	below := make([]copied, len(path))
	for i := range below {
		below[i].node, n = *n, n.premises[path[i]-'0']
	}
	for i := len(below) - 1; i >= 0; i-- {
		changed := &below[i].node
		changed.premises = append(below[i].premises[:0], changed.premises...)
		changed.premises[path[i]-'0'] = with
		with = changed.summed()
	}
	return with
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
