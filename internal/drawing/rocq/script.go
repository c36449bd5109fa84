package rocq

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A script is the proof of one claim.
type script struct {
	*file
	claim *claim
	// counts says how many hypotheses have each letter.
	counts map[string]int
}

// follow writes the steps from n up.
func (s *script) follow(n *node, g *goal, at *margin) {
	if s.err != nil || s.ctx.Err() != nil {
		return
	}
	if part := s.parts[n]; part != nil && part != s.claim {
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
	s.make(rule, n, g)
	if len(n.Premises) == 1 {
		g.enter(rule.premises[0], n.Premises[0])
		s.line(at, s.label(n), g)
		s.follow(n.Premises[0], g, at)
		return
	}
	s.line(at, s.label(n), g)
	for i, above := range n.Premises {
		branch, inner := &goal{hypotheses: slices.Clone(g.hypotheses), focus: g.focus}, at.branch()
		branch.enter(rule.premises[i], above)
		s.line(inner, "", branch)
		s.follow(above, branch, inner)
		if inner.isBraced {
			s.proofs.WriteString(at.indent + "}\n")
		}
	}
}

// make turns to the rule's formula and applies its tactic. A goal that a premise still needs is first put aside.
func (s *script) make(rule inference, n *node, g *goal) {
	focus := cmp.Or(rule.focus, g.focus)
	for i, above := range n.Premises {
		if !cmp.Or(rule.premises[i].focus, focus).Equal(g.focus) && above.Goal.Has(sequent.Right, g.focus) {
			s.keepFocus(g)
		}
	}
	s.turnTo(g, focus)
	g.do(rule.tactic)
	g.hypotheses = slices.DeleteFunc(g.hypotheses, func(h hypothesis) bool { return h.name == rule.usesUp })
}

func (g *goal) enter(p premise, n *node) {
	g.do(p.tactic)
	g.hypotheses, g.focus = append(g.hypotheses, p.gains...), cmp.Or(p.focus, g.focus)
	g.narrowTo(n.Goal)
}

func (s *script) label(n *node) string {
	if s.Primitive {
		return n.Step.Label(syntax.Unicode, n.Goal)
	}
	return s.calculus.Label(n.Step, n.Goal, syntax.Unicode)
}

// line writes the tactics that have led to g, after a label.
func (s *script) line(at *margin, label string, g *goal) {
	text := comment(label, "")
	if g.tactics != nil {
		text += " " + strings.Join(g.tactics, "; ") + "."
	}
	g.tactics = nil
	if text != "" {
		s.proofs.WriteString(at.next() + strings.TrimSpace(text) + "\n")
	}
}

// A margin is what the lines of one branch begin with.
type margin struct {
	indent string
	// opening, until it has been written, begins the first line instead.
	opening  string
	depth    int
	isBraced bool
}

const deepestIndent = 40

func (m *margin) next() string {
	text := cmp.Or(m.opening, m.indent)
	m.opening = ""
	return text
}

// branch takes bullets while they are short, and then braces.
func (m *margin) branch() *margin {
	bullets := []string{"-", "+", "*", "--", "++", "**"}
	inner, sign := &margin{indent: m.indent, depth: m.depth + 1, isBraced: m.depth >= len(bullets)}, "{"
	if !inner.isBraced {
		sign = bullets[m.depth]
	}
	inner.opening = m.indent + sign + " "
	if len(m.indent) < deepestIndent {
		inner.indent = strings.Repeat(" ", len(inner.opening))
	}
	return inner
}
