package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/sequent"
)

// An eigenvariable is a name that ∀R or ∃L may introduce. Once it is in use on a branch, terms may mention it, and no
// other step may introduce it: ∀L with x:=f(c) has to wait for the ∃L that gives c.
type eigenvariable struct {
	name     string
	inUse    bool
	openedIn int32 // while in use: the world, or 0 for an ordinary constant
	hash     uint64
}

// A quantifierStep is one allowed way to take a quantifier off a formula.
type quantifierStep struct {
	term          *sequent.Term
	result        ground.Lit
	eigenvariable *eigenvariable   // for an eigenvariable
	mentions      []*eigenvariable // for an instance: the eigenvariables in it
	// vacuous says that the formula has no use for its variable, so that the term never comes into a sequent.
	vacuous bool
}

// isWaiting reports whether the term of an instance has an eigenvariable that is not in use yet.
func (u *quantifierStep) isWaiting() bool {
	return slices.ContainsFunc(u.mentions, func(n *eigenvariable) bool { return !n.inUse })
}

func (s *search) eigenvariable(name string) *eigenvariable {
	n := s.eigenvariables[name]
	if n == nil {
		_, inUse := s.problem.Flat.Mentioning(name)
		hash := mixBits(1<<40 + uint64(len(s.eigenvariables)))
		n = &eigenvariable{name: name, inUse: inUse || s.resumed.used[name], hash: hash}
		s.eigenvariables[name] = n
	}
	return n
}

func (s *search) markUsed(n *eigenvariable) {
	if !n.inUse && s.strictness != relaxed {
		n.inUse, n.openedIn, s.used = true, 0, append(s.used, n)
		s.hash ^= n.hash
		s.persistentHash ^= n.hash
	}
}

// introduceEigenvariable puts the name of a ∀R or ∃L in use. If the quantifier is vacuous, as in ∃x.p, the name enters
// no sequent and stays fresh. Only the exact pass heeds that: the eager one puts it in use, to free the terms that wait
// for it.
func (s *search) introduceEigenvariable(u *quantifierStep) {
	if u.vacuous && s.strictness == exact {
		s.noteDivergence()
		return
	}
	s.markUsed(u.eigenvariable)
	u.eigenvariable.openedIn = s.world
}

// Making the instances of a quantifier counts as steps once there are more than a few.
const (
	freeInstances    = 8
	stepsPerInstance = 3
)

// stepsFor returns the allowed steps for a quantified formula, whatever the eigenvariable condition says of them now.
func (s *search) stepsFor(l ground.Lit) []*quantifierStep {
	steps, known := s.quantifierSteps[l]
	if known {
		return steps
	}
	f := s.table.Formula(l.ID())
	vacuous := s.options.Counted && f.Binder() != "" && !f.Left().Uses(0)
	with := func(t *sequent.Term) *quantifierStep {
		u := &quantifierStep{term: t, result: s.table.Instance(l.ID(), t).Signed(l.IsDenied()), vacuous: vacuous}
		steps = append(steps, u)
		return u
	}
	if name, gathered := s.problem.Reopens(f); gathered && l.IsDenied() {
		with(sequent.Apply(name)).eigenvariable = s.eigenvariable(name)
	} else if s.table.Opens(l) {
		for _, name := range s.allow.Names(l.ID()) {
			with(sequent.Apply(name)).eigenvariable = s.eigenvariable(name)
		}
	} else {
		for _, t := range s.allow.Terms(l.ID()) {
			u := with(t)
			if !vacuous {
				u.mentions = s.eigenvariablesIn(t)
			}
		}
	}
	s.quantifierSteps[l] = steps
	s.steps += stepsPerInstance * (len(steps) - min(len(steps), freeInstances))
	return steps
}

func (s *search) eigenvariablesIn(t *sequent.Term) []*eigenvariable {
	var names []*eigenvariable
	t.Walk(func(u *sequent.Term) bool {
		if u.Arity() == 0 && (s.allow.Owners(u.Name()) > 0 || slices.Contains(s.problem.Gathered, u.Name())) {
			names = append(names, s.eigenvariable(u.Name()))
		}
		return true
	})
	return names
}

// isPermitted reports whether the eigenvariable condition permits u now.
func (s *search) isPermitted(u *quantifierStep) bool {
	if s.strictness == relaxed {
		return true
	}
	if u.eigenvariable != nil && u.eigenvariable.inUse || u.isWaiting() {
		s.wasRestricted = s.wasRestricted || !s.has(u.result)
		return false
	}
	return true
}

// withNamesAsConstants tries each instance that waits for an eigenvariable, by taking that name for an ordinary
// constant from here on. ∀L may then take x:=c at once, but no ∀R or ∃L above it may introduce c.
func (s *search) withNamesAsConstants(prove func() *prooftree.Tree, goal ...ground.Lit) *prooftree.Tree {
	if s.strictness != exact {
		return nil
	}
	waiting := slices.Clone(goal)
	for _, c := range s.trail[s.worldStart:] {
		waiting = append(waiting, c.lit)
	}
	for _, l := range waiting {
		if !s.table.Instantiates(l) {
			continue
		}
		for _, u := range s.stepsFor(l) {
			isStillBound := func(c string) bool { return !s.eigenvariable(c).inUse && u.term.Mentions(c) }
			if s.isPermitted(u) || slices.ContainsFunc(s.problem.Gathered, isStillBound) {
				continue
			}
			c := s.checkpoint()
			for _, n := range u.mentions {
				s.markUsed(n)
			}
			s.noteNameDecided()
			proof := prove()
			s.restore(c)
			if proof != nil {
				return proof
			}
		}
	}
	return nil
}
