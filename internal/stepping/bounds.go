package stepping

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A depth-first search can run down an endless branch, so two things are bounded on each branch: its repeats
// (a goal that comes back no simpler, or a quantifier opened again) and, generously, its length.
// When every way has failed and a bound was met, a new pass starts with higher bounds.
const (
	lengthPerPass = 24
	lastPass      = 12
)

// withinBounds drops the options that the present pass does not allow.
func (b *branch) withinBounds(found options) options {
	repeats, length := 0, 0
	for _, c := range b.choices {
		if c.taken.repeats {
			repeats++
		}
		if !c.forced {
			length++
		}
	}
	allowedLength := b.pass * lengthPerPass
	for _, f := range b.proof.Sequent().All() {
		allowedLength += f.Size()
	}
	all := len(found.list)
	found.list = slices.DeleteFunc(found.list, func(o option) bool {
		return o.repeats && repeats >= b.pass || !o.closes && length >= allowedLength
	})
	switch {
	case len(found.list) == all:
		return found
	case length >= allowedLength:
		found.failure = "bound: " + strconv.Itoa(length) + " choices on one branch is the limit for now"
	default:
		found.failure = "bound: the branch repeats itself, and " + strconv.Itoa(b.pass) + " is the limit for now"
	}
	found.bounded = true
	return found
}

// callers returns the atoms that were backchained on along the branch, as they stand now.
func (b *branch) callers() (atoms []*sequent.Formula) {
	for _, c := range b.choices {
		if c.taken.backchains {
			goal := b.nodes[len(c.path)].Goal()
			atoms = append(atoms, goal.At(wantedAt(goal)))
		}
	}
	return atoms
}

// firstCalls returns the atoms that are still at their first clause, as they were before it bound anything.
// If one comes back, Prolog would take that clause for ever. At a later clause it may only be counting up.
func (b *branch) firstCalls() (atoms []*sequent.Formula) {
	for _, c := range b.choices {
		if c.taken.backchains && c.taken.isFirst {
			goal := c.before.At(c.path).Goal()
			atoms = append(atoms, goal.At(wantedAt(goal)))
		}
	}
	return atoms
}

// repeatsCaller reports whether the wanted atom is one that was backchained on further down, perhaps with larger
// arguments: r(a,?2) or r(f(a),?1) above r(a,?1). Small atoms without open terms are too few to go on for ever.
func (b *branch) repeatsCaller(wanted signed.Formula) bool {
	if !wanted.HasOpen() && wanted.Size() <= largestAtom(b.proof.Sequent()) && len(b.eigenvariableHeight) == 0 {
		return false
	}
	atom := wanted.Atom()
	return slices.ContainsFunc(append(b.callers(), b.firstCalls()...), func(caller *sequent.Formula) bool {
		earlier := caller.Atom()
		if earlier.Name() != atom.Name() || earlier.Arity() != atom.Arity() {
			return false
		}
		for i := range atom.Arity() {
			if !contains(atom.Arg(i), earlier.Arg(i)) {
				return false
			}
		}
		return true
	})
}

func largestAtom(s sequent.Sequent) (size int) {
	for _, f := range s.All() {
		f.Walk(func(g *sequent.Formula) bool {
			if g.Op() == sequent.Atom {
				size = max(size, g.Size())
			}
			return true
		})
	}
	return size
}

// contains reports whether t has a subterm that looks like part.
func contains(t, part *sequent.Term) (found bool) {
	t.Walk(func(u *sequent.Term) bool {
		found = found || u.Size() == part.Size() && equalUpToOpenTerms(u, part)
		return !found && u.Size() > part.Size()
	})
	return found
}

// equalUpToOpenTerms compares two terms as if all open terms were one.
func equalUpToOpenTerms(t, u *sequent.Term) bool {
	if t.Kind() != u.Kind() || t.Name() != u.Name() || t.Arity() != u.Arity() {
		return false
	}
	for i := range t.Arity() {
		if !equalUpToOpenTerms(t.Arg(i), u.Arg(i)) {
			return false
		}
	}
	return true
}

// loops reports whether the goal has nothing that a goal below it, where a choice was made, did not have.
func (b *branch) loops() bool {
	return slices.ContainsFunc(b.choices, func(c *choice) bool {
		earlier := b.nodes[len(c.path)].Goal()
		wanted, wantedEarlier := b.goal.Formulas(sequent.Right), earlier.Formulas(sequent.Right)
		return !c.forced && slices.EqualFunc(wanted, wantedEarlier, (*sequent.Formula).Equal) &&
			b.assumesNoMoreThan(earlier)
	})
}

// assumesNoMoreThan reports whether an earlier goal had every hypothesis of this one.
// In FO⊃, a later set that adds nothing to the earlier goal's last one counts as that set.
func (b *branch) assumesNoMoreThan(earlier sequent.Sequent) bool {
	b.work += len(b.present)
	for at, f := range b.goal.All() {
		if !at.OnRight() && !earlier.Has(min(at.Set, earlier.Last()), f) {
			return false
		}
	}
	return earlier.Last() <= b.goal.Last()
}
