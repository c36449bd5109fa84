package apt

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

func isNumeral(name string) bool { return name != "" && strings.Trim(name, "0123456789") == "" }

func (e *evaluator) interprets(s sequent.Symbol) bool {
	switch s.Arity {
	case 0:
		return isNumeral(s.Name) || e.isVariable(sequent.Apply(s.Name))
	case 1:
		return s.Name == "-"
	}
	return s.Arity == 2 && (s.Name == "+" || s.Name == "-" || s.Name == "*" || s.Name == "/" && e.Algebra == Rationals)
}

// number returns the value of a term that is a number as numeral writes it, or nil.
func number(t *sequent.Term) *big.Rat {
	switch {
	case t.Arity() == 0 && isNumeral(t.Name()):
		n, _ := new(big.Int).SetString(t.Name(), 10)
		return new(big.Rat).SetInt(n)
	case t.Arity() == 1 && t.Name() == "-" && t.Arg(0).Arity() == 0:
		if n := number(t.Arg(0)); n != nil {
			return n.Neg(n)
		}
	case t.Arity() == 2 && t.Name() == "/" && t.Arg(0).Arity() < 2 && t.Arg(1).Arity() == 0:
		if a, b := number(t.Arg(0)), number(t.Arg(1)); a != nil && b != nil && b.Sign() != 0 {
			return a.Quo(a, b)
		}
	}
	return nil
}

func numeral(n *big.Rat) *sequent.Term {
	t := sequent.Apply(new(big.Int).Abs(n.Num()).String())
	if n.Sign() < 0 {
		t = sequent.Apply("-", t)
	}
	if !n.IsInt() {
		t = sequent.Apply("/", t, sequent.Apply(n.Denom().String()))
	}
	return t
}

// maxBits bounds one number: a few squarings could else outlast any time limit within one multiplication.
const maxBits = 1 << 20

// evaluate replaces each ground part of t by its value. With the solvers on, it also collects a linear term.
func (e *evaluator) evaluate(t *sequent.Term) *sequent.Term {
	if e.Algebra == Herbrand {
		return t
	}
	t, _ = e.reduce(t)
	if sum := e.linear(t); e.Solve && sum != nil {
		return sum.term()
	}
	return t
}

// reduce also returns t's value, if it has one.
func (e *evaluator) reduce(t *sequent.Term) (*sequent.Term, *big.Rat) {
	if t.Arity() == 0 {
		if n := number(t); n != nil && len(t.Name()) > 1 && t.Name()[0] == '0' {
			return numeral(n), n
		}
		return t, number(t)
	}
	var values []*big.Rat
	t = t.MapArgs(func(arg *sequent.Term) *sequent.Term {
		reduced, value := e.reduce(arg)
		values = append(values, value)
		return reduced
	})
	result := new(big.Rat)
	switch a, b := values[0], values[len(values)-1]; {
	case a == nil || b == nil || e.err != nil || !e.interprets(sequent.Symbol{Name: t.Name(), Arity: t.Arity()}) || t.Name() == "/" && b.Sign() == 0:
		return t, nil
	case t.Arity() == 1:
		result.Neg(a)
	default:
		map[string]func(a, b *big.Rat) *big.Rat{"+": result.Add, "-": result.Sub, "*": result.Mul, "/": result.Quo}[t.Name()](a, b)
	}
	if result.Num().BitLen()+result.Denom().BitLen() > maxBits {
		e.err = &limit.Reached{Kind: "number size", Value: "1,048,576 bits"}
		return t, nil
	}
	return numeral(result), result
}

func (e *evaluator) dividesByZero(t *sequent.Term) (found bool) {
	t.Walk(func(u *sequent.Term) bool {
		found = found || e.Algebra == Rationals && u.Name() == "/" && u.Arg(1).Name() == "0"
		return !found
	})
	return found
}

// A sum gives each variable its coefficient, and "" the constant. It has no zero.
type sum map[string]*big.Rat

func (s sum) plus(other sum, factor *big.Rat) sum {
	result := maps.Clone(s)
	for name, c := range other {
		result[name] = new(big.Rat).Mul(c, factor)
		if s[name] != nil {
			result[name].Add(result[name], s[name])
		}
		if result[name].Sign() == 0 {
			delete(result, name)
		}
	}
	return result
}

func (s sum) variables() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s)), func(name string) bool { return name == "" })
}

func (s sum) constant() *big.Rat { return cmp.Or(s[""], new(big.Rat)) }

// linear returns nil for a term that is not linear, and whenever the solvers are off.
func (e *evaluator) linear(t *sequent.Term) sum {
	one, minus := big.NewRat(1, 1), big.NewRat(-1, 1)
	switch {
	case !e.Solve:
		return nil
	case t.Arity() == 0 && isNumeral(t.Name()):
		return sum{}.plus(sum{"": number(t)}, one)
	case t.Arity() == 0:
		return sum{t.Name(): one}
	}
	a, b := sum{}, e.linear(t.Arg(t.Arity()-1))
	if t.Arity() == 2 {
		a = e.linear(t.Arg(0))
	}
	switch {
	case a == nil || b == nil:
	case t.Name() == "+":
		return a.plus(b, one)
	case t.Name() == "-":
		return a.plus(b, minus)
	case t.Name() == "*" && len(a.variables()) == 0:
		return sum{}.plus(b, a.constant())
	case t.Name() == "*" && len(b.variables()) == 0:
		return sum{}.plus(a, b.constant())
	case t.Name() == "/" && len(b.variables()) == 0 && b.constant().Sign() != 0:
		return sum{}.plus(a, new(big.Rat).Inv(b.constant()))
	}
	return nil
}

func (s sum) term() (t *sequent.Term) {
	for _, name := range append(s.variables(), "") {
		c, sign := s[name], "+"
		if c == nil {
			continue
		}
		if t != nil && c.Sign() < 0 {
			c, sign = new(big.Rat).Neg(c), "-"
		}
		part := numeral(c)
		switch {
		case name == "":
		case c.Cmp(big.NewRat(1, 1)) == 0:
			part = sequent.Apply(name)
		case c.Cmp(big.NewRat(-1, 1)) == 0:
			part = sequent.Apply("-", sequent.Apply(name))
		default:
			part = sequent.Apply("*", part, sequent.Apply(name))
		}
		if t != nil {
			part = sequent.Apply(sign, t, part)
		}
		t = part
	}
	return cmp.Or(t, sequent.Apply("0"))
}

// eliminate solves a linear equation for one variable, a local if it can. The state is nil if there is no solution.
func (e *evaluator) eliminate(state State, s, t *sequent.Term) (next *State, solvable bool, why string) {
	difference := e.linear(sequent.Apply("-", s, t))
	switch {
	case difference == nil:
		return nil, false, "the equation is not linear"
	case len(difference) == 0:
		return &state, true, "both sides are the same sum"
	case len(difference.variables()) == 0:
		return nil, true, "the sides always differ by " + show(numeral(difference.constant()))
	}
	names := difference.variables()
	for _, name := range slices.Concat(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !e.locals[name] }), names) {
		value := sum{}.plus(difference, new(big.Rat).Neg(new(big.Rat).Inv(difference[name])))
		delete(value, name)
		if e.Algebra == Rationals || !slices.ContainsFunc(slices.Collect(maps.Values(value)), func(c *big.Rat) bool { return !c.IsInt() }) {
			return new(e.compose(state, name, value.term())), true, "solve the linear equation for " + name
		}
	}
	if len(names) == 1 {
		return nil, true, "no integer solves it"
	}
	return nil, false, "elimination would leave the integers; it always works with --algebra rational"
}
