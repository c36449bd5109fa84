package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// Tuples returns the terms of the goal's variables that a's proof uses together. For ∃x.∃y.on(x,y), the answer
// {x/{a,b}, y/{b,c}} may have x/a with y/b, and x/b with y/c. A tuple lacks a variable that it says nothing about:
// one in another part of the goal, or, if the answer is not from a list, any other that has several terms.
func (a Answer) Tuples(p *prover.Proof) [][]Pair {
	asked := goalBinders(p.Sequent())
	own := slices.DeleteFunc(a.Bindings(), func(b prover.Binding) bool { return !slices.Contains(asked, b.Binder) })
	var tuples [][]Pair
	partial := a.tuples
	if !hasSeveralChoices(own) || partial == nil {
		partial = nil
		for _, b := range own {
			for _, t := range b.Terms {
				partial = append(partial, []Pair{{b.Binder, t}})
			}
		}
	}
	for _, known := range partial {
		var tuple []Pair
		for _, b := range own {
			if i := slices.IndexFunc(known, func(p Pair) bool { return p.Binder == b.Binder }); i >= 0 {
				tuple = append(tuple, known[i])
			} else if len(b.Terms) == 1 {
				tuple = append(tuple, Pair{b.Binder, b.Terms[0]})
			}
		}
		tuples = append(tuples, tuple)
	}
	return longest(tuples)
}

// hasSeveralChoices reports whether two binders have several terms each, which could then go together in several ways.
func hasSeveralChoices(bindings []prover.Binding) bool {
	count := 0
	for _, b := range bindings {
		if len(b.Terms) > 1 {
			count++
		}
	}
	return count > 1
}

// longest drops the repeats and the tuples that are part of another, and sorts the rest.
func longest(tuples [][]Pair) (kept [][]Pair) {
	slices.SortStableFunc(tuples, func(a, b []Pair) int {
		if len(a) != len(b) {
			return len(b) - len(a)
		}
		return slices.CompareFunc(a, b, func(p, q Pair) int {
			if p.Binder != q.Binder {
				return 0
			}
			return compareTerms(p.Term, q.Term)
		})
	})
	for _, tuple := range tuples {
		holdsIt := func(other []Pair) bool {
			return !slices.ContainsFunc(tuple, func(p Pair) bool { return !slices.ContainsFunc(other, p.equal) })
		}
		if !slices.ContainsFunc(kept, holdsIt) {
			kept = append(kept, tuple)
		}
	}
	return kept
}

// withTuples reads the tuples off a proof, where they are not plain to see.
func (a Answer) withTuples(ctx context.Context, p *prover.Proof) Answer {
	asked := goalBinders(p.Sequent())
	if a.tuples != nil || !hasSeveralChoices(a.only(asked).bindings) {
		return a
	}
	proof, _ := a.Proof(ctx, p) // without one, the answer is only said less exactly
	if proof == nil {
		return a
	}
	var uses []ground.Instantiation
	for nodes := []*prover.Node{proof.Root()}; len(nodes) > 0; nodes = append(nodes[1:], nodes[0].Premises()...) {
		if s := nodes[0].Step(); s.Term != nil {
			uses = append(uses, ground.Instantiation{Formula: nodes[0].Goal().At(s.At), Term: s.Term})
		}
	}
	a.tuples = tuplesOf(uses, asked)
	return a
}

// tuplesOf follows quantifier steps, outer ones first, and returns the goal's terms on the way to each. ∃x.∃y.on(x,y)
// with a, and then ∃y.on(a,y) with b, give x/a and then x/a, y/b.
func tuplesOf(uses []ground.Instantiation, asked []string) (tuples [][]Pair) {
	type quantifier struct {
		binder  string
		formula uint64
	}
	ways := map[quantifier][][]Pair{}
	for _, use := range uses {
		f := use.Formula
		below := ways[quantifier{f.Binder(), f.Hash()}]
		if below == nil {
			below = [][]Pair{nil}
		}
		if slices.Contains(asked, f.Binder()) {
			below = slices.Clone(below)
			for i := range below {
				below[i] = append(slices.Clip(below[i]), Pair{f.Binder(), use.Term})
			}
			tuples = append(tuples, below...)
		}
		f.Instantiate(use.Term).Walk(func(g *sequent.Formula) bool {
			if key := (quantifier{g.Binder(), g.Hash()}); g.Op().IsQuantifier() {
				ways[key] = longest(append(ways[key], below...))
			}
			return g.Quantified() && !g.Op().IsQuantifier()
		})
	}
	return tuples
}

func mapTuples(tuples [][]Pair, change func(*sequent.Term) *sequent.Term) (mapped [][]Pair) {
	for _, tuple := range tuples {
		changed := make([]Pair, len(tuple))
		for i, p := range tuple {
			changed[i] = Pair{p.Binder, change(p.Term)}
		}
		mapped = append(mapped, changed)
	}
	return mapped
}
