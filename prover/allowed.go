package prover

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

// allowedInstances tells the tableau which terms and eigenvariables a list of instances gives each quantified formula.
type allowedInstances struct {
	table     *ground.Table
	terms     map[string][]*sequent.Term
	byFormula *ground.Instances // the names of single formulas
	// The names that every formula of a binder may take, and for each name how many formulas that makes.
	byBinder     map[string][]string
	binderOwners map[string]int
}

func newAllowedInstances(goal sequent.Sequent, instances []Instance) *allowedInstances {
	a := &allowedInstances{
		table: ground.NewTable(true), terms: map[string][]*sequent.Term{}, byFormula: ground.NewInstances(),
		byBinder: map[string][]string{}, binderOwners: map[string]int{},
	}
	takers := eigenvariableTakers(goal)
	for _, instance := range instances {
		binder, t := instance.Binder, instance.Term
		switch {
		case instance.Opens != nil:
			a.byFormula.AddName(a.table.Intern(instance.Opens), t.Name())
		case takers[binder] > 0 && isNewName(t, goal) && !slices.Contains(a.byBinder[binder], t.Name()):
			a.byBinder[binder] = append(a.byBinder[binder], t.Name())
			a.binderOwners[t.Name()] += takers[binder]
		}
		// Under ↔ a binder is on both sides, so its eigenvariable is also one of its terms.
		a.terms[binder] = append(a.terms[binder], t)
	}
	return a
}

// withoutCongruence gives each term whose function the goal lacks a symbol of its own. No equality axiom
// speaks of such a function, so a = b must not make g(a) and g(b) equal.
func withoutCongruence(goal sequent.Sequent, instances []Instance) []Instance {
	known := map[string]bool{}
	for _, symbol := range goal.Symbols() {
		known[symbol.Name] = true
	}
	var seal func(*sequent.Term) *sequent.Term
	seal = func(t *sequent.Term) *sequent.Term {
		if t.Arity() == 0 || known[t.Name()] {
			return t.MapArgs(seal)
		}
		args := make([]*sequent.Term, t.Arity())
		for i := range args {
			args[i] = seal(t.Arg(i))
		}
		return sequent.Apply(t.Name()+" "+strconv.FormatUint(t.Hash(), 16), args...)
	}
	changed := slices.Clone(instances)
	for i, in := range changed {
		changed[i].Term, changed[i].Opens = seal(in.Term), in.Opens.MapTerms(seal)
	}
	return changed
}

func isNewName(t *sequent.Term, goal sequent.Sequent) bool {
	if t.Kind() != sequent.Applied || t.Arity() > 0 {
		return false
	}
	_, occurs := goal.Mentioning(t.Name())
	return !occurs
}

// eigenvariableTakers counts for each binder the formulas that can take an eigenvariable. One that has an outer
// variable in it stands for many, as ∃y.r(x,y) does in the hypothesis ∀x.∃y.r(x,y), and counts as two.
func eigenvariableTakers(goal sequent.Sequent) map[string]int {
	takers := map[string]int{}
	var visit func(f *sequent.Formula, assumed, denied bool)
	visit = func(f *sequent.Formula, assumed, denied bool) {
		if f == nil || !f.Quantified() {
			return
		}
		switch op := f.Op(); op {
		case sequent.Forall, sequent.Exists:
			if op == sequent.Forall && denied || op == sequent.Exists && assumed {
				takers[f.Binder()]++
				if !f.Closed() {
					takers[f.Binder()]++
				}
			}
			visit(f.Left(), assumed, denied)
		case sequent.Iff:
			visit(f.Left(), true, true)
			visit(f.Right(), true, true)
		case sequent.And, sequent.Or:
			visit(f.Left(), assumed, denied)
			visit(f.Right(), assumed, denied)
		default:
			visit(f.Left(), denied, assumed)
			visit(f.Right(), assumed, denied)
		}
	}
	for at, f := range goal.All() {
		visit(f, !at.OnRight(), at.OnRight())
	}
	return takers
}

func (a *allowedInstances) Terms(id ground.ID) []*sequent.Term {
	return a.terms[a.table.Formula(id).Binder()]
}

func (a *allowedInstances) Names(id ground.ID) []string {
	return slices.Concat(a.byFormula.Names(id), a.byBinder[a.table.Formula(id).Binder()])
}

func (a *allowedInstances) Owners(name string) int {
	return a.byFormula.Owners(name) + a.binderOwners[name]
}
