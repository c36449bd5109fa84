package expansion

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// Two facts keep the ground clauses few. In a contradiction with no idle clause, each atom of a body is a head of
// another clause, and is derivable if every head is taken for true. And each clause is reached from one without a
// head, by going from an atom of a body to a clause with that head. The program finds the instances that pass the
// first test, and this file keeps those that pass the second.

// An instance is a clause with values for its variables.
type instance struct {
	*clause
	values []*sequent.Term
}

// largestTerm bounds a value, since sharing lets a short derivation build a term that nothing could walk.
const largestTerm = 100_000

func (in instance) isHuge() bool {
	return slices.ContainsFunc(in.values, func(t *sequent.Term) bool { return t.Size() > largestTerm })
}

func (in instance) isGround() bool {
	return !slices.ContainsFunc(in.values, func(t *sequent.Term) bool { return !t.Closed() })
}

// An Expansion is ground instances of a matrix.
type Expansion struct {
	// Exact says that it has all the instances that a proof can need, with Generic for any term that the sequent lacks.
	Exact bool
	// IsCutShort says that a larger budget would give more.
	IsCutShort bool

	matrix    *Matrix
	goalOnly  bool
	instances []instance
	lits      [][]sat.Lit // by instance
}

// Generic returns the open term that a variable takes if nothing binds it.
func Generic() *sequent.Term { return sequent.OpenTerm(math.MaxInt32) }

// Options say what an expansion is for.
type Options struct {
	Confined Confinement
	// GoalOnly says that only the terms of the goal's variables count. Then one derivation of a sure atom is enough.
	GoalOnly bool
	// Budget bounds the work. An expansion that reaches it is not exact.
	Budget int
}

// Expand returns the ground instances that can matter.
func (m *Matrix) Expand(ctx context.Context, options Options) (*Expansion, error) {
	return m.expand(ctx, options, false)
}

// Within returns the instances of a sequent that have only the given terms. It ignores the eigenvariable condition.
func Within(ctx context.Context, s sequent.Sequent, terms Confinement) (*Expansion, error) {
	m := &Matrix{sequent: s}
	if err := m.read(ctx); err != nil {
		return nil, err
	}
	e, err := m.expand(ctx, Options{Confined: terms, Budget: math.MaxInt}, true)
	if err == nil && !e.Exact {
		return nil, ErrUnsuited
	}
	return e, err
}

func (m *Matrix) expand(ctx context.Context, options Options, total bool) (*Expansion, error) {
	p, uncertain := m.program(ctx, options.Confined, total), m.uncertain()
	running, stop := work.Within(ctx, options.Budget)
	found, err := p.Instances(running, anyAnswer(), func(member int) bool {
		heads := p.clauses[member].heads
		return options.GoalOnly && len(heads) == 1 && !uncertain[heads[0].Name()]
	})
	stop()
	g := &grounder{
		Expansion: &Expansion{Exact: err == nil, IsCutShort: err != nil, matrix: m, goalOnly: options.GoalOnly}, confined: options.Confined,
		byHead: map[uint64][]instance{}, general: map[string][]generalHead{},
		atoms: map[uint64]sat.Lit{}, isNeeded: map[uint64]bool{}, isTaken: map[instanceKey]bool{},
	}
	g.ctx, stop = work.Within(ctx, options.Budget)
	defer stop()
	var starts []instance
	for _, in := range found {
		switch next := (instance{p.clauses[in.Member], in.Values}); {
		case next.isHuge():
			g.Exact = false
		case next.heads == nil:
			starts = append(starts, next)
		default:
			g.index(next, p.heads[in.Member])
		}
	}
	work.Spend(ctx, len(found))
	for _, start := range starts {
		g.take(start)
		g.resolveNeeded()
	}
	if g.ctx.Err() != nil {
		g.Exact, g.IsCutShort = false, true
	}
	return g.Expansion, context.Cause(ctx)
}

type grounder struct {
	*Expansion
	ctx      context.Context
	confined Confinement
	byHead   map[uint64][]instance
	general  map[string][]generalHead // by predicate
	atoms    map[uint64]sat.Lit
	needed   []*sequent.Term // the atoms of bodies that have not been supplied yet
	isNeeded map[uint64]bool
	isTaken  map[instanceKey]bool
	universe []*sequent.Term
}

// A generalHead is a head of an instance that still has variables.
type generalHead struct {
	instance
	atom *sequent.Term
}

type instanceKey struct {
	clause *clause
	values uint64
}

func (g *grounder) index(in instance, head *sequent.Term) {
	atom := substitute(head, in.values)
	if atom.Closed() {
		g.byHead[atom.Hash()] = append(g.byHead[atom.Hash()], in)
	} else {
		g.general[atom.Name()] = append(g.general[atom.Name()], generalHead{in, atom})
	}
}

// resolveNeeded takes the instances that have a needed atom as a head, until none is needed.
func (g *grounder) resolveNeeded() {
	for ; len(g.needed) > 0 && g.ctx.Err() == nil; g.needed = g.needed[1:] {
		atom := g.needed[0]
		for _, in := range g.byHead[atom.Hash()] {
			g.take(in)
		}
		work.Spend(g.ctx, len(g.general[atom.Name()])/8)
		bound := map[int]*sequent.Term{}
		for _, head := range g.general[atom.Name()] {
			clear(bound)
			if match(head.atom, atom, bound) {
				g.take(head.with(bound))
			}
		}
	}
}

func match(pattern, t *sequent.Term, bound map[int]*sequent.Term) bool {
	switch {
	case pattern.Closed():
		return pattern.Hash() == t.Hash()
	case pattern.Kind() == sequent.Bound:
		if bound[pattern.Index()] == nil {
			bound[pattern.Index()] = t
		}
		return bound[pattern.Index()].Hash() == t.Hash()
	case pattern.Name() != t.Name() || pattern.Arity() != t.Arity():
		return false
	}
	for i := range pattern.Arity() {
		if !match(pattern.Arg(i), t.Arg(i), bound) {
			return false
		}
	}
	return true
}

// with gives values to some of the variables that are left.
func (in instance) with(bound map[int]*sequent.Term) instance {
	var fill func(t *sequent.Term) *sequent.Term
	fill = func(t *sequent.Term) *sequent.Term {
		switch {
		case t.Closed():
			return t
		case t.Kind() == sequent.Bound && bound[t.Index()] != nil:
			return bound[t.Index()]
		}
		return t.MapArgs(fill)
	}
	values := make([]*sequent.Term, len(in.values))
	for i, t := range in.values {
		values[i] = fill(t)
	}
	return instance{in.clause, values}
}

func (in instance) firstVariable() (index int) {
	t := in.values[slices.IndexFunc(in.values, func(t *sequent.Term) bool { return !t.Closed() })]
	for t.Kind() != sequent.Bound {
		i := 0
		for t.Arg(i).Closed() {
			i++
		}
		t = t.Arg(i)
	}
	return t.Index()
}

// take adds an instance, with each term of the universe for a variable that it still has.
func (g *grounder) take(in instance) {
	switch {
	case work.Poll(g.ctx, 3) != nil:
		return
	case in.isHuge():
		g.Exact = false
		return
	case !in.isGround():
		for _, t := range g.terms() {
			g.take(in.with(map[int]*sequent.Term{in.firstVariable(): t}))
		}
		return
	}
	key := instanceKey{in.clause, sequent.Apply(tupleFunction, in.values...).Hash()}
	if g.isTaken[key] {
		return
	}
	g.isTaken[key] = true
	lits := make([]sat.Lit, 0, len(in.heads)+len(in.body))
	for _, head := range in.heads {
		lits = append(lits, g.literal(substitute(head, in.values)))
	}
	for _, pattern := range in.body {
		atom := substitute(pattern, in.values)
		lits = append(lits, g.literal(atom).Not())
		if !g.isNeeded[atom.Hash()] {
			g.isNeeded[atom.Hash()], g.needed = true, append(g.needed, atom)
		}
	}
	g.instances, g.lits = append(g.instances, in), append(g.lits, lits)
}

func (g *grounder) literal(atom *sequent.Term) sat.Lit {
	l, known := g.atoms[atom.Hash()]
	if !known {
		l = sat.Lit(2 * len(g.atoms))
		g.atoms[atom.Hash()] = l
	}
	return l
}

// terms returns what a free variable may be. Without function symbols that is the constants, and one more term for
// all others: a proof stays one if they are all replaced by it. With function symbols no finite list is enough.
func (g *grounder) terms() []*sequent.Term {
	if g.universe != nil {
		return g.universe
	}
	g.universe = []*sequent.Term{Generic()}
	isFunction := func(s sequent.Symbol) bool { return !s.Predicate && s.Arity > 0 }
	dependsOnTerms := func(p *position) bool { return len(p.loose) > 0 }
	if slices.ContainsFunc(g.matrix.signature(), isFunction) || slices.ContainsFunc(g.matrix.openings, dependsOnTerms) {
		g.Exact = false
		return g.universe
	}
	for _, symbol := range g.matrix.signature() {
		if !symbol.Predicate {
			g.universe = append(g.universe, sequent.Apply(symbol.Name))
		}
	}
	for _, p := range g.matrix.openings {
		g.universe = append(g.universe, p.skolem(nil))
	}
	for _, binder := range slices.Sorted(maps.Keys(g.confined)) {
		g.universe = append(g.universe, g.confined[binder]...)
	}
	return g.universe
}
