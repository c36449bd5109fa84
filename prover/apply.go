package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Causes of a Refusal, beside sequent.ErrClash and sequent.ErrOccurs.
var (
	// ErrEigenvariable says that a name would not be fresh.
	ErrEigenvariable = errors.New("the eigenvariable condition fails")
	errNotOpen       = errors.New("that is not an open goal")
)

// A Refusal says, in a student's words, why a step cannot be made.
type Refusal struct {
	Message string
	// Cause is sequent.ErrClash, sequent.ErrOccurs, ErrEigenvariable or nil.
	Cause error
	// Place, if set, is the formula of the goal that is in the way.
	Place *sequent.Place
}

func (r *Refusal) Error() string { return r.Message }
func (r *Refusal) Unwrap() error { return r.Cause }

func refuse(cause error, format string, args ...any) *Refusal {
	return &Refusal{Message: fmt.Sprintf(format, args...), Cause: cause}
}

// show shortens a formula, so that the reason after it stays in view.
func show(f *sequent.Formula) string {
	return ansi.Truncate(syntax.Unicode.DisplayFormula(f), 60, "…")
}

func showTerm(t *sequent.Term) string { return syntax.Unicode.DisplayTerm(t) }

// Apply uses a rule on the open goal at path. A rule that takes an eigenvariable
// gets a fresh one if s has none, and one that takes a term gets an open term.
func (p *Proof) Apply(path Path, s step.Step) (*Proof, error) {
	s, err := p.complete(p.At(path), s)
	if err != nil {
		return nil, err
	}
	return p.Graft(context.Background(), path, &step.Plan{Step: s})
}

// Preview returns the node that Apply would make. It is quicker, as it leaves
// the rest of the tree alone, and so does not see whether a binding would break the eigenvariable condition.
func (p *Proof) Preview(path Path, s step.Step) (*Node, error) {
	n := p.At(path)
	s, err := p.complete(n, s)
	if err != nil {
		return nil, err
	}
	return p.newBuilder(context.Background()).build(n.goal, &step.Plan{Step: s})
}

// complete fills in what s leaves out: the split of the context, and the eigenvariable or the open term.
func (p *Proof) complete(n *Node, s step.Step) (step.Step, error) {
	if n == nil || !n.IsOpen() {
		return s, errNotOpen
	}
	f, s := n.goal.At(s.At), p.rules.WithSplit(n.goal, s)
	switch {
	case f == nil:
	case s.Rule == step.EqualsLeft && s.Formula != nil && f.Equal(s.Formula):
		return s, refuse(nil, "%v", equation.ErrUnchanged)
	case s.Rule.Opens() && s.Term == nil:
		s.Term = sequent.Apply(p.copySymbols().fresh(f, n.goal))
	case s.Rule.Opens():
		return s, checkOpening(f, s.Term, n.goal)
	case s.Rule.Instantiates() && s.Term == nil:
		s.Term = p.NewOpenTerm()
	}
	return s, nil
}

// Graft makes all the steps of a plan on the open goal at path. Premises that the plan leaves out stay open.
func (p *Proof) Graft(ctx context.Context, path Path, plan *step.Plan) (*Proof, error) {
	n := p.At(path)
	if n == nil || !n.IsOpen() {
		return nil, errNotOpen
	}
	e := p.newBuilder(ctx)
	grown, err := e.build(n.goal, plan)
	if err != nil {
		return nil, err
	}
	grown.attempts = slices.DeleteFunc(slices.Clone(n.attempts), func(a Attempt) bool { return grown.extends(a.Node) })
	e.root = e.root.change(path, grown)
	return e.finish(p)
}

// Bind gives an open term a value throughout the proof.
func (p *Proof) Bind(open, value *sequent.Term) (*Proof, error) {
	e := p.newBuilder(context.Background())
	if err := e.symbolsSoFar().checkArities(value); err != nil {
		return nil, err
	}
	bindings, err := p.bindings.Unify(open, value)
	if err != nil {
		return nil, refuse(err, "%s cannot be %s: %s", showTerm(open), showTerm(value), err.Error())
	}
	e.bindings = bindings
	e.clock++
	e.manualBindings = append(slices.Clip(p.manualBindings), manualBinding{open, value, e.clock})
	return e.finish(p)
}

// A proofBuilder makes the next version of a proof, on a copy. If a step is refused, the copy is dropped.
type proofBuilder struct {
	Proof
	ctx     context.Context
	deriver *derive.Deriver
	known   *symbolTable
}

func (p *Proof) newBuilder(ctx context.Context) *proofBuilder {
	return &proofBuilder{Proof: *p, ctx: ctx, deriver: p.rules.Deriver(ctx)}
}

func (e *proofBuilder) symbolsSoFar() *symbolTable {
	if e.known == nil {
		e.known = e.copySymbols()
	}
	return e.known
}

// finish applies the new bindings to the whole tree, and refuses them if they break the eigenvariable condition.
func (e *proofBuilder) finish(before *Proof) (*Proof, error) {
	e.symbols = cmp.Or(e.known, e.symbols)
	if e.bindings.Len() > before.bindings.Len() {
		e.root, e.symbols = e.root.resolved(e.bindings), nil // the owners of names may have changed
	}
	if e.root.highestOpen > 0 {
		if err := checkScopes(e.rules, e.root, nil); err != nil {
			return nil, err
		}
	}
	return new(e.Proof), nil
}

// maxUnfolded bounds the formulas whose id is spelled out: ↔ doubles the work at each level.
const maxUnfolded = 4000

// build makes the nodes for a plan on a goal. The kernel works out each premise.
func (e *proofBuilder) build(goal sequent.Sequent, plan *step.Plan) (*Node, error) {
	if plan == nil {
		return leaf(goal), nil
	}
	e.clock++
	n := &Node{inference: &inference{chosen: e.rules.WithSplit(goal, plan.Step), rules: e.rules, time: e.clock}}
	if err := e.unify(n, goal); err != nil {
		return nil, err
	}
	n.goal, n.step = e.bindings.Sequent(goal), mapStep(n.chosen, e.bindings.Term)
	if n.step.Formula != nil || n.step.Term != nil && (n.step.Term.Kind() != sequent.Open || n.step.Rule.Opens()) {
		if err := e.symbolsSoFar().record(n); err != nil {
			return nil, err
		}
	}
	goals, err := e.deriver.Premises(n.goal, n.step)
	switch {
	case err != nil:
		return nil, err
	case len(plan.Premises) > len(goals):
		return nil, fmt.Errorf("%s has %d premises here, not %d", e.rules.NameOf(n.step, goal, syntax.Unicode),
			len(goals), len(plan.Premises))
	}
	for i, premise := range goals {
		var above *step.Plan
		if i < len(plan.Premises) {
			above = plan.Premises[i]
		}
		node, err := e.build(premise, above)
		if err != nil {
			return nil, err
		}
		n.premises = append(n.premises, node)
	}
	if f := n.goal.At(n.step.At); n.step.Rule == step.Identity && f.Quantified() && unfoldedSize(f) <= maxUnfolded {
		unfolding, err := derive.UnfoldIdentity(e.logic, n.goal, n.step.At, n.step.Other, func(g *sequent.Formula) string {
			return e.symbolsSoFar().fresh(g, n.goal)
		})
		if err == nil {
			n.unfolded, err = e.buildStandard(n.goal, unfolding)
		}
		if err != nil {
			return nil, err
		}
	}
	return n.over(n.premises), nil
}

// buildStandard is for the hidden steps of a compound id, which are standard ones in any calculus.
func (e *proofBuilder) buildStandard(goal sequent.Sequent, plan *step.Plan) (*Node, error) {
	own, deriver := e.rules, e.deriver
	if !own.IsStandard() {
		e.rules, e.deriver = rules.Standard(e.logic), derive.New(e.ctx, e.logic)
	}
	n, err := e.build(goal, plan)
	e.rules, e.deriver = own, deriver
	return n, err
}

func unfoldedSize(f *sequent.Formula) int {
	switch {
	case f == nil || !f.Quantified():
		return 1
	case f.Op() == sequent.Iff:
		return min(2*(unfoldedSize(f.Left())+unfoldedSize(f.Right())), 1<<20)
	}
	return min(unfoldedSize(f.Left())+unfoldedSize(f.Right()), 1<<20)
}

// unify makes the two formulas of a closing step equal.
func (e *proofBuilder) unify(n *Node, goal sequent.Sequent) error {
	a, b, ok := closingPair(goal, n.chosen)
	if !ok {
		return nil
	}
	bindings, err := e.bindings.UnifyFormulas(e.logic, a, b)
	switch {
	case err != nil && n.chosen.Rule == step.EqualsRight:
		s, t, _ := equation.Sides(e.bindings.Formula(b))
		return refuse(err, "=R needs the same term on both sides, but %s and %s cannot be made the same: %s",
			showTerm(s), showTerm(t), err.Error())
	case err != nil:
		return refuse(err, "%s and %s cannot be made the same: %s", show(e.bindings.Formula(a)), show(e.bindings.Formula(b)), err.Error())
	}
	n.binds, e.bindings = bindings.Len() > e.bindings.Len(), bindings
	return nil
}

// closingPair returns the two formulas that a closing step has to unify. For =R on s = t, they are s = s and s = t.
func closingPair(goal sequent.Sequent, s step.Step) (a, b *sequent.Formula, ok bool) {
	a, b = goal.At(s.At), goal.At(s.Other)
	left, right, isEquation := equation.Sides(a)
	switch {
	case s.Rule == step.EqualsRight && isEquation:
		return equation.Of(left, left), equation.Of(left, right), true
	case a == nil || b == nil:
	case s.Rule == step.Identity:
		return a, b, true
	case s.Rule == step.Contradiction && a.Op() == sequent.Not:
		return a.Left(), b, true
	}
	return nil, nil, false
}
