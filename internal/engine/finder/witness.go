package finder

import (
	"encoding/binary"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// Writing ∃x₁ … ∃xₖ.A out for n elements takes nᵏ copies of A. A witness is a new constant for such a variable,
// whose value the solver chooses, so that one copy is enough.

// A binding is what a variable stands for: an element, or from firstWitness on a witness.
type binding uint32

const firstWitness binding = maxElements

func (b binding) appendTo(key []byte) []byte { return binary.AppendUvarint(key, uint64(b)) }

const (
	// deepNesting is how many quantifiers must lie within each other before copies are too many.
	deepNesting = 4
	// longBlock is how many like quantifiers make it worth giving each copy of a formula witnesses of its own.
	longBlock = 3
)

// takesWitnesses reports whether to use them for f, a quantified formula that asks for some element.
func (e *encoder) takesWitnesses(f *sequent.Formula, env []binding) bool {
	if e.elements == 1 || e.nestingOf(f) < deepNesting {
		return false
	}
	block := 0
	for g := f; g.Op() == f.Op(); g = g.Left() {
		block++
	}
	isCopied := len(e.frame) > 1 ||
		slices.ContainsFunc(e.looseIn(f), func(index int) bool { return env[len(env)-1-index] < firstWitness })
	return block >= longBlock || !isCopied
}

// witnessed returns a literal for the body of a block of like quantifiers, with witnesses that exist in world w.
func (e *encoder) witnessed(f *sequent.Formula, w int, denied bool, env []binding) sat.Lit {
	for op := f.Op(); f.Op() == op; f = f.Left() {
		choices := make([]sat.Lit, e.elements)
		for d := range choices {
			choices[d] = e.solver.Fresh()
			e.add(choices[d].Not(), e.exists[w][d])
		}
		e.add(choices...)
		if w == 0 {
			e.limitToFirstElements(choices)
		}
		env, e.witnesses = append(env, firstWitness+binding(len(e.witnesses))), append(e.witnesses, choices)
	}
	return e.forces(f, w, denied, env)
}

// nestingOf returns the most quantifiers that lie within each other in g.
func (f *Finder) nestingOf(g *sequent.Formula) int {
	if g == nil || !g.Quantified() {
		return 0
	}
	nesting, known := f.nesting[g]
	if !known {
		nesting = max(f.nestingOf(g.Left()), f.nestingOf(g.Right()))
		if g.Op().IsQuantifier() {
			nesting++
		}
		f.nesting[g] = nesting
	}
	return nesting
}
