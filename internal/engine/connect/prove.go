package connect

import (
	"context"
	"math"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

// A termCopy is a term of a clause in one of the clause's copies, whose variables begin at base. So to copy a clause is
// only to make room for its variables.
type termCopy struct {
	*term
	base int32
}

// A pathLiteral is a literal of a copy, in a list: the active path, or the lemmas that have been closed.
type pathLiteral struct {
	termCopy
	denied bool
	next   *pathLiteral
}

type clauseCopy struct {
	clause *clause
	base   int32
}

type prover struct {
	*matrix
	ctx    context.Context
	values []termCopy
	trail  []int32
	copies []clauseCopy
	// limit bounds the length of a path. With commit, the first way to close a literal is the only one tried.
	limit            int
	commit, hitLimit bool
	steps, budget    int
	stopped          bool
}

// budgetWithoutEquality is the most steps that one setting gets at a time, if the goal has equality.
const budgetWithoutEquality = 700_000

// Search looks for connection proofs of the goal, read classically, and tells
// the receiver the instances of each. It ends when accept says so, when ctx ends, or when none is left.
//
// The equality axioms would swamp it, so it leaves them out, and then soon gives up.
func Search(ctx context.Context, goal sequent.Sequent, receiver func() ground.InstanceSink, accept func() bool) {
	own := slices.DeleteFunc(goal.Formulas(0), func(f *sequent.Formula) bool { return derive.Axioms(f) != nil })
	lastBudget := math.MaxInt
	if len(own) < goal.Len(0) {
		lastBudget = budgetWithoutEquality
	}
	m := newMatrix(sequent.New(own, goal.Formulas(sequent.Right)))
	if m == nil {
		return
	}
	var fromGoal, negative []*clause
	for _, c := range m.clauses {
		if c.fromGoal {
			fromGoal = append(fromGoal, c)
		}
		if !slices.ContainsFunc(c.literals, func(l literal) bool { return !l.denied }) {
			negative = append(negative, c)
		}
	}
	// Each setting gets the same effort in turn, at the depth that it has reached.
	type setting struct {
		starts []*clause
		commit bool
		limit  int
	}
	settings := []setting{{fromGoal, true, 1}, {negative, false, 1}, {fromGoal, false, 1}, {negative, true, 1}}
	for budget := 20_000; len(settings) > 0 && budget <= lastBudget && ctx.Err() == nil; budget *= 2 {
		for i := 0; i < len(settings); i++ {
			w := &settings[i]
			for p := (&prover{matrix: m, ctx: ctx, commit: w.commit, budget: budget}); !p.stopped; w.limit++ {
				p.limit, p.hitLimit = w.limit, false
				if p.start(w.starts) {
					p.suggest(receiver())
					if accept() {
						return
					}
					w.limit++
					break
				}
				if p.stopped {
					break
				}
				if !p.hitLimit {
					settings, i = slices.Delete(settings, i, i+1), i-1
					break
				}
			}
		}
	}
}

func (p *prover) start(clauses []*clause) bool {
	for _, c := range clauses {
		p.values, p.trail, p.copies = p.values[:0], p.trail[:0], p.copies[:0]
		if p.close(p.copy(c), 0, -1, nil, 0, nil, func() bool { return true }) {
			return true
		}
	}
	return false
}

func (p *prover) copy(c *clause) clauseCopy {
	made := clauseCopy{c, int32(len(p.values))}
	p.values, p.copies = append(p.values, make([]termCopy, len(c.variables))...), append(p.copies, made)
	return made
}

type checkpoint struct{ values, trail, copies int }

func (p *prover) save() checkpoint { return checkpoint{len(p.values), len(p.trail), len(p.copies)} }

func (p *prover) restore(s checkpoint) {
	for _, v := range p.trail[s.trail:] {
		p.values[v] = termCopy{}
	}
	p.values, p.trail, p.copies = p.values[:s.values], p.trail[:s.trail], p.copies[:s.copies]
}

// close closes the literals of a copy from the i-th on, but for the one that it was entered by, and then does the rest.
func (p *prover) close(c clauseCopy, i, entered int, path *pathLiteral, depth int, lemmas *pathLiteral, rest func() bool) bool {
	if i == entered {
		i++
	}
	if i >= len(c.clause.literals) {
		return rest()
	}
	for j, l := range c.clause.literals[i:] {
		if i+j != entered && p.among(path, termCopy{l.atom, c.base}, l.denied) { // a shorter proof would exist
			return false
		}
	}
	l := c.clause.literals[i]
	atom, closed := termCopy{l.atom, c.base}, false
	onward := func() bool {
		closed = true
		return p.close(c, i+1, entered, path, depth, &pathLiteral{atom, l.denied, lemmas}, rest)
	}
	if p.among(lemmas, atom, l.denied) {
		return onward()
	}
	before := p.save()
	for g := path; g != nil && !(closed && p.commit); g = g.next {
		if g.denied != l.denied && p.unify(atom, g.termCopy) && onward() {
			return true
		}
		p.restore(before)
	}
	var longer *pathLiteral
	for _, other := range p.partners[literalKind{l.atom.symbol, !l.denied}] {
		if closed && p.commit || !p.tick() {
			break
		}
		entry := p.copy(other.clause)
		switch {
		case !p.unify(atom, termCopy{other.clause.literals[other.index].atom, entry.base}):
		case depth >= p.limit && len(other.clause.literals) > 1 && (len(other.clause.variables) > 0 || depth >= 4*p.limit):
			p.hitLimit = true
		default:
			if longer == nil {
				longer = &pathLiteral{atom, l.denied, path}
			}
			if p.close(entry, 0, other.index, longer, depth+1, lemmas, func() bool { return !(closed && p.commit) && onward() }) {
				return true
			}
		}
		p.restore(before)
	}
	return false
}

func (p *prover) tick() bool {
	p.steps++
	if p.steps > p.budget || p.steps%512 == 0 && p.ctx.Err() != nil {
		p.stopped = true
	}
	return !p.stopped
}

func (p *prover) among(list *pathLiteral, atom termCopy, denied bool) bool {
	for g := list; g != nil; g = g.next {
		if g.denied == denied && g.symbol == atom.symbol && p.identical(g.termCopy, atom) {
			return true
		}
	}
	return false
}

func (p *prover) resolve(u termCopy) termCopy {
	for u.symbol == isVariable && p.values[u.base+u.variable].term != nil {
		u = p.values[u.base+u.variable]
	}
	return u
}

func (p *prover) identical(a, b termCopy) bool {
	a, b = p.resolve(a), p.resolve(b)
	switch {
	case a == b:
		return true
	case a.symbol != b.symbol || !p.tick():
		return false
	case a.symbol == isVariable:
		return a.base+a.variable == b.base+b.variable
	}
	for i, arg := range a.args {
		if !p.identical(termCopy{arg, a.base}, termCopy{b.args[i], b.base}) {
			return false
		}
	}
	return true
}

func (p *prover) unify(a, b termCopy) bool {
	a, b = p.resolve(a), p.resolve(b)
	if b.symbol == isVariable {
		a, b = b, a
	}
	switch v := a.base + a.variable; {
	case a == b, a.symbol == isVariable && b.symbol == isVariable && v == b.base+b.variable:
		return true
	case a.symbol == isVariable:
		if p.occurs(v, b) {
			return false
		}
		p.values[v], p.trail = b, append(p.trail, v)
		return true
	case a.symbol != b.symbol || !p.tick():
		return false
	}
	for i, arg := range a.args {
		if !p.unify(termCopy{arg, a.base}, termCopy{b.args[i], b.base}) {
			return false
		}
	}
	return true
}

func (p *prover) occurs(v int32, u termCopy) bool {
	u = p.resolve(u)
	if u.symbol == isVariable {
		return u.base+u.variable == v
	}
	return len(u.args) > 0 && !p.tick() || slices.ContainsFunc(u.args, func(arg *term) bool { return p.occurs(v, termCopy{arg, u.base}) })
}
