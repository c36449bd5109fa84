package play

import (
	"context"
	"math/rand/v2"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// WithCuts finishes a proof in the standard calculus by random moves, about n of them cuts, and by the prover.
// It returns nil if that fails before ctx ends. Most cuts are on a formula of the goal in disguise, and one premise
// then loses the original, so that the cut is needed.
func WithCuts(ctx context.Context, random *rand.Rand, p *prover.Proof, n int) *prover.Proof {
	for moves := 0; p.Root().OpenGoals() > 0; moves++ {
		path, _ := p.NextGoal("", true)
		var next *prover.Proof
		switch choice := random.IntN(10); {
		case n > 0 && (choice < 3 || moves == 0):
			next, n = cutOn(random, p, path), n-1
		case choice < 9 && moves < 40:
			next = moveOn(random, p, path)
		default:
			p = p.Finish(ctx, path).Proof
			if p == nil {
				return nil
			}
		}
		if next != nil && isStillProvable(ctx, next, path) {
			p = next
		}
	}
	return p
}

func isStillProvable(ctx context.Context, p *prover.Proof, below prover.Path) bool {
	for path := range p.Goals() {
		if below.Leads(path) && p.Finish(ctx, path).Verdict != prover.Proved {
			return false
		}
	}
	return true
}

func moveOn(random *rand.Rand, p *prover.Proof, path prover.Path) *prover.Proof {
	moves := movesOn(random, p, path)
	if len(moves) == 0 {
		return nil
	}
	s := moves[random.IntN(len(moves))]
	if s.Rule.Opens() && random.IntN(2) == 0 || s.Rule.Instantiates() {
		s.Term = sequent.Apply([]string{"c", "d", "a"}[random.IntN(3)])
	}
	next, _ := p.Apply(path, s) // a refused move is no move
	return next
}

func cutOn(random *rand.Rand, p *prover.Proof, path prover.Path) *prover.Proof {
	goal := p.At(path).Goal()
	var places []sequent.Place
	for at, f := range goal.All() {
		if f.Alias() == "" {
			places = append(places, at)
		}
	}
	if places == nil {
		return nil
	}
	at := places[random.IntN(len(places))]
	lemma := disguised(random, p.Logic(), goal.At(at))
	if random.IntN(4) == 0 {
		ops := []sequent.Op{sequent.And, sequent.Or, sequent.Implies, sequent.Iff}
		lemma = sequent.Join(ops[random.IntN(len(ops))], goal.At(places[random.IntN(len(places))]), lemma)
	}
	next, err := p.Apply(path, step.Step{Rule: step.Cut, Formula: lemma})
	if err != nil || random.IntN(4) == 0 || at.OnRight() && p.Logic() != sequent.LK {
		return next
	}
	loser := path.Premise(1)
	if at.OnRight() {
		loser = path.Premise(0)
	}
	next, _ = next.Apply(loser, step.Step{Rule: step.Weakening, At: at})
	return next
}

// disguised returns a formula that is equivalent to f.
func disguised(random *rand.Rand, logic sequent.Logic, f *sequent.Formula) *sequent.Formula {
	switch op := f.Op(); {
	case op.IsQuantifier():
		f = sequent.Quantify(op, f.Variable(), disguised(random, logic, f.Left()))
	case op == sequent.Not && random.IntN(4) == 0:
		f = sequent.Join(sequent.Implies, f.Left(), sequent.Bottom())
	case op == sequent.Not:
		f = sequent.Negate(disguised(random, logic, f.Left()))
	case (op == sequent.And || op == sequent.Or || op == sequent.Iff) && random.IntN(2) == 0:
		f = sequent.Join(op, disguised(random, logic, f.Right()), f.Left())
	case op.IsBinary():
		f = sequent.Join(op, f.Left(), disguised(random, logic, f.Right()))
	}
	switch choice := random.IntN(16); {
	case choice == 0:
		return sequent.Join(sequent.And, f, f)
	case choice == 1:
		return sequent.Join(sequent.Or, sequent.Bottom(), f)
	case choice == 2:
		return sequent.Join(sequent.Implies, sequent.Top(), f)
	case choice == 3 && logic == sequent.LK:
		return sequent.Negate(sequent.Negate(f))
	}
	return f
}
