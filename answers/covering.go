package answers

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/cover"
	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

// forms prepares the answers of one root for matching.
type forms struct {
	inRoot map[string]bool
	// The binders that can take an eigenvariable, and those that can take nothing else. They differ under ↔.
	canOpen, onlyOpens map[string]bool
	hasEigenvariables  bool
}

func newForms(s sequent.Sequent, root *schema.Root) forms {
	f := forms{inRoot: symbolsOf(s), canOpen: map[string]bool{}, onlyOpens: map[string]bool{}}
	for _, binder := range s.Binders() {
		f.canOpen[binder], f.onlyOpens[binder] = root.Opens(binder)
		f.hasEigenvariables = f.hasEigenvariables || f.canOpen[binder]
	}
	return f
}

func formsFor(p *prover.Proof) (forms, error) {
	root, err := schema.Analyse(p.Logic(), p.Sequent())
	if err != nil {
		return forms{}, err
	}
	return newForms(p.Sequent(), root), nil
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

// of takes a name for an eigenvariable of its binder only where it is known to be one.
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
	f, err := formsFor(p)
	if err != nil {
		return nil, err
	}
	i := f.covering(ctx, p, l.Answers, a)
	if i < 0 || ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return new(l.Answers[i]), nil
}

// settlingSets is how many more sets are tried once a schema is found, since a more general one may replace it.
const settlingSets = 300

var errUncovered = errors.New("no listed schema covers it")

// Schema lists the minimal answers of p's root until one covers the correct answer a, and returns that one.
// If a limit comes first, the error names it.
func (a Answer) Schema(ctx context.Context, p *prover.Proof) (Answer, error) {
	list, isQuery := List{}, false
	if a.hidesBinders(p) {
		list, isQuery = prologAnswersUntil(ctx, p, a)
	}
	if !isQuery {
		list = listUntilCovered(ctx, p, a)
	}
	found, err := list.Covering(ctx, p, a)
	if found == nil {
		return Answer{}, cmp.Or(err, list.Reason, errUncovered)
	}
	return *found, nil
}

func listUntilCovered(ctx context.Context, p *prover.Proof, a Answer) List {
	l := newLister(ctx, p, Options{})
	l.towards = &a
	var seen []Answer
	foundAt, foundSize := -1, 0
	l.enough = func() bool {
		if foundAt < 0 && len(l.Answers) > 0 && (len(seen) == 0 || &seen[0] != &l.Answers[0]) {
			seen = l.Answers
			if l.forms.covering(ctx, p, seen, a) >= 0 {
				foundAt, foundSize = l.tried, l.general.size
			}
		}
		if foundAt < 0 {
			return !a.goalOnly && l.UpTo >= a.Size()
		}
		return l.tried > foundAt+settlingSets || l.general.passed() > foundSize+settlingSizes
	}
	return l.list()
}

// settlingSizes bounds the same wait in sizes, as each set of a long chain costs more than the last.
const settlingSizes = 6

// prologAnswersUntil runs a Horn sequent as a query until an answer covers the goal's part a.
func prologAnswersUntil(ctx context.Context, p *prover.Proof, a Answer) (List, bool) {
	running, stop := context.WithCancel(ctx)
	defer stop()
	return prologAnswers(limit.Yielding(running), p, Options{GoalOnly: true, Progress: func(list List) {
		newest := List{Answers: list.Answers[len(list.Answers)-1:]}
		if found, _ := newest.Covering(ctx, p, a); found != nil {
			stop()
		}
	}})
}
