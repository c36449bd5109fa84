package superposition

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/sequent"
)

// A derived equation that is used twice needs the instances behind it twice, so a proof can have
// exponentially many. As a lemma, with its quantifiers, it needs them once.

// A Lemma is a formula that follows from some instances of the hypotheses and of earlier lemmas.
type Lemma struct {
	Statement *sequent.Formula
	Instances Instances
}

// Formulas returns the formulas that the instances are of.
func (in Instances) Formulas() (formulas []*sequent.Formula) {
	for _, instance := range in.inputs {
		if f := instance.clause.input.formula; !slices.Contains(formulas, f) {
			formulas = append(formulas, f)
		}
	}
	return formulas
}

// Lemmas is Instances for a large proof. It returns lemmas, and the instances that prove the goal with them.
func (p *Prover) Lemmas() (lemmas []Lemma, rest Instances, ok bool) {
	order, uses := usesIn(p.refutation)
	hypotheses := map[*clause]*clause{}
	for _, c := range order {
		if uses[c] < 2 || !p.canBeStated(c) {
			continue
		}
		statement := p.statement(c)
		g := newGrounder(p.bank, hypotheses)
		g.visit(c, p.eigenvariables(statement))
		if g.tooLarge {
			return nil, Instances{}, false
		}
		lemmas, hypotheses[c] = append(lemmas, Lemma{statement, g.Instances}), asHypothesis(c, statement)
	}
	rest, ok = p.groundRefutation(hypotheses)
	return lemmas, rest, ok
}

// usesIn returns the clauses behind the given ones, each after its premises, and how often each is used.
func usesIn(conclusions []*clause) (order []*clause, uses map[*clause]int) {
	uses = map[*clause]int{}
	var visit func(*clause)
	visit = func(c *clause) {
		uses[c]++
		if uses[c] > 1 {
			return
		}
		for _, from := range c.premises {
			visit(from.clause)
		}
		order = append(order, c)
	}
	for _, c := range conclusions {
		visit(c)
	}
	return order, uses
}

// canBeStated reports whether c is a general fact that follows from the hypotheses, in their own symbols.
func (b *bank) canBeStated(c *clause) bool {
	return c.input == nil && !c.fromGoal && len(c.conditions) == 0 && c.variables != 0 && len(c.literals) == 1 &&
		b.visitRewritable(c.literals[0].atom, func(t term) bool { return !b.isOpaque(t) })
}

// statement returns a clause of one literal as a formula, with its lowest variable outermost.
func (b *bank) statement(c *clause) *sequent.Formula {
	variables := c.valuesFrom(func(v term) term { return v })
	var write func(term) *sequent.Term
	write = func(t term) *sequent.Term {
		if t.isVariable() {
			return sequent.Variable(len(variables) - 1 - slices.Index(variables, t))
		}
		var args []*sequent.Term
		for _, arg := range b.args(t) {
			args = append(args, write(arg))
		}
		return sequent.Apply(b.symbols[b.head(t)].name, args...)
	}
	f := sequent.Atomic(write(c.literals[0].atom))
	if c.literals[0].negative {
		f = sequent.Negate(f)
	}
	for i := range slices.Backward(variables) {
		f = sequent.Quantify(sequent.Forall, "x"+strconv.Itoa(i+1), f)
	}
	return f
}

// prefix returns the leading quantifiers of a statement, outermost first.
func prefix(statement *sequent.Formula) (quantifiers []*quantifier) {
	var q *quantifier
	for f := statement; f.Op() == sequent.Forall; f = f.Left() {
		q = &quantifier{formula: f, outer: q}
		quantifiers = append(quantifiers, q)
	}
	return quantifiers
}

// eigenvariables returns the constants for which a statement is to be proved.
func (b *bank) eigenvariables(statement *sequent.Formula) (constants []term) {
	for _, q := range prefix(statement) {
		q.skolem = &introducedSymbol{symbol: b.newSymbol(symbolInfo{isIntroduced: true, witness: q})}
		constants = append(constants, b.apply(q.skolem.symbol))
	}
	return constants
}

// asHypothesis returns c as if its statement were a hypothesis.
func asHypothesis(c *clause, statement *sequent.Formula) *clause {
	in := &input{formula: statement, variables: prefix(statement)}
	in.instantiated = slices.Clone(in.variables)
	slices.Reverse(in.instantiated)
	return &clause{literals: c.literals, variables: c.variables, input: in}
}
