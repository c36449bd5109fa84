package tutor

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An option is one way on from a goal: a single step, or backchaining, which is several.
type option struct {
	first          step.Step
	forced, closes bool
	// make returns the new proof and why it was made. With an error it may return the steps up to the failure.
	make func(p *prover.Proof, path prover.Path) (*prover.Proof, string, error)
}

func show(f *sequent.Formula) string { return syntax.Unicode.Formula(f) }

func single(s step.Step, why string) option {
	return option{first: s, make: func(p *prover.Proof, path prover.Path) (*prover.Proof, string, error) {
		next, err := p.Apply(path, s)
		if err != nil {
			return nil, "", err
		}
		n := next.At(path)
		return next, n.Step().Label(syntax.Unicode, n.Goal()) + ": " + why, nil
	}}
}

// optionsFor lists the options in the order in which they are tried; those that close the goal come first.
func optionsFor(p *prover.Proof, path prover.Path) []option {
	goal := p.At(path).Goal()
	if o, found := forcedOption(p, path); found {
		o.forced = true
		return []option{o}
	}
	var closing, right, chains, general []option
	for at, f := range goal.All() {
		switch {
		case at.OnRight():
			right = append(right, rightOptions(p, path, at)...)
		case f.Alias() != "":
		default:
			for _, h := range headsOf(f, nil) {
				for _, to := range targetsOf(goal, h.Formula) {
					o := backchain(at, h.route, &to)
					if o.closes = f.Op() == sequent.Atom; o.closes {
						o.first.Other = to
						closing = append(closing, o)
					} else {
						chains = append(chains, o)
					}
				}
				if h.Op() != sequent.Atom && h.Op() != sequent.True {
					general = append(general, backchain(at, h.route, nil))
				}
			}
		}
	}
	if c := goal.At(sequent.Place{Set: sequent.Right}); p.Logic() == sequent.FOI && mayRecur(goal, c) {
		if _, assumed := goal.Find(goal.Last(), sequent.Negate(c)); !assumed {
			general = append(general, single(step.Step{Rule: step.ByContradiction, At: sequent.Place{Set: sequent.Right}}, "nothing direct worked, so assume the goal false."))
		}
	}
	return slices.Concat(closing, right, chains, general)
}

// mayRecur reports whether the goal formula c could be wanted a second time, which is what assuming it false allows.
func mayRecur(goal sequent.Sequent, c *sequent.Formula) bool {
	return c.Op() == sequent.Or || c.Op() == sequent.Exists || c.Op() == sequent.Atom && slices.ContainsFunc(goal.Formulas(goal.Last()), func(f *sequent.Formula) bool {
		return f.Op() == sequent.Implies && f.Left().Mentions(c.Atom().Name())
	})
}

// targetsOf returns the places of the atoms on the right that have the head's predicate.
func targetsOf(goal sequent.Sequent, head *sequent.Formula) (places []sequent.Place) {
	for i, f := range goal.Formulas(sequent.Right) {
		if f.Op() == sequent.Atom && head.Op() == sequent.Atom && f.Atom().Name() == head.Atom().Name() {
			places = append(places, sequent.Place{Set: sequent.Right, Index: i})
		}
	}
	return places
}

func forcedOption(p *prover.Proof, path prover.Path) (option, bool) {
	if s, closes := plainClosing(p, path); closes {
		return single(s, "the goal closes as it stands."), true
	}
	goal := p.At(path).Goal()
	for _, onRight := range []bool{true, false} {
		for at, f := range goal.All() {
			rule, _ := step.For(p.Logic(), f.Op(), at.OnRight())
			switch {
			case at.OnRight() != onRight || !isSafe(p.Logic(), rule) || f.Alias() != "" || rule == step.ImpliesLeft:
			case onRight:
				return single(step.Step{Rule: rule, At: at}, fmt.Sprintf("right rules come first, and the one for %s loses nothing.", show(f))), true
			default:
				return single(step.Step{Rule: rule, At: at}, fmt.Sprintf("taking %s apart loses nothing, so do it before any choice.", show(f))), true
			}
		}
	}
	return option{}, false
}

func rightOptions(p *prover.Proof, path prover.Path, at sequent.Place) (options []option) {
	moves, _ := p.Moves(path, at)
	for _, s := range moves {
		if why := map[step.Rule]string{
			step.OrRight1: "try the first disjunct.", step.OrRight2: "try the second disjunct.",
			step.OrRight:     "neither disjunct holds alone, so assume the first one false.",
			step.ExistsRight: "leave the witness open; unification will find it.",
			step.SupsetRight: "move on to a later world that has the antecedent.",
		}[s.Rule]; why != "" {
			options = append(options, single(s, why))
		}
	}
	return options
}

// A head is what a hypothesis can conclude, with the way to it: at each ∧, 0 or 1.
type head struct {
	*sequent.Formula
	route []int
}

func headsOf(f *sequent.Formula, route []int) []head {
	switch f.Op() {
	case sequent.Forall:
		return headsOf(f.Left(), route)
	case sequent.Implies, sequent.Supset:
		return headsOf(f.Right(), route)
	case sequent.And, sequent.Iff:
		f = f.Unfold(sequent.LK)
		if len(route) < 6 {
			return append(headsOf(f.Left(), append(slices.Clip(route), 0)), headsOf(f.Right(), append(slices.Clip(route), 1))...)
		}
	}
	return []head{{f, route}}
}

// backchain takes the hypothesis at a place apart down to a head, and closes that on the goal formula if one is given.
func backchain(from sequent.Place, route []int, target *sequent.Place) option {
	return option{first: step.Step{Rule: step.Identity, At: from}, make: func(p *prover.Proof, path prover.Path) (*prover.Proof, string, error) {
		start, at, route := p.At(path).Goal(), from, route
		for {
			f := p.At(path).Goal().At(at)
			op := f.Op()
			if op != sequent.Forall && op != sequent.Not && op != sequent.False && (!op.IsBinary() || op == sequent.Or) || len(route) == 0 && (op == sequent.And || op == sequent.Iff) {
				break
			}
			moves, _ := p.Moves(path, at)
			s := moves[slices.IndexFunc(moves, func(s step.Step) bool { return s.Rule != step.Identity && s.Rule != step.Contradiction })]
			s.Keep = (s.Keep || op == sequent.Not && p.Logic() == sequent.FOI) && f == start.At(from) // an instance need not be kept, as its quantifier is
			next, err := p.Apply(path, s)
			if err != nil {
				return p, "", err
			}
			if p = next; op == sequent.Not || op == sequent.False {
				return p, fmt.Sprintf("Use %s: anything follows once what it denies is shown.", show(start.At(from))), nil
			}
			path = path.Premise(len(p.At(path).Premises()) - 1)
			switch {
			case s.Rule == step.SupsetLeft:
				at = sequent.Place{Set: s.Set, Index: p.At(path).Goal().Len(s.Set) - 1}
			case s.Rule == step.ForallLeft && s.Keep:
				at.Index++
			case op == sequent.And || op == sequent.Iff:
				at.Index, route = at.Index+route[0], route[1:]
			}
		}
		reached := p.At(path).Goal().At(at)
		if target == nil {
			return p, fmt.Sprintf("Use %s: it gives %s, which may serve any goal.", show(start.At(from)), show(reached)), nil
		}
		closed, err := p.Apply(path, step.Step{Rule: step.Identity, At: at, Other: *target})
		switch {
		case err != nil:
			return p, "", err
		case start.At(from).Op() == sequent.Atom:
			return closed, fmt.Sprintf("id: the hypothesis %s unifies with %s.", show(reached), show(start.At(*target))), nil
		}
		return closed, fmt.Sprintf("Backchain on %s: its head %s unifies with %s.", show(start.At(from)), show(reached), show(start.At(*target))), nil
	}}
}
