package abstract

import (
	"cmp"
	"math/bits"
	"slices"
)

// A Set is a groundness answer: bit 2i says that binder i takes a g term, and bit 2i+1 an ng term.
type Set []uint64

// Has reports whether a binder takes a term that is ng, or one that is not.
func (s Set) Has(binder int, ng bool) bool {
	bit := 2 * binder
	if ng {
		bit++
	}
	return s[bit/64]>>(bit%64)&1 == 1
}

func (s Set) size() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

func (s Set) within(t Set) bool {
	for i, word := range s {
		if word&^t[i] != 0 {
			return false
		}
	}
	return true
}

func compare(s, t Set) int { return cmp.Or(s.size()-t.size(), slices.Compare(s, t)) }

// setFamilies bounds the families of sets of one run, each to its maxSets smallest, as there can be exponentially many.
// Unless it keeps supersets, {x/g} displaces {x/g, y/ng}.
type setFamilies struct {
	maxSets                     int
	keepsSupersets, isTruncated bool
	work                        int
}

// add returns the family with a copy of s, and whether that changed it.
func (k *setFamilies) add(family []Set, s Set) ([]Set, bool) {
	k.work++
	full := len(family) >= k.maxSets && compare(s, family[len(family)-1]) > 0
	if full && k.isTruncated {
		return family, false
	}
	k.work += len(family) / 4
	if slices.ContainsFunc(family, func(old Set) bool { return old.within(s) && (!k.keepsSupersets || s.within(old)) }) {
		return family, false
	}
	if full {
		k.isTruncated = true
		return family, false
	}
	family = slices.DeleteFunc(slices.Clone(family), func(old Set) bool { return !k.keepsSupersets && s.within(old) })
	at, _ := slices.BinarySearchFunc(family, s, compare)
	family = slices.Insert(family, at, slices.Clone(s))
	if len(family) > k.maxSets {
		family, k.isTruncated = family[:k.maxSets], true
	}
	return family, true
}

// Bounds on the answers kept for each sequent: the first try, and the effort after which no larger one is made.
const (
	firstKept = 8
	maxWork   = 400_000
)

// Answers returns the root's groundness answers, smallest first: the pointwise
// minimal ones, or all. If there are too many to work out, it returns some, and complete is false.
func (a *Analysis) Answers(all bool) (sets []Set, complete bool, err error) {
	for most := firstKept; ; most *= 4 {
		k := &setFamilies{maxSets: most, keepsSupersets: all}
		for _, e := range a.order {
			e.sets = nil
		}
		scratch := make(Set, a.words)
		a.saturate(func(r *rule) (changed bool) {
			if !r.applies() {
				return false
			}
			partial := []Set{r.pairs}
			for _, premise := range r.premises {
				var joined []Set
				for _, s := range partial {
					for _, t := range premise.sets {
						for i := range scratch {
							scratch[i] = s[i] | t[i]
						}
						joined, _ = k.add(joined, scratch)
					}
				}
				partial = joined
			}
			for _, s := range partial {
				var added bool
				r.conclusion.sets, added = k.add(r.conclusion.sets, s)
				changed = changed || added
			}
			return changed
		})
		if a.err != nil {
			return sets, false, a.err
		}
		sets = a.root.sets
		if !k.isTruncated || k.work > maxWork {
			return sets, !k.isTruncated, nil
		}
	}
}

// Used returns the union of all the root's answers.
func (a *Analysis) Used() Set {
	used, seen := make(Set, a.words), map[*abstractSequent]bool{a.root: true}
	for todo := []*abstractSequent{a.root}; len(todo) > 0; todo = todo[1:] {
		for _, r := range todo[0].rules {
			if !r.applies() {
				continue
			}
			for i, word := range r.pairs {
				used[i] |= word
			}
			for _, premise := range r.premises {
				if !seen[premise] {
					seen[premise], todo = true, append(todo, premise)
				}
			}
		}
	}
	return used
}
