package ground

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// Primed returns the n-th name, from 1, that an eigenvariable for variable can get.
func Primed(variable string, n int) string {
	variable = strings.TrimRight(variable, "'")
	if n <= 3 {
		return variable + strings.Repeat("'", n)
	}
	return variable + "'" + strconv.Itoa(n)
}

// A Namer hands out names that nothing else has.
type Namer struct {
	taken map[string]bool
	next  map[string]int
}

// NewNamer returns a Namer that avoids the symbols of s.
func NewNamer(s sequent.Sequent) *Namer {
	n := &Namer{map[string]bool{}, map[string]int{}}
	for _, symbol := range Symbols(s) {
		n.Avoid(symbol.Name)
	}
	return n
}

// Avoid takes a name out of the supply.
func (n *Namer) Avoid(name string) { n.taken[name] = true }

// Fresh returns a new name that recalls variable.
func (n *Namer) Fresh(variable string) string {
	for {
		n.next[variable]++
		if name := Primed(variable, n.next[variable]); !n.taken[name] {
			n.taken[name] = true
			return name
		}
	}
}

// Constant returns a new name for an element about which nothing is known.
func (n *Namer) Constant() string {
	for _, name := range []string{"a", "b", "c", "d", "e"} {
		if !n.taken[name] {
			n.taken[name] = true
			return name
		}
	}
	return n.Fresh("a")
}

// A Symbol is a predicate, function or constant.
type Symbol struct {
	Name      string
	Arity     int
	Predicate bool
}

// Symbols returns the symbols of s in reading order.
func Symbols(s sequent.Sequent) []Symbol {
	var symbols []Symbol
	seen, visited := map[Symbol]bool{}, map[*sequent.Formula]bool{}
	for _, f := range s.All() {
		f.Walk(func(g *sequent.Formula) bool {
			if g.Op() != sequent.Atom {
				first := !visited[g]
				visited[g] = true
				return first
			}
			g.Atom().Walk(func(t *sequent.Term) bool {
				if symbol := (Symbol{t.Name(), t.Arity(), t == g.Atom()}); t.Kind() == sequent.Applied && !seen[symbol] {
					seen[symbol], symbols = true, append(symbols, symbol)
				}
				return true
			})
			return false
		})
	}
	return symbols
}

// Loose returns the de Bruijn indices that f leaves unbound, lowest first.
func Loose(f *sequent.Formula) []int {
	var indices []int
	var visit func(g *sequent.Formula, depth int)
	visit = func(g *sequent.Formula, depth int) {
		switch {
		case g == nil || g.Closed():
		case g.Op() == sequent.Atom:
			g.WalkTerms(func(t *sequent.Term) bool {
				if t.Kind() == sequent.Bound && t.Index() >= depth {
					indices = append(indices, t.Index()-depth)
				}
				return !t.Closed()
			})
		case g.Op().IsQuantifier():
			visit(g.Left(), depth+1)
		default:
			visit(g.Left(), depth)
			visit(g.Right(), depth)
		}
	}
	visit(f, 0)
	slices.Sort(indices)
	return slices.Compact(indices)
}
