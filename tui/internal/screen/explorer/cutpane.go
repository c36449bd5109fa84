package explorer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/panels"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A cutPane stands in for the goal pane during cut elimination. It shows the chosen cut, and names its reduction.
type cutPane struct {
	app   *shell.App
	bench *workbench.Workbench
	// rows is its last height, which it keeps while a cut is being looked at.
	rows int
}

// mostEffectRows bounds the words on one reduction.
const mostEffectRows = 4

// Need implements browser.Pane.
func (p *cutPane) Need(width int) int {
	if chosen := p.bench.Cuts.Chosen; chosen == nil || chosen.IsKnown || p.rows == 0 {
		lines, _ := p.lines(width - 2)
		p.rows = len(lines)
	}
	return p.rows
}

// Draw implements browser.Pane.
func (p *cutPane) Draw(at look.Area) look.Section {
	c := p.bench.Cuts
	lines, firstSide := p.lines(at.Width - 2)
	// Where rows are short the premises give way, since the tree has them too.
	skipped := look.Clamp(len(lines)-at.Height, 0, firstSide)
	for i := 0; c.Chosen.HasChoice() && i < len(c.Chosen.Reductions); i++ {
		side := c.Chosen.Reductions[i].Side
		if y := firstSide - skipped + i; y < at.Height {
			p.app.OnClick(look.Area{X: at.X, Y: at.Y + y, Width: at.Width, Height: 1}, func(int, int) {
				p.clicked(side)
			})
		}
	}
	return look.Section{Title: p.title(), Lines: look.Rows(look.Hang(" ", lines[skipped:]), at.Height)}
}

// clicked selects a side, or takes it if it was selected.
func (p *cutPane) clicked(side cuts.Side) {
	if c := p.bench.Cuts; c.Side == side {
		c.Reduce(side)
	} else {
		c.Side = side
	}
}

func (p *cutPane) title() string {
	l, c := p.app.Look, p.bench.Cuts
	if c.Chosen == nil {
		return l.Paint(look.Title, "No cut is left")
	}
	title := l.Paint(look.Title, fmt.Sprintf("Cut %d of %d", slices.Index(c.All, c.Chosen.Path)+1, len(c.All)))
	if cut := c.Chosen; cut.Formula != nil {
		title += fmt.Sprintf("  degree %d %s rank %d", cut.Degree, l.Dot, cut.LeftRank+cut.RightRank) +
			l.Paint(look.Dim, fmt.Sprintf(" (%d left + %d right)", cut.LeftRank, cut.RightRank))
	}
	return title + l.Paint(look.Dim, " "+l.Dot+" the proof has "+words.Plural(p.bench.Proof().Root().Steps(), "step"))
}

// lines returns the pane's rows, and how many of them show the premises.
func (p *cutPane) lines(width int) (lines []string, premiseRows int) {
	l, c := p.app.Look, p.bench.Cuts
	if c.Chosen == nil {
		return l.Wrap(look.Base, fmt.Sprintf("The proof had %s, and has %d now.",
			words.Plural(c.StepsBefore, "step"), p.bench.Proof().Root().Steps()), width, 2), 0
	}
	premises := p.premises(c.Chosen.Node, width)
	return append(premises, p.offer(c.Chosen, width)...), len(premises)
}

// premises shows the cut formula in both premises, with the rule that each ends in, whatever the tree leaves out.
func (p *cutPane) premises(cut *prover.Node, width int) []string {
	l, f := p.app.Look, cut.Step().Formula
	if f == nil {
		return nil
	}
	turnstile := " " + l.Writer.Signs.Turnstile() + " "
	row := func(label, before, after string, premise *prover.Node) string {
		rule := "open"
		if !lastLogical(premise).IsOpen() {
			rule = "by " + l.Writer.Rule(lastLogical(premise))
		}
		before, after = l.Paint(look.Dim, label)+before, after+"  "+l.Paint(look.Rule, rule)
		return before + l.Paint(look.Lit, l.Writer.Abridged(f, max(width-look.Width(before+after), 1))) + after
	}
	left := row("left  ", l.Context+turnstile, "", cut.Premise(0))
	right := row("right ", l.Context+", ", turnstile+l.Context, cut.Premise(1))
	if both := left + "     " + right; look.Width(both) <= width {
		return []string{both}
	}
	return []string{left, right}
}

// offer says what enter will do.
func (p *cutPane) offer(cut *workbench.ChosenCut, width int) []string {
	l := p.app.Look
	switch {
	case !cut.IsKnown:
		return []string{l.Say(look.Dim, "Looking for its reduction…")}
	case cut.Node.OpenGoals() > 0:
		return l.Wrap(look.Warn, "A goal above this cut is open. Press esc, and finish both premises first.", width, 2)
	case cut.Obstacle != nil:
		return l.Wrap(look.Warn, "It cannot be reduced: "+cut.Obstacle.Error()+".", width, mostEffectRows)
	case cut.HasToWait():
		return l.Wrap(look.Warn, "This cut has to wait: a cut or a lemma above it is in the way. "+
			"Enter goes to the topmost one.", width, 2)
	}
	selected := analysis.OnSide(cut.Cut, p.bench.Cuts.Side)
	words := p.withShortTerms(selected.Effect, cut.Node) + " With that, " + selected.Progress + "."
	if !cut.HasChoice() {
		name := "Next, " + selected.Name + ":"
		lines := l.Wrap(look.Base, name+" "+words, width, mostEffectRows)
		lines[0] = strings.Replace(lines[0], name, l.Paint(look.Title, name), 1)
		return lines
	}
	var lines []string
	for i, r := range cut.Reductions {
		name := fmt.Sprintf("%-19s", fmt.Sprintf("%s %s", r.Side, r.Name))
		prefix := l.Pointer(r.Side == selected.Side) + l.Paint(look.Key, fmt.Sprint(i+1)) + " " +
			l.Paint(look.Title, name)
		lines = append(lines, l.Fit(prefix+l.Line(p.end(r.Side)), width))
	}
	return append(lines, l.Wrap(look.Base, words, width, mostEffectRows)...)
}

// withShortTerms writes the terms of a cut's premises in a text as the tree does, such as s⁴(0).
func (p *cutPane) withShortTerms(text string, cut *prover.Node) string {
	for _, premise := range cut.Premises() {
		if t := lastLogical(premise).Step().Term; t != nil {
			text = strings.Replace(text, syntax.Unicode.Term(t), p.app.Look.Writer.Term(t), 1)
		}
	}
	return text
}

// lastLogical looks past structural steps, as a reduction does.
func lastLogical(n *prover.Node) *prover.Node {
	for !n.IsOpen() && moves.IsStructural(n.Step().Rule) {
		n = n.Premise(0)
	}
	return n
}

// end says where the elimination leads if it keeps to one side.
func (p *cutPane) end(side cuts.Side) look.Rich {
	lookahead := &p.bench.Cuts.Lookahead
	end, isKnown := lookahead.Ends[side]
	switch {
	case !isKnown:
		return look.Styled(look.Dim, "looking where it leads…")
	case end.Stopped != nil:
		return look.Styled(look.Warn, "its end is unknown: "+end.Stopped.Error())
	case side == cuts.Right && lookahead.IsSame:
		return look.Styled(look.Dim, "leads to the same proof")
	}
	text := look.Styled(look.Dim, "leads to "+shell.When(side == cuts.Right && p.isOtherProof(), "another proof, ")).
		Plus(look.Base, words.Plural(end.Proof.Root().Steps(), "step"))
	if !p.bench.Answers.HasQuantifiers() {
		return text
	}
	return append(text.Plus(look.Dim, ": "), panels.Answer(p.app.Look.Writer, end.Answer, end.Proof)...)
}

// isOtherProof reports whether the two ends differ, though neither their sizes nor their answers show it.
func (p *cutPane) isOtherProof() bool {
	ends, signs := p.bench.Cuts.Lookahead.Ends, p.app.Look.Writer.Signs
	left, right := ends[cuts.Left], ends[cuts.Right]
	return left.Stopped == nil && left.Proof.Root().Steps() == right.Proof.Root().Steps() &&
		left.Answer.Format(signs) == right.Answer.Format(signs)
}

// cutFormulaIn returns the place of the chosen cut's formula, if the node is one of its premises.
func cutFormulaIn(n *prover.Node, cut *workbench.ChosenCut) []sequent.Place {
	if cut == nil || cut.Node.Step().Formula == nil {
		return nil
	}
	set := sequent.Right
	switch n {
	case cut.Node.Premise(0):
	case cut.Node.Premise(1):
		set = n.Goal().Last()
	default:
		return nil
	}
	for i, f := range slices.Backward(n.Goal().Formulas(set)) {
		if f.Equal(cut.Node.Step().Formula) {
			return []sequent.Place{{Set: set, Index: i}}
		}
	}
	return nil
}
