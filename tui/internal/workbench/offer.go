package workbench

import (
	"errors"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// An Offer is one thing that can be done to the goal at the cursor.
type Offer struct {
	Step step.Step
	// Terms, if set, are for the block of quantifiers that Step begins on.
	Terms []*sequent.Term
	// Backchain, if set, is done instead of Step, which is only its first.
	Backchain *moves.Backchain
	// Steps, if set, are made instead, one above the other: the structural ones that Step needs, and maybe Step.
	Steps []step.Step
}

// Is reports whether the offer is for a step, whatever its term and whether or not it keeps its formula.
func (o Offer) Is(s step.Step) bool {
	own := o.Step
	return o.Backchain == nil && own.Rule == s.Rule && own.At == s.At &&
		(!s.Rule.HasOther() || own.Other == s.Other) &&
		(s.Rule != step.SupsetLeft || own.Set == s.Set) && (s.Rule != step.EqualsLeft || own.Formula.Equal(s.Formula))
}

// Offers returns the usual moves for a formula of the goal at the cursor: those that close the goal,
// those that use the formula on it, and the formula's own rule. If there are none, the error says why.
func (w *Workbench) Offers(at sequent.Place) ([]Offer, error) {
	p, goal := w.Proof(), w.cursor.Node.Goal()
	steps, err := p.Moves(w.cursor.Path, at)
	offers := w.pastUndecided(at)
	if offers != nil {
		err = nil
	}
	for _, s := range steps {
		if s.Rule == step.ForallLeft && w.Calculus().IsStandard() {
			for _, backchain := range moves.Backchains(p.Logic(), goal, at, p.NewOpenTerm()) {
				offers = append(offers, Offer{Step: s, Backchain: &backchain})
			}
		}
		offers = append(offers, Offer{Step: s})
	}
	return offers, err
}

// OtherOffers returns the rarer moves: the structural rules, and cut where the policy allows it.
func (w *Workbench) OtherOffers(at sequent.Place) (offers []Offer) {
	for _, s := range w.Proof().OtherMoves(w.cursor.Path, at) {
		if !moves.IsStructural(s.Rule) {
			offers = append(offers, Offer{Step: s})
		}
	}
	offers = append(offers, w.Structural(at)...)
	for set := w.cursor.Node.Goal().Last(); set >= 0 && w.policy.Cut; set-- {
		offers = append(offers, Offer{Step: step.Step{Rule: step.Cut, Set: set}})
	}
	return offers
}

// A Change is a new version of the proof that has not been taken yet.
type Change struct {
	// Node is what would stand at the path.
	Node *prover.Node
	// Bound lists the values that open terms would get, or is "".
	Bound string

	at   prover.Path
	make func() (*prover.Proof, error)
}

// Try works out what an offer would do.
func (w *Workbench) Try(o Offer) (Change, error) {
	p, path := w.Proof(), w.cursor.Path
	if f := w.cursor.Node.Goal().At(o.Step.At); o.Terms == nil && o.Steps == nil &&
		(o.Step.Rule.Opens() || o.Step.Rule.Instantiates()) {
		o.Terms = make([]*sequent.Term, len(moves.Quantifiers(f)))
	}
	switch {
	case o.Step.Rule == step.Cut && !w.policy.Cut:
		return Change{}, errors.New("this exercise allows no cut")
	case o.Steps != nil:
		return w.TryEdit(path, func() (*prover.Proof, error) { return applyAll(p, path, o.Steps) })
	case o.Backchain != nil:
		return w.TryEdit(path, func() (*prover.Proof, error) { return o.Backchain.Apply(p, path) })
	case len(o.Terms) > 1:
		return w.TryEdit(path, func() (*prover.Proof, error) { return moves.Instantiate(p, path, o.Step, o.Terms) })
	case len(o.Terms) == 1:
		o.Step.Term = o.Terms[0]
	}
	n, err := p.Preview(path, o.Step) // quicker than making the step, in a large proof
	if err != nil {
		return Change{}, err
	}
	return Change{n, w.bound(path, n), path, func() (*prover.Proof, error) { return p.Apply(path, o.Step) }}, nil
}

func applyAll(p *prover.Proof, path prover.Path, steps []step.Step) (_ *prover.Proof, err error) {
	for i := 0; i < len(steps) && err == nil; i, path = i+1, path.Premise(0) {
		p, err = p.Apply(path, steps[i])
	}
	return p, err
}

// TryEdit works out any change of the proof at a path.
func (w *Workbench) TryEdit(at prover.Path, edit func() (*prover.Proof, error)) (Change, error) {
	next, err := edit()
	if err != nil {
		return Change{}, err
	}
	n := next.At(at)
	return Change{n, w.bound(at, n), at, func() (*prover.Proof, error) { return next, nil }}, nil
}

// Take makes a change that was tried on the present proof.
func (w *Workbench) Take(c Change) {
	next, err := c.make()
	if err != nil {
		w.env.Say(message.Problem(err))
		return
	}
	w.Commit(next, c.at)
	if c.Bound != "" && next.Root().OpenGoals() > 0 {
		w.say(message.Plain, "Now %s, in the whole proof.", c.Bound)
	}
}

// bound lists the open terms at a path that have a value in its next version.
func (w *Workbench) bound(at prover.Path, next *prover.Node) string {
	before := w.Proof().At(at)
	values := moves.Bindings(w.Logic(), before, next)
	opens := slices.DeleteFunc(before.OpenTerms(), func(open *sequent.Term) bool {
		return values.Term(open).Equal(open)
	})
	parts := make([]string, len(opens))
	for i, open := range opens {
		parts[i] = w.env.Writer.Term(open) + " := " + w.env.Writer.Term(values.Term(open))
	}
	return strings.Join(parts, ", ")
}
