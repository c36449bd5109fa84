// Package stepping searches for a proof one move at a time, in a way that a student can imitate.
//
// A Horn sequent is solved by SLD resolution (horn.go). The rest of LJ and FO⊃ is solved backwards from the formula
// on the right, with backtracking (backward.go), and the rest of LK by following connections, with none
// (classical.go). Equations close a goal by a sequence of rewrites (rewriting.go), and let more atoms connect
// (connections.go). Steps that prove needless are taken out (rebuild.go), as a move of its own (tidy.go). A search that
// drags on hands over to the prover (guide.go). In a book's calculus, the proof is found with the standard rules and
// then translated (book.go).
package stepping

import (
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
)

// A Move is what one step of the search did. The fields are those of tutor.Move.
type Move struct {
	Proof  *prover.Proof
	At     prover.Path
	Why    string
	Done   bool
	Guided bool
}

// A Search is the state between two moves. It is a value: a move changes nothing that an older copy can reach.
type Search struct {
	// Unguided keeps the search from asking the prover.
	Unguided bool
	phase    phase
	// start is the proof as the user left it, and startGoals are its open goals, in the order in which to work on them.
	start      *prover.Proof
	startGoals []prover.Path
	// last is the tree that the latest move returned.
	last *prover.Node
	// trail is the latest move that still stands, and retry a choice whose next option is due.
	trail, retry *choice
	// pass counts from 1, and bounded says that a bound has ruled out an option in this pass.
	pass    int
	bounded bool
	effort  effort
	// tidyMove is the tidying move, once the proof is finished; guide is the prover's proof, once it has been asked.
	tidyMove *Move
	guide    *guide
	// bookProof is the proof of the present goal, in a calculus other than the standard one.
	bookProof *bookProof
}

type phase int

const (
	searching phase = iota
	asking
	following
	tidying
)

// Next makes one move on the goals at or above from, or on all goals once those are closed.
// If ctx ends first, the move changes nothing and says so.
func (s Search) Next(ctx context.Context, p *prover.Proof, from prover.Path) (Search, Move) {
	if s.last != p.Root() {
		s = begin(p, from, s.Unguided)
	}
	if len(s.startGoals) == 0 {
		return s, Move{Proof: p, Why: "No goal is open.", Done: true}
	}
	next, move := s, Move{}
	if ctx.Err() == nil {
		move = next.move(ctx, p)
	}
	if ctx.Err() != nil {
		return s, Move{Proof: p, At: s.startGoals[0], Why: sentence("Stopped: {}.", context.Cause(ctx).Error()), Done: true}
	}
	if move.Done {
		return Search{Unguided: s.Unguided}, move
	}
	next.last = move.Proof.Root()
	return next, move
}

func begin(p *prover.Proof, from prover.Path, unguided bool) Search {
	s := Search{Unguided: unguided, start: p, last: p.Root(), pass: 1}
	for path := range p.Goals() {
		s.startGoals = append(s.startGoals, path)
	}
	slices.SortStableFunc(s.startGoals, func(x, y prover.Path) int {
		return firstIf(from.Leads(x)) - firstIf(from.Leads(y))
	})
	return s
}

func (s *Search) move(ctx context.Context, p *prover.Proof) Move {
	if !calculi.Rules(p.Calculus()).HasAllStandardRules() {
		return s.nextInBook(ctx, p)
	}
	switch s.phase {
	case asking:
		return s.ask(ctx, p)
	case following:
		return s.follow(ctx, p)
	case tidying:
		return *s.tidyMove
	}
	move := s.search(ctx, p)
	s.effort.moves++
	if grown := move.Proof.Root(); grown.Steps() > p.Root().Steps() {
		s.effort.work += grown.Steps() + substitutionWork(p.Root(), grown)
	}
	if move.Proof.Root().OpenGoals() > 0 {
		return move
	}
	tidied, changed := tidy(ctx, s.start, move.Proof, s.startGoals)
	if changed {
		s.phase, s.tidyMove = tidying, &tidied
	}
	move.Done = !changed
	return move
}

func (s *Search) search(ctx context.Context, p *prover.Proof) Move {
	path := s.firstGoal(p)
	if s.effort.exceeds(effortLimit(p.Sequent(), s.Unguided)) {
		reason := strconv.Itoa(s.effort.moves) + " moves have not found a proof"
		if s.Unguided {
			return Move{Proof: p, At: path, Why: "The search gives up: " + reason + ".", Done: true}
		}
		s.phase = asking
		return s.startAgain(p, "bound: "+reason, "This search drags on: "+reason+". Start again, and ask the prover.")
	}
	if s.retry != nil {
		retry := *s.retry
		s.retry = nil
		return s.take(ctx, retry)
	}
	move, shortened := s.dropUnusedSplit(ctx, p)
	if shortened {
		return move
	}
	b := newBranch(ctx, p, path, s.trail)
	b.pass = s.pass
	if s.effort.work < effortLimit(p.Sequent(), s.Unguided).work/3 { // the rest is kept for other moves
		b.rewriteBudget = thoroughBudget
	}
	method := b.method()
	found := b.options(method)
	s.bounded, s.effort.work = s.bounded || found.bounded, s.effort.work+b.testWork()+b.rewriteWork
	if len(found.list) == 0 {
		return s.backtrack(p, path, found.failure)
	}
	return s.take(ctx, choice{path: path, before: p, method: method, forced: found.forced, rest: found.list})
}

// firstGoal returns the leftmost open goal above the first of the start goals that has one.
func (s *Search) firstGoal(p *prover.Proof) prover.Path {
	i := slices.IndexFunc(s.startGoals, func(base prover.Path) bool { return p.At(base).OpenGoals() > 0 })
	path, _ := p.NextGoal(s.startGoals[i], true)
	return path
}
