package tabled

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A module is the program, a D that a goal loads, or a disjunction, whose two sides are its clauses.
type module struct {
	formula *sequent.Formula // nil for the program
	loose   []int            // its variables from outside, which are the first of each of its clauses
	clauses map[int32]*procedure
}

// A clause is one member of the closure [D], with its body as a list of calls.
type clause struct {
	module *module
	// member and number say which formula of the module it comes from, and which of that formula's clauses it is.
	member, number int32
	// The variables: those from outside, those of ∀ on the way to it, then those of ∃ in its body.
	variables int32
	head      []term
	body      []call
	domains   []*domain // by variable, if any is confined
}

type call struct {
	predicate int32
	args      []term
	loads     []term // the modules loaded around it, outermost first, each with its variables
}

// A procedure is the clauses of one predicate in one module.
type procedure struct {
	clauses []*clause
	indexes []*index // by argument, made when first of use
}

type index struct {
	byFunctor map[int32][]*clause
	others    []*clause // those with a variable there
}

// An Engine holds a compiled program. It is not safe for concurrent use.
type Engine struct {
	*store
	dynamic     bool
	program     *module
	modules     map[int32]*module   // by functor
	hasRules    map[int32]bool      // by predicate
	sides       map[int32][]*clause // by the predicate that stands for a disjunction
	root        term                // the context with the program alone
	firstTable  int32               // how many tables the earlier searches had
	members     []*clause           // the first clause of each formula of the program
	confinedAt  term                // how many terms there were when the domains were made
	pushFunctor int32               // the functor that puts a module on a context
}

// New compiles a program, which must be in Horn⊃.
func New(program []*sequent.Formula, dynamic bool) *Engine {
	e := &Engine{
		store: newStore(), dynamic: dynamic, program: &module{clauses: map[int32]*procedure{}},
		modules: map[int32]*module{}, hasRules: map[int32]bool{}, sides: map[int32][]*clause{},
	}
	e.root, _ = e.intern(e.functor(sequent.Symbol{Name: "\x00program", Predicate: true}))
	e.pushFunctor = e.functor(sequent.Symbol{Name: "\x00stacked", Predicate: true})
	for i, f := range program {
		e.compile(e.program, f, int32(i), nil, 0, new(int32))
	}
	return e
}

func (e *Engine) atom(f *sequent.Formula, scope []term) (predicate int32, args []term) {
	args = make([]term, f.Atom().Arity())
	for i := range args {
		args[i] = e.importTerm(f.Atom().Arg(i), scope)
	}
	return e.functor(sequent.Symbol{Name: f.Atom().Name(), Arity: len(args), Predicate: true}), args
}

func (e *Engine) compile(m *module, d *sequent.Formula, member int32, scope []term, variables int32, count *int32) {
	switch d.Op() {
	case sequent.Forall:
		e.compile(m, d.Left(), member, append(slices.Clip(scope), ^term(variables)), variables+1, count)
	case sequent.And:
		e.compile(m, d.Left(), member, scope, variables, count)
		e.compile(m, d.Right(), member, scope, variables, count)
	default:
		c, head := &clause{module: m, member: member, number: *count, variables: variables}, d
		if m == e.program && *count == 0 {
			e.members = append(e.members, c)
		}
		*count++
		if d.Op() != sequent.Atom {
			head = d.Right()
			e.body(c, d.Left(), scope, nil)
		}
		var predicate int32
		predicate, c.head = e.atom(head, scope)
		if c.body != nil {
			e.hasRules[predicate] = true
		}
		if m.clauses[predicate] == nil {
			m.clauses[predicate] = &procedure{}
		}
		m.clauses[predicate].clauses = append(m.clauses[predicate].clauses, c)
	}
}

func (e *Engine) body(c *clause, g *sequent.Formula, scope, loads []term) {
	switch g.Op() {
	case sequent.Exists:
		c.variables++
		e.body(c, g.Left(), append(slices.Clip(scope), ^term(c.variables-1)), loads)
	case sequent.And:
		e.body(c, g.Left(), scope, loads)
		e.body(c, g.Right(), scope, loads)
	case sequent.Supset:
		e.body(c, g.Right(), scope, append(slices.Clip(loads), e.load(g.Left(), scope)))
	case sequent.Or:
		predicate, args := e.disjunction(g, scope)
		c.body = append(c.body, call{predicate, args, loads})
	default:
		predicate, args := e.atom(g, scope)
		c.body = append(c.body, call{predicate, args, loads})
	}
}

// disjunction compiles G₁ ∨ G₂ as a call of a new predicate with two clauses, or(X) :- G₁ and or(X) :- G₂.
// Unlike other clauses, they are solved with all the modules that their caller sees.
func (e *Engine) disjunction(g *sequent.Formula, scope []term) (predicate int32, args []term) {
	m := &module{formula: g, loose: g.Loose()}
	predicate = e.functor(sequent.Symbol{Name: "\x00or", Arity: len(e.symbols), Predicate: true})
	inner, args := m.enter(scope)
	head := make([]term, len(args))
	for i := range head {
		head[i] = ^term(i)
	}
	for number, side := range []*sequent.Formula{g.Left(), g.Right()} {
		c := &clause{module: m, number: int32(number), variables: int32(len(args)), head: head}
		e.body(c, side, inner, nil)
		e.sides[predicate] = append(e.sides[predicate], c)
	}
	e.hasRules[predicate] = true
	return predicate, args
}

// enter returns the scope inside a module, and what its variables from outside are in the scope around it.
func (m *module) enter(scope []term) (inner, args []term) {
	inner, args = make([]term, len(scope)), make([]term, len(m.loose))
	for i, index := range m.loose {
		inner[len(scope)-1-index], args[i] = ^term(i), scope[len(scope)-1-index]
	}
	return inner, args
}

// load compiles an embedded D, and returns the term that stands for it in a context.
func (e *Engine) load(d *sequent.Formula, scope []term) term {
	m := &module{formula: d, loose: d.Loose(), clauses: map[int32]*procedure{}}
	functor := e.functor(sequent.Symbol{Name: "\x00module", Arity: len(e.modules), Predicate: true})
	e.modules[functor] = m
	inner, args := m.enter(scope)
	e.compile(m, d, 0, inner, int32(len(m.loose)), new(int32))
	loaded, _ := e.intern(functor, args...)
	return loaded
}

// fewClauses is how many are quicker to try than to look up.
const fewClauses = 4

// candidates returns the clauses whose heads may unify with the arguments, in two lists.
func (e *Engine) candidates(p *procedure, args []term) (first, second []*clause) {
	first = p.clauses
	for i := 0; i < len(args) && len(first)+len(second) > fewClauses; i++ {
		if args[i] < 0 {
			continue
		}
		if p.indexes == nil {
			p.indexes = make([]*index, len(args))
		}
		if p.indexes[i] == nil {
			p.indexes[i] = e.newIndex(p.clauses, i)
		}
		if matching, others := p.indexes[i].byFunctor[e.nodes[args[i]].functor], p.indexes[i].others; len(matching)+len(others) < len(first)+len(second) {
			first, second = matching, others
		}
	}
	return first, second
}

func (e *Engine) newIndex(clauses []*clause, argument int) *index {
	made := &index{byFunctor: map[int32][]*clause{}}
	for _, c := range clauses {
		if t := c.head[argument]; t < 0 {
			made.others = append(made.others, c)
		} else {
			made.byFunctor[e.nodes[t].functor] = append(made.byFunctor[e.nodes[t].functor], c)
		}
	}
	return made
}

// constants returns the program's and the goals' so far, and false if they have a function symbol.
func (e *Engine) constants() (constants []term, functionFree bool) {
	for functor, symbol := range e.symbols {
		switch {
		case symbol.Predicate:
		case symbol.Arity > 0:
			return nil, false
		default:
			t, _ := e.intern(int32(functor))
			constants = append(constants, t)
		}
	}
	if constants == nil {
		constants = []term{e.importTerm(sequent.Apply("any"), nil)}
	}
	return constants, true
}
