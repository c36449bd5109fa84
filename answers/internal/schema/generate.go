package schema

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A Generator yields the sets that one more connection makes of a given set. In ∀x.p(x) ⊢ ∃y.p(y), connecting p(x) with
// p(y) makes {x/?1, y/?1} of the empty set.
type Generator struct {
	*Root
	Context context.Context
	// Copies lets a formula have several eigenvariables.
	Copies bool
	// Sharing lets several formulas have one; see shared.go.
	Sharing bool
	// Definite says that the root is Horn, so that one instance of its goal is all that a minimal answer has.
	Definite bool
	// MaxSize, if positive, bounds the sets that are yielded. CutOff records that one was too large.
	MaxSize int
	CutOff  bool
	// Work counts the sets that have been made, also those made before.
	Work  int
	Yield func(*Set)
}

// Empty returns the set with no pair.
func Empty() *Set { return newSet(nil, nil, nil) }

// Discharge yields the connections that could meet one obligation: the one with the fewest to choose from. Every
// minimal answer that contains the set has to meet it, so the others can wait.
func (g *Generator) Discharge(v *Liveness) {
	var best []*position
	var env []*sequent.Term
	least := -1
	for i, d := range v.obligations {
		leaves, cost := blockingLeaves(d.position, v.unmet[i].markLive(map[*position]bool{}), func(leaf *position) (options int) {
			g.connections(v.set, leaf, d.env, func(connection) { options++ })
			return options
		})
		if least < 0 || cost < least {
			best, env, least = leaves, d.env, cost
		}
	}
	for _, leaf := range best {
		g.connections(v.set, leaf, env, g.adder(v))
	}
}

// Backchain yields the connections that could close an open branch: those that
// serve one of its atoms on the right, and those that start a new goal from one of its quantifiers.
func (g *Generator) Backchain(v *Liveness, branch sequent.Sequent) {
	goals := map[uint64]bool{}
	var starts []*position
	for at, f := range branch.All() {
		if f.Op() == sequent.Atom && at.OnRight() {
			goals[f.Atom().Hash()] = true
		}
		if binder := slices.Index(g.binders, f.Binder()); binder >= 0 {
			for _, p := range g.byBinder[binder] {
				if p.Denied == at.OnRight() {
					starts = p.addStarts(starts)
				}
			}
		}
	}
	_, named := g.instances(v.set)
	for _, o := range v.atoms {
		if o.Denied && goals[named(o.term).Hash()] {
			g.connect(v.set, o.position, o.term, connection{opens: v.set.opens}, g.adder(v))
		}
	}
	for _, leaf := range starts {
		if !g.Definite || v.set.Size() == 0 {
			g.connections(v.set, leaf, nil, g.adder(v))
		}
	}
}

// ConnectAny yields every connection.
func (g *Generator) ConnectAny(v *Liveness) {
	for _, leaf := range g.leaves {
		if leaf.kind == signed.Closing || leaf.Denied {
			g.connections(v.set, leaf, nil, g.adder(v))
		}
	}
}

// A connection joins two leaves, and is on its way into a set. It has their unifier, the pairs of the quantifiers above
// them, and what is left to show. opens counts the open terms so far.
type connection struct {
	bindings    sequent.Bindings
	opens       int
	needed      []neededPair
	obligations []obligation
	unsolved    []equality
	leaves      []obligation // when sharing: the leaves that it connects
}

// A neededPair is a quantifier above a leaf, with its term. It is vacuous if its body lacks its variable.
type neededPair struct {
	pair
	vacuous bool
}

// takesAny reports whether any pair of the binder will do. One term serves a vacuous quantifier
// everywhere, but to unify two Skolem terms would also make their formulas the same.
func (w neededPair) takesAny() bool {
	_, _, isSkolem := unskolem(w.term)
	return w.vacuous && !isSkolem
}

// instantiate gives a new open term or an eigenvariable to each quantifier above a leaf that env does not cover, notes
// the obligations on the way, and calls next with the leaf's atom. For ⊥ or ⊤ that is nil.
func (g *Generator) instantiate(s *Set, leaf *position, d connection, env []*sequent.Term, next func(connection, *sequent.Term)) {
	if len(env) < len(leaf.prefix) {
		q := leaf.prefix[len(env)]
		for copy := range g.copies(s, q) {
			longer, t := d, sequent.OpenTerm(d.opens+1)
			longer.opens++
			switch {
			case q.kind == signed.Delta && g.Sharing:
				t = sharedName(t)
			case q.kind == signed.Delta:
				t = q.eigenvariable(copy, env)
			}
			longer.needed = append(slices.Clip(d.needed), neededPair{pair{q.binder, t}, q.isVacuous()})
			g.instantiate(s, leaf, longer, append(slices.Clip(env), t), next)
		}
		return
	}
	d.obligations = slices.Clip(d.obligations)
	for p := leaf; p.parent != nil; p = p.parent {
		if p.parent.kind == signed.Beta {
			d.obligations = append(d.obligations, obligation{p.parent.parts[1-slices.Index(p.parent.parts, p)], env[:len(p.prefix)]})
		}
	}
	work.Spend(g.Context, 1+len(d.obligations)/16)
	if g.Sharing {
		d.leaves = append(slices.Clip(d.leaves), obligation{leaf, env})
	}
	if leaf.kind == signed.Closing {
		next(d, nil)
	} else {
		next(d, substitute(leaf.Atom(), env))
	}
}

// copies returns how many eigenvariables to try for q: those in use, and for each end of a connection one more.
func (g *Generator) copies(s *Set, q *position) int {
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

// connections calls next for each way to connect a leaf. env has the terms of its outermost quantifiers.
func (g *Generator) connections(s *Set, leaf *position, env []*sequent.Term, next func(connection)) {
	g.instantiate(s, leaf, connection{opens: s.opens}, env, func(d connection, mine *sequent.Term) {
		if mine == nil {
			next(d)
		} else {
			g.connect(s, leaf, mine, d, next)
		}
	})
}

// connect unifies mine, the leaf's atom, with each atom of the other side. An equation needs no such partner.
func (g *Generator) connect(s *Set, leaf *position, mine *sequent.Term, d connection, next func(connection)) {
	switch {
	case leaf.isEquation() && leaf.Denied:
		g.equate(d, sidesOf(mine), next)
		return
	case leaf.isEquation(): // it is enough that the law is there; a later step finds its use
		next(d)
		return
	}
	for _, partner := range leaf.complements {
		g.instantiate(s, partner, d, nil, func(d connection, theirs *sequent.Term) {
			if g.Rewrites() {
				next(d.withEqualArguments(mine, theirs))
			} else {
				d.unifying(mine, theirs, next)
			}
		})
	}
}

// adder returns the function that adds a connection to v's set, and yields the results.
func (g *Generator) adder(v *Liveness) func(connection) {
	return func(d connection) {
		d.obligations, d.unsolved = slices.Concat(v.obligations, d.obligations), slices.Concat(v.set.unsolved, d.unsolved)
		g.addPairs(v.set.pairs, d.needed, d.bindings, &d)
	}
}

// maxEagerUniverse is the largest finite universe whose terms are tried at once for a new pair.
const maxEagerUniverse = 6

// addPairs adds the needed pairs in every way, and yields each set. With x/f(?1) there already, x/f(a) is either a
// second pair, or the same one with a for ?1.
func (g *Generator) addPairs(pairs []pair, needed []neededPair, b sequent.Bindings, d *connection) {
	if g.Context.Err() != nil {
		return
	}
	if len(needed) == 0 {
		if slices.ContainsFunc(d.leaves, func(end obligation) bool { return !end.namesAreFresh(b) }) {
			return
		}
		resolved := make([]pair, len(pairs))
		for i, p := range pairs {
			resolved[i] = pair{p.binder, b.Term(p.term)}
		}
		obligations := make([]obligation, len(d.obligations))
		for i, o := range d.obligations {
			obligations[i] = o.mapped(b.Term)
		}
		unsolved := make([]equality, len(d.unsolved))
		for i, e := range d.unsolved {
			unsolved[i] = e.mapped(b.Term)
		}
		g.Work++
		work.Spend(g.Context, 4+len(pairs)+len(obligations)+len(unsolved))
		s := newSet(resolved, obligations, unsolved)
		switch {
		case s == nil || !g.inOrder(s):
		case g.MaxSize > 0 && s.Size() > g.MaxSize:
			g.CutOff = true
		default:
			g.Yield(s)
		}
		return
	}
	w, rest := needed[0], needed[1:]
	t, siblings := b.Term(w.term), 0
	var merges []sequent.Bindings
	for _, p := range pairs {
		if p.binder != w.binder {
			continue
		}
		siblings++
		switch merged, err := b.Unify(t, p.term); {
		case err != nil:
		case merged.Len() == b.Len(), w.takesAny():
			g.addPairs(pairs, rest, merged, d)
			return
		default:
			merges = append(merges, merged)
		}
	}
	universe := g.universes[w.binder]
	finite := universe != nil && !g.Copies && !g.Sharing
	switch {
	case finite && len(universe) <= maxEagerUniverse && t.Kind() == sequent.Open && !w.vacuous:
		for _, value := range universe {
			bound, _ := b.Unify(t, value)
			g.addPairs(pairs, needed, bound, d)
		}
		return
	case finite && siblings >= len(universe):
	case g.Sharing && g.MaxSize > 0 && len(pairs) >= g.MaxSize:
		g.CutOff = true
	default:
		g.addPairs(append(slices.Clip(pairs), w.pair), rest, b, d)
	}
	for _, merged := range merges {
		g.addPairs(pairs, rest, merged, d)
	}
}

// inOrder reports whether s skips no copy of an eigenvariable.
func (g *Generator) inOrder(s *Set) bool {
	return !g.Copies || !slices.ContainsFunc(s.pairs, func(p pair) bool {
		binder, copy, _ := unskolem(p.term)
		return copy > 0 && binder == p.binder && !slices.ContainsFunc(s.pairs, func(q pair) bool {
			other, earlier, ok := unskolem(q.term)
			return ok && other == binder && earlier == copy-1
		})
	})
}
