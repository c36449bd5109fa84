package fit

import (
	"cmp"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Candidates are the long formulas that could be written as a letter, by their hashes.
// P is a formula as the caller has printed it.
type Candidates[P any] map[uint64]candidate[P]

type candidate[P any] struct {
	printed P
	saving  float64
}

// Add counts one occurrence of a formula, and the room that a letter would save there.
// Of ∀x.p(x) and ∀y.p(y), which are one formula, the legend gets the one that was added last.
func (c Candidates[P]) Add(f *sequent.Formula, printed P, saving float64) {
	c[f.Hash()] = candidate[P]{printed, c[f.Hash()].saving + saving}
}

// Prefer puts the candidates that have a letter already before all others, so that letters do not come and go while
// a cursor moves.
func (c Candidates[P]) Prefer(lettered map[uint64]P) {
	const moreThanAnySaving = 1e9
	for hash := range lettered {
		if known, isCandidate := c[hash]; isCandidate {
			c[hash] = candidate[P]{known.printed, known.saving + moreThanAnySaving}
		}
	}
}

// Choose returns the formulas that get a letter: those that save most, as far as the legend has rows for them.
// The screen has only a few. A page can give math.MaxInt, since its legend runs on.
func (c Candidates[P]) Choose(legendRows int, rowsOf func(P) int) map[uint64]P {
	best := slices.SortedFunc(maps.Keys(c), func(a, b uint64) int {
		return cmp.Or(cmp.Compare(c[b].saving, c[a].saving), cmp.Compare(a, b))
	})
	chosen := map[uint64]P{}
	for i := 0; i < len(best) && legendRows > 0; i++ {
		printed := c[best[i]].printed
		if need := rowsOf(printed); need <= legendRows {
			chosen[best[i]], legendRows = printed, legendRows-need
		}
	}
	return chosen
}
