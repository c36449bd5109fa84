package horn_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

const lists = `
append([], L, L).
append([H|T], L, [H|R]) :- append(T, L, R).
reverse(L, R) :- (go([], R), (forall H T A. go([H|T], A) :- go(T, [H|A]))) => go(L, []).
`

func pose(t testing.TB, text, goal string, scope horn.Scope) horn.Query {
	t.Helper()
	program, err := syntax.ParseProgram(text, true)
	if err != nil {
		t.Fatal(err)
	}
	g, _, err := program.ParseGoal(goal)
	if err != nil {
		t.Fatal(err)
	}
	return horn.Query{Program: program.Clauses, Goal: g, Scope: scope}
}

// solve returns up to most answers, and has the kernel check the derivation of each.
func solve(t interface{ Fatal(...any) }, q horn.Query, most int) (found []string, complete bool) {
	ctx, stop := limit.Limits{}.Apply(context.Background())
	defer stop()
	complete, err := q.Solve(ctx, true, func(a horn.Answer) bool {
		if a.Err != nil {
			t.Fatal(a.Err)
		}
		if p, err := a.Derivation.Proof(context.Background()); err != nil || p.Root().OpenGoals() > 0 {
			t.Fatal("the derivation is no proof: ", err)
		} else if err := p.Check(context.Background(), ""); err != nil {
			t.Fatal(err)
		}
		var values []string
		for _, value := range a.Values {
			values = append(values, syntax.ASCII.ProgramTerm(value, 0))
		}
		found = append(found, "("+strings.Join(values, " ")+")")
		return len(found) != most
	})
	if err != nil {
		t.Fatal(err, " on ", syntax.Unicode.Sequent(sequent.New(q.Program, []*sequent.Formula{q.Goal})))
	}
	// With no derivation to keep, the search takes short cuts.
	plain := 0
	if _, err := q.Solve(ctx, false, func(horn.Answer) bool { plain++; return plain != most }); err != nil || plain != len(found) {
		t.Fatal(plain, " answers without derivations, and with them ", found, err)
	}
	return found, complete
}

func TestQueries(t *testing.T) {
	const example10 = "a :- ((c :- b) => c)."
	const cycle = "path(X, Z) :- path(X, Y), edge(Y, Z). path(X, Y) :- edge(X, Y). edge(a, b). edge(b, c). edge(c, a)."
	for _, c := range []struct{ program, goal, static, dynamic string }{
		{example10 + " b.", "a", "()", "()"},
		{example10, "a", "", ""},
		{example10, "b => a", "", "()"},
		{"p :- p.", "p", "", ""},
		{"p :- (q => p).", "p", "", ""},
		{"p(X) :- q(X). q(a).", "q(b) => p(X)", "(a)", "(a) (b)"},
		{"p(a). p(a). p(X) :- p(X).", "p(X)", "(a)", "(a)"},
		{"same(X, X).", "same(Y, f(Y))", "", ""},
		{"p(a). p(a, b).", "p(X), p(X, Y)", "(a b)", "(a b)"},
		{"t(n). t(n(a)). n(a, b).", "t(X), t(n(Y))", "(n a) (n(a) a)", "(n a) (n(a) a)"},
		{cycle, "path(a, X)", "(a) (b) (c)", "(a) (b) (c)"},
		{cycle, "path(a, d)", "", ""},
		{lists, "append(X, Y, [a])", "([] [a]) ([a] [])", "([] [a]) ([a] [])"},
		{lists, "append([a], Y, Z)", "(?1 [a|?1])", "(?1 [a|?1])"},
		{lists, "reverse([a, b, c], X)", "([c,b,a])", "([c,b,a])"},
	} {
		for scope, want := range map[horn.Scope]string{horn.Static: c.static, horn.Dynamic: c.dynamic} {
			found, complete := solve(t, pose(t, c.program, c.goal, scope), 0)
			if slices.Sort(found); strings.Join(found, " ") != want || !complete {
				t.Errorf("%s ?- %s, %s: got %v, complete %v", c.program, c.goal, scope, found, complete)
			}
		}
	}
}

func TestAnEndlessClauseDoesNotStarveTheOthers(t *testing.T) {
	found, _ := solve(t, pose(t, "p(X) :- up(z, X). p(done). up(N, X) :- up(s(N), X).", "p(X)", horn.Static), 1)
	if !slices.Equal(found, []string{"(done)"}) {
		t.Error(found)
	}
}

func TestACancelledQueryKeepsItsAnswers(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	count := 0
	complete, err := pose(t, "n(z). n(s(X)) :- n(X).", "n(X)", horn.Static).Solve(ctx, false, func(horn.Answer) bool {
		if count++; count == 20 {
			cancel()
		}
		return true
	})
	if complete || !errors.Is(err, context.Canceled) || count < 20 {
		t.Errorf("%d answers, complete %v, %v", count, complete, err)
	}
}

func TestADeepDerivationDoesNotOverflow(t *testing.T) {
	fixture.SkipIfShort(t, "has 100,000 clauses")
	var text strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&text, "next(%d, %d).\n", i, i+1)
	}
	text.WriteString("ends(100000). ends(X) :- next(X, Y), ends(Y).")
	var answers []horn.Answer
	complete, err := pose(t, text.String(), "ends(0)", horn.Static).Solve(t.Context(), true, func(a horn.Answer) bool {
		answers = append(answers, a)
		return true
	})
	if !complete || err != nil || len(answers) != 1 {
		t.Errorf("%d answers, complete %v, %v", len(answers), complete, err)
	}
}

func TestSteppingBacktracksToEveryAnswer(t *testing.T) {
	var found, reasons []string
	d := pose(t, "p(X) :- p(X). p(X) :- q(X), r(X). q(a). q(b). q(c). r(b). r(c).", "p(X)", horn.Static).Start()
	for move := d.Step(); !move.Exhausted; move = move.Derivation.Step() {
		if reasons = append(reasons, move.Why); len(move.Derivation.Goals()) == 0 {
			found = append(found, move.Derivation.Values()[0].Name())
		}
	}
	if all := strings.Join(reasons, "\n"); !slices.Equal(found, []string{"b", "c"}) || !strings.Contains(all, "loop") || !strings.Contains(all, "unifies with r(a)") {
		t.Errorf("found %v by\n%s", found, all)
	}
}

func TestLeastModel(t *testing.T) {
	for _, c := range []struct {
		program  string
		steps    int
		want     string
		complete bool
	}{
		{"a :- ((c :- b) => c). b.", 0, "1:b 2:a", true},
		{"p(X). q(a) :- p(b).", 0, "1:p(b) 1:p(a) 2:q(a)", true},
		{"n(z). n(s(X)) :- n(X).", 3, "1:n(z) 2:n(s(z)) 3:n(s(s(z)))", false},
		{"p(f(X)). p(f(a)).", 3, "1:p(f(?1))", true},
	} {
		var atoms []string
		complete, err := horn.LeastModel(t.Context(), pose(t, c.program, "goal", horn.Static).Program, c.steps, func(c horn.Consequence) {
			atoms = append(atoms, fmt.Sprintf("%d:%s", c.Step, syntax.ASCII.ProgramFormula(c.Atom, 0)))
		})
		if got := strings.Join(atoms, " "); got != c.want || complete != c.complete || err != nil {
			t.Errorf("%s: got %s, complete %v, %v", c.program, got, complete, err)
		}
	}
}

func TestAnInfiniteStepStopsAtItsBound(t *testing.T) {
	complete, err := horn.LeastModel(t.Context(), pose(t, lists, "goal", horn.Static).Program, 3, func(horn.Consequence) {})
	if reached := new(limit.Reached); complete || !errors.As(err, &reached) {
		t.Errorf("complete %v, %v", complete, err)
	}
}
