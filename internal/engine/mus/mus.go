// Package mus finds the minimal sets of selectors that make some clauses unsatisfiable.
//
// A clause counts only if all its selectors are chosen. With p ∨ q always there, ¬p under the selector a and ¬q
// under b, the one minimal set is {a, b}.
//
// Resolution first eliminates the variables that it can without much growth, which often leaves only clauses of
// selectors: these are the minimal sets. What else is left falls into components, and each is searched by MARCO
// (Liffiton, Previti, Malik and Marques-Silva, "Fast, flexible MUS enumeration"). MARCO alone would not do: to show
// that it has all of n unrelated pairs, it must try the 2ⁿ ways to avoid them.
package mus

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/internal/work"
)

// A Selector is a number from 0 up.
type Selector int32

// A Clause is a disjunction that holds if all its selectors are chosen.
type Clause struct {
	Lits      []sat.Lit
	Selectors []Selector
}

// A Core is a set of selectors that is enough.
type Core struct {
	// Selectors are sorted.
	Selectors []Selector
	premises  []*clause
}

// Clauses returns the numbers of the clauses that contradict each other, in order.
func (c Core) Clauses() (numbers []int) {
	seen := map[*clause]bool{}
	for stack := slices.Clone(c.premises); len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case seen[top]:
		case top.parents[0] == nil:
			numbers = append(numbers, top.number)
		default:
			stack = append(stack, top.parents[:]...)
		}
		seen[top] = true
	}
	slices.Sort(numbers)
	return numbers
}

// Any returns some core, which need not be minimal, or nil if all the clauses together have a model.
func Any(ctx context.Context, clauses []Clause) (*Core, error) {
	whole := newComponent(given(clauses))
	return whole.refute(ctx, whole.selectors)
}

// An Enumerator lists the minimal cores of some clauses.
type Enumerator struct {
	// resolved are the clauses with only selectors left, smallest first.
	resolved   []*clause
	components []*component
	holding    map[Selector][]*component
	found      [][]Selector
	seen       map[string]bool
	// effort multiplies what elimination may spend.
	effort int
}

// New eliminates what it can.
func New(ctx context.Context, clauses []Clause) (*Enumerator, error) {
	e := &Enumerator{seen: map[string]bool{}, effort: 1}
	return e, e.simplify(ctx, given(clauses))
}

func (e *Enumerator) simplify(ctx context.Context, clauses []*clause) error {
	left, err := eliminate(ctx, clauses, e.effort)
	e.divide(left)
	return err
}

func (e *Enumerator) divide(clauses []*clause) {
	var unresolved []*clause
	e.resolved, e.holding = nil, map[Selector][]*component{}
	for _, c := range clauses {
		if len(c.variables()) == 0 {
			e.resolved = append(e.resolved, c)
		} else {
			unresolved = append(unresolved, c)
		}
	}
	slices.SortStableFunc(e.resolved, func(a, b *clause) int {
		if len(a.lits) != len(b.lits) {
			return len(a.lits) - len(b.lits)
		}
		return slices.Compare(a.selectors(), b.selectors())
	})
	e.components = components(unresolved)
	for _, c := range e.components {
		for _, s := range c.selectors {
			e.holding[s] = append(e.holding[s], c)
		}
	}
}

// IsSorted reports whether elimination did all the work. Then the cores come smallest first.
func (e *Enumerator) IsSorted() bool { return len(e.components) == 0 }

// errStalled says that MARCO has met many sets in a row that are not enough.
var errStalled = errors.New("no more cores turn up")

// Each calls yield with each minimal core until it returns false, and reports whether it came to the end.
// It may be called once.
//
// Where MARCO stalls, elimination gets another try with more effort. The cores so far help it, as they subsume clauses.
func (e *Enumerator) Each(ctx context.Context, yield func(Core) bool) (complete bool, err error) {
	for {
		complete, err = e.round(ctx, yield)
		if !errors.Is(err, errStalled) {
			return complete, err
		}
		var known []Clause
		for _, core := range e.found {
			known = append(known, Clause{Selectors: core})
		}
		clauses := given(known)
		for _, c := range e.components {
			clauses = append(clauses, c.clauses...)
		}
		e.effort *= 2
		if err := e.simplify(ctx, clauses); err != nil {
			return false, err
		}
	}
}

func (e *Enumerator) round(ctx context.Context, yield func(Core) bool) (complete bool, err error) {
	for _, c := range e.components {
		empty, err := c.refute(ctx, nil)
		if err != nil {
			return false, err
		}
		if empty != nil {
			return yield(*empty), nil
		}
	}
	for _, c := range e.resolved {
		if e.seen[keyOf(c.selectors())] {
			continue
		}
		goesOn, err := e.offer(ctx, Core{c.selectors(), []*clause{c}}, yield)
		if !goesOn {
			return false, err
		}
	}
	for _, c := range e.components {
		complete, err := e.search(ctx, c, yield)
		if !complete {
			return false, err
		}
	}
	return true, nil
}

// search is MARCO on one component.
func (e *Enumerator) search(ctx context.Context, c *component, yield func(Core) bool) (complete bool, err error) {
	seeds, blocked := NewSeeds(c.selectors), 0
	for misses := 0; misses <= e.effort*e.effort*(baseMisses+len(c.selectors)); {
		for ; blocked < len(e.found); blocked++ {
			seeds.BlockSupersets(e.found[blocked])
		}
		seed, exists, err := seeds.Next(ctx)
		if !exists {
			return err == nil, err
		}
		core, err := c.refute(ctx, seed)
		if err != nil {
			return false, err
		}
		if core == nil {
			seeds.BlockSubsets(seed)
			misses++
			continue
		}
		misses = 0
		goesOn, err := e.offer(ctx, *core, yield)
		if !goesOn {
			return false, err
		}
	}
	return false, errStalled
}

// baseMisses is how many misses a component may have at first, beside one for each selector.
const baseMisses = 200

func keyOf(selectors []Selector) string {
	var key []byte
	for _, s := range selectors {
		key = binary.AppendUvarint(key, uint64(s))
	}
	return string(key)
}

// offer shrinks a core, and yields it if it is new.
func (e *Enumerator) offer(ctx context.Context, core Core, yield func(Core) bool) (goesOn bool, err error) {
	for _, s := range slices.Backward(core.Selectors) {
		at, isLeft := slices.BinarySearch(core.Selectors, s)
		if !isLeft || e.IsSorted() {
			continue
		}
		smaller, err := e.refute(ctx, slices.Concat(core.Selectors[:at], core.Selectors[at+1:]))
		if err != nil {
			return false, err
		}
		if smaller != nil {
			core = *smaller
		}
	}
	key := keyOf(core.Selectors)
	if e.seen[key] {
		return true, nil
	}
	e.seen[key], e.found = true, append(e.found, core.Selectors)
	err = work.Poll(ctx, 1)
	return err == nil && yield(core), err
}

// refute asks each component that has one of the chosen selectors.
func (e *Enumerator) refute(ctx context.Context, chosen []Selector) (*Core, error) {
	asked := map[*component]bool{}
	for _, s := range chosen {
		for _, c := range e.holding[s] {
			if asked[c] {
				continue
			}
			asked[c] = true
			core, err := c.refute(ctx, chosen)
			if core != nil || err != nil {
				return core, err
			}
		}
	}
	return nil, nil
}
