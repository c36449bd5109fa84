package generator

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A composer puts schemas into each other. Where a schema has the letter A, it gets two formulas of which the first gives
// the second: the first goes where A is given, and the second where A is wanted. So A ∨ B ⊢ B ∨ A, with
// ¬(p ∨ q) ⊢ ¬p ∧ ¬q for A, becomes ¬(p ∨ q) ∨ r ⊢ r ∨ (¬p ∧ ¬q). That is still classically valid.
type composer struct {
	random *seeded.Rand
	// inner has the schemas that can stand inside another.
	inner []schema
	// hypotheses are those that the inner schemas have left over.
	hypotheses []*sequent.Formula
	names      int
	// isPadded says that an inner schema has come out the same on both sides, and so adds only reading.
	isPadded bool
}

// A substitute is what stands for a letter. Its parameters are constants that stand for the letter's arguments.
type substitute struct {
	given, wanted *sequent.Formula
	parameters    []*sequent.Term
}

// mostArguments bounds the arity of a predicate.
const mostArguments = 2

// sequent returns an instance of a schema, with at most so many more inside it.
func (c *composer) sequent(outer schema, more int) sequent.Sequent {
	hypotheses, goal := c.instance(outer, more, nil)
	hypotheses = append(hypotheses, c.hypotheses...)
	var parts []*sequent.Formula
	for _, f := range hypotheses {
		if f.Op() == sequent.And && !c.random.OneIn(3) {
			parts = append(parts, f.Left(), f.Right())
		} else {
			parts = append(parts, f)
		}
	}
	seeded.Shuffle(c.random, parts)
	if len(parts) > 0 && c.random.OneIn(4) && goal.Op() != sequent.Implies {
		parts, goal = parts[1:], sequent.Join(sequent.Implies, parts[0], goal)
	}
	return sequent.New(parts, []*sequent.Formula{goal})
}

func (c *composer) newName() string {
	c.names++
	return "#" + strconv.Itoa(c.names)
}

// instance fills in the letters of a schema. around has the parameters of the letters that the schema itself stands in.
func (c *composer) instance(sch schema, more int, around []*sequent.Term) ([]*sequent.Formula, *sequent.Formula) {
	shares := make([]int, len(sch.letters))
	for range more {
		shares[c.random.Below(len(shares))]++
	}
	substitutes := map[string]substitute{}
	for i, letter := range sch.letters {
		var own []*sequent.Term
		for range letter.Arity {
			own = append(own, sequent.Apply(c.newName()))
		}
		f := substitute{parameters: own}
		if shares[i] == 0 || letter.isAtomic {
			f.given = c.literal(letter, slices.Concat(around, own))
			f.wanted = f.given
		} else {
			f.given, f.wanted = c.entailment(shares[i]-1, slices.Concat(around, own))
		}
		substitutes[letter.Name] = f
	}
	var hypotheses []*sequent.Formula
	for _, f := range sch.hypotheses {
		hypotheses = append(hypotheses, c.filled(f, substitutes, true))
	}
	return hypotheses, c.filled(sch.goal, substitutes, false)
}

func (c *composer) literal(l letter, args []*sequent.Term) *sequent.Formula {
	atom := sequent.Atomic(sequent.Apply(c.newName(), args...))
	if !l.isNegated && c.random.OneIn(8) {
		return sequent.Negate(atom)
	}
	return atom
}

// entailment returns a hypothesis and the goal of some schema. Its other hypotheses become the exercise's own.
func (c *composer) entailment(more int, around []*sequent.Term) (given, wanted *sequent.Formula) {
	sch := seeded.Pick(c.random, c.inner)
	for len(around)+sch.arity > mostArguments {
		sch = seeded.Pick(c.random, c.inner)
	}
	hypotheses, goal := c.instance(sch, more, around)
	seeded.Shuffle(c.random, hypotheses)
	for _, f := range hypotheses[1:] {
		for _, parameter := range slices.Backward(around) {
			f = f.Generalize(sequent.Forall, parameter.Name())
		}
		c.hypotheses = append(c.hypotheses, f)
	}
	c.isPadded = c.isPadded || hypotheses[0].Equal(goal)
	return hypotheses[0], goal
}

func (c *composer) filled(f *sequent.Formula, substitutes map[string]substitute, isGiven bool) *sequent.Formula {
	op := f.Op()
	switch {
	case equation.Is(f) && c.random.OneIn(3):
		return sequent.Atomic(sequent.Apply(sequent.Equals, f.Atom().Arg(1), f.Atom().Arg(0)))
	case equation.Is(f):
		return f
	case op == sequent.Atom:
		return substitutes[f.Atom().Name()].at(f.Atom(), isGiven)
	case op == sequent.Not:
		return sequent.Negate(c.filled(f.Left(), substitutes, !isGiven))
	case op.IsQuantifier():
		name := c.newName()
		return c.filled(f.Instantiate(sequent.Apply(name)), substitutes, isGiven).Generalize(op, name)
	case op == sequent.Implies:
		return sequent.Join(op, c.filled(f.Left(), substitutes, !isGiven), c.filled(f.Right(), substitutes, isGiven))
	}
	left, right := c.filled(f.Left(), substitutes, isGiven), c.filled(f.Right(), substitutes, isGiven)
	if c.random.OneIn(4) {
		left, right = right, left
	}
	return sequent.Join(op, left, right)
}

// at returns the formula for one occurrence of the letter.
func (f substitute) at(occurrence *sequent.Term, isGiven bool) *sequent.Formula {
	formula := f.wanted
	if isGiven {
		formula = f.given
	}
	for i, parameter := range f.parameters {
		formula = formula.MapTerms(func(t *sequent.Term) *sequent.Term {
			return t.Replace(parameter.Name(), occurrence.Arg(i))
		})
	}
	return formula
}

// withBothArrows turns most of the arrows into ⊃.
func withBothArrows(s sequent.Sequent, random *seeded.Rand) sequent.Sequent {
	return rewritten(s, func(f *sequent.Formula, _ int) *sequent.Formula {
		if f.Op() == sequent.Implies && !random.OneIn(3) {
			return sequent.Join(sequent.Supset, f.Left(), f.Right())
		}
		return f
	})
}
