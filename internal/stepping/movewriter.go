package stepping

import (
	"context"
	"errors"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A moveWriter makes the steps of one move. It has a principal formula, at a place of the goal at path, and follows
// that formula's parts upwards. It keeps the first error; after one, its methods do nothing.
type moveWriter struct {
	ctx   context.Context
	proof *prover.Proof
	path  prover.Path
	at    sequent.Place
	// made are the nodes that have got a step.
	made []prover.Path
	// isCopy says that the principal formula comes from one that was kept, so it need not be kept itself.
	isCopy bool
	// needsRewriting says that two atoms will meet only after rewrites, and bound has the values chosen for that.
	needsRewriting bool
	bound          []string
	err            error
	refused        step.Step
}

var errLost = errors.New("a formula is not where the rule should have put it")

func (w *moveWriter) goal() sequent.Sequent { return w.proof.At(w.path).Goal() }

func (w *moveWriter) principal() signed.Formula { return signed.At(w.goal(), w.at) }

func (w *moveWriter) apply(s step.Step) {
	if w.err != nil {
		return
	}
	next, err := w.proof.Apply(w.path, s)
	if err != nil {
		w.err, w.refused = err, s
		return
	}
	w.proof, w.made = next, append(w.made, w.path)
}

// climb goes up to a premise, and makes f the principal formula there. On the left, f is in the given set.
func (w *moveWriter) climb(premise int, f signed.Formula, set int) {
	if w.err != nil {
		return
	}
	if f.Denied {
		set = sequent.Right
	}
	at, found := derive.LastPlace(w.proof.At(w.path.Premise(premise)).Goal(), set, f.Equal)
	if !found {
		w.err = errLost
		return
	}
	w.path, w.at = w.path.Premise(premise), at
}

// instantiate uses ∀L or ∃R on the principal formula, which is kept if it is the outermost one.
func (w *moveWriter) instantiate(t *sequent.Term) {
	f, logic := w.principal(), w.proof.Logic()
	keep := !w.isCopy && (!f.Denied || !rules.Standard(logic).HasOneGoal())
	w.apply(step.Step{Rule: ruleFor(logic, f), At: w.at, Term: t, Keep: keep})
	w.climb(0, f.Instance(t), w.at.Set)
	w.isCopy = true
}

// openBlock leaves a term open for each ∀L or ∃R at the front of the principal formula.
func (w *moveWriter) openBlock() {
	for w.err == nil && w.principal().Kind() == signed.Gamma {
		w.instantiate(w.proof.NewOpenTerm())
	}
}

// decompose takes the principal formula apart down to a position. The other premises on the way stay open.
func (w *moveWriter) decompose(pos position) {
	for len(pos) > 0 && w.err == nil {
		w.openBlock()
		f := w.principal()
		s := w.stepFor(f)
		w.apply(s)
		if w.err != nil {
			return
		}
		part, premise := f.Parts()[pos[0].part], 0
		if f.Kind() == signed.Beta {
			premise = pos[0].part
		}
		pos = pos[1:]
		if s.Rule == step.IffRight { // it also takes the implication apart
			part, pos = part.Parts()[pos[0].part], pos[1:]
		}
		w.climb(premise, part, s.Set)
	}
}

// stepFor returns the step for the principal connective. Its Set is where the parts go on the left.
func (w *moveWriter) stepFor(f signed.Formula) step.Step {
	logic := w.proof.Logic()
	s := step.Step{Rule: ruleFor(logic, f), At: w.at, Set: w.at.Set}
	if f.Denied || s.Rule == step.SupsetLeft {
		s.Set = w.goal().Last()
	}
	switch s.Rule {
	case step.ImpliesLeft:
		s.Keep = !w.isCopy && logic == sequent.LJ
	case step.NotLeft, step.SupsetLeft:
		s.Keep = !w.isCopy && rules.Standard(logic).HasOneGoal()
	}
	return s
}

// firstGoals returns the open goals from path up, or the first few of them if there are more.
func (w *moveWriter) firstGoals(path prover.Path, most int) (goals []prover.Path) {
	for open := range w.proof.Goals() {
		if path.Leads(open) && len(goals) < most && w.err == nil {
			goals = append(goals, open)
		}
	}
	return goals
}

// ruleNames names the rules that were used, each once, leaving out the id or =R at the end.
func (w *moveWriter) ruleNames() string {
	var names []string
	seen := map[string]bool{}
	for _, path := range w.made {
		n := w.proof.At(path)
		if name := ruleName(n); !seen[name] && n.Step().Rule != step.Identity && n.Step().Rule != step.EqualsRight {
			names, seen[name] = append(names, name), true
		}
	}
	return strings.Join(names, ", ")
}

func (w *moveWriter) ruleAt(path prover.Path) string { return ruleName(w.proof.At(path)) }

// chosenTerms lists the terms that the quantifiers got, as x:=a, y:=?1.
func (w *moveWriter) chosenTerms() string {
	var choices []string
	for _, path := range w.made {
		if n := w.proof.At(path); n.Step().Term != nil {
			choices = append(choices, choiceOf(n))
		}
	}
	return strings.Join(choices, ", ")
}
