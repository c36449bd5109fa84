package syntax_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestWhatIsNotHornIsRefusedByName(t *testing.T) {
	for text, want := range map[string]string{
		"p :- q, !.":                     "column 9: Prolog's cut",
		`p :- \+ q.`:                     "column 6: Prolog's negation",
		"p :- not(q).":                   "column 6: Prolog's negation",
		"p(X) :- X is 1 + 2.":            "is",
		"p(X) :- write(X).":              "column 9: the built-in write/1",
		"p ; q.":                         "column 3: a Horn⊃ clause cannot be a disjunction",
		"p :- (q -> r ; s).":             "column 9: Prolog's if-then-else",
		"p :- not q.":                    "column 6: negation",
		"p(X) :- X < 2.":                 "column 11: the built-in </2",
		`p(X) :- X \== a.`:               `the built-in \==/2`,
		"p(X) :- X #> 2.\nq.":            "the built-in #>/2",
		"p(L) :- findall(X, (q, r), L).": "the built-in findall/3",
		"p(L) :- sum_list(L, _).":        "the built-in sum_list/2",
		"p(L) :- lists:append(L, L).":    "the built-in :/2",
		"a = b.":                         "= is unification",
		"s --> [a], !.":                  "column 12: Prolog's cut",
		`s --> \+ [a].`:                  "Prolog's negation",
		"s --> [a] -> b ; c.":            "Prolog's if-then-else",
		"s --> call(t).":                 "the built-in call/3",
		"s(X) --> X.":                    "the variable X",
		"s --> [a|b].":                   "a list of terminals",
		"[a] --> s.":                     "one nonterminal",
		"p(G) :- phrase(G, []).":         "column 16: phrase/2",
		":- table p(_, max).":            "column 15: the table mode max",
		":- use_module(library(clpfd)).": "this library",
		":- initialization(main).":       "the directive initialization/1",
		`p("text").`:                     "what a string is",
		`p('a\qb').`:                     "column 5: this is not one of Prolog's escapes",
		`p('\xD800\').`:                  "not the code of a character",
		"p(X) :- X = a = b.":             "column 15",
		"p(X) :- X=-1.":                  "“=-” is not an operator",
		"p([a|b, c]).":                   "must come last",
		"p(X) :- X.":                     "column 9: the variable X",
		"p :- (forall X. q(X)).":         "cannot be universal",
		"p(1.0e999).":                    "too large",
		"a => b.":                        "column 3",
		"p(a).\np(b)\np(c).":             "line 3",
		"p('never closed).":              "column 3",
		"p(a). /* never closed p(b).":    "column 7",
	} {
		if _, err := syntax.ParseProgram(text, true); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestAnUndefinedPredicateGetsANoteUnlessTheGoalLoadsIt(t *testing.T) {
	program, err := syntax.ParseProgram("a :- b.", true)
	if err != nil {
		t.Fatal(err)
	}
	for goal, want := range map[string]int{"a": 1, "b": 1, "c": 2, "b => a": 0} {
		if _, notes, err := program.ParseGoal(goal); len(notes) != want || err != nil {
			t.Errorf("%s: %v, %v", goal, notes, err)
		}
	}
}

func TestAnArrowThatLambdaPrologGroupsOtherwiseGetsANote(t *testing.T) {
	program, err := syntax.ParseProgram("a. b. c.", true)
	if err != nil {
		t.Fatal(err)
	}
	for goal, want := range map[string]struct{ reading, note string }{
		"a, b => c":   {"a ∧ b ⊃ c", "λProlog reads a, (b => c)"},
		"a => b ; c":  {"a ⊃ b ∨ c", "λProlog reads (a => b) ; c"},
		"(a, b) => c": {"a ∧ b ⊃ c", ""},
		"a, (b => c)": {"a ∧ (b ⊃ c)", ""},
	} {
		f, notes, err := program.ParseGoal(goal)
		if err != nil || syntax.Unicode.Formula(f) != want.reading || len(notes) != min(len(want.note), 1) ||
			len(notes) > 0 && !strings.Contains(notes[0].Message, want.note) {
			t.Errorf("%s: %v, %v", goal, notes, err)
		}
	}
	if noted, err := syntax.ParseProgram("p :- a, b => a.", true); err != nil || len(noted.Notes) != 1 {
		t.Error(noted, err)
	}
}

func TestACallOutsideTheModuleThatHidesTheLibraryGetsANote(t *testing.T) {
	program, err := syntax.ParseProgram("p :- last(a, b) => last(a, b).", true)
	if err != nil {
		t.Fatal(err)
	}
	for goal, want := range map[string]int{"p": 0, "last([a], X)": 1, "member(X, [a])": 0, "(true => p), true": 1} {
		if _, notes, err := program.ParseGoal(goal); len(notes) != want || err != nil {
			t.Errorf("%s: %v, %v", goal, notes, err)
		}
	}
}

func TestAProgramOfFormulasKeepsItsNamesAndItsLimits(t *testing.T) {
	program, err := syntax.ParseProgram("p(-1, 007), q(a)", false)
	if err != nil {
		t.Fatal(err)
	}
	if goal, _, err := program.ParseGoal("p(-1, 007), q(a)"); err != nil || !goal.Left().Equal(program.Clauses[0]) {
		t.Error(goal, err)
	}
	for _, goal := range []string{"q(a) | q(b)", "q(a) ; q(b)", "q(X), X = a"} {
		if _, _, err := program.ParseGoal(goal); err == nil {
			t.Errorf("%s is accepted", goal)
		}
	}
}

// drawTerm draws a term in the notation that needs no operators.
func drawTerm(t *rapid.T, depth int) string {
	atom := fixture.Pick(t, "a", "'A'", "'-'", "'-'", "'+'", "'*'", "'^'", "','", "'='", "':-'", "';'", "mod",
		"'.'", "'[]'", "'{}'", "'|'", "'#'", "'1'", "''",
		`'\n'`, `'e\x301\'`, `'\\+'`, "'=>'", "'a/1'", "'$a'", "'!'", "'/*'", "table")
	switch arity := min(depth, 1) * fixture.Pick(t, 0, 1, 2, 2); arity {
	case 0:
		return fixture.Pick(t, atom, atom, "1", "-1", "2.5", "-1.0e-9")
	case 1:
		return atom + "(" + drawTerm(t, depth-1) + ")"
	}
	return atom + "(" + drawTerm(t, depth-1) + ", " + drawTerm(t, depth-1) + ")"
}

func TestAnAnswerReadsBack(t *testing.T) {
	fixture.Check(t, func(t *rapid.T) {
		text := "p(" + drawTerm(t, 3) + ")."
		program, err := syntax.ParseProgram(text, true)
		if err != nil {
			t.Fatal(text, err)
		}
		fact := program.Clauses[0]
		printed := syntax.Unicode.ProgramTerm(fact.Atom().Arg(0), 0)
		if goal, _, err := program.ParseGoal("p(" + printed + ")"); err != nil || !goal.Equal(fact) {
			t.Fatalf("%s prints as %s, which does not read back: %v", text, printed, err)
		}
		// So does a saved proof, which has the plain syntax.
		s := sequent.New(program.Clauses, nil)
		if back, _, err := syntax.Parse(syntax.Unicode.Sequent(s), sequent.LK); err != nil || !back.Equal(s) {
			t.Fatalf("%s does not read back from %s: %v", text, syntax.Unicode.Sequent(s), err)
		}
	})
}
