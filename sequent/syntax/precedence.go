package syntax

import "github.com/gentzen/gentzen/sequent"

// How tightly operators bind.
const (
	loosest = iota
	iffLevel
	impliesLevel
	orLevel
	andLevel
	prefixLevel
	relationLevel
	sumLevel
	productLevel
	signLevel
	tightest
)

// maxDepth bounds the height of a tree. A flat chain of operators is not
// nested, but the passes over its tree still recurse once for each link.
const maxDepth = 500_000

// An expr is a term or a formula; which of the two is decided later.
type expr struct {
	token     *token
	operands  []*expr
	bracketed bool
	depth     int
}

func (e *expr) start() int {
	for e.isInfix() {
		e = e.operands[0]
	}
	return e.token.offset
}

func (e *expr) isInfix() bool { return len(e.operands) == 2 && e.token.kind != nameToken }

func connectiveLevel(op sequent.Op) int {
	switch op {
	case sequent.Iff:
		return iffLevel
	case sequent.Or:
		return orLevel
	case sequent.And:
		return andLevel
	}
	return impliesLevel
}

func infixLevel(m meaning) int {
	switch {
	case m.kind == connectiveToken:
		return connectiveLevel(m.op)
	case m.kind == relationToken:
		return relationLevel
	case m.name == "*" || m.name == "/":
		return productLevel
	}
	return sumLevel
}

// pending is an operator that waits for its last operand.
type pending struct {
	token *token
	level int
	left  *expr // nil for a prefix operator
}

// treeBuilder applies precedence to the grammar's flat chains.
type treeBuilder struct {
	input   string
	tokens  []token
	nesting int
	err     *Error
}

func (b *treeBuilder) node(t *token, operands ...*expr) *expr {
	e := &expr{token: t, operands: operands}
	for _, operand := range operands {
		e.depth = max(e.depth, operand.depth+1)
	}
	if e.depth > maxDepth && b.err == nil {
		b.err = errorAt(b.input, t.offset, "this chain is longer than the limit of 500,000 operators")
	}
	return e
}

func (b *treeBuilder) chain(c *chainRule) *expr {
	var stack []pending
	operand := b.unit(c.First, &stack)
	for _, link := range c.Links {
		operator := &b.tokens[link.Operator.Pos.Offset]
		level := infixLevel(operator.meaning)
		floor := level
		if level <= impliesLevel { // these group to the right
			floor++
		}
		left := b.reduce(&stack, operand, floor)
		stack = append(stack, pending{operator, level, left})
		operand = b.unit(link.Unit, &stack)
	}
	return b.reduce(&stack, operand, loosest)
}

// reduce gives operand to the waiting operators that bind at least as tightly as floor.
func (b *treeBuilder) reduce(stack *[]pending, operand *expr, floor int) *expr {
	for len(*stack) > 0 && (*stack)[len(*stack)-1].level >= floor {
		top := (*stack)[len(*stack)-1]
		*stack = (*stack)[:len(*stack)-1]
		if top.left == nil {
			b.nesting--
			operand = b.node(top.token, operand)
		} else {
			operand = b.node(top.token, top.left, operand)
		}
	}
	return operand
}

func (b *treeBuilder) unit(u *unitRule, stack *[]pending) *expr {
	for _, prefix := range u.Prefixes {
		t, level := &b.tokens[prefix.Operator.Pos.Offset], prefixLevel
		switch {
		case t.wide:
			level = loosest
		case t.kind == minusToken:
			level = signLevel
		}
		if b.nesting++; b.nesting > maxNesting && b.err == nil {
			b.err = tooDeep(b.input, t.offset)
		}
		*stack = append(*stack, pending{token: t, level: level})
	}
	switch {
	case u.Group != nil:
		e := b.chain(u.Group)
		e.bracketed = true
		return e
	case u.Leaf != nil:
		return b.node(&b.tokens[u.Leaf.Pos.Offset])
	}
	args := make([]*expr, len(u.Args))
	for i, arg := range u.Args {
		args[i] = b.chain(arg)
	}
	return b.node(&b.tokens[u.Name.Pos.Offset], args...)
}
