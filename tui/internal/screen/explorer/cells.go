package explorer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// cells tells the tree view what the nodes of a proof look like.
type cells struct {
	look          *look.Look
	hidesAttempts bool
	// unfoldsRuns gives each structural step a line of its own.
	unfoldsRuns bool
	// Most formulas stand unchanged in many sequents, so each is written once.
	written map[*sequent.Formula]treeview.PrintedFormula
}

func newCells(l *look.Look) *cells {
	return &cells{look: l, written: map[*sequent.Formula]treeview.PrintedFormula{}}
}

// The statuses of an open goal.
const (
	statusOpen       = "open"
	statusProvable   = "provable"
	statusUnprovable = "unprovable"
	statusUnknown    = "unknown"
	statusLoop       = "loop"
)

func (*cells) Premises(n *prover.Node) []*prover.Node { return n.Premises() }
func (*cells) Size(n *prover.Node) (steps, open int)  { return n.Steps(), n.OpenGoals() }

func (*cells) At(n *prover.Node, path prover.Path) *prover.Node {
	for i := 0; i < len(path) && n != nil; i++ {
		n = n.Premise(int(path[i] - '0'))
	}
	return n
}

func (c *cells) Grouping(n *prover.Node, i int, below moves.Grouping) moves.Grouping {
	if c.unfoldsRuns && moves.IsStructural(n.Step().Rule) {
		return moves.Apart
	}
	return moves.GroupingOf(n, i, below)
}

func (c *cells) Label(run []*prover.Node) treeview.Label {
	return treeview.Label{Full: c.look.Writer.Steps(run...), Short: c.look.Writer.Rules(run...)}
}

func (c *cells) Describe(since, n *prover.Node) treeview.Cell {
	cell := treeview.Cell{Open: n.IsOpen(), Groups: c.groups(n.Goal(), active(since, n)), Note: c.note(n)}
	if n.IsOpen() {
		// A status takes no mark, so it may also use the two columns that are kept for one.
		room := statusUnprovable[2:]
		cell.Rule = treeview.Label{Full: room, Short: room}
	} else {
		cell.Rule = c.Label([]*prover.Node{n})
	}
	return cell
}

// active returns the formulas of a node that an ellipsis must not hide. since is the node below, or nil at the root.
func active(since, n *prover.Node) fit.Active {
	isBookkeeping := moves.IsStructural(n.Step().Rule) && !n.Calculus().IsStandard()
	if isBookkeeping || n.Step().Split != "" { // in a book, such a step is about the whole context
		return moves.Places(n.Goal())
	}
	var added []sequent.Place
	if since != nil {
		added = moves.Added(since.Goal(), n.Goal())
	}
	places := fit.ActiveAt(n.Step(), added)
	if n.IsOpen() {
		return places.WithOpenGoal(n.Goal(), since == nil)
	}
	return places
}

func (c *cells) groups(goal sequent.Sequent, active fit.Active) (groups []treeview.Group) {
	w := c.look.Writer
	group := func(lead string, set int) treeview.Group {
		g := treeview.Group{Lead: lead, Formulas: make([]treeview.PrintedFormula, 0, goal.Len(set))}
		for i := range goal.Len(set) {
			at := sequent.Place{Set: set, Index: i}
			if moves.IsHidden(goal.At(at)) {
				continue
			}
			printed := c.print(goal.At(at))
			printed.Place, printed.Idle = at, active.IsIdle(at)
			g.Formulas = append(g.Formulas, printed)
		}
		return g
	}
	for set := range goal.Last() + 1 {
		lead := shell.When(set > 0, " "+c.look.Before+" ") + shell.When(goal.Last() > 0, w.World(set)+": ")
		groups = append(groups, group(lead, set))
	}
	hasLeft := len(groups[goal.Last()].Formulas) > 0
	turnstile := shell.When(hasLeft, " ") + w.Signs.Turnstile() + shell.When(goal.Len(sequent.Right) > 0, " ")
	return append(groups, group(turnstile, sequent.Right))
}

// mostWritten bounds the memory that written formulas take.
const mostWritten = 5000

func (c *cells) print(f *sequent.Formula) treeview.PrintedFormula {
	if printed, known := c.written[f]; known {
		return printed
	}
	if len(c.written) == mostWritten {
		clear(c.written)
	}
	text := c.look.Writer.Formula(f)
	c.written[f] = treeview.PrintedFormula{Text: text, Width: look.Width(text), Formula: f}
	return c.written[f]
}

// longestKind bounds the first words of an attempt's reason, such as "clash" or "undone".
const longestKind = 14

// note names the latest attempt that was given up at a node, and counts the others. What the user took back
// was not necessarily wrong, so it gets no ✗, and is not mentioned once the goal is proved.
func (c *cells) note(n *prover.Node) treeview.Label {
	attempts := n.Attempts()
	if len(attempts) == 0 || c.hidesAttempts {
		return treeview.Label{}
	}
	latest := attempts[len(attempts)-1]
	kind, _, _ := strings.Cut(latest.Reason, ":")
	kind = c.look.Writer.Shorten(c.look.Text(kind), longestKind)
	full := c.look.Writer.Rule(latest.Node) + " " + kind
	if len(attempts) > 1 {
		full += fmt.Sprintf(" +%d", len(attempts)-1)
	}
	switch {
	case !isByHand(latest):
		return treeview.Label{Full: c.look.Bad + " " + full, Short: c.look.Bad + " " + kind}
	case n.OpenGoals() > 0:
		return treeview.Label{Full: "(" + full + ")", Short: "(" + kind + ")"}
	}
	return treeview.Label{}
}

// Annotate implements browser.Subject.
func (s *Screen) Annotate(run []*prover.Node, atCursor bool) treeview.Annotation {
	l, found, lit := s.app.Look, &s.Bench.Verdicts.Findings, s.panels.litBinder()
	d := treeview.Annotation{Role: look.Rule}
	instantiatesLit := func(n *prover.Node) bool {
		return lit != "" && n.Step().Term != nil && n.Goal().At(n.Step().At).Binder() == lit
	}
	switch {
	case run[0].IsOpen():
		d.Status, d.Role = status(found, run[0])
	case slices.ContainsFunc(run, instantiatesLit):
		d.Mark, d.Role, d.Lit = l.Lit, look.Lit, rules.ActivePlaces(run[0].Step())
	case anyOf(run, found.Blamed):
		d.Mark, d.Role = l.Bad, look.Bad
	case anyOf(run, found.Classical):
		d.Mark, d.Role = l.Classical, look.Warn
	}
	d.Lit = append(d.Lit, cutFormulaIn(run[0], s.Bench.Cuts.Chosen)...)
	if atCursor {
		d.Selected = s.Bench.Cursor().Selected
		if culprit := s.picker.culprit(); culprit != nil {
			d.Lit = append(d.Lit, *culprit)
		}
	}
	return d
}

func anyOf(run []*prover.Node, set map[*prover.Node]bool) bool {
	return slices.ContainsFunc(run, func(n *prover.Node) bool { return set[n] })
}

func status(found *analysis.Findings, n *prover.Node) (string, look.Role) {
	switch verdict := found.Goals[n].Verdict; {
	case found.Loops[n] > 0:
		return statusLoop, look.Warn
	case verdict == prover.Proved:
		return statusProvable, look.Good
	case verdict == prover.Refuted:
		return statusUnprovable, look.Bad
	case verdict == prover.Unknown:
		return statusUnknown, look.Open
	}
	return statusOpen, look.Open
}
