package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/cover"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// forms prepares the answers of one root for matching.
type forms struct {
	inRoot map[string]bool
	// The binders that can take an eigenvariable, and those that can take nothing else. They differ under ↔.
	canOpen, onlyOpens map[string]bool
	hasEigenvariables  bool
}

func newForms(s sequent.Sequent) forms {
	f := forms{inRoot: symbolsOf(s), canOpen: map[string]bool{}, onlyOpens: map[string]bool{}}
	takesTerms, seen := map[string]bool{}, map[signed.Formula]bool{}
	var visit func(g signed.Formula)
	visit = func(g signed.Formula) {
		if !g.Quantified() || seen[g] { // each ↔ has its operands twice
			return
		}
		seen[g] = true
		switch g.Kind() {
		case signed.Gamma:
			takesTerms[g.Binder()] = true
		case signed.Delta:
			f.canOpen[g.Binder()], f.hasEigenvariables = true, true
		}
		for _, part := range g.Parts() {
			visit(part)
		}
	}
	for at, g := range s.All() {
		visit(signed.Formula{Formula: g, Denied: at.OnRight()})
	}
	for binder := range f.canOpen {
		f.onlyOpens[binder] = !takesTerms[binder]
	}
	return f
}

func symbolsOf(s sequent.Sequent) map[string]bool {
	symbols := map[string]bool{}
	for _, symbol := range s.Symbols() {
		symbols[symbol.Name] = true
	}
	return symbols
}

func (f forms) isNewName(t *sequent.Term) bool {
	return t.Kind() == sequent.Applied && t.Arity() == 0 && !f.inRoot[t.Name()]
}

// of prepares instances for matching. It takes a name for an eigenvariable of its binder only where it is known to be
// one.
func (f forms) of(instances []prover.Instance) *cover.Form {
	pairs := make([]cover.Pair, len(instances))
	for i, in := range instances {
		opens := (isOpening(in) || f.onlyOpens[in.Binder]) && f.isNewName(in.Term)
		pairs[i] = cover.Pair{Binder: in.Binder, Term: in.Term, Opens: opens}
	}
	return cover.New(f.inRoot, pairs)
}

// ofShown goes by what is printed, so it takes a name for an eigenvariable wherever it can be one.
func (f forms) ofShown(a Answer) *cover.Form {
	var pairs []cover.Pair
	for _, p := range a.pairs() {
		opens := f.canOpen[p.Binder] && f.isNewName(p.Term)
		pairs = append(pairs, cover.Pair{Binder: p.Binder, Term: p.Term, Opens: opens})
	}
	for _, in := range a.used { // what it lacks has no eigenvariable
		if a.goalOnly && f.onlyOpens[in.Binder] && f.isNewName(in.Term) {
			pairs = append(pairs, cover.Pair{Binder: in.Binder, Term: in.Term, Opens: true, Hidden: true})
		}
	}
	return cover.New(f.inRoot, pairs)
}

// covering returns the position of the schema that fits a best: one that has it as an instance,
// else one with an instance inside it, else one that needs eigenvariables merged. It is -1 if none covers a.
func (f forms) covering(ctx context.Context, p *prover.Proof, schemas []Answer, a Answer) int {
	shown, answer := make([]*cover.Form, len(schemas)), f.ofShown(a)
	for i, s := range schemas {
		if a.goalOnly {
			s = s.GoalOnly(p)
		}
		shown[i] = f.ofShown(s)
	}
	for _, fits := range []func(*cover.Form, context.Context, *cover.Form) bool{
		(*cover.Form).HasInstance, (*cover.Form).LiesIn, (*cover.Form).Covers,
	} {
		if i := slices.IndexFunc(shown, func(s *cover.Form) bool { return fits(s, ctx, answer) }); i >= 0 {
			return i
		}
	}
	return -1
}

// Covering returns a listed schema that covers a, or nil.
//
// A schema covers an answer that contains an instance of it. In an instance an open term may stand for any
// term, even an eigenvariable, and the eigenvariables of one binder may be merged on either side.
// For the result of Answer.GoalOnly, only the goal's variables are compared.
func (l List) Covering(ctx context.Context, p *prover.Proof, a Answer) (*Answer, error) {
	i := newForms(p.Sequent()).covering(ctx, p, l.Answers, a)
	if i < 0 || ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return new(l.Answers[i]), nil
}

// With returns l with the answers of another list of p's root in front. One that l covers is there as l's schema.
func (l List) With(ctx context.Context, p *prover.Proof, first List) List {
	f, rest := newForms(p.Sequent()), slices.Clone(l.Answers)
	l.Answers = nil
	for _, a := range first.Answers {
		if i := f.covering(ctx, p, rest, a); i >= 0 {
			l.Answers = append(l.Answers, rest[i])
			rest = slices.Delete(rest, i, i+1)
		} else if f.covering(ctx, p, l.Answers, a) < 0 {
			l.Answers = append(l.Answers, a)
		}
	}
	l.Answers = append(l.Answers, rest...)
	return l
}
