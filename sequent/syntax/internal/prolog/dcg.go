package prolog

import "slices"

// A dcgTranslator turns the body of a grammar rule into a goal. Each part takes a list and leaves
// the rest of it to the next: "a, [x], b" from S1 to S2 is "a(S1, S3), S3 = [x|S4], b(S4, S2)".
type dcgTranslator struct {
	names     *Names
	prefix    string
	variables []*Term
	err       *Error
}

// Rule returns the clause that a grammar rule abbreviates.
func (n *Names) Rule(rule *Term) (*Term, *Error) {
	g := &dcgTranslator{names: n, prefix: "S"}
	head, body := rule.Args[0], rule.Args[1]
	var pushback []*Term
	if head.Is(",", 2) {
		head, pushback = head.Args[0], g.terminals(head.Args[1])
	}
	if head.Kind != Compound || head.Connective() != NoConnective || isTerminals(head) || hasOpenTail(head) {
		return nil, errorAt(head.Offset, "the head of a grammar rule is one nonterminal")
	}
	// Only the leading terminals go into the head. Later ones would make the calls of a left recursion grow.
	var leading []*Term
	for ; body.Connective() == And && isTerminals(body.Args[0]); body = body.Args[1] {
		leading = append(leading, g.terminals(body.Args[0])...)
	}
	from := g.fresh(rule)
	to, goal := from, (*Term)(nil)
	switch {
	case isTerminals(body):
		leading = append(leading, g.terminals(body)...)
	case body.Is("{}", 1):
		goal = body.Args[0]
	default:
		to = g.fresh(rule)
		goal = g.body(body, from, to)
	}
	clause := extended(head, rule.list(leading, from), rule.list(pushback, to))
	if goal != nil {
		clause = rule.apply(":-", clause, goal)
	}
	return rule.quantify(Forall, g.variables, clause), g.err
}

// Phrase returns the goal that a call of phrase/2 or phrase/3 abbreviates.
func (n *Names) Phrase(call *Term) (*Term, *Error) {
	g, rest := &dcgTranslator{names: n, prefix: "_S"}, call.apply(Nil)
	if len(call.Args) == 3 {
		rest = call.Args[2]
	}
	if body := call.Args[0]; body.Kind == Variable {
		return nil, errorAt(body.Offset,
			"%v is part of Horn⊃ only with its grammar body written out, not the variable %s",
			call.Indicator(), body.Text)
	}
	goal := g.body(call.Args[0], call.Args[1], rest)
	return call.quantify(Exists, g.variables, goal), g.err
}

func (g *dcgTranslator) fresh(place *Term) *Term {
	v := place.apply(g.names.fresh(g.prefix, ""))
	v.Kind, g.variables = Variable, append(g.variables, v)
	return v
}

func (g *dcgTranslator) fail(err *Error) {
	if g.err == nil {
		g.err = err
	}
}

func isTerminals(t *Term) bool {
	return t.Kind == String || t.Is(Nil, 0) || t.Is(Cons, 2) && !hasOpenTail(t)
}

// hasOpenTail reports whether t is a list such as [k|T].
func hasOpenTail(t *Term) bool {
	tail := t
	for tail.Is(Cons, 2) {
		tail = tail.Args[1]
	}
	return tail != t && tail.Kind == Variable
}

func (g *dcgTranslator) terminals(t *Term) []*Term {
	if t.Kind == String {
		return t.characters(Number)
	}
	members, isList := t.members()
	if !isList {
		g.fail(errorAt(t.Offset, "expected a list of terminals, with no tail after |"))
	}
	return members
}

// withArgs returns t, as it was written, with other arguments.
func withArgs(t *Term, args ...*Term) *Term {
	changed := *t
	changed.Args = args
	return &changed
}

func extended(t, from, to *Term) *Term { return withArgs(t, append(slices.Clip(t.Args), from, to)...) }

func (g *dcgTranslator) body(t, from, to *Term) *Term {
	switch connective := t.Connective(); {
	case isTerminals(t):
		return t.apply("=", from, t.list(g.terminals(t), to))
	case hasOpenTail(t):
		call := t.apply("$terminals", t, from, to)
		call.IsHelper = true
		return call
	case t.Is("{}", 0):
		return t.apply("=", from, to)
	case t.Is("{}", 1):
		return t.apply(",", t.Args[0], t.apply("=", from, to))
	case connective == And && t.Args[0].Is("{}", 1):
		return withArgs(t, t.Args[0].Args[0], g.body(t.Args[1], from, to))
	case connective == And && t.Args[1].Is("{}", 1):
		return withArgs(t, g.body(t.Args[0], from, to), t.Args[1].Args[0])
	case connective == And:
		between := g.fresh(t)
		return withArgs(t, g.body(t.Args[0], from, between), g.body(t.Args[1], between, to))
	case connective == Or:
		return withArgs(t, g.body(t.Args[0], from, to), g.body(t.Args[1], from, to))
	case connective == Load:
		return withArgs(t, t.Args[0], g.body(t.Args[1], from, to))
	case t.Kind == Exists:
		return withArgs(t, g.body(t.Args[0], from, to))
	case t.Kind != Compound || connective != NoConnective || Control(t) != "":
		return t // it is refused as the goal that it is
	}
	return extended(t, from, to)
}

// Heads calls visit with each predicate that a clause or a goal defines, also in the modules that it loads.
func Heads(t *Term, isGoal bool, visit func(Indicator)) {
	t = t.Quantifier()
	switch connective := t.Connective(); {
	case t.Kind == Forall || t.Kind == Exists || connective == And || connective == Or || t.Is("{}", 1):
		for _, part := range t.Args {
			Heads(part, isGoal, visit)
		}
	case connective == Neck || connective == Load:
		Heads(t.Args[0], false, visit)
		Heads(t.Args[1], true, visit)
	case connective == GrammarRule:
		head := t.Args[0]
		if head.Is(",", 2) {
			head = head.Args[0]
		}
		visit(Indicator{head.Name, len(head.Args) + 2})
		Heads(t.Args[1], true, visit)
	case !isGoal:
		visit(t.Indicator())
	}
}
