package prover

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/search"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

// linked returns the open goals that share an open term with the one at path,
// directly or through others, with that one first; and their open terms.
func (p *Proof) linked(path Path) (paths []Path, opens []*sequent.Term) {
	paths, opens = []Path{path}, p.At(path).OpenTerms()
	for grew := len(opens) > 0; grew; {
		grew = false
		for other, n := range p.Goals() {
			theirs := n.OpenTerms()
			isKnown := func(t *sequent.Term) bool { return slices.ContainsFunc(opens, t.Equal) }
			if slices.ContainsFunc(theirs, isKnown) && !slices.Contains(paths, other) {
				paths, opens, grew = append(paths, other), append(opens, slices.DeleteFunc(theirs, isKnown)...), true
			}
		}
	}
	return paths, opens
}

// shareOfTime returns a context with a fraction of the time that ctx has left.
func shareOfTime(ctx context.Context, fraction int) (context.Context, context.CancelFunc) {
	left := limit.DefaultTime
	if deadline, ok := ctx.Deadline(); ok {
		left = time.Until(deadline)
	}
	ctx, cancel := context.WithTimeout(ctx, left/time.Duration(fraction))
	return limit.Yielding(ctx), cancel
}

// maxGuesses bounds the tuples of values that are tried for the open terms.
const maxGuesses = 300

// finishLinked proves a goal with open terms. It first takes them for constants. If that fails, it tries values for
// them, and takes only those with which the linked goals can be proved too.
func (p *Proof) finishLinked(ctx context.Context, path Path) Result {
	attempt := func(p *Proof, path Path) Result {
		ctx, cancel := shareOfTime(ctx, 6)
		defer cancel()
		return p.finishAsItIs(ctx, path)
	}
	if result := attempt(p, path); result.Verdict == Proved {
		return result
	}
	paths, opens := p.linked(path)
	joint, exact := p.jointProblem(paths, opens)
	jointCtx, cancel := shareOfTime(ctx, 2)
	defer cancel()
	found, _ := search.Run(jointCtx, joint)
	if found != nil && found.Countermodel != nil && exact {
		return Result{Verdict: Refuted, Countermodel: found.Countermodel}
	}
	guesses := 0
	var guess func(q *Proof, opens []*sequent.Term) *Proof
	guess = func(q *Proof, opens []*sequent.Term) *Proof {
		if len(opens) == 0 {
			guesses++
			own := attempt(q, path).Proof
			if own == nil || slices.ContainsFunc(paths[1:], func(other Path) bool { return attempt(q, other).Verdict != Proved }) {
				return nil
			}
			return own
		}
		for _, value := range p.candidates(paths, opens[0], found) {
			if next, err := q.Bind(opens[0], value); err == nil && guesses < maxGuesses && ctx.Err() == nil {
				if done := guess(next, opens[1:]); done != nil {
					return done
				}
			}
		}
		return nil
	}
	if done := guess(p, opens); done != nil {
		return Result{Verdict: Proved, Proof: done}
	}
	if ctx.Err() != nil {
		return unknown(context.Cause(ctx))
	}
	return unknown(errors.New("none of the values tried for the open terms closes all the goals that share them"))
}

// candidates returns values for an open term: those that the joint problem's proof took, then the terms of the goals.
func (p *Proof) candidates(paths []Path, open *sequent.Term, found *search.Evidence) []*sequent.Term {
	var values []*sequent.Term
	add := func(t *sequent.Term) {
		if !slices.ContainsFunc(values, t.Equal) {
			values = append(values, t)
		}
	}
	if found != nil {
		for _, use := range found.Uses {
			if use.Formula.Variable() == showTerm(open) {
				add(use.Term)
			}
		}
	}
	add(open)
	for _, path := range paths {
		for _, s := range p.Values(path, open) {
			add(s.Term)
		}
	}
	return values
}

// jointProblem states that some values of the open terms make all the goals true: p(a) ⊢ p(?1) and q(a) ⊢ q(?1) give
// ∃x.((p(a) → p(x)) ∧ (q(a) → q(x))). An eigenvariable that an open term may not hold is quantified inside it.
// If exact is false the statement is too strong, so its countermodels say nothing.
func (p *Proof) jointProblem(paths []Path, opens []*sequent.Term) (problem *ground.Problem, exact bool) {
	var body *sequent.Formula
	exact = true
	for _, path := range paths {
		flat := ground.NewProblem(p.logic, p.At(path).goal)
		exact = exact && len(flat.Gathered) == 0
		f := sequent.Join(sequent.Implies, derive.Chain(sequent.And, flat.Flat.Formulas(0)), derive.Chain(sequent.Or, flat.Flat.Formulas(sequent.Right)))
		if body != nil {
			f = sequent.Join(sequent.And, body, f)
		}
		body = f
	}
	var names []string
	for _, instance := range p.Instances("") {
		if name := instance.Term.Name(); instance.Opens != nil && body.Mentions(name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	barred := map[int][]string{}
	for _, open := range opens {
		barred[open.Index()] = slices.DeleteFunc(slices.Clone(names), func(name string) bool {
			_, err := p.Bind(open, sequent.Apply(name))
			return err == nil
		})
	}
	opens = slices.SortedStableFunc(slices.Values(opens), func(a, b *sequent.Term) int { return len(barred[b.Index()]) - len(barred[a.Index()]) })
	body = body.MapTerms(sequent.Leaves(freeze))
	var quantified []string
	for i, open := range slices.Backward(opens) {
		for _, name := range barred[open.Index()] {
			if body.Mentions(name) && !slices.ContainsFunc(opens[:i], func(t *sequent.Term) bool { return !slices.Contains(barred[t.Index()], name) }) {
				body, quantified = body.Generalize(sequent.Forall, name), append(quantified, name)
			}
		}
		body = sequent.Quantify(sequent.Exists, showTerm(open), body.Generalize(sequent.Exists, freeze(open).Name()).Left())
	}
	problem = ground.NewProblem(p.logic, sequent.New(nil, []*sequent.Formula{body}))
	problem.Gathered = quantified
	return problem, exact
}
