package stepping

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A branch is an open goal with what the steps below it say. It lasts for one move.
type branch struct {
	ctx   context.Context
	proof *prover.Proof
	logic sequent.Logic
	path  prover.Path
	goal  sequent.Sequent
	// nodes leads from the root to the goal's conclusion, and choices are the search's own moves on that way.
	nodes   []*prover.Node
	choices []*choice
	// pass counts, from 1, how often the search has started.
	pass int
	// present has the formulas of the goal, and goalAtoms those that are atoms, each equation in both directions.
	present   map[signed.Key]bool
	goalAtoms map[predicate][]signed.Formula
	// These say at which height each open term and each eigenvariable came in. The root has height 0.
	openTermHeight      map[int]int
	eigenvariableHeight map[string]int
	// nestedAtoms has the atoms of the goal's compound formulas, once somebody has asked for them.
	nestedAtoms map[predicate][]signed.Formula
	// equalities is nil if the problem has no =.
	equalities *equalities
	// rewriteBudget bounds a search for rewrites by quantified equations, and rewriteWork counts the tests that those
	// took.
	rewriteBudget, rewriteWork int
	metavariables
	// work counts the tests that were made, as a measure of time that is the same on every machine.
	work int
}

// A predicate is the name of an atom, with its side.
type predicate struct {
	name   string
	denied bool
}

func predicateOf(f signed.Formula) predicate { return predicate{f.Atom().Name(), f.Denied} }

func newBranch(ctx context.Context, p *prover.Proof, path prover.Path, trail *choice) *branch {
	b := &branch{
		ctx: ctx, proof: p, logic: p.Logic(), path: path, goal: p.At(path).Goal(), choices: trail.below(path),
		present: map[signed.Key]bool{}, goalAtoms: map[predicate][]signed.Formula{},
		openTermHeight: map[int]int{}, eigenvariableHeight: map[string]int{}, rewriteBudget: quickBudget,
	}
	b.equalities = equalitiesOf(b.goal)
	for at := range b.goal.All() {
		f := signed.At(b.goal, at)
		if f.IsAtom() && !b.present[f.Key()] {
			b.goalAtoms[predicateOf(f)] = append(b.goalAtoms[predicateOf(f)], orientations(f)...)
		}
		b.present[f.Key()] = true
	}
	n := p.Root()
	for height := range len(path) {
		b.record(n.Step(), height)
		b.nodes, n = append(b.nodes, n), n.Premises()[path[height]-'0']
	}
	b.work = len(b.present) + len(path)
	return b
}

// testWork returns the work of the move's tests so far, with that of comparing terms by the equations.
func (b *branch) testWork() int {
	if b.equalities == nil {
		return b.work
	}
	return b.work + b.equalities.Work/4
}

// persists reports whether the hypothesis at a place still holds where the right side is to be shown.
func (b *branch) persists(at sequent.Place) bool {
	return at.Set == b.goal.Last() || signed.Persists(b.goal.At(at).Op())
}

func (b *branch) record(s step.Step, height int) {
	switch {
	case s.Rule.Opens():
		b.eigenvariableHeight[s.Term.Name()] = height
	case s.Rule.Instantiates():
		s.Term.Walk(func(t *sequent.Term) bool {
			_, known := b.openTermHeight[t.Index()]
			if t.Kind() == sequent.Open && !known {
				b.openTermHeight[t.Index()] = height
			}
			return t.HasOpen()
		})
	}
}

// unify extends the bindings so that two atoms are equal, perhaps after rewriting. It refuses to give an open term an
// eigenvariable that came in after it: if ∃R left ?1 open and ∀R then named c, p(c) does not unify with p(?1).
func (b *branch) unify(bindings sequent.Bindings, f, g signed.Formula) (sequent.Bindings, error) {
	b.work++
	next, err := b.equalities.unify(bindings, f.Atom(), g.Atom())
	if err != nil || len(b.openTermHeight) == 0 || len(b.eigenvariableHeight) == 0 {
		return next, err
	}
	for _, atom := range []signed.Formula{f, g} {
		bindings.Term(atom.Atom()).Walk(func(t *sequent.Term) bool {
			if t.Kind() == sequent.Open && !isMetavariable(t) && b.isLater(next.Term(t), b.openTermHeight[t.Index()]) {
				err = prover.ErrEigenvariable
			}
			return t.HasOpen()
		})
	}
	return next, err
}

// isLater reports whether t holds an eigenvariable from above the given height.
func (b *branch) isLater(t *sequent.Term, height int) (later bool) {
	t.Walk(func(u *sequent.Term) bool {
		later = later || b.eigenvariableHeight[u.Name()] > height
		return !later && u.Name() != futureEigenvariable
	})
	return later
}

func (b *branch) firstUnifying(f signed.Formula, candidates []signed.Formula) (signed.Formula, bool) {
	for _, g := range candidates {
		if _, err := b.unify(sequent.Bindings{}, f, g); err == nil {
			return g, true
		}
	}
	return signed.Formula{}, false
}

// partnerInGoal returns an atom of the goal that connects with the atom f; its own copy, if that is there.
func (b *branch) partnerInGoal(f signed.Formula) (signed.Formula, bool) {
	switch {
	case b.present[f.Opposite().Key()]:
		return f.Opposite(), true
	case !f.HasOpen() && len(b.openTermHeight) == 0 && b.equalities == nil:
		return signed.Formula{}, false
	}
	return b.firstUnifying(f, b.partners(f))
}

// partnerAnywhere is partnerInGoal, but also looks inside the formulas of the goal.
func (b *branch) partnerAnywhere(f signed.Formula) (signed.Formula, bool) {
	if partner, found := b.partnerInGoal(f); found {
		return partner, true
	}
	return b.firstUnifying(f, b.atomsAnywhere(predicateOf(f.Opposite())))
}

func (b *branch) atomsAnywhere(p predicate) []signed.Formula {
	if b.nestedAtoms == nil {
		b.nestedAtoms = map[predicate][]signed.Formula{}
		for _, f := range b.formulas() {
			for _, o := range b.atoms(f.signedFormula) {
				b.nestedAtoms[predicateOf(o.signedFormula)] = append(b.nestedAtoms[predicateOf(o.signedFormula)], o.signedFormula)
				b.work++
			}
		}
	}
	return b.nestedAtoms[p]
}

// mayConnectByRewriting reports whether equations, also those still to come, could be of use to the atom f, or f to
// them.
func (b *branch) mayConnectByRewriting(f signed.Formula) bool {
	if b.equalities == nil {
		return false
	}
	if equation.Is(f.Formula) && !f.Denied {
		return !b.equalities.isTrue(f.Formula)
	}
	return b.atomsAnywhere(predicate{sequent.Equals, false}) != nil && b.atomsAnywhere(predicateOf(f.Opposite())) != nil
}

// isPure reports whether taking f apart would leave a premise whose new atoms are all pure: none has a connection
// anywhere in the goal. Such a premise is no easier than the goal. If q stands nowhere else, splitting p ∨ q is in
// vain.
func (b *branch) isPure(f signed.Formula) bool {
	switch {
	case b.isOutOfWork():
		return false
	case f.IsAtom():
		if b.mayConnectByRewriting(f) {
			return false
		}
		_, found := b.partnerAnywhere(f)
		return !found
	case f.Op().IsQuantifier():
		body, _ := b.enter(f)
		return b.isPure(body)
	case f.Kind() == signed.Beta:
		return slices.ContainsFunc(f.Parts(), b.isPure)
	}
	return f.Kind() != signed.Closing && every(f.Parts(), b.isPure)
}

// maxWorkOfMove keeps one move quick. Past it, the search chooses among what it has seen so far.
const maxWorkOfMove = 300_000

// isOutOfWork counts one test, and reports whether the move has had its share of them.
func (b *branch) isOutOfWork() bool {
	b.work++
	return b.testWork() > maxWorkOfMove
}

func every(formulas []signed.Formula, test func(signed.Formula) bool) bool {
	return !slices.ContainsFunc(formulas, func(f signed.Formula) bool { return !test(f) })
}

// A placedFormula is a formula of the goal with its place.
type placedFormula struct {
	signedFormula
	at sequent.Place
}

// formulas returns those that a move can work on: all but the hidden equality axioms.
func (b *branch) formulas() (formulas []placedFormula) {
	for at, f := range b.goal.All() {
		if !derive.IsEqualityAxioms(f) {
			formulas = append(formulas, placedFormula{signed.At(b.goal, at), at})
		}
	}
	return formulas
}
