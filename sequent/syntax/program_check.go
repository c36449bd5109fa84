package syntax

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A checker makes sure that a tree is in Horn⊃, and keeps track of its predicates.
type checker struct {
	*resolver
	program *Program
	called  map[predicate]int // where each is first called
	// loads counts the ⊃ around what is being checked, and calledOutside has the first calls with none.
	loads         int
	calledOutside map[predicate]int
}

func (p *Program) newChecker(input string) *checker {
	c := &checker{resolver: newResolver(input), program: p}
	c.called, c.calledOutside = map[predicate]int{}, map[predicate]int{}
	c.firstUse, c.overloads = p.arities, p.prolog
	return c
}

// accept returns the formula of a clause or a goal.
func (c *checker) accept(e *expr, isGoal bool) (*sequent.Formula, *Error) {
	c.check(e, isGoal)
	if c.err != nil {
		return nil, c.err
	}
	f := c.formula(e)
	c.warnings = nil
	return f, c.err
}

func (c *checker) check(e *expr, isGoal bool) {
	t, arrow := e.token, map[bool]sequent.Op{true: sequent.Supset, false: sequent.Implies}[isGoal]
	switch {
	case t.kind == nameToken:
		c.atom(e, isGoal)
	case t.kind == connectiveToken && (t.op == sequent.And || t.op == sequent.Or && c.program.prolog):
		c.check(e.operands[0], isGoal)
		c.check(e.operands[1], isGoal)
	case t.kind == connectiveToken && t.op == arrow:
		antecedent, consequent := e.operands[boolToInt(t.swapped)], e.operands[1-boolToInt(t.swapped)]
		c.loads += boolToInt(isGoal)
		c.check(antecedent, !isGoal)
		if !isGoal && consequent.token.kind != nameToken {
			c.fail(consequent.start(), "the head of a Horn⊃ clause is one atom")
		}
		c.check(consequent, isGoal)
		c.loads -= boolToInt(isGoal)
	case t.kind == quantifierToken && isGoal == (t.op == sequent.Exists):
		c.check(e.operands[0], isGoal)
	case t.kind == quantifierToken && isGoal:
		c.fail(t.offset, "a Horn⊃ goal cannot be universal; to load a clause with variables of its own, "+
			"write (forall X. clause) => goal")
	case t.kind == quantifierToken:
		c.fail(t.offset, "a Horn⊃ clause cannot be existential")
	case t.kind == connectiveToken && t.op == sequent.Supset:
		c.fail(t.offset, "“%s” loads clauses in a goal; a clause itself is written %s", t.text,
			map[bool]string{true: "head :- body", false: "body -> head"}[c.program.prolog])
	case t.kind == connectiveToken && t.op == sequent.Implies:
		c.fail(t.offset, "“%s” makes a clause, but a goal belongs here; to load the clause, write (clause) => goal",
			t.text)
	default:
		c.fail(t.offset, "“%s” is not part of Horn⊃, whose clauses and goals have only atoms, and, "+
			"the two arrows and a quantifier", t.text)
	}
}

func (c *checker) atom(e *expr, isGoal bool) {
	t, p := e.token, c.program
	key := predicate{Name: t.name, Arity: len(e.operands)}
	if p.prolog {
		key.Name = withoutArity(key.Name, key.Arity)
	}
	switch {
	case t.casing == alwaysVariable:
		c.fail(t.offset, "the variable %s stands for a term; calling it, as Prolog's call/1 does, is not part of Horn⊃",
			t.text)
	case isGoal && (t.name == "not" || t.name == "tnot") && key.Arity == 1 && p.prolog:
		c.fail(t.offset, "Prolog's negation, %v, is not part of Horn⊃", key)
	case !isGoal:
		p.defined[key], p.global[key] = true, p.global[key] || c.loads == 0
	case c.loads == 0:
		keepFirst(c.calledOutside, key, t.offset)
		fallthrough
	default:
		keepFirst(c.called, key, t.offset)
	}
}

func keepFirst(offsets map[predicate]int, key predicate, offset int) {
	if _, seen := offsets[key]; !seen {
		offsets[key] = offset
	}
}

// closed quantifies the variables that e leaves free.
func closed(e *expr, op sequent.Op) *expr {
	var free []token
	bound := map[string]int{}
	var visit func(*expr)
	visit = func(e *expr) {
		if t := e.token; t.casing == alwaysVariable && bound[t.name] == 0 {
			bound[t.name], free = 1, append(free, *t)
		}
		for _, v := range e.token.variables {
			bound[v.name]++
		}
		for _, operand := range e.operands {
			visit(operand)
		}
		for _, v := range e.token.variables {
			bound[v.name]--
		}
	}
	visit(e)
	if len(free) == 0 {
		return e
	}
	// The named ones go first: those of a goal are its answer.
	rank := func(v token) int { return boolToInt(v.name[0] == '_') }
	slices.SortStableFunc(free, func(a, b token) int { return rank(a) - rank(b) })
	head := exprAt(e, meaning{kind: quantifierToken, op: op}, e)
	head.token.variables, head.token.wide, head.token.offset = free, false, e.start()
	return head
}
