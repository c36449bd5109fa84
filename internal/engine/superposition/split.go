package superposition

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/sat"
)

// Splitting follows Voronkov's "AVATAR: The Architecture for First-Order Theorem Provers". The clause
// a = b ∨ p(x) gives two cases, a = b and p(x), and a SAT solver picks one to assume. What follows from
// it has that case as a condition, and an empty clause tells the solver to pick otherwise.
// Only ground literals are split off, so the instances of a clause are those of its one remaining part.

// conditions are cases, in ascending order. They are never changed in place.
type conditions []sat.Lit

func (a conditions) includes(b conditions) bool {
	i := 0
	for _, l := range b {
		for i < len(a) && a[i] < l {
			i++
		}
		if i == len(a) || a[i] != l {
			return false
		}
	}
	return true
}

func (a conditions) union(b conditions) conditions {
	switch {
	case a.includes(b):
		return a
	case b.includes(a):
		return b
	}
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

type splitter struct {
	solver  sat.Solver
	atoms   map[term]sat.Lit
	cases   []caseInfo // by Lit
	splits  []split    // by the tag of the solver's clause, less one
	changed bool       // whether the solver has a clause that the assumed cases do not yet heed
}

type caseInfo struct {
	clause  *clause
	assumed bool
	// locked are the clauses to look at again when assumed changes.
	locked []*clause
}

// A split says that one of the cases holds where the clause does. An empty clause has none.
type split struct {
	clause *clause
	cases  []sat.Lit
}

func (p *Prover) canSplit(c *clause) bool {
	isGround := func(l literal) bool { return p.isGround(l.atom) }
	return p.strategy.splits && len(c.literals) > 1 && slices.ContainsFunc(c.literals, isGround)
}

// split hands c to the solver, with a case for each ground literal and one for the rest.
func (p *Prover) split(c *clause) {
	isGround := func(l literal) bool { return p.isGround(l.atom) }
	var cases []sat.Lit
	for _, l := range c.literals {
		if isGround(l) {
			cases = append(cases, p.groundCase(l, c))
		}
	}
	if rest := slices.DeleteFunc(slices.Clone(c.literals), isGround); len(rest) > 0 {
		name := p.newCase()
		p.defineCase(name, p.newClause(rest, premise{clause: c}), c)
		cases = append(cases, name)
	}
	p.addSplit(c, cases)
}

func (s *splitter) newCase() sat.Lit {
	s.cases = append(s.cases, caseInfo{}, caseInfo{})
	return s.solver.Fresh()
}

func (p *Prover) groundCase(l literal, from *clause) sat.Lit {
	name, known := p.atoms[l.atom]
	if !known {
		name = p.newCase()
		p.atoms[l.atom] = name
	}
	if l.negative {
		name = name.Not()
	}
	if p.cases[name].clause == nil {
		p.defineCase(name, p.newClause([]literal{l}), from)
	}
	return name
}

func (s *splitter) defineCase(name sat.Lit, part, whole *clause) {
	part.conditions, part.state, part.depth, part.fromGoal = conditions{name}, locked, whole.depth, whole.fromGoal
	s.cases[name] = caseInfo{clause: part, locked: []*clause{part}}
}

func (s *splitter) addSplit(c *clause, cases []sat.Lit) {
	c.state = deleted
	s.splits, s.changed = append(s.splits, split{c, cases}), true
	lits := slices.Clone(cases)
	for _, condition := range c.conditions {
		lits = append(lits, condition.Not())
	}
	s.solver.Add(sat.Given(int32(len(s.splits)), lits...))
}

// chooseCases assumes a case of each split that needs one. If no choice is left, the proof is complete.
func (p *Prover) chooseCases() error {
	core, err := p.solver.Solve(p.ctx, nil)
	if err != nil {
		return err
	}
	p.changed = false
	if core != nil {
		p.collectRefutation(core, map[*sat.Clause]bool{})
		return nil
	}
	p.work += len(p.cases) + len(p.splits)
	var flipped []sat.Lit
	for name := range sat.Lit(len(p.cases)) {
		if p.cases[name].assumed && !p.solver.True(name) {
			p.cases[name].assumed, flipped = false, append(flipped, name)
		}
	}
	if len(flipped) > 0 {
		p.work += len(p.active)
		for _, c := range p.active {
			if c.state == active {
				p.lockUnlessAssumed(c)
			}
		}
	}
	isAssumed := func(name sat.Lit) bool { return p.cases[name].assumed }
	isFalse := func(name sat.Lit) bool { return !p.solver.True(name) }
	for _, s := range p.splits {
		if !slices.ContainsFunc(s.clause.conditions, isFalse) && !slices.ContainsFunc(s.cases, isAssumed) {
			name := s.cases[slices.IndexFunc(s.cases, p.solver.True)]
			p.cases[name].assumed, flipped = true, append(flipped, name)
		}
	}
	for _, name := range flipped {
		p.unlock(name)
	}
	return nil
}

func (p *Prover) unlock(name sat.Lit) {
	clauses := p.cases[name].locked
	p.cases[name].locked = nil
	p.work += 2 * len(clauses)
	for _, c := range clauses {
		if c.state == locked && !c.isOrphan() && !p.lockUnlessAssumed(c) {
			p.enqueue(c)
		}
	}
}

// lockUnlessAssumed locks c if one of its conditions is not assumed, and reports whether it did.
func (s *splitter) lockUnlessAssumed(c *clause) bool {
	for _, name := range c.conditions {
		if !s.cases[name].assumed {
			c.state, s.cases[name].locked = locked, append(s.cases[name].locked, c)
			return true
		}
	}
	return false
}

// retire puts away a clause that is redundant under some conditions: for good, if they are among its own.
func (s *splitter) retire(c *clause, because conditions) {
	c.state = deleted
	for _, name := range because {
		if !slices.Contains(c.conditions, name) {
			c.state, s.cases[name].locked = locked, append(s.cases[name].locked, c)
		}
	}
}

func (p *Prover) collectRefutation(c *sat.Clause, seen map[*sat.Clause]bool) {
	if seen[c] {
		return
	}
	seen[c] = true
	if c.Tag > 0 {
		p.refutation = append(p.refutation, p.splits[c.Tag-1].clause)
	}
	for _, hint := range c.Hints {
		p.collectRefutation(hint, seen)
	}
}
