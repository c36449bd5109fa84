package moves

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Grouping says whether a step counts as one with the step below it.
type Grouping int

const (
	// Apart is for a step on another formula.
	Apart Grouping = iota
	// Run goes on with the same formula, as the second ∧R on a ∧ b ∧ c does. It can be shown as one step.
	Run
	// Block is a later part of an Instantiate, a Backchain or a run of structural steps, and so is one step with those
	// before it.
	Block
)

// GroupingOf says how the step of n's i-th premise is grouped with that of n. below says that of n and the step under it.
func GroupingOf(n *prover.Node, i int, below Grouping) Grouping {
	premise := n.Premise(i)
	s, next := n.Step(), premise.Step()
	isBook := !n.Calculus().IsStandard()
	switch {
	case isBook && IsStructural(s.Rule) && IsStructural(next.Rule) && next.Comment == "":
		return Block
	case isBook && (s.Rule != next.Rule || s.Term == nil), // a book's rules are each to be seen
		!continues(n, i, premise):
		return Apart
	}
	// A teacher's commentary is about one step, which has to be seen.
	seamless := !next.Keep && s.Comment == "" && next.Comment == ""
	backchains := s.Rule == step.ForallLeft || isImplication(s.Rule)
	switch {
	case s.Rule == next.Rule && (s.Rule.Opens() || s.Rule.Instantiates()):
		return blockOrRun(seamless)
	case s.Rule == step.ForallLeft && isImplication(next.Rule):
		return blockOrRun(seamless && closesItsConclusion(premise))
	case isImplication(s.Rule) && next.Rule == step.Identity:
		return below
	case backchains && (isImplication(next.Rule) || next.Rule == step.ForallLeft):
		return blockOrRun(below == Block)
	case s.Rule == next.Rule:
		return Run
	}
	return Apart
}

// IsStructural reports whether a rule only drops, copies or moves a formula.
func IsStructural(r step.Rule) bool {
	return r == step.Weakening || r == step.Contraction || r == step.Interchange
}

func blockOrRun(isBlock bool) Grouping {
	if isBlock {
		return Block
	}
	return Run
}

func isImplication(r step.Rule) bool { return r == step.ImpliesLeft || r == step.SupsetLeft }

// continues reports whether the step of n's i-th premise is on a formula that n's step made.
func continues(n *prover.Node, i int, premise *prover.Node) bool {
	s, next := n.Step(), premise.Step()
	if len(rules.ActivePlaces(s)) == 0 || len(rules.ActivePlaces(next)) == 0 || s.At.OnRight() != next.At.OnRight() {
		return false
	}
	return slices.ContainsFunc(parts(n.Goal().At(s.At), s, i), premise.Goal().At(next.At).Equal)
}

// parts returns what a step leaves of its formula f, on the same side of its i-th premise.
func parts(f *sequent.Formula, s step.Step, i int) []*sequent.Formula {
	switch {
	case s.Rule.Opens() || s.Rule.Instantiates():
		return []*sequent.Formula{f.Instantiate(s.Term)}
	case s.Rule == step.EqualsLeft:
		return []*sequent.Formula{s.Formula}
	case !f.Op().IsBinary():
		return nil
	case isImplication(s.Rule) && i == 1, s.Rule == step.ImpliesRight:
		return []*sequent.Formula{f.Right()}
	case f.Op() == sequent.And || f.Op() == sequent.Or:
		return []*sequent.Formula{f.Left(), f.Right()}
	}
	return nil
}

// closesItsConclusion reports whether the implication of n's step is taken apart down to an id, as a Backchain does.
func closesItsConclusion(n *prover.Node) bool {
	for n.Step().Rule == step.ForallLeft || isImplication(n.Step().Rule) {
		premises := n.Premises()
		last := premises[len(premises)-1]
		if !continues(n, len(premises)-1, last) || last.Step().Keep || last.Step().Comment != "" {
			return false
		}
		n = last
	}
	return n.Step().Rule == step.Identity
}

// Move returns the steps that are one with n's, beginning with it, and the nodes that they leave.
func Move(n *prover.Node) (steps, premises []*prover.Node) {
	var follow func(n *prover.Node, below Grouping)
	follow = func(n *prover.Node, below Grouping) {
		steps = append(steps, n)
		for i, premise := range n.Premises() {
			if GroupingOf(n, i, below) == Block {
				follow(premise, Block)
			} else {
				premises = append(premises, premise)
			}
		}
	}
	follow(n, Apart)
	return steps, premises
}

// longestMove bounds how far down Start looks.
const longestMove = 64

// Start returns where the move begins that the step at path is part of.
func Start(p *prover.Proof, path prover.Path) prover.Path {
	from := max(len(path)-longestMove, 0)
	n, grouping, start := p.At(path[:from]), Apart, from
	for depth := from; depth < len(path); depth++ {
		i := int(path[depth] - '0')
		n, grouping = n.Premise(i), GroupingOf(n, i, grouping)
		if grouping != Block {
			start = depth + 1
		}
	}
	return path[:start]
}
