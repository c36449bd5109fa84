package stepping

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
)

// dropUnusedSplit looks at the subproof that the last move finished. If it does not use the case that it lies in,
// it proves the goal below the split, and the other case need not be proved at all.
func (s *Search) dropUnusedSplit(ctx context.Context, p *prover.Proof) (Move, bool) {
	if s.trail == nil || p.At(s.trail.path).OpenGoals() > 0 {
		return Move{}, false
	}
	closed := s.trail.path
	for p.At(closed.Parent()).OpenGoals() == 0 {
		closed = closed.Parent()
	}
	choices := s.trail.below(closed.Parent())
	if len(choices) == 0 || choices[len(choices)-1].method == resolution {
		return Move{}, false
	}
	r := newRebuilder(ctx, p)
	proved := r.read(p.At(closed))
	s.effort.work += p.At(closed).Steps() * len(proved.Needs)
	lowest := closed
	for lowest != choices[0].path && r.Proves(proved, p.At(lowest.Parent()).Goal()) {
		lowest = lowest.Parent()
		if dropped := p.At(lowest).Step(); dropped.Rule.Opens() {
			r.eigenvariables[dropped.Term.Name()] = true
		}
	}
	choices = slices.DeleteFunc(choices, func(c *choice) bool { return !c.path.Leads(lowest) })
	c := choices[len(choices)-1]
	if lowest == closed || c.method == backward && !c.isIndependent() {
		return Move{}, false
	}
	plan, err := r.write(p.At(lowest).Goal(), proved)
	if err != nil {
		return Move{}, false
	}
	next, err := c.before.Graft(ctx, c.path, replaced(p.At(c.path).Plan(), lowest[len(c.path):], plan))
	if err != nil {
		return Move{}, false
	}
	split := p.At(closed.Parent())
	for s.trail != c && lowest.Leads(s.trail.path) {
		s.trail = s.trail.earlier
	}
	if c.path == lowest {
		s.trail = c.earlier
	}
	s.trail = &choice{earlier: s.trail, path: lowest, before: next, method: c.method, forced: true}
	why := sentence("That case did not use what "+ruleName(split)+" on {} gave it. Drop the split, and its other case too.",
		show(split.Goal().At(split.Step().At)))
	return Move{Proof: keepAttempts(next, c.path, p.At(c.path)), At: lowest, Why: why}, true
}

// replaced changes the part of a plan that lies at a path.
func replaced(plan *step.Plan, path prover.Path, with *step.Plan) *step.Plan {
	if path == "" {
		return with
	}
	premise := path[0] - '0'
	plan.Premises[premise] = replaced(plan.Premises[premise], path[1:], with)
	return plan
}
