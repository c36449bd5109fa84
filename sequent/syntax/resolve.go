package syntax

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax/internal/shape"
)

// resolver tells terms from formulas and variables from constants.
// After an error its results are placeholders.
type resolver struct {
	// overloads lets one name have several arities, as in Prolog. A sequent does not, so the later ones become name/n.
	overloads bool
	input     string
	trees     shape.Trees[chainRule]
	allowOpen bool
	scope     map[string][]*variable // for each name, innermost last
	depth     int
	firstUse  map[string]symbolUse
	warnings  []warning
	ended     map[string]bool // variables of this formula's bare quantifiers whose scope is over
	// bound has the name of each variable so far. It is false once a note says that the name is also a constant.
	bound map[string]bool
	err   *Error
}

type variable struct {
	depth   int
	lastUse int // offset; 0 if unused
}

type symbolUse struct{ arity, offset int }

func newResolver(input string) *resolver {
	return &resolver{
		input: input, scope: map[string][]*variable{}, firstUse: map[string]symbolUse{}, ended: map[string]bool{},
		bound: map[string]bool{},
	}
}

func (r *resolver) fail(offset int, format string, args ...any) {
	if r.err == nil {
		r.err = errorAt(r.input, offset, format, args...)
	}
}

func (r *resolver) formula(e *expr) *sequent.Formula {
	switch t := e.token; {
	case t.kind == truthToken && t.op == sequent.True:
		return sequent.Top()
	case t.kind == truthToken:
		return sequent.Bottom()
	case t.kind == notToken || t.kind == minusToken && len(e.operands) == 1:
		return sequent.Negate(r.formula(e.operands[0]))
	case t.kind == connectiveToken:
		r.warnOfIff(e)
		return r.connective(t, r.formula(e.operands[0]), r.formula(e.operands[1]))
	case t.kind == quantifierToken:
		return r.quantified(e, t.variables, new([]*variable))
	case t.kind == relationToken && t.name == notEquals:
		return sequent.Negate(sequent.Atomic(sequent.Apply(sequent.Equals, r.terms(e.operands)...)))
	case t.kind == relationToken:
		r.warnOfSign(e)
		terms := r.terms(e.operands)
		if t.swapped {
			slices.Reverse(terms)
		}
		return sequent.Atomic(sequent.Apply(t.name, terms...))
	case t.kind == nameToken && r.isVariable(t):
		r.fail(t.offset, "%s is a variable here, so it stands for an object; expected a formula, such as p(%[1]s)", t.text)
	case t.kind == nameToken:
		r.warnOfNumeral(t)
		return sequent.Atomic(r.application(e))
	default:
		r.fail(t.offset, "expected a formula, but “%s” makes a term", t.text)
	}
	return sequent.Top()
}

func (r *resolver) isVariable(t *token) bool {
	return t.casing == alwaysVariable || t.casing == unsettled && len(r.scope[t.name]) > 0
}

func (r *resolver) connective(t *token, left, right *sequent.Formula) *sequent.Formula {
	if t.swapped {
		left, right = right, left
	}
	f := sequent.Join(t.op, left, right)
	if t.negated {
		return sequent.Negate(f)
	}
	return f
}

// quantified binds the variables of e. run collects those of all the wide quantifiers that directly follow each other.
func (r *resolver) quantified(e *expr, variables []token, run *[]*variable) *sequent.Formula {
	if inner := e.operands[0]; len(variables) == 0 && e.token.wide && inner.token.wide && !inner.bracketed {
		return r.quantified(inner, inner.token.variables, run)
	}
	if len(variables) == 0 {
		return r.formula(e.operands[0])
	}
	name, v := variables[0].name, &variable{depth: r.depth}
	r.scope[name] = append(r.scope[name], v)
	if _, isKnown := r.bound[name]; !isKnown {
		r.bound[name] = true
	}
	r.depth++
	*run = append(*run, v)
	body := r.quantified(e, variables[1:], run)
	r.depth--
	r.scope[name] = r.scope[name][:len(r.scope[name])-1]
	r.warnOfScope(e, name, v, run)
	return sequent.Quantify(e.token.op, name, body)
}

func (r *resolver) terms(exprs []*expr) []*sequent.Term {
	terms := make([]*sequent.Term, len(exprs))
	for i, e := range exprs {
		terms[i] = r.term(e)
	}
	return terms
}

func (r *resolver) term(e *expr) *sequent.Term {
	switch t := e.token; {
	case t.kind == arithmeticToken || t.kind == minusToken:
		return sequent.Apply(t.name, r.terms(e.operands)...)
	case t.kind == openTermToken && r.allowOpen:
		number, _ := strconv.Atoi(t.name) // the scanner checked it
		return sequent.OpenTerm(number)
	case t.kind == openTermToken:
		r.fail(t.offset, "an open term belongs in a proof, not in the sequent to prove; use ∃ instead")
	case t.kind != nameToken:
		r.fail(t.offset, "expected a term, but “%s” makes a formula", t.text)
	case !r.isVariable(t):
		r.warnOfFreeName(e)
		return r.application(e)
	case len(r.scope[t.name]) == 0:
		r.fail(t.offset, "the variable %s has no quantifier", t.text)
	case len(e.operands) > 0:
		r.fail(t.offset, "%s is a variable here, so it takes no arguments", t.text)
	default:
		v := r.scope[t.name][len(r.scope[t.name])-1]
		v.lastUse = t.offset
		return sequent.Variable(r.depth - 1 - v.depth)
	}
	return sequent.Apply("_")
}

func (r *resolver) application(e *expr) *sequent.Term {
	t, arity := e.token, len(e.operands)
	if first, seen := r.firstUse[t.name]; !seen {
		r.firstUse[t.name] = symbolUse{arity, t.offset}
	} else if first.arity != arity && r.overloads {
		return sequent.Apply(predicate{Name: t.name, Arity: arity}.String(), r.terms(e.operands)...)
	} else if first.arity != arity && r.err == nil {
		r.err = arityError(r.input, t.text, first, symbolUse{arity, t.offset})
	}
	return sequent.Apply(t.name, r.terms(e.operands)...)
}

func arityError(input, name string, first, second symbolUse) *Error {
	also := locate(input, first.offset)
	err := errorAt(input, second.offset, "%s has %s here, but %s at line %d, column %d",
		name, arguments(second.arity), arguments(first.arity), also.Line, also.Column)
	err.Also = &also
	return err
}

func arguments(n int) string {
	switch n {
	case 0:
		return "no arguments"
	case 1:
		return "1 argument"
	}
	return fmt.Sprintf("%d arguments", n)
}
