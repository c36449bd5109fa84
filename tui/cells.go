package tui

import (
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// proofCells tells the tree view what the nodes of a proof look like.
type proofCells struct {
	look *look.Look
	// elide turns unchanged hypotheses into Γ. Unless the user has chosen, that starts when the tree outgrows its window.
	elide, chosen bool
}

// elidedSize is how many symbols the unchanged hypotheses need before they become Γ.
const elidedSize = 3

func (c *proofCells) Premises(n *prover.Node) []*prover.Node { return n.Premises() }
func (c *proofCells) Same(a, b *prover.Node) bool            { return a.Same(b) }
func (c *proofCells) Steps(n *prover.Node) int               { return n.Steps() }

func (c *proofCells) Describe(parent, n *prover.Node) treeview.Cell {
	goal, marking := n.Goal(), syntax.Marking{Limit: formulaLimit}
	if goal.Last() > 0 {
		marking.Heading = func(set int) string {
			world := "w" + c.look.Notation.Subscript(set) + ": "
			if set > 0 {
				return "  " + c.look.Before + "  " + world
			}
			return world
		}
	}
	if parent != nil && !n.IsOpen() && c.elide {
		marking.Shorten = c.context(parent, n)
	}
	cell := treeview.Cell{Rule: "open, unprovable", Open: true}
	if cell.Text, cell.Marks = c.look.Notation.Marked(goal, marking); !n.IsOpen() {
		cell.Rule, cell.Open = c.look.Fit(n.Step().Label(c.look.Notation, goal), 60), false
		cell.Rule = strings.TrimRight(cell.Rule, " ")
	}
	return cell
}

// context elides the hypotheses that n inherits and does not use, if they take much room.
func (c *proofCells) context(parent, n *prover.Node) func(sequent.Place) (string, bool) {
	inherited, idle, size := map[uint64]bool{}, map[sequent.Place]bool{}, 0
	for at, f := range parent.Goal().All() {
		inherited[f.Hash()] = inherited[f.Hash()] || !at.OnRight()
	}
	for at, f := range n.Goal().All() {
		if s := n.Step(); !at.OnRight() && inherited[f.Hash()] && at != s.At && (at != s.Other || !s.Rule.HasOther()) {
			idle[at], size = true, size+f.Size()
		}
	}
	if size < elidedSize {
		return nil
	}
	said := map[int]bool{}
	return func(at sequent.Place) (string, bool) {
		if !idle[at] || said[at.Set] {
			return "", idle[at]
		}
		said[at.Set] = true
		return c.look.Context, true
	}
}

func (c *proofCells) Asides(n *prover.Node) (asides []treeview.Aside[*prover.Node]) {
	for _, attempt := range n.Attempts() {
		kind, _, _ := strings.Cut(attempt.Reason, ":")
		asides = append(asides, treeview.Aside[*prover.Node]{
			Node: attempt.Node, Label: attempt.Node.Step().Name(c.look.Notation, attempt.Node.Goal()) + " " + kind,
		})
	}
	return asides
}
