package tutor

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/formulas"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Translate returns s as a sequent of another logic: outside FO⊃ its sets become
// one, and outside LK the formulas on the right become their disjunction.
func Translate(s sequent.Sequent, logic sequent.Logic) sequent.Sequent {
	target := rules.Standard(logic)
	if !target.HasSets() && s.Last() > 0 {
		var left []*sequent.Formula
		for set := range s.Last() + 1 {
			left = append(left, s.Formulas(set)...)
		}
		s = sequent.New(left, s.Formulas(sequent.Right))
	}
	right := s.Formulas(sequent.Right)
	if target.HasOneGoal() && len(right) > 1 || logic == sequent.FOI && len(right) == 0 {
		return s.WithRight(formulas.Disjunction(right))
	}
	return s
}

// Switch returns a standard proof of the same sequent in another logic, with the steps of p that carry over.
func Switch(ctx context.Context, p *prover.Proof, logic sequent.Logic) (*prover.Proof, error) {
	fresh, err := prover.New(logic, Translate(p.Sequent(), logic))
	if err != nil {
		return nil, err
	}
	if !p.Calculus().HasBaseOf(fresh.Calculus()) {
		p, err = p.In(ctx, calculus.Standard(p.Logic()))
	}
	if err != nil {
		return nil, err
	}
	c := &replayer{ctx: ctx, from: p.Logic(), to: logic}
	return fresh.Graft(ctx, "", c.replay(p.Root(), fresh.Root().Goal()))
}

// A replayer makes the steps of one tree again on another goal, finding their formulas by content.
type replayer struct {
	ctx      context.Context
	from, to sequent.Logic
	dropped  bool // some step had no counterpart, so its goal stays open
}

func (c *replayer) replay(n *prover.Node, goal sequent.Sequent) *step.Plan {
	if n.IsOpen() || c.ctx.Err() != nil {
		return nil
	}
	for _, s := range c.counterparts(n, goal) {
		premises, err := derive.Premises(c.to, goal, s)
		if err != nil {
			continue
		}
		plan := &step.Plan{Step: s}
		for i, premise := range premises {
			plan.Premises = append(plan.Premises, c.replay(n.Premises()[i], premise))
		}
		return plan
	}
	c.dropped = true
	return nil
}

func lastPlaceOnSide(goal sequent.Sequent, f *sequent.Formula, right bool) (found sequent.Place, ok bool) {
	for at, g := range goal.All() {
		if at.OnRight() == right && f != nil && g.Equal(f) {
			found, ok = at, true
		}
	}
	return found, ok
}

// counterparts returns the steps on goal that could stand for n's.
func (c *replayer) counterparts(n *prover.Node, goal sequent.Sequent) []step.Step {
	s, old := n.Step(), n.Goal()
	s.Set = goal.Last()
	if s.Rule == step.Cut || s.Rule == step.BottomRight || s.Rule == step.Gather || s.Rule == step.UseLemma {
		return []step.Step{s}
	}
	f := old.At(s.At)
	var found bool
	if s.Rule == step.Equality { // FO⊃ writes the group of axioms in its own way
		s.At, found = derive.PlaceOfEqualityAxioms(goal)
	} else {
		s.At, found = lastPlaceOnSide(goal, f, s.At.OnRight())
	}
	if !found {
		return nil
	}
	switch s.Rule {
	case step.Identity, step.Contradiction, step.Interchange, step.EqualsLeft:
		s.Other, found = lastPlaceOnSide(goal, old.At(s.Other), s.Other.OnRight())
		if !found {
			return nil
		}
	case step.ImpliesLeft, step.SupsetLeft, step.ImpliesRight, step.SupsetRight, step.NotLeft:
		if f.Op() == sequent.Supset {
			s.Rule, _ = step.For(c.to, f.Op(), s.At.OnRight())
		}
		if c.from != c.to && !s.At.OnRight() {
			s.Keep = c.to == sequent.LJ || s.Rule == step.SupsetLeft
		}
	case step.ExistsRight:
		s.Keep = !rules.Standard(c.to).HasOneGoal() && (s.Keep || c.from != c.to)
	case step.OrRight:
		if c.to == sequent.LJ {
			return c.oneDisjunct(n, goal, s)
		}
	}
	return []step.Step{s}
}

// oneDisjunct returns ∨R₁ or ∨R₂, if everything above needs only that disjunct.
func (c *replayer) oneDisjunct(n *prover.Node, goal sequent.Sequent, s step.Step) []step.Step {
	above, f := n.Premises()[0], goal.At(s.At)
	for i, disjunct := range []*sequent.Formula{f.Left(), f.Right()} {
		trial := &replayer{ctx: c.ctx, from: c.from, to: c.to}
		if above.IsOpen() || above.Steps() > maxTried {
			break
		}
		trial.replay(above, goal.WithRight(disjunct))
		if !trial.dropped {
			s.Rule = []step.Rule{step.OrRight1, step.OrRight2}[i]
			return []step.Step{s}
		}
	}
	return nil
}

// maxTried bounds the subproofs that are replayed only to see what they need.
const maxTried = 300

// Classical returns the lowest steps of an LK proof that are not intuitionistic:
// proof by contradiction, and a right rule for →, ¬, ↔ or ∀ above which another formula of the right side is still
// used.
func Classical(ctx context.Context, p *prover.Proof) []prover.Path {
	var paths []prover.Path
	var visit func(n *prover.Node, path []byte)
	visit = func(n *prover.Node, path []byte) {
		s, goal := n.Step(), n.Goal()
		classical := s.Rule == step.ByContradiction
		if goal.Len(sequent.Right) > 1 && slices.Contains([]step.Rule{step.ImpliesRight, step.NotRight, step.IffRight, step.ForallRight}, s.Rule) {
			classical = usesAnotherGoal(ctx, n)
		}
		if classical {
			paths = append(paths, prover.Path(path))
		}
		for i, premise := range n.Premises() {
			if !classical && ctx.Err() == nil {
				visit(premise, append(path, byte('0'+i)))
			}
		}
	}
	if p.Logic() == sequent.LK {
		visit(p.Root(), nil)
	}
	return paths
}

// usesAnotherGoal reports whether the steps from n up work on a formula of the right side beside n's own.
func usesAnotherGoal(ctx context.Context, n *prover.Node) bool {
	own, s, goal := calculi.Rules(n.Calculus()), n.Step(), n.Goal()
	if own.IsBook() {
		plan := n.Plan()
		return slices.ContainsFunc(rules.SideFormulas(goal, s), func(at sequent.Place) bool {
			return at.OnRight() && own.WorksOn(at, goal, plan)
		})
	}
	alone := &replayer{ctx: ctx, from: sequent.LK, to: sequent.LK}
	alone.replay(n, goal.WithRight(goal.At(s.At)))
	return alone.dropped
}
