package searchtree

import (
	"iter"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A branch lists what has happened on the way from the root to a goal, the newest entry first.
// It is never changed, so goals share all that they have in common. Its formulas may have open terms that have got
// their values since.
type branch struct {
	entry
	below *branch
	// set is the number of the last set of hypotheses.
	set int
}

type entry struct {
	kind    entryKind
	formula *sequent.Formula
	// A clause has heads. What comes from the root has its number on that side, from 1.
	heads  []head
	number int
	// isStated says that a clause can be read off the root, so that a goal need not show it.
	isStated bool
	// hidden is the branch that a scopeEnd was cut from.
	hidden *branch
}

type entryKind uint8

const (
	// A rootStart stands where the root's hypotheses begin.
	rootStart entryKind = iota
	// A clause is a hypothesis that a choice can use.
	clause
	// A takenApart is a hypothesis with ∧, ↔ or ∃, whose parts follow it.
	takenApart
	// An eigenvariable has its name as an atom for a formula.
	eigenvariable
	// An earlierGoal is a goal on which a choice was made.
	earlierGoal
	// A newSet stands before the hypotheses that ⊃R adds, and a setFilled, which has the ⊃, after them.
	newSet
	setFilled
	// A scopeEnd says that the later sets were dropped, to show a condition of a clause in an earlier one.
	scopeEnd
)

func (b *branch) with(e entry) *branch {
	next := &branch{entry: e, below: b, set: b.set}
	if e.kind == newSet {
		next.set++
	}
	return next
}

// entries yields those of one kind, the newest first.
func (b *branch) entries(kind entryKind) iter.Seq[*branch] {
	return func(yield func(*branch) bool) {
		for e := b; e != nil; e = e.below {
			if e.kind == kind && !yield(e) {
				return
			}
		}
	}
}

// isCopy reports whether the newest entry is a hypothesis that the branch had already. Unification can make it one, as
// it does p(?1) after p(a). A program may state a clause twice.
func (b *branch) isCopy(v *variables) bool {
	return !b.isStated && b.formula.HasOpen() && b.below.assumes(b.formula, v)
}

// goalsSinceLastGain yields the earlier goals and filled sets after which the branch has gained no hypothesis,
// eigenvariable or set.
func (b *branch) goalsSinceLastGain(v *variables) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for e := b; ; e = e.below {
			switch e.kind {
			case rootStart, eigenvariable, newSet:
				return
			case clause, takenApart:
				if !e.isCopy(v) {
					return
				}
			case earlierGoal, setFilled:
				if !yield(e.entry) {
					return
				}
			}
		}
	}
}

// through returns the branch as it was when the given set was its last.
func (b *branch) through(set int) *branch {
	if set == b.set {
		return b
	}
	earlier := b
	for earlier.set > set {
		earlier = earlier.below
	}
	return earlier.with(entry{kind: scopeEnd, hidden: b})
}

// assumes reports whether f is a hypothesis that holds in the last set. Its binders have to be the same too, since
// they show in an answer.
func (b *branch) assumes(f *sequent.Formula, v *variables) bool {
	f = v.formula(f)
	for e := b; e != nil && (e.set == b.set || signed.Persists(f.Op())); e = e.below {
		if (e.kind == clause || e.kind == takenApart) && e.is(f, v) {
			return true
		}
	}
	return f.Op() == sequent.True
}

// is compares the entry's formula with one whose open terms have no values.
func (e entry) is(f *sequent.Formula, v *variables) bool {
	if e.formula.Op() != f.Op() || f.Op() == sequent.Atom && !mayUnify(e.formula.Atom(), f.Atom()) {
		return false
	}
	return v.formula(e.formula).Identical(f)
}
