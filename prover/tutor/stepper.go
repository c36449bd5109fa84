package tutor

import (
	"context"

	"github.com/gentzen/gentzen/internal/stepping"
	"github.com/gentzen/gentzen/prover"
)

// A Stepper is a goal-directed search that makes one move at a time, and says why. On a Horn sequent it is
// SLD resolution. Where it would drag on, it says so and follows the prover's proof.
//
// It never takes back a step that it did not make. The zero value starts on any proof, and a Stepper that is
// given another proof than its last move's starts afresh. It is a value: an old one stays usable.
type Stepper struct {
	// Unguided keeps the search from handing over to the prover.
	Unguided bool
	search   stepping.Search
}

// A Move is what one step of the search did.
type Move struct {
	Proof *prover.Proof
	// At is the node that changed, and Why says what happened there.
	At  prover.Path
	Why string
	// Done says that the search has ended: with a proof, with no way left to try, or at a limit.
	Done bool
	// Guided says that the prover chose the move, not the stepped search.
	Guided bool
}

// Step makes one move on the goals at or above from, or on all goals once those are closed.
// If it asks the prover, that has the default limits.
func (s Stepper) Step(p *prover.Proof, from prover.Path) (Stepper, Move) {
	return s.StepWithin(context.Background(), p, from)
}

// StepWithin is Step under a context; without a deadline there, the prover has the default limits.
// If the context ends first, the move is Done and changes nothing, and the Stepper can try it again.
func (s Stepper) StepWithin(ctx context.Context, p *prover.Proof, from prover.Path) (Stepper, Move) {
	s.search.Unguided = s.Unguided
	search, move := s.search.Next(ctx, p, from)
	return Stepper{s.Unguided, search}, Move(move)
}
