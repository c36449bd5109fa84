// Package ground numbers the closed formulas that a search meets, and keeps
// the terms and eigenvariables that each quantified one may be used with.
package ground

import (
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// An ID stands for a closed formula of a Table.
type ID int32

// None is the absent formula.
const None ID = -1

// A Lit is a formula with a side: assumed (on the left) or denied (on the right).
type Lit int32

// Assumed returns the formula as a hypothesis.
func (id ID) Assumed() Lit { return Lit(id << 1) }

// Denied returns the formula as a goal.
func (id ID) Denied() Lit { return Lit(id<<1 | 1) }

// Signed returns the formula on the given side.
func (id ID) Signed(denied bool) Lit {
	if denied {
		return id.Denied()
	}
	return id.Assumed()
}

// ID returns the formula.
func (l Lit) ID() ID { return ID(l >> 1) }

// IsDenied reports whether the formula is on the right.
func (l Lit) IsDenied() bool { return l&1 == 1 }

// Flip moves the formula to the other side.
func (l Lit) Flip() Lit { return l ^ 1 }

// A Table gives equal formulas the same ID.
type Table struct {
	binders bool
	first   map[uint64]ID
	entries []entry
}

type entry struct {
	formula     *sequent.Formula
	sameHash    ID
	left, right ID
	split       bool
}

// NewTable returns an empty table. With binders, α-equal formulas from
// different places of the root stay apart.
func NewTable(binders bool) *Table { return &Table{binders: binders, first: map[uint64]ID{}} }

// Len returns how many formulas there are.
func (t *Table) Len() int { return len(t.entries) }

// Formula returns the formula with the given ID.
func (t *Table) Formula(id ID) *sequent.Formula { return t.entries[id].formula }

// Op returns the formula's outermost connective.
func (t *Table) Op(id ID) sequent.Op { return t.entries[id].formula.Op() }

// Same reports whether f and g would get the same ID.
func (t *Table) Same(f, g *sequent.Formula) bool {
	if t.binders {
		return f.Identical(g)
	}
	return f.Equal(g)
}

// Lookup returns the ID of f, or None.
func (t *Table) Lookup(f *sequent.Formula) ID {
	id, ok := t.first[f.Hash()]
	if !ok {
		return None
	}
	for id != None && !t.Same(t.entries[id].formula, f) {
		id = t.entries[id].sameHash
	}
	return id
}

// Intern returns the ID of f, adding it if it is new.
func (t *Table) Intern(f *sequent.Formula) ID {
	if id := t.Lookup(f); id != None {
		return id
	}
	sameHash, ok := t.first[f.Hash()]
	if !ok {
		sameHash = None
	}
	id := ID(len(t.entries))
	t.entries, t.first[f.Hash()] = append(t.entries, entry{formula: f, sameHash: sameHash}), id
	return id
}

// Parts returns the operands of a propositional connective; those of A ↔ B
// are A → B and B → A, and the second one of ¬A is ⊥.
func (t *Table) Parts(id ID) (left, right ID) {
	if e := &t.entries[id]; e.split {
		return e.left, e.right
	}
	f := t.Formula(id).Unfold(sequent.LJ)
	left, right = t.Intern(f.Left()), t.Intern(f.Right())
	e := &t.entries[id]
	e.left, e.right, e.split = left, right, true
	return left, right
}

// Instance returns the body of a quantified formula with term for its variable.
func (t *Table) Instance(id ID, term *sequent.Term) ID {
	return t.Intern(t.Formula(id).Instantiate(term))
}

// Opens reports whether l is a quantified formula that takes an eigenvariable: ∃ on the left, or ∀ on the right.
func (t *Table) Opens(l Lit) bool {
	op := t.Op(l.ID())
	return op.IsQuantifier() && (op == sequent.Forall) == l.IsDenied()
}

// Instantiates reports whether l is a quantified formula that takes any term.
func (t *Table) Instantiates(l Lit) bool { return t.Opens(l.Flip()) }

// Persists reports whether l, in FO⊃, passes as it is to the worlds after its own.
func (t *Table) Persists(l Lit) bool {
	return !l.IsDenied() && signed.Persists(t.Op(l.ID()))
}

// Lits returns the formulas of a sequent with one set.
func (t *Table) Lits(s sequent.Sequent) []Lit {
	var lits []Lit
	for place, f := range s.All() {
		lits = append(lits, t.Intern(f).Signed(place.OnRight()))
	}
	return lits
}
