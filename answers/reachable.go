package answers

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// Reachable decides whether the steps of p, as they stand, can be completed to a proof whose answer is an instance of a.
// For the result of GoalOnly, the other binders may take any terms, and that may be beyond deciding.
func (a Answer) Reachable(ctx context.Context, p *prover.Proof) (bool, error) {
	found, err := a.completionFrom(ctx, p)
	return found != nil, err
}

// Completion returns such a proof, or nil if a is out of reach.
func (a Answer) Completion(ctx context.Context, p *prover.Proof) (*prover.Proof, error) {
	found, err := a.completionFrom(ctx, p)
	if found == nil {
		return nil, err
	}
	proof := found.proof
	for path := range found.proof.Goals() {
		proof, err = proof.FinishWith(ctx, path, found.allowed)
		if proof == nil {
			return nil, err
		}
	}
	return proof, nil
}

// A completion is a proof with its open terms bound, and instances that close all its goals.
type completion struct {
	proof   *prover.Proof
	allowed []prover.Instance
}

func (a Answer) completionFrom(ctx context.Context, p *prover.Proof) (*completion, error) {
	if !p.Root().CutFree() {
		return nil, nil
	}
	r := newReachability(ctx, p, a.instances())
	if a.hidesBinders(p) {
		return r.searchGoalOnly()
	}
	return r.searchWhole()
}

// mapInstances changes constants and open terms; change returns nil to leave one alone.
func mapInstances(instances []prover.Instance, change func(*sequent.Term) *sequent.Term) []prover.Instance {
	lifted := sequent.Leaves(func(t *sequent.Term) *sequent.Term { return cmp.Or(change(t), t) })
	mapped := slices.Clone(instances)
	for i, in := range mapped {
		mapped[i].Term, mapped[i].Opens = lifted(in.Term), in.Opens.MapTerms(lifted)
	}
	return mapped
}

// A reachability asks whether a proof can still come to a target answer. It unifies the instances that the proof has
// chosen with the target's, and tries each unifier on the open goals. With x/f(?1) chosen, {x/f(a)} can be reached if
// the goals close with a for ?1, and {x/b} cannot.
type reachability struct {
	ctx            context.Context
	proof          *prover.Proof
	chosen, target []prover.Instance
	// The schema's open terms get new numbers, and its eigenvariables become open terms until they meet the proof's.
	placeholders map[string]*sequent.Term
	names        []string
	found        *completion
	err          error
}

func newReachability(ctx context.Context, p *prover.Proof, schema []prover.Instance) *reachability {
	r := &reachability{ctx: ctx, proof: p, chosen: Candidate(p, "").instances(), placeholders: map[string]*sequent.Term{}}
	offset := p.NewOpenTerm().Index()
	next, numbers := offset, map[int]*sequent.Term{}
	fresh := func() *sequent.Term {
		next++
		return sequent.OpenTerm(next)
	}
	for _, in := range schema {
		if in.Opens != nil && r.placeholders[in.Term.Name()] == nil {
			r.placeholders[in.Term.Name()], r.names = fresh(), append(r.names, in.Term.Name())
		}
	}
	r.target = mapInstances(schema, func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open {
			return r.placeholders[t.Name()]
		}
		if numbers[t.Index()] == nil {
			numbers[t.Index()] = fresh()
		}
		return numbers[t.Index()]
	})
	return r
}

func hasOpen(in prover.Instance) bool { return in.Term.HasOpen() }

// fits reports whether each of the instances, taken alone, unifies with one of the schema.
func (r *reachability) fits(instances []prover.Instance) bool {
	return !slices.ContainsFunc(instances, func(have prover.Instance) bool { return len(r.unifiers(have)) == 0 })
}

func (r *reachability) unifiers(have prover.Instance) (unifiers []sequent.Bindings) {
	work.Spend(r.ctx, 1+len(r.target)/32)
	for _, want := range r.target {
		if want.Binder != have.Binder {
			continue
		}
		if b, err := (sequent.Bindings{}).Unify(have.Term, want.Term); err == nil {
			unifiers = append(unifiers, b)
		}
	}
	return unifiers
}

// searchWhole looks for a completion whose answer is an instance of the target, on all binders. A large target has too
// many unifiers to try, so an expansion of the open goals first proposes values for the open terms.
func (r *reachability) searchWhole() (*completion, error) {
	if !r.fits(r.chosen) {
		return nil, nil
	}
	if len(r.target) > fewPairs && slices.ContainsFunc(r.chosen, hasOpen) && !slices.ContainsFunc(r.target, hasOpen) {
		rest := newResidual(r.proof, true)
		terms := confinementTo(r.target)
		r.confineOpenTerms(terms, r.chosen, rest)
		var tree *expansion.Tree
		e, err := expansion.Within(r.ctx, rest.sequent, terms)
		if err == nil {
			tree, err = e.Any(r.ctx)
		}
		if tree == nil && err == nil && rest.isExact {
			return nil, nil
		}
		if tree != nil && r.unifyAll(r.chosen, rest.bindings(instancesOf(tree))) {
			return r.found, nil
		}
	}
	r.unifyAll(r.chosen, sequent.Bindings{})
	return r.found, r.err
}

// confineOpenTerms gives each open term of the instances the values that it can have in the schema.
func (r *reachability) confineOpenTerms(terms expansion.Confinement, instances []prover.Instance, rest residual) {
	for _, have := range instances {
		for _, open := range rest.opens {
			if _, isConfined := terms[rest.binder(open)]; isConfined || !holdsOpen(have.Term, open) {
				continue
			}
			for _, b := range r.unifiers(have) {
				terms[rest.binder(open)] = append(terms[rest.binder(open)], b.Term(open))
			}
		}
	}
}

func holdsOpen(t, open *sequent.Term) (found bool) {
	t.Walk(func(u *sequent.Term) bool {
		found = found || u.Equal(open)
		return !found && u.HasOpen()
	})
	return found
}

var errOtherTerms = errors.New("it is not known whether other terms would lead there")

// searchGoalOnly holds only the goal's variables to the target. For the other binders it tries the terms of the
// target's own proof, and then looks for others.
func (r *reachability) searchGoalOnly() (*completion, error) {
	asked := goalBinders(r.proof.Sequent())
	isHidden := func(in prover.Instance) bool { return !slices.Contains(asked, in.Binder) }
	chosen := slices.DeleteFunc(slices.Clone(r.chosen), isHidden)
	if !r.fits(chosen) {
		return nil, nil
	}
	if found, err := r.searchWhole(); found != nil || err != nil {
		return found, err
	}
	wanted := slices.DeleteFunc(slices.Clone(r.target), isHidden)
	if slices.ContainsFunc(wanted, hasOpen) {
		return nil, errOtherTerms
	}
	rest, terms := newResidual(r.proof, false), confinementTo(wanted, asked...)
	r.confineOpenTerms(terms, chosen, rest)
	matrix, err := expansion.New(r.ctx, rest.sequent, asked)
	if err != nil {
		return nil, cmp.Or(context.Cause(r.ctx), errOtherTerms)
	}
	tree, isExact, err := matrix.Find(r.ctx, terms, checkWork)
	if tree == nil && isExact {
		return nil, err
	}
	if tree != nil {
		other := newReachability(r.ctx, r.proof, rest.complete(instancesOf(tree)))
		isExtra := func(in prover.Instance) bool { return !isHidden(in) && !r.fits([]prover.Instance{in}) }
		if found, _ := other.searchWhole(); found != nil && !slices.ContainsFunc(found.allowed, isExtra) {
			return found, nil
		}
	}
	return nil, cmp.Or(context.Cause(r.ctx), errOtherTerms)
}

// unifyAll unifies each of the proof's instances with one of the schema.
func (r *reachability) unifyAll(rest []prover.Instance, b sequent.Bindings) bool {
	if r.err == nil {
		r.err = work.Poll(r.ctx, 1+len(r.target)/32)
	}
	if r.err != nil || len(rest) == 0 {
		return r.err == nil && r.finishes(b)
	}
	for _, want := range r.target {
		if want.Binder != rest[0].Binder {
			continue
		}
		next, err := b.Unify(rest[0].Term, want.Term)
		if err == nil && r.unifyAll(rest[1:], next) {
			return true
		}
	}
	return false
}

// finishes names the eigenvariables that the proof has not opened yet, and tries every open goal.
func (r *reachability) finishes(b sequent.Bindings) bool {
	for _, name := range r.names {
		value := b.Term(r.placeholders[name])
		if value.Kind() == sequent.Open {
			value = sequent.Apply("\x00" + name)
			b, _ = b.Unify(r.placeholders[name], value)
		}
		if _, inRoot := r.proof.Sequent().Mentioning(value.Name()); inRoot || value.Arity() > 0 {
			return false
		}
	}
	p := r.proof
	for number := 1; number < r.proof.NewOpenTerm().Index(); number++ {
		open := sequent.OpenTerm(number)
		if b.Term(open) == open {
			continue
		}
		var err error
		p, err = p.Bind(open, b.Term(open))
		if err != nil {
			return false
		}
	}
	allowed := asPrinted(mapInstances(r.target, b.Term))
	for path := range p.Goals() {
		var admits bool
		admits, r.err = p.Admits(r.ctx, path, allowed)
		if !admits {
			return false
		}
	}
	r.found = &completion{p, allowed}
	return true
}
