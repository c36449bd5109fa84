package worlds

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/congruence"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// With equality, terms cannot simply be elements: a function must respect the equations of each world, also on
// arguments for which no term gives its value. So each world is first read alone, as a classical structure on
// its classes of terms. An element picks one class in each world, functions work world by world, and an atom
// holds in a world if it does in the structures of that world and all later ones. With one world, = is identity.

// maxRows bounds the rows of one function or predicate of such a model.
const maxRows = 1 << 18

// A structure is one world read classically.
type structure struct {
	closure *congruence.Closure
	values  map[row]congruence.Node
	facts   map[row]bool
}

// A row is a symbol with classes for its arguments.
type row struct{ name, classes string }

// An element is a class for each structure.
type element []congruence.Node

func pack(classes []congruence.Node) string {
	var bytes []byte
	for _, class := range classes {
		bytes = binary.LittleEndian.AppendUint32(bytes, uint32(class))
	}
	return string(bytes)
}

func (s structure) class(t *sequent.Term) congruence.Node { return s.closure.Class(s.closure.Term(t)) }

func (s structure) rowOf(t *sequent.Term) row {
	classes := make([]congruence.Node, t.Arity())
	for i := range classes {
		classes[i] = s.class(t.Arg(i))
	}
	return row{t.Name(), pack(classes)}
}

func (e *Engine) structureOf(w *world, terms []*sequent.Term) structure {
	s := structure{e.closureOf(w), map[row]congruence.Node{}, map[row]bool{}}
	for _, t := range terms { // all first, since a new term may become the root of an old class
		s.closure.Term(t)
	}
	for _, t := range terms {
		s.values[s.rowOf(t)] = s.class(t)
	}
	for _, l := range w.needed {
		if f := e.table.Formula(l.ID()); f.Op() == sequent.Atom && !l.IsDenied() {
			s.facts[s.rowOf(f.Atom())] = true
		}
	}
	return s
}

// A quotient is a model in the making.
type quotient struct {
	kripke.Model
	structures []structure
	elements   []element
	numbers    map[string]int
}

// quotientModel fills in the elements, functions and facts of the worlds. It returns false if they are too many.
func (e *Engine) quotientModel(order []*world, frame []kripke.World, terms []*sequent.Term) (kripke.Model, bool) {
	q := &quotient{Worlds: frame, numbers: map[string]int{}}
	for _, w := range order {
		q.structures = append(q.structures, e.structureOf(w, terms))
	}
	for _, t := range terms {
		value := make(element, len(order))
		for i, s := range q.structures {
			value[i] = s.class(t)
		}
		number := q.number(value)
		for i, w := range order {
			if e.existsIn(w, t) {
				q.admit(i, number)
			}
		}
	}
	symbols := e.problem.Flat.Symbols()
	for q.Size < len(q.elements) { // a function may give a new element
		q.Size, q.Functions = len(q.elements), nil
		for _, symbol := range symbols {
			if q.rows(symbol)*float64(len(order)) > maxRows || e.ctx.Err() != nil {
				return q.Model, false
			}
			if !symbol.Predicate {
				q.Functions = append(q.Functions, q.function(symbol))
			}
		}
	}
	for i := range q.Worlds {
		q.closeDomain(i)
	}
	for _, symbol := range symbols {
		if symbol.Predicate {
			q.addFacts(symbol)
		}
	}
	return q.Model, true
}

func (q *quotient) number(x element) int {
	number, known := q.numbers[pack(x)]
	if !known {
		number = len(q.elements)
		q.elements, q.numbers[pack(x)] = append(q.elements, x), number
	}
	return number
}

// admit puts an element in a world's domain, and reports whether it is new there.
func (q *quotient) admit(world, number int) bool {
	place, known := slices.BinarySearch(q.Worlds[world].Domain, number)
	if !known {
		q.Worlds[world].Domain = slices.Insert(q.Worlds[world].Domain, place, number)
	}
	return !known
}

func (q *quotient) allExist(world int, numbers []int) bool {
	return !slices.ContainsFunc(numbers, func(number int) bool {
		_, exists := slices.BinarySearch(q.Worlds[world].Domain, number)
		return !exists
	})
}

func (q *quotient) rows(symbol sequent.Symbol) float64 {
	return math.Pow(float64(q.Size), float64(symbol.Arity))
}

// classesIn returns what some elements are in one world.
func (q *quotient) classesIn(world int, numbers []int) []congruence.Node {
	classes := make([]congruence.Node, len(numbers))
	for i, number := range numbers {
		classes[i] = q.elements[number][world]
	}
	return classes
}

// function goes by the terms where a world has them, and by element 0 elsewhere.
func (q *quotient) function(symbol sequent.Symbol) kripke.Function {
	f := kripke.Function{Name: symbol.Name, Arity: symbol.Arity, Values: make([]int, int(q.rows(symbol)))}
	for i := range f.Values {
		args, value := f.Args(i, q.Size), slices.Clone(q.elements[0])
		for world, s := range q.structures {
			if class, known := s.values[row{symbol.Name, pack(q.classesIn(world, args))}]; known {
				value[world] = class
			}
		}
		f.Values[i] = q.number(value)
	}
	return f
}

// closeDomain adds the values that the functions have within a world.
func (q *quotient) closeDomain(world int) {
	for grown := true; grown; {
		grown = false
		for _, f := range q.Functions {
			for i, value := range f.Values {
				if q.allExist(world, f.Args(i, q.Size)) {
					isNew := q.admit(world, value)
					grown = grown || isNew
				}
			}
		}
	}
}

func (q *quotient) addFacts(symbol sequent.Symbol) {
	isEquals := symbol.Name == sequent.Equals && symbol.Arity == 2
	holds := make([]bool, len(q.Worlds))
	for i := range int(q.rows(symbol)) {
		args := kripke.Function{Arity: symbol.Arity}.Args(i, q.Size)
		if isEquals && args[0] == args[1] { // forcing knows that
			continue
		}
		for world := len(q.Worlds) - 1; world >= 0; world-- {
			w, classes := &q.Worlds[world], q.classesIn(world, args)
			here := isEquals && classes[0] == classes[1] || q.structures[world].facts[row{symbol.Name, pack(classes)}]
			holds[world] = here && !slices.ContainsFunc(w.Next, func(next int) bool { return !holds[next] })
			if holds[world] && q.allExist(world, args) {
				w.Facts = append(w.Facts, kripke.Fact{Predicate: symbol.Name, Args: args})
			}
		}
	}
}
