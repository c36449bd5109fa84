package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// signedFormula is for embedding. Under this name, x.Formula is still the formula without its side.
type signedFormula = signed.Formula

// ruleFor returns the standard rule that takes f apart, or "" if there is none.
func ruleFor(logic sequent.Logic, f signed.Formula) step.Rule {
	rule, _ := step.For(logic, f.Op(), f.Denied)
	return rule
}

// An edge says to which part of a connective a position goes on, and whether the rule splits the goal there.
type edge struct {
	part   int
	splits bool
}

// A position leads from a formula to one of its subformulas. Quantifiers have no edge: in ∀x.(p(x) → q(x) ∧ r(x)),
// q(x) is at part 1 and then part 0.
type position []edge

func (pos position) child(f signed.Formula, part int) position {
	return append(slices.Clip(pos), edge{part, f.Kind() == signed.Beta})
}

// isInOtherPremise reports whether a split lies between two positions, as between p and q in p ∨ q on the left.
func (pos position) isInOtherPremise(other position) bool {
	for i := range min(len(pos), len(other)) {
		if pos[i] != other[i] {
			return pos[i].splits
		}
	}
	return false
}

// An occurrence is an atom inside a formula.
type occurrence struct {
	signedFormula
	position position
	// nested says that the atom lies under a quantifier of the formula.
	nested bool
}

// A metavariable stands for a variable of ∀L or ∃R while the search looks into a formula, and never enters the proof.
// It is an open term with a higher number than any of the proof's own, so unification binds it first: p(X) against
// p(?1) gives X:=?1, and leaves ?1 open.
const firstMetavariable = 1 << 30

func isMetavariable(t *sequent.Term) bool {
	return t.Kind() == sequent.Open && t.Index() >= firstMetavariable
}

// futureEigenvariable is the symbol for a variable of ∀R or ∃L while the search looks into a formula. Its argument is
// the variable's name. No input can have the symbol, so in ∃y.q(y) on the left, q(y) unifies with no q(a).
const futureEigenvariable = "\x00"

// metavariables hands them out, and remembers the name of the variable that each one stands for.
type metavariables struct{ variables []string }

// enter returns the body of a quantified formula, and the term that stands for its variable.
func (p *metavariables) enter(f signed.Formula) (signed.Formula, *sequent.Term) {
	t := sequent.Apply(futureEigenvariable, sequent.Apply(f.Variable()))
	if f.Kind() == signed.Gamma {
		t = sequent.OpenTerm(firstMetavariable + len(p.variables))
		p.variables = append(p.variables, f.Variable())
	}
	return f.Instance(t), t
}

// enterBlock passes all the quantifiers at the front of f that take a term.
func (p *metavariables) enterBlock(f signed.Formula) (body signed.Formula, terms []*sequent.Term) {
	for f.Kind() == signed.Gamma {
		var t *sequent.Term
		f, t = p.enter(f)
		terms = append(terms, t)
	}
	return f, terms
}

// maxOccurrences bounds the look into one formula: each ↔ doubles its atoms.
const maxOccurrences = 400

// atoms returns the atoms of f in reading order.
func (p *metavariables) atoms(f signed.Formula) []occurrence {
	var found []occurrence
	var visit func(o occurrence)
	visit = func(o occurrence) {
		switch {
		case len(found) >= maxOccurrences:
		case o.IsAtom():
			found = append(found, o)
		case o.Op().IsQuantifier():
			body, _ := p.enter(o.signedFormula)
			visit(occurrence{body, o.position, true})
		default:
			for i, part := range o.Parts() {
				visit(occurrence{part, o.position.child(o.signedFormula, i), o.nested})
			}
		}
	}
	visit(occurrence{signedFormula: f})
	return found
}

// hasMetavariable reports whether a metavariable occurs in t.
func hasMetavariable(t *sequent.Term) (found bool) {
	t.Walk(func(u *sequent.Term) bool {
		found = found || isMetavariable(u)
		return !found && u.HasOpen()
	})
	return found
}
