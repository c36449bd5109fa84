package apt_test

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func run(t *testing.T, task apt.Task, formula, state string) apt.Result {
	t.Helper()
	var err error
	if task.State, err = apt.ParseState(state); err != nil {
		t.Fatal(err)
	}
	task.Formula = fixture.Formula(t, formula)
	step, err := task.Run(t.Context(), false)
	if err != nil {
		t.Fatal(err)
	}
	return step.Result
}

func TestOutcomes(t *testing.T) {
	integers, terms := apt.Task{Algebra: apt.Integers}, apt.Task{Algebra: apt.Herbrand}
	unifying, linear := apt.Task{Algebra: apt.Herbrand, Solve: true}, apt.Task{Algebra: apt.Rationals, Solve: true}
	related := apt.Task{Algebra: apt.Integers, Facts: []*sequent.Formula{fixture.Formula(t, "even(2)")}}
	for _, c := range []struct {
		task                 apt.Task
		formula, state, want string
	}{
		// The paper's Examples 2 to 4.
		{integers, "u = x + (((3 + 2) * 4) - y)", "{}", "{u/x + (20 - y)}"},
		{integers, "u = x + (((3 + 2) * 4) - y)", "{x/6 - z, y/3}", "{u/6 - z + 17, x/6 - z, y/3}"},
		{integers, "z = 4", "{x/6 - z, y/3}", "{x/2, y/3, z/4}"},
		{terms, "f(x) = z & g(z) = g(f(x))", "{x/g(y)}", "{x/g(y), z/f(g(y))}"},
		{terms, "g(f(x)) = g(z)", "{x/g(y)}", "error"},
		{integers, "y = z - 1 & z = x + 2", "{x/1}", "{x/1, y/2, z/3}"},
		{integers, "y + 1 = z - 1", "{y/1, z/3}", "{y/1, z/3}"},
		{integers, "x * (y + 1) = (v + 1) * (z - 1)", "{x/v + 1, y/1, z/3}", "{x/v + 1, y/1, z/3}"},
		{integers, "y - 1 = z - 1", "{}", "error"},

		{integers, "x = 1 | x = 2 | x < 3", "{}", "{x/1}, {x/2}, error"},
		{integers, "exists y. y = 2 & x = y * y", "{y/7}", "{x/4, y/7}"},
		{integers, "x = 1 & ~(x = 1)", "{}", "none"},
		{integers, "~(x = 1)", "{}", "error"},
		{integers, "x = 4294967296 * 4294967296", "{}", "{x/18446744073709551616}"},
		{related, "(x = 1 | x = 2) & even(x)", "{}", "{x/2}"},
		{unifying, "g(f(x)) = g(z)", "{x/g(y)}", "{x/g(y), z/f(g(y))}"},
		{unifying, "x = f(x)", "{}", "none"},
		{linear, "x + y = 1 & x - y = 0", "{}", "{x/(1/2), y/(1/2)}"},
		{linear, "x + 1 = x", "{}", "none"},
	} {
		if got := run(t, c.task, c.formula, c.state).Format(syntax.ASCII); got != c.want {
			t.Errorf("%s under %s: got %s, want %s", c.formula, c.state, got, c.want)
		}
	}
}

func TestAnErrorNamesItsSubformulaAndState(t *testing.T) {
	faults := run(t, apt.Task{Algebra: apt.Integers}, "x = 1 & x < y", "{}").Faults
	if len(faults) != 1 || !strings.HasPrefix(faults[0].Format(syntax.ASCII), "x < y under {x/1}: ") || !strings.Contains(faults[0].Why, "y") {
		t.Errorf("%+v", faults)
	}
}

func drawTerm(t *rapid.T, depth, bound int) *sequent.Term {
	switch name := fixture.Pick(t, "x", "y", "x", "y", "local", "local", "0", "1", "2", "+", "-"); {
	case name == "local" && bound > 0:
		return sequent.Variable(rapid.IntRange(0, bound-1).Draw(t, "local"))
	case name == "local" || depth == 0 && (name == "+" || name == "-"):
		return sequent.Apply("1")
	case name == "+" || name == "-":
		return sequent.Apply(name, drawTerm(t, depth-1, bound), drawTerm(t, depth-1, bound))
	default:
		return sequent.Apply(name)
	}
}

func drawFormula(t *rapid.T, depth, bound int) *sequent.Formula {
	switch op := fixture.Pick(t, sequent.Atom, sequent.And, sequent.And, sequent.Or, sequent.Not, sequent.Exists); {
	case op == sequent.Atom || depth == 0:
		return sequent.Atomic(sequent.Apply(fixture.Pick(t, "=", "=", "=", "=", "<"), drawTerm(t, 0, bound), drawTerm(t, 1, bound)))
	case op == sequent.Not:
		return sequent.Negate(drawFormula(t, depth-1, bound))
	case op == sequent.Exists && bound < 2:
		return sequent.Quantify(op, "z", drawFormula(t, depth-1, bound+1))
	case op == sequent.Exists:
		return drawFormula(t, depth, bound)
	default:
		return sequent.Join(op, drawFormula(t, depth-1, bound), drawFormula(t, depth-1, bound))
	}
}

func value(t *sequent.Term, of map[string]int) int {
	if t.Arity() == 1 {
		return -value(t.Arg(0), of)
	}
	if t.Arity() == 2 {
		return value(t.Arg(0), of) + map[string]int{"+": 1, "-": -1}[t.Name()]*value(t.Arg(1), of)
	}
	if n, err := strconv.Atoi(t.Name()); err == nil {
		return n
	}
	return of[t.Name()]
}

// holds is truth by brute force. The formulas are too small to need a witness beyond ±40.
func holds(f *sequent.Formula, of map[string]int) bool {
	switch f.Op() {
	case sequent.And:
		return holds(f.Left(), of) && holds(f.Right(), of)
	case sequent.Or:
		return holds(f.Left(), of) || holds(f.Right(), of)
	case sequent.Not:
		return !holds(f.Left(), of)
	case sequent.Exists:
		for n := -40; n <= 40; n++ {
			if holds(f.Instantiate(sequent.Apply(strconv.Itoa(n))), of) {
				return true
			}
		}
		return false
	}
	left, right := value(f.Atom().Arg(0), of), value(f.Atom().Arg(1), of)
	return left == right && f.Atom().Name() == "=" || left < right && f.Atom().Name() == "<"
}

// solves reports whether some values of the locals that a state still mentions make the valuation an instance of it.
func solves(s apt.State, of map[string]int, locals []string) bool {
	if len(locals) == 0 {
		return !slices.ContainsFunc(s, func(b apt.Binding) bool { return b.Variable[0] != 'z' && value(b.Value, of) != of[b.Variable] })
	}
	for n := -40; n <= 40; n++ {
		if of[locals[0]] = n; solves(s, of, locals[1:]) {
			return true
		}
	}
	return false
}

func TestTheorem1(t *testing.T) {
	fixture.Check(t, func(t *rapid.T) {
		f := drawFormula(t, 3, 0)
		step, err := apt.Task{Formula: f, Algebra: apt.Integers}.Run(context.Background(), false)
		if err != nil {
			t.Fatal(err)
		}
		for i := range 25 {
			of := map[string]int{"x": i/5 - 2, "y": i%5 - 2}
			covered := slices.ContainsFunc(step.Result.States, func(s apt.State) bool {
				var locals []string
				for _, b := range s {
					sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
						if leaf.Name()[0] == 'z' && !slices.Contains(locals, leaf.Name()) {
							locals = append(locals, leaf.Name())
						}
						return leaf
					})(b.Value)
				}
				return solves(s, of, locals)
			})
			if truth := holds(f, of); covered && !truth || truth && !covered && len(step.Result.Faults) == 0 {
				t.Fatalf("%s gives %s, but at %v it is %v", syntax.ASCII.Formula(f), step.Result.Format(syntax.ASCII), of, truth)
			}
		}
	})
}
