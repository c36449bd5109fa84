package document

import (
	"fmt"
	"slices"
	"strings"
)

// A Comment is the commentary on a step, to be set apart from the tree. It names the step by its rule and conclusion.
type Comment struct {
	Rule, Conclusion string
	// Which tells the step from others with the same rule and conclusion. It is empty if there are none.
	Which string
	Text  string
}

// Heading names the step in plain text, as in "∧R  on  p ⊢ p ∧ p".
func (c Comment) Heading() string { return c.Rule + "  on  " + c.Conclusion + c.Which }

// Comments returns those of all steps, from the root up.
func (d *Document) Comments() (comments []Comment) {
	for _, n := range d.commentedNodes() {
		c := Comment{Rule: d.Label(n), Conclusion: d.Sequent(n.Goal), Text: n.Step.Comment}
		var alike []*Node
		d.eachNode(func(other *Node) {
			if other.Step.Rule == n.Step.Rule && other.Goal.Equal(n.Goal) && d.Label(other) == c.Rule {
				alike = append(alike, other)
			}
		})
		if len(alike) > 1 {
			c.Which = fmt.Sprintf(" (number %d of %d such steps)", slices.Index(alike, n)+1, len(alike))
		}
		comments = append(comments, c)
	}
	return comments
}

func (d *Document) commentedNodes() (nodes []*Node) {
	d.eachNode(func(n *Node) {
		if strings.TrimSpace(n.Step.Comment) != "" {
			nodes = append(nodes, n)
		}
	})
	return nodes
}
