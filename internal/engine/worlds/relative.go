package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// In LJ a literal cannot move to the right to say that it is false. But while
// one goal G is being proved, "A is false" can be the hypothesis A → G, and
// then resolution works as it does classically.

// A relativeCertifier proves clauses as they read for one goal G: A ∨ ¬B is A → G, B ⊢ G.
type relativeCertifier struct {
	*certifier
	goal   *sequent.Formula
	denial map[sat.Lit]*sequent.Formula
	lemmas map[*sat.Clause]*step.Lemma
}

func (c *certifier) relativeTo(goal *sequent.Formula) *relativeCertifier {
	id := c.table.Intern(goal)
	if c.relatives[id] == nil {
		c.relatives[id] = &relativeCertifier{c, goal, map[sat.Lit]*sequent.Formula{}, map[*sat.Clause]*step.Lemma{}}
	}
	return c.relatives[id]
}

// falsity returns the hypothesis that says that l is false.
func (v *relativeCertifier) falsity(l sat.Lit) *sequent.Formula {
	if ground.Lit(l).IsDenied() {
		return v.formula(l)
	}
	if v.denial[l] == nil {
		v.denial[l] = sequent.Join(sequent.Implies, v.formula(l), v.goal)
	}
	return v.denial[l]
}

// lemma returns the sequent that gives the goal once every literal of the clause is false.
func (v *relativeCertifier) lemma(clause *sat.Clause) *step.Lemma {
	if v.lemmas[clause] != nil || v.deriver.Err() != nil {
		return v.lemmas[clause]
	}
	plain := v.certifier.lemmas[clause]
	for i := 0; plain == nil && i < len(clause.Hints); i++ {
		v.lemma(clause.Hints[i])
	}
	if plain == nil && clause.Hints == nil {
		plain = v.lemmaFor(clause)
	}
	if v.deriver.Err() != nil {
		return nil
	}
	left := make([]*sequent.Formula, len(clause.Lits))
	for i, l := range clause.Lits {
		left[i] = v.falsity(l)
	}
	lemma := &step.Lemma{Goal: sequent.New(left, []*sequent.Formula{v.goal})}
	lemma.Plan, lemma.Theorem = v.deriver.Write(lemma.Goal, func(h derive.Hole) {
		if plain != nil {
			v.byCases(h, clause, plain)
		} else {
			v.resolve(h, clause, v.force)
		}
	})
	v.lemmas[clause] = lemma
	return lemma
}

func (v *relativeCertifier) cite(h derive.Hole, clause *sat.Clause) {
	h.Do(step.Step{Rule: step.UseLemma, Lemma: v.lemmas[clause]})
}

func (v *relativeCertifier) force(h derive.Hole, hint *sat.Clause, forced sat.Lit) derive.Hole {
	if forced == noLit {
		v.cite(h, hint)
		return h
	}
	asked, denied := h.Do(step.Step{Rule: step.Cut, Formula: v.falsity(forced &^ 1)})
	assumed := asked.Then(step.Step{Rule: step.ImpliesRight, At: derive.Goal})
	if ground.Lit(forced).IsDenied() {
		v.cite(assumed, hint)
		return denied
	}
	v.cite(denied, hint)
	return assumed
}

// byCases splits on the disjunction that plain, the clause's ordinary lemma, gives. Each case leads to the goal.
func (v *relativeCertifier) byCases(h derive.Hole, clause *sat.Clause, plain *step.Lemma) {
	cases := positiveLiterals(clause)
	if len(cases) == 0 {
		h.Then(step.Step{Rule: step.BottomRight}).Do(step.Step{Rule: step.UseLemma, Lemma: plain})
		return
	}
	asked, rest := h.Do(step.Step{Rule: step.Cut, Formula: plain.Goal.At(derive.Goal)})
	asked.Do(step.Step{Rule: step.UseLemma, Lemma: plain})
	at := derive.Newest(rest.Sequent(), 0)
	for i, l := range cases {
		this := rest
		if i < len(cases)-1 {
			this, rest = rest.Do(step.Step{Rule: step.OrLeft, At: at})
		}
		denial, _ := this.Sequent().Find(0, v.falsity(l))
		premise, reached := this.Do(step.Step{Rule: step.ImpliesLeft, At: denial})
		v.finish(premise)
		v.finish(reached)
	}
}

// positiveLiterals returns the clause's positive literals, in the order of its disjunction.
func positiveLiterals(clause *sat.Clause) []sat.Lit {
	return slices.DeleteFunc(slices.Sorted(slices.Values(clause.Lits)), func(l sat.Lit) bool { return ground.Lit(l).IsDenied() })
}

// proveCore proves the ordinary lemma of a core. It has at most one positive literal, as a world has one goal.
func (v *relativeCertifier) proveCore(h derive.Hole, core *sat.Clause) {
	for _, l := range positiveLiterals(core) {
		var trivial derive.Hole
		trivial, h = h.Do(step.Step{Rule: step.Cut, Formula: v.falsity(l)})
		v.finish(trivial.Then(step.Step{Rule: step.ImpliesRight, At: derive.Goal}))
	}
	v.resolve(h, core, v.force)
}
