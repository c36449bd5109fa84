package explorer

import (
	"errors"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A picker asks for what a step needs: its rule, its terms, a name or a lemma.
type picker struct {
	app   *shell.App
	bench *workbench.Workbench
	// inTheWay is the formula that makes the name being typed not fresh.
	inTheWay *sequent.Place
}

func (p *picker) culprit() *sequent.Place {
	if !p.app.IsAsking() {
		p.inTheWay = nil
	}
	return p.inTheWay
}

func (p *picker) goal() sequent.Sequent { return p.bench.Cursor().Node.Goal() }

// apply is what enter does on the selected formula.
func (p *picker) apply() {
	if !p.bench.OnOpenGoal() {
		return
	}
	at := p.bench.Cursor().Selected
	if at != nil {
		p.bench.Select(*at) // so that it stays while a question about it is open
	}
	hint, hinted := p.bench.Assistant.Hinted(workbench.TheRule)
	switch {
	case hinted && hint.Run != nil && (at == nil || slices.Contains(rules.ActivePlaces(hint.Step), *at)):
		p.app.Choose("As hinted:", p.runChoice(workbench.Offer{Step: hint.Step, Steps: hint.Run}))
	case at == nil && hinted:
		p.chooseAmong([]workbench.Offer{{Step: hint.Step}}, 0)
	case at == nil && p.bench.Policy().Practice:
		p.app.Say(message.Warning, "Select a formula first: press the left or right arrow, or its number.")
	case at == nil:
		p.app.Say(message.Warning, "The empty sequent has no proof.")
	case p.bench.Policy().Practice:
		p.askForRule(*at)
	default:
		p.offerRules(*at)
	}
}

func (p *picker) offerRules(at sequent.Place) {
	offers, first, err := offersFor(p.bench, at)
	switch {
	case err != nil:
		p.app.Complain(err)
	case len(offers) == 1 && offers[0].Step.Rule != step.EqualsLeft: // a rewrite is always seen before it is made
		p.begin(offers[0])
	default:
		p.chooseAmong(offers, first)
	}
}

// hintedStep returns the step that a hint has named, if it concerns the formula at a place.
func hintedStep(w *workbench.Workbench, at sequent.Place) (step.Step, bool) {
	hint, hinted := w.Assistant.Hinted(workbench.TheRule)
	principal := rules.ActivePlaces(hint.Step)
	return hint.Step, hinted && (principal == nil || slices.Contains(principal, at))
}

// offersFor returns the moves for a formula, and which of them to start on: the hinted one, if there is one.
func offersFor(w *workbench.Workbench, at sequent.Place) (offers []workbench.Offer, first int, err error) {
	offers, err = w.Offers(at)
	s, hinted := hintedStep(w, at)
	if hint, _ := w.Assistant.Hinted(workbench.TheRule); hinted && hint.Run != nil {
		return []workbench.Offer{{Step: s, Steps: hint.Run}}, 0, nil
	}
	if !hinted {
		offers = withKeeping(w, at, offers)
		return offers, firstSafe(w, offers), withRemedy(w, at, err)
	}
	if i := slices.IndexFunc(offers, func(o workbench.Offer) bool { return o.Is(s) }); i >= 0 {
		offers[i].Step.Split = s.Split
		return offers, i, nil
	}
	return slices.Insert(offers, 0, workbench.Offer{Step: s}), 0, nil
}

func (p *picker) chooseAmong(offers []workbench.Offer, first int) {
	title := "Which rule?"
	if offers[0].Step.Rule == step.EqualsLeft && offers[len(offers)-1].Step.Rule == step.EqualsLeft {
		title = "Which rewrite?"
	}
	p.app.Ask(shell.Question{Title: title, Choices: p.ruleChoices(offers), First: first})
}

func (p *picker) ruleChoices(offers []workbench.Offer) (choices []shell.Choice) {
	for _, o := range offers {
		choices = append(choices, p.ruleChoice(o))
	}
	return choices
}

// noteWidth keeps a formula in a choice's note within the line.
const noteWidth = 28

func (p *picker) ruleName(s step.Step) string {
	return p.bench.Calculus().RuleName(s, p.goal(), p.app.Look.Writer.Signs)
}

// cardOf falls back on the standard card for a rule that the calculus lacks, which is offered only to say so.
func (p *picker) cardOf(s step.Step) calculus.Card {
	card, exists := cardOn(p.bench.Calculus(), s, p.goal())
	if !exists {
		card, _ = calculus.Standard(p.bench.Logic()).CardOf(s)
	}
	return card
}

func (p *picker) ruleChoice(o workbench.Offer) shell.Choice {
	w, goal, s := p.app.Look.Writer, p.goal(), o.Step
	card := p.cardOf(s)
	formula := func(at sequent.Place) string { return w.Abridged(goal.At(at), noteWidth) }
	label, note := p.ruleName(s), card.Title
	switch {
	case o.Backchain != nil:
		label, note = "use", "it on the goal "+formula(o.Backchain.Goal)+": ∀L, →L and id in one step"
	case s.Rule == step.Identity || s.Rule == step.Contradiction:
		note = "close on " + formula(s.At) + " and " + formula(s.Other)
	case s.Rule == step.Interchange:
		note = "exchange with " + formula(s.Other)
	case s.Rule == step.EqualsLeft:
		note = p.rewriteNote(s)
	case s.Rule == step.EqualsRight:
		note = "close on " + formula(s.At)
	case (s.Rule == step.SupsetLeft || s.Rule == step.Cut) && goal.Last() > 0:
		note += ", in " + w.World(s.Set)
	}
	if s.Keep && o.Backchain == nil {
		note += ", keeping the formula"
	}
	c := p.offerChoice(o, label, note)
	c.Accept, c.Synonyms = func() { p.begin(o) }, card.Synonyms
	if s.Rule == step.Cut {
		c.Try = nil // there is nothing to show before the lemma is typed
	}
	return c
}

// begin asks for what a move still lacks, and makes it.
func (p *picker) begin(o workbench.Offer) {
	switch rule := o.Step.Rule; {
	case o.Steps != nil:
		p.offerChoice(o, "", "").Accept()
	case o.Backchain == nil && rule.Instantiates():
		p.askForTerms(o.Step)
	case rule.Opens():
		p.askForNames(o.Step)
	case rule == step.EqualsLeft:
		p.rewrite(o.Step)
	case rule == step.Cut:
		p.askForLemma(o.Step)
	case p.cardOf(o.Step).Splits:
		p.askForSplit(o.Step)
	default:
		p.offerChoice(o, "", "").Accept()
	}
}

func (p *picker) offerChoice(o workbench.Offer, label, note string) shell.Choice {
	return p.changeChoice(label, note, func() (workbench.Change, error) { return p.bench.Try(o) })
}

// changeChoice offers a change, with a preview of what it gains and loses.
func (p *picker) changeChoice(label, note string, try func() (workbench.Change, error)) shell.Choice {
	preview := func() (shell.Preview, error) {
		change, err := try()
		p.inTheWay = nil
		if refusal, ok := errors.AsType[*prover.Refusal](err); ok {
			p.inTheWay = refusal.Place
		}
		if err != nil {
			return nil, err
		}
		return func(width, most int) []string { return p.outcome(change, width, most) }, nil
	}
	accept := func() {
		change, err := try()
		if err != nil {
			p.app.Complain(err)
			return
		}
		p.bench.Take(change)
	}
	return shell.Choice{Label: label, Note: note, Try: preview, Accept: accept}
}

func (p *picker) outcome(change workbench.Change, width, most int) []string {
	l := p.app.Look
	if change.Node.IsOpen() {
		return l.Wrap(look.Base, "sets "+change.Bound+" in the whole proof", width, most)
	}
	shown := shownStep(change.Node)
	_, premises := moves.Move(shown)
	return previewOf(shown, premises, change.Bound).Lines(l, width, most)
}

func (p *picker) askForLemma(s step.Step) {
	p.app.Ask(shell.Question{Title: "cut  lemma:", List: func(text string) []shell.Choice {
		if strings.TrimSpace(text) == "" {
			return []shell.Choice{{Label: "type a formula", Note: "it is proved first, then used"}}
		}
		lemma, err := syntax.ParseFormula(text)
		if err != nil {
			return []shell.Choice{shell.Refused(text, err)}
		}
		s.Formula = lemma
		choice := p.offerChoice(workbench.Offer{Step: s}, p.app.Look.Writer.Formula(lemma), "")
		if p.cardOf(s).Splits {
			choice.Accept = func() { p.askForSplit(s) }
		}
		return []shell.Choice{choice}
	}})
}
