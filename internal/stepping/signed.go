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

// A turn says into which part of a connective a route goes, and whether the rule splits the goal there.
type turn struct {
	part   int
	splits bool
}

// A route leads from a formula to one of its subformulas. It passes quantifiers without a turn.
type route []turn

func (r route) into(f signed.Formula, part int) route {
	return append(slices.Clip(r), turn{part, f.Kind() == signed.Beta})
}

// partsFrom reports whether the two routes end in different premises.
func (r route) partsFrom(other route) bool {
	for i := range min(len(r), len(other)) {
		if r[i] != other[i] {
			return r[i].splits
		}
	}
	return false
}

// An occurrence is an atom inside a formula.
type occurrence struct {
	signedFormula
	route route
	// nested says that a quantifier lies on the route.
	nested bool
}

// A probe is an open term that stands for a quantified variable while the search looks into a formula.
// Its number is higher than any in a proof, so unification binds it first.
const firstProbe = 1 << 30

func isProbe(t *sequent.Term) bool { return t.Kind() == sequent.Open && t.Index() >= firstProbe }

// unborn stands for every eigenvariable that has not been introduced yet. No input can have its name.
const unborn = "\x00"

// probes hands out probes, and remembers which variable each one stands for.
type probes struct{ variables []string }

// enter returns the body of a quantified formula, and the term that stands for its variable.
func (p *probes) enter(f signed.Formula) (signed.Formula, *sequent.Term) {
	t := sequent.Apply(unborn, sequent.Apply(f.Variable()))
	if f.Kind() == signed.Gamma {
		t = sequent.OpenTerm(firstProbe + len(p.variables))
		p.variables = append(p.variables, f.Variable())
	}
	return f.Instance(t), t
}

// enterBlock passes all the quantifiers at the front of f that take a term.
func (p *probes) enterBlock(f signed.Formula) (body signed.Formula, terms []*sequent.Term) {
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
func (p *probes) atoms(f signed.Formula) []occurrence {
	var found []occurrence
	var visit func(o occurrence)
	visit = func(o occurrence) {
		switch {
		case len(found) >= maxOccurrences:
		case o.IsAtom():
			found = append(found, o)
		case o.Op().IsQuantifier():
			body, _ := p.enter(o.signedFormula)
			visit(occurrence{body, o.route, true})
		default:
			for i, part := range o.Parts() {
				visit(occurrence{part, o.route.into(o.signedFormula, i), o.nested})
			}
		}
	}
	visit(occurrence{signedFormula: f})
	return found
}

// hasProbe reports whether a probe occurs in t.
func hasProbe(t *sequent.Term) (found bool) {
	t.Walk(func(u *sequent.Term) bool {
		found = found || isProbe(u)
		return !found && u.HasOpen()
	})
	return found
}
