package workbench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Guess is a rule that a student may name for a formula, rightly or not.
type Guess struct {
	Name, Title string
	// Key, if set, takes it instead of a digit.
	Key string
	// Offers are the ways to apply it. If there are none, Wrong says why.
	Offers []Offer
	Wrong  error
	rules  []step.Rule
}

// A connective is what the rules of a side are named after.
type connective struct {
	op sequent.Op
	// word is how it is read, and formula what a formula is called that has it outermost.
	word, formula string
}

var connectives = []connective{
	{sequent.Not, "not", "a negation"},
	{sequent.And, "and", "a conjunction"},
	{sequent.Or, "or", "a disjunction"},
	{sequent.Implies, "implies", "an implication"},
	{sequent.Iff, "iff", "an equivalence"},
	{sequent.Forall, "for all", "a universal formula"},
	{sequent.Exists, "exists", "an existential formula"},
	{sequent.False, "false", "the constant ⊥"},
	{sequent.True, "true", "the constant ⊤"},
	{sequent.Supset, "lasting implies", "a lasting implication"},
}

// Guesses returns every rule of a formula's side. The list and its order do not depend on the formula,
// so they give nothing away.
func (w *Workbench) Guesses(at sequent.Place) []Guess {
	offers, obstacle := w.Offers(at)
	using := func(rules ...step.Rule) []Offer {
		return slices.DeleteFunc(slices.Clone(offers), func(o Offer) bool {
			return o.Backchain != nil || !slices.Contains(rules, o.Step.Rule)
		})
	}
	axiom, _ := w.Calculus().CardOf(step.Step{Rule: step.Identity})
	guesses := []Guess{{
		Name: cmp.Or(axiom.Name, "id"), Title: "close the goal", Offers: using(step.Identity, step.Contradiction),
		Wrong: w.whyNotClosed(axiom.Name, at, obstacle),
	}}
	for _, c := range connectives {
		for _, g := range w.rulesFor(c, at) {
			if c.op == w.connectiveAt(at) {
				g.Offers = using(g.rules...)
			}
			g.Wrong = w.whyNot(g, c, at)
			guesses = append(guesses, g)
		}
	}
	for _, g := range w.equalityGuesses(at) {
		g.Offers = using(g.rules...)
		guesses = append(guesses, g)
	}
	guesses = append(guesses, w.structuralGuesses(at)...)
	for i, g := range guesses {
		if len(g.Offers) > 0 {
			guesses[i].Wrong = nil
		}
	}
	return guesses
}

// connectiveAt returns the one whose rule a formula takes. That is its own wherever it has a card, as ↔ in Logitext.
func (w *Workbench) connectiveAt(at sequent.Place) sequent.Op {
	f := w.cursor.Node.Goal().At(at)
	if w.rulesFor(connective{op: f.Op()}, at) != nil {
		return f.Op()
	}
	return w.Calculus().Connective(f)
}

// rulesFor returns a guess for each rule of a connective on a side. ∨R₁ and ∨R₂ are one guess.
func (w *Workbench) rulesFor(c connective, at sequent.Place) (guesses []Guess) {
	for _, card := range w.Calculus().Cards() {
		if card.Connective != c.op || card.OnRight != at.OnRight() {
			continue
		}
		name := strings.TrimRight(card.Name, "₁₂")
		if len(guesses) == 0 || guesses[len(guesses)-1].Name != name {
			guesses = append(guesses, Guess{Name: name, Title: c.word})
		}
		last := &guesses[len(guesses)-1]
		last.rules = append(last.rules, card.Rule)
	}
	return guesses
}

// equalityGuesses are there on every formula of a proof with =.
func (w *Workbench) equalityGuesses(at sequent.Place) (guesses []Guess) {
	f := w.cursor.Node.Goal().At(at)
	text := w.env.Writer.Abridged(f, explainedWidth)
	for _, card := range w.Calculus().Cards() {
		g := Guess{Name: card.Name, Title: "rewrite", Key: "=", rules: []step.Rule{card.Rule}}
		switch {
		case !w.Proof().UsesEquality():
			return nil
		case card.Rule == step.EqualsRight && at.OnRight():
			g.Title, g.Key = "t = t", ""
			_, g.Wrong = w.Try(Offer{Step: step.Step{Rule: card.Rule, At: at}})
		case card.Rule != step.EqualsLeft:
			continue
		case equation.IsLaw(f) && !at.OnRight():
			g.Wrong = fmt.Errorf("no side of %s fits a term of another formula", text)
		case f.Op() == sequent.Atom:
			g.Wrong = fmt.Errorf("no equation on the left fits a term of %s", text)
		default:
			g.Wrong = fmt.Errorf("%s uses an equation on the left: select that, and then what it rewrites", card.Name)
		}
		guesses = append(guesses, g)
	}
	return guesses
}

// structuralGuesses are for a book's calculus, which cannot do without those rules. Each is one step, as in the book.
func (w *Workbench) structuralGuesses(at sequent.Place) (guesses []Guess) {
	for _, o := range w.Structural(at) {
		card, exists := w.Calculus().CardOf(o.Step)
		if !exists || w.Calculus().IsStandard() {
			continue
		}
		if len(guesses) == 0 || guesses[len(guesses)-1].Name != card.Name {
			title, _, _ := strings.Cut(card.Title, " ")
			guesses = append(guesses, Guess{Name: card.Name, Title: title})
		}
		last, single := &guesses[len(guesses)-1], Offer{Step: o.Step}
		_, last.Wrong = w.Try(single)
		if last.Wrong == nil {
			last.Offers = append(last.Offers, single)
		}
	}
	return guesses
}

// explainedWidth keeps an explanation within two lines.
const explainedWidth = 40

func (w *Workbench) whyNotClosed(name string, at sequent.Place, obstacle error) error {
	f, side := w.cursor.Node.Goal().At(at), "right"
	if at.OnRight() {
		side = "left"
	}
	if other, hasPartner := w.partnerOf(at); hasPartner && !w.Calculus().IsStandard() {
		_, refusal := w.Try(Offer{Step: other})
		return refusal
	}
	if f.Op() == sequent.Atom && obstacle != nil && !errors.Is(obstacle, sequent.ErrClash) {
		return obstacle // there is a partner, and something subtler is in the way
	}
	if w.cursor.Node.Goal().Last() > 0 {
		side += ", or stands only in an earlier world, from which it need not last"
	}
	text := w.env.Writer.Abridged(f, explainedWidth)
	return fmt.Errorf("%s needs the same formula on both sides of ⊢, but %s is not on the %s", name, text, side)
}

// partnerOf returns the axiom on a formula and its copy on the other side, if there is one.
func (w *Workbench) partnerOf(at sequent.Place) (step.Step, bool) {
	goal := w.cursor.Node.Goal()
	left, isOnLeft := goal.Find(goal.Last(), goal.At(at))
	right, isOnRight := goal.Find(sequent.Right, goal.At(at))
	return step.Step{Rule: step.Identity, At: left, Other: right}, isOnLeft && isOnRight
}

func (w *Workbench) whyNot(g Guess, c connective, at sequent.Place) error {
	writer, name, f := w.env.Writer, g.Name, w.cursor.Node.Goal().At(at)
	if w.connectiveAt(at) == c.op && len(g.Offers) == 0 { // the right connective, so the book is in the way
		_, refusal := w.Try(Offer{Step: step.Step{Rule: g.rules[0], At: at}})
		return refusal
	}
	text := writer.Abridged(f, explainedWidth)
	isInside := false
	f.Walk(func(g *sequent.Formula) bool {
		isInside = isInside || g.Op() == c.op
		return !isInside
	})
	switch {
	case f.Op() == sequent.Atom:
		return fmt.Errorf("%s takes apart %s, but %s is an atom: it has no connective", name, c.formula, text)
	case f.Op() == sequent.False || f.Op() == sequent.True:
		return fmt.Errorf("%s is for %s, and not for %s", name, c.formula, text)
	case isInside:
		return fmt.Errorf("only the outermost connective has a rule. In %s that is %s; the %s lies inside",
			text, writer.Signs.Symbol(f.Op()), writer.Signs.Symbol(c.op))
	}
	actual := connectives[slices.IndexFunc(connectives, func(other connective) bool { return other.op == f.Op() })]
	return fmt.Errorf("%s is for %s, but %s is %s", name, c.formula, text, actual.formula)
}
