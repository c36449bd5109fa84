// Package cutelim makes one reduction of cut elimination.
//
// It reads the steps above a cut as a tree with no bookkeeping: a step names its formula by content, a side of a
// sequent is a set, and no formula is ever used up. So a cut stands for all copies of its formula, as Gentzen's mix
// does, and weakening and contraction show as a formula that is needed never, or again. A reduction rearranges the top
// of that tree. It is then written back in the proof's calculus, with the structural steps which that asks for.
package cutelim

import (
	"context"
	"slices"
	"sync"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A signed formula stands on one side of a sequent.
type signed struct {
	*sequent.Formula
	onRight bool
}

func onLeft(f *sequent.Formula) signed  { return signed{f, false} }
func onRight(f *sequent.Formula) signed { return signed{f, true} }

// An inference is a logical step, without its places.
type inference struct {
	step step.Step
	// principal is the formula that the rule works on; for id, the one on the left. A cut and a lemma have none.
	principal signed
	// other is the right formula of id, or the equation of =L.
	other signed
}

// A tree is a finished proof of any sequent that has its needs.
type tree struct {
	inference
	above []*tree
	// gives are what each premise gains.
	gives [][]ground.Lit
	// needs is sorted.
	needs []ground.Lit
	// source, if set, has the same steps in the proof. Where its goal is unchanged, they are kept as they are.
	source *prover.Node
	// change, if set, is what has been substituted in the source since.
	change *substitution
}

// A workshop makes the trees for one cut.
type workshop struct {
	ctx      context.Context
	proof    *prover.Proof
	calculus *rules.Calculus
	table    *ground.Table
	namer    *ground.Namer // made when it is first needed
	lemmas   map[*step.Lemma]*tree
	// What the steps that were read include: a proof by contradiction, or a rule that only one book has.
	hasHiddenCut, hasOwnRule bool
	err                      error
	// making lets one reduction at a time be made, since they share all the above.
	making sync.Mutex
}

func newWorkshop(ctx context.Context, p *prover.Proof) *workshop {
	return &workshop{
		ctx: ctx, proof: p, calculus: calculi.Rules(p.Calculus()), table: ground.NewTable(false),
		lemmas: map[*step.Lemma]*tree{},
	}
}

func (w *workshop) lit(f signed) ground.Lit { return w.table.Intern(f.Formula).Signed(f.onRight) }

// gains returns what each premise of a step gains. It is nil for an axiom, and for a rule that hides a cut.
func gains(in inference) [][]signed {
	s, whole := in.step, in.principal
	switch {
	case s.Rule == step.Cut:
		return [][]signed{{onRight(s.Formula)}, {onLeft(s.Formula)}}
	case s.Rule == step.EqualsLeft:
		return [][]signed{{{s.Formula, whole.onRight}}}
	case s.Rule == step.Equality:
		return [][]signed{{onLeft(derive.Axioms(whole.Formula)[s.Axiom])}}
	case s.Rule == step.ByContradiction:
		return [][]signed{{onLeft(sequent.Negate(whole.Formula))}}
	case s.Rule == step.IffRight:
		a, b := whole.Left(), whole.Right()
		return [][]signed{{onLeft(a), onRight(b)}, {onLeft(b), onRight(a)}}
	case s.Rule.Opens() || s.Rule.Instantiates():
		return [][]signed{{{whole.Instantiate(s.Term), whole.onRight}}}
	case whole.Formula == nil:
		return nil
	}
	f := whole.Unfold(sequent.LK)
	return partsGained(s.Rule, f.Left(), f.Right())
}

func partsGained(rule step.Rule, a, b *sequent.Formula) [][]signed {
	switch rule {
	case step.NotLeft, step.OrRight1:
		return [][]signed{{onRight(a)}}
	case step.NotRight, rules.AndLeft1:
		return [][]signed{{onLeft(a)}}
	case rules.AndLeft2:
		return [][]signed{{onLeft(b)}}
	case step.OrRight2:
		return [][]signed{{onRight(b)}}
	case step.AndLeft, step.IffLeft:
		return [][]signed{{onLeft(a), onLeft(b)}}
	case step.OrRight:
		return [][]signed{{onRight(a), onRight(b)}}
	case step.AndRight:
		return [][]signed{{onRight(a)}, {onRight(b)}}
	case step.OrLeft:
		return [][]signed{{onLeft(a)}, {onLeft(b)}}
	case step.ImpliesLeft:
		return [][]signed{{onRight(a)}, {onLeft(b)}}
	case step.ImpliesRight:
		return [][]signed{{onLeft(a), onRight(b)}}
	}
	return nil
}

// join puts an inference under its premises. A rewrite that changes nothing is left out.
func (w *workshop) join(in inference, above ...*tree) *tree {
	if in.step.Rule == step.EqualsLeft && in.principal.Equal(in.step.Formula) {
		return above[0]
	}
	t := &tree{inference: in, above: above, gives: make([][]ground.Lit, len(above))}
	size := 2
	for i, gained := range gains(in) {
		for _, f := range gained {
			t.gives[i] = append(t.gives[i], w.lit(f))
		}
		size += len(above[i].needs)
	}
	t.needs = make([]ground.Lit, 0, size)
	for i, premise := range above {
		for _, lit := range premise.needs {
			if !slices.Contains(t.gives[i], lit) {
				t.needs = append(t.needs, lit)
			}
		}
	}
	for _, f := range in.uses() {
		t.needs = append(t.needs, w.lit(f))
	}
	slices.Sort(t.needs)
	t.needs = slices.Compact(t.needs)
	return t
}

// uses returns the formulas that the step itself needs. No step needs ⊥ on the right.
func (in inference) uses() (used []signed) {
	switch {
	case in.step.Lemma != nil:
		for at, f := range in.step.Lemma.Goal.All() {
			if !at.OnRight() || f.Op() != sequent.False {
				used = append(used, signed{f, at.OnRight()})
			}
		}
	case in.other.Formula != nil:
		used = []signed{in.principal, in.other}
	case in.principal.Formula != nil:
		used = []signed{in.principal}
	}
	return used
}

func (t *tree) hasNeed(lit ground.Lit) bool {
	_, found := slices.BinarySearch(t.needs, lit)
	return found
}

// passesOn reports whether a premise needs a formula from the step's conclusion.
func (t *tree) passesOn(premise int, lit ground.Lit) bool {
	return premise < len(t.above) && t.above[premise].hasNeed(lit) && !slices.Contains(t.gives[premise], lit)
}

// rank counts the steps on the longest path along which a formula is needed.
func (t *tree) rank(lit ground.Lit) int {
	if !t.hasNeed(lit) {
		return 0
	}
	longest := 0
	for i, premise := range t.above {
		if t.passesOn(i, lit) {
			longest = max(longest, premise.rank(lit))
		}
	}
	return longest + 1
}

func (w *workshop) cut(f *sequent.Formula, left, right *tree) *tree {
	return w.join(inference{step: step.Step{Rule: step.Cut, Formula: f}}, left, right)
}

func (w *workshop) rule(rule step.Rule, f signed, above ...*tree) *tree {
	return w.join(inference{step: step.Step{Rule: rule}, principal: f}, above...)
}

func (w *workshop) quantifier(rule step.Rule, f signed, term *sequent.Term, above *tree) *tree {
	return w.join(inference{step: step.Step{Rule: rule, Term: term}, principal: f}, above)
}

// rewrite is =L: it turns a formula of the conclusion into another, which the tree above has instead.
func (w *workshop) rewrite(f signed, into, equation *sequent.Formula, above *tree) *tree {
	return w.join(inference{step.Step{Rule: step.EqualsLeft, Formula: into}, f, onLeft(equation)}, above)
}

func (w *workshop) axiom(left, right *sequent.Formula) *tree {
	if left.Op() == sequent.False {
		return w.rule(step.BottomLeft, onLeft(left))
	}
	return w.join(inference{step.Step{Rule: step.Identity}, onLeft(left), onRight(right)})
}
