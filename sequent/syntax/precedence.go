package syntax

import (
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax/internal/shape"
)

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
	case m.isAsLooseAsOr:
		return orLevel
	case m.kind == connectiveToken:
		return connectiveLevel(m.op)
	case m.kind == relationToken:
		return relationLevel
	case m.name != "+" && m.name != "-":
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

// A treeBuilder parses the expressions among some tokens, and applies precedence to the grammar's flat chains.
// After an error its results are placeholders.
type treeBuilder struct {
	input    string
	tokens   tokenList
	partners []int
	trees    *shape.Trees[chainRule]
	nesting  int
	err      *Error
}

// newTreeBuilder takes tokens whose brackets match.
func (r *resolver) newTreeBuilder(tokens tokenList) *treeBuilder {
	return &treeBuilder{input: r.input, tokens: tokens, partners: tokens.partners(), trees: &r.trees}
}

// parseChain parses tokens that make one expression.
func (r *resolver) parseChain(tokens []token) (*expr, *Error) {
	if err := checkBrackets(r.input, tokens); err != nil {
		return nil, err
	}
	b := r.newTreeBuilder(tokens)
	e, end := b.expression(0)
	b.expectAt(end, len(tokens))
	return e, b.err
}

func (b *treeBuilder) expectAt(at, wanted int) {
	if at != wanted {
		b.refuse(at)
	}
}

func (b *treeBuilder) refuse(at int) {
	if b.err == nil {
		b.err = unexpected(b.input, b.tokens, at)
	}
}

// expression parses from start up to the next separator or closing bracket, whose index it returns.
func (b *treeBuilder) expression(start int) (_ *expr, end int) {
	indices, kinds := make([]int, 0, 8), make([]byte, 0, 8)
	for end = start; end < len(b.tokens) && !b.tokens.is(end, commaToken, semicolonToken, turnstileToken, closeToken); {
		indices, kinds, end = append(indices, end), append(kinds, byte(b.tokens[end].kind)), b.partners[end]+1
	}
	chain, failedAt := b.trees.Parse(grammar, kinds)
	if chain != nil {
		return b.chain(chain, indices), end
	}
	for _, i := range indices[:failedAt] { // an error in earlier brackets comes first
		if b.tokens.is(i, openToken) {
			b.inside(i, b.tokens.is(i-1, nameToken))
		}
	}
	b.refuse(append(indices, end)[failedAt])
	return &expr{}, end
}

// inside parses what the brackets at open hold: one expression, or a list of arguments.
func (b *treeBuilder) inside(open int, isList bool) []*expr {
	e, end := b.expression(open + 1)
	all := []*expr{e}
	for isList && b.err == nil && b.tokens.is(end, commaToken) {
		e, end = b.expression(end + 1)
		all = append(all, e)
	}
	b.expectAt(end, b.partners[open])
	return all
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

// chain takes, for each position in the shape, the index of its token.
func (b *treeBuilder) chain(c *chainRule, indices []int) *expr {
	var stack []pending
	operand := b.unit(c.First, indices, &stack)
	for _, link := range c.Links {
		operator := &b.tokens[indices[link.Operator.Pos.Offset]]
		level := infixLevel(operator.meaning)
		floor := level
		if level <= impliesLevel { // these group to the right
			floor++
		}
		left := b.reduce(&stack, operand, floor)
		stack = append(stack, pending{operator, level, left})
		operand = b.unit(link.Unit, indices, &stack)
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

func (b *treeBuilder) unit(u *unitRule, indices []int, stack *[]pending) *expr {
	for _, prefix := range u.Prefixes {
		t, level := &b.tokens[indices[prefix.Operator.Pos.Offset]], prefixLevel
		switch {
		case t.wide:
			level = loosest
		case t.kind == minusToken:
			level = signLevel
		}
		b.nesting++
		if b.nesting > maxNesting && b.err == nil {
			b.err = tooDeep(b.input, t.offset)
		}
		*stack = append(*stack, pending{token: t, level: level})
	}
	switch {
	case u.Group != nil:
		e := b.inside(indices[u.Group.Pos.Offset], false)[0]
		e.bracketed = true
		return e
	case u.Leaf != nil:
		return b.node(&b.tokens[indices[u.Leaf.Pos.Offset]])
	}
	var args []*expr
	if u.Args != nil {
		args = b.inside(indices[u.Args.Pos.Offset], true)
	}
	return b.node(&b.tokens[indices[u.Name.Pos.Offset]], args...)
}

// exprAt returns a node that stands at the place of e, with another meaning.
func exprAt(e *expr, m meaning, operands ...*expr) *expr {
	t := *e.token
	t.meaning = m
	return &expr{token: &t, operands: operands, bracketed: true}
}
