// Package finder looks for finite countermodels, smallest first. For each tree
// of worlds and each number of elements it asks a SAT solver for one.
package finder

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// A frame is a tree of worlds: the parent of each, with -1 for the root.
type frame []int

// A trial is one size of model to ask for.
type trial struct {
	frame    frame
	elements int
	effort   int // doubles each time that it was not enough
	// equalityGrows lets two elements become equal in a later world, as ⊢ a = b ∨ ¬ a = b needs. Otherwise = is
	// identity, which is much cheaper to write, and always enough for one world.
	equalityGrows bool
}

// cost orders trials. A further world is dearer than a further element, since people read worlds one by one.
func (t trial) cost() int {
	cost := 3*len(t.frame) + 2*t.elements + 2*t.effort
	if t.equalityGrows {
		cost++
	}
	return cost
}

// includes reports whether t is at least as large as other in every way.
func (t trial) includes(other trial) bool {
	return len(t.frame) >= len(other.frame) && t.elements >= other.elements && (t.equalityGrows || !other.equalityGrows)
}

const (
	maxWorlds   = 7
	maxElements = 24
	maxEffort   = 9
	// Bounds says what the finder gives up at.
	Bounds = "7 worlds and 24 elements"
)

// A Finder goes through the trials for one problem.
type Finder struct {
	problem *ground.Problem
	symbols []sequent.Symbol
	loose   map[*sequent.Formula][]int
	nesting map[*sequent.Formula]int
	trials  []trial
	work    int
}

// New prepares a problem.
func New(p *ground.Problem) *Finder {
	f := &Finder{
		problem: p, symbols: p.Flat.Symbols(),
		loose: map[*sequent.Formula][]int{}, nesting: map[*sequent.Formula]int{},
	}
	frames := []frame{{-1}}
	if p.Logic.HasWorlds() {
		frames = trees(maxWorlds)
	}
	hasTerms := slices.ContainsFunc(f.symbols, func(s sequent.Symbol) bool { return s.Arity > 0 })
	hasEquality := slices.Contains(f.symbols, sequent.Symbol{Name: sequent.Equals, Arity: 2, Predicate: true})
	for _, tree := range frames {
		for elements := 1; elements == 1 || hasTerms && elements <= maxElements; elements++ {
			f.trials = append(f.trials, trial{frame: tree, elements: elements})
			if hasEquality && len(tree) > 1 && elements > 1 {
				f.trials = append(f.trials, trial{frame: tree, elements: elements, equalityGrows: true})
			}
		}
	}
	f.sort()
	return f
}

func (f *Finder) sort() {
	slices.SortStableFunc(f.trials, func(a, b trial) int { return a.cost() - b.cost() })
}

// UpTo drops the trials that would give a larger model than m.
func (f *Finder) UpTo(m kripke.Model) {
	f.trials = slices.DeleteFunc(f.trials, func(t trial) bool {
		same := trial{frame: make(frame, len(m.Worlds)), elements: m.Size, equalityGrows: t.equalityGrows}
		return len(t.frame) > len(m.Worlds) || t.cost() > same.cost()
	})
}

// Done reports whether no trial is left.
func (f *Finder) Done() bool { return len(f.trials) == 0 }

// Work measures the effort so far, the same on every machine.
func (f *Finder) Work() int { return f.work }

// Next makes the next trial, and returns the model if there is one.
func (f *Finder) Next(ctx context.Context) (*kripke.Model, error) {
	t := f.trials[0]
	f.trials = f.trials[1:]
	e := newEncoder(ctx, f, t)
	model, err := e.solve()
	f.work += 4*e.size + e.solver.Work
	if errors.Is(err, sat.ErrBudget) {
		// Larger trials would only run out as well, so they wait too.
		for i, other := range f.trials {
			if other.includes(t) {
				f.trials[i].effort = max(other.effort, t.effort+1)
			}
		}
		t.effort++
		f.trials = slices.DeleteFunc(slices.Insert(f.trials, 0, t), func(t trial) bool { return t.effort > maxEffort })
		f.sort()
		return nil, nil
	}
	return model, err
}

// trees returns each rooted tree of up to n worlds once, by Beyer and Hedetniemi's level sequences.
func trees(n int) []frame {
	var all []frame
	for size := 1; size <= n; size++ {
		levels := make([]int, size)
		for i := range levels {
			levels[i] = i
		}
		for {
			tree := make(frame, size)
			for i := range tree {
				for tree[i] = i - 1; tree[i] >= 0 && levels[tree[i]] >= levels[i]; {
					tree[i]--
				}
			}
			all = append(all, tree)
			last := size - 1
			for last > 0 && levels[last] == 1 {
				last--
			}
			if last == 0 {
				break
			}
			for i := last; i < size; i++ {
				levels[i] = levels[i-(last-tree[last])]
			}
		}
	}
	return all
}
