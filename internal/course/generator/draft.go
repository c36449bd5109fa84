package generator

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/course/dice"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A draft puts laws into each other. Where a law has the letter A, it gets two formulas of which the first gives
// the second: the first goes where A is given, and the second where A is wanted. So A ∨ B ⊢ B ∨ A, with
// ¬(p ∨ q) ⊢ ¬p ∧ ¬q for A, becomes ¬(p ∨ q) ∨ r ⊢ r ∨ (¬p ∧ ¬q). That is still classically valid.
type draft struct {
	dice *dice.Dice
	// inner has the laws that can stand inside another.
	inner []law
	// hypotheses are those that the inner laws have left over.
	hypotheses []*sequent.Formula
	names      int
	// isPadded says that an inner law has come out the same on both sides, and so adds only reading.
	isPadded bool
}

// A filling is what stands for a letter. Its parameters are constants that stand for the letter's arguments.
type filling struct {
	given, wanted *sequent.Formula
	parameters    []*sequent.Term
}

// mostArguments bounds the arity of a predicate.
const mostArguments = 2

// sequent returns an instance of a law, with at most so many more inside it.
func (d *draft) sequent(outer law, more int) sequent.Sequent {
	hypotheses, goal := d.instance(outer, more, nil)
	hypotheses = append(hypotheses, d.hypotheses...)
	var parts []*sequent.Formula
	for _, f := range hypotheses {
		if f.Op() == sequent.And && !d.dice.OneIn(3) {
			parts = append(parts, f.Left(), f.Right())
		} else {
			parts = append(parts, f)
		}
	}
	dice.Shuffle(d.dice, parts)
	if len(parts) > 0 && d.dice.OneIn(4) && goal.Op() != sequent.Implies {
		parts, goal = parts[1:], sequent.Join(sequent.Implies, parts[0], goal)
	}
	return sequent.New(parts, []*sequent.Formula{goal})
}

func (d *draft) newName() string {
	d.names++
	return "#" + strconv.Itoa(d.names)
}

// instance fills in the letters of a law. around has the parameters of the letters that the law itself stands in.
func (d *draft) instance(l law, more int, around []*sequent.Term) ([]*sequent.Formula, *sequent.Formula) {
	shares := make([]int, len(l.letters))
	for range more {
		shares[d.dice.Below(len(shares))]++
	}
	fillings := map[string]filling{}
	for i, letter := range l.letters {
		var own []*sequent.Term
		for range letter.Arity {
			own = append(own, sequent.Apply(d.newName()))
		}
		f := filling{parameters: own}
		if shares[i] == 0 || letter.isAtomic {
			f.given = d.literal(letter, slices.Concat(around, own))
			f.wanted = f.given
		} else {
			f.given, f.wanted = d.entailment(shares[i]-1, slices.Concat(around, own))
		}
		fillings[letter.Name] = f
	}
	var hypotheses []*sequent.Formula
	for _, f := range l.hypotheses {
		hypotheses = append(hypotheses, d.filled(f, fillings, true))
	}
	return hypotheses, d.filled(l.goal, fillings, false)
}

func (d *draft) literal(l letter, args []*sequent.Term) *sequent.Formula {
	atom := sequent.Atomic(sequent.Apply(d.newName(), args...))
	if !l.isNegated && d.dice.OneIn(8) {
		return sequent.Negate(atom)
	}
	return atom
}

// entailment returns a hypothesis and the goal of some law. Its other hypotheses become the exercise's own.
func (d *draft) entailment(more int, around []*sequent.Term) (given, wanted *sequent.Formula) {
	l := dice.Pick(d.dice, d.inner)
	for len(around)+l.arity > mostArguments {
		l = dice.Pick(d.dice, d.inner)
	}
	hypotheses, goal := d.instance(l, more, around)
	dice.Shuffle(d.dice, hypotheses)
	for _, f := range hypotheses[1:] {
		for _, parameter := range slices.Backward(around) {
			f = f.Generalize(sequent.Forall, parameter.Name())
		}
		d.hypotheses = append(d.hypotheses, f)
	}
	d.isPadded = d.isPadded || hypotheses[0].Equal(goal)
	return hypotheses[0], goal
}

func (d *draft) filled(f *sequent.Formula, fillings map[string]filling, isGiven bool) *sequent.Formula {
	op := f.Op()
	switch {
	case equation.Is(f) && d.dice.OneIn(3):
		return sequent.Atomic(sequent.Apply(sequent.Equals, f.Atom().Arg(1), f.Atom().Arg(0)))
	case equation.Is(f):
		return f
	case op == sequent.Atom:
		return fillings[f.Atom().Name()].at(f.Atom(), isGiven)
	case op == sequent.Not:
		return sequent.Negate(d.filled(f.Left(), fillings, !isGiven))
	case op.IsQuantifier():
		name := d.newName()
		return d.filled(f.Instantiate(sequent.Apply(name)), fillings, isGiven).Generalize(op, name)
	case op == sequent.Implies:
		return sequent.Join(op, d.filled(f.Left(), fillings, !isGiven), d.filled(f.Right(), fillings, isGiven))
	}
	left, right := d.filled(f.Left(), fillings, isGiven), d.filled(f.Right(), fillings, isGiven)
	if d.dice.OneIn(4) {
		left, right = right, left
	}
	return sequent.Join(op, left, right)
}

// at returns the formula for one occurrence of the letter.
func (f filling) at(occurrence *sequent.Term, isGiven bool) *sequent.Formula {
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
func withBothArrows(s sequent.Sequent, d *dice.Dice) sequent.Sequent {
	return rewritten(s, func(f *sequent.Formula, _ int) *sequent.Formula {
		if f.Op() == sequent.Implies && !d.OneIn(3) {
			return sequent.Join(sequent.Supset, f.Left(), f.Right())
		}
		return f
	})
}
