package answers

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/sequent"
)

// searchProofs starts the searches that get their answers from proofs, the quickest first.
func (l *listing) searchProofs(ctx context.Context) {
	if query, loadsModules := l.moduleQuery(); loadsModules {
		l.start(ctx, func(ctx context.Context) { l.runQuery(ctx, query) })
	}
	l.start(ctx, func(ctx context.Context) { l.expand(ctx, subproblem{sequent: l.proof.Sequent()}) })
	l.start(ctx, func(ctx context.Context) { l.askProver(ctx, nil) })
}

// isQuery reports whether the root is a program with a goal, whose answers resolution gives.
func (r *root) isQuery() bool {
	return fragment.IsDefinite(r.proof.Sequent()) || fragment.IsHornQuery(r.proof.Logic(), r.proof.Sequent())
}

// moduleQuery returns the root as a query in Horn⊃, if it is one and not plain Horn.
func (r *root) moduleQuery() (horn.Query, bool) {
	if fragment.IsDefinite(r.proof.Sequent()) {
		return horn.Query{}, false
	}
	return horn.QueryOf(r.proof.Logic(), r.proof.Sequent())
}

// runQuery takes a derivation for each answer of a query. Its goal has one term for each variable, and needs them all.
func (l *listing) runQuery(ctx context.Context, query horn.Query) {
	isExact, failure := l.goalOnly && len(query.Variables()) == len(l.goalVariables), error(nil)
	complete, _ := query.Solve(ctx, true, func(a horn.Answer) bool {
		var proof *prover.Proof
		failure = a.Err
		if failure == nil {
			proof, failure = a.Derivation.Proof(ctx)
		}
		switch {
		case failure != nil:
		case isExact:
			l.take(ctx, l.answer(proof.Instances("")).renamed(l.binders, l.inRoot))
		default:
			l.offer(ctx, l.answer(proof.Instances("")))
		}
		return failure == nil
	})
	l.isComplete = l.isComplete || isExact && complete && failure == nil && ctx.Err() == nil
}

// offer lists a minimal part of a correct answer. It reports whether that was new.
func (l *listing) offer(ctx context.Context, a Answer) (isNew bool, err error) {
	if l.covers(ctx, l.formOf(a)) {
		return false, nil
	}
	if l.goalOnly {
		a = l.check.shrunk(ctx, a.renamed(l.binders, l.inRoot))
	} else {
		a, err = l.shrunk(ctx, a)
	}
	if err != nil {
		return false, err
	}
	return l.take(ctx, a.withTuples(ctx, l.proof)), nil
}

// A subproblem is a sequent whose proofs give answers of the root: the root itself, perhaps with some binders confined
// to given terms, or a residual.
type subproblem struct {
	sequent  sequent.Sequent
	confined expansion.Confinement
	// complete, if set, turns the instances of a proof into those for the root.
	complete func([]prover.Instance) []prover.Instance
	// variables are its own, beside those of the root's goal.
	variables []string
}

func (q subproblem) isRoot() bool { return q.confined == nil && q.complete == nil }

// An expander gets answers from ever larger expansions of one subproblem.
type expander struct {
	*listing
	subproblem
	matrix *expansion.Matrix
	// hasMissed says that some classical answer could not be listed, so that nothing is known of the rest.
	hasMissed bool
	derived   int // how many derivations it has had
}

func (l *listing) expand(ctx context.Context, q subproblem) {
	if l.goalOnly && l.asksUnderIff() {
		return
	}
	matrix, err := expansion.New(ctx, q.sequent, slices.Concat(l.goalVariables, q.variables))
	if err != nil {
		return
	}
	e := &expander{listing: l, subproblem: q, matrix: matrix}
	var isExhausted bool
	if l.goalOnly && matrix.IsQuery() {
		isExhausted = e.runQuery(ctx)
	} else {
		isExhausted = e.grow(ctx)
	}
	l.isComplete = l.isComplete || isExhausted && q.isRoot() && !e.hasMissed && ctx.Err() == nil
}

// runQuery lists the goal's answers of a Horn matrix. Each is minimal, unless the sequent holds without any term.
func (e *expander) runQuery(ctx context.Context) (isExhausted bool) {
	bounded, stop := work.Within(ctx, max(checkWork, e.turn()))
	contradiction, err := e.matrix.Contradiction(bounded)
	stop()
	if contradiction != nil {
		e.offerTree(ctx, contradiction, true)
		return true
	}
	lemmas := e.matrix.NewLemmas(ctx, e.proof.Logic())
	isExhausted, _ = e.matrix.Derive(ctx, e.confined, func(d expansion.Derivation) bool {
		if err != nil || !e.isRoot() || !e.offerByLemmas(ctx, lemmas, d) {
			e.offerTree(ctx, d.Tree(ctx), err == nil)
		}
		return true
	})
	return isExhausted
}

// offerByLemmas lists the goal's answer of a derivation, if the kernel confirms it from lemmas.
func (e *expander) offerByLemmas(ctx context.Context, lemmas *expansion.Lemmas, d expansion.Derivation) (isConfirmed bool) {
	if e.hasEigenvariables {
		return false
	}
	r := e.root // so that the answer does not keep the listing alive
	read := func(t *expansion.Tree) Answer { return r.answer(instancesOf(t)).renamed(r.binders, r.inRoot) }
	a := read(d.GoalTree(ctx))
	if e.follows != nil && !e.fitsChoices(ctx, a) {
		return true
	}
	if !lemmas.Confirm(d) {
		return false
	}
	a.whole = sync.OnceValue(func() Answer { return read(d.Tree(context.Background())) })
	e.take(ctx, a)
	return true
}

// grow lists the minimal answers within an expansion, and then within a larger one, until one is exact.
// Derivations come first, as they are short and most general, and need no expansion.
func (e *expander) grow(ctx context.Context) (isExhausted bool) {
	e.derive(ctx, 1, 8*e.turn())
	for budget := e.turn(); ctx.Err() == nil; budget *= 4 {
		x, err := e.matrix.Expand(ctx, expansion.Options{Confined: e.confined, GoalOnly: e.goalOnly, Budget: budget})
		if err != nil {
			return false
		}
		minimal, err := x.Minimal(ctx)
		if err != nil {
			return false
		}
		if !x.Exact || !minimal.IsSorted() {
			e.derive(ctx, 0, budget)
		}
		if !x.IsCutShort {
			return e.offerTrees(ctx, minimal, x.Exact) && x.Exact
		}
		bounded, stop := work.Within(ctx, budget)
		e.offerTrees(bounded, minimal, false)
		stop()
	}
	return false
}

// derive takes the derivations of a Horn matrix that it has not had yet, up to so many in all if most is not 0.
func (e *expander) derive(ctx context.Context, most, budget int) {
	if !e.matrix.IsHorn() {
		return
	}
	bounded, stop := work.Within(ctx, budget)
	defer stop()
	var found []expansion.Derivation
	_, _ = e.matrix.Derive(bounded, e.confined, func(d expansion.Derivation) bool { // the budget only ends it
		found = append(found, d)
		return len(found) != most
	})
	for ; e.derived < len(found) && ctx.Err() == nil; e.derived++ {
		e.offerTree(ctx, found[e.derived].Tree(ctx), false)
	}
}

func (e *expander) offerTrees(ctx context.Context, minimal expansion.Minimal, isExact bool) (isExhausted bool) {
	// With eigenvariables, an answer can be smaller than its tree: two branches may share a name.
	showsGaps := isExact && e.isRoot() && minimal.IsSorted() && !e.goalOnly && !e.hasEigenvariables
	e.hasMissed = false
	isExhausted, _ = minimal.Each(ctx, func(t *expansion.Tree) bool {
		if showsGaps && !e.hasMissed {
			e.upTo = max(e.upTo, e.answer(instancesOf(t)).Size()-1)
		}
		e.offerTree(ctx, t, isExact)
		return true
	})
	return isExhausted
}

// offerTree lists the answer of a tree. isMinimal says that classically it can spare no pair.
func (e *expander) offerTree(ctx context.Context, t *expansion.Tree, isMinimal bool) {
	instances := instancesOf(t)
	if e.complete != nil {
		instances = e.complete(instances)
	}
	a := e.answer(instances)
	e.hasMissed = e.hasMissed || !e.standsForAll(a)
	if e.follows != nil && !e.fitsChoices(ctx, a) {
		return
	}
	correct, err := e.confirm(ctx, t, a)
	if correct && len(e.goalVariables) > 1 && e.complete == nil {
		a.tuples = tuplesOf(t.GoalUses(), e.goalVariables)
	}
	switch {
	case !correct:
		e.offerWithTautologies(ctx, t, isMinimal)
	case isMinimal && e.isRoot() && !e.mayShrink(a):
		e.take(ctx, a.renamed(e.binders, e.inRoot))
	default:
		_, err = e.offer(ctx, a)
		e.hasMissed = e.hasMissed || err != nil
	}
	if err != nil && !errors.Is(err, work.ErrSpent) && e.reason == nil {
		e.reason = err
	}
}

// offerWithTautologies gives a tree that is only classical a second try. The terms that it adds may be needless.
func (e *expander) offerWithTautologies(ctx context.Context, t *expansion.Tree, isMinimal bool) {
	more := t.WithTautologies(ctx, e.confined)
	e.hasMissed = e.hasMissed || more == nil || !e.goalOnly
	if more != nil {
		e.offerTree(ctx, more, isMinimal && e.goalOnly)
	}
}

func (e *expander) confirm(ctx context.Context, t *expansion.Tree, a Answer) (bool, error) {
	if e.complete == nil {
		return t.Check(ctx, e.proof.Logic())
	}
	return isCorrect(ctx, e.proof, a.instances())
}

// counted returns the pairs of a that the list is about: all, or those of the goal's variables.
func (l *listing) counted(a Answer) []Pair {
	if l.goalOnly {
		a.whole = nil // it has no term of the goal
		return slices.DeleteFunc(a.pairs(), func(p Pair) bool { return !slices.Contains(l.goalVariables, p.Binder) })
	}
	return a.pairs()
}

// standsForAll reports whether a covers every answer that it was found for. The generic term stands for all terms
// that the root lacks. In two pairs it does not: {x/?1, y/?1} fails to cover {x/f(a), y/g(a)}.
func (e *expander) standsForAll(a Answer) bool {
	generic, count := expansion.Generic(), 0
	for _, p := range e.counted(a) {
		if p.Term.Equal(generic) {
			count++
		}
	}
	return count <= 1
}

// mayShrink reports whether a classically minimal answer could still spare a pair, once two branches share a name.
func (e *expander) mayShrink(a Answer) bool {
	if !e.hasEigenvariables {
		return false
	}
	pairs := e.counted(a)
	return !e.goalOnly || len(pairs) > 1 && slices.ContainsFunc(pairs, e.mayHoldEigenvariable)
}
