package worlds

import (
	"math"
	"slices"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// maxTable bounds the rows of one function of a model.
const maxTable = 1 << 22

// Model returns the worlds of a failed round as a Kripke model whose elements
// are the terms that they mention, or classes of them. Without quantifiers it is a countermodel.
func (e *Engine) Model() (kripke.Model, bool) {
	order := e.reachable()
	u := universe{element: map[uint64]int{}}
	symbols := e.problem.Flat.Symbols()
	for _, f := range e.problem.Flat.All() {
		f.WalkTerms(func(t *sequent.Term) bool {
			if t.Closed() {
				u.add(t) // with its subterms
			}
			return !t.Closed()
		})
	}
	if len(u.terms) == 0 {
		u.add(sequent.Apply(""))
	}
	number := map[*world]int{}
	for i, w := range order {
		number[w] = i
	}
	m := kripke.Model{Worlds: make([]kripke.World, len(order))}
	for i, w := range order {
		for _, l := range w.needed {
			if f := e.table.Formula(l.ID()); f.Op() == sequent.Atom {
				if args := u.args(f.Atom()); !l.IsDenied() && e.equality == nil {
					m.Worlds[i].Facts = append(m.Worlds[i].Facts, kripke.Fact{Predicate: f.Atom().Name(), Args: args})
				}
			}
		}
		for _, next := range w.next {
			if !slices.Contains(m.Worlds[i].Next, number[next]) {
				m.Worlds[i].Next = append(m.Worlds[i].Next, number[next])
			}
		}
	}
	if e.equality != nil {
		return e.quotientModel(order, m.Worlds, u.terms)
	}
	m.Size = len(u.terms)
	for i, w := range order {
		for element, t := range u.terms {
			if e.existsIn(w, t) {
				m.Worlds[i].Domain = append(m.Worlds[i].Domain, element)
			}
		}
	}
	for _, symbol := range symbols {
		if symbol.Predicate {
			continue
		}
		rows := math.Pow(float64(m.Size), float64(symbol.Arity))
		if rows > maxTable {
			return m, false
		}
		m.Functions = append(m.Functions, u.function(symbol, int(rows)))
	}
	return m, true
}

// reachable returns the root and the worlds after it, earlier ones first.
func (e *Engine) reachable() []*world {
	order, reached := []*world{e.root}, map[*world]bool{}
	for _, next := range e.root.next {
		reached[next] = true
	}
	for _, w := range slices.Backward(e.finished) {
		if reached[w] {
			order = append(order, w)
			for _, next := range w.next {
				reached[next] = true
			}
		}
	}
	return order
}

func (e *Engine) existsIn(w *world, t *sequent.Term) bool {
	exists := true
	t.Walk(func(u *sequent.Term) bool {
		n := e.byText[u.Name()]
		exists = exists && (n == nil || slices.Contains(w.names, n))
		return exists
	})
	return exists
}

// A universe numbers terms.
type universe struct {
	terms   []*sequent.Term
	element map[uint64]int
}

func (u *universe) add(t *sequent.Term) int {
	element, known := u.element[t.Hash()]
	if !known {
		u.args(t)
		element = len(u.terms)
		u.terms, u.element[t.Hash()] = append(u.terms, t), element
	}
	return element
}

func (u *universe) args(t *sequent.Term) []int {
	args := make([]int, t.Arity())
	for i := range args {
		args[i] = u.add(t.Arg(i))
	}
	return args
}

// function builds terms where the universe has them, and gives element 0 elsewhere.
func (u *universe) function(symbol sequent.Symbol, rows int) kripke.Function {
	f := kripke.Function{Name: symbol.Name, Arity: symbol.Arity, Values: make([]int, rows)}
	for element, t := range u.terms {
		if t.Name() == symbol.Name && t.Arity() == symbol.Arity {
			row := 0
			for _, arg := range u.args(t) {
				row = row*len(u.terms) + arg
			}
			f.Values[row] = element
		}
	}
	return f
}
