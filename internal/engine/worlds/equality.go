package worlds

import (
	"encoding/binary"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/congruence"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// equality keeps the solver's models closed under the laws of equality, so that the folded hypothesis Eq is never
// taken apart. Its clauses say that Eq and some atoms give another atom, which is valid in all three logics.
type equality struct {
	laws *congruence.Laws
	// hypothesis is Eq. It is the first assumption of every world, so it comes before any atom on the trail.
	hypothesis ground.Lit
	tag        int32 // of all its clauses
	table      *ground.Table
	closure    *congruence.Closure

	waiting   []ground.ID       // atoms that join the closure when it next has no assumptions
	nodes     []congruence.Node // by ID; noNode for what is not an atom
	atoms     []ground.ID       // by Node
	holds     []bool            // by Node: how the atom was last assumed
	reflexive []sat.Lit
	marks     []trailMark
	clauses   map[string]*sat.Clause // so that each is certified once

	lits    []sat.Lit
	reasons []congruence.Node
	key     []byte
}

// noNode is the zero value, which no atom has.
const noNode = congruence.True

// A trailMark is the state of the closure before the literal at a position.
type trailMark struct {
	position int
	congruence.Mark
}

// assumeEquality hands the laws of equality to the solver, if the goal has them.
func (e *Engine) assumeEquality() {
	laws := congruence.LawsOf(e.problem.Flat)
	if laws == nil {
		return
	}
	hypothesis := e.table.Intern(laws.Hypothesis).Assumed()
	e.roots, e.origins = append(e.roots, hypothesis), append(e.origins, origin{principal: hypothesis})
	e.equality = &equality{
		laws: laws, hypothesis: hypothesis, tag: int32(len(e.origins) - 1), table: e.table,
		closure: congruence.New(laws), clauses: map[string]*sat.Clause{},
	}
	e.solver.Theory = e.equality
}

func (e *Engine) isEq(l ground.Lit) bool { return e.equality != nil && l == e.equality.hypothesis }

func (q *equality) admitWaiting() {
	for _, id := range q.waiting {
		n := q.closure.Atom(q.table.Formula(id).Atom())
		q.nodes, q.atoms, q.holds = grownTo(q.nodes, int(id)), grownTo(q.atoms, int(n)), grownTo(q.holds, int(n))
		q.nodes[id], q.atoms[n] = n, id
	}
	for _, n := range q.closure.Implied() {
		q.reflexive = append(q.reflexive, q.lit(n))
	}
	q.waiting = q.waiting[:0]
}

// grownTo returns the list, long enough to have the index.
func grownTo[T ground.ID | congruence.Node | bool](list []T, index int) []T {
	return append(list, make([]T, max(0, index+1-len(list)))...)
}

// lit returns the literal that says of an atom what the closure knows.
func (q *equality) lit(n congruence.Node) sat.Lit {
	return sat.Lit(q.atoms[n].Signed(q.closure.Class(n) == congruence.False))
}

// Assume implements sat.Theory.
func (q *equality) Assume(assumed sat.Lit, position int) ([]sat.Lit, *sat.Clause) {
	l := ground.Lit(assumed)
	if l == q.hypothesis {
		q.admitWaiting()
		return q.reflexive, nil
	}
	if int(l.ID()) >= len(q.nodes) || q.nodes[l.ID()] == noNode {
		return nil, nil
	}
	n := q.nodes[l.ID()]
	if q.closure.Class(n) <= congruence.False && q.lit(n) == assumed {
		return nil, nil
	}
	q.marks, q.holds[n] = append(q.marks, trailMark{position, q.closure.Mark()}), !l.IsDenied()
	if !q.closure.Assume(n, !l.IsDenied()) {
		q.reasons = q.closure.WhyInconsistent(q.reasons[:0])
		return nil, q.clause()
	}
	q.lits = q.lits[:0]
	for _, settled := range q.closure.Implied() {
		q.lits = append(q.lits, q.lit(settled))
	}
	return q.lits, nil
}

// Retract implements sat.Theory.
func (q *equality) Retract(position int) {
	kept := len(q.marks)
	for kept > 0 && q.marks[kept-1].position >= position {
		kept--
	}
	if kept < len(q.marks) {
		q.closure.Undo(q.marks[kept].Mark)
		q.marks = q.marks[:kept]
	}
}

// Reason implements sat.Theory.
func (q *equality) Reason(implied sat.Lit) *sat.Clause {
	q.reasons = q.closure.Why(q.nodes[ground.Lit(implied).ID()], q.reasons[:0])
	return q.clause(implied)
}

// clause says that Eq and the reasons, as they were assumed, give the conclusion if there is one, or else clash.
func (q *equality) clause(conclusion ...sat.Lit) *sat.Clause {
	q.lits = append(append(q.lits[:0], conclusion...), sat.Lit(q.hypothesis.Flip()))
	for _, n := range q.reasons {
		q.lits = append(q.lits, sat.Lit(q.atoms[n].Signed(q.holds[n])))
	}
	slices.Sort(q.lits)
	q.key = q.key[:0]
	for _, l := range q.lits {
		q.key = binary.LittleEndian.AppendUint32(q.key, uint32(l))
	}
	clause := q.clauses[string(q.key)]
	if clause == nil {
		clause = sat.Given(q.tag, q.lits...)
		q.clauses[string(q.key)] = clause
	}
	return clause
}

// closureOf returns what follows by equality from the atoms that w affirms.
func (e *Engine) closureOf(w *world) *congruence.Closure {
	if w.closure == nil {
		w.closure = congruence.New(e.equality.laws)
		for _, l := range w.needed {
			if f := e.table.Formula(l.ID()); f.Op() == sequent.Atom && !l.IsDenied() {
				e.poll()
				w.closure.Assume(w.closure.Atom(f.Atom()), true)
			}
		}
		e.work += w.closure.Work
	}
	return w.closure
}

// followsByEquality reports whether an atom that w does not affirm holds there all the same.
func (e *Engine) followsByEquality(w *world, atom ground.ID) bool {
	if e.equality == nil {
		return false
	}
	closure := e.closureOf(w)
	return closure.Class(closure.Atom(e.table.Formula(atom).Atom())) == congruence.True
}
