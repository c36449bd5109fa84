package finder

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// An encoder writes one trial as clauses. Each literal that it returns implies
// what it stands for; the converse is never needed.
type encoder struct {
	*Finder
	trial
	ctx    context.Context
	solver sat.Solver
	always sat.Lit
	size   int
	err    error

	exists   [][]sat.Lit // by world and element
	cells    map[cellKey][]sat.Lit
	facts    map[cellKey][]sat.Lit // by world
	order    []cellKey             // of the facts
	forcings map[forcingKey]sat.Lit
	values   map[valueKey][]sat.Lit

	witnesses [][]sat.Lit // by witness and element
	named     int         // how many constants and witnesses limitToFirstElements has seen
}

// A cellKey is a symbol with elements for its arguments, a byte each.
type cellKey struct{ name, args string }

type forcingKey struct {
	formula *sequent.Formula
	world   int8
	denied  bool
	env     string
}

type valueKey struct {
	hash uint64
	env  string
}

func newEncoder(ctx context.Context, f *Finder, t trial) *encoder {
	e := &encoder{
		Finder: f, trial: t, ctx: ctx,
		cells: map[cellKey][]sat.Lit{}, facts: map[cellKey][]sat.Lit{}, forcings: map[forcingKey]sat.Lit{}, values: map[valueKey][]sat.Lit{},
	}
	e.solver.Budget = 300 << t.effort
	e.always = e.solver.Fresh()
	e.solver.Add(sat.Given(0, e.always))
	for w, parent := range t.frame {
		e.exists = append(e.exists, slices.Repeat([]sat.Lit{e.always}, t.elements))
		for d := 1; d < t.elements && len(t.frame) > 1; d++ {
			e.exists[w][d] = e.solver.Fresh()
			if parent >= 0 {
				e.add(e.exists[parent][d].Not(), e.exists[w][d])
			} else {
				e.add(e.exists[w][d].Not(), e.exists[w][d-1])
			}
		}
	}
	return e
}

func (e *encoder) add(lits ...sat.Lit) {
	e.spend(len(lits))
	if e.err == nil && !slices.Contains(lits, e.always) {
		e.solver.Add(sat.Given(0, lits...))
	}
}

func (e *encoder) spend(size int) {
	before := e.size
	e.size += size
	switch {
	case e.err != nil:
	case e.size > 30_000<<e.effort:
		e.err = sat.ErrBudget
	case before>>10 != e.size>>10:
		e.err = context.Cause(e.ctx)
	}
}

func (e *encoder) gate(all bool, lits ...sat.Lit) sat.Lit {
	neutral := e.always
	if !all {
		neutral = neutral.Not()
	}
	lits = slices.DeleteFunc(lits, func(l sat.Lit) bool { return l == neutral })
	switch {
	case len(lits) == 0:
		return neutral
	case slices.Contains(lits, neutral.Not()):
		return neutral.Not()
	case len(lits) == 1:
		return lits[0]
	}
	g := e.solver.Fresh()
	if !all {
		e.add(append(lits, g.Not())...)
		return g
	}
	for _, l := range lits {
		e.add(g.Not(), l)
	}
	return g
}

// forces returns a literal for "world w forces f", or for its denial. The innermost variable is last in env.
func (e *encoder) forces(f *sequent.Formula, w int, denied bool, env []binding) sat.Lit {
	e.spend(1)
	if e.err != nil {
		return e.always
	}
	var buffer [16]byte
	used := buffer[:0]
	for _, index := range e.looseIn(f) {
		used = env[len(env)-1-index].appendTo(used)
	}
	key := forcingKey{f, int8(w), denied, string(used)}
	l, known := e.forcings[key]
	if !known {
		lits := []sat.Lit{e.locally(f, w, denied, env)}
		for later, parent := range e.frame {
			if parent == w && e.looksAhead(f.Op()) {
				lits = append(lits, e.forces(f, later, denied, env))
			}
		}
		l = e.gate(!denied, lits...)
		e.forcings[key] = l
	}
	return l
}

func (e *encoder) looksAhead(op sequent.Op) bool {
	return op == sequent.Supset || e.problem.Logic == sequent.LJ &&
		(op == sequent.Not || op == sequent.Implies || op == sequent.Iff || op == sequent.Forall)
}

func (e *encoder) locally(f *sequent.Formula, w int, denied bool, env []binding) sat.Lit {
	part := func(g *sequent.Formula, denied bool) sat.Lit { return e.forces(g, w, denied, env) }
	join := func(both bool, first sat.Lit) sat.Lit {
		if first == e.gate(!both) { // it settles the matter, so the second operand need not be written
			return first
		}
		return e.gate(both, first, part(f.Right(), denied))
	}
	switch a, b, op := f.Left(), f.Right(), f.Op(); op {
	case sequent.Atom:
		return e.atom(f.Atom(), w, denied, env)
	case sequent.False, sequent.True:
		return e.gate(denied == (op == sequent.False))
	case sequent.Not:
		return part(a, !denied)
	case sequent.And, sequent.Or:
		return join(denied == (op == sequent.Or), part(a, denied))
	case sequent.Iff:
		return e.gate(true, e.gate(false, part(a, true), part(b, denied)), e.gate(false, part(a, false), part(b, !denied)))
	case sequent.Forall, sequent.Exists:
		every := denied == (op == sequent.Exists)
		if !every && e.takesWitnesses(f, env) {
			return e.witnessed(f, w, denied, env)
		}
		lits := make([]sat.Lit, e.elements)
		for d, there := range e.exists[w] {
			if every {
				there = there.Not()
			}
			lits[d] = e.gate(!every, there, e.forces(a, w, denied, append(env, binding(d))))
		}
		return e.gate(every, lits...)
	default:
		return join(denied, part(a, !denied))
	}
}

func (e *encoder) atom(t *sequent.Term, w int, denied bool, env []binding) sat.Lit {
	var cases []sat.Lit
	g := sat.Lit(-1)
	e.forArguments(t, env, func(args []byte, unless []sat.Lit) {
		l := e.fact(t.Name(), args, w)
		if denied {
			l = l.Not()
		}
		if len(unless) == 0 {
			cases = append(cases, l)
			return
		}
		if g < 0 {
			g = e.solver.Fresh()
			cases = append(cases, g)
		}
		e.add(append(unless, g.Not(), l)...)
	})
	return e.gate(true, cases...)
}

// forArguments visits each tuple of elements that t's arguments may have, with the literals that deny it.
func (e *encoder) forArguments(t *sequent.Term, env []binding, visit func(args []byte, unless []sat.Lit)) {
	choices := make([][]sat.Lit, t.Arity())
	for i := range choices {
		if arg := t.Arg(i); arg.Kind() != sequent.Bound {
			choices[i] = e.value(arg, env)
		} else if b := env[len(env)-1-arg.Index()]; b >= firstWitness {
			choices[i] = e.witnesses[b-firstWitness]
		}
	}
	var choose func(args []byte, unless []sat.Lit)
	choose = func(args []byte, unless []sat.Lit) {
		switch i := len(args); {
		case e.err != nil:
		case i == len(choices):
			visit(args, unless)
		case choices[i] == nil:
			choose(append(args, byte(env[len(env)-1-t.Arg(i).Index()])), unless)
		default:
			for d, l := range choices[i] {
				if l == e.always {
					choose(append(args, byte(d)), unless)
				} else if l != e.always.Not() {
					choose(append(args, byte(d)), append(unless, l.Not()))
				}
			}
		}
	}
	choose(make([]byte, 0, len(choices)), make([]sat.Lit, 0, len(choices)+2))
}

// value returns, for each element, a literal that is true if t has that value.
func (e *encoder) value(t *sequent.Term, env []binding) []sat.Lit {
	var used []byte
	t.Walk(func(u *sequent.Term) bool {
		if u.Kind() == sequent.Bound {
			used = env[len(env)-1-u.Index()].appendTo(used)
		}
		return !u.Closed()
	})
	key := valueKey{t.Hash(), string(used)}
	if known := e.values[key]; known != nil {
		return known
	}
	var result []sat.Lit
	e.forArguments(t, env, func(args []byte, unless []sat.Lit) {
		cell := e.cell(t.Name(), args)
		if len(unless) == 0 {
			result = cell
			return
		}
		for len(result) < e.elements {
			result = append(result, e.solver.Fresh())
		}
		for d, l := range cell {
			e.add(append(unless, l.Not(), result[d])...)
		}
	})
	if result == nil { // the budget ran out
		return []sat.Lit{e.always}
	}
	e.values[key] = result
	return result
}

// cell returns the literals for the values of a function at some arguments. Any true one will do.
func (e *encoder) cell(name string, args []byte) []sat.Lit {
	key := cellKey{name, string(args)}
	if known := e.cells[key]; known != nil {
		return known
	}
	lits := []sat.Lit{e.always}
	if e.elements > 1 {
		lits = make([]sat.Lit, e.elements)
		for d := range lits {
			lits[d] = e.solver.Fresh()
		}
		e.add(lits...)
	}
	for w := 0; w < len(e.frame) && len(e.frame) > 1; w++ {
		var absent []sat.Lit
		for _, d := range args {
			absent = append(absent, e.exists[w][d].Not())
		}
		for d := 1; d < e.elements; d++ {
			e.add(append(absent, lits[d].Not(), e.exists[w][d])...)
		}
	}
	e.cells[key] = lits
	return lits
}

func (e *encoder) fact(name string, args []byte, w int) sat.Lit {
	if name == sequent.Equals && len(args) == 2 && (args[0] == args[1] || !e.equalityGrows) {
		return e.gate(args[0] == args[1])
	}
	key := cellKey{name, string(args)}
	lits := e.facts[key]
	if lits == nil {
		for _, parent := range e.frame {
			lits = append(lits, e.solver.Fresh())
			if parent >= 0 {
				e.add(lits[parent].Not(), lits[len(lits)-1])
			}
		}
		e.facts[key], e.order = lits, append(e.order, key)
	}
	return lits[w]
}

// looseIn returns the de Bruijn indices that f leaves unbound.
func (f *Finder) looseIn(g *sequent.Formula) []int {
	if g.Closed() {
		return nil
	}
	indices, known := f.loose[g]
	if !known {
		indices = g.Loose()
		f.loose[g] = indices
	}
	return indices
}
