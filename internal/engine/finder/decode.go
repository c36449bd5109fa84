package finder

import (
	"math"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// maxRows bounds the table of one function.
const maxRows = 1 << 20

func (e *encoder) solve() (*kripke.Model, error) {
	e.breakSymmetry()
	for place, f := range e.problem.Flat.All() {
		// Identity has all the laws of equality.
		if f.Alias() == "" || e.equalityGrows {
			e.add(e.forces(f, 0, place.OnRight(), nil))
		}
	}
	if e.err != nil {
		return nil, e.err
	}
	if core, err := e.solver.Solve(e.ctx, nil); core != nil || err != nil {
		return nil, err
	}
	e.dropFacts()
	return e.model(), nil
}

func (e *encoder) breakSymmetry() {
	for _, symbol := range e.symbols {
		if !symbol.Predicate && symbol.Arity == 0 && e.named < e.elements {
			e.limitToFirstElements(e.cell(symbol.Name, nil))
		}
	}
}

// limitToFirstElements lets the n-th constant or witness of the root world be only one of the first n elements. Any
// model can be renumbered so, and the solver is spared its permutations.
func (e *encoder) limitToFirstElements(choices []sat.Lit) {
	e.named++
	for _, l := range choices[min(e.named, len(choices)):] {
		e.add(l.Not())
	}
}

// maxTidied is the most facts for which a model is tidied: more are not read one by one.
const maxTidied = 60

// dropFacts leaves the solver with a model from which no fact can go.
func (e *encoder) dropFacts() {
	var facts, absent []sat.Lit
	for _, key := range e.order {
		facts = append(facts, e.facts[key]...)
	}
	if len(facts) > maxTidied || e.size > 20_000 {
		return
	}
	e.solver.Budget = 0
	for _, l := range facts {
		if core, _ := e.solver.Solve(e.ctx, append(absent, l.Not())); core == nil {
			absent = append(absent, l.Not())
		}
	}
	_, e.err = e.solver.Solve(e.ctx, absent)
}

func (e *encoder) model() *kripke.Model {
	m := &kripke.Model{Size: e.elements, Worlds: make([]kripke.World, len(e.frame))}
	for w, parent := range e.frame {
		if parent >= 0 {
			m.Worlds[parent].Next = append(m.Worlds[parent].Next, w)
		}
		world := &m.Worlds[w]
		for d, l := range e.exists[w] {
			if e.solver.True(l) {
				world.Domain = append(world.Domain, d)
			}
		}
		for _, key := range e.order {
			fact := kripke.Fact{Predicate: key.name, Args: elementsOf(key.args)}
			if e.solver.True(e.facts[key][w]) && !slices.ContainsFunc(fact.Args, func(d int) bool { return !slices.Contains(world.Domain, d) }) {
				world.Facts = append(world.Facts, fact)
			}
		}
	}
	tables := map[string][]int{}
	for _, symbol := range e.symbols {
		rows := math.Pow(float64(e.elements), float64(symbol.Arity))
		if symbol.Predicate {
			continue
		}
		if rows > maxRows {
			return nil
		}
		tables[symbol.Name] = make([]int, int(rows))
		m.Functions = append(m.Functions, kripke.Function{Name: symbol.Name, Arity: symbol.Arity, Values: tables[symbol.Name]})
	}
	for key, lits := range e.cells {
		row := 0
		for _, d := range elementsOf(key.args) {
			row = row*e.elements + d
		}
		if row < len(tables[key.name]) {
			tables[key.name][row] = max(0, slices.IndexFunc(lits, e.solver.True))
		}
	}
	return m
}

func elementsOf(args string) []int {
	elements := make([]int, len(args))
	for i := range elements {
		elements[i] = int(args[i])
	}
	return elements
}
