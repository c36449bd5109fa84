package workbench

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// A HintLevel is how much of a hint has been given.
type HintLevel int

// The levels, in order.
const (
	TheFormula HintLevel = iota + 1
	TheRule
	TheTerms
)

// A Hint is a first step of a proof of one goal.
type Hint struct {
	Step step.Step
	// Terms are for the quantifiers of the block that the step begins on; maybe not for all of them.
	Terms []*sequent.Term
	// Run are the structural steps that Step needs first. Its places are then those of its formulas before the run.
	Run   []step.Step
	Given HintLevel
	node  *prover.Node
}

// Hinted returns the hint for the goal at the cursor, if it has named that much or the student is not practising.
// The pickers start on it.
func (a *Assistant) Hinted(needed HintLevel) (Hint, bool) {
	h := a.hint
	if h == nil || h.node != a.bench.cursor.Node || a.bench.policy.Practice && h.Given < needed {
		return Hint{}, false
	}
	return *h, true
}

// GiveHint names the formula, and when it is asked again the rule, and then the terms or the rewrite.
func (a *Assistant) GiveHint() {
	w := a.bench
	a.onGoal(Hints, func(p *prover.Proof, path prover.Path) {
		if a.hint != nil && a.hint.node == w.cursor.Node {
			a.sayNextLevel()
			return
		}
		earlier := a.hinted
		a.search("Looking for a hint", func(ctx context.Context) func() {
			finished := bookProof(ctx, p, path, earlier)
			if finished != nil && canBeMade(p, path, hintFrom(finished.At(path), p.At(path))) {
				return func() {
					a.hinted = finished
					a.found(path, hintFrom(finished.At(path), p.At(path)), nil)
				}
			}
			hint, err := findHint(ctx, p, path)
			return func() { a.found(path, hint, err) }
		})
	})
}

// bookProof returns a proof that closes the goal at path, if the calculus is not the standard one and there is one.
func bookProof(ctx context.Context, p *prover.Proof, path prover.Path, earlier *prover.Proof) *prover.Proof {
	if p.Calculus().IsStandard() {
		return nil
	}
	if earlier != nil && earlier.Calculus() == p.Calculus() && p.NewOpenTerm().Index() == 1 {
		n := earlier.At(path)
		if n != nil && n.OpenGoals() == 0 && n.Goal().Equal(p.At(path).Goal()) {
			return earlier
		}
	}
	return p.Finish(ctx, path).Proof
}

// canBeMade reports whether a student can follow a hint. Nobody takes an axiom of equality by hand, and a rewrite
// may rest on values that the open terms do not have yet.
func canBeMade(p *prover.Proof, path prover.Path, h *Hint) bool {
	if h.Step.Rule == step.EqualsLeft && h.Run == nil {
		_, err := p.Preview(path, h.Step)
		return err == nil
	}
	return h.Step.Rule != step.Equality
}

// hintFrom reads a hint for a goal off the steps that prove it.
func hintFrom(proved, goal *prover.Node) *Hint {
	hint := &Hint{node: goal}
	for ; moves.IsStructural(proved.Step().Rule); proved = proved.Premise(0) {
		hint.Run = append(hint.Run, proved.Step())
	}
	hint.Step = proved.Step()
	for _, at := range []*sequent.Place{&hint.Step.At, &hint.Step.Other} {
		if f := proved.Goal().At(*at); hint.Run != nil && f != nil {
			*at, _ = goal.Goal().Find(at.Set, f)
		}
	}
	block, _ := moves.Move(proved)
	for _, n := range block {
		if n.Step().Rule.Instantiates() {
			hint.Terms = append(hint.Terms, n.Step().Term)
		}
	}
	return hint
}

var errRootUnprovable = errors.New("the sequent has a countermodel")

func findHint(ctx context.Context, p *prover.Proof, path prover.Path) (*Hint, error) {
	s, err := tutor.Hint(ctx, p, path)
	if errors.Is(err, tutor.ErrUnprovable) && (path == "" || p.Prune("").Finish(ctx, "").Verdict == prover.Refuted) {
		return nil, errRootUnprovable
	}
	if err != nil {
		return nil, err
	}
	hint := &Hint{Step: s, node: p.At(path)}
	if s.Rule.Instantiates() {
		hint.Terms = blockTerms(ctx, p, path, s)
	}
	return hint, nil
}

// blockTerms returns the term of s, and those that the prover gives to the rest of its block.
func blockTerms(ctx context.Context, p *prover.Proof, path prover.Path, s step.Step) (terms []*sequent.Term) {
	if len(moves.Quantifiers(p.At(path).Goal().At(s.At))) == 1 {
		return []*sequent.Term{s.Term}
	}
	finished := p.Finish(ctx, path).Proof
	if finished == nil || finished.At(path).Step().Rule != s.Rule || finished.At(path).Step().At != s.At {
		return []*sequent.Term{s.Term}
	}
	steps, _ := moves.Move(finished.At(path))
	for _, n := range steps {
		if n.Step().Rule != s.Rule {
			break
		}
		terms = append(terms, n.Step().Term)
	}
	return terms
}

func (a *Assistant) found(path prover.Path, hint *Hint, err error) {
	w := a.bench
	switch {
	case errors.Is(err, errRootUnprovable):
		w.say(message.Bad, "The sequent that you began with has no proof. Press m to build a countermodel.")
	case errors.Is(err, tutor.ErrUnprovable):
		w.say(message.Bad, "This goal has a countermodel, so no step will prove it. Take a step back with u or x.")
	case err != nil:
		w.say(message.Warning, "No hint: %s", message.Sentence(err.Error()))
	default:
		a.hint = hint
		w.MoveTo(path)
		w.env.Changed()
		a.sayNextLevel()
	}
}

// hintWidth keeps a hint about a long formula within two lines.
const hintWidth = 70

func (a *Assistant) sayNextLevel() {
	w, h, writer := a.bench, a.hint, a.bench.env.Writer
	s, goal := h.Step, h.node.Goal()
	h.Given = min(h.Given+1, TheTerms)
	if s.Rule == step.EqualsLeft && h.Run == nil {
		a.sayRewrite()
		return
	}
	if principal := rules.ActivePlaces(s); principal != nil {
		w.Select(principal[0])
	} else {
		h.Given = max(h.Given, TheRule)
	}
	name := w.Calculus().RuleName(s, goal, writer.Signs)
	card, _ := w.Calculus().CardOf(s)
	switch {
	case h.Given == TheFormula:
		w.say(message.Plain, "Hint: work on %s. Press n again for the rule.", writer.Abridged(goal.At(s.At), hintWidth))
	case h.Run != nil:
		w.say(message.Plain, "Hint: %s first, and then use %s. Enter offers the first part.", verbsOf(h.Run), name)
	case !s.Rule.Instantiates():
		w.say(message.Plain, "Hint: use %s, the rule “%s”. Enter offers it.", name, card.Title)
	case h.Given == TheRule:
		w.say(message.Plain, "Hint: use %s, the rule “%s”. Press n again for the term.", name, card.Title)
	default:
		w.say(message.Plain, "Hint: use %s with %s. Enter offers it.", name, a.hintedTerms())
	}
}

// sayRewrite says the present level of a hint for =L. It selects the equation, since enter there offers all its rewrites.
func (a *Assistant) sayRewrite() {
	w, h, writer := a.bench, a.hint, a.bench.env.Writer
	s, goal := h.Step, h.node.Goal()
	w.Select(s.Other)
	name, equation := w.Calculus().RuleName(s, goal, writer.Signs), goal.At(s.Other)
	switch h.Given {
	case TheFormula:
		w.say(message.Plain, "Hint: work with %s. Press n again for the rule.", writer.Abridged(equation, hintWidth))
	case TheRule:
		w.say(message.Plain, "Hint: use %s to rewrite %s with it. Press n again for the result.",
			name, writer.Abridged(goal.At(s.At), hintWidth))
	default:
		w.say(message.Plain, "Hint: use %s with %s to get %s. Enter offers it.",
			name, writer.Abridged(equation, hintWidth*2/3), writer.Abridged(s.Formula, hintWidth))
	}
}

func verbsOf(run []step.Step) string {
	var verbs []string
	for _, s := range run {
		verb := map[step.Rule]string{step.Weakening: "weaken", step.Contraction: "contract",
			step.Interchange: "exchange"}[s.Rule]
		if !slices.Contains(verbs, verb) {
			verbs = append(verbs, verb)
		}
	}
	return strings.Join(verbs, " and ")
}

func (a *Assistant) hintedTerms() string {
	h, writer := a.hint, a.bench.env.Writer
	quantifiers := moves.Quantifiers(h.node.Goal().At(h.Step.At))
	var parts []string
	for i, t := range h.Terms {
		value := ":=" + writer.Term(t)
		if t.Kind() == sequent.Open && !slices.ContainsFunc(h.node.OpenTerms(), t.Equal) {
			value = " left open"
		}
		parts = append(parts, writer.Variable(quantifiers[i])+value)
	}
	return strings.Join(parts, ", ")
}
