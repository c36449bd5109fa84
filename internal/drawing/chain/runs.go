// Package chain reads steps of =L as calculations. A run is such steps, one above the other, on one formula.
// The run that rewrites f(a) = c by a = b and then by f(b) = c is the chain f(a) = f(b) = c.
package chain

import (
	"cmp"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// At returns the lines of the run that the node at path is in, or ends. There are none if it has no such run.
func At(p *prover.Proof, path prover.Path, n syntax.Notation) (lines []string) {
	first := runAt(p, path)
	if first == nil {
		return nil
	}
	chains, _ := chainsFrom(first)
	for _, chain := range chains {
		lines = append(lines, Lines(chain, n, 0)...)
	}
	return lines
}

// runAt returns the first node of the run that the node at path is in, or ends. It returns nil if there is none.
func runAt(p *prover.Proof, path prover.Path) (first *prover.Node) {
	node := p.Root()
	for _, digit := range []byte(path) {
		first, node = runWith(first, node), node.Premise(int(digit-'0'))
	}
	return cmp.Or(runWith(first, node), first)
}

// runWith returns the first node of n's run, given that of the run below n. It returns nil if n is no rewrite.
func runWith(below, n *prover.Node) *prover.Node {
	switch {
	case !isRewrite(n):
		return nil
	case below != nil && continuesRun(below, n):
		return below
	}
	return n
}

func isRewrite(n *prover.Node) bool { return n.Step().Rule == step.EqualsLeft }

func continuesRun(first, n *prover.Node) bool { return isRewrite(n) && n.Step().At == first.Step().At }

// chainsFrom returns the chains of the run that begins at a node, and the node above the run.
func chainsFrom(first *prover.Node) (chains []equation.Chain, end *prover.Node) {
	var run []equation.Rewrite
	for end = first; continuesRun(first, end); end = end.Premise(0) {
		run = append(run, equation.Rewrite{Law: end.Goal().At(end.Step().Other), Result: end.Step().Formula})
	}
	at := first.Step().At
	f := first.Goal().At(at)
	if _, _, isEquation := equation.Sides(f); !isEquation || !at.OnRight() {
		return equation.Chains(f, run), end
	}
	isAssumed := false
	for set := range end.Goal().Last() + 1 {
		isAssumed = isAssumed || end.Goal().Has(set, end.Goal().At(at))
	}
	return []equation.Chain{equation.Joined(f, run, isAssumed)}, end
}

// All returns the chains of every run of a proof, from the root up and from left to right.
func All(p *prover.Proof) (all []equation.Chain) {
	for stack := []*prover.Node{p.Root()}; len(stack) > 0; {
		n := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if isRewrite(n) {
			chains, end := chainsFrom(n)
			all, stack = append(all, chains...), append(stack, end)
			continue
		}
		for i := len(n.Premises()) - 1; i >= 0; i-- {
			stack = append(stack, n.Premise(i))
		}
	}
	return all
}
