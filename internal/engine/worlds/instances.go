package worlds

import (
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// Uses returns the instances that the proof takes, and its size in clauses.
func (e *Engine) Uses() (uses []ground.Instantiation, clauses int) {
	e.visitProof(func(c *sat.Clause) {
		clauses++
		if o := e.origins[c.Tag]; o.isInstance() {
			uses = append(uses, ground.Instantiation{Formula: e.table.Formula(o.principal.ID()), Term: o.term})
		}
	})
	return uses, clauses
}

func (o origin) isInstance() bool { return o.term != nil && o.premise == nil }

// An InstanceChoice says which instances to hand to the cut-free search.
type InstanceChoice int

const (
	// Used are those of the proof.
	Used InstanceChoice = iota
	// UsedAndAny adds an arbitrary term for each formula. A cut can open a formula
	// that a cut-free proof reaches only through an otherwise idle instance.
	UsedAndAny
	// All are the instances that were tried.
	All
)

// AllowedInstances returns instances and names, with the table that numbers their formulas.
func (e *Engine) AllowedInstances(choice InstanceChoice) (*ground.Table, ground.AllowedInstances) {
	a := &allowance{Instances: ground.NewInstances(), engine: e}
	uses, _ := e.Uses()
	for _, use := range uses {
		a.AddTerm(e.table.Lookup(use.Formula), use.Term)
	}
	for _, o := range e.origins {
		if choice == All && o.isInstance() {
			a.AddTerm(o.principal.ID(), o.term)
		}
	}
	for l, names := range e.names {
		for _, n := range names {
			a.AddName(l.ID(), n.term.Name())
		}
	}
	if choice == UsedAndAny {
		a.anyTerm = e.AnyTerm()
	}
	return e.table, a
}

type allowance struct {
	*ground.Instances
	engine  *Engine
	anyTerm *sequent.Term
}

func (a *allowance) Terms(id ground.ID) []*sequent.Term {
	if a.anyTerm != nil {
		a.AddTerm(id, a.anyTerm)
	}
	return a.Instances.Terms(id)
}

// Names also serves a formula that the engine never had to open.
func (a *allowance) Names(id ground.ID) []string {
	if len(a.Instances.Names(id)) == 0 {
		a.AddName(id, a.engine.namer.Fresh(a.engine.table.Formula(id).Variable()))
	}
	return a.Instances.Names(id)
}

// visitProof visits the clauses of the proof, each after those that it rests on.
func (e *Engine) visitProof(visit func(*sat.Clause)) {
	seen := map[*sat.Clause]bool{}
	var walk func(*sat.Clause)
	walk = func(c *sat.Clause) {
		if c == nil || seen[c] {
			return
		}
		seen[c] = true
		for _, hint := range c.Hints {
			walk(hint)
		}
		walk(e.origins[c.Tag].premise)
		visit(c)
	}
	walk(e.proof)
}
