package tableau

import (
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// In FO⊃ the search finishes with a world before it goes on to the next, but a proof may go back to an earlier set.
// That matters only for names. In ∃x.p(x), ∃y.q(y); ⊢ ∃u.p(u) ∧ ∃v.q(v) one name c serves both x and y, if ∧R comes
// first and each branch then opens its own hypothesis. So as a last resort, a branch that is stuck in a later world
// is written down as a sequent, and a new search resumes from that, with the earlier worlds open to it again.

// A resumption is what a new search takes over from the branch that it resumes.
type resumption struct {
	used     map[string]bool // the names that are no longer fresh
	gathered []string
	// world is where the branch was stuck. Unless the new search does something
	// about a name before that world, it would be stuck in the same way.
	world int32
}

// noteDivergence notes a step after which the earlier worlds might have to introduce their names in another way:
// a split, or a vacuous ∀R or ∃L, which leaves its name fresh.
func (s *search) noteDivergence() {
	s.divergedIn = s.world
	s.sawDivergence = s.sawDivergence || s.world > 1
}

// noteNameDecided notes that a name was opened, or taken for an ordinary constant.
func (s *search) noteNameDecided() { s.hasProgressed = s.hasProgressed || s.world < s.resumed.world }

// hasUndecidedNameBefore reports whether some formula of a world before the given one could still use a fresh name.
func (s *search) hasUndecidedNameBefore(world int32) bool {
	return slices.ContainsFunc(s.trail, func(c trailEntry) bool { return c.world < world && s.hasUndecidedName(c.lit) })
}

func (s *search) hasUndecidedName(l ground.Lit) bool {
	if !s.table.Op(l.ID()).IsQuantifier() || s.table.Formula(l.ID()).Binder() == "" {
		return false
	}
	return slices.ContainsFunc(s.stepsFor(l), func(u *quantifierStep) bool {
		if u.eigenvariable != nil {
			return !u.eigenvariable.inUse && !(u.vacuous && s.hasHad(u.result))
		}
		return u.isWaiting()
	})
}

// memoKey tells states apart for the memo. What the earlier worlds hold counts only if the search can go back to them.
func (s *search) memoKey(hash uint64, l ground.Lit) stateKey {
	if s.resumes {
		hash ^= mixBits(s.allWorldsHash)
	}
	return stateKey{hash, l}
}

// resume proves a stuck branch by a new search, or returns nil.
func (s *search) resume() *prooftree.Tree {
	if !s.resumes || s.resumed.world > 0 && !s.hasProgressed || !s.hasUndecidedNameBefore(s.divergedIn) {
		return nil
	}
	goal, needs := s.asSequent()
	from := &resumption{used: map[string]bool{}, gathered: s.problem.Gathered, world: s.world}
	maps.Copy(from.used, s.resumed.used)
	for name, n := range s.eigenvariables {
		from.used[name] = n.inUse
	}
	outcome, err := s.searchFrom(goal, from)
	if err != nil {
		s.err = err
	}
	if !outcome.Proved() {
		return nil
	}
	return s.newDerivedLeaf(step.UseLemma, derivedLeaf{resumes: from}, outcome.Size(), needs...)
}

func (s *search) searchFrom(goal sequent.Sequent, from *resumption) (Outcome, error) {
	problem := ground.NewProblem(sequent.FOI, goal)
	taken := *from
	taken.used = maps.Clone(from.used)
	for _, name := range problem.Gathered { // it is bound for now, and will be opened again
		delete(taken.used, name)
	}
	problem.Gathered = slices.Concat(problem.Gathered, from.gathered)
	return searchAfter(s.ctx, problem, s.table, s.allow, s.options, taken)
}

// asSequent returns the branch, a set for each world, and the formulas that it has in it. The
// branch is saturated, so only atoms, quantified formulas and ⊃ have anything more to give.
func (s *search) asSequent() (goal sequent.Sequent, lits []ground.Lit) {
	for range s.world - 1 {
		goal = goal.Push()
	}
	for _, c := range s.trail {
		f, set := s.table.Formula(c.lit.ID()), int(c.world)-1
		switch {
		case s.table.Opens(c.lit) && !s.hasUndecidedName(c.lit) && f.Binder() != "":
		case s.table.Opens(c.lit) && f.Binder() == "" && s.eigenvariable(f.Variable()).inUse:
		case s.opensWorld(c.lit) && set < len(s.leftBy) && s.leftBy[set] == c.lit:
		case signed.Persists(f.Op()) || f.Op().IsQuantifier():
			if c.lit.IsDenied() {
				f = sequent.Negate(f)
			}
			goal, lits = goal.Add(set, f), append(lits, c.lit)
		}
	}
	for _, n := range s.used {
		if n.openedIn > 0 {
			goal = goal.WithName(int(n.openedIn)-1, n.name)
		}
	}
	return goal.WithRight(sequent.Bottom()), lits
}

// writeResumed searches again from the goal that the steps so far have really left, which has all that the branch had.
func (w kernelWriter) writeResumed(h derive.Hole, from *resumption) {
	outcome, err := w.searchFrom(h.Sequent(), from)
	switch {
	case err != nil:
		w.deriver.Fail(err)
	case !outcome.Proved():
		w.deriver.Fail(errMissing)
	default:
		for h.Sequent().Last() > 0 && w.deriver.Err() == nil {
			h = h.Then(step.Step{Rule: step.Gather})
		}
		kernelWriter{outcome.search, w.deriver}.write(h, outcome.proof, 0)
	}
}
