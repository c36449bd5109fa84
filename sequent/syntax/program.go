package syntax

import (
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax/internal/prolog"
)

// A Program is a list of Horn⊃ clauses: D ::= A | G → A | D ∧ D | ∀x D, where G ::= A | G ∧ G | D ⊃ G | ∃x G.
// One that is written as in Prolog may also have goals G ∨ G.
type Program struct {
	// Clauses end with those that are supplied for =, true and the list predicates, if the program calls them.
	Clauses []*sequent.Formula
	// Goal is the one that the text itself poses, if any.
	Goal  *sequent.Formula
	Notes []Note

	prolog  bool
	dialect prolog.Dialect
	// A predicate is defined if it has a clause, global if it has one outside every module,
	// and declared if it is the program's own even without one.
	defined, global, declared map[predicate]bool
	arities                   map[string]symbolUse
	// The notes are those on how the text was read, and those on the predicates that have no clause.
	readings []Note
	missing  []missing
}

type predicate = prolog.Indicator

// A statementReader is given each clause and each goal of a program.
type statementReader func(e *expr, isGoal bool) *Error

// ParseProgram reads clauses written as in Prolog, or else formulas with commas, full stops or line breaks
// between them.
func ParseProgram(text string, prolog bool) (*Program, error) {
	p := &Program{prolog: prolog, arities: map[string]symbolUse{}}
	p.defined, p.global, p.declared = map[predicate]bool{}, map[predicate]bool{}, map[predicate]bool{}
	c := p.newChecker(normalize(text))
	statements := formulaStatements
	if prolog {
		statements = p.prologStatements
	}
	err := statements(c.input, func(e *expr, isGoal bool) *Error {
		f, err := c.accept(e, isGoal)
		if isGoal {
			p.Goal = f
		} else {
			p.Clauses = append(p.Clauses, f)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	supplied, err := c.supply()
	if err == nil {
		p.missing, err = c.missing()
	}
	if err != nil {
		return nil, err
	}
	p.readings = append(p.readings, c.hidden()...)
	p.Clauses, p.Notes = append(p.Clauses, supplied...), programNotes(p.readings, p.missing)
	return p, nil
}

func programNotes(readings []Note, absent []missing) []Note {
	notes := slices.Clone(readings)
	for _, m := range absent {
		notes = append(notes, m.note)
	}
	return notes
}

func (p *Program) prologStatements(input string, read statementReader) *Error {
	// Lists and infix signs keep their names, whatever other arity the program uses first.
	for name, arity := range map[string]int{Nil: 0, Cons: 2, "+": 2, "-": 2, "*": 2, "/": 2} {
		p.arities[name] = symbolUse{arity: arity}
	}
	reader, r := prolog.NewReader(input), &translator{input: input, own: ownPhrases(input)}
	for {
		s, failure := reader.Next()
		if failure != nil {
			return located(input, failure)
		}
		if s.Term == nil {
			break
		}
		if restatesUnification(s) {
			continue
		}
		e, err := r.statement(s)
		if err == nil {
			err = read(e, s.IsGoal)
		}
		if err != nil {
			return err
		}
	}
	for _, key := range reader.Declared {
		p.declared[key] = true
	}
	p.dialect, p.readings = reader.Dialect, r.notes
	return nil
}

// restatesUnification reports whether s is the clause X = X, which is supplied anyway.
func restatesUnification(s prolog.Statement) bool {
	return !s.IsGoal && s.Is(sequent.Equals, 2) && s.Args[0].Kind == prolog.Variable &&
		s.Args[1].Kind == prolog.Variable && s.Args[0].Name == s.Args[1].Name
}

// ownPhrases looks ahead for clauses of phrase, since they settle how a call before them is read.
func ownPhrases(input string) map[predicate]bool {
	own := map[predicate]bool{}
	if !strings.Contains(input, "phrase") {
		return own
	}
	reader := prolog.NewReader(input)
	// An error is left for the reading proper.
	for s, err := reader.Next(); err == nil && s.Term != nil; s, err = reader.Next() {
		prolog.Heads(s.Term, s.IsGoal, func(head predicate) { own[head] = true })
	}
	for _, key := range reader.Declared {
		own[key] = true
	}
	return own
}

// ParseGoal reads a goal for the program. Its free variables, whose names begin with a capital,
// come out under ∃. If it calls a supplied predicate that the program's clauses lack, it loads that as a module.
// The notes include the program's, except on predicates that the goal loads.
func (p *Program) ParseGoal(text string) (*sequent.Formula, []Note, error) {
	text = strings.TrimSpace(normalize(text))
	own := &Program{prolog: p.prolog, arities: map[string]symbolUse{}}
	own.defined, own.global, own.declared = maps.Clone(p.defined), maps.Clone(p.global), p.declared
	if p.prolog {
		own.arities = maps.Clone(p.arities)
	}
	c := own.newChecker(text)
	e, readings, err := p.goalTree(text)
	if err != nil {
		return nil, nil, err
	}
	goal, err := c.accept(e, true)
	if err != nil {
		return nil, nil, err
	}
	supplied, err := c.supply()
	if err == nil {
		own.missing, err = c.missing()
	}
	if err != nil {
		return nil, nil, err
	}
	inherited := slices.DeleteFunc(slices.Clone(p.missing), func(m missing) bool {
		_, calledHere := c.called[m.predicate]
		return own.defined[m.predicate] || calledHere
	})
	notes := slices.Concat(readings, programNotes(c.hidden(), own.missing), programNotes(p.readings, inherited))
	return loading(supplied, goal), notes, nil
}

// goalTree reads the goal in the program's notation. For a program of formulas, Prolog's will do as well.
func (p *Program) goalTree(text string) (*expr, []Note, *Error) {
	if p.prolog {
		return p.prologGoal(text)
	}
	e, err := p.formulaGoal(text)
	if err == nil {
		return e, nil, nil
	}
	if e, notes, failed := p.prologGoal(text); failed == nil {
		return e, notes, nil
	}
	return nil, nil, err
}

func (p *Program) prologGoal(text string) (*expr, []Note, *Error) {
	s, failure := p.dialect.ReadGoal(text)
	if failure != nil {
		return nil, nil, located(text, failure)
	}
	r := &translator{input: text, plain: !p.prolog, own: map[predicate]bool{}}
	for arity := 2; arity <= 3; arity++ {
		key := predicate{Name: "phrase", Arity: arity}
		r.own[key] = p.defined[key] || p.declared[key]
	}
	prolog.Heads(s.Term, true, func(head predicate) { r.own[head] = true })
	e, err := r.statement(s)
	return e, r.notes, err
}

// loading returns the goal that loads closed clauses for goal. Its outermost ∃, which give the answer, stay outermost.
func loading(clauses []*sequent.Formula, goal *sequent.Formula) *sequent.Formula {
	switch {
	case len(clauses) == 0:
		return goal
	case goal.Op() == sequent.Exists:
		return sequent.Quantify(sequent.Exists, goal.Variable(), loading(clauses, goal.Left()))
	}
	module := clauses[0]
	for _, clause := range clauses[1:] {
		module = sequent.Join(sequent.And, module, clause)
	}
	return sequent.Join(sequent.Supset, module, goal)
}
