package answers

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// maxOpenings bounds the formulas that a typed answer's eigenvariables could belong to.
const maxOpenings = 20_000

// Parse reads an answer for p's root, such as {x/{a,b}, y/c}.
func Parse(text string, p *prover.Proof) (Answer, error) {
	entries, err := syntax.ParseMapping(text)
	if err != nil {
		return Answer{}, err
	}
	root, terms := p.Sequent(), map[string][]*sequent.Term{}
	var instances []prover.Instance
	for _, e := range entries {
		i := slices.IndexFunc(root.Binders(), func(b string) bool { return b == e.Name || syntax.Unicode.Binder(b) == e.Name })
		if i < 0 {
			return Answer{}, e.Errorf("the sequent has no binder %s; it has %s", e.Name, cmp.Or(strings.Join(root.Binders(), ", "), "none"))
		}
		binder := root.Binders()[i]
		for _, t := range e.Terms {
			for _, symbol := range sequent.New(nil, []*sequent.Formula{sequent.Atomic(sequent.Apply("", t))}).Symbols()[1:] {
				if slices.ContainsFunc(root.Symbols(), func(s sequent.Symbol) bool { return s.Name == symbol.Name && s.Arity != symbol.Arity }) {
					return Answer{}, e.Errorf("%s has another number of arguments in the sequent", symbol.Name)
				}
			}
			terms[binder], instances = append(terms[binder], t), append(instances, prover.Instance{Binder: binder, Term: t})
		}
	}
	// The text does not say which instance of a formula an eigenvariable is for, so each may take it.
	work := 0
	var visit func(f *sequent.Formula, denied bool)
	visit = func(f *sequent.Formula, denied bool) {
		switch op := f.Op(); {
		case !f.Quantified() || work > maxOpenings:
		case op.IsQuantifier():
			for _, t := range terms[f.Binder()] {
				if work++; denied == (op == sequent.Forall) && t.Kind() == sequent.Applied && t.Arity() == 0 {
					instances = append(instances, prover.Instance{Binder: f.Binder(), Term: t, Opens: f})
				}
				visit(f.Instantiate(t), denied)
			}
		case op == sequent.Not:
			visit(f.Left(), !denied)
		case op == sequent.Iff:
			work++
			visit(f.Unfold(sequent.LK), denied)
		default:
			visit(f.Left(), denied == (op == sequent.And || op == sequent.Or))
			visit(f.Right(), denied)
		}
	}
	for at, f := range root.All() {
		visit(f, at.OnRight())
	}
	if work > maxOpenings {
		return Answer{}, fmt.Errorf("the answer gives the sequent more instances than the limit of %d", maxOpenings)
	}
	return newAnswer(root, instances), nil
}

// A Judgement says what an answer is.
type Judgement struct {
	// Correct says that a proof can do with the answer's terms.
	Correct bool
	// Needless, if set, is a pair that a proof can do without; else a correct answer is minimal.
	Needless *Pair
}

// Check decides whether a is a correct and a minimal answer of p's root.
func (a Answer) Check(ctx context.Context, p *prover.Proof) (j Judgement, err error) {
	if j.Correct, err = p.Admits(ctx, "", a.instances); j.Correct {
		j.Needless, err = a.Needless(ctx, p, "")
	}
	return j, err
}

// Format puts the judgement into words.
func (j Judgement) Format(n syntax.Notation) string {
	switch {
	case !j.Correct:
		return "not correct: no proof takes its terms only from this answer"
	case j.Needless != nil:
		return "correct, not minimal: " + j.Needless.Format(n) + " is needless"
	}
	return "correct and minimal"
}
