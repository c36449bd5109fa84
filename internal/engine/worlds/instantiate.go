package worlds

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

// An instantiator chooses instances, the cheapest first. A term's generation is the cost of the instance that made it,
// and an instance costs more than the terms that it matched. So ∀x.(p(x) → p(f(x))) gives p(f(a)), p(f(f(a))) and so on
// at ever greater cost, and cannot starve the other formulas.
type instantiator struct {
	groundTerms map[uint64]*pattern
	blocks      map[ground.Lit][]*block
	generations []int32 // by ID, plus one
	generation  int32   // of what is being added
	anyTerm     *pattern
	rounds      int
	indexes     int
	added       int
}

func newInstantiator() instantiator {
	return instantiator{groundTerms: map[uint64]*pattern{}, blocks: map[ground.Lit][]*block{}}
}

func (e *Engine) noteGeneration(id ground.ID) {
	if missing := int(id) + 1 - len(e.generations); missing > 0 {
		e.generations = append(e.generations, make([]int32, missing)...)
	}
	if e.generations[id] == 0 {
		e.generations[id] = e.generation + 1
	}
}

func (g *instantiator) generationOf(id ground.ID) int32 { return g.generations[id] - 1 }

// What an instance costs, on top of the generation of its terms.
const (
	costOfStep     = 1
	costOfOpenCase = 2
	costOfGuess    = 6 // for each variable that no trigger binds
	// A new term gives each formula something more to match, so most of a search's waste comes from these.
	costOfNewTerm = 8
	unaffordable  = 1 << 29
)

type candidate struct {
	block  *block
	values []*pattern
	key    uint64
	cost   int32
}

// Instantiate adds the instances that the worlds of a failed round most need.
// It returns false if another round would be the same as the last.
func (e *Engine) Instantiate(ctx context.Context) (bool, error) {
	e.rounds++
	m := &matcher{Engine: e, quota: 4 + e.added/4, cutoff: unaffordable, foundAt: map[uint64]int{}}
	for _, w := range e.reachable() {
		m.termIndex = e.indexOf(w)
		for _, l := range w.universal {
			if ctx.Err() != nil {
				return false, context.Cause(ctx)
			}
			m.collect(l)
		}
	}
	m.trim()
	for _, c := range m.found {
		e.poll()
		e.generation = c.cost
		e.instantiateBlock(c.block, c.values)
	}
	e.added += len(m.found)
	if e.hitCopyLimit && (len(m.found) == 0 || e.rounds >= 12<<e.copies) {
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
