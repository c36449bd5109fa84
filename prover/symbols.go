package prover

import (
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// symbolTable knows the symbols of a proof. An eigenvariable belongs to the first formula that took it, which is
// offered it again wherever it is fresh. Another formula gets it only by asking for it.
type symbolTable struct {
	arities map[string]int
	owners  map[string]*sequent.Formula
	byOwner map[uint64][]string // by the hash of the owner
}

// copySymbols returns a table that the caller may add to.
func (p *Proof) copySymbols() *symbolTable {
	if known := p.symbols; known != nil {
		return &symbolTable{maps.Clone(known.arities), maps.Clone(known.owners), maps.Clone(known.byOwner)}
	}
	return p.symbolsFrom(p.root)
}

// symbolsFrom returns the symbols of the root sequent, and of the steps from n up.
func (p *Proof) symbolsFrom(n *Node) *symbolTable {
	r := &symbolTable{map[string]int{}, map[string]*sequent.Formula{}, map[uint64][]string{}}
	for _, symbol := range p.stated.Symbols() {
		r.arities[symbol.Name] = symbol.Arity
	}
	n.visitTerms(func(n *Node) { _ = r.record(n) }) // each step passed when it was made
	return r
}

// hasOwnNames reports whether the steps from n up have an eigenvariable, or a symbol that the root sequent lacks.
func (p *Proof) hasOwnNames(n *Node) bool {
	used := p.symbolsFrom(n)
	return len(used.owners) > 0 || len(used.arities) > len(p.symbolsFrom(leaf(p.stated)).arities)
}

func (r *symbolTable) record(n *Node) (err error) {
	if f := n.goal.At(n.step.At); n.step.Rule.Opens() && f != nil {
		if place, occurs := n.goal.Mentioning(n.step.Term.Name()); occurs {
			return notFresh(n.step.Term, n.goal, place)
		}
		r.setOwner(n.step.Term.Name(), f)
	}
	if n.step.Term != nil {
		return r.checkArities(n.step.Term)
	}
	n.step.Formula.Walk(func(g *sequent.Formula) bool {
		if g.Op() == sequent.Atom && err == nil {
			err = r.checkArities(g.Atom())
		}
		return true
	})
	return err
}

func (r *symbolTable) setOwner(name string, f *sequent.Formula) {
	if r.owners[name] == nil {
		r.owners[name], r.byOwner[f.Hash()] = f, append(slices.Clip(r.byOwner[f.Hash()]), name)
	}
	if _, known := r.arities[name]; !known {
		r.arities[name] = 0
	}
}

// checkArities learns the symbols of t, and refuses one that has another arity elsewhere.
func (r *symbolTable) checkArities(t *sequent.Term) (err error) {
	t.Walk(func(u *sequent.Term) bool {
		switch arity, known := r.arities[u.Name()]; {
		case u.Kind() != sequent.Applied:
		case !known:
			r.arities[u.Name()] = u.Arity()
		case arity != u.Arity() && u.Name() != "-": // the sign and the difference share their name
			err = refuse(nil, "%s takes %s elsewhere in this proof, but %s here",
				syntax.Unicode.Name(u.Name()), words.Plural(arity, "argument"), words.Plural(u.Arity(), "argument"))
		}
		return err == nil
	})
	return err
}

// fresh returns the eigenvariable for opening f in goal, leaving out the names to avoid.
func (r *symbolTable) fresh(f *sequent.Formula, goal sequent.Sequent, avoid ...string) string {
	usable := func(name string) bool {
		_, occurs := goal.Mentioning(name)
		return !occurs && !slices.Contains(avoid, name)
	}
	for _, name := range r.byOwner[f.Hash()] {
		if r.owners[name].Identical(f) && usable(name) {
			return name
		}
	}
	for n := 1; ; n++ {
		name := sequent.Primed(f.Variable(), n)
		if _, taken := r.arities[name]; !taken && usable(name) {
			return name
		}
	}
}

func checkOpening(f *sequent.Formula, name *sequent.Term, goal sequent.Sequent) error {
	if name.Kind() != sequent.Applied || name.Arity() > 0 {
		return refuse(ErrEigenvariable, "an eigenvariable is a plain new name: nothing may be known about it, so it cannot be %s", showTerm(name))
	}
	if place, occurs := goal.Mentioning(name.Name()); occurs {
		return notFresh(name, goal, place)
	}
	return nil
}

func notFresh(name *sequent.Term, goal sequent.Sequent, place sequent.Place) *Refusal {
	refusal := refuse(ErrEigenvariable, "%s is not fresh: it occurs in %s", showTerm(name), show(goal.At(place)))
	refusal.Place = &place
	return refusal
}

// Rename gives another name to the eigenvariable that the step at path introduces.
func (p *Proof) Rename(path Path, name *sequent.Term) (*Proof, error) {
	n := p.At(path)
	if n == nil || !n.step.Rule.Opens() {
		return nil, refuse(nil, "this step introduces no eigenvariable; ∀R and ∃L do")
	}
	old, known := n.step.Term, p.copySymbols()
	if name.Equal(old) {
		return p, nil
	}
	if err := checkOpening(n.goal.At(n.step.At), name, n.goal); err != nil {
		return nil, err
	}
	if _, taken := known.arities[name.Name()]; taken {
		return nil, refuse(ErrEigenvariable, "%s is not fresh: it occurs in %s", showTerm(name), p.whereIs(name.Name()))
	}
	if _, inRoot := p.stated.Mentioning(old.Name()); inRoot {
		return nil, refuse(nil, "%s is also a name of the root sequent, so it cannot be renamed; take the step back instead", showTerm(old))
	}
	return p.replay(func(t *sequent.Term) *sequent.Term { return t.Replace(old.Name(), name) }), nil
}

func (p *Proof) whereIs(name string) string {
	where := "another step"
	p.root.search(nil, func(*Node) bool { return true }, func(_ []byte, n *Node) bool {
		place, occurs := n.goal.Mentioning(name)
		if occurs {
			where = show(n.goal.At(place))
		}
		return !occurs
	})
	return where
}
