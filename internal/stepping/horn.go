package stepping

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// isHorn reports whether a sequent asks one query of definite clauses.
func isHorn(s sequent.Sequent) bool {
	for at, f := range s.All() {
		if at.OnRight() && !isQuery(f) || !at.OnRight() && !isClause(f) {
			return false
		}
	}
	return s.Len(sequent.Right) == 1
}

func isQuery(f *sequent.Formula) bool {
	switch f.Op() {
	case sequent.And:
		return isQuery(f.Left()) && isQuery(f.Right())
	case sequent.Exists:
		return isQuery(f.Left())
	}
	return f.Op() == sequent.Atom || f.Op() == sequent.True
}

func isClause(f *sequent.Formula) bool {
	if derive.IsEqualityAxioms(f) {
		return false
	}
	switch f.Op() {
	case sequent.And:
		return isClause(f.Left()) && isClause(f.Right())
	case sequent.Implies, sequent.Supset:
		return isQuery(f.Left()) && isClause(f.Right())
	case sequent.Forall:
		return isClause(f.Left())
	}
	return f.Op() == sequent.Atom || f.Op() == sequent.True
}

// wantedAt returns the place of the formula to be shown. In LK the earlier ones stay on the right, before it.
func wantedAt(goal sequent.Sequent) sequent.Place {
	return sequent.Place{Set: sequent.Right, Index: goal.Len(sequent.Right) - 1}
}

// resolutions returns the options of SLD resolution: the clauses whose head unifies with the goal, in their order.
func (b *branch) resolutions() options {
	at := wantedAt(b.goal)
	wanted := signed.At(b.goal, at)
	if !wanted.IsAtom() {
		return only(option{make: func(w *moveWriter) string {
			subgoals := w.splitQuery(w.path)
			if len(subgoals) == 0 {
				return sentence("{}: {} needs no proof.", w.ruleNames(), show(wanted.Formula))
			}
			if w.chosenTerms() == "" {
				return sentence("{}: show {}, from left to right.", w.ruleNames(), strings.Join(subgoals, ", "))
			}
			return sentence("{} with {}: leave the witness open, for unification to find. Show {}.",
				w.ruleNames(), w.chosenTerms(), strings.Join(subgoals, ", "))
		}})
	}
	if slices.ContainsFunc(b.callers(), wanted.Equal) {
		return options{failure: reasonText("loop: {} is needed to show itself", show(wanted.Formula))}
	}
	program := b.program()
	clauses := slices.DeleteFunc(b.formulas(), func(f placedFormula) bool { return f.Denied || !program[f.Hash()] })
	return b.withinBounds(b.backchainings(clauses, wanted, resolution))
}

// program returns the hashes of the clauses that resolution began with. Backchaining through a ∧ under a ∀
// leaves the other conjunct behind, which is no new clause.
func (b *branch) program() map[uint64]bool {
	first := b.goal
	if i := slices.IndexFunc(b.choices, (*choice).isResolution); i >= 0 {
		first = b.nodes[len(b.choices[i].path)].Goal()
	}
	clauses := map[uint64]bool{}
	for _, f := range first.All() {
		f.Walk(func(g *sequent.Formula) bool {
			clauses[g.Hash()] = true
			return g.Op() == sequent.And
		})
	}
	return clauses
}

// splitQuery takes the query of the open goal at path apart, and returns the atoms that are left to show.
func (w *moveWriter) splitQuery(path prover.Path) []string {
	w.path, w.isCopy = path, false
	w.at = wantedAt(w.goal())
	w.openBlock()
	if w.err != nil {
		return nil
	}
	switch f, top := w.principal(), w.path; f.Op() {
	case sequent.True:
		w.apply(step.Step{Rule: step.TopRight, At: w.at})
		return nil
	case sequent.And:
		w.apply(step.Step{Rule: step.AndRight, At: w.at})
		if w.err != nil {
			return nil
		}
		return append(w.splitQuery(top.Premise(0)), w.splitQuery(top.Premise(1))...)
	default:
		return []string{show(f.Formula)}
	}
}
