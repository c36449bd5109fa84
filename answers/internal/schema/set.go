package schema

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

type pair struct {
	binder int
	term   *sequent.Term
}

func (p pair) equal(q pair) bool { return p.binder == q.binder && p.term.Equal(q.term) }

// A Set is a set of pairs, sorted by binder, whose open terms are numbered from 1.
// It stands for its instances in which no two pairs fall together.
type Set struct {
	pairs       []pair
	obligations []obligation
	// unsolved are the equations that its connections still need.
	unsolved []equality
	opens    int
	key      uint64
}

// An obligation is a premise that has still to be closed. A connection with the q(a) of p(a) → q(a) uses →L, whose
// other premise asks for p(a). env has the terms of the quantifiers above it.
type obligation struct {
	*position
	env []*sequent.Term
}

func (d obligation) mapped(change func(*sequent.Term) *sequent.Term) obligation {
	d.env = slices.Clone(d.env)
	for i, t := range d.env {
		d.env[i] = change(t)
	}
	return d
}

func (d obligation) hash() uint64 {
	hash := Mix(1<<32, uint64(d.number))
	for _, t := range d.env {
		hash = Mix(hash, t.Hash())
	}
	return hash
}

// Size returns the number of pairs.
func (s *Set) Size() int { return len(s.pairs) }

// Weight counts the symbols in the pairs and in the unsolved equations. Only finitely many sets have one weight.
func (s *Set) Weight() (weight int) {
	for _, p := range s.pairs {
		weight += 1 + p.term.Size()
	}
	for _, e := range s.unsolved {
		weight += max(e.left.Size(), e.right.Size())
	}
	return weight
}

// Key is the same for most sets that differ only in the numbers of their open terms, and else differs.
func (s *Set) Key() uint64 {
	key := s.key
	for _, d := range s.obligations {
		key += d.hash()
	}
	for _, e := range s.unsolved {
		key += e.hash()
	}
	return key
}

// PairsKey is like Key, but ignores how the set was reached.
func (s *Set) PairsKey() uint64 { return s.key }

// Mix combines two hashes.
func Mix(a, b uint64) uint64 {
	h := (a*0x9e3779b97f4a7c15 ^ b) * 0xbf58476d1ce4e5b9
	return h ^ h>>31
}

// newSet sorts the pairs and numbers the open terms by where they occur, so that {x/?2, y/f(?2)} and {x/?1, y/f(?1)}
// are one set. It returns nil if two pairs are the same.
func newSet(pairs []pair, obligations []obligation, unsolved []equality) *Set {
	type ranked struct {
		pair
		rank uint64
	}
	list := make([]ranked, len(pairs))
	roles := map[int]uint64{}
	for range 2 {
		next := map[int]uint64{}
		for i, p := range pairs {
			rank := Mix(uint64(p.binder), shapeOf(p.term, roles))
			list[i] = ranked{p, rank}
			eachOpen(p.term, func(number int) { rank = Mix(rank, 1); next[number] += rank })
		}
		roles = next
		if len(roles) < 2 {
			break
		}
	}
	slices.SortStableFunc(list, func(a, b ranked) int {
		return cmp.Or(a.binder-b.binder, a.term.Size()-b.term.Size(), cmp.Compare(a.rank, b.rank))
	})
	s, numbers := &Set{pairs: make([]pair, len(pairs))}, map[int]int{}
	seen := make(map[uint64]bool, len(pairs))
	renumber := func(t *sequent.Term) *sequent.Term {
		return mapOpens(t, func(open *sequent.Term) *sequent.Term {
			if numbers[open.Index()] == 0 {
				numbers[open.Index()] = len(numbers) + 1
			}
			if numbers[open.Index()] == open.Index() {
				return open
			}
			return sequent.OpenTerm(numbers[open.Index()])
		})
	}
	for i, p := range list {
		s.pairs[i] = pair{p.binder, renumber(p.term)}
		hash := Mix(uint64(p.binder+1), s.pairs[i].term.Hash())
		if seen[hash] {
			return nil
		}
		seen[hash], s.key = true, s.key+hash
	}
	for _, d := range obligations {
		d = d.mapped(renumber)
		if !seen[d.hash()] {
			seen[d.hash()], s.obligations = true, append(s.obligations, d)
		}
	}
	for _, e := range unsolved {
		e = e.mapped(renumber)
		if !e.left.Equal(e.right) && !seen[e.hash()] {
			seen[e.hash()], s.unsolved = true, append(s.unsolved, e)
		}
	}
	s.opens = len(numbers)
	return s
}

// shapeOf hashes t. An open term counts by its role, which is a hash of the places where it occurs.
func shapeOf(t *sequent.Term, roles map[int]uint64) uint64 {
	switch {
	case !t.HasOpen():
		return t.Hash()
	case t.Kind() == sequent.Open:
		return roles[t.Index()]
	}
	var hash uint64
	for _, b := range []byte(t.Name()) {
		hash = hash*131 + uint64(b)
	}
	for i := range t.Arity() {
		hash = Mix(hash, shapeOf(t.Arg(i), roles))
	}
	return hash
}

func eachOpen(t *sequent.Term, visit func(number int)) {
	t.Walk(func(u *sequent.Term) bool {
		if u.Kind() == sequent.Open {
			visit(u.Index())
		}
		return u.HasOpen()
	})
}

func mapOpens(t *sequent.Term, change func(*sequent.Term) *sequent.Term) *sequent.Term {
	switch {
	case !t.HasOpen():
		return t
	case t.Kind() == sequent.Open:
		return change(t)
	}
	return t.MapArgs(func(arg *sequent.Term) *sequent.Term { return mapOpens(arg, change) })
}
