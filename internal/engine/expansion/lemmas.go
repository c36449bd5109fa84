package expansion

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/tabled"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Lemmas has the kernel confirm the derivations of one program, and each atom in them only once.
// On a chain of n edges, path(a0,an) is then one step from path(a0,an-1), and all n answers take n steps.
//
// A lemma is P ⊢ A, where P is the conjunction of all hypotheses. So no step copies a long list of them.
type Lemmas struct {
	ctx        context.Context
	matrix     *Matrix
	logic      sequent.Logic
	deriver    *derive.Deriver
	program    *sequent.Formula
	atoms      map[uint64]*step.Lemma
	hypotheses map[int]*step.Lemma // by index
	confirmed  map[*tabled.Inference]bool
}

// NewLemmas starts with none.
func (m *Matrix) NewLemmas(ctx context.Context, logic sequent.Logic) *Lemmas {
	return &Lemmas{
		ctx: ctx, matrix: m, logic: logic, deriver: derive.New(ctx, logic),
		program: derive.Chain(sequent.And, m.sequent.Formulas(0)),
		atoms:   map[uint64]*step.Lemma{}, hypotheses: map[int]*step.Lemma{}, confirmed: map[*tabled.Inference]bool{},
	}
}

// Confirm reports whether the kernel has proved the sequent by d. It cannot unless each clause of d is written as
// a definite one, as p → q is and ¬p ∨ q is not. Tree.Check may still confirm such a derivation.
func (l *Lemmas) Confirm(d Derivation) bool {
	query := d.GoalTree(l.ctx)
	if !query.isDefinite() || !query.roots[0].Denied || !l.provePremises(d, d.top) {
		return false
	}
	root := query.roots[0]
	return l.prove(l.matrix.sequent.Formulas(sequent.Right), func(w *chainWriter, h derive.Hole) {
		w.show(h, root, root.place)
	}) != nil
}

func (l *Lemmas) provePremises(d Derivation, inference *tabled.Inference) bool {
	for _, premise := range inference.Premises {
		isConfirmed, isKnown := l.confirmed[premise]
		if !isKnown {
			isConfirmed = l.provePremises(d, premise) && l.proveHead(d.instance(premise))
			l.confirmed[premise] = isConfirmed
		}
		if !isConfirmed {
			return false
		}
	}
	return true
}

// proveHead takes an instance whose body has its lemmas.
func (l *Lemmas) proveHead(in instance) bool {
	atom := substitute(in.heads[0], in.values)
	if l.atoms[atom.Hash()] != nil {
		return true
	}
	t := l.matrix.newTree(l.ctx, []instance{in})
	i := slices.IndexFunc(t.occurrences, func(n *occurrence) bool { return n.kind == signed.Literal && !n.Denied })
	if !t.isDefinite() || i < 0 || t.roots[0].Denied {
		return false
	}
	root, head := t.roots[0], t.occurrences[i]
	lemma := l.hypothesis(root)
	if root != head {
		hypothesis := lemma
		lemma = l.prove([]*sequent.Formula{sequent.Atomic(atom)}, func(w *chainWriter, h derive.Hole) {
			proved, h := h.Do(step.Step{Rule: step.Cut, Formula: root.Formula.Formula})
			proved.Do(step.Step{Rule: step.UseLemma, Lemma: hypothesis})
			root.inSequent = root.Formula.Formula
			h, at := w.obtain(h, head)
			h.Do(step.Step{Rule: step.Identity, At: at, Other: derive.Goal})
		})
	}
	l.atoms[atom.Hash()] = lemma
	return lemma != nil
}

// hypothesis takes the conjunction apart by halves, as derive.Chain has made it.
func (l *Lemmas) hypothesis(root *occurrence) *step.Lemma {
	index := root.place.Index
	if l.hypotheses[index] == nil {
		l.hypotheses[index] = l.prove([]*sequent.Formula{root.Formula.Formula}, func(_ *chainWriter, h derive.Hole) {
			var at sequent.Place
			for from, to := 0, l.matrix.sequent.Len(0); to-from > 1; {
				h = h.Then(step.Step{Rule: step.AndLeft, At: at})
				if middle := from + (to-from)/2; index < middle {
					to = middle
				} else {
					from, at.Index = middle, at.Index+1
				}
			}
			h.Do(step.Step{Rule: step.Identity, At: at, Other: derive.Goal})
		})
	}
	return l.hypotheses[index]
}

// prove returns nil if the kernel refuses.
func (l *Lemmas) prove(right []*sequent.Formula, write func(*chainWriter, derive.Hole)) *step.Lemma {
	w := &chainWriter{logic: l.logic, deriver: l.deriver, lemmas: l.atoms}
	theorem := l.deriver.Prove(sequent.New([]*sequent.Formula{l.program}, right), func(h derive.Hole) { write(w, h) })
	if theorem == nil {
		return nil
	}
	return &step.Lemma{Theorem: theorem}
}

// isDefinite reports whether the tree of one clause needs no argument by cases or by contradiction.
// If so, it notes for each ∨ and ∃ of the body which part is shown.
func (t *Tree) isDefinite() bool {
	if !t.isGeometric() || len(t.roots) != 1 {
		return false
	}
	for _, n := range t.occurrences {
		switch op := n.Op(); {
		case !n.Denied && (op == sequent.Or || op == sequent.Not || op == sequent.False):
			return false
		case n.Denied && op == sequent.And && slices.Contains(n.operands[:], nil):
			return false
		case n.Denied && n.parent != nil && n.parent.Denied && n.parent.Op() != sequent.And:
			n.parent.reason = n
		}
	}
	return true
}
