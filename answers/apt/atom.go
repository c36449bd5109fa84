package apt

import (
	"cmp"
	"fmt"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func show(t *sequent.Term) string { return ansi.Truncate(FormatValue(syntax.Unicode, t), 120, "…") }

// comparisons is never written to. Each takes the sign of the difference.
var comparisons = map[string]func(int) bool{
	"<": func(c int) bool { return c < 0 }, "<=": func(c int) bool { return c <= 0 },
	">": func(c int) bool { return c > 0 }, ">=": func(c int) bool { return c >= 0 },
}

// firstVariable returns "" for a ground term.
func (e *evaluator) firstVariable(t *sequent.Term) (name string) {
	t.Walk(func(u *sequent.Term) bool {
		if name == "" && e.isVariable(u) {
			name = u.Name()
		}
		return name == ""
	})
	return name
}

func (e *evaluator) atom(f *sequent.Formula, state State) (Result, string) {
	atom := f.Atom().MapArgs(func(t *sequent.Term) *sequent.Term { return e.evaluate(state.apply(t)) })
	holds := func(yes bool, why string) (Result, string) {
		if yes {
			return Result{States: []State{state}}, why
		}
		return Result{}, why
	}
	fault := func(format string, args ...any) (Result, string) {
		why := fmt.Sprintf(format, args...)
		return Result{Faults: []Fault{{f, state, why}}}, why
	}
	variable := ""
	for i := range atom.Arity() {
		variable = cmp.Or(variable, e.firstVariable(atom.Arg(i)))
		if e.dividesByZero(atom.Arg(i)) {
			return fault("it divides by zero")
		}
	}
	switch compare := comparisons[atom.Name()]; {
	case atom.Size() > maxSize:
		e.err = &limit.Reached{Kind: "term size", Value: "100,000 symbols"}
		return Result{}, ""
	case atom.Name() == sequent.Equals:
	case variable != "":
		return fault("a relation is only tested on ground terms, and %s has no value", variable)
	case compare != nil && e.Algebra != Herbrand:
		yes := compare(number(atom.Arg(0)).Cmp(number(atom.Arg(1))))
		return holds(yes, fmt.Sprintf("%s is %v", syntax.Unicode.Formula(sequent.Atomic(atom)), yes))
	default:
		return holds(e.facts[atom.Hash()], map[bool]string{true: "it is among the facts", false: "it is not among the facts"}[e.facts[atom.Hash()]])
	}
	s, t := atom.Arg(0), atom.Arg(1)
	if e.isVariable(t) && !e.isVariable(s) {
		s, t = t, s
	}
	switch {
	case e.isVariable(s) && !t.Mentions(s.Name()):
		return Result{States: []State{e.compose(state, s.Name(), t)}}, fmt.Sprintf("%s is a variable that is not in %s: bind it", show(s), show(t))
	case s.Equal(t):
		return holds(true, "both sides are "+show(s))
	case variable == "":
		return holds(false, fmt.Sprintf("%s and %s are ground, and differ", show(s), show(t)))
	case !e.Solve:
		return fault("%s and %s differ, are not both ground, and neither is a variable that the other lacks", show(s), show(t))
	case e.Algebra == Herbrand:
		next, unifies := e.unify(state, s, t)
		if !unifies {
			return holds(false, fmt.Sprintf("%s and %s do not unify", show(s), show(t)))
		}
		return Result{States: []State{next}}, "unify the sides"
	}
	next, solvable, why := e.eliminate(state, s, t)
	switch {
	case !solvable:
		return fault("%s", why)
	case next == nil:
		return holds(false, why)
	}
	return Result{States: []State{*next}}, why
}

func (e *evaluator) unify(state State, s, t *sequent.Term) (State, bool) {
	for equations := [][2]*sequent.Term{{s, t}}; len(equations) > 0 && e.err == nil; {
		s, t = equations[0][0], equations[0][1]
		equations = equations[1:]
		if e.isVariable(t) && (!e.isVariable(s) || e.locals[t.Name()]) {
			s, t = t, s
		}
		switch {
		case s.Equal(t):
		case e.isVariable(s) && !t.Mentions(s.Name()):
			state = e.compose(state, s.Name(), t)
			for i, rest := range equations {
				equations[i] = [2]*sequent.Term{rest[0].Replace(s.Name(), t), rest[1].Replace(s.Name(), t)}
			}
		case s.Name() != t.Name() || s.Arity() != t.Arity():
			return nil, false
		default:
			for i := range s.Arity() {
				equations = append(equations, [2]*sequent.Term{s.Arg(i), t.Arg(i)})
			}
		}
	}
	return state, true
}
