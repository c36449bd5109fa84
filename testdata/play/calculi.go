package play

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// Calculi returns each built-in calculus in each of the given logics that it has. The standard one comes first.
func Calculi(logics ...sequent.Logic) (all []*calculus.Calculus) {
	for _, name := range calculus.Names() {
		named, _ := calculus.Find(name, nil)
		for _, logic := range logics {
			if c, err := named.In(logic); err == nil {
				all = append(all, c)
			}
		}
	}
	return all
}

// AllMoves returns every move on a goal, with those that a book's calculus allows only after structural steps.
func AllMoves(p *prover.Proof, path prover.Path) (moves []step.Step) {
	for at := range p.At(path).Goal().All() {
		usual, _ := p.Moves(path, at)
		moves = slices.Concat(moves, usual, p.Blocked(path, at), p.OtherMoves(path, at))
	}
	return moves
}

// Finish has the prover close the open goals in turn, and stops at one that it does not prove within the budget.
func Finish(ctx context.Context, p *prover.Proof, budget int) *prover.Proof {
	for p.Root().OpenGoals() > 0 {
		path, _ := p.NextGoal("", true)
		limited, stop := fixture.Within(ctx, budget)
		next := p.Finish(limited, path).Proof
		stop()
		if next == nil {
			break
		}
		p = next.Settled()
	}
	return p
}
