package document

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// WithSigns puts the signs of a calculus into a text, such as ⇒ for ⊢.
func WithSigns(c *calculus.Calculus, n syntax.Notation, text string) string {
	if signs := c.Signs(n); signs != nil {
		return signs.Replace(text)
	}
	return text
}

// WithSigns puts the signs of the document's calculus into a text.
func (d *Document) WithSigns(text string) string { return WithSigns(d.Calculus, d.Notation, text) }

// Sequent prints a sequent in full.
func (d *Document) Sequent(s sequent.Sequent) string {
	return d.WithSigns(d.Notation.DisplaySequent(s))
}

// stepRules returns the calculus that the document's steps are from.
func (d *Document) stepRules() *rules.Calculus {
	if d.Primitive {
		return rules.Standard(d.Calculus.Logic())
	}
	return calculi.Rules(d.Calculus)
}

// Label returns what stands beside a node's inference line.
func (d *Document) Label(n *Node) string {
	switch name := d.LemmaName(n); {
	case n.Step.Rule == "":
		return ""
	case name != "" && d.Notation == syntax.LaTeX:
		return `\textrm{lemma ` + name + "}"
	case name != "":
		return "lemma " + name
	}
	labels := []string{d.stepRules().Label(n.Step, n.Goal, d.Notation)}
	for _, joined := range d.joined[n] {
		switch label := d.stepRules().Label(joined.Step, joined.Goal, d.Notation); {
		case IsOnQuantifier(joined.Step):
			labels = append(labels, joined.Step.Detail(d.Notation, joined.Goal))
		case !slices.Contains(labels, label):
			labels = append(labels, label)
		}
	}
	return d.WithSigns(strings.Join(labels, ", "))
}

// unnumberBinder makes a node's label name the variable as its formula shows it: x, where an answer says x₂.
func unnumberBinder(n *Node) {
	if !n.Step.Rule.Opens() && !n.Step.Rule.Instantiates() {
		return
	}
	f := n.Goal.At(n.Step.At)
	if f != nil && strings.Contains(f.Binder(), "#") {
		n.Goal = n.Goal.Replace(n.Step.At, sequent.Quantify(f.Op(), f.Variable(), f.Left()))
	}
}
