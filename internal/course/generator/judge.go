package generator

import (
	"context"
	"unicode/utf8"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/search"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// What an exercise may be at most.
const (
	mostColumns    = 70
	mostHypotheses = 4
	mostWorlds     = 3
	mostElements   = 3
	// searchWork is far more than an exercise needs. What takes longer is passed over.
	searchWork = 20_000
)

// isReadable reports whether s is short, and has nothing that a teacher would strike out at sight.
func isReadable(s sequent.Sequent) bool {
	return s.Len(0) <= mostHypotheses && !s.Has(0, goalOf(s)) && !has(s, isClumsy) &&
		utf8.RuneCountInString(syntax.Unicode.Sequent(s)) <= mostColumns
}

func isClumsy(f *sequent.Formula) bool {
	switch op := f.Op(); {
	case op.IsBinary():
		return f.Left().Equal(f.Right())
	case op.IsQuantifier():
		return !f.Left().Uses(0)
	case op == sequent.Not:
		return f.Left().Op() == sequent.Not && f.Left().Left().Op() == sequent.Not
	}
	return equation.Is(f) && f.Atom().Arg(0).Equal(f.Atom().Arg(1))
}

// A judge asks the prover about candidates. All its searches are bounded by counts.
type judge struct {
	ctx   context.Context
	logic sequent.Logic
}

// evidence has neither a proof nor a countermodel if the search gave up.
func (j judge) evidence(s sequent.Sequent) search.Evidence {
	p, err := prover.New(j.logic, s)
	if err != nil {
		return search.Evidence{}
	}
	found := search.Briefly(j.ctx, ground.NewProblem(j.logic, p.Root().Goal()), searchWork)
	if found == nil {
		return search.Evidence{}
	}
	return *found
}

func (j judge) refutes(s sequent.Sequent) bool { return j.evidence(s).Countermodel != nil }

// steps returns the length of the checked, cut-free proof that "gentzen prove" gives.
func (j judge) steps(s sequent.Sequent) (steps int, isProved bool) {
	if j.evidence(s).Theorem == nil {
		return 0, false
	}
	result := prover.Prove(j.ctx, j.logic, s) // so easy a sequent is done before the engines begin to race
	if result.Verdict != prover.Proved || !result.Proof.Root().CutFree() {
		return 0, false
	}
	return result.Proof.Root().Steps(), true
}

// needsAll reports whether the provable s has a countermodel once any of its formulas is taken away.
func (j judge) needsAll(s sequent.Sequent) bool {
	for i := range s.Len(0) {
		if !j.refutes(s.Replace(sequent.Place{Index: i})) {
			return false
		}
	}
	return j.refutes(s.WithRight(sequent.Bottom()))
}

// isNearMiss reports whether s has a small countermodel, although its goal agrees with its hypotheses.
func (j judge) isNearMiss(s sequent.Sequent) bool {
	countermodel := j.evidence(s).Countermodel
	return countermodel != nil && isSmall(countermodel.Model()) &&
		j.refutes(s.Add(0, goalOf(s)).WithRight(sequent.Bottom()))
}

func isSmall(m kripke.Model) bool { return len(m.Worlds) <= mostWorlds && m.Size <= mostElements }
