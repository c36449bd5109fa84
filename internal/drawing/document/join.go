package document

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
)

// This file makes one inference, with a double line, of several steps.

// HasDoubleLine reports whether a node's inference stands for more than its own step.
func (d *Document) HasDoubleLine(n *Node) bool { return d.joined[n] != nil }

// MovesFormulas reports whether a node's inference changes the order of a sequent's formulas.
func (d *Document) MovesFormulas(n *Node) bool {
	return n.Step.Rule == step.Interchange || slices.ContainsFunc(d.joined[n], d.MovesFormulas)
}

// joinStructural makes one inference of each run of structural steps.
func (d *Document) joinStructural(n *Node) {
	isStructural := func(n *Node) bool {
		r := d.stepRules().RuleOf(n.Step)
		return r != nil && r.Kind == rules.Structural
	}
	for isStructural(n) && isStructural(n.Premises[0]) && n.Premises[0].Step.Comment == "" {
		d.joined[n], n.Premises = append(d.joined[n], n.Premises[0]), n.Premises[0].Premises
	}
	for _, premise := range n.Premises {
		d.joinStructural(premise)
	}
}

// JoinBlocks makes one inference of the steps on each block such as ∀x.∀y.A, as far as its label has room for the
// terms. It reports whether there was any.
func (d *Document) JoinBlocks(hasRoom func(label string) bool) (hasJoined bool) {
	var join func(n *Node)
	join = func(n *Node) {
		for last := n; continuesBlock(last); {
			next := last.Premises[0]
			if !hasRoom(d.Label(n) + ", " + next.Step.Detail(d.Notation, next.Goal)) {
				break
			}
			d.joined[n], n.Premises, hasJoined = append(d.joined[n], next), next.Premises, true
			last = next
		}
		for _, premise := range n.Premises {
			join(premise)
		}
	}
	for _, s := range d.Sections {
		join(s.Root)
	}
	return hasJoined
}

// continuesBlock reports whether the step above n's is on the next quantifier of the same formula.
// Commentary is about one step, which has to be seen.
func continuesBlock(n *Node) bool {
	if !IsOnQuantifier(n.Step) || len(n.Premises) != 1 {
		return false
	}
	s, next := n.Step, n.Premises[0]
	return next.Step.Rule == s.Rule && IsOnQuantifier(next.Step) && !next.Step.Keep &&
		s.Comment == "" && next.Step.Comment == "" &&
		n.Goal.At(s.At).Instantiate(s.Term).Equal(next.Goal.At(next.Step.At))
}

// IsOnQuantifier reports whether a step puts a term or an eigenvariable in the place of a bound variable.
func IsOnQuantifier(s step.Step) bool {
	return s.Term != nil && (s.Rule.Opens() || s.Rule.Instantiates())
}
