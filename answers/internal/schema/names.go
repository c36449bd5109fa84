package schema

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// Instances returns s with names for its eigenvariables.
func (r *Root) Instances(s *Set) []prover.Instance {
	instances, _ := r.instances(s)
	return instances
}

type namer struct {
	*Root
	names map[uint64]*sequent.Term
	given []string
}

// name calls a Skolem term after its binder. A shared name gets a better one if its set is ever listed.
func (n *namer) name(skolem *sequent.Term) *sequent.Term {
	binder, _, _ := unskolem(skolem)
	for i := 1; n.names[skolem.Hash()] == nil; i++ {
		text := sequent.Primed(n.byBinder[binder][0].Variable(), i)
		if _, taken := n.sequent.Mentioning(text); !taken && !slices.Contains(n.given, text) {
			n.names[skolem.Hash()], n.given = sequent.Apply(text), append(n.given, text)
		}
	}
	return n.names[skolem.Hash()]
}

// instances also returns the function that names other terms in the same way.
func (r *Root) instances(s *Set) ([]prover.Instance, func(*sequent.Term) *sequent.Term) {
	n := &namer{Root: r, names: map[uint64]*sequent.Term{}}
	done := map[*sequent.Term]*sequent.Term{}
	var convert func(*sequent.Term) *sequent.Term
	convert = func(t *sequent.Term) *sequent.Term {
		_, _, isSkolem := unskolem(t)
		switch {
		case done[t] != nil:
		case isSkolem || isSharedName(t):
			done[t] = n.name(t)
		default:
			done[t] = t.MapArgs(convert)
		}
		return done[t]
	}
	instances := make([]prover.Instance, len(s.pairs))
	for i, p := range s.pairs {
		instances[i] = prover.Instance{Binder: r.binders[p.binder], Term: convert(p.term)}
		if binder, _, ok := unskolem(p.term); ok && binder == p.binder {
			instances[i].Opens = r.openedFormula(p, convert)
		}
	}
	return instances, convert
}

// openedFormula returns the formula that a pair's Skolem term opens.
func (r *Root) openedFormula(p pair, convert func(*sequent.Term) *sequent.Term) *sequent.Formula {
	positions := r.byBinder[p.binder]
	at := positions[slices.IndexFunc(positions, (*position).isOpening)]
	return at.Close(func(index int) *sequent.Term { return convert(p.term.Arg(slices.Index(at.loose, index))) })
}
