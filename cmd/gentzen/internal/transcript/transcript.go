// Package transcript runs the stepped search to its end, and records what it says about each move.
package transcript

import (
	"cmp"
	"context"
	"errors"
	"strconv"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Options say how to search.
type Options struct {
	MostMoves int
	// Unguided keeps the search from handing over to the prover.
	Unguided bool
}

// A Transcript is what a search has done.
type Transcript struct {
	// Proof is as the last move left it.
	Proof *prover.Proof
	Moves []Move
	// Guided counts the moves that follow the prover.
	Guided int
	// GaveUp says that the search ran out of things to try. The last move says why.
	GaveUp bool
}

// A Move is a sentence that says what was done, and why.
type Move struct {
	Why string
	// Level is how far to indent it: the number of branchings below its goal, up to maxLevel.
	Level int
}

// maxLevel leaves a sentence its room.
const maxLevel = 8

// Search makes moves on the open goals of p until the kernel has checked a proof. Otherwise the error says why there
// is none.
func Search(ctx context.Context, w watchdog.Watchdog, p *prover.Proof, options Options) (Transcript, error) {
	type state struct {
		tutor.Stepper
		tutor.Move
	}
	t := Transcript{Proof: p}
	now := state{tutor.Stepper{Unguided: options.Unguided}, tutor.Move{Done: p.Root().OpenGoals() == 0}}
	for !now.Done && len(t.Moves) < options.MostMoves {
		stepper, proof := now.Stepper, t.Proof
		var err error
		now, err = w.Run(ctx, func() (next state) {
			next.Stepper, next.Move = stepper.StepWithin(ctx, proof, "")
			return next
		})
		if err != nil || ctx.Err() != nil {
			return t, cmp.Or(err, context.Cause(ctx))
		}
		t.record(now.Move)
	}
	switch {
	case !now.Done:
		return t, &limit.Reached{Kind: "move", Value: strconv.Itoa(options.MostMoves)}
	case t.Proof.Root().OpenGoals() > 0:
		t.GaveUp = true
		return t, errors.New("the search found no proof; try gentzen prove")
	}
	_, err := w.Try(ctx, func() (struct{}, error) { return struct{}{}, t.Proof.Check(ctx, "") })
	return t, err
}

func (t *Transcript) record(move tutor.Move) {
	told := Move{Why: syntax.Printable(move.Why)}
	if signs := move.Proof.Calculus().Signs(syntax.Unicode); signs != nil {
		told.Why = signs.Replace(told.Why)
	}
	n := move.Proof.Root()
	for _, digit := range []byte(move.At) {
		premises := n.Premises()
		if len(premises) > 1 && told.Level < maxLevel {
			told.Level++
		}
		n = premises[digit-'0']
	}
	t.Proof, t.Moves = move.Proof, append(t.Moves, told)
	if move.Guided {
		t.Guided++
	}
}
