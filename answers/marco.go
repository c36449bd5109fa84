package answers

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/cover"
	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/engine/mus"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// askProver serves any root: it looks for a proof that avoids a pair of each answer so far, as MARCO does.
// When no such proof is left, the list is complete. What a budget leaves undecided is asked again with a larger one.
func (l *listing) askProver(ctx context.Context, confined expansion.Confinement) {
	if l.proof.UsesEquality() && len(confined) == 0 && len(l.goalVariables) > 0 {
		l.tryRootTerms(ctx)
	}
	for budget := l.turn(); ctx.Err() == nil; budget *= 4 {
		isExact, isUndecided := l.avoidEach(ctx, confined, budget)
		if !isUndecided {
			l.isComplete = l.isComplete || isExact && confined == nil && l.follows == nil && ctx.Err() == nil
			return
		}
	}
}

// A pairMap numbers pairs for mus.Seeds.
type pairMap struct {
	*mus.Seeds
	pairs   []Pair
	blocked map[*cover.Form]bool
}

func newPairMap() *pairMap {
	return &pairMap{Seeds: mus.NewSeeds(nil), blocked: map[*cover.Form]bool{}}
}

func (m *pairMap) number(p Pair) mus.Selector {
	i := slices.IndexFunc(m.pairs, p.equal)
	if i < 0 {
		i, m.pairs = len(m.pairs), append(m.pairs, p)
		m.Add(mus.Selector(i))
	}
	return mus.Selector(i)
}

// split returns the pairs that a seed has, and those that it lacks.
func (m *pairMap) split(seed []mus.Selector) (in, out []Pair) {
	for i, p := range m.pairs {
		if _, isIn := slices.BinarySearch(seed, mus.Selector(i)); isIn {
			in = append(in, p)
		} else {
			out = append(out, p)
		}
	}
	return in, out
}

func (m *pairMap) block(pairs []Pair) {
	var core []mus.Selector
	for _, p := range pairs {
		core = append(core, m.number(p))
	}
	slices.Sort(core)
	m.BlockSupersets(slices.Compact(core))
}

// avoidEach asks the prover for proofs that lack a pair of each answer so far: after {x/a} and {x/b}, for one in which
// x is neither.
//
// It is exact if it has ruled out every answer that the list lacks. That takes answers with only the root's symbols: to
// avoid a pair with an open term or an eigenvariable is to avoid more than the answer's own instances.
func (l *listing) avoidEach(ctx context.Context, confined expansion.Confinement, budget int) (isExact, isUndecided bool) {
	m, isExact := newPairMap(), true
	for {
		for _, e := range l.entries {
			if !m.blocked[e.form] {
				m.blocked[e.form], isExact = true, isExact && e.form.IsFixed()
				m.block(l.patterns(e.Answer))
			}
		}
		seed, exists, err := m.Next(ctx)
		if !exists {
			return isExact && err == nil, isUndecided
		}
		_, banned := m.split(seed)
		bounded, stop := work.Within(ctx, budget)
		verdict, instances, err := l.proveRewritten(bounded, l.avoiding(bounded, banned, confined))
		stop()
		before := len(m.blocked)
		switch verdict {
		case prover.Proved:
			isNew := l.propose(ctx, l.answer(instances))
			if isNew || len(l.entries) > before {
				continue
			}
			isExact = false
		case prover.Unknown:
			isExact, isUndecided = false, isUndecided || errors.Is(err, work.ErrSpent)
		}
		m.BlockSubsets(seed)
	}
}

// patterns returns the pairs of a that a later proof can be made to avoid.
func (l *listing) patterns(a Answer) (patterns []Pair) {
	for _, p := range l.counted(a) {
		if !l.onlyOpens[p.Binder] {
			patterns = append(patterns, Pair{p.Binder, l.pattern(p.Term)})
		}
	}
	return patterns
}

// propose takes the instances of a proof of a rewritten root, which may not prove the root itself. If they do, it lists
// a minimal part of them. It reports whether that was new.
func (l *listing) propose(ctx context.Context, a Answer) (isNew bool) {
	a, isCorrect := l.confirmed(ctx, a)
	if !isCorrect && l.goalOnly {
		var err error
		a, isCorrect, err = l.check.complete(ctx, a.only(l.goalVariables).pairs())
		isCorrect = isCorrect && err == nil
	}
	if isCorrect {
		isNew, _ = l.offer(ctx, a) // an error leaves it unlisted, which is all that matters here
	}
	return isNew
}

// confirmed returns the answer of a cut-free proof from a's terms, if there is one.
func (r *root) confirmed(ctx context.Context, a Answer) (_ Answer, isCorrect bool) {
	schema, err := a.asSchema(ctx, r.proof)
	return schema, err == nil
}

// maxRootPairs bounds the pairs that tryRootTerms works through.
const maxRootPairs = 40

// tryRootTerms gives the goal's variables the root's own terms. With equations no proof can be kept from a term, since
// it may take an equal one. And an eigenvariable is often equal to the term that the user wants to know.
func (l *listing) tryRootTerms(ctx context.Context) {
	m := newPairMap()
	for _, f := range l.proof.Sequent().All() {
		f.WalkTerms(func(t *sequent.Term) bool {
			for _, binder := range l.goalVariables {
				if t.Closed() && len(m.pairs) < maxRootPairs {
					m.number(Pair{binder, t})
				}
			}
			return true
		})
	}
	for {
		seed, exists, _ := m.Next(ctx)
		if !exists {
			return
		}
		pairs, _ := m.split(seed)
		a, isCorrect, _ := l.check.complete(ctx, pairs)
		if !isCorrect {
			m.BlockSubsets(seed)
			continue
		}
		a = l.check.shrunk(ctx, a)
		if l.goalOnly {
			l.take(ctx, a.withTuples(ctx, l.proof))
		} else {
			l.propose(ctx, a)
		}
		m.block(slices.DeleteFunc(a.only(l.goalVariables).pairs(), func(p Pair) bool { return !slices.ContainsFunc(pairs, p.equal) }))
	}
}
