package prooftree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Builder makes trees in one calculus, and numbers their formulas. Only trees of one Builder can be combined.
type Builder struct {
	Calculus *rules.Calculus
	// Table decides which formulas count as the same.
	Table *ground.Table
	// inLaterSets numbers the hypotheses of FO⊃'s later sets, as -2, -4, …. The Table has only two sides.
	inLaterSets map[formulaInSet]ground.Lit
}

type formulaInSet struct {
	id  ground.ID
	set int
}

// NewBuilder returns a Builder that numbers formulas by the table.
func NewBuilder(c *rules.Calculus, table *ground.Table) *Builder {
	return &Builder{Calculus: c, Table: table, inLaterSets: map[formulaInSet]ground.Lit{}}
}

// In returns a Builder for another calculus, which numbers formulas as b does.
func (b *Builder) In(c *rules.Calculus) *Builder {
	other := *b
	other.Calculus = c
	return &other
}

// Lit returns the number of a formula on its side.
func (b *Builder) Lit(m rules.Member) ground.Lit {
	id := b.Table.Intern(m.Formula)
	if m.Set == 0 || m.IsOnRight() {
		return id.Signed(m.IsOnRight())
	}
	key := formulaInSet{id, m.Set}
	if b.inLaterSets[key] == 0 {
		b.inLaterSets[key] = ground.ID(-1 - len(b.inLaterSets)).Assumed()
	}
	return b.inLaterSets[key]
}

func (b *Builder) lits(members []rules.Member) []ground.Lit {
	lits := make([]ground.Lit, len(members))
	for i, m := range members {
		lits[i] = b.Lit(m)
	}
	return lits
}

// SetOf returns the formulas of a sequent.
func (b *Builder) SetOf(s sequent.Sequent) Set {
	var lits []ground.Lit
	for at, f := range s.All() {
		lits = append(lits, b.Lit(rules.Member{Formula: f, Set: at.Set}))
	}
	return NewSet(lits)
}

// Proves reports whether t is a proof of a sequent as it is. In FO⊃ the goal belongs to the last set, so a tree that
// needs the goal also needs the same number of sets.
func (b *Builder) Proves(t *Tree, s sequent.Sequent) bool {
	fitsSets := t.LastSet == s.Last() || !slices.ContainsFunc(t.Needs, ground.Lit.IsDenied)
	return !t.HasOpen && fitsSets && b.SetOf(s).HasAll(t.Needs)
}

// Step returns an inference with what it uses and gives, to be put Over its premises.
func (b *Builder) Step(in rules.Inference) Tree {
	t := Tree{Inference: in, Uses: b.lits(b.Calculus.Uses(in))}
	for i, given := range b.Calculus.Gives(in) {
		t.Gives[i] = b.lits(given)
	}
	return t
}

// Open returns an open goal that has the given formulas.
func Open(formulas Set, lastSet int) *Tree {
	return &Tree{LastSet: lastSet, offered: formulas, HasOpen: true}
}

// IsBookkeeping reports whether a step has no place in a tree: it only drops, copies or moves a formula.
func IsBookkeeping(s step.Step) bool {
	return s.Rule == step.Weakening || s.Rule == step.Contraction || s.Rule == step.Interchange || s.Rule == step.BottomRight
}

// Read returns the step that is made on a goal, which is no bookkeeping, to be put Over its premises.
func (b *Builder) Read(goal sequent.Sequent, s step.Step) Tree {
	in := b.Calculus.InferenceOf(goal, s)
	switch {
	case s.Rule == step.Identity && in.Principal.Op() == sequent.False: // so that nothing ever needs ⊥ on the right
		in.Step.Rule, in.Other = step.BottomLeft, rules.Member{}
	case s.Rule == step.Gather: // it makes one formula of all that the last set has
		gathered, _ := derive.Gathered(goal)
		return Tree{Inference: in, Uses: b.SetOf(goal), Gives: [2][]ground.Lit{{b.Lit(rules.OnRight(gathered))}}}
	}
	return b.Step(in)
}
