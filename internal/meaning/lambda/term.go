// Package lambda reads a proof in LJ as a typed λ-term.
//
// Each hypothesis of a goal stands for a term. A right rule builds a term, and a left rule takes one apart: where
// f stands for A → B and M proves A, the new hypothesis B stands for f M. Since only hypotheses are ever taken apart,
// no β-redex arises. A cut becomes a let with a type, and an open goal a hole.
//
// rules.go has the term for each rule. One of a calculus's own, as in G4ip, is read from its ProvesAntecedentBy.
package lambda

import "github.com/gentzen/gentzen/sequent"

// A Kind is a way to form a term. M, N and O are its Parts, x and y its Binders, and t its Individual.
type Kind int

// The kinds.
const (
	Variable  Kind = iota // x
	Lambda                // λx. M
	Apply                 // M N
	Pair                  // ⟨M, N⟩
	First                 // fst M
	Second                // snd M
	Left                  // inl M
	Right                 // inr M
	Case                  // case M of inl x ⇒ N | inr y ⇒ O
	ForAll                // λt. M
	Instance              // M t
	Pack                  // ⟨t, M⟩
	Unpack                // let ⟨t, x⟩ = M in N
	Unit                  // ⟨⟩
	Abort                 // abort M
	Reflexive             // refl
	Symmetric             // sym M
	Transport             // subst M N, where M is s = t, and the Type is the Source with t for some s
	Axiom                 // an axiom of equality, which is its Type
	Cut                   // let x : Type = M in N
	Share                 // let x = M in N
	Hole                  // an open goal
)

// A Term is a proof of a formula. ¬A is A → ⊥, A ↔ B is a pair of functions, and an empty right side is ⊥.
type Term struct {
	Kind       Kind
	Parts      []*Term
	Binders    []*Binder
	Individual *sequent.Term
	// Type is that of a Transport, an Axiom or a Hole, or of the variable of a Cut or a Share.
	Type, Source *sequent.Formula
	// Number counts the holes from 1. Context is what a hole may use, beside the hypotheses of the root.
	Number  int
	Context []Typed
	// proofNodes are those of the proof that the term stands for, by their numbers in preorder.
	proofNodes []int
}

// A Binder is a variable for a proof.
type Binder struct{ Name string }

// Typed is a term with the formula that it proves.
type Typed struct {
	Term *Term
	Type *sequent.Formula
}

// A Definition names the term of a shared lemma.
type Definition struct {
	Name *Binder
	Typed
}

// A Program is the term of a proof, with all that it refers to.
type Program struct {
	// Hypotheses are the variables for those of the root.
	Hypotheses []Typed
	// Lemmas use only those before them.
	Lemmas []Definition
	Main   Typed
	Holes  []*Term
}

func newTerm(kind Kind, parts ...*Term) *Term { return &Term{Kind: kind, Parts: parts} }

func (t *Term) withBinders(binders ...*Binder) *Term {
	t.Binders = binders
	return t
}

func (t *Term) withIndividual(individual *sequent.Term) *Term {
	t.Individual = individual
	return t
}

func (t *Term) withType(f *sequent.Formula) *Term {
	t.Type = f
	return t
}

func (b *Binder) variable() *Term { return newTerm(Variable).withBinders(b) }
