// Package prolog reads Prolog's text into terms, and knows Prolog's operators, grammar rules,
// built-ins and list library. What the terms mean as formulas is for package syntax to say.
package prolog

import (
	"fmt"
	"slices"
	"strconv"
)

// The symbols that lists are made of.
const (
	Cons = "."
	Nil  = "[]"
)

// A Kind is a form of term.
type Kind uint8

// The kinds. An atom is a Compound with no arguments.
const (
	Compound Kind = iota
	Variable
	Number
	String
	Forall
	Exists
)

// A Term is a term, a goal or a clause.
type Term struct {
	Kind Kind
	// Name is an atom or a string with its escapes undone, a variable's name, or a number in its shortest spelling.
	Name string
	Args []*Term
	// Bound are the variables of a quantifier, whose body is its one argument.
	Bound []*Term
	// Offset is where Text, the name or operator as typed, stands in the input.
	Offset int
	Text   string
	// Predefined says that it was written with an operator that the program has not declared itself.
	Predefined, Bracketed bool
	// IsHelper marks a call of one of the library's helpers, which no program can write.
	IsHelper bool
	depth    int
}

// An Indicator names a predicate.
type Indicator struct {
	Name  string
	Arity int
}

func (p Indicator) String() string { return p.Name + "/" + strconv.Itoa(p.Arity) }

// Indicator returns the name and arity of a Compound.
func (t *Term) Indicator() Indicator { return Indicator{t.Name, len(t.Args)} }

// Is reports whether t is a Compound with that name and arity.
func (t *Term) Is(name string, arity int) bool {
	return t.Kind == Compound && t.Name == name && len(t.Args) == arity
}

// A Connective joins goals or clauses.
type Connective uint8

// The connectives.
const (
	NoConnective Connective = iota
	And
	Or
	Neck
	Load
	GrammarRule
)

// Connective says what t is where a goal or a clause belongs.
func (t *Term) Connective() Connective {
	if t.Kind != Compound || len(t.Args) != 2 {
		return NoConnective
	}
	switch t.Name {
	case ",":
		return And
	case ";", "|":
		return Or
	case ":-":
		return Neck
	case "-->":
		return GrammarRule
	}
	if t.Predefined {
		return extensions[t.Name]
	}
	return NoConnective
}

// Quantifier returns forall(X, D) and forall([X, Y], D) as a quantifier, and any other term as it is.
func (t *Term) Quantifier() *Term {
	if !t.Is("forall", 2) {
		return t
	}
	variables, isList := t.Args[0].members()
	if !isList {
		variables = t.Args[:1]
	}
	if len(variables) == 0 || slices.ContainsFunc(variables, func(v *Term) bool { return v.Kind != Variable }) {
		return t
	}
	return t.quantify(Forall, variables, t.Args[1])
}

// members returns those of a list, and false if t is not one that ends in [].
func (t *Term) members() (members []*Term, isList bool) {
	for ; t.Is(Cons, 2); t = t.Args[1] {
		members = append(members, t.Args[0])
	}
	return members, t.Is(Nil, 0)
}

// apply returns a Compound that stands at the place of t.
func (t *Term) apply(name string, args ...*Term) *Term {
	made := &Term{Name: name, Args: args, Offset: t.Offset, Text: name}
	for _, arg := range args {
		made.depth = max(made.depth, arg.depth+1)
	}
	return made
}

func (t *Term) list(members []*Term, tail *Term) *Term {
	for _, member := range slices.Backward(members) {
		tail = t.apply(Cons, member, tail)
	}
	return tail
}

func (t *Term) quantify(kind Kind, variables []*Term, body *Term) *Term {
	if len(variables) == 0 {
		return body
	}
	made := t.apply(t.Text, body)
	made.Kind, made.Bound = kind, variables
	return made
}

// An Error says what is wrong at an offset in the input.
type Error struct {
	Offset  int
	Message string
}

func errorAt(offset int, format string, args ...any) *Error {
	return &Error{offset, fmt.Sprintf(format, args...)}
}
