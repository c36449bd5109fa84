package schema

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// Skolem terms give each formula an eigenvariable of its own, but two branches may use one name for two
// formulas. That makes an answer smaller: p(a) ∨ p(b) ⊢ ∃x.∀y.p(x) has {x/{a,b}, y/c}, of size 3, whose
// Skolem form has size 4. To meet every answer at its true size, a sharing Generator writes an eigenvariable as
// name(?1) instead. That unifies with any other name and with an open term, and with nothing else.

const nameMark = "\x01name"

func sharedName(open *sequent.Term) *sequent.Term { return sequent.Apply(nameMark, open) }

func isSharedName(t *sequent.Term) bool { return t.Name() == nameMark }

func (p *position) isOpening() bool { return p.kind == signed.Delta }

// MayShare reports whether two different formulas can take eigenvariables.
func (r *Root) MayShare() bool {
	binder := -1
	for _, p := range slices.Concat(r.byBinder...) {
		if !p.isOpening() || p.isVacuous() && len(p.loose) == 0 { // such a name is in no other pair
			continue
		}
		if len(p.loose) > 0 || binder >= 0 && binder != p.binder {
			return true
		}
		binder = p.binder
	}
	return false
}

// takes reports whether the opening p, under the outer terms of env, may have t for its eigenvariable.
func (p *position) takes(t *sequent.Term, env []*sequent.Term) bool {
	if !isSharedName(t) {
		_, copy, _ := unskolem(t)
		return p.eigenvariable(copy, env).Equal(t)
	}
	fresh := true
	for _, index := range p.loose {
		eachOpen(env[len(env)-1-index], func(number int) { fresh = fresh && number != t.Arg(0).Index() })
	}
	return fresh
}

// namesAreFresh reports whether no name on the way to a leaf has come to stand in the formula that it opens.
func (d obligation) namesAreFresh(b sequent.Bindings) bool {
	env := d.mapped(b.Term).env
	for i, q := range d.prefix {
		if q.isOpening() && !q.takes(env[i], env[:i]) {
			return false
		}
	}
	return true
}
