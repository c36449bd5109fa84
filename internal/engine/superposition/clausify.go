package superposition

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A quantifier is one occurrence, with one side, in the goal.
type quantifier struct {
	formula *sequent.Formula
	outer   *quantifier
	// skolem is set if it takes an eigenvariable, and not a term.
	skolem *introducedSymbol
}

func (q *quantifier) out(steps int) *quantifier {
	for range steps {
		q = q.outer
	}
	return q
}

// An introducedSymbol is a Skolem function or the name of a subformula, applied to the variables that it depends on. In
// ∀x.∃y.r(x,y), y becomes f(x).
type introducedSymbol struct {
	symbol    symbol
	dependsOn []*quantifier
}

// A rawClause is a clause whose variables have no numbers yet.
type rawClause struct {
	literals []rawLiteral
	// instantiated are the quantifiers that an instance of the clause needs an instance of.
	instantiated []*quantifier
}

// A rawLiteral has an atom of the goal, with the quantifiers around it, or else the name of a subformula.
type rawLiteral struct {
	atom     *sequent.Term
	scope    *quantifier
	name     *introducedSymbol
	negative bool
}

// An input says how an instance of a clause is one of the goal's formulas.
type input struct {
	formula      *sequent.Formula
	instantiated []*quantifier
	variables    []*quantifier // by number
}

type clausifier struct {
	*bank
	hasEquality bool
	numbers     map[sequent.Symbol]symbol
	definitions []rawClause
	size        int
	inGoal      bool
}

const (
	// maxFormulaSize bounds the subformulas met while ↔ is written out. A larger formula is left out.
	maxFormulaSize = 200_000
	// maxProduct is the most clauses that a disjunction is multiplied out to before a side gets a name.
	maxProduct = 8
)

// clausify returns the clauses that deny the goals and assert the hypotheses.
func (b *bank) clausify(hypotheses, goals []*sequent.Formula, hasEquality bool) (clauses []*clause) {
	c := &clausifier{bank: b, hasEquality: hasEquality, numbers: map[sequent.Symbol]symbol{}}
	for _, f := range goals {
		clauses = append(clauses, c.clausesOf(f, true)...)
	}
	for _, f := range hypotheses {
		clauses = append(clauses, c.clausesOf(f, false)...)
	}
	return clauses
}

// clausesOf returns the clauses that say that f is true, or false if it is denied.
func (c *clausifier) clausesOf(f *sequent.Formula, denied bool) []*clause {
	c.size, c.definitions, c.inGoal = 0, nil, denied
	raw := c.expand(f, denied, nil)
	c.work += 4 * c.size
	if c.size > maxFormulaSize {
		return nil
	}
	var clauses []*clause
	for _, d := range append(raw, c.definitions...) {
		if finished := c.finish(d); finished != nil {
			finished.input.formula = f
			clauses = append(clauses, finished)
		}
	}
	return clauses
}

func (c *clausifier) expand(f *sequent.Formula, denied bool, scope *quantifier) []rawClause {
	c.size++
	if c.size > maxFormulaSize {
		return nil
	}
	switch op := f.Op(); op {
	case sequent.Atom:
		return []rawClause{{literals: []rawLiteral{{atom: f.Atom(), scope: scope, negative: denied}}}}
	case sequent.False, sequent.True:
		if denied == (op == sequent.True) {
			return []rawClause{{}}
		}
		return nil
	case sequent.Not:
		return c.expand(f.Left(), !denied, scope)
	case sequent.Iff:
		return c.expand(f.Unfold(sequent.LK), denied, scope)
	case sequent.Forall, sequent.Exists:
		return c.expandQuantified(f, denied, scope)
	default:
		left := c.expand(f.Left(), denied != (op == sequent.Implies || op == sequent.Supset), scope)
		right := c.expand(f.Right(), denied, scope)
		if denied != (op == sequent.And) {
			return append(left, right...)
		}
		if len(left) > 1 && len(right) > 1 && len(left)*len(right) > maxProduct {
			if len(left) > len(right) {
				left = c.define(left, f.Left(), scope)
			} else {
				right = c.define(right, f.Right(), scope)
			}
		}
		return c.multiply(left, right)
	}
}

func (c *clausifier) expandQuantified(f *sequent.Formula, denied bool, scope *quantifier) []rawClause {
	q := &quantifier{formula: f, outer: scope}
	if denied == (f.Op() == sequent.Forall) {
		q.skolem = c.introduce(f, scope)
		c.symbols[q.skolem.symbol].witness = q
		return c.expand(f.Left(), denied, q)
	}
	raw := c.expand(f.Left(), denied, q)
	for i := range raw {
		raw[i].instantiated = append(raw[i].instantiated, q)
	}
	c.size += len(raw)
	return raw
}

func (c *clausifier) multiply(left, right []rawClause) (product []rawClause) {
	for _, a := range left {
		for _, b := range right {
			c.size += len(a.literals) + len(b.literals)
			if c.size > maxFormulaSize {
				return nil
			}
			product = append(product, rawClause{
				slices.Concat(a.literals, b.literals), slices.Concat(a.instantiated, b.instantiated),
			})
		}
	}
	return product
}

// define returns a new atom that implies the raw clauses, which are those of f.
func (c *clausifier) define(raw []rawClause, f *sequent.Formula, scope *quantifier) []rawClause {
	name := c.introduce(f, scope)
	for _, d := range raw {
		d.literals = append(d.literals, rawLiteral{name: name, negative: true})
		c.definitions = append(c.definitions, d)
	}
	return []rawClause{{literals: []rawLiteral{{name: name}}}}
}

func (c *clausifier) introduce(f *sequent.Formula, scope *quantifier) *introducedSymbol {
	var dependsOn []*quantifier
	for _, index := range f.Loose() {
		needed := []*quantifier{scope.out(index)}
		if skolem := needed[0].skolem; skolem != nil {
			needed = skolem.dependsOn
		}
		for _, q := range needed {
			if !slices.Contains(dependsOn, q) {
				dependsOn = append(dependsOn, q)
			}
		}
	}
	return &introducedSymbol{c.newSymbol(symbolInfo{arity: len(dependsOn), isIntroduced: true}), dependsOn}
}

// finish numbers the variables of a raw clause. It returns nil if there are too many.
func (c *clausifier) finish(d rawClause) *clause {
	in := &input{instantiated: d.instantiated}
	literals := make([]literal, len(d.literals))
	for i, l := range d.literals {
		literals[i].negative = l.negative
		if l.name != nil {
			literals[i].atom = c.convertIntroduced(l.name, in)
		} else {
			literals[i].atom = c.convert(l.atom, l.scope, in, true)
		}
	}
	if len(in.variables) > maxVariables {
		return nil
	}
	finished := c.newClause(literals)
	finished.input, finished.fromGoal = in, c.inGoal
	return finished
}

func (c *clausifier) convert(t *sequent.Term, scope *quantifier, in *input, isAtom bool) term {
	if t.Kind() == sequent.Bound {
		q := scope.out(t.Index())
		if q.skolem != nil {
			return c.convertIntroduced(q.skolem, in)
		}
		return in.number(q)
	}
	args := make([]term, t.Arity())
	for i := range args {
		args[i] = c.convert(t.Arg(i), scope, in, false)
	}
	return c.applyCounted(c.symbolFor(sequent.Symbol{Name: t.Name(), Arity: t.Arity(), Predicate: isAtom}), args)
}

func (c *clausifier) convertIntroduced(name *introducedSymbol, in *input) term {
	args := make([]term, len(name.dependsOn))
	for i, q := range name.dependsOn {
		args[i] = in.number(q)
	}
	return c.applyCounted(name.symbol, args)
}

func (c *clausifier) applyCounted(f symbol, args []term) term {
	info := &c.symbols[f]
	info.uses++
	info.inGoal = info.inGoal || c.inGoal
	return c.apply(f, args...)
}

func (c *clausifier) symbolFor(s sequent.Symbol) symbol {
	if c.hasEquality && s == (sequent.Symbol{Name: sequent.Equals, Arity: 2, Predicate: true}) {
		return equalsSymbol
	}
	if _, known := c.numbers[s]; !known {
		c.numbers[s] = c.newSymbol(symbolInfo{name: s.Name, arity: s.Arity})
	}
	return c.numbers[s]
}

func (in *input) number(q *quantifier) term {
	if !slices.Contains(in.variables, q) {
		in.variables = append(in.variables, q)
	}
	return term(min(slices.Index(in.variables, q), maxVariables-1))
}
