package answers

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/sequent"
)

// A subsumptionIndex keeps the most general resultants. It drops each that is an instance of another with no more
// pairs, as {x/a} [⊢ p(a)] is of {x/?1} [⊢ p(?1)]. Unless all is set, it also drops each that only adds pairs or goals
// to such an instance.
type subsumptionIndex struct {
	ctx context.Context
	all bool
	// calculus is the one in which the proofs of those kept are handed out.
	calculus *calculus.Calculus
	entries  []*indexedResultant
	// Entries by the skeleton of their first goal, and by that of each goal.
	byFirst, byAny map[uint64][]*indexedResultant
}

type indexedResultant struct {
	Resultant
	// As a pattern, its open terms and eigenvariables can be bound; as a target they are constants.
	pattern, target resultantTerms
	names           []string // its eigenvariables
	forbidden       map[int][]string
	skeletons       []uint64 // of its goals
	dropped         bool
}

type resultantTerms struct {
	pairs []prover.Instance
	goals []sequent.Sequent
}

// firstName is the number of the open term that stands for a pattern's first eigenvariable.
const firstName = 1 << 20

func (r Resultant) mapTerms(change func(*sequent.Term) *sequent.Term) (f resultantTerms) {
	change = sequent.Leaves(change)
	for _, b := range r.Answer.bindings {
		for _, t := range b.Terms {
			f.pairs = append(f.pairs, prover.Instance{Binder: b.Binder, Term: change(t)})
		}
	}
	for _, goal := range r.Goals {
		f.goals = append(f.goals, goal.Map(func(g *sequent.Formula) *sequent.Formula { return g.MapTerms(change) }))
	}
	return f
}

// skeleton hashes a goal without its terms, so that an instance has the same one.
func skeleton(goal sequent.Sequent) (hash uint64) {
	var shapes []uint64
	blank := sequent.Apply("")
	for at, f := range goal.All() {
		shapes = append(shapes, schema.Mix(uint64(at.Set+2), f.MapTerms(func(*sequent.Term) *sequent.Term { return blank }).Hash()))
	}
	slices.Sort(shapes)
	for _, shape := range slices.Compact(shapes) {
		hash += shape
	}
	return hash
}

func newIndexedResultant(p *prover.Proof) *indexedResultant {
	e := &indexedResultant{Resultant: ResultantOf(p, ""), forbidden: forbiddenNames(p)}
	for _, in := range e.Answer.instances() {
		if in.Opens != nil && !slices.Contains(e.names, in.Term.Name()) {
			e.names = append(e.names, in.Term.Name())
		}
	}
	e.pattern = e.mapTerms(func(t *sequent.Term) *sequent.Term {
		if i := slices.Index(e.names, t.Name()); i >= 0 {
			return sequent.OpenTerm(firstName + i)
		}
		return t
	})
	e.target = e.mapTerms(func(t *sequent.Term) *sequent.Term {
		if t.Kind() == sequent.Open {
			return frozen(t.Index())
		}
		return t
	})
	for _, goal := range e.Goals {
		e.skeletons = append(e.skeletons, skeleton(goal))
	}
	return e
}

func (e *indexedResultant) first() uint64 {
	if len(e.skeletons) == 0 {
		return 0
	}
	return e.skeletons[0]
}

func (s *subsumptionIndex) add(p *prover.Proof) {
	if s.entries == nil {
		s.byFirst, s.byAny = map[uint64][]*indexedResultant{}, map[uint64][]*indexedResultant{}
	} else if s.ctx.Err() != nil {
		return
	}
	e := newIndexedResultant(p)
	keys := slices.Compact(slices.Sorted(slices.Values(append([]uint64{0}, e.skeletons...))))
	for _, key := range keys {
		if slices.ContainsFunc(s.byFirst[key], func(old *indexedResultant) bool { return !old.dropped && s.covers(old, e) }) {
			return
		}
	}
	for _, old := range s.byAny[e.first()] {
		old.dropped = old.dropped || s.covers(e, old)
	}
	s.entries, s.byFirst[e.first()] = append(s.entries, e), append(s.byFirst[e.first()], e)
	for _, key := range keys {
		s.byAny[key] = append(s.byAny[key], e)
	}
}

func (s *subsumptionIndex) kept() (list []Resultant) {
	for _, e := range s.entries {
		if !e.dropped {
			r := e.renumbered()
			r.calculus = s.calculus
			list = append(list, r)
		}
	}
	slices.SortStableFunc(list, func(a, b Resultant) int { return cmp.Or(a.Answer.Size()-b.Answer.Size(), len(b.Goals)-len(a.Goals)) })
	return list
}

// covers reports whether special is an instance of general or, unless all is set, contains one. A schema with more
// pairs covers no smaller one, though its pairs may fall together in an instance: {x/{?1,?2}} [⊢ p(?1), p(?2)] does not
// displace {x/?1} [⊢ p(?1)].
func (s *subsumptionIndex) covers(general, special *indexedResultant) bool {
	if len(general.pattern.pairs) > len(special.pattern.pairs) {
		return false
	}
	if len(general.Goals) > len(special.Goals) || s.all && len(general.Goals) < len(special.Goals) ||
		slices.ContainsFunc(general.skeletons, func(o uint64) bool { return !slices.Contains(special.skeletons, o) }) {
		return false
	}
	m := &subsumptionTest{subsumptionIndex: s, general: general, special: special, taken: make([]bool, len(special.Goals))}
	return m.pairs(0, sequent.Bindings{})
}

type subsumptionTest struct {
	*subsumptionIndex
	general, special *indexedResultant
	taken            []bool
}

// pairs matches the answer first: it has every open term and eigenvariable, so the goals then need only be compared.
func (m *subsumptionTest) pairs(i int, b sequent.Bindings) bool {
	if i == len(m.general.pattern.pairs) {
		return m.fits(b)
	}
	mine := m.general.pattern.pairs[i]
	return m.ctx.Err() == nil && slices.ContainsFunc(m.special.target.pairs, func(theirs prover.Instance) bool {
		if theirs.Binder != mine.Binder {
			return false
		}
		next, err := b.Unify(mine.Term, theirs.Term)
		return err == nil && m.pairs(i+1, next)
	})
}

func (m *subsumptionTest) fits(b sequent.Bindings) bool {
	if m.all && slices.ContainsFunc(m.special.target.pairs, func(theirs prover.Instance) bool {
		return !slices.ContainsFunc(m.general.pattern.pairs, func(mine prover.Instance) bool {
			return mine.Binder == theirs.Binder && b.Term(mine.Term).Equal(theirs.Term)
		})
	}) {
		return false
	}
	clear(m.taken)
	for _, goal := range m.general.pattern.goals {
		goal, found := b.Sequent(goal), false
		for j, theirs := range m.special.target.goals {
			if !found && !m.taken[j] && goal.Same(m.general.proof.Logic(), theirs) {
				m.taken[j], found = true, true
			}
		}
		if !found {
			return false
		}
	}
	return m.keepsEigenvariables(b)
}

// keepsEigenvariables reports whether the instance is the resultant of a proof: its
// eigenvariables are renamed one to one, and no open term takes one that it may not hold.
func (m *subsumptionTest) keepsEigenvariables(b sequent.Bindings) bool {
	image := map[string]string{}
	for i, name := range m.general.names {
		image[name] = b.Term(sequent.OpenTerm(firstName + i)).Name()
		if !slices.Contains(m.special.names, image[name]) || slices.ContainsFunc(m.general.names[:i], func(other string) bool { return image[other] == image[name] }) {
			return false
		}
	}
	for open, names := range m.general.forbidden {
		value := b.Term(sequent.OpenTerm(open))
		for _, name := range names {
			if value.Mentions(image[name]) {
				return false
			}
			// Nor may it take an open term of the other, which could come to hold that name.
			for theirs := range m.special.proof.NewOpenTerm().Index() {
				if value.Mentions(frozen(theirs).Name()) && !slices.Contains(m.special.forbidden[theirs], image[name]) {
					return false
				}
			}
		}
	}
	return true
}

func frozen(open int) *sequent.Term { return sequent.Apply("\x00" + strconv.Itoa(open)) }

// renumbered returns the resultant with its open terms numbered from 1, as bindings leave gaps.
func (e *indexedResultant) renumbered() Resultant {
	r, f := e.Resultant, e.mapTerms(sequent.Renumbering())
	r.Answer.bindings, r.Goals = newAnswer(r.proof.Sequent(), f.pairs).bindings, f.goals
	return r
}
