package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
)

// A List is minimal answers, smallest first. An open term in one stands for any term.
type List struct {
	Answers []Answer
	// Complete says that every correct answer is covered by a listed one; see Covering.
	Complete bool
	// UpTo is the size up to which that is known otherwise; -1 if for none.
	UpTo int
	// Reason, if set, is the limit that stopped the search short of what was asked.
	Reason error
}

// Options bound a listing. Zero means no bound.
type Options struct {
	Max, Size int
	// GoalOnly asks for the goal's answers: terms for its existential variables that some terms for the other
	// binders complete, and that can spare none of their own. For a Horn sequent they are Prolog's most general
	// answers. Each comes with the other terms of one proof, which List.GoalOnly hides, and Size bounds those too.
	GoalOnly bool
	// Progress, if set, sees the list as it grows. An answer can leave
	// again: a smaller one may take its place, or a schema may turn out to have it as an instance.
	Progress func(List)
}

// Minimal lists the minimal answers of p's root until the options are met or ctx ends.
//
// Which answers it lists depends on budgets of work, not on the clock.
func Minimal(ctx context.Context, p *prover.Proof, options Options) List {
	return newListing(newRoot(p), options).run(ctx)
}

// A root is a sequent with what the searches for its answers all want to know.
type root struct {
	proof *prover.Proof // with no steps, in the standard calculus
	forms
	// goalVariables are the binders of the goal's variables.
	binders, goalVariables []string
	size                   int
}

func newRoot(p *prover.Proof) *root {
	s := p.Sequent()
	r := &root{proof: standardRoot(p), forms: newForms(s), binders: s.Binders(), goalVariables: goalBinders(s)}
	for _, f := range s.All() {
		r.size += f.Size()
	}
	return r
}

func (r *root) answer(instances []prover.Instance) Answer { return answerOver(r.binders, instances) }

// asksUnderIff reports whether a variable of the goal also takes eigenvariables. No expansion can confine those.
func (r *root) asksUnderIff() bool {
	return slices.ContainsFunc(r.goalVariables, func(binder string) bool { return r.canOpen[binder] })
}

// isSmall reports whether the root is of the size of an exercise, where the search by size usually ends at once.
func (r *root) isSmall() bool { return r.size <= 400 }
