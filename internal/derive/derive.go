// Package derive expands steps into the kernel's primitive rules. A derived
// rule is defined by its expansion, so its premises are whatever the kernel
// says they are. In LK, ∨R with both disjuncts is a contraction, ∨R₁ and ∨R₂.
package derive

import (
	"context"
	"errors"
	"fmt"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Deriver runs steps through the kernel. It keeps the first error; after
// one, every method does nothing and returns empty goals.
type Deriver struct {
	ctx        context.Context
	logic      sequent.Logic
	lemmas     map[*step.Lemma]*kernel.Theorem
	identities map[[2]*sequent.Formula]*kernel.Theorem
	group      *sequent.Formula
	axioms     []*sequent.Formula // those of group
	steps      int
	err        error
	// calculus, if set, expands the steps that come from outside.
	calculus func(*Deriver, kernel.Goal, step.Step) []kernel.Goal
	// trace, if set, sees each primitive step, and makes identities unfold in full.
	trace func(conclusion kernel.Goal, s kernel.Step, premises []kernel.Goal)
}

// New returns a Deriver for a logic.
func New(ctx context.Context, logic sequent.Logic) *Deriver {
	return &Deriver{ctx: ctx, logic: logic, identities: map[[2]*sequent.Formula]*kernel.Theorem{}}
}

// Err returns the first error.
func (d *Deriver) Err() error { return d.err }

// Fail records an error, unless there already is one.
func (d *Deriver) Fail(err error) {
	if d.err == nil {
		d.err = err
	}
}

// Premises returns what s leaves to be proved of goal.
func Premises(logic sequent.Logic, goal sequent.Sequent, s step.Step) ([]sequent.Sequent, error) {
	return New(context.Background(), logic).Premises(goal, s)
}

// Premises returns what s leaves to be proved of goal.
func (d *Deriver) Premises(goal sequent.Sequent, s step.Step) ([]sequent.Sequent, error) {
	goals := d.Apply(d.Start(goal), s)
	if d.err != nil {
		return nil, d.err
	}
	premises := make([]sequent.Sequent, len(goals))
	for i, g := range goals {
		premises[i] = g.Sequent()
	}
	return premises, nil
}

// Check has the kernel check that plan proves goal.
func Check(ctx context.Context, logic sequent.Logic, goal sequent.Sequent, plan *step.Plan) (*kernel.Theorem, error) {
	d := New(ctx, logic)
	root := d.Start(goal)
	d.Run(root, plan)
	return d.Theorem(root), d.err
}

// Start begins a proof.
func (d *Deriver) Start(s sequent.Sequent) kernel.Goal {
	goal, err := kernel.Start(d.logic, s)
	if err != nil {
		d.Fail(err)
	}
	return goal
}

// Theorem ends the proof that began with root.
func (d *Deriver) Theorem(root kernel.Goal) *kernel.Theorem {
	if d.err != nil {
		return nil
	}
	theorem, err := root.Theorem()
	d.err = err
	return theorem
}

// Run applies a whole plan.
func (d *Deriver) Run(goal kernel.Goal, plan *step.Plan) {
	if plan == nil {
		return
	}
	premises := d.Apply(goal, plan.Step)
	if len(premises) != len(plan.Premises) {
		d.Fail(fmt.Errorf("%s has %d premises, not %d", plan.Step.Rule, len(premises), len(plan.Premises)))
	}
	for i := 0; i < len(premises) && d.err == nil; i++ {
		d.Run(premises[i], plan.Premises[i])
	}
}

func (d *Deriver) useLemma(goal kernel.Goal, lemma *step.Lemma) {
	if lemma == nil {
		d.Fail(errors.New("the step names no lemma"))
		return
	}
	theorem, seen := lemma.Theorem, lemma.Theorem != nil
	if !seen {
		theorem, seen = d.lemmas[lemma]
	}
	if !seen {
		if d.lemmas == nil {
			d.lemmas = map[*step.Lemma]*kernel.Theorem{}
		}
		d.lemmas[lemma] = nil // a lemma that uses itself finds no theorem
		root := d.Start(lemma.Goal)
		d.Run(root, lemma.Plan)
		theorem = d.Theorem(root)
		d.lemmas[lemma] = theorem
	}
	d.primitive(goal, kernel.Step{Rule: kernel.Reuse, Theorem: theorem})
}

const stepsPerPoll = 32

// primitive applies one kernel rule and returns its premises; absent ones are empty goals.
func (d *Deriver) primitive(goal kernel.Goal, s kernel.Step) (first, second kernel.Goal) {
	d.steps++
	if d.steps%stepsPerPoll == 0 && d.err == nil {
		d.err = work.Poll(d.ctx, stepsPerPoll)
	}
	if d.err != nil {
		return first, second
	}
	premises, err := goal.Apply(s)
	d.err = err
	if err == nil && d.trace != nil {
		d.trace(goal, s, premises)
	}
	switch len(premises) {
	case 1:
		return premises[0], second
	case 2:
		return premises[0], premises[1]
	}
	return first, second
}

// applyAt applies a kernel rule with one premise that needs only its principal formula.
func (d *Deriver) applyAt(goal kernel.Goal, rule kernel.Rule, at sequent.Place) kernel.Goal {
	premise, _ := d.primitive(goal, kernel.Step{Rule: rule, At: at})
	return premise
}

// Goal is the place of the only formula on the right, in LJ and FO⊃.
var Goal = sequent.Place{Set: sequent.Right}

// Newest returns the place of the formula that was last added to a set, or to Right.
func Newest(s sequent.Sequent, set int) sequent.Place {
	if set > s.Last() {
		return sequent.Place{Set: set}
	}
	return sequent.Place{Set: set, Index: s.Len(set) - 1}
}

// LastPlace returns the place of the last formula of a set, or of Right, that passes a test.
func LastPlace(s sequent.Sequent, set int, test func(*sequent.Formula) bool) (sequent.Place, bool) {
	if set > s.Last() {
		return sequent.Place{}, false
	}
	for at := Newest(s, set); at.Index >= 0; at.Index-- {
		if test(s.At(at)) {
			return at, true
		}
	}
	return sequent.Place{}, false
}

func newest(g kernel.Goal, set int) sequent.Place { return Newest(g.Sequent(), set) }

func lastSet(g kernel.Goal) int { return g.Sequent().Last() }

func after(p sequent.Place) sequent.Place { return sequent.Place{Set: p.Set, Index: p.Index + 1} }
