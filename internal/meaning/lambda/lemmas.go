package lambda

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A lemma is a function of its hypotheses, and first of the constants that its goal has and the root lacks.
type lemma struct {
	name       *Binder
	parameters []*sequent.Term
}

func (e *extractor) useLemma(g judgement) *Term {
	shared := g.Step.Lemma
	if e.lemmas[shared].name == nil {
		e.lemmas[shared] = e.define(shared)
	}
	t := e.lemmas[shared].name.variable()
	for _, parameter := range e.lemmas[shared].parameters {
		t = newTerm(Instance, t).withIndividual(g.individual(parameter))
	}
	for _, f := range derive.WithoutEquality(shared.Goal).Formulas(0) {
		t = newTerm(Apply, t, e.hypothesis(g, f))
	}
	if shared.Goal.Len(sequent.Right) == 0 {
		return absurd(g, t)
	}
	return t
}

func (e *extractor) define(shared *step.Lemma) lemma {
	deriver := e.calculus.Deriver(e.ctx)
	g := judgement{Derivation: deriver.Derive(shared.Goal, shared.Plan, false), isInLemma: true}
	if deriver.Err() != nil {
		e.err = deriver.Err()
		return lemma{name: &Binder{}}
	}
	made, opened := lemma{parameters: e.parametersOf(shared.Goal)}, map[string]int{}
	for _, parameter := range made.parameters {
		opened[parameter.Name()], g.opened = 1, with(g.opened, parameter.Name(), true)
	}
	e.noteSteps(g.Derivation, opened)
	hypotheses := e.assume(&g)
	t, f := e.term(g), g.right()
	for _, h := range slices.Backward(hypotheses) {
		t, f = newTerm(Lambda, t).withBinders(h.Term.Binders...), sequent.Join(sequent.Implies, h.Type, f)
	}
	for _, parameter := range slices.Backward(made.parameters) {
		t, f = newTerm(ForAll, t).withIndividual(parameter), f.Generalize(sequent.Forall, parameter.Name())
	}
	made.name = &Binder{"lemma" + strconv.Itoa(len(e.program.Lemmas)+1)}
	for e.taken[made.name.Name] {
		made.name.Name += "'"
	}
	t, _ = inlineLets(t)
	e.program.Lemmas = append(e.program.Lemmas, Definition{made.name, Typed{t, f}})
	return made
}

func (e *extractor) parametersOf(s sequent.Sequent) (parameters []*sequent.Term) {
	for _, symbol := range derive.WithoutEquality(s).Symbols() {
		if symbol.Arity > 0 || symbol.Predicate {
			continue
		}
		if _, isStated := e.stated.Mentioning(symbol.Name); !isStated {
			parameters = append(parameters, sequent.Apply(symbol.Name))
		}
	}
	return parameters
}
