// Package apt runs formulas as programs, by the semantics of K. Apt's
// "A Denotational Semantics for First-Order Logic".
//
// A formula takes a state to the states in which it holds, from left to right: x = 2 ∧ y = x + 1 takes {} to
// {x/2, y/3}. Where it cannot tell, as for x < 1 with no value for x, the result is a [Fault].
//
// Start with a [Task], and [Task.Run] it. [Step.Lines] shows how the result came about.
package apt

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An Algebra says what terms mean.
type Algebra string

// The algebras. Only maxBits bounds the size of a number.
const (
	Integers  Algebra = "int"
	Herbrand  Algebra = "herbrand"
	Rationals Algebra = "rational"
)

// A Task is a formula to run, with its interpretation.
type Task struct {
	Formula *sequent.Formula
	Algebra Algebra
	State   State
	// Variables are the free variables. If it is nil, they are the names that begin with u to z.
	Variables []string
	// Facts are ground atoms; they give the named relations.
	Facts []*sequent.Formula
	// Solve turns on the solvers of the paper's Section 6: unification, and the elimination of linear equations.
	Solve bool
}

// A Result is ⟦φ⟧(θ): a set of states, and error if there is a fault.
type Result struct {
	States []State
	Faults []Fault
}

// A Fault says which subformula gave error, under which state, and why.
type Fault struct {
	Formula *sequent.Formula
	State   State
	Why     string
}

// Format puts the fault into words.
func (f Fault) Format(n syntax.Notation) string {
	return fmt.Sprintf("%s under %s: %s", n.Formula(f.Formula), f.State.Format(n), f.Why)
}

// Format writes the result as a list of states.
func (r Result) Format(n syntax.Notation) string {
	var parts []string
	for _, s := range r.States {
		parts = append(parts, s.Format(n))
	}
	if len(r.Faults) > 0 {
		parts = append(parts, "error")
	}
	if parts == nil {
		return "none"
	}
	return strings.Join(parts, ", ")
}

// A Step is the evaluation of one subformula under one state.
type Step struct {
	Formula *sequent.Formula
	State   State
	Result  Result
	// Why says which case of the definition applies.
	Why   string
	Parts []*Step
}

// Run evaluates the task. With trace, the step keeps its parts. The error is about the task itself, unless ctx has ended.
func (t Task) Run(ctx context.Context, trace bool) (*Step, error) {
	e := &evaluator{Task: t, ctx: ctx, trace: trace, facts: map[uint64]bool{}, locals: map[string]bool{}, taken: map[string]bool{}, primes: map[string]int{}}
	state, err := e.prepare()
	if err != nil {
		return nil, err
	}
	step := e.eval(t.Formula, state)
	if e.err != nil {
		return nil, e.err
	}
	return step, nil
}

type evaluator struct {
	Task
	ctx           context.Context
	trace         bool
	err           error
	facts         map[uint64]bool
	locals, taken map[string]bool
	primes        map[string]int
}

func (e *evaluator) isVariable(t *sequent.Term) bool {
	switch name := t.Name(); {
	case t.Arity() > 0 || name == "":
		return false
	case e.locals[name]:
		return true
	case e.Variables != nil:
		return slices.Contains(e.Variables, name)
	default:
		return name[0] >= 'u' && name[0] <= 'z'
	}
}

// prepare checks that the algebra and the facts interpret every symbol, and evaluates the state.
func (e *evaluator) prepare() (State, error) {
	formulas, relations := []*sequent.Formula{e.Formula}, map[sequent.Symbol]bool{}
	for _, b := range e.State {
		if !e.isVariable(sequent.Apply(b.Variable)) {
			return nil, fmt.Errorf("the state gives a value to %s, which is not a variable; --vars says which names are", b.Variable)
		}
		formulas = append(formulas, sequent.Atomic(sequent.Apply(sequent.Equals, sequent.Apply(b.Variable), b.Value)))
	}
	for _, fact := range e.Facts {
		if fact.Op() != sequent.Atom {
			return nil, fmt.Errorf("a relation is given by ground facts, and %s is not one", syntax.Unicode.Formula(fact))
		}
		relations[sequent.Symbol{Name: fact.Atom().Name(), Arity: fact.Atom().Arity(), Predicate: true}] = true
		e.facts[fact.Atom().MapArgs(e.evaluate).Hash()] = true
	}
	if slices.ContainsFunc(formulas, (*sequent.Formula).HasOpen) {
		return nil, errors.New("an open term has no meaning here: use a variable")
	}
	for _, s := range sequent.New(formulas, nil).Symbols() {
		e.taken[s.Name] = true
		switch {
		case s.Predicate && (s.Name == sequent.Equals || relations[s] || e.Algebra != Herbrand && comparisons[s.Name] != nil):
		case s.Predicate:
			return nil, fmt.Errorf("the relation %s/%d has no meaning in the algebra %s, and no fact gives it; see --facts", s.Name, s.Arity, e.Algebra)
		case e.Algebra != Herbrand && !e.interprets(s):
			return nil, fmt.Errorf("%s is neither a number, a variable nor an operation of the algebra %s; see --algebra and --vars", s.Name, e.Algebra)
		}
	}
	var state State
	for _, b := range e.State {
		if slices.ContainsFunc(state, func(other Binding) bool { return other.Variable == b.Variable }) {
			return nil, fmt.Errorf("the state gives %s two values", b.Variable)
		}
		if value := e.evaluate(b.Value); !value.Equal(sequent.Apply(b.Variable)) {
			state = append(state, Binding{b.Variable, value})
		}
	}
	return state.sorted(), nil
}

func (e *evaluator) eval(f *sequent.Formula, state State) *Step {
	step := &Step{Formula: f, State: state}
	if e.err == nil {
		e.err = context.Cause(e.ctx)
	}
	out := collector{Result: &step.Result}
	part := func(g *sequent.Formula, state State) Result {
		inner := e.eval(g, state)
		if e.trace {
			step.Parts = append(step.Parts, inner)
		}
		return inner.Result
	}
	switch a, b := f.Left(), f.Right(); {
	case e.err != nil:
	case f.Op() == sequent.Atom:
		step.Result, step.Why = e.atom(f, state)
	case f.Op() == sequent.True:
		step.Result.States, step.Why = []State{state}, "always true"
	case f.Op() == sequent.False:
		step.Why = "never true"
	case f.Op() == sequent.And:
		left := part(a, state)
		out.add(Result{Faults: left.Faults})
		for _, next := range left.States {
			out.add(part(b, next))
		}
		step.Why = "the left part, then the right one from each of its outcomes"
	case f.Op() == sequent.Or:
		out.add(part(a, state))
		out.add(part(b, state))
		step.Why = "the outcomes of both parts"
	case f.Op() == sequent.Not:
		step.Result, step.Why = negation(f, state, part(a, state))
	case f.Op() == sequent.Exists:
		local := e.declare(f.Variable())
		inner := part(f.Instantiate(sequent.Apply(local)), state)
		for _, next := range inner.States {
			out.add(Result{States: []State{next.without(local)}})
		}
		out.add(Result{Faults: inner.Faults})
		step.Why = "declare the local " + local + ", and drop it afterwards"
	case f.Op() == sequent.Forall:
		step.Result, step.Why = part(sequent.Negate(sequent.Quantify(sequent.Exists, f.Variable(), sequent.Negate(a))), state), "∀ is ¬∃¬"
	case f.Op() == sequent.Iff:
		step.Result, step.Why = part(f.Unfold(sequent.LK), state), "↔ is two →"
	default:
		step.Result, step.Why = part(sequent.Join(sequent.Or, sequent.Negate(a), b), state), "φ → ψ is ¬φ ∨ ψ"
	}
	return step
}

func negation(f *sequent.Formula, state State, inner Result) (Result, string) {
	switch {
	case len(inner.States)+len(inner.Faults) == 0:
		return Result{States: []State{state}}, "the part has no outcome, so its negation holds"
	case slices.ContainsFunc(inner.States, state.equal):
		return Result{}, "the part holds with the state as it is, so its negation fails"
	case len(inner.States) == 0:
		return inner, "the part gives error, so nothing is known of its negation"
	}
	why := "the negated formula holds only for some values of its variables, and ¬ cannot give the others"
	return Result{Faults: []Fault{{f, state, why}}}, why
}

func (e *evaluator) declare(variable string) string {
	for {
		e.primes[variable]++
		if name := sequent.Primed(variable, e.primes[variable]); !e.taken[name] {
			e.taken[name], e.locals[name] = true, true
			return name
		}
	}
}

// maxFaults is how many reasons for error are kept; error itself is one outcome.
const maxFaults = 20

// A collector unites results.
type collector struct {
	*Result
	seen map[uint64][]State
}

func (c *collector) add(r Result) {
	for _, s := range r.States {
		if c.seen == nil {
			c.seen = map[uint64][]State{}
		}
		if hash := s.hash(); !slices.ContainsFunc(c.seen[hash], s.equal) {
			c.seen[hash], c.States = append(c.seen[hash], s), append(c.States, s)
		}
	}
	for _, f := range r.Faults {
		if len(c.Faults) < maxFaults && !slices.ContainsFunc(c.Faults, func(old Fault) bool { return old.Formula.Equal(f.Formula) && old.State.equal(f.State) }) {
			c.Faults = append(c.Faults, f)
		}
	}
}
