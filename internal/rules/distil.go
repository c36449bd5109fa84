package rules

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// mostSteps bounds a translation. Shared lemmas are written out, which can make a proof exponentially larger.
const mostSteps = 50_000

var errTooLarge = &limit.Reached{Kind: "proof size", Value: "50,000 steps in this calculus"}

// A distiller makes the core of a proof from its steps in the kernel.
type distiller struct {
	ctx    context.Context
	target *Calculus
	table  *ground.Table
	namer  *ground.Namer
	lemmas map[*step.Lemma]*derive.Derivation
	// opensOnce says that the target's rules give all parts of a formula, so that it is never taken apart twice.
	opensOnce bool
	steps     int
	err       error
}

// A branch is what a distiller knows about the way from the root. It is copied before it is changed.
type branch struct {
	// had are the formulas that have stood on it, and opened the eigenvariable of each that was given one.
	had    facts
	opened map[fact]*sequent.Term
	// names are the constants so far. renamed are the eigenvariables that got another name, since a calculus that
	// weakens later than the source may still hold the old one.
	names   map[string]bool
	renamed map[string]*sequent.Term
	// firstSet is where the one set of a shared lemma lies.
	firstSet int
}

func (c *Calculus) distil(
	ctx context.Context, table *ground.Table, from *Calculus, goal sequent.Sequent, plan *step.Plan,
) (*core, error) {
	d := &distiller{
		ctx: ctx, target: c, table: table, namer: ground.NewNamer(goal), lemmas: map[*step.Lemma]*derive.Derivation{},
		opensOnce: !c.HasSets() && c.has(step.AndLeft) && (c.has(step.OrRight) || c.logic == sequent.LJ),
	}
	b := branch{had: factsOf(table, goal), names: map[string]bool{}}
	for _, symbol := range goal.Symbols() {
		b.names[symbol.Name] = true
	}
	root := d.core(d.derivation(from, goal, plan), b)
	return root, d.err
}

// derivation expands a plan, but for the steps that the target has as they are.
func (d *distiller) derivation(from *Calculus, goal sequent.Sequent, plan *step.Plan) *derive.Derivation {
	deriver := from.Deriver(d.ctx)
	axiom := d.target.Knows(step.Identity)
	derivation := deriver.DeriveBut(goal, plan, func(goal sequent.Sequent, s step.Step) bool {
		if s.Term != nil && s.Term.Arity() == 0 {
			d.namer.Avoid(s.Term.Name())
		}
		return s.Rule == step.Equality || s.Rule == step.EqualsLeft || s.Rule == step.EqualsRight ||
			s.Rule == step.Identity && !axiom.IsAtomic && d.target.checkSameSpelling(goal.At(s.At), goal.At(s.Other)) == nil
	})
	if d.err == nil {
		d.err = deriver.Err()
	}
	return derivation
}

func (b branch) term(t *sequent.Term) *sequent.Term {
	if t == nil || b.renamed == nil {
		return t
	}
	return sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		if other := b.renamed[leaf.Name()]; other != nil {
			return other
		}
		return leaf
	})(t)
}

func (b branch) formula(f *sequent.Formula) *sequent.Formula {
	if b.renamed == nil || f == nil || f.Alias() != "" {
		return f
	}
	return f.MapTerms(b.term)
}

func (b branch) set(set int) int {
	if set == sequent.Right {
		return set
	}
	return set + b.firstSet
}

func with[K comparable, V any](m map[K]V, key K, value V) map[K]V {
	changed := make(map[K]V, len(m)+1)
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}

func (d *distiller) fact(f *sequent.Formula, set int) fact { return fact{d.table.Intern(f), set} }

func (d *distiller) factAt(n *derive.Derivation, at sequent.Place, b branch) fact {
	return d.fact(b.formula(n.Goal.At(at)), b.set(at.Set))
}

func (d *distiller) core(n *derive.Derivation, b branch) *core {
	d.steps++
	if d.steps > 20*mostSteps && d.err == nil {
		d.err = errTooLarge
	}
	if d.err == nil {
		d.err = context.Cause(d.ctx)
	}
	made := core{step: n.Step, last: b.set(n.Goal.Last())}
	switch rule := n.Step.Rule; {
	case rule == "" || d.err != nil:
		made.needs, made.wants, made.hasOpen = facts{}, facts{}, true
		for at := range n.Goal.All() {
			made.wants[d.factAt(n, at, b)] = true
		}
		return &made
	case rule == step.Weakening || rule == step.Contraction || rule == step.Interchange || rule == step.BottomRight:
		n.Premises[0].Step.Comment = cmp.Or(n.Premises[0].Step.Comment, n.Step.Comment)
		return d.core(n.Premises[0], b)
	case rule == step.UseLemma:
		lemma := n.Step.Lemma
		if d.lemmas[lemma] == nil {
			d.lemmas[lemma] = d.derivation(Standard(d.target.logic), lemma.Goal, lemma.Plan)
		}
		b.firstSet = made.last
		return d.core(d.lemmas[lemma], b)
	case rule == step.Equality:
		return d.core(d.asCut(n), b)
	case n.Premises == nil:
		return d.closing(made, n, b)
	}
	return d.inference(made, n, b)
}

// asCut proves an axiom of equality by the two rules, where a step has taken it for granted.
func (d *distiller) asCut(n *derive.Derivation) *derive.Derivation {
	axiom := derive.Axioms(n.Goal.At(n.Step.At))[n.Step.Axiom]
	cut := step.Step{Rule: step.Cut, Set: n.Step.Set, Formula: axiom, Comment: n.Step.Comment}
	if !d.target.HasSets() {
		cut.Set = 0
	}
	goal := n.Goal.Through(cut.Set).WithRight(axiom)
	proof := d.derivation(Standard(d.target.logic), goal, derive.AxiomByRules(d.target.logic, goal, d.namer.Fresh))
	return &derive.Derivation{Goal: n.Goal, Step: cut, Premises: []*derive.Derivation{proof, n.Premises[0]}}
}

func (d *distiller) closing(made core, n *derive.Derivation, b branch) *core {
	s, bottom := n.Step, d.fact(sequent.Bottom(), sequent.Right)
	made.uses = []fact{d.factAt(n, s.At, b)}
	// The kernel closes on ⊥ by id. That saves a weakening where axioms are bare, if ⊥ has come to the right anyway.
	isAxiom := b.had[bottom] && d.target.Knows(step.Identity).IsBare && !d.target.has(step.NotRight)
	switch {
	case n.Goal.At(s.At).Op() == sequent.False && s.Rule != step.Contradiction && !isAxiom:
		made.step = step.Step{Rule: step.BottomLeft, Comment: s.Comment}
	case s.Rule == step.EqualsRight:
	case s.Rule == step.Contradiction:
		made.uses = append(made.uses, d.factAt(n, s.Other, b), bottom)
	default:
		made.uses = append(made.uses, d.factAt(n, s.Other, b))
	}
	return made.over()
}

func (d *distiller) inference(made core, n *derive.Derivation, b branch) *core {
	s := &made.step
	s.Formula, s.Set = b.formula(s.Formula), b.set(s.Set)
	if s.Rule != step.Cut {
		made.uses = []fact{d.factAt(n, s.At, b)}
	}
	if s.Rule == step.EqualsLeft {
		made.uses = append(made.uses, d.factAt(n, s.Other, b))
		s.Formula = b.formula(n.Premises[0].Goal.At(s.At)) // with its binders
	}
	if s.Rule == step.NotLeft {
		made.uses = append(made.uses, d.factAt(n, derive.Goal, b))
	}
	if s.Rule.Opens() {
		b = d.named(s.Term.Name(), made.uses[0], b)
	}
	s.Term = b.term(s.Term)
	made.gives = d.gives(&made)
	if s.Term != nil || s.Formula != nil {
		b.names = namesWith(b.names, *s)
	}
	for i, gains := range made.gives {
		if d.opensOnce && d.isRepeat(gains, b) {
			return d.core(n.Premises[i], b)
		}
	}
	above := make([]*core, len(n.Premises))
	for i, premise := range n.Premises {
		above[i] = d.core(premise, d.gaining(b, made.gives[i]))
	}
	result := made.over(above...)
	if result.size > mostSteps && d.err == nil {
		d.err = errTooLarge
	}
	return result
}

// named settles which eigenvariable opens a formula: the one that it had before, or one that is new to the branch.
func (d *distiller) named(name string, f fact, b branch) branch {
	term := sequent.Apply(name)
	switch {
	case d.opensOnce && b.opened[f] != nil:
		term = b.opened[f]
	case b.names[name]:
		term = sequent.Apply(d.namer.Fresh(name))
	}
	if term.Name() != name || b.renamed[name] != nil {
		b.renamed = with(b.renamed, name, term)
	}
	if f.set != sequent.Right || !d.target.HasOneGoal() {
		b.opened = with(b.opened, f, term)
	}
	return b
}

func namesWith(names map[string]bool, s step.Step) map[string]bool {
	more := maps.Clone(names)
	add := func(t *sequent.Term) bool {
		more[t.Name()] = true
		return true
	}
	if s.Term != nil {
		s.Term.Walk(add)
	}
	s.Formula.WalkTerms(add)
	return more
}

// isRepeat reports whether a premise would gain nothing that its branch has not had.
func (d *distiller) isRepeat(gains []fact, b branch) bool {
	return !slices.ContainsFunc(gains, func(f fact) bool {
		return !b.had[f] || f.set == sequent.Right && d.target.HasOneGoal()
	})
}

func (d *distiller) gaining(b branch, gains []fact) branch {
	b.had = maps.Clone(b.had)
	for _, f := range gains {
		if f.set == sequent.Right && d.target.HasOneGoal() {
			delete(b.had, d.fact(sequent.Bottom(), sequent.Right))
		}
		b.had[f] = true
	}
	return b
}

// gives returns what each premise of one of the kernel's rules gains.
func (d *distiller) gives(n *core) [][]fact {
	s, right := n.step, sequent.Right
	if s.Rule == step.Cut {
		return [][]fact{{d.fact(s.Formula, right)}, {d.fact(s.Formula, s.Set)}}
	}
	whole, set := d.table.Formula(n.uses[0].id), n.uses[0].set
	f := whole.Unfold(d.target.logic)
	a, b := f.Left(), f.Right()
	isJoint := d.opensOnce && !d.target.HasOneGoal()
	switch {
	case s.Rule == step.EqualsLeft:
		return [][]fact{{d.fact(s.Formula, set)}}
	case s.Term != nil:
		return [][]fact{{d.fact(f.Instantiate(s.Term), set)}}
	case s.Rule == step.AndLeft, isJoint && (s.Rule == step.OrRight1 || s.Rule == step.OrRight2):
		return [][]fact{{d.fact(a, set), d.fact(b, set)}}
	case s.Rule == step.AndRight || s.Rule == step.OrLeft:
		return [][]fact{{d.fact(a, set)}, {d.fact(b, set)}}
	case s.Rule == step.OrRight1:
		return [][]fact{{d.fact(a, right)}}
	case s.Rule == step.OrRight2:
		return [][]fact{{d.fact(b, right)}}
	case s.Rule == step.ImpliesLeft:
		return [][]fact{{d.fact(a, right)}, {d.fact(b, set)}}
	case s.Rule == step.SupsetLeft:
		return [][]fact{{d.fact(a, right)}, {d.fact(b, s.Set)}}
	case s.Rule == step.ImpliesRight:
		return [][]fact{{d.fact(a, n.last), d.fact(b, right)}}
	case s.Rule == step.SupsetRight:
		return [][]fact{{d.fact(a, n.last+1), d.fact(b, right)}}
	case s.Rule == step.NotRight:
		return [][]fact{{d.fact(a, n.last), d.fact(sequent.Bottom(), right)}}
	}
	return [][]fact{{d.fact(sequent.Negate(d.table.Formula(n.uses[1].id)), set), d.fact(a, right)}} // FO⊃'s ¬L
}
