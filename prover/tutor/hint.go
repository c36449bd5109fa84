package tutor

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/stepping"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// ErrUnprovable says that no step can help.
var ErrUnprovable = errors.New("this goal has a countermodel, so no step will prove it")

// Hint returns a first step of a proof of the open goal at path.
func Hint(ctx context.Context, p *prover.Proof, path prover.Path) (step.Step, error) {
	// The shortest run gets shorter with each hint, whereas two proofs by the prover might rewrite back and forth.
	if s, found := stepping.NextRewrite(ctx, p, path); found && fits(p, path, s) {
		return s, nil
	}
	result := p.Finish(ctx, path)
	switch result.Verdict {
	case prover.Refuted:
		return step.Step{}, ErrUnprovable
	case prover.Unknown:
		return step.Step{}, result.Reason
	}
	n := result.Proof.At(path)
	switch s := n.Step(); {
	case !n.CutFree() || s.Rule == step.Equality: // nobody takes an axiom of equality by hand
	case s.Rule == step.EqualsLeft && !fits(p, path, s):
		return step.Step{}, valuesFirst(p.At(path), n.Goal())
	default:
		return s, nil
	}
	if s, found := safeStep(p, path); found {
		return p.Prepare(path, s)[0], nil
	}
	return step.Step{}, errors.New("the proof that was found is too large to take a hint from")
}

func fits(p *prover.Proof, path prover.Path, s step.Step) bool {
	_, err := p.Preview(path, s)
	return err == nil
}

// valuesFirst says which values the open terms of a goal have in its proof, since =L does not unify.
func valuesFirst(open *prover.Node, proved sequent.Sequent) error {
	var bindings sequent.Bindings
	for at, f := range open.Goal().All() {
		if next, err := bindings.UnifyFormulas(sequent.LK, f, proved.At(at)); err == nil {
			bindings = next
		}
	}
	var values []string
	for _, t := range open.OpenTerms() {
		if value := bindings.Term(t); !value.Equal(t) {
			values = append(values, syntax.Unicode.Term(t)+":="+syntax.Unicode.DisplayTerm(value))
		}
	}
	return fmt.Errorf("the next step is =L, which does not unify, so first set %s", strings.Join(values, ", "))
}
