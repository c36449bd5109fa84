package fit

import (
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover/layout"
)

// Names hands out the names of a series, and passes over those that clash. If a proof has an atom B, its letters
// are A, C, D and so on.
type Names struct {
	nth     func(int) string
	clashes func(name string) bool
	passed  int // how many names have been handed out or passed over
}

// Letters returns the series A, B, …, Z, A1, …, for long formulas.
func Letters(clashes func(name string) bool) Names {
	return Names{nth: layout.Letter, clashes: clashes}
}

// Numbered returns a series such as Γ1, Γ2, ….
func Numbered(stem string, clashes func(name string) bool) Names {
	return Names{nth: func(n int) string { return stem + strconv.Itoa(n+1) }, clashes: clashes}
}

// Next hands out a name.
func (n *Names) Next() string {
	for {
		name := n.nth(n.passed)
		n.passed++
		if !n.clashes(name) {
			return name
		}
	}
}

// Placeholder returns a name that is about as wide as the next one, to measure with. It may clash.
func (n *Names) Placeholder() string { return n.nth(n.passed) }

// PlainSpelling gives one spelling to names that a reader could confuse: x1, x_1, x₁ and the binder x#1 are all x1.
func PlainSpelling(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '_' || r == '#':
			return -1
		case r >= '₀' && r <= '₉':
			return r - '₀' + '0'
		}
		return r
	}, name)
}
