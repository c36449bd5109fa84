package stepping

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// An effort is what a search spends on its own.
// Work counts tests, not time, so that every machine makes the same moves.
type effort struct{ moves, work int }

func (e effort) exceeds(limit effort) bool { return e.moves >= limit.moves || e.work >= limit.work }

// A search drags when it is long for the size of its sequent: a hundred moves are many for p → q ⊢ p ⊃ q, and few
// for a page of axioms. The bound on work leaves the prover most of the default time.
const (
	movesPerSymbol = 10
	minMoves       = 100
	maxMoves       = 1000
	maxWork        = 6_000_000
)

// effortLimit returns the effort after which the search hands over, or gives up if it may not.
func effortLimit(s sequent.Sequent, unguided bool) effort {
	if unguided {
		return effort{10 * maxMoves, 10 * maxWork}
	}
	symbols := 0
	for _, f := range s.All() {
		symbols += f.Size()
	}
	return effort{min(max(movesPerSymbol*symbols, minMoves), maxMoves), maxWork}
}

// substitutionWork returns the work of carrying a move's bindings through the tree. It costs memory too,
// since the trail keeps the tree as it was.
func substitutionWork(before, after *prover.Node) (work int) {
	const perSymbol = 2
	if before == after {
		return 0
	}
	if !before.Same(after) {
		for at, f := range after.Goal().All() {
			work++
			if f != before.Goal().At(at) {
				work += perSymbol * f.Size()
			}
		}
	}
	old, now := before.Premises(), after.Premises()
	for i := range min(len(old), len(now)) {
		work += substitutionWork(old[i], now[i])
	}
	return work
}
