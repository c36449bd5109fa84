package schema

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// Where the root assumes equations, two atoms connect if their arguments can be made equal, and there may be
// endlessly many ways to do that. So a connection only leaves its set with equations to solve, and solve.go takes
// one step at a time. Each step has finitely many outcomes, which wait for their turn like any other sets.

// An equality is two terms that are equal, or that have to become so.
type equality struct {
	left, right *sequent.Term
	// isDeferred says that it comes from using a conditional equation, whose condition should be looked at first.
	isDeferred bool
}

func sidesOf(atom *sequent.Term) equality { return equality{left: atom.Arg(0), right: atom.Arg(1)} }

func (e equality) reversed() equality { return equality{e.right, e.left, e.isDeferred} }

func (e equality) mapped(change func(*sequent.Term) *sequent.Term) equality {
	return equality{change(e.left), change(e.right), e.isDeferred}
}

// hash is the same in both directions.
func (e equality) hash() uint64 {
	left, right := e.left.Hash(), e.right.Hash()
	return Mix(Mix(2<<32, min(left, right)), max(left, right))
}

// isFlexible reports whether both sides are open terms. Any two equal terms solve that, so it is best left till last.
func (e equality) isFlexible() bool {
	return e.left.Kind() == sequent.Open && e.right.Kind() == sequent.Open
}

// isUrgent reports whether e should be solved before the obligations are looked at.
func (e equality) isUrgent() bool { return !e.isDeferred && !e.isFlexible() }

// isEigenvariable reports whether t stands for a name. Its arguments only say which, so no equation works on them.
func isEigenvariable(t *sequent.Term) bool {
	_, _, isSkolem := unskolem(t)
	return isSkolem || isSharedName(t)
}

func (p *position) isEquation() bool {
	return p.kind == signed.Literal && equation.IsAtom(p.Atom())
}

// isConditional reports whether a proof has other branches to close in order to use p.
func (p *position) isConditional() bool {
	return p.parent != nil && (p.parent.kind == signed.Beta || p.parent.isConditional())
}

// isFact reports whether p is a hypothesis of the root or a conjunct of one, given that it is in the first set.
func (p *position) isFact() bool {
	return !p.Denied && (p.parent == nil || p.parent.Op() == sequent.And && p.parent.isFact())
}

func (p *position) outermost() *position {
	for p.parent != nil {
		p = p.parent
	}
	return p
}

// theory is what a root says about equality.
type theory struct {
	laws      []*position // the equations that come to the left side
	functions []sequent.Symbol
	// facts is what holds on every branch. upperBound, set if no law has a variable, is all that can hold on any.
	facts, upperBound *equation.Closure
}

// closureOf keeps equations out of the arguments of a Skolem term: a = b does not make two eigenvariables one.
func closureOf(equations []equality) *equation.Closure {
	c := equation.NewClosure()
	c.IsOpaque = isEigenvariable
	for _, e := range equations {
		c.Add(e.left, e.right)
	}
	return c
}

// newTheory is given the root's formulas that hold in all its worlds.
func newTheory(r *Root, persistent []*position) (t theory) {
	var facts, closed []equality
	for _, p := range r.leaves {
		if !p.isEquation() || p.Denied {
			continue
		}
		t.laws = append(t.laws, p)
		if p.Closed() {
			closed = append(closed, sidesOf(p.Atom()))
		}
		if p.isFact() && slices.Contains(persistent, p.outermost()) {
			facts = append(facts, sidesOf(p.Atom()))
		}
	}
	for _, symbol := range r.sequent.Symbols() {
		if !symbol.Predicate && symbol.Arity > 0 {
			t.functions = append(t.functions, symbol)
		}
	}
	t.facts = closureOf(facts)
	if len(closed) == len(t.laws) {
		t.upperBound = closureOf(closed)
	}
	return t
}

// Rewrites reports whether the root assumes an equation. Then endlessly many sets can have one size.
func (r *Root) Rewrites() bool { return len(r.laws) > 0 }
