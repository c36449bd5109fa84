package explorer

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A termAdvice is what the picker knows of the terms for one step.
type termAdvice struct {
	good []analysis.GoodTerms
	// isRisky says that no good terms are known, and that a suggestion might lose the proof or a minimal answer.
	isRisky bool
	// detour, if set, is the step to make first, as no term is known to keep the proof.
	detour *shell.Choice
}

func (p *picker) adviceOn(s step.Step) (a termAdvice) {
	advice := &p.bench.Answers.Advice
	a.good = advice.GoodTermsAt(s.At)
	a.isRisky = a.good == nil && advice.IsOn && (p.bench.Answers.IsAdvising() || !s.Keep)
	if verdict, isRisk := advice.Risks[analysis.MoveOf(s, nil)]; isRisk && a.good == nil && !s.Keep && advice.Route() != nil {
		a.detour = p.detour(s, advice.Route().Step(), verdict)
	}
	return a
}

// detour offers the first step of a known proof in place of s, which leaves a goal with that verdict.
func (p *picker) detour(s, first step.Step, verdict prover.Verdict) *shell.Choice {
	if first.At == s.At {
		return nil
	}
	why := "here any term loses the proof"
	if verdict != prover.Refuted {
		why = "here a term may lose the proof"
	}
	first.Term = nil
	formula := p.app.Look.Writer.Abridged(p.goal().At(first.At), noteWidth)
	c := p.ruleChoice(workbench.Offer{Step: first})
	c.Label, c.Note = p.ruleName(first)+" first", "on "+formula+"; "+why
	return &c
}

// withKeeping adds the step that keeps the formula at a place, if a known proof needs it and the offers would lose it.
func withKeeping(w *workbench.Workbench, at sequent.Place, offers []workbench.Offer) []workbench.Offer {
	advice := &w.Answers.Advice
	route := advice.Route()
	if route == nil || !route.MustKeep || route.Step().At != at || advice.GoodTermsAt(at) != nil {
		return offers
	}
	keeping := workbench.Offer{Step: route.Step()}
	keeping.Step.Term = nil
	if slices.ContainsFunc(offers, func(o workbench.Offer) bool { return o.Step.Keep && o.Step.Rule == keeping.Step.Rule }) {
		return offers
	}
	return slices.Insert(offers, 0, keeping)
}

// firstSafe returns the offer that a known proof begins with, or else the first that is no risk.
func firstSafe(w *workbench.Workbench, offers []workbench.Offer) int {
	advice := &w.Answers.Advice
	route := advice.Route()
	isOnRoute := func(o workbench.Offer) bool {
		return route != nil && analysis.MoveOf(o.Step, o.Backchain) == route.Move
	}
	if i := slices.IndexFunc(offers, isOnRoute); i >= 0 {
		return i
	}
	isSafe := func(o workbench.Offer) bool {
		_, isRisk := advice.Risks[analysis.MoveOf(o.Step, o.Backchain)]
		return !isRisk
	}
	return max(slices.IndexFunc(offers, isSafe), 0)
}
