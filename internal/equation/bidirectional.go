package equation

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// With laws there is no end to the terms that are equal to a given one. So a run is looked for breadth first from
// both of its ends, among terms that are not much larger than those, until the two searches meet.

// maxGrowth is how many symbols more than its larger end a term of a run may have.
const maxGrowth = 8

// BothEnds looks for short runs of rewrites by laws.
type BothEnds struct {
	Laws []Law
	// Guesses are tried for a variable that the replaced side lacks, as x does when e becomes m(i(x),x).
	Guesses []*sequent.Term
	// Budget is the work that is left, for all calls of Run together.
	Budget int
}

// A reachedTerm is a term with the law that first led to it, from an earlier one.
type reachedTerm struct {
	term    *sequent.Term
	law     int
	earlier *reachedTerm
}

// A frontier is the search from one end: the terms that it has seen, and those that it has still to rewrite.
type frontier struct {
	seen   map[uint64]*reachedTerm
	newest []*reachedTerm
}

func frontierAt(terms ...*sequent.Term) *frontier {
	f := &frontier{seen: map[uint64]*reachedTerm{}}
	for _, t := range terms {
		f.add(&reachedTerm{term: t})
	}
	return f
}

func (f *frontier) add(v *reachedTerm) { f.seen[v.term.Hash()], f.newest = v, append(f.newest, v) }

// Run returns at most the given number of rewrites that turn a term into one of the targets, or nil.
// They change only its arguments, so the term can be an atom.
func (b *BothEnds) Run(start *sequent.Term, targets []*sequent.Term, most int) []Link {
	largest := start.Size()
	for _, t := range targets {
		largest = max(largest, t.Size())
	}
	forward, backward := frontierAt(start), frontierAt(targets...)
	for range most {
		if len(backward.newest) == 0 || len(forward.newest) > 0 && len(forward.newest) <= len(backward.newest) {
			if near, far := b.advance(forward, backward, largest+maxGrowth); near != nil {
				return joinPaths(near, far)
			}
		} else if far, near := b.advance(backward, forward, largest+maxGrowth); near != nil {
			return joinPaths(near, far)
		}
	}
	return nil
}

// advance takes a frontier one rewrite further. If it meets the other, it returns how each came to that term.
func (b *BothEnds) advance(f, other *frontier, largest int) (own, others *reachedTerm) {
	due := f.newest
	f.newest = nil
	for _, earlier := range due {
		for number, law := range b.Laws {
			if b.Budget <= 0 {
				return nil, nil
			}
			for _, t := range b.inArguments(law, earlier.term, largest-earlier.term.Size()) {
				v := &reachedTerm{t, number, earlier}
				if met := other.seen[t.Hash()]; met != nil && met.term.Equal(t) {
					return v, met
				}
				if f.seen[t.Hash()] == nil {
					f.add(v)
				}
			}
		}
	}
	return nil, nil
}

func joinPaths(near, far *reachedTerm) (links []Link) {
	for ; near.earlier != nil; near = near.earlier {
		links = append(links, Link{near.law, near.term})
	}
	slices.Reverse(links)
	for ; far.earlier != nil; far = far.earlier {
		links = append(links, Link{far.law, far.earlier.term})
	}
	return links
}

// inArguments returns what one rewrite inside t makes of it, if that adds no more symbols than there is room for.
func (b *BothEnds) inArguments(law Law, t *sequent.Term, room int) (results []*sequent.Term) {
	for i := 0; i < t.Arity() && b.Budget > 0; i++ {
		argument := t.Arg(i)
		changed := slices.Concat(b.replacements(law, false, argument), b.replacements(law, true, argument))
		changed = slices.DeleteFunc(changed, func(u *sequent.Term) bool { return u.Size()-argument.Size() > room })
		for _, u := range append(changed, b.inArguments(law, argument, room)...) {
			b.Budget--
			results = append(results, WithArgument(t, i, u))
		}
	}
	return results
}

// replacements returns what a law, read in one direction, puts for the whole of t.
func (b *BothEnds) replacements(law Law, backwards bool, t *sequent.Term) (results []*sequent.Term) {
	b.Budget--
	from, to := law.sides(backwards)
	if from.Kind() == sequent.Applied && !haveOneSymbol(from, t) {
		return nil
	}
	terms := make(substitution, len(law.Binders))
	if !terms.match(from, t) {
		return nil
	}
	var guess func()
	guess = func() {
		missing := terms.missingIn(to)
		if missing < 0 {
			b.Budget--
			results = append(results, terms.fill(to))
			return
		}
		for i := 0; i < len(b.Guesses) && b.Budget > 0; i++ {
			terms[missing] = b.Guesses[i]
			guess()
		}
		terms[missing] = nil
	}
	guess()
	return results
}

// missingIn returns the number of a variable of the pattern that has no term, or -1.
func (v substitution) missingIn(pattern *sequent.Term) int {
	missing := -1
	pattern.Walk(func(t *sequent.Term) bool {
		if t.Kind() == sequent.Bound && v[len(v)-1-t.Index()] == nil {
			missing = len(v) - 1 - t.Index()
		}
		return !t.Closed()
	})
	return missing
}

// Replacement returns what a law, read in one direction, puts for the whole of t, if matching t settles that.
func (law Law) Replacement(t *sequent.Term, backwards bool) (replacement *sequent.Term, matches bool) {
	from, to := law.sides(backwards)
	terms := make(substitution, len(law.Binders))
	if !terms.match(from, t) || terms.missingIn(to) >= 0 {
		return nil, false
	}
	return terms.fill(to), true
}
