package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// quantifiers holds the instances and eigenvariables of the quantified formulas.
type quantifiers struct {
	namer        *ground.Namer
	instances    map[ground.Lit][]instance
	names        map[ground.Lit][]*eigenvariable
	byText       map[string]*eigenvariable
	inUse        []*eigenvariable
	pinned       []*eigenvariable // LK: names that a suggestion counts on
	copies       int              // how often one formula may be opened on a branch
	hitCopyLimit bool             // whether that bound was hit in this round
}

type instance struct {
	result ground.Lit
	names  []*eigenvariable // the eigenvariables in its term
}

// An eigenvariable names the witness of its owner, and result is the owner's body for it. A world follows only the
// instances whose eigenvariables are in use, so one that is not in use is fresh for its assumptions.
type eigenvariable struct {
	term            *sequent.Term
	owner, result   ground.Lit
	inUse, isPinned bool
	needs           []*eigenvariable // if pinned: the names in its formula
}

func allInUse(names []*eigenvariable) bool {
	return !slices.ContainsFunc(names, func(n *eigenvariable) bool { return !n.inUse })
}

func newQuantifiers(p *ground.Problem) quantifiers {
	namer := ground.NewNamer(p.Flat)
	for _, text := range p.Gathered {
		namer.Avoid(text)
	}
	return quantifiers{
		namer: namer, copies: 1,
		instances: map[ground.Lit][]instance{}, names: map[ground.Lit][]*eigenvariable{}, byText: map[string]*eigenvariable{},
	}
}

// instantiate adds the instance of l for t, and returns it.
func (e *Engine) instantiate(l ground.Lit, t *sequent.Term) ground.Lit {
	in := instance{result: e.table.Instance(l.ID(), t).Signed(l.IsDenied())}
	if slices.ContainsFunc(e.instances[l], func(old instance) bool { return old.result == in.result }) {
		return in.result
	}
	if e.table.Formula(l.ID()).Left().Uses(0) {
		t.Walk(func(u *sequent.Term) bool {
			if n := e.byText[u.Name()]; n != nil {
				in.names = append(in.names, n)
			}
			return true
		})
	}
	e.instances[l] = append(e.instances[l], in)
	e.define(in.result)
	e.solver.Add(e.clause(origin{principal: l, term: t}, sat.Lit(in.result)))
	return in.result
}

func (e *Engine) newName(l ground.Lit) *eigenvariable {
	f := e.table.Formula(l.ID())
	text, gathered := e.problem.Reopens(f)
	if !gathered || e.byText[text] != nil {
		text = e.namer.Fresh(f.Variable())
	}
	n := &eigenvariable{term: sequent.Apply(text), owner: l}
	n.result = e.table.Instance(l.ID(), n.term).Signed(l.IsDenied())
	e.names[l], e.byText[text] = append(e.names[l], n), n
	e.generation = e.generationOf(l.ID()) + int32(len(e.names[l])-1)
	e.define(n.result)
	return n
}

// takeName puts a name of l in use. It returns nil if l has had its share.
func (e *Engine) takeName(l ground.Lit) *eigenvariable {
	i := slices.IndexFunc(e.names[l], func(n *eigenvariable) bool { return !n.inUse })
	switch {
	case i >= 0:
		return e.use(e.names[l][i])
	case len(e.names[l]) < e.copies:
		return e.use(e.newName(l))
	}
	e.hitCopyLimit = true
	return nil
}

func (e *Engine) use(n *eigenvariable) *eigenvariable {
	n.inUse, e.inUse = true, append(e.inUse, n)
	return n
}

func (e *Engine) release(keep int) {
	for _, n := range e.inUse[keep:] {
		n.inUse = false
	}
	e.inUse = e.inUse[:keep]
}

// A batch is the formulas that one world opened together.
type batch struct {
	opened             []*eigenvariable
	assumptions, inUse int // how many there were before
}

// open names a witness for each formula of w that lacks one, and returns what to assume of them.
func (e *Engine) open(w *world, assumptions int) (batch, []ground.Lit) {
	b := batch{assumptions: assumptions, inUse: len(e.inUse)}
	var more []ground.Lit
	// A pinned name must be usable on every branch: where its formula fails, it is a plain constant.
	// One that depends on another waits for a later batch, so that it is discharged first.
	ready := slices.DeleteFunc(slices.Clone(e.pinned), func(n *eigenvariable) bool { return n.inUse || !allInUse(n.needs) })
	for _, n := range ready {
		e.use(n)
		if e.isTrue(n.owner) {
			b.opened, more = append(b.opened, n), append(more, n.result)
		} else {
			more = append(more, n.owner.Flip())
		}
	}
	if len(more) > 0 {
		return b, more
	}
	for _, l := range w.unopened {
		if n := e.takeName(l); n != nil {
			b.opened, more = append(b.opened, n), append(more, n.result)
		}
	}
	return b, more
}

// close takes a batch back, and learns what the core says without its eigenvariables.
func (e *Engine) close(b batch, core *sat.Clause) {
	for _, n := range slices.Backward(b.opened) {
		if slices.Contains(core.Lits, sat.Lit(n.result.Flip())) {
			core = e.discharge(origin{n.owner, n.term, core}, n.result)
		}
	}
	e.release(b.inUse)
	e.solver.Add(core)
}

// Witness returns the eigenvariable of a formula that takes one, for use in suggestions.
func (e *Engine) Witness(f *sequent.Formula) *sequent.Term {
	l := e.table.Intern(f).Signed(f.Op() == sequent.Forall)
	e.generation = 0
	if len(e.names[l]) == 0 {
		e.define(l)
		e.newName(l)
	}
	n := e.names[l][0]
	if !e.hasWorlds && !n.isPinned {
		n.isPinned, e.pinned = true, append(e.pinned, n)
		f.WalkTerms(func(t *sequent.Term) bool {
			if other := e.byText[t.Name()]; other != nil {
				n.needs = append(n.needs, other)
			}
			return true
		})
	}
	return n.term
}

// Suggest adds an instance of ∀ on the left or ∃ on the right.
func (e *Engine) Suggest(f *sequent.Formula, t *sequent.Term) {
	l := e.table.Intern(f).Signed(f.Op() == sequent.Exists)
	e.generation = 0
	e.define(l)
	e.instantiate(l, t)
}
