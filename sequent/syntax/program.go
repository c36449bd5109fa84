package syntax

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A Program is a list of Horn⊃ clauses: D ::= A | G → A | D ∧ D | ∀x D, where G ::= A | G ∧ G | D ⊃ G | ∃x G.
type Program struct {
	Clauses []*sequent.Formula
	// Goal is the one that the text itself poses, if any.
	Goal  *sequent.Formula
	Notes []Note

	prolog  bool
	defined map[predicate]bool
	arities map[string]use
	noted   []predicate // what each note is about
}

type predicate struct {
	name  string
	arity int
}

func (p predicate) String() string { return p.name + "/" + strconv.Itoa(p.arity) }

// builtIns are Prolog's, by name. A program may define any of them itself.
var builtIns = strings.Fields(`true fail false not call once ignore catch throw findall bagof setof forall assert asserta assertz
	retract retractall clause write writeln writeq print format nl tab read var nonvar atom atomic number integer float compound
	callable is_list ground functor arg copy_term atom_codes atom_chars atom_length atom_concat length sort msort between succ
	plus compare dif halt repeat is consult`)

// ParseProgram reads clauses written as in Prolog, or else formulas with commas, full stops or line breaks between them.
func ParseProgram(text string, prolog bool) (*Program, error) {
	p := &Program{prolog: prolog, defined: map[predicate]bool{}, arities: map[string]use{}}
	c := p.newChecker(normalize(text))
	read := func(e *expr, isGoal bool) *Error {
		if c.check(e, isGoal); c.err != nil {
			return c.err
		}
		if f := c.formula(e); isGoal {
			p.Goal = f
		} else {
			p.Clauses = append(p.Clauses, f)
		}
		c.doubts = nil
		return c.err
	}
	statements := formulaStatements
	if prolog {
		statements = prologStatements
	}
	if err := statements(c.input, read); err != nil {
		return nil, err
	}
	if p.Notes = c.undefined(); c.err != nil {
		return nil, c.err
	}
	return p, nil
}

// ParseGoal reads a goal for the program. Its free variables, whose names begin with a capital,
// come out under ∃. The notes include the program's, except on predicates that the goal loads.
func (p *Program) ParseGoal(text string) (*sequent.Formula, []Note, error) {
	text = strings.TrimSuffix(strings.TrimSpace(normalize(text)), ".")
	if rest, asked := strings.CutPrefix(text, "?-"); asked {
		text = "  " + rest
	}
	own := &Program{defined: maps.Clone(p.defined), arities: map[string]use{}, prolog: p.prolog}
	if p.prolog {
		own.arities = maps.Clone(p.arities)
	}
	c := own.newChecker(text)
	e, err := p.goalTree(text, p.prolog)
	if err != nil && !p.prolog {
		if other, failed := p.goalTree(text, true); failed == nil {
			e, err = other, nil
		}
	}
	if err != nil {
		return nil, nil, err
	}
	if c.check(e, true); c.err != nil {
		return nil, nil, c.err
	}
	goal, notes := c.formula(e), c.undefined()
	if c.err != nil {
		return nil, nil, c.err
	}
	for i, note := range p.Notes {
		if !own.defined[p.noted[i]] && !slices.Contains(own.noted, p.noted[i]) {
			notes = append(notes, note)
		}
	}
	return goal, notes, nil
}

func (p *Program) goalTree(text string, prolog bool) (*expr, *Error) {
	s := &prologScanner{scanner: scanner{input: text}}
	var err *Error
	if !prolog {
		if s.tokens, err = scan(text); err == nil {
			s.tokens, err = joinQuantifierHeads(text, s.tokens)
		}
	}
	for prolog && err == nil {
		if err = s.skipComments(); err != nil || s.at == len(text) {
			break
		}
		err = cmp.Or(s.next(), s.refusal)
	}
	if err != nil {
		return nil, err
	}
	for i, t := range s.tokens {
		_, known := p.arities[t.name]
		applied := i+1 < len(s.tokens) && s.tokens[i+1].kind == openToken
		if !prolog && t.kind == nameToken && t.name[0] >= 'A' && t.name[0] <= 'Z' && !known && !applied {
			s.tokens[i].casing = alwaysVariable
		}
	}
	if len(s.tokens) == 0 {
		return nil, errorAt(text, 0, "expected a goal")
	}
	e, err := parseChain(text, s.tokens)
	if err != nil {
		return nil, err
	}
	r := &rewriter{input: text, formulas: !prolog}
	return r.closed(e, sequent.Exists), r.err
}

// formulaStatements calls read with each formula, and with the one after a turnstile as a goal.
func formulaStatements(input string, read func(e *expr, isGoal bool) *Error) *Error {
	tokens, err := scan(input)
	if err == nil {
		tokens, err = joinQuantifierHeads(input, tokens)
	}
	depth, start, isGoal := 0, 0, false
	for i := 0; i <= len(tokens) && err == nil; i++ {
		t := token{meaning: meaning{kind: commaToken}}
		if i < len(tokens) {
			t = tokens[i]
		}
		separates := t.kind == commaToken || t.kind == dotToken || t.kind == turnstileToken
		startsLine := i > start && tokens[i-1].endsOperand() && (t.kind == nameToken || t.kind == quantifierToken || t.kind == openToken) &&
			strings.Contains(input[min(tokens[i-1].end(), t.offset):t.offset], "\n")
		if depth == 0 && (separates || startsLine) {
			if i > start {
				var e *expr
				if e, err = parseChain(input, tokens[start:i]); err == nil {
					err = read(e, isGoal)
				}
			}
			start, isGoal = i+boolToInt(separates), isGoal || t.kind == turnstileToken
		}
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
	}
	return err
}

// A checker makes sure that a tree is in Horn⊃, and keeps track of its predicates.
type checker struct {
	*resolver
	program *Program
	called  map[predicate]int // where each is first called
}

func (p *Program) newChecker(input string) *checker {
	c := &checker{newResolver(input), p, map[predicate]int{}}
	c.firstUse, c.overloads = p.arities, p.prolog
	return c
}

func (c *checker) check(e *expr, isGoal bool) {
	t, arrow := e.token, map[bool]sequent.Op{true: sequent.Supset, false: sequent.Implies}[isGoal]
	switch {
	case t.kind == nameToken:
		c.atom(e, isGoal)
	case t.kind == connectiveToken && t.op == sequent.And:
		c.check(e.operands[0], isGoal)
		c.check(e.operands[1], isGoal)
	case t.kind == connectiveToken && t.op == arrow:
		antecedent, consequent := e.operands[boolToInt(t.swapped)], e.operands[1-boolToInt(t.swapped)]
		if c.check(antecedent, !isGoal); !isGoal && consequent.token.kind != nameToken {
			c.fail(consequent.start(), "the head of a Horn⊃ clause is one atom")
		}
		c.check(consequent, isGoal)
	case t.kind == quantifierToken && isGoal == (t.op == sequent.Exists):
		c.check(e.operands[0], isGoal)
	case t.kind == quantifierToken && isGoal:
		c.fail(t.offset, "a Horn⊃ goal cannot be universal; to load a clause with variables of its own, write (forall X. clause) => goal")
	case t.kind == quantifierToken:
		c.fail(t.offset, "a Horn⊃ clause cannot be existential")
	case t.kind == connectiveToken && t.op == sequent.Supset:
		c.fail(t.offset, "“%s” loads clauses in a goal; a clause itself is written %s", t.text, map[bool]string{true: "head :- body", false: "body -> head"}[c.program.prolog])
	case t.kind == connectiveToken && t.op == sequent.Implies:
		c.fail(t.offset, "“%s” makes a clause, but a goal belongs here; to load the clause, write (clause) => goal", t.text)
	default:
		c.fail(t.offset, "“%s” is not part of Horn⊃, whose clauses and goals have only atoms, and, the two arrows and a quantifier", t.text)
	}
}

func (c *checker) atom(e *expr, isGoal bool) {
	t, p := e.token, c.program
	key := predicate{t.name, len(e.operands)}
	switch {
	case t.casing == alwaysVariable:
		c.fail(t.offset, "the variable %s stands for a term; calling it, as Prolog's call/1 does, is not part of Horn⊃", t.text)
	case isGoal && (t.name == "not" || t.name == "tnot") && key.arity == 1 && p.prolog:
		c.fail(t.offset, "Prolog's negation, %v, is not part of Horn⊃", key)
	case !isGoal:
		p.defined[key] = true
	default:
		if _, seen := c.called[key]; !seen {
			c.called[key] = t.offset
		}
	}
	if isGoal && slices.Contains(builtIns, t.name) && slices.ContainsFunc(e.operands, func(arg *expr) bool { return arg.token.kind == connectiveToken }) {
		c.fail(t.offset, "the built-in %v is not part of Horn⊃", key)
	}
}

// undefined refuses the built-ins that are called, and returns a note for each other predicate that has no clause.
func (c *checker) undefined() (notes []Note) {
	for _, key := range slices.SortedFunc(maps.Keys(c.called), func(a, b predicate) int { return c.called[a] - c.called[b] }) {
		switch offset := c.called[key]; {
		case c.program.defined[key]:
		case c.program.prolog && slices.Contains(builtIns, key.name):
			c.fail(offset, "the built-in %v is not part of Horn⊃", key)
		case len(notes) < maxNotes:
			c.program.noted = append(c.program.noted, key)
			notes = append(notes, Note{locate(c.input, offset), Printable(fmt.Sprintf("%v has no clause, so it always fails", key))})
		}
	}
	return notes
}
