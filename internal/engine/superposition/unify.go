package superposition

// A side tells the variables of an inference's two premises apart, so that neither has to be renamed.
type side uint8

const (
	givenSide side = iota
	partnerSide
)

type sidedTerm struct {
	term term
	side side
}

// A unifier binds the variables of two clauses, and builds the terms of their conclusion.
type unifier struct {
	*bank
	values  [2][maxVariables]sidedTerm
	bound   [2]uint64
	results [2][maxVariables]term // the variables as the conclusion has them
	built   [2]uint64
	fresh   term // the conclusion's next variable
	// fuel bounds one inference, whose terms could be exponentially large. Below zero, it is void.
	fuel int
}

const fuelPerInference = 20_000

func (u *unifier) reset() {
	u.bound, u.built, u.fresh, u.fuel = [2]uint64{}, [2]uint64{}, 0, fuelPerInference
}

func (u *unifier) resolve(x sidedTerm) sidedTerm {
	for x.term.isVariable() && u.bound[x.side]>>x.term&1 == 1 {
		x = u.values[x.side][x.term]
	}
	return x
}

func (u *unifier) unifyAnew(x, y sidedTerm) bool {
	u.reset()
	return u.unify(x, y)
}

func (u *unifier) unify(x, y sidedTerm) bool {
	u.work++
	u.fuel--
	x, y = u.resolve(x), u.resolve(y)
	switch {
	case x == y:
		return true
	case x.term.isVariable():
		return u.bind(x, y)
	case y.term.isVariable():
		return u.bind(y, x)
	case u.head(x.term) != u.head(y.term) || u.fuel < 0:
		return false
	case u.isGround(x.term) && u.isGround(y.term):
		return x.term == y.term
	}
	others := u.args(y.term)
	for i, arg := range u.args(x.term) {
		if !u.unify(sidedTerm{arg, x.side}, sidedTerm{others[i], y.side}) {
			return false
		}
	}
	return true
}

func (u *unifier) bind(v, value sidedTerm) bool {
	if u.occurs(v, value) {
		return false
	}
	u.values[v.side][v.term] = value
	u.bound[v.side] |= 1 << v.term
	return true
}

func (u *unifier) occurs(v, x sidedTerm) bool {
	u.fuel--
	x = u.resolve(x)
	if x == v || u.fuel < 0 {
		return true
	}
	for _, arg := range u.args(x.term) {
		if !u.isGround(arg) && u.occurs(v, sidedTerm{arg, x.side}) {
			return true
		}
	}
	return false
}

// build returns t under the bindings, with the variables that are left numbered in the order of their use.
func (u *unifier) build(t term, s side) term {
	switch {
	case u.isGround(t):
		return t
	case !t.isVariable():
		return u.mapArgs(t, func(arg term) term { return u.build(arg, s) })
	case u.built[s]>>t&1 == 1:
	case u.bound[s]>>t&1 == 1:
		u.results[s][t] = u.build(u.values[s][t].term, u.values[s][t].side)
	case u.fresh < maxVariables:
		u.results[s][t] = u.fresh
		u.fresh++
	default:
		u.results[s][t], u.fuel = 0, -1
	}
	u.built[s] |= 1 << t
	return u.results[s][t]
}

// buildReplacing is build, with replacement wherever old stands and may be rewritten.
func (u *unifier) buildReplacing(t term, s side, old, replacement term) term {
	switch {
	case t == old:
		return replacement
	case u.weight(t) <= u.weight(old) || u.isOpaque(t):
		return u.build(t, s)
	}
	return u.mapArgs(t, func(arg term) term { return u.buildReplacing(arg, s, old, replacement) })
}

// instanceOf returns the unified instance of c.
func (u *unifier) instanceOf(c *clause, s side) premise {
	return premise{c, c.valuesFrom(func(v term) term { return u.build(v, s) })}
}
