package worlds

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/gentzen/gentzen/prover/internal/ground"
	"github.com/gentzen/gentzen/sequent"
)

// guide chooses instances. Each costs more than the atoms that it was matched
// with, and passes its cost on to its own as their generation, so that no
// chain of instances can starve the others.
type guide struct {
	exprs       map[uint64]*expr
	schemes     map[ground.Lit]*scheme
	generations []int32 // by ID, plus one
	generation  int32   // of what is being added
	anyTerm     *expr
	rounds      int
	added       int
}

func newGuide() guide { return guide{exprs: map[uint64]*expr{}, schemes: map[ground.Lit]*scheme{}} }

func (e *Engine) noteGeneration(id ground.ID) {
	if missing := int(id) + 1 - len(e.generations); missing > 0 {
		e.generations = append(e.generations, make([]int32, missing)...)
	}
	if e.generations[id] == 0 {
		e.generations[id] = e.generation + 1
	}
}

func (g *guide) generationOf(id ground.ID) int32 { return g.generations[id] - 1 }

// What an instance costs, on top of the generation of its terms.
const (
	costOfStep     = 1
	costOfOpenCase = 1
	costOfGuess    = 2
)

type candidate struct {
	formula ground.Lit
	values  []*expr
	key     uint64
	cost    int32
}

// Instantiate adds the instances that the worlds of a failed round most need.
// It returns false if another round would be the same as the last.
func (e *Engine) Instantiate(ctx context.Context) (bool, error) {
	e.rounds++
	m := &matcher{Engine: e, quota: 4 + e.added/4, cutoff: 1 << 30, index: map[uint64]int{}}
	for _, w := range e.reachable() {
		m.look(w)
		for _, l := range w.general {
			if ctx.Err() != nil {
				return false, context.Cause(ctx)
			}
			m.collect(l)
		}
	}
	m.trim()
	for _, c := range m.found {
		e.generation = c.cost
		e.schemes[c.formula].done[c.key] = true
		l := c.formula
		for _, value := range slices.Backward(c.values) {
			l = e.instantiate(l, value.term)
		}
	}
	e.added += len(m.found)
	if e.starved && (len(m.found) == 0 || e.rounds >= 12<<e.copies) {
		e.copies++
		return true, nil
	}
	return len(m.found) > 0 || m.cutShort, nil
}

// AnyTerm returns a term for a variable whose value does not matter.
func (e *Engine) AnyTerm() *sequent.Term {
	if e.anyTerm == nil {
		symbols := e.problem.Flat.Symbols()
		var text string
		if i := slices.IndexFunc(symbols, func(s sequent.Symbol) bool { return !s.Predicate && s.Arity == 0 }); i >= 0 {
			text = symbols[i].Name
		} else {
			text = e.namer.Constant()
		}
		e.anyTerm = e.compile(sequent.Apply(text), 0)
	}
	return e.anyTerm.term
}

// A matcher gathers the cheapest instances of one round.
type matcher struct {
	*Engine
	quota    int
	cutoff   int32
	found    []candidate
	index    map[uint64]int
	cutShort bool

	atoms  map[atomKind][]*expr // of the world, oldest first
	denies map[uint64]bool
	terms  []*expr

	formula ground.Lit
	scheme  *scheme
	values  []*expr
	budget  int
}

type atomKind struct {
	symbol uint64
	denied bool
}

func older(a, b *expr) int { return cmp.Compare(a.generation, b.generation) }

// look indexes the atoms and terms of w.
func (m *matcher) look(w *world) {
	m.atoms, m.denies, m.terms = map[atomKind][]*expr{}, map[uint64]bool{}, nil
	seen := map[*expr]bool{}
	var note func(*expr)
	note = func(x *expr) {
		if x.term != nil && seen[x] {
			return
		}
		for _, arg := range x.args {
			note(arg)
		}
		if x.term != nil {
			seen[x], m.terms = true, append(m.terms, x)
		}
	}
	for _, l := range w.needed {
		if f := m.table.Formula(l.ID()); f.Op() == sequent.Atom {
			m.generation = m.generationOf(l.ID())
			x := m.compile(f.Atom(), 0)
			kind := atomKind{x.symbol, l.IsDenied()}
			m.atoms[kind], m.denies[x.key] = append(m.atoms[kind], x), l.IsDenied()
			for _, arg := range x.args {
				note(arg)
			}
		}
	}
	for _, n := range w.names {
		m.generation = m.generationOf(n.result.ID())
		note(m.compile(n.term, 0))
	}
	for _, l := range w.general {
		for _, t := range m.schemeOf(l).triggers {
			for _, arg := range t.atom.args {
				note(arg)
			}
		}
	}
	m.generation = 0
	m.AnyTerm()
	if !seen[m.anyTerm] {
		m.anyTerm.generation = min(m.anyTerm.generation, 1)
		note(m.anyTerm)
	}
	for _, atoms := range m.atoms {
		slices.SortStableFunc(atoms, older)
	}
	slices.SortStableFunc(m.terms, older)
	m.work += len(w.needed)
}

func (m *matcher) collect(l ground.Lit) {
	m.formula, m.scheme = l, m.schemeOf(l)
	m.values = slices.Repeat([]*expr{m.anyTerm}, m.scheme.size)
	for _, guesses := range []bool{false, true} {
		m.budget = 2000 + 200*m.rounds + 10*len(m.scheme.done)
		m.join(0, 0, m.generationOf(l.ID()), guesses)
		m.cutShort = m.cutShort || m.budget <= 0
	}
}

// join binds the variables by matching triggers, from the given one on.
func (m *matcher) join(from int, bound uint64, generation int32, guesses bool) {
	if bound == m.scheme.used {
		if !guesses {
			m.offer(generation)
		}
		return
	}
	for i := from; i < len(m.scheme.triggers); i++ {
		t := m.scheme.triggers[i]
		if t.atom.slots&^bound == 0 {
			continue
		}
		for _, target := range m.atoms[atomKind{t.atom.symbol, !t.denied}] {
			if !m.affords(max(generation, target.generation)) {
				break
			}
			if more := bound; t.atom.match(target, m.values, &more) {
				m.join(i+1, more, max(generation, target.generation), guesses)
			}
		}
	}
	if guesses {
		m.guess(bound, generation, 0)
	}
}

func (m *matcher) affords(generation int32) bool {
	m.budget--
	m.work++
	return m.budget > 0 && generation+costOfStep < m.cutoff
}

// guess gives the remaining variables every term of the world.
func (m *matcher) guess(bound uint64, generation, penalty int32) {
	if bound == m.scheme.used {
		m.offer(generation + penalty)
		return
	}
	slot := bits.TrailingZeros64(m.scheme.used &^ bound)
	for _, t := range m.terms {
		if !m.affords(max(generation, t.generation) + penalty + costOfGuess) {
			return
		}
		m.values[slot] = t
		m.guess(bound|1<<slot, max(generation, t.generation), penalty+costOfGuess)
	}
}

func (m *matcher) offer(generation int32) {
	key := uint64(m.formula)
	for _, value := range m.values {
		key = combine(key, value.key)
	}
	if m.scheme.done[key] {
		return
	}
	open := m.scheme.body.openCases(m.values, m.denies, 12)
	cost := generation + costOfStep + costOfOpenCase*int32(min(open, 4))
	if open == satisfied || cost >= m.cutoff {
		return
	}
	if i, known := m.index[key]; known {
		m.found[i].cost = min(m.found[i].cost, cost)
		return
	}
	m.index[key], m.found = len(m.found), append(m.found, candidate{m.formula, slices.Clone(m.values), key, cost})
	if len(m.found) >= 2*m.quota {
		m.trim()
	}
}

// trim keeps the cheapest candidates.
func (m *matcher) trim() {
	slices.SortStableFunc(m.found, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	if len(m.found) >= m.quota {
		m.found = m.found[:m.quota]
		m.cutoff = m.found[m.quota-1].cost
	}
	clear(m.index)
	for i, c := range m.found {
		m.index[c.key] = i
	}
}
