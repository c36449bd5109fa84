package abstract

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A Resultant is a groundness answer with the abstract goals that are still open.
type Resultant struct {
	Set   Set
	Goals []sequent.Sequent
}

type partialResultant struct {
	set   Set
	goals []*abstractSequent
}

func (p partialResultant) within(q partialResultant) bool {
	return p.set.within(q.set) && !slices.ContainsFunc(p.goals, func(e *abstractSequent) bool { return !slices.Contains(q.goals, e) })
}

// maxPartials bounds the resultants of one abstract sequent.
const maxPartials = 500

// Resultants returns the minimal groundness resultants to a depth, where using a hypothesis counts as one step.
func (a *Analysis) Resultants(depth int) (list []Resultant, complete bool) {
	type key struct {
		*abstractSequent
		depth int
	}
	known, complete := map[key][]partialResultant{}, true
	add := func(family []partialResultant, p partialResultant) []partialResultant {
		if slices.ContainsFunc(family, func(old partialResultant) bool { return old.within(p) }) {
			return family
		}
		family = slices.DeleteFunc(family, p.within)
		if len(family) == maxPartials || a.ctx.Err() != nil {
			complete = false
			return family
		}
		return append(family, p)
	}
	var of func(*abstractSequent, int) []partialResultant
	of = func(e *abstractSequent, depth int) []partialResultant {
		family := known[key{e, depth}]
		if family != nil {
			return family
		}
		family = []partialResultant{{make(Set, a.words), []*abstractSequent{e}}}
		for i := 0; depth > 0 && i < len(e.rules) && a.ctx.Err() == nil; i++ {
			joined := []partialResultant{{set: e.rules[i].pairs}}
			for _, premise := range e.rules[i].premises {
				before := joined
				joined = nil
				for _, p := range before {
					for _, q := range of(premise, depth-1) {
						both := partialResultant{slices.Clone(p.set), slices.Concat(p.goals, q.goals)}
						for w := range both.set {
							both.set[w] |= q.set[w]
						}
						joined = add(joined, both)
					}
				}
			}
			for _, p := range joined {
				family = add(family, p)
			}
		}
		known[key{e, depth}] = family
		return family
	}
	for _, p := range of(a.root, min(depth, len(a.order))) {
		r := Resultant{Set: p.set}
		for _, e := range p.goals {
			goal := sequent.New(nil, []*sequent.Formula{e.goal.shown()})
			for _, id := range e.left.ids {
				goal = goal.Add(0, a.subformulas[id].shown())
			}
			r.Goals = append(r.Goals, goal)
		}
		list = append(list, r)
	}
	return list, complete && a.ctx.Err() == nil
}

// shown returns the subformula with g or ng for each term that has no bound variable.
func (sub subformula) shown() *sequent.Formula {
	g, ng := sequent.Apply("g"), sequent.Apply("ng")
	marker := sequent.OpenTerm(1)
	f := sub.formula.Close(func(index int) *sequent.Term {
		if sub.env>>index&1 == 1 {
			return marker
		}
		return g
	})
	var abstract func(*sequent.Term) *sequent.Term
	abstract = func(t *sequent.Term) *sequent.Term {
		switch {
		case !t.Closed():
			return t.MapArgs(abstract)
		case t.HasOpen():
			return ng
		}
		return g
	}
	return f.MapTerms(abstract).Aliased(sub.formula.Alias())
}
