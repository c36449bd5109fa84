package rocq

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A script is the proof of one statement.
type script struct {
	*file
	statement *statement
	// counts says how many hypotheses have each letter.
	counts map[string]int
}

// writeSteps writes the steps from n up.
func (s *script) writeSteps(n *derivation, g *goal, at *indentation) {
	if s.err != nil || s.ctx.Err() != nil {
		return
	}
	if part := s.parts[n]; part != nil && part != s.statement {
		s.cite(part, g)
		s.line(at, "goes on in "+part.name, g)
		return
	}
	if remark := comment(n.Step.Comment, at.indent); remark != "" {
		s.proofs.WriteString(at.next() + remark + "\n")
	}
	if n.Step.Rule == step.UseLemma {
		s.cite(s.lemmas[n.Step.Lemma], g)
		s.line(at, s.label(n), g)
		return
	}
	eigenvariable := ""
	if n.Step.Rule.Opens() {
		name, leave := s.introduce(n.Step.Term.Name())
		defer leave()
		eigenvariable = name
	}
	rule := s.translate(n, g, eigenvariable)
	s.applyTactic(rule, n, g)
	if len(n.Premises) == 1 {
		g.enter(rule.subgoals[0], n.Premises[0])
		s.line(at, s.label(n), g)
		s.writeSteps(n.Premises[0], g, at)
		return
	}
	s.line(at, s.label(n), g)
	for i, above := range n.Premises {
		branch, inner := &goal{hypotheses: slices.Clone(g.hypotheses), target: g.target}, at.branch()
		branch.enter(rule.subgoals[i], above)
		s.line(inner, "", branch)
		s.writeSteps(above, branch, inner)
		if inner.isBraced {
			s.proofs.WriteString(at.indent + "}\n")
		}
	}
}

// applyTactic turns to the rule's formula and applies its tactic. A goal that a premise still needs is first put aside.
func (s *script) applyTactic(rule tacticStep, n *derivation, g *goal) {
	target := cmp.Or(rule.target, g.target)
	for i, above := range n.Premises {
		if !cmp.Or(rule.subgoals[i].target, target).Equal(g.target) && above.Goal.Has(sequent.Right, g.target) {
			s.saveTarget(g)
		}
	}
	s.switchTarget(g, target)
	g.addTactic(rule.tactic)
	g.hypotheses = slices.DeleteFunc(g.hypotheses, func(h hypothesis) bool { return h.name == rule.usesUp })
}

// enter goes up to a premise: it adds what the subgoal gains, and clears what the premise's sequent lacks.
func (g *goal) enter(p subgoal, n *derivation) {
	g.addTactic(p.tactic)
	g.hypotheses, g.target = append(g.hypotheses, p.gains...), cmp.Or(p.target, g.target)
	g.narrowTo(n.Goal)
}

func (s *script) label(n *derivation) string {
	if s.Primitive {
		return n.Step.Label(syntax.Unicode, n.Goal)
	}
	return s.calculus.Label(n.Step, n.Goal, syntax.Unicode)
}

// line writes the tactics that have led to g, after a label.
func (s *script) line(at *indentation, label string, g *goal) {
	text := comment(label, "")
	if g.tactics != nil {
		text += " " + strings.Join(g.tactics, "; ") + "."
	}
	g.tactics = nil
	if text != "" {
		s.proofs.WriteString(at.next() + strings.TrimSpace(text) + "\n")
	}
}

// An indentation is what the lines of one branch begin with.
type indentation struct {
	indent string
	// opening, until it has been written, begins the first line instead.
	opening  string
	depth    int
	isBraced bool
}

const deepestIndent = 40

func (m *indentation) next() string {
	text := cmp.Or(m.opening, m.indent)
	m.opening = ""
	return text
}

// branch takes bullets while they are short, and then braces.
func (m *indentation) branch() *indentation {
	bullets := []string{"-", "+", "*", "--", "++", "**"}
	inner, sign := &indentation{indent: m.indent, depth: m.depth + 1, isBraced: m.depth >= len(bullets)}, "{"
	if !inner.isBraced {
		sign = bullets[m.depth]
	}
	inner.opening = m.indent + sign + " "
	if len(m.indent) < deepestIndent {
		inner.indent = strings.Repeat(" ", len(inner.opening))
	}
	return inner
}
