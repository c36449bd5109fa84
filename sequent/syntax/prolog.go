package syntax

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/sequent"
)

// A rewriter turns the tree of a Prolog clause into that of the formula that it stands for.
type rewriter struct {
	input     string
	free      []token
	isFree    map[string]bool
	bound     []string
	anonymous int
	formulas  bool // the tree is not Prolog's, so it only has its variables closed
	err       *Error
}

func (r *rewriter) fail(offset int, message string) {
	if r.err == nil {
		r.err = errorAt(r.input, offset, "%s", message)
	}
}

func like(e *expr, m meaning, operands ...*expr) *expr {
	t := *e.token
	t.meaning = m
	return &expr{token: &t, operands: operands, bracketed: true}
}

// closed quantifies the variables that e leaves free.
func (r *rewriter) closed(e *expr, op sequent.Op) *expr {
	r.free, r.isFree = nil, map[string]bool{}
	e = r.rewrite(e)
	if len(r.free) == 0 {
		return e
	}
	// The named ones go first: those of a goal are its answer.
	slices.SortStableFunc(r.free, func(a, b token) int { return boolToInt(a.name[0] == '_') - boolToInt(b.name[0] == '_') })
	head := like(e, meaning{kind: quantifierToken, op: op}, e)
	head.token.variables, head.token.wide, head.token.offset = r.free, false, e.start()
	return head
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (r *rewriter) rewrite(e *expr) *expr {
	t := e.token
	switch {
	case t.casing == alwaysVariable:
		if t.name == "_" {
			r.anonymous++
			t.name = "_" + strconv.Itoa(r.anonymous) + "_"
		}
		if !r.isFree[t.name] && !slices.Contains(r.bound, t.name) {
			r.isFree[t.name], r.free = true, append(r.free, *t)
		}
	case r.formulas:
	case t.name == listHead:
		return r.list(e)
	case t.kind == notToken:
		r.fail(t.offset, "the tail after | must come last in a list")
	case t.kind == nameToken && t.name == "forall" && len(e.operands) == 2 && variablesOf(e.operands[0]) != nil:
		head := like(e, meaning{kind: quantifierToken, op: sequent.Forall}, e.operands[1])
		head.token.variables = variablesOf(e.operands[0])
		return r.rewrite(head)
	}
	defer func(outer int) { r.bound = r.bound[:outer] }(len(r.bound))
	for _, v := range t.variables {
		r.bound = append(r.bound, v.name)
	}
	for i, operand := range e.operands {
		e.operands[i] = r.rewrite(operand)
	}
	if t.kind == connectiveToken && t.op == sequent.Iff && !r.formulas {
		return like(e, meaning{kind: connectiveToken, op: sequent.Implies, swapped: true}, e.operands...)
	}
	return e
}

// variablesOf returns the variable, or the list of variables, that e is; else nil.
func variablesOf(e *expr) (variables []token) {
	members := []*expr{e}
	if e.token.name == listHead {
		members = e.operands
	}
	for _, member := range members {
		if member.token.casing != alwaysVariable {
			return nil
		}
		variables = append(variables, *member.token)
	}
	return variables
}

func (r *rewriter) list(e *expr) *expr {
	constant := func(name string, operands ...*expr) *expr {
		made := like(e, meaning{kind: nameToken, name: name, casing: neverVariable}, operands...)
		made.token.text = name
		return made
	}
	members, tail := e.operands, constant(Nil)
	last := members[len(members)-1]
	hasTail := last.token.kind == notToken
	if hasTail {
		members = members[:len(members)-1]
	}
	for i, member := range members {
		members[i] = r.rewrite(member)
	}
	if hasTail {
		tail = r.rewrite(last.operands[0])
	}
	for _, member := range slices.Backward(members) {
		tail = constant(Cons, member, tail)
	}
	return tail
}

// Tabling is always on, and nothing else changes what a program means.
var harmlessDirective = regexp.MustCompile(`^:-\s*(table|dynamic|discontiguous)\b[^.]*\.`)

// prologStatements calls read with each clause, and with each goal after ?-.
func prologStatements(input string, read func(e *expr, isGoal bool) *Error) *Error {
	s, r := &prologScanner{scanner: scanner{input: input}}, &rewriter{input: input}
	for {
		if err := s.skipComments(); err != nil {
			return err
		}
		if rest := input[s.at:]; len(rest) > 1 && rest[:2] == ":-" {
			directive := harmlessDirective.FindString(rest)
			if directive == "" {
				return errorAt(input, s.at, "directives are not part of Horn⊃; only table, dynamic and discontiguous are passed over")
			}
			s.at += len(directive)
			continue
		}
		s.inArguments, s.inList = nil, nil
		tokens, err := s.statement(s.next)
		if err != nil || tokens == nil {
			return err
		}
		isGoal, op := tokens[0].kind == turnstileToken, sequent.Forall
		if isGoal {
			tokens, op = tokens[1:], sequent.Exists
		}
		if len(tokens) == 0 {
			return errorAt(input, s.at-1, "expected a goal")
		}
		e, err := parseChain(input, tokens)
		if err != nil {
			return err
		}
		if e = r.closed(e, op); r.err != nil {
			return r.err
		}
		if err := read(e, isGoal); err != nil {
			return err
		}
	}
}
