package expansion

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/tabled"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A Confinement gives some binders the only terms that they may take: with a and b for x, ∀x.p(x) is p(a) ∧ p(b).
type Confinement map[string][]*sequent.Term

// A program has a Horn clause for each head of each clause: p → q ∨ r gives p → q and p → r. So it derives all that
// could hold in some case. A clause with no head gets one that shows its terms for the goal's variables.
type program struct {
	*tabled.Engine
	// These go by member.
	clauses []*clause
	heads   []*sequent.Term
}

const (
	answerPredicate = reserved + "answer"
	tupleFunction   = reserved + "tuple"
)

func answerAtom(tuple *sequent.Term) *sequent.Formula {
	return sequent.Atomic(sequent.Apply(answerPredicate, tuple))
}

func anyAnswer() *sequent.Formula {
	return sequent.Quantify(sequent.Exists, "tuple", answerAtom(sequent.Variable(0)))
}

// program confines some binders. If the confinement is total, those that it lacks take no term.
func (m *Matrix) program(ctx context.Context, confined Confinement, total bool) program {
	var p program
	var rules []*sequent.Formula
	for _, c := range m.clauses {
		var heads, body []*sequent.Formula
		for _, atom := range c.heads {
			heads = append(heads, sequent.Atomic(atom))
		}
		for _, atom := range c.body {
			body = append(body, sequent.Atomic(atom))
		}
		if heads == nil {
			heads = append(heads, answerAtom(m.tuple(c)))
		}
		for _, rule := range heads {
			p.heads = append(p.heads, rule.Atom())
			if body != nil {
				rule = sequent.Join(sequent.Implies, derive.Chain(sequent.And, body), rule)
			}
			for range c.variables {
				rule = sequent.Quantify(sequent.Forall, "x", rule)
			}
			rules, p.clauses = append(rules, rule), append(p.clauses, c)
		}
	}
	p.Engine = tabled.New(rules, false)
	work.Spend(ctx, len(rules))
	if len(confined) > 0 || total {
		p.confine(m, confined, total)
	}
	return p
}

func (p program) confine(m *Matrix, confined Confinement, total bool) {
	domains := map[string]*tabled.Domain{}
	for binder, terms := range confined {
		// With other variables free, a body that had to bind this one could run for ever.
		domains[binder] = &tabled.Domain{Terms: terms, Eager: !total || len(terms) <= 1}
	}
	none := &tabled.Domain{Eager: true}
	p.Confine(func(member int) (own []*tabled.Domain) {
		for _, q := range p.clauses[member].quantifiers {
			switch domain := domains[q.binder()]; {
			case m.isSkolemized(q):
			case domain == nil && total:
				own = append(own, none)
			default:
				own = append(own, domain)
			}
		}
		return own
	})
}

func (m *Matrix) tuple(c *clause) *sequent.Term {
	var pairs []*sequent.Term
	for i, q := range c.quantifiers {
		if m.isGoalVariable[q.binder()] {
			pairs = append(pairs, sequent.Apply(reserved+q.binder(), c.terms[i]))
		}
	}
	return sequent.Apply(tupleFunction, pairs...)
}

func (m *Matrix) goalVariablesIn(c *clause) (binders []string) {
	for _, q := range c.quantifiers {
		if m.isGoalVariable[q.binder()] {
			binders = append(binders, q.binder())
		}
	}
	return binders
}

// IsHorn reports whether no clause has two heads. Then each proof that is needed is a derivation.
func (m *Matrix) IsHorn() bool {
	return !slices.ContainsFunc(m.clauses, func(c *clause) bool { return len(c.heads) > 1 })
}

// IsQuery reports whether the matrix is a Horn program with a query: only clauses without a head have
// the goal's variables, and each of those has the same ones or none. Then an answer has one term for each.
func (m *Matrix) IsQuery() bool {
	var usual []string
	for _, c := range m.clauses {
		binders := m.goalVariablesIn(c)
		switch {
		case len(c.heads) > 1, binders != nil && c.heads != nil:
			return false
		case usual == nil:
			usual = binders
		case binders != nil && !slices.Equal(binders, usual):
			return false
		}
	}
	return true
}

// uncertain returns the predicates whose atoms may hold in only some cases, or only with some of the goal's terms.
func (m *Matrix) uncertain() map[string]bool {
	found, callers := map[string]bool{}, map[string][]*clause{}
	var affected []*clause
	for _, c := range m.clauses {
		if len(c.heads) > 1 || m.goalVariablesIn(c) != nil {
			affected = append(affected, c)
		}
		for _, atom := range c.body {
			callers[atom.Name()] = append(callers[atom.Name()], c)
		}
	}
	for ; len(affected) > 0; affected = affected[1:] {
		for _, head := range affected[0].heads {
			if !found[head.Name()] {
				found[head.Name()], affected = true, append(affected, callers[head.Name()]...)
			}
		}
	}
	return found
}
