package answers

import (
	"math/bits"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// maxFormulaVariables bounds the goals that get a formula: finding a short one takes time 4ⁿ.
const maxFormulaVariables = 10

// A constraint says that if all of some variables are true, so is one of some others; with both, also the converse.
// Bit i stands for variable i.
type constraint struct {
	all, one uint64
	both     bool
}

func (c constraint) holds(assignment uint64) bool {
	premise, conclusion := assignment&c.all == c.all, assignment&c.one != 0
	return premise == conclusion || conclusion && !c.both
}

func (c constraint) size() int { return bits.OnesCount64(c.all | c.one) }

// positiveFormula writes a Boolean function as few facts, equivalences and implications as come easily.
func positiveFormula(variables []string, function func(uint64) bool) *sequent.Formula {
	var models, others []uint64
	for assignment := range uint64(1) << len(variables) {
		if function(assignment) {
			models = append(models, assignment)
		} else {
			others = append(others, assignment)
		}
	}
	if len(models) == 0 {
		return sequent.Bottom()
	}
	var valid []constraint
	everything := uint64(1)<<len(variables) - 1
	for all := range everything + 1 {
		for one := everything &^ all; one > 0; one = (one - 1) & everything &^ all {
			for _, both := range []bool{true, false} {
				c := constraint{all, one, both}
				// x ↔ y is met twice; the one that reads in order is kept.
				if both && (all == 0 || bits.OnesCount64(one) > 1 || bits.OnesCount64(all) == 1 && all > one) {
					continue
				}
				if !slices.ContainsFunc(models, func(m uint64) bool { return !c.holds(m) }) {
					valid = append(valid, c)
				}
			}
		}
	}
	slices.SortStableFunc(valid, func(a, b constraint) int { return a.rank() - b.rank() })
	var chosen []constraint
	for left := slices.Clone(others); len(left) > 0 && len(valid) > 0; valid = valid[1:] {
		before := len(left)
		left = slices.DeleteFunc(left, func(m uint64) bool { return !valid[0].holds(m) })
		if len(left) < before {
			chosen = append(chosen, valid[0])
		}
	}
	for i := len(chosen) - 1; i >= 0; i-- {
		rest := slices.Delete(slices.Clone(chosen), i, i+1)
		if !slices.ContainsFunc(others, func(m uint64) bool { return !slices.ContainsFunc(rest, func(c constraint) bool { return !c.holds(m) }) }) {
			chosen = rest
		}
	}
	var parts []*sequent.Formula
	for _, c := range chosen {
		parts = append(parts, c.formula(variables))
	}
	return joined(sequent.And, parts)
}

// rank puts facts first, then equivalences, then implications, the short ones first.
func (c constraint) rank() int {
	switch {
	case c.size() == 1:
		return 0
	case c.both:
		return c.size()
	}
	return 100 + c.size()
}

func (c constraint) formula(variables []string) *sequent.Formula {
	atoms := func(op sequent.Op, set uint64) *sequent.Formula {
		var parts []*sequent.Formula
		for i, name := range variables {
			if set>>i&1 == 1 {
				parts = append(parts, sequent.Atomic(sequent.Apply(name)))
			}
		}
		return joined(op, parts)
	}
	switch {
	case c.all == 0:
		return atoms(sequent.Or, c.one)
	case c.both:
		return sequent.Join(sequent.Iff, atoms(sequent.And, c.all), atoms(sequent.Or, c.one))
	}
	return sequent.Join(sequent.Implies, atoms(sequent.And, c.all), atoms(sequent.Or, c.one))
}

func joined(op sequent.Op, parts []*sequent.Formula) *sequent.Formula {
	if len(parts) == 0 {
		return sequent.Top()
	}
	f := parts[0]
	for _, part := range parts[1:] {
		f = sequent.Join(op, f, part)
	}
	return f
}
