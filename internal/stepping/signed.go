package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A signed formula is a formula with its side of the turnstile.
type signed struct {
	*sequent.Formula
	right bool
}

func signedAt(goal sequent.Sequent, at sequent.Place) signed {
	return signed{goal.At(at), at.OnRight()}
}

func (f signed) opposite() signed { return signed{f.Formula, !f.right} }

func (f signed) isAtom() bool { return f.Op() == sequent.Atom }

// takesTerm reports whether the rule for f is ∀L or ∃R.
func (f signed) takesTerm() bool {
	return f.Op().IsQuantifier() && (f.Op() == sequent.Exists) == f.right
}

// closesAlone reports whether f is ⊥ on the left or ⊤ on the right.
func (f signed) closesAlone() bool {
	return f.Op() == sequent.False && !f.right || f.Op() == sequent.True && f.right
}

// splits reports whether the rule for f has two premises.
func (f signed) splits() bool {
	switch f.Op() {
	case sequent.And, sequent.Iff:
		return f.right
	case sequent.Or, sequent.Implies, sequent.Supset:
		return !f.right
	}
	return false
}

// parts returns what the rule for a connective makes of f. Atoms and quantifiers have none.
func (f signed) parts() []signed {
	switch f.Op() {
	case sequent.Not:
		return []signed{{f.Left(), !f.right}}
	case sequent.And, sequent.Or:
		return []signed{{f.Left(), f.right}, {f.Right(), f.right}}
	case sequent.Implies, sequent.Supset:
		return []signed{{f.Left(), !f.right}, {f.Right(), f.right}}
	case sequent.Iff:
		return signed{f.Unfold(sequent.LK), f.right}.parts()
	}
	return nil
}

func (f signed) instance(t *sequent.Term) signed { return signed{f.Instantiate(t), f.right} }

func (f signed) rule(logic sequent.Logic) step.Rule {
	rule, _ := step.For(logic, f.Op(), f.right)
	return rule
}

// A key stands for a signed formula in a map.
type key struct {
	hash  uint64
	right bool
}

func (f signed) key() key { return key{f.Hash(), f.right} }

// A turn says into which part of a connective a route goes, and whether the rule splits the goal there.
type turn struct {
	part   int
	splits bool
}

// A route leads from a formula to one of its subformulas. It passes quantifiers without a turn.
type route []turn

func (r route) into(f signed, part int) route {
	return append(slices.Clip(r), turn{part, f.splits()})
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
	signed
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
func (p *probes) enter(f signed) (signed, *sequent.Term) {
	t := sequent.Apply(unborn, sequent.Apply(f.Variable()))
	if f.takesTerm() {
		t = sequent.OpenTerm(firstProbe + len(p.variables))
		p.variables = append(p.variables, f.Variable())
	}
	return f.instance(t), t
}

// enterBlock passes all the quantifiers at the front of f that take a term.
func (p *probes) enterBlock(f signed) (body signed, terms []*sequent.Term) {
	for f.takesTerm() {
		var t *sequent.Term
		f, t = p.enter(f)
		terms = append(terms, t)
	}
	return f, terms
}

// maxOccurrences bounds the look into one formula: each ↔ doubles its atoms.
const maxOccurrences = 400

// atoms returns the atoms of f in reading order.
func (p *probes) atoms(f signed) []occurrence {
	var found []occurrence
	var visit func(o occurrence)
	visit = func(o occurrence) {
		switch {
		case len(found) >= maxOccurrences:
		case o.isAtom():
			found = append(found, o)
		case o.Op().IsQuantifier():
			body, _ := p.enter(o.signed)
			visit(occurrence{body, o.route, true})
		default:
			for i, part := range o.parts() {
				visit(occurrence{part, o.route.into(o.signed, i), o.nested})
			}
		}
	}
	visit(occurrence{signed: f})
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
