package prover

import (
	"maps"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// An Instance is a term that a quantifier of the root is used with.
type Instance struct {
	Binder string
	Term   *sequent.Term
	// Opens is the formula whose eigenvariable Term is, or nil for ∀L and ∃R.
	// To a search, a new name without one is an eigenvariable for any formula of the binder.
	Opens *sequent.Formula
}

// Instances returns what the quantifier steps from path up use, in the order of the tree, with repeats.
//
// Once those steps are finished, an eigenvariable that is fresh only because its branch has dropped the formulas
// that held it gets a new name. Weaken p(a) away from p(a) ⊢ ∀y.(q(y) → q(y)) and open y with a: that gives y/y'.
func (p *Proof) Instances(path Path) []Instance {
	n := p.At(path)
	r := &instanceCollector{proof: p, base: n.goal, renames: n.goals == 0, onBranch: map[string]int{}}
	r.read(n, nil)
	return r.instances
}

type instanceCollector struct {
	proof     *Proof
	base      sequent.Sequent
	renames   bool
	onBranch  map[string]int // how often the steps below have brought in each name
	known     *symbolTable
	successor map[string]*sequent.Term // the new name that stands in for a name, the same in all branches
	instances []Instance
}

// read collects the instances from n up. renamed says what the names of its goal are called in the answer.
func (r *instanceCollector) read(n *Node, renamed map[string]*sequent.Term) {
	if !n.hasTerms {
		return
	}
	t, f := n.step.Term, n.goal.At(n.step.At)
	switch {
	case r.renames && n.step.Rule == step.Gather:
		renamed = r.gather(n.goal, renamed)
	case n.step.Rule == step.EqualsLeft:
		r.readEquation(n, renamed)
	case t == nil:
	case f.Binder() == "" && n.step.Rule.Opens() && renamed[gatheredMark+f.Variable()] != nil:
		renamed = with(renamed, t.Name(), renamed[gatheredMark+f.Variable()])
	default:
		instance := Instance{Binder: f.Binder(), Term: renaming(renamed)(t)}
		if n.step.Rule.Opens() {
			instance.Opens = f.MapTerms(renaming(renamed))
			if r.renames && r.isOnBranch(instance.Term.Name()) {
				instance.Term = r.newName(instance.Term.Name(), f.Variable())
				renamed = with(renamed, t.Name(), instance.Term)
			}
		}
		if instance.Binder != "" {
			r.instances = append(r.instances, instance)
		}
		if r.renames && f.Left().Uses(0) {
			r.count(instance.Term, 1)
			defer r.count(instance.Term, -1)
		}
	}
	for _, above := range n.above() {
		r.read(above, renamed)
	}
}

// readEquation collects the terms with which =L uses a quantified equation.
func (r *instanceCollector) readEquation(n *Node, renamed map[string]*sequent.Term) {
	law, _ := equation.LawOf(n.goal.At(n.step.Other))
	use, _ := derive.RewriteOf(n.goal, n.step) // the kernel has accepted the step
	for i, t := range use.Terms {
		if binder := law.Binders[i].Binder(); binder != "" {
			r.instances = append(r.instances, Instance{Binder: binder, Term: renaming(renamed)(t)})
		}
	}
}

// gatheredMark sets the variable of a gathered quantifier apart from the constant of that name. No input can have it.
const gatheredMark = "\x00"

// gather notes that FO⊃ has bound the last set's eigenconstants again. Whatever
// name later opens one of them stands for the old one, whose own name is free for other uses.
func (r *instanceCollector) gather(goal sequent.Sequent, renamed map[string]*sequent.Term) map[string]*sequent.Term {
	_, names := derive.Gathered(goal)
	for _, name := range names {
		old := renaming(renamed)(sequent.Apply(name))
		renamed = with(with(renamed, gatheredMark+name, old), name, r.newName(old.Name(), name))
	}
	return renamed
}

func (r *instanceCollector) isOnBranch(name string) bool {
	_, inBase := r.base.Mentioning(name)
	return inBase || r.onBranch[name] > 0
}

func (r *instanceCollector) count(t *sequent.Term, by int) {
	t.Walk(func(u *sequent.Term) bool {
		if u.Arity() == 0 {
			r.onBranch[u.Name()] += by
		}
		return true
	})
}

func (r *instanceCollector) newName(old, variable string) *sequent.Term {
	if r.known == nil {
		r.known, r.successor = r.proof.copySymbols(), map[string]*sequent.Term{}
	}
	for n := 1; r.successor[old] == nil; n++ {
		name := sequent.Primed(variable, n)
		if _, taken := r.known.arities[name]; !taken {
			r.known.arities[name], r.successor[old] = 0, sequent.Apply(name)
		}
	}
	return r.successor[old]
}

func with(renamed map[string]*sequent.Term, old string, name *sequent.Term) map[string]*sequent.Term {
	more := map[string]*sequent.Term{}
	maps.Copy(more, renamed)
	more[old] = name
	return more
}

func renaming(renamed map[string]*sequent.Term) func(*sequent.Term) *sequent.Term {
	if len(renamed) == 0 {
		return func(t *sequent.Term) *sequent.Term { return t }
	}
	return sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if name := renamed[t.Name()]; name != nil {
			return name
		}
		return t
	})
}
