package rules

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Rule is all that there is to know about one rule of one calculus.
type Rule struct {
	// Word stands for it in files and JSON.
	Word step.Rule
	// Name is written beside its line, and Title says it in words. Note is its side condition, or advice.
	Name, Title, Note string
	// Conclusion and Premises are its schema, with the contexts.
	Conclusion string
	Premises   []string

	Kind Kind
	Side Side
	// Op is the connective that it takes apart, if it is for one.
	Op sequent.Op
	// Keeps says that its formula usually stays, and MayKeep that the student can decide otherwise.
	Keeps, MayKeep bool
	// IsSafe says that it never makes a provable goal unprovable.
	IsSafe bool
	// IsRare keeps it out of the usual moves.
	IsRare bool
	// Splits says that each side formula goes to one premise only, and IsBare that there may be none.
	Splits, IsBare bool
	// IsAtomic confines an axiom to atoms.
	IsAtomic bool

	// ProvesAntecedentBy is for a rule like G4ip's, which replaces X → B on the left by simpler hypotheses. For each of
	// them it has the rule that proves X from that one's conditions: ∧R for C → (D → B), where X is C ∧ D. With id, X
	// is a hypothesis. λ-terms and Rocq's scripts are made from this.
	ProvesAntecedentBy []step.Rule

	// schema gives a book's rule its premises. Without one, they are whatever its expansion leaves.
	schema *schema
	// expand makes the kernel's steps. If it is nil, they are those of the standard rule with this Word.
	expand expansion
	// isRenamed says that Name holds even where a standard label would follow the formula's own arrow.
	isRenamed bool
	// key is set for a special case, whose Word is that of another rule.
	key string
}

// An expansion may leave more formulas in its premises than the schema has, and in any order.
type expansion func(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal

// A Kind says what a rule is for.
type Kind uint8

const (
	// Logical takes a connective apart, or closes the goal on ⊥ or ⊤.
	Logical Kind = iota
	// Pairing closes the goal on two formulas.
	Pairing
	// Structural is weakening, contraction or exchange.
	Structural
	// Equational is =R or =L.
	Equational
	// Special is any other, such as cut.
	Special
)

// A Side is where a rule's formula stands.
type Side uint8

// The sides.
const (
	Either Side = iota
	Left
	Right
)

func sideOf(at sequent.Place) Side {
	if at.OnRight() {
		return Right
	}
	return Left
}

func (r *Rule) isOn(at sequent.Place) bool { return r.Side == Either || r.Side == sideOf(at) }

// Key tells a rule from the others of its calculus. It is its Word, with the side where one Word has two rules.
func (r *Rule) Key() string {
	if r.key != "" {
		return r.key
	}
	if r.Kind != Structural || r.Side == Either {
		return string(r.Word)
	}
	return string(r.Word) + [...]string{Left: "L", Right: "R"}[r.Side]
}

// HasPrincipal reports whether a step works on the formula at its place. A cut, for one, has no such formula.
func HasPrincipal(s step.Step) bool {
	return !slices.Contains([]step.Rule{"", step.Cut, step.UseLemma, step.BottomRight, step.Gather}, s.Rule)
}

// ActivePlaces returns where the formulas stand that a step works on, as a reader sees it: the unseen hypothesis with
// the axioms of equality is never among them.
func ActivePlaces(s step.Step) []sequent.Place {
	switch {
	case !HasPrincipal(s) || s.Rule == step.Equality:
		return nil
	case s.Rule.HasOther():
		return []sequent.Place{s.At, s.Other}
	}
	return []sequent.Place{s.At}
}
