package answers

import (
	"context"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
)

// schemaWork bounds each of the two searches for a schema.
const schemaWork = 1_000_000

// Schema returns a minimal answer of p's root that covers the correct answer a. That is the listed one, if a listing
// comes to it within a budget of work, and else a itself, shrunk. If a limit comes first, the error names it.
func (a Answer) Schema(ctx context.Context, p *prover.Proof) (Answer, error) {
	r, isOfGoal := newRoot(p), a.hidesBinders(p)
	if len(r.binders) == 0 {
		return Answer{}, context.Cause(ctx)
	}
	searches := []func(context.Context, Answer) List{r.listBySizeUntil, r.listUntil}
	if isOfGoal || !r.isSmall() || a.Size() > 2*fewPairs {
		searches = searches[1:]
	}
	for _, search := range searches {
		bounded, stop := work.Within(ctx, schemaWork)
		list := search(bounded, a)
		stop()
		found, err := list.Covering(ctx, p, a)
		if found != nil {
			return *found, nil
		}
		if err != nil {
			return Answer{}, err
		}
	}
	if isOfGoal {
		check := newGoalCheck(r)
		check.budget = schemaWork
		a = check.shrunk(ctx, a)
		return a, context.Cause(ctx)
	}
	return r.shrunk(ctx, a)
}

func (r *root) listUntil(ctx context.Context, a Answer) List {
	l := newListing(r, Options{GoalOnly: a.hidesBinders(r.proof)})
	wanted := r.ofShown(a)
	l.isWanted = func(ctx context.Context, found Answer) bool {
		if a.goalOnly {
			found = found.only(r.goalVariables)
		}
		return r.ofShown(found).Covers(ctx, wanted)
	}
	return l.run(ctx)
}

// Once a schema is found, so many more sets are tried, since a more general one may replace it.
// The sizes are bounded too, as each set of a long chain costs more than the last.
const (
	settlingSets  = 300
	settlingSizes = 6
)

func (r *root) listBySizeUntil(ctx context.Context, a Answer) List {
	s := newSizeSearch(ctx, r, Options{})
	s.target = &a
	var seen []Answer
	foundAt, foundSize := -1, 0
	s.enough = func() bool {
		if foundAt < 0 && len(s.Answers) > 0 && (len(seen) == 0 || &seen[0] != &s.Answers[0]) {
			seen = s.Answers
			if r.covering(ctx, r.proof, seen, a) >= 0 {
				foundAt, foundSize = s.tried, s.general.size
			}
		}
		if foundAt < 0 {
			return s.UpTo >= a.Size()
		}
		return s.tried > foundAt+settlingSets || s.general.completeUpTo() > foundSize+settlingSizes
	}
	return s.list()
}
