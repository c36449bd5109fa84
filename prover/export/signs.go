package export

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file has what a calculus changes in the look of a proof: its names, its signs, and its double lines.

func signed(c *calculus.Calculus, n syntax.Notation, text string) string {
	if signs := c.Signs(n); signs != nil {
		return signs.Replace(text)
	}
	return text
}

func (d *document) sequent(s sequent.Sequent, n syntax.Notation) string {
	return signed(d.calculus, n, n.DisplaySequent(s))
}

// stepRules returns the calculus that the document's steps are from.
func (d *document) stepRules() *rules.Calculus {
	if d.Primitive {
		return rules.Standard(d.calculus.Logic())
	}
	return calculi.Rules(d.calculus)
}

// label returns what stands beside a node's inference line.
func (d *document) label(n *node, notation syntax.Notation) string {
	switch name := d.lemmas[n.Step.Lemma]; {
	case n.Step.Rule == "":
		return ""
	case name != "" && notation == syntax.LaTeX:
		return `\textrm{lemma ` + name + "}"
	case name != "":
		return "lemma " + name
	}
	labels := []string{d.stepRules().Label(n.Step, n.Goal, notation)}
	for _, joined := range d.joined[n] {
		switch label := d.stepRules().Label(joined.Step, joined.Goal, notation); {
		case isOnQuantifier(joined.Step):
			labels = append(labels, joined.Step.Detail(notation, joined.Goal))
		case !slices.Contains(labels, label):
			labels = append(labels, label)
		}
	}
	return signed(d.calculus, notation, strings.Join(labels, ", "))
}

// joinStructural makes one inference of each run of structural steps.
func (d *document) joinStructural(n *node) {
	isStructural := func(n *node) bool {
		r := d.stepRules().RuleOf(n.Step)
		return r != nil && r.Kind == rules.Structural
	}
	for isStructural(n) && isStructural(n.Premises[0]) && n.Premises[0].Step.Comment == "" {
		d.joined[n], n.Premises = append(d.joined[n], n.Premises[0]), n.Premises[0].Premises
	}
	for _, premise := range n.Premises {
		d.joinStructural(premise)
	}
}
