// Package relevance chooses the hypotheses that bear on a goal, after Hoder and Voronkov's
// "Sine Qua Non for Large Theory Reasoning".
//
// A hypothesis is triggered by its rarest symbols: one that defines subset by member is triggered by subset.
// The symbols of the goal trigger some hypotheses, the symbols of those trigger more, and so on.
package relevance

import "github.com/gentzen/gentzen/sequent"

// Limits say how much to choose.
type Limits struct {
	// Depth is the number of rounds in which symbols trigger hypotheses.
	Depth int
	// Tolerance is how many times as common as its rarest a symbol may be, and still trigger a hypothesis.
	Tolerance float64
}

// Choose returns the hypotheses that the goals lead to, in their order. If the goals have no symbol
// to start from, that is all of them.
func Choose(hypotheses, goals []*sequent.Formula, limits Limits) []*sequent.Formula {
	triggering := symbolsOf(goals...)
	if len(triggering) == 0 {
		return hypotheses
	}
	symbols := make([][]sequent.Symbol, len(hypotheses))
	for i, f := range hypotheses {
		symbols[i] = symbolsOf(f)
	}
	triggered, chosen := triggers(symbols, limits.Tolerance), make([]bool, len(hypotheses))
	for range limits.Depth {
		var next []sequent.Symbol
		for _, s := range triggering {
			for _, i := range triggered[s] {
				if !chosen[i] {
					chosen[i], next = true, append(next, symbols[i]...)
				}
			}
			delete(triggered, s)
		}
		triggering = next
	}
	var relevant []*sequent.Formula
	for i, f := range hypotheses {
		if chosen[i] || len(symbols[i]) == 0 { // nothing could trigger one that speaks only of =
			relevant = append(relevant, f)
		}
	}
	return relevant
}

// triggers lists, for each symbol, the hypotheses that it triggers.
func triggers(symbols [][]sequent.Symbol, tolerance float64) map[sequent.Symbol][]int {
	occurrences := map[sequent.Symbol]int{}
	for _, own := range symbols {
		for _, s := range own {
			occurrences[s]++
		}
	}
	triggered := map[sequent.Symbol][]int{}
	for i, own := range symbols {
		rarest := len(symbols)
		for _, s := range own {
			rarest = min(rarest, occurrences[s])
		}
		for _, s := range own {
			if float64(occurrences[s]) <= tolerance*float64(rarest) {
				triggered[s] = append(triggered[s], i)
			}
		}
	}
	return triggered
}

func symbolsOf(formulas ...*sequent.Formula) (symbols []sequent.Symbol) {
	for _, s := range sequent.New(formulas, nil).Symbols() {
		if s.Name != sequent.Equals {
			symbols = append(symbols, s)
		}
	}
	return symbols
}
