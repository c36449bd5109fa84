package tableau

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// The search never uses the equality axioms. A step of =L can always wait until the end of its branch, and work on the
// right side only. So a branch closes as soon as its equations turn a goal into a hypothesis, or into t = t.

// A rewriteSequence is how a leaf closes by equations: a = b, p(b) ⊢ p(a) has one rewrite, and ends in the hypothesis
// p(b).
type rewriteSequence struct {
	rewrites []rewrite
	// hypothesis is what the goal has then become; without one it is t = t.
	hypothesis *sequent.Formula
}

type rewrite struct {
	equation ground.Lit
	result   *sequent.Formula
}

// equalities is the congruence closure of the equations on a branch.
type equalities struct {
	*equation.Closure
	equations []ground.Lit
	// formulas has those of the branch, by a key that equal ones share.
	formulas map[uint64][]ground.Lit
}

// largestCompared bounds the compound formulas on which a branch closes by rewriting. Others are taken apart first.
const largestCompared = 60

// equalities returns nil if the problem has no =.
func (s *search) equalities() *equalities {
	if !s.hasEquality {
		return nil
	}
	e := &equalities{Closure: equation.NewClosure(), formulas: map[uint64][]ground.Lit{}}
	for _, c := range s.trail {
		if left, right, isEquation := equation.Sides(s.table.Formula(c.lit.ID())); isEquation && !c.lit.IsDenied() {
			e.Add(left, right)
			e.equations = append(e.equations, c.lit)
		}
	}
	for _, c := range s.trail {
		if e.equations != nil && s.has(c.lit) && s.isCompared(c.lit.ID()) {
			key := e.key(s.table.Formula(c.lit.ID()), c.lit.IsDenied())
			e.formulas[key] = append(e.formulas[key], c.lit)
		}
	}
	s.charge(e)
	return e
}

func (s *search) isCompared(id ground.ID) bool {
	f := s.table.Formula(id)
	return f.Op() == sequent.Atom || f.Op() > sequent.True && f.Size() <= largestCompared && s.closable(id)
}

// charge counts the work on the equations towards the budget, and reports whether the search may go on.
func (s *search) charge(e *equalities) bool {
	s.steps, e.Work = s.steps+e.Work/16, 0
	return s.tick()
}

func (e *equalities) key(f *sequent.Formula, denied bool) (key uint64) {
	f.Walk(func(g *sequent.Formula) bool {
		key = mixBits(key + uint64(g.Op()))
		return true
	})
	for _, t := range equation.Arguments(f) {
		key = mixBits(key + uint64(e.Class(t)))
	}
	if denied {
		return key + 1
	}
	return key
}

// congruentOnBranch returns a formula of the branch, on the side of l, that the equations make the same as l's.
// With a = b, that is p(b) for p(a).
func (s *search) congruentOnBranch(e *equalities, l ground.Lit) (congruent ground.Lit, found bool) {
	if e == nil || e.equations == nil || !s.isCompared(l.ID()) {
		return 0, false
	}
	f := s.table.Formula(l.ID())
	areEqual := func(u, v *sequent.Term) bool { return e.Class(u) == e.Class(v) }
	for _, other := range e.formulas[e.key(f, l.IsDenied())] {
		g := s.table.Formula(other.ID())
		if equation.HaveOneShape(f, g) && slices.EqualFunc(equation.Arguments(f), equation.Arguments(g), areEqual) {
			return other, true
		}
	}
	return 0, false
}

// isTrue reports whether f is an equation that follows from those of the branch.
func (e *equalities) isTrue(f *sequent.Formula) bool {
	left, right, isEquation := equation.Sides(f)
	return e != nil && isEquation && e.Class(left) == e.Class(right)
}

// clashes reports whether the branch would close by rewriting if it had l.
func (s *search) clashes(e *equalities, l ground.Lit) bool {
	_, hasCongruent := s.congruentOnBranch(e, l.Flip())
	return hasCongruent || l.IsDenied() && e.isTrue(s.table.Formula(l.ID()))
}

// closeOn closes a branch that has a formula on both sides. If it is an instance of an equation under several ∀,
// =L and =R are fewer steps than the ∀L that would give it.
func (s *search) closeOn(id ground.ID) *prooftree.Tree {
	general := s.mostGeneral(id.Assumed())
	left, right, isEquation := equation.Sides(s.table.Formula(id))
	if law, _ := equation.LawOf(s.table.Formula(general.ID())); !isEquation || len(law.Binders) < 2 || left.Equal(right) {
		return s.axiom(id)
	}
	leaf := derivedLeaf{rewriting: &rewriteSequence{rewrites: []rewrite{{general, equation.Of(right, right)}}}}
	return s.newDerivedLeaf(step.EqualsLeft, leaf, 2, id.Denied(), general)
}

// closeByRewriting tries each goal of a classical branch, the oldest first.
func (s *search) closeByRewriting(e *equalities) *prooftree.Tree {
	for i := s.worldStart; e != nil && i < len(s.trail); i++ {
		l := s.trail[i].lit
		if !l.IsDenied() {
			continue
		}
		// A compound goal must not be rewritten by what came of taking it apart: G3 could not keep it for that.
		proof := s.proveByRewriting(e, l.ID())
		isNeeded := func(later trailEntry) bool { return proof.Needs.Has(later.lit) }
		if proof != nil && (s.table.Op(l.ID()) == sequent.Atom || !slices.ContainsFunc(s.trail[i+1:], isNeeded)) {
			return proof
		}
	}
	return nil
}

// proveByRewriting proves a goal in the fewest rewrites, or returns nil.
func (s *search) proveByRewriting(e *equalities, goal ground.ID) *prooftree.Tree {
	f := s.table.Formula(goal)
	from := equation.Arguments(f)
	chain, uses := &rewriteSequence{}, []ground.Lit{goal.Denied()}
	var to []*sequent.Term
	switch congruent, hasCongruent := s.congruentOnBranch(e, goal.Assumed()); {
	case e.isTrue(f):
		to = []*sequent.Term{from[1], from[1]}
	case hasCongruent:
		chain.hypothesis, uses = s.table.Formula(congruent.ID()), append(uses, congruent)
		to = equation.Arguments(chain.hypothesis)
	default:
		return nil
	}
	chain.rewrites = s.rewrites(e, f, to)
	if s.err != nil {
		return nil
	}
	for _, r := range chain.rewrites {
		uses = append(uses, r.equation)
	}
	return s.newDerivedLeaf(step.EqualsLeft, derivedLeaf{rewriting: chain}, len(chain.rewrites)+1, uses...)
}

// rewrites gives f other arguments, which are equal to its own.
func (s *search) rewrites(e *equalities, f *sequent.Formula, to []*sequent.Term) (rewrites []rewrite) {
	arguments := equation.Arguments(f)
	paths := e.Map(slices.Concat(arguments, to), func() bool { return s.charge(e) })
	before := f // the formula before the last rewrite
	for i := 0; i < len(to) && s.err == nil; i++ {
		if paths.Length(arguments[i], to[i]) > equation.LongestRun {
			s.err = ErrBudget
			return nil
		}
		for _, link := range paths.Run(arguments[i], to[i]) {
			arguments[i] = link.Result
			next := rewrite{s.mostGeneral(e.equations[link.Equation]), equation.WithArguments(f, arguments)}
			switch last := len(rewrites) - 1; {
			case last >= 0 && rewrites[last].equation == next.equation && s.isOneStep(next, before):
				rewrites[last] = next
			case last >= 0:
				before, rewrites = rewrites[last].result, append(rewrites, next)
			default:
				rewrites = append(rewrites, next)
			}
		}
	}
	return rewrites
}

func (s *search) isOneStep(r rewrite, from *sequent.Formula) bool {
	_, err := equation.Explain(s.table.Formula(r.equation.ID()), from, r.result)
	return err == nil && !s.options.Counted
}

// mostGeneral returns the quantified equation of which l is an instance, since =L needs no ∀L first.
// Where instances are counted they stay steps of their own.
func (s *search) mostGeneral(l ground.Lit) ground.Lit {
	for {
		general, isInstance := s.instanceOf[l]
		if !isInstance || !s.has(general) || s.options.Counted {
			return l
		}
		l = general
	}
}

// writeRewriting writes a leaf that closes by equations.
func (w kernelWriter) writeRewriting(h derive.Hole, f *sequent.Formula, chain *rewriteSequence, set int) {
	h, goal, found := w.denied(h, f, set)
	for _, r := range chain.rewrites {
		equationAt, hasEquation := w.assumed(h.Sequent(), w.table.Formula(r.equation.ID()), set)
		if !found || !hasEquation {
			w.deriver.Fail(errMissing)
			return
		}
		hypothesis, isThere := w.assumed(h.Sequent(), h.Sequent().At(goal), set)
		if isThere && (!w.options.Counted || !r.result.Quantified()) {
			h.Do(step.Step{Rule: step.Identity, At: hypothesis, Other: goal})
			return
		}
		h = h.Then(step.Step{Rule: step.EqualsLeft, At: goal, Other: equationAt, Formula: r.result})
		if w.deriver.Err() != nil {
			return
		}
	}
	if chain.hypothesis == nil {
		h.Do(step.Step{Rule: step.EqualsRight, At: goal})
		return
	}
	hypothesis, _ := w.assumed(h.Sequent(), chain.hypothesis, set)
	h.Do(step.Step{Rule: step.Identity, At: hypothesis, Other: goal})
}
