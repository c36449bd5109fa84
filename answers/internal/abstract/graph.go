// Package abstract is the abstract interpreter for groundness in LJ. Each term
// is only g or ng, so there are finitely many sequents, and a table of them always ends.
package abstract

import (
	"context"
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A subformula is one of the root's. Bit i of env says that the variable with de Bruijn index i is ng.
type subformula struct {
	formula *sequent.Formula
	env     uint64
}

// A hypothesisSet is a set of subformulas. larger remembers the sets with one more.
type hypothesisSet struct {
	ids    []int32
	larger map[int32]*hypothesisSet
}

// An abstractSequent is an entry of the table, with the rules that conclude it and those that have it as a premise.
type abstractSequent struct {
	left  *hypothesisSet
	goal  subformula
	rules []*rule
	users []*rule
	// provable says that some abstract proof ends here.
	provable bool
	sets     []Set
}

// A rule is one right rule, or all the left rules that take a hypothesis apart down to the goal.
type rule struct {
	conclusion *abstractSequent
	pairs      Set
	premises   []*abstractSequent
	queued     bool
}

// An Analysis is the table for one root.
type Analysis struct {
	ctx         context.Context
	binders     map[string]int
	words       int
	subformulas []subformula
	ids         map[subformula]int32
	summaries   map[*sequent.Formula]*summary
	sets        map[string]*hypothesisSet
	table       map[sequentKey]*abstractSequent
	order       []*abstractSequent
	root        *abstractSequent
	work        int
	budget      int
	err         error
}

type sequentKey struct {
	left      *hypothesisSet
	goal      subformula
	predicate string // for an atom, whose goal then has only its arguments' groundness
}

// A summary is what holds of a formula whatever its variables stand for.
type summary struct {
	loose         uint64
	unfolded      *sequent.Formula
	heads         map[string]bool
	servesAnyGoal bool // whether it can end in ⊥, ∨ or ∃, which serve any goal
}

var errTooDeep = errors.New("the abstract analysis has a limit of 64 nested quantifiers")

// New builds the table for a sequent with one formula on the right, whose binders are the given ones.
func New(ctx context.Context, s sequent.Sequent, binders []string) (*Analysis, error) {
	return NewWithin(ctx, s, binders, math.MaxInt)
}

var errBudget = errors.New("the abstract analysis ran past its budget")

// NewWithin is New with a budget of work.
func NewWithin(ctx context.Context, s sequent.Sequent, binders []string, budget int) (*Analysis, error) {
	a := &Analysis{
		ctx: ctx, budget: budget, binders: map[string]int{}, words: (2*len(binders) + 63) / 64, ids: map[subformula]int32{},
		summaries: map[*sequent.Formula]*summary{}, sets: map[string]*hypothesisSet{}, table: map[sequentKey]*abstractSequent{},
	}
	for i, binder := range binders {
		a.binders[binder] = i
	}
	var ids []int32
	for _, f := range s.Formulas(0) {
		ids = append(ids, a.id(subformula{f, 0}))
	}
	goal := append(s.Formulas(sequent.Right), sequent.Bottom())[0]
	a.root = a.lookUp(a.setOf(ids), subformula{goal, 0})
	for i := 0; i < len(a.order) && a.err == nil; i++ {
		a.expand(a.order[i])
	}
	a.markProvable()
	return a, a.err
}

func (a *Analysis) summaryOf(f *sequent.Formula) *summary {
	if known := a.summaries[f]; known != nil {
		return known
	}
	known := &summary{unfolded: f.Unfold(sequent.LJ), heads: map[string]bool{}}
	for _, index := range f.Loose() {
		if index >= 64 {
			a.err = errTooDeep
		}
		known.loose |= 1 << index
	}
	var visit func(*sequent.Formula)
	visit = func(g *sequent.Formula) {
		switch g.Op() {
		case sequent.Atom:
			known.heads[g.Atom().Name()] = true
		case sequent.True:
		case sequent.Forall:
			visit(g.Left())
		case sequent.And, sequent.Iff:
			visit(g.Left())
			visit(g.Right())
		case sequent.Implies, sequent.Supset:
			visit(g.Right())
		default:
			known.servesAnyGoal = true
		}
	}
	visit(f)
	a.summaries[f] = known
	return known
}

func (a *Analysis) id(sub subformula) int32 {
	sub.env &= a.summaryOf(sub.formula).loose
	id, known := a.ids[sub]
	if !known {
		id = int32(len(a.subformulas))
		a.ids[sub], a.subformulas = id, append(a.subformulas, sub)
	}
	return id
}

func (a *Analysis) setOf(ids []int32) *hypothesisSet {
	slices.Sort(ids)
	ids = slices.Compact(ids)
	key, _ := binary.Append(nil, binary.LittleEndian, ids) // int32s always fit
	if a.sets[string(key)] == nil {
		a.sets[string(key)] = &hypothesisSet{ids, map[int32]*hypothesisSet{}}
	}
	return a.sets[string(key)]
}

func (a *Analysis) with(h *hypothesisSet, sub subformula) *hypothesisSet {
	id := a.id(sub)
	if h.larger[id] == nil {
		h.larger[id] = a.setOf(append(slices.Clone(h.ids), id))
	}
	return h.larger[id]
}

func isGround(t *sequent.Term, env uint64) bool {
	if t.Kind() == sequent.Bound {
		return env>>t.Index()&1 == 0
	}
	for i := 0; i < t.Arity() && !t.Closed(); i++ {
		if !isGround(t.Arg(i), env) {
			return false
		}
	}
	return true
}

// pattern has a bit for each argument of an atom that is ng. Past 64 arguments they share bits, which only loses precision.
func (sub subformula) pattern() (bits uint64) {
	for i := range sub.formula.Atom().Arity() {
		if !isGround(sub.formula.Atom().Arg(i), sub.env) {
			bits |= 1 << (i % 64)
		}
	}
	return bits
}

func (a *Analysis) lookUp(left *hypothesisSet, goal subformula) *abstractSequent {
	goal.env &= a.summaryOf(goal.formula).loose
	key := sequentKey{left: left, goal: goal}
	if goal.formula.Op() == sequent.Atom {
		key.goal, key.predicate = subformula{env: goal.pattern()}, goal.formula.Atom().Name()
	}
	if a.table[key] == nil {
		a.table[key] = &abstractSequent{left: left, goal: goal}
		a.order = append(a.order, a.table[key])
	}
	return a.table[key]
}

// A pendingPremise enters the table only if its rule turns out to apply.
type pendingPremise struct {
	left *hypothesisSet
	goal subformula
}

func (a *Analysis) addRule(head *abstractSequent, pairs []int, premises ...pendingPremise) {
	r := &rule{conclusion: head, pairs: make(Set, a.words)}
	for _, bit := range pairs {
		r.pairs[bit/64] |= 1 << (bit % 64)
	}
	for _, w := range premises {
		e := a.lookUp(w.left, w.goal)
		r.premises, e.users = append(r.premises, e), append(e.users, r)
	}
	head.rules = append(head.rules, r)
}

// instance returns the body of a quantified subformula for a g or ng term, and the pairs with that one.
func (a *Analysis) instance(sub subformula, ng uint64, pairs []int) (subformula, []int) {
	if i, labelled := a.binders[sub.formula.Binder()]; labelled {
		pairs = append(slices.Clip(pairs), 2*i+int(ng))
	}
	return subformula{sub.formula.Left(), sub.env<<1 | ng}, pairs
}

func (a *Analysis) expand(e *abstractSequent) {
	f := a.summaryOf(e.goal.formula).unfolded
	left, right := subformula{f.Left(), e.goal.env}, subformula{f.Right(), e.goal.env}
	switch f.Op() {
	case sequent.And:
		a.addRule(e, nil, pendingPremise{e.left, left}, pendingPremise{e.left, right})
		return
	case sequent.Implies:
		a.addRule(e, nil, pendingPremise{a.with(e.left, left), right})
		return
	case sequent.Or:
		a.addRule(e, nil, pendingPremise{e.left, left})
		a.addRule(e, nil, pendingPremise{e.left, right})
	case sequent.Forall, sequent.Exists:
		for ng := range uint64(2) {
			if body, pairs := a.instance(e.goal, ng, nil); ng == 1 || f.Op() == sequent.Exists {
				a.addRule(e, pairs, pendingPremise{e.left, body})
			}
		}
	}
	for _, id := range e.left.ids {
		a.focus(e, a.subformulas[id], nil, nil)
	}
}

// focus adds the rules that use a hypothesis for e's goal.
func (a *Analysis) focus(e *abstractSequent, sub subformula, pairs []int, premises []pendingPremise) {
	known, goal := a.summaryOf(sub.formula), e.goal.formula
	a.work++
	switch {
	case a.err != nil:
	case a.work > a.budget:
		a.err = errBudget
	case a.work%4096 == 0:
		a.err = work.Poll(a.ctx, 1024)
	}
	if a.err != nil || !known.servesAnyGoal && (goal.Op() != sequent.Atom || !known.heads[goal.Atom().Name()]) {
		return
	}
	f := known.unfolded
	left, right := subformula{f.Left(), sub.env}, subformula{f.Right(), sub.env}
	premises = slices.Clip(premises)
	switch f.Op() {
	case sequent.Atom:
		if sub.pattern() == e.goal.pattern() {
			a.addRule(e, pairs, premises...)
		}
	case sequent.False:
		a.addRule(e, pairs, premises...)
	case sequent.And:
		a.focus(e, left, pairs, premises)
		a.focus(e, right, pairs, premises)
	case sequent.Implies:
		a.focus(e, right, pairs, append(premises, pendingPremise{e.left, left}))
	case sequent.Or:
		a.addRule(e, pairs, append(premises, pendingPremise{a.with(e.left, left), e.goal}, pendingPremise{a.with(e.left, right), e.goal})...)
	case sequent.Exists:
		body, more := a.instance(sub, 1, pairs)
		a.addRule(e, more, append(premises, pendingPremise{a.with(e.left, body), e.goal})...)
	case sequent.Forall:
		for ng := range uint64(2) {
			body, more := a.instance(sub, ng, pairs)
			a.focus(e, body, more, premises)
		}
	}
}

// saturate fires the rules until none changes its conclusion.
func (a *Analysis) saturate(fire func(*rule) bool) {
	var queue []*rule
	for _, e := range slices.Backward(a.order) {
		for _, r := range e.rules {
			r.queued, queue = true, append(queue, r)
		}
	}
	for ; len(queue) > 0 && a.ctx.Err() == nil; queue = queue[1:] {
		r := queue[0]
		r.queued = false
		if !fire(r) {
			continue
		}
		for _, user := range r.conclusion.users {
			if !user.queued {
				user.queued, queue = true, append(queue, user)
			}
		}
	}
	if a.err == nil {
		a.err = context.Cause(a.ctx)
	}
}

func (r *rule) applies() bool {
	return !slices.ContainsFunc(r.premises, func(e *abstractSequent) bool { return !e.provable })
}

func (a *Analysis) markProvable() {
	a.saturate(func(r *rule) bool {
		before := r.conclusion.provable
		r.conclusion.provable = before || r.applies()
		return r.conclusion.provable != before
	})
}

// Holds reports whether the root has an abstract proof in which its first n
// quantifiers, all ∃, take terms that are ng where ng has a bit; the outermost is the highest.
func (a *Analysis) Holds(n int, ng uint64) bool {
	body := a.root.goal.formula
	for range n {
		body = body.Left()
	}
	return a.lookUp(a.root.left, subformula{body, ng}).provable
}
