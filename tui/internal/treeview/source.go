// Package treeview shows a tree of any size within a given width, as a Gentzen figure or as an outline.
//
// It works in three stages. An excerpt takes the nodes near the cursor, so that the work does not grow with
// the tree (excerpt.go). Fitting gives up detail until the excerpt is narrow enough (fit.go). Drawing paints
// the rows that the window shows (draw.go). The fitted excerpt stays as it is for as long as the cursor
// moves among the nodes that it shows.
//
// line.go writes one sequent. It puts … for the idle formulas first, and for others if that is not enough.
package treeview

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// A Source describes immutable nodes.
type Source[N comparable] interface {
	Premises(N) []N
	// At returns the node at a path from a root, or the zero N.
	At(root N, path prover.Path) N
	// Size counts the steps and the open goals from a node up.
	Size(N) (steps, open int)
	// Describe gets the node that n is to be compared with: its conclusion, or the start of
	// the run that leads to it. For a root that is the zero N.
	Describe(since, n N) Cell
}

// Runs is a Source in which several steps can be shown as one.
type Runs[N comparable] interface {
	// Grouping says how closely n's i-th premise belongs to n. below is n's own grouping.
	Grouping(n N, i int, below moves.Grouping) moves.Grouping
	Label(run []N) Label
}

// A Cell is the content of one node.
type Cell struct {
	Groups []Group
	// Rule stands beside the inference line. For an open goal it keeps room for the status.
	Rule Label
	Open bool
	// Note stands dimmed after the text.
	Note Label
}

// A Label is a text, and a shorter one for where that does not fit.
type Label struct{ Full, Short string }

// A Group is a list of formulas, such as one side of a sequent.
type Group struct {
	Lead     string
	Formulas []PrintedFormula
}

// A PrintedFormula is one formula as it is shown. In a tree of something else, it may be any text that has no parts.
type PrintedFormula struct {
	Text    string
	Width   int
	Formula *sequent.Formula // nil for other text
	Place   sequent.Place
	// Idle says that the steps next to the node leave the formula alone.
	Idle bool
}

// TextCell returns the cell of a node whose text has no parts.
func TextCell(text, rule string) Cell {
	printed := PrintedFormula{Text: text, Width: look.Width(text)}
	return Cell{Groups: []Group{{Formulas: []PrintedFormula{printed}}}, Rule: Label{rule, rule}}
}

// Descend is Source.At for nodes whose premises cost nothing to get.
func Descend[N comparable](n N, path prover.Path, premises func(N) []N) (found N) {
	for _, digit := range []byte(path) {
		above := premises(n)
		if int(digit-'0') >= len(above) {
			return found
		}
		n = above[digit-'0']
	}
	return n
}
