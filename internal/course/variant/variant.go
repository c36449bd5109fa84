// Package variant disguises a sequent, so that its proofs are those of the original, step for step.
//
// Saved work is marked against the variants, so they may never change. testdata/formats has a sample.
package variant

import (
	"cmp"

	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/sequent"
)

// A Variant is a sequent with other names, and in another order.
type Variant struct {
	Sequent sequent.Sequent
	// Names has the new name for each one that has changed.
	Names map[string]string
}

// Of returns the variant of s that a stream of numbers chooses.
func Of(s sequent.Sequent, c *rules.Calculus, random *seeded.Rand) Variant {
	w := rewriter{calculus: c, salt: random.Next(), names: newNames(s, random)}
	s = s.Map(func(f *sequent.Formula) *sequent.Formula {
		changed, _ := w.formula(f)
		return changed
	})
	if !c.IsOrdered() {
		s = shuffled(s, random)
	}
	return Variant{s, w.names}
}

// shuffled leaves the later sets of FO⊃ alone: gather makes a formula of one, in its order.
func shuffled(s sequent.Sequent, random *seeded.Rand) sequent.Sequent {
	left, right := s.Formulas(0), s.Formulas(sequent.Right)
	seeded.Shuffle(random, left)
	seeded.Shuffle(random, right)
	result := sequent.New(left, right)
	for set := 1; set <= s.Last(); set++ {
		result = result.Push(s.Formulas(set)...)
	}
	return result
}

// A shape is a hash of a formula that ignores its terms, its abbreviations, and the order of operands that commute.
//
// Whether operands change places depends on the shape alone. So two formulas that are equal, or that instances or
// rewriting can make equal, turn together, and so do p ∧ q and q ∧ p: an id step is neither lost nor gained.
type shape uint64

// The numbers that shapes are made from. They are not sequent.Op, whose values are free to change.
const (
	falseShape shape = iota + 1
	arrowShape
	andShape
	orShape
	forallShape
	existsShape
)

func (s shape) with(part shape) shape { return shape(seeded.Mix(uint64(s), uint64(part))) }

func (s shape) withEither(a, b shape) shape { return s.with(min(a, b)).with(max(a, b)) }

func arrow(from, to shape) shape { return arrowShape.with(from).with(to) }

func joined(op sequent.Op, left, right shape) shape {
	switch op {
	case sequent.And:
		return andShape.withEither(left, right)
	case sequent.Or:
		return orShape.withEither(left, right)
	case sequent.Iff:
		return andShape.withEither(arrow(left, right), arrow(right, left))
	}
	return arrow(left, right)
}

// A rewriter gives a formula its new names, and lets the operands of some connectives change places.
type rewriter struct {
	calculus *rules.Calculus
	salt     uint64
	names    map[string]string
}

func (w rewriter) formula(f *sequent.Formula) (*sequent.Formula, shape) {
	op := f.Op()
	switch op {
	case sequent.Atom:
		return sequent.Atomic(Renamed(f.Atom(), w.names)), shape(seeded.Hash(f.Atom().Name()))
	case sequent.False:
		return f, falseShape
	case sequent.True:
		return f, arrow(falseShape, falseShape)
	}
	left, leftShape := w.formula(f.Left())
	variable := cmp.Or(w.names[f.Variable()], f.Variable())
	switch op {
	case sequent.Not:
		return sequent.Negate(left), arrow(leftShape, falseShape)
	case sequent.Forall:
		return sequent.Quantify(op, variable, left), forallShape.with(leftShape)
	case sequent.Exists:
		return sequent.Quantify(op, variable, left), existsShape.with(leftShape)
	}
	right, rightShape := w.formula(f.Right())
	whole := joined(op, leftShape, rightShape)
	if w.calculus.TreatsAlike(op) && seeded.Mix(w.salt, uint64(whole))%2 == 1 {
		left, right = right, left
	}
	return sequent.Join(op, left, right), whole
}

// Renamed returns t with the new name for each symbol that has one.
func Renamed(t *sequent.Term, names map[string]string) *sequent.Term {
	if t.Kind() != sequent.Applied {
		return t
	}
	args := make([]*sequent.Term, t.Arity())
	for i := range args {
		args[i] = Renamed(t.Arg(i), names)
	}
	return sequent.Apply(cmp.Or(names[t.Name()], t.Name()), args...)
}
