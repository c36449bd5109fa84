package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// paragraphs returns commentary with a line for each paragraph. In a file an empty line ends one.
func paragraphs(text string) (all []string) {
	var words []string
	for line := range strings.Lines(text + "\n\n") {
		more := strings.Fields(syntax.Printable(line))
		if len(more) == 0 && words != nil {
			all, words = append(all, strings.Join(words, " ")), nil
		}
		words = append(words, more...)
	}
	return all
}

// shortHeading says what kind of proof it is, such as "Unfinished proof in LJ".
func (d *document) shortHeading() string {
	if d.proof.Root().OpenGoals() > 0 {
		return "Unfinished proof in " + d.proof.Logic().String()
	}
	return "Proof in " + d.proof.Logic().String()
}

// proofHeading also names the calculus, unless that is the standard one.
func (d *document) proofHeading() string {
	heading := d.shortHeading()
	if !d.calculus.IsStandard() {
		heading += ", calculus " + syntax.Printable(d.calculus.Name())
	}
	return heading
}

// eachNode visits the nodes of every section, from the root up and from left to right.
func (d *document) eachNode(visit func(*node)) {
	for _, s := range d.sections {
		for stack := []*node{s.root}; len(stack) > 0; {
			n := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			visit(n)
			for _, premise := range slices.Backward(n.Premises) {
				stack = append(stack, premise)
			}
		}
	}
}

// comments visits the nodes that have one, from the root up.
func (d *document) comments(visit func(*node)) {
	d.eachNode(func(n *node) {
		if strings.TrimSpace(n.Step.Comment) != "" {
			visit(n)
		}
	})
}

// A remark is a comment that stands apart from its step. It names the step by its rule and its conclusion.
type remark struct {
	rule, conclusion string
	// which tells the step from others with the same rule and conclusion. It is empty if there are none.
	which   string
	comment string
}

func (d *document) remarks(notation syntax.Notation) (remarks []remark) {
	d.comments(func(n *node) {
		r := remark{rule: d.label(n, notation), conclusion: d.sequent(n.Goal, notation), comment: n.Step.Comment}
		var alike []*node
		d.eachNode(func(other *node) {
			if other.Step.Rule == n.Step.Rule && other.Goal.Equal(n.Goal) && d.label(other, notation) == r.rule {
				alike = append(alike, other)
			}
		})
		if len(alike) > 1 {
			r.which = fmt.Sprintf(" (number %d of %d such steps)", slices.Index(alike, n)+1, len(alike))
		}
		remarks = append(remarks, r)
	})
	return remarks
}
