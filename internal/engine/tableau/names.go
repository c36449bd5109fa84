package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/sequent"
)

// A name is an eigenvariable. Once it is in use on a branch, terms may mention
// it and no formula may be opened with it.
type name struct {
	text     string
	inUse    bool
	openedIn int32 // while in use: the world, or 0 for an ordinary constant
	hash     uint64
}

// A use is one allowed way to take a quantifier off a formula.
type use struct {
	term   *sequent.Term
	result ground.Lit
	opens  *name   // for an eigenvariable
	needs  []*name // for an instance: the eigenvariables in it
	// vacuous says that the formula has no use for its variable, so that the term never comes into a sequent.
	vacuous bool
}

func (s *search) name(text string) *name {
	n := s.names[text]
	if n == nil {
		_, inUse := s.problem.Flat.Mentioning(text)
		n = &name{text: text, inUse: inUse || s.resumed.spent[text], hash: scramble(1<<40 + uint64(len(s.names)))}
		s.names[text] = n
	}
	return n
}

func (s *search) spend(n *name) {
	if !n.inUse && s.timing != relaxed {
		n.inUse, n.openedIn, s.spent = true, 0, append(s.spent, n)
		s.hash ^= n.hash
		s.lasting ^= n.hash
	}
}

// introduce spends the eigenvariable of an opening. That of a vacuous one stays fresh, which only
// the exact pass heeds: the eager one spends it, to free the terms that wait for it.
func (s *search) introduce(u *use) {
	if u.vacuous && s.timing == exact {
		s.diverge()
		return
	}
	s.spend(u.opens)
	u.opens.openedIn = s.world
}

// Making the instances of a quantifier counts as steps once there are more than a few.
const (
	freeInstances    = 8
	stepsPerInstance = 3
)

func (s *search) usesOf(l ground.Lit) []*use {
	uses, known := s.uses[l]
	if known {
		return uses
	}
	f := s.table.Formula(l.ID())
	vacuous := s.options.Counted && f.Binder() != "" && !f.Left().Uses(0)
	with := func(t *sequent.Term) *use {
		u := &use{term: t, result: s.table.Instance(l.ID(), t).Signed(l.IsDenied()), vacuous: vacuous}
		uses = append(uses, u)
		return u
	}
	if text, gathered := s.problem.Reopens(f); gathered && l.IsDenied() {
		with(sequent.Apply(text)).opens = s.name(text)
	} else if s.table.Opens(l) {
		for _, text := range s.allow.Names(l.ID()) {
			with(sequent.Apply(text)).opens = s.name(text)
		}
	} else {
		for _, t := range s.allow.Terms(l.ID()) {
			u := with(t)
			if !vacuous {
				u.needs = s.eigenvariablesIn(t)
			}
		}
	}
	s.uses[l] = uses
	s.steps += stepsPerInstance * (len(uses) - min(len(uses), freeInstances))
	return uses
}

func (s *search) eigenvariablesIn(t *sequent.Term) []*name {
	var names []*name
	t.Walk(func(u *sequent.Term) bool {
		if u.Arity() == 0 && (s.allow.Owners(u.Name()) > 0 || slices.Contains(s.problem.Gathered, u.Name())) {
			names = append(names, s.name(u.Name()))
		}
		return true
	})
	return names
}

// allowed reports whether the eigenvariable condition permits u now.
func (s *search) allowed(u *use) bool {
	if s.timing == relaxed {
		return true
	}
	if u.opens != nil && u.opens.inUse || slices.ContainsFunc(u.needs, func(n *name) bool { return !n.inUse }) {
		s.timingMattered = s.timingMattered || !s.has(u.result)
		return false
	}
	return true
}

// withoutOpening tries each instance that waits for an eigenvariable by taking
// that name for an ordinary constant from here on.
func (s *search) withoutOpening(prove func() *prooftree.Tree, goal ...ground.Lit) *prooftree.Tree {
	if s.timing != exact {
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
		for _, u := range s.usesOf(l) {
			if s.allowed(u) || slices.ContainsFunc(s.problem.Gathered, func(c string) bool { return !s.name(c).inUse && u.term.Mentions(c) }) {
				continue
			}
			c := s.checkpoint()
			for _, n := range u.needs {
				s.spend(n)
			}
			s.decideName()
			proof := prove()
			if s.restore(c); proof != nil {
				return proof
			}
		}
	}
	return nil
}
