package rocq

import (
	"context"
	"strconv"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

type derivation = derive.Derivation

// partSteps is the size from which a subproof becomes a lemma of its own. Rocq's time and stack grow with the depth
// of one proof.
const partSteps = 200

// A statement is what Rocq proves in one go: the theorem, a shared lemma, or a part of a long proof.
type statement struct {
	name string
	root *derivation
	// goal is that of root, without the equality axioms.
	goal sequent.Sequent
}

// An outline is a proof cut into statements.
type outline struct {
	// statements has each after those that it uses, so the theorem is last.
	statements []*statement
	lemmas     map[*step.Lemma]*statement
	parts      map[*derivation]*statement
	// opened are the names that some step takes as its eigenvariable.
	opened map[string]bool
	placed map[*statement]bool
}

func newOutline(ctx context.Context, p *prover.Proof, primitive bool) (*outline, error) {
	o := &outline{
		lemmas: map[*step.Lemma]*statement{}, parts: map[*derivation]*statement{},
		opened: map[string]bool{}, placed: map[*statement]bool{},
	}
	deriver := calculi.Rules(p.Calculus()).Deriver(ctx)
	staysWhole := func(goal sequent.Sequent, s step.Step) bool {
		return !primitive && (s.Rule != step.Identity || areConvertible(goal.At(s.At), goal.At(s.Other)))
	}
	theorem := &statement{theoremName, deriver.DeriveBut(p.Root().Goal(), p.Root().Plan(), staysWhole), p.Sequent()}
	// Lemmas are numbered as in the other exports.
	for queue := []*statement{theorem}; len(queue) > 0 && deriver.Err() == nil; queue = queue[1:] {
		walk(queue[0].root, func(s step.Step) {
			switch {
			case s.Rule.Opens() && s.Term != nil:
				o.opened[s.Term.Name()] = true
			case s.Rule == step.UseLemma && o.lemmas[s.Lemma] == nil:
				root := deriver.DeriveBut(s.Lemma.Goal, s.Lemma.Plan, staysWhole)
				o.lemmas[s.Lemma] = newStatement("L", len(o.lemmas)+1, root)
				queue = append(queue, o.lemmas[s.Lemma])
			}
		})
	}
	if deriver.Err() != nil {
		return nil, deriver.Err()
	}
	o.place(theorem)
	return o, nil
}

func newStatement(prefix string, number int, root *derivation) *statement {
	return &statement{prefix + strconv.Itoa(number), root, derive.WithoutEquality(root.Goal)}
}

func walk(n *derivation, visit func(step.Step)) {
	visit(n.Step)
	for _, premise := range n.Premises {
		walk(premise, visit)
	}
}

// place adds a statement to the list, after those that it uses.
func (o *outline) place(c *statement) {
	if !o.placed[c] {
		o.placed[c] = true
		o.placeAbove(c.root)
		o.statements = append(o.statements, c)
	}
}

// placeAbove places the lemmas and parts that n rests on, and returns how many steps remain.
func (o *outline) placeAbove(n *derivation) (steps int) {
	if n.Step.Rule == step.UseLemma {
		o.place(o.lemmas[n.Step.Lemma])
	}
	for _, premise := range n.Premises {
		above := o.placeAbove(premise)
		if above >= partSteps {
			o.parts[premise] = newStatement("part_", len(o.parts)+1, premise)
			o.statements, above = append(o.statements, o.parts[premise]), 1
		}
		steps += above
	}
	return steps + 1
}

// parameters returns the constants of a sequent that may be eigenvariables where it is used.
func (o *outline) parameters(s sequent.Sequent) (constants []*sequent.Term) {
	for _, symbol := range s.Symbols() {
		if symbol.Arity == 0 && !symbol.Predicate && o.opened[symbol.Name] {
			constants = append(constants, sequent.Apply(symbol.Name))
		}
	}
	return constants
}

// areConvertible reports whether Rocq takes two formulas for the same. It unfolds ¬ and ↔ as the kernel does, but its
// True is not False -> False.
func areConvertible(a, b *sequent.Formula) bool {
	switch {
	case a == nil || b == nil:
		return a == b
	case a.Equal(b):
		return true
	case a.Op() == sequent.True || b.Op() == sequent.True || a.Op() == sequent.Atom:
		return false
	}
	if a.Op() != b.Op() {
		a, b = a.Unfold(sequent.LK), b.Unfold(sequent.LK)
	}
	return a.Op() == b.Op() && areConvertible(a.Left(), b.Left()) && areConvertible(a.Right(), b.Right())
}
