package schema

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A Grower yields the sets that one connection makes of a given set.
type Grower struct {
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

// Pay yields the ways to make the most constrained debt live. Every minimal answer above the set takes one of them.
func (g *Grower) Pay(v *Survey) {
	var best []*position
	var env []*sequent.Term
	least := -1
	for i, d := range v.debts {
		leaves, cost := blocking(d.position, v.unpaid[i].markLive(map[*position]bool{}), func(leaf *position) (options int) {
			g.unifiers(v.set, leaf, d.env, func(draft) { options++ })
			return options
		})
		if least < 0 || cost < least {
			best, env, least = leaves, d.env, cost
		}
	}
	for _, leaf := range best {
		g.unifiers(v.set, leaf, env, g.placer(v))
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
				if p.Denied == at.OnRight() {
					starts = p.addStarts(starts)
				}
			}
		}
	}
	_, named := g.instances(v.set)
	for _, o := range v.atoms {
		if o.Denied && wanted[named(o.term).Hash()] {
			g.meet(v.set, o.position, o.term, draft{opens: v.set.opens}, g.placer(v))
		}
	}
	for _, leaf := range starts {
		if !g.Definite || v.set.Size() == 0 {
			g.unifiers(v.set, leaf, nil, g.placer(v))
		}
	}
}

// Any yields every connection.
func (g *Grower) Any(v *Survey) {
	for _, leaf := range g.leaves {
		if leaf.kind == signed.Closing || leaf.Denied {
			g.unifiers(v.set, leaf, nil, g.placer(v))
		}
	}
}

// A draft is a connection that is being added to a set.
type draft struct {
	bindings sequent.Bindings
	opens    int
	wanted   []want
	debts    []debt
	unsolved []equality
	ends     []debt // when sharing: the leaves that it connects
}

// A want is a pair that a chain needs.
type want struct {
	pair
	vacuous bool
}

// takesAny reports whether any pair of the binder will do. One term serves a vacuous quantifier
// everywhere, but to unify two Skolem terms would also make their formulas the same.
func (w want) takesAny() bool {
	_, _, isSkolem := unskolem(w.term)
	return w.vacuous && !isSkolem
}

// chain gives terms to those quantifiers above a leaf that env does not cover, and calls next with the leaf's atom.
func (g *Grower) chain(s *Set, leaf *position, d draft, env []*sequent.Term, next func(draft, *sequent.Term)) {
	if len(env) < len(leaf.chain) {
		q := leaf.chain[len(env)]
		for copy := range g.copies(s, q) {
			longer, t := d, sequent.OpenTerm(d.opens+1)
			longer.opens++
			switch {
			case q.kind == signed.Delta && g.Sharing:
				t = sharedName(t)
			case q.kind == signed.Delta:
				t = q.eigenvariable(copy, env)
			}
			longer.wanted = append(slices.Clip(d.wanted), want{pair{q.binder, t}, q.isVacuous()})
			g.chain(s, leaf, longer, append(slices.Clip(env), t), next)
		}
		return
	}
	d.debts = slices.Clip(d.debts)
	for p := leaf; p.parent != nil; p = p.parent {
		if p.parent.kind == signed.Beta {
			d.debts = append(d.debts, debt{p.parent.parts[1-slices.Index(p.parent.parts, p)], env[:len(p.chain)]})
		}
	}
	work.Spend(g.Context, 1+len(d.debts)/16)
	if g.Sharing {
		d.ends = append(slices.Clip(d.ends), debt{leaf, env})
	}
	if leaf.kind == signed.Closing {
		next(d, nil)
	} else {
		next(d, substitute(leaf.Atom(), env))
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

// unifiers calls next for each way that a leaf, under the outer terms of env, meets a partner.
func (g *Grower) unifiers(s *Set, leaf *position, env []*sequent.Term, next func(draft)) {
	g.chain(s, leaf, draft{opens: s.opens}, env, func(d draft, mine *sequent.Term) {
		if mine == nil {
			next(d)
		} else {
			g.meet(s, leaf, mine, d, next)
		}
	})
}

func (g *Grower) meet(s *Set, leaf *position, mine *sequent.Term, d draft, next func(draft)) {
	switch {
	case leaf.isEquation() && leaf.Denied:
		g.equate(d, sidesOf(mine), next)
		return
	case leaf.isEquation(): // it is enough that the law is there; a later step finds its use
		next(d)
		return
	}
	for _, partner := range leaf.partners {
		g.chain(s, partner, d, nil, func(d draft, theirs *sequent.Term) {
			if g.Rewrites() {
				next(d.owingArguments(mine, theirs))
			} else {
				d.unifying(mine, theirs, next)
			}
		})
	}
}

// placer returns what adds a connection to the surveyed set.
func (g *Grower) placer(v *Survey) func(draft) {
	return func(d draft) {
		d.debts, d.unsolved = slices.Concat(v.debts, d.debts), slices.Concat(v.set.unsolved, d.unsolved)
		g.place(v.set.pairs, d.wanted, d.bindings, &d)
	}
}

// maxEagerUniverse is the largest finite universe whose terms are tried at once for a new pair.
const maxEagerUniverse = 6

// place lets each wanted pair be one that is there, or a new one.
func (g *Grower) place(pairs []pair, wanted []want, b sequent.Bindings, d *draft) {
	if g.Context.Err() != nil {
		return
	}
	if len(wanted) == 0 {
		if slices.ContainsFunc(d.ends, func(end debt) bool { return !end.namesAreFresh(b) }) {
			return
		}
		resolved := make([]pair, len(pairs))
		for i, p := range pairs {
			resolved[i] = pair{p.binder, b.Term(p.term)}
		}
		owed := make([]debt, len(d.debts))
		for i, debt := range d.debts {
			owed[i] = debt.mapped(b.Term)
		}
		unsolved := make([]equality, len(d.unsolved))
		for i, e := range d.unsolved {
			unsolved[i] = e.mapped(b.Term)
		}
		g.Work++
		work.Spend(g.Context, 4+len(pairs)+len(owed)+len(unsolved))
		s := newSet(resolved, owed, unsolved)
		switch {
		case s == nil || !g.inOrder(s):
		case g.MaxSize > 0 && s.Size() > g.MaxSize:
			g.CutOff = true
		default:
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
		case merged.Len() == b.Len(), w.takesAny():
			g.place(pairs, rest, merged, d)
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
			g.place(pairs, wanted, bound, d)
		}
		return
	case finite && siblings >= len(universe):
	case g.Sharing && g.MaxSize > 0 && len(pairs) >= g.MaxSize:
		g.CutOff = true
	default:
		g.place(append(slices.Clip(pairs), w.pair), rest, b, d)
	}
	for _, merged := range merges {
		g.place(pairs, rest, merged, d)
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
