package derive

import (
	"errors"
	"fmt"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

type goals = []kernel.Goal

// primitives pairs the rules that are the kernel's own with the kernel's names.
var primitives = map[step.Rule]kernel.Rule{
	step.AndLeft: kernel.AndLeft, step.AndRight: kernel.AndRight, step.OrLeft: kernel.OrLeft,
	step.OrRight1: kernel.OrRight1, step.OrRight2: kernel.OrRight2,
	step.ImpliesLeft: kernel.ImpliesLeft, step.ImpliesRight: kernel.ImpliesRight,
	step.SupsetLeft: kernel.SupsetLeft, step.SupsetRight: kernel.SupsetRight,
	step.ForallLeft: kernel.ForallLeft, step.ForallRight: kernel.ForallRight,
	step.ExistsLeft: kernel.ExistsLeft, step.ExistsRight: kernel.ExistsRight,
	step.BottomRight: kernel.BottomRight, step.Contraction: kernel.Contraction,
	step.Weakening: kernel.Weakening, step.Interchange: kernel.Interchange, step.Cut: kernel.Cut,
}

// Apply uses s on goal and returns the premises.
func (d *Deriver) Apply(goal kernel.Goal, s step.Step) []kernel.Goal {
	if d.err != nil {
		return nil
	}
	var premises goals
	if own := d.calculus; own != nil {
		d.calculus = nil
		premises = own(d, goal, s)
		d.calculus = own
	} else {
		premises = d.expand(goal, s)
	}
	if d.err != nil {
		return nil
	}
	return premises
}

func (d *Deriver) expand(g kernel.Goal, s step.Step) goals {
	switch s.Rule {
	case step.UseLemma:
		d.useLemma(g, s.Lemma)
		return nil
	case step.Cut, step.BottomRight:
		return d.asPrimitive(g, s)
	case step.ByContradiction:
		return goals{d.byContradiction(g, s.At)}
	case step.Gather:
		return goals{d.gather(g)}
	}
	f := g.Sequent().At(s.At)
	if f == nil {
		d.Fail(errors.New("there is no formula at that place"))
		return nil
	}
	switch s.Rule {
	case step.Identity:
		d.identity(g, s.At, s.Other)
		return nil
	case step.Contradiction:
		d.primitive(d.toBottom(g), kernel.Step{Rule: kernel.Contradiction, At: s.At, Other: s.Other})
		return nil
	case step.Contraction, step.Weakening, step.Interchange:
		return d.asPrimitive(g, s)
	case step.Equality:
		return goals{d.equality(g, s)}
	case step.EqualsRight:
		d.equalsRight(g, s.At)
		return nil
	case step.EqualsLeft:
		return goals{d.equalsLeft(g, s)}
	}
	if !d.fits(s, f) {
		d.Fail(fmt.Errorf("%s does not fit that formula", s.Rule))
		return nil
	}
	if s.Keep {
		return d.applyToCopy(g, s)
	}
	return d.connective(g, s)
}

func (d *Deriver) fits(s step.Step, f *sequent.Formula) bool {
	want := s.Rule
	if want == step.OrRight1 || want == step.OrRight2 {
		want = step.OrRight
	}
	direct, _ := step.For(d.logic, f.Op(), s.At.OnRight())
	unfolded, _ := step.For(d.logic, f.Unfold(d.logic).Op(), s.At.OnRight())
	return want != "" && (want == direct || want == unfolded)
}

func (d *Deriver) asPrimitive(g kernel.Goal, s step.Step) goals {
	first, second := d.primitive(g, kernel.Step{
		Rule: primitives[s.Rule], At: s.At, Other: s.Other, Set: s.Set, Term: s.Term, Formula: s.Formula,
	})
	if count, _ := s.Rule.Premises(); count == 2 {
		return goals{first, second}
	}
	return goals{first}
}

// applyToCopy applies s to a copy of its formula.
func (d *Deriver) applyToCopy(g kernel.Goal, s step.Step) goals {
	kept := s.At
	if kept.OnRight() && d.logic == sequent.FOI {
		return d.connective(d.keepGoal(g), s)
	}
	g, s.At = d.applyAt(g, kernel.Contraction, kept), after(kept)
	premises := d.connective(g, s)
	if s.Rule == step.ImpliesLeft && d.logic == sequent.LJ { // once B is there, A → B says nothing more
		premises[1] = d.applyAt(premises[1], kernel.Weakening, kept)
	}
	return premises
}

func (d *Deriver) connective(g kernel.Goal, s step.Step) goals {
	switch at := s.At; s.Rule {
	case step.BottomLeft:
		d.bottomLeft(g, at)
		return nil
	case step.TopRight:
		g = d.applyAt(g, kernel.ImpliesRight, at)
		d.bottomLeft(g, newest(g, lastSet(g)))
		return nil
	case step.NotLeft:
		return goals{d.notLeft(g, at)}
	case step.NotRight:
		return goals{d.notRight(g, at)}
	case step.OrRight:
		return goals{d.bothDisjuncts(g, at)}
	case step.IffLeft:
		return goals{d.applyAt(g, kernel.AndLeft, at)}
	case step.IffRight:
		forward, backward := d.primitive(g, kernel.Step{Rule: kernel.AndRight, At: at})
		return goals{d.applyAt(forward, kernel.ImpliesRight, at), d.applyAt(backward, kernel.ImpliesRight, at)}
	}
	return d.asPrimitive(g, s)
}

func (d *Deriver) bottomLeft(g kernel.Goal, at sequent.Place) {
	if d.logic == sequent.FOI {
		d.applyAt(g, kernel.BottomLeft, at)
		return
	}
	other, found := g.Sequent().Find(sequent.Right, sequent.Bottom())
	if !found {
		g, other = d.applyAt(g, kernel.BottomRight, at), Goal
	}
	d.primitive(g, kernel.Step{Rule: kernel.Identity, At: at, Other: other})
}

func (d *Deriver) notLeft(g kernel.Goal, at sequent.Place) kernel.Goal {
	if d.logic != sequent.FOI {
		premise, absurd := d.primitive(g, kernel.Step{Rule: kernel.ImpliesLeft, At: at})
		d.bottomLeft(absurd, at)
		return premise
	}
	if at.Set < lastSet(g) {
		g = d.cutOnBottom(g, at.Set)
	}
	premise := d.applyAt(g, kernel.NotLeft, at)
	if goalIsBottom(g) { // ¬⊥ would only be clutter
		return d.applyAt(premise, kernel.Weakening, at)
	}
	return premise
}

func (d *Deriver) notRight(g kernel.Goal, at sequent.Place) kernel.Goal {
	switch d.logic {
	case sequent.FOI:
		return d.applyAt(g, kernel.NotRight, at)
	case sequent.LK:
		return d.applyAt(d.applyAt(g, kernel.ImpliesRight, at), kernel.Weakening, at)
	}
	return d.applyAt(g, kernel.ImpliesRight, at)
}

func (d *Deriver) bothDisjuncts(g kernel.Goal, at sequent.Place) kernel.Goal {
	if d.logic != sequent.FOI {
		return d.applyAt(d.applyAt(d.applyAt(g, kernel.Contraction, at), kernel.OrRight1, at), kernel.OrRight2, after(at))
	}
	g = d.applyAt(d.keepGoal(g), kernel.OrRight1, at)
	return d.applyAt(d.applyAt(g, kernel.NotLeft, newest(g, lastSet(g))), kernel.OrRight2, at)
}

func goalIsBottom(g kernel.Goal) bool {
	f := g.Sequent().At(Goal)
	return f != nil && f.Op() == sequent.False
}
