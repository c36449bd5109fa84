package moves

import (
	"github.com/gentzen/gentzen/sequent"
)

// Added returns the places of the formulas that after has and before lacks. A second copy counts as new.
// With the sequents exchanged, it returns what was lost.
func Added(before, after sequent.Sequent) []sequent.Place {
	var added []sequent.Place
	for set := 0; set <= after.Last(); set++ {
		added = append(added, addedTo(set, before, after)...)
	}
	return append(added, addedTo(sequent.Right, before, after)...)
}

func addedTo(set int, before, after sequent.Sequent) (added []sequent.Place) {
	at := func(index int) sequent.Place { return sequent.Place{Set: set, Index: index} }
	first, oldEnd, newEnd := 0, 0, after.Len(set)
	if set <= before.Last() {
		oldEnd = before.Len(set)
	}
	// A step changes a stretch in the middle, so only that has to be counted.
	for first < min(oldEnd, newEnd) && before.At(at(first)).Equal(after.At(at(first))) {
		first++
	}
	for first < min(oldEnd, newEnd) && before.At(at(oldEnd-1)).Equal(after.At(at(newEnd-1))) {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	copies := map[uint64]int{}
	for i := first; i < oldEnd; i++ {
		copies[before.At(at(i)).Hash()]++
	}
	for i := first; i < newEnd; i++ {
		hash := after.At(at(i)).Hash()
		if copies[hash] == 0 && !IsHidden(after.At(at(i))) {
			added = append(added, at(i))
		} else {
			copies[hash]--
		}
	}
	return added
}

// Places returns the places of a sequent's formulas in reading order. The screen numbers them so, from 1.
func Places(s sequent.Sequent) (places []sequent.Place) {
	for at, f := range s.All() {
		if !IsHidden(f) {
			places = append(places, at)
		}
	}
	return places
}
