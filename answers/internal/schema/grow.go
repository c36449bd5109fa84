package schema

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A Grower yields the sets that one connection makes of a given set.
type Grower struct {
	*Root
	Context context.Context
	// Copies lets a formula have several eigenvariables.
	Copies bool
	Yield  func(*Set)
}

// Empty returns the set with no pair.
func Empty() *Set { return newSet(nil) }

// An end is one atom of a connection.
type end struct {
	leaf     *position
	through  int  // a pair that its chain must go through, or -1
	existing bool // whether its chain may use only pairs that the set has
}

// Revive yields the ways to give the most constrained idle pair a use. Every
// minimal answer above the set takes one of them.
func (g *Grower) Revive(v *Survey) {
	s := v.set
	var best []*position
	bestPair, bestCost := -1, 0
	for i, p := range s.pairs {
		live, isLive := v.liveUnder(i)
		if isLive {
			continue
		}
		var leaves []*position
		total := 0
		for _, at := range g.byBinder[p.binder] {
			more, cost := blocking(at, live, func(leaf *position) int { return g.options(s, end{leaf: leaf, through: i}) })
			leaves, total = append(leaves, more...), total+cost
		}
		if bestPair < 0 || total < bestCost {
			best, bestPair, bestCost = leaves, i, total
		}
	}
	for _, leaf := range best {
		g.connect(s, end{leaf: leaf, through: bestPair})
	}
}

// Backchain yields the connections that could close an open branch: those that
// serve one of its atoms on the right, and those that start a new goal from one of its quantifiers.
func (g *Grower) Backchain(v *Survey, branch sequent.Sequent) {
	wanted := map[uint64]bool{}
	var starts []*position
	for at, f := range branch.All() {
		if f.Op() == sequent.Atom && at.OnRight() {
			wanted[f.Atom().Hash()] = true
		}
		if binder := slices.Index(g.binders, f.Binder()); binder >= 0 {
			for _, p := range g.byBinder[binder] {
				if p.denied == at.OnRight() {
					starts = p.addStarts(starts)
				}
			}
		}
	}
	_, named := g.instances(v.set, keepOpen)
	for _, o := range v.denied {
		if hash := named(o.term).Hash(); wanted[hash] {
			wanted[hash] = false
			g.meet(v.set, o.position, o.term, draft{opens: v.set.opens}, func(d draft) { g.place(v.set.pairs, d.wanted, d.bindings) })
		}
	}
	for _, leaf := range starts {
		g.connect(v.set, end{leaf: leaf, through: -1})
	}
}

// Any yields every connection.
func (g *Grower) Any(s *Set) {
	for _, leaf := range g.leaves {
		if leaf.kind == closing || leaf.denied {
			g.connect(s, end{leaf: leaf, through: -1})
		}
	}
}

// Specialise yields the connections of the atoms that hold an open term.
func (g *Grower) Specialise(s *Set) {
	for _, leaf := range g.leaves {
		for depth, q := range leaf.chain {
			for i, p := range s.pairs {
				if p.binder == q.binder && p.term.HasOpen() && leaf.formula.Uses(len(leaf.chain)-1-depth) {
					g.connect(s, end{leaf: leaf, through: i, existing: true})
				}
			}
		}
	}
}

// A draft is a set that a connection is being added to.
type draft struct {
	bindings sequent.Bindings
	opens    int
	wanted   []want
}

// A want is a pair that a chain needs.
type want struct {
	pair
	existing, vacuous bool
}

// chain gives the quantifiers above an end their terms, and calls next with the leaf's atom.
func (g *Grower) chain(s *Set, e end, d draft, env []*sequent.Term, next func(draft, *sequent.Term)) {
	if len(env) == len(e.leaf.chain) {
		if e.leaf.kind == closing {
			next(d, nil)
		} else {
			next(d, substitute(e.leaf.formula.Atom(), env))
		}
		return
	}
	q := e.leaf.chain[len(env)]
	for copy := range g.copies(s, q) {
		var t *sequent.Term
		longer := d
		if q.kind == opening {
			t = q.eigenvariable(copy, env)
		} else {
			longer.opens++
			t = sequent.OpenTerm(longer.opens)
		}
		if e.through >= 0 && s.pairs[e.through].binder == q.binder {
			var err error
			if longer.bindings, err = d.bindings.Unify(t, s.pairs[e.through].term); err != nil {
				continue
			}
		} else {
			longer.wanted = append(slices.Clip(d.wanted), want{pair{q.binder, t}, e.existing, q.isVacuous()})
		}
		g.chain(s, e, longer, append(slices.Clip(env), t), next)
	}
}

// copies returns how many eigenvariables to try for q: those in use, and for each end of a connection one more.
func (g *Grower) copies(s *Set, q *position) int {
	if !g.Copies || !q.reopens {
		return 1
	}
	used := 0
	for _, p := range s.pairs {
		if binder, copy, ok := unskolem(p.term); ok && binder == q.binder {
			used = max(used, copy+1)
		}
	}
	return used + 2
}

// unifiers calls next for each way that the end's atom meets a partner.
func (g *Grower) unifiers(s *Set, e end, next func(draft)) {
	g.chain(s, e, draft{opens: s.opens}, nil, func(d draft, mine *sequent.Term) {
		if mine == nil {
			next(d)
		}
		g.meet(s, e.leaf, mine, d, next)
	})
}

func (g *Grower) meet(s *Set, leaf *position, mine *sequent.Term, d draft, next func(draft)) {
	for _, partner := range leaf.partners {
		g.chain(s, end{leaf: partner, through: -1}, d, nil, func(d draft, theirs *sequent.Term) {
			var err error
			if d.bindings, err = d.bindings.Unify(mine, theirs); err == nil {
				next(d)
			}
		})
	}
}

func (g *Grower) options(s *Set, e end) (count int) {
	g.unifiers(s, e, func(draft) { count++ })
	return count
}

func (g *Grower) connect(s *Set, e end) {
	g.unifiers(s, e, func(d draft) { g.place(s.pairs, d.wanted, d.bindings) })
}

// maxEagerUniverse is the largest finite universe whose terms are tried at once for a new pair.
const maxEagerUniverse = 6

// place lets each wanted pair be one that is there, or a new one.
func (g *Grower) place(pairs []pair, wanted []want, b sequent.Bindings) {
	if g.Context.Err() != nil {
		return
	}
	if len(wanted) == 0 {
		resolved := make([]pair, len(pairs))
		for i, p := range pairs {
			resolved[i] = pair{p.binder, b.Term(p.term)}
		}
		if s := newSet(resolved); s != nil && g.inOrder(s) {
			g.Yield(s)
		}
		return
	}
	w, rest := wanted[0], wanted[1:]
	t, siblings := b.Term(w.term), 0
	var merges []sequent.Bindings
	for _, p := range pairs {
		if p.binder != w.binder {
			continue
		}
		siblings++
		switch merged, err := b.Unify(t, p.term); {
		case err != nil:
		case merged.Len() == b.Len():
			g.place(pairs, rest, b)
			return
		default:
			merges = append(merges, merged)
		}
	}
	finite := g.universe != nil && !g.Copies
	switch {
	case finite && len(g.universe) <= maxEagerUniverse && t.Kind() == sequent.Open && !w.vacuous:
		for _, value := range g.universe {
			bound, _ := b.Unify(t, value)
			g.place(pairs, wanted, bound)
		}
		return
	case w.existing, finite && siblings >= len(g.universe):
	default:
		g.place(append(slices.Clip(pairs), w.pair), rest, b)
	}
	for _, merged := range merges {
		g.place(pairs, rest, merged)
	}
}

// inOrder reports whether s skips no copy of an eigenvariable.
func (g *Grower) inOrder(s *Set) bool {
	return !g.Copies || !slices.ContainsFunc(s.pairs, func(p pair) bool {
		binder, copy, _ := unskolem(p.term)
		return copy > 0 && binder == p.binder && !slices.ContainsFunc(s.pairs, func(q pair) bool {
			other, earlier, ok := unskolem(q.term)
			return ok && other == binder && earlier == copy-1
		})
	})
}
