package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// settle brings what depends on the cursor up to date, after every key.
func (e *explorer) settle() {
	e.panels.refresh()
	e.panels.countermodel.track()
	if _, judged := e.insight.statuses[e.cursor]; !judged && e.node().IsOpen() && e.policy.feedback == FeedbackFull &&
		len(e.insight.statuses) >= maxJudged && !e.insight.judging.running() {
		e.insight.judgeGoals(e)
	}
}

func (e *explorer) view(width, height int) []string {
	below := e.script.view(e, width, height/3)
	body := e.panels.layOut(area{0, 1, width, max(height-1-len(below), 0)}, e.treeFrame)
	return append(append([]string{e.header(width)}, body...), below...)
}

func (e *explorer) header(width int) string {
	l, p := e.app.look, e.proof()
	var logics []string
	for logic := range sequent.Logic(3) {
		name, verdict := l.Text(logic.String()), e.survey.verdicts[logic]
		mark := map[prover.Verdict]string{
			prover.Proved: l.Paint(look.Good, l.Good), prover.Refuted: l.Paint(look.Bad, l.Bad), prover.Unknown: l.Paint(look.Warn, l.Unknown),
		}[verdict]
		switch {
		case logic == p.Logic():
			logics = append(logics, l.Paint(look.Selected, l.Open+name+l.Close)+mark)
		case verdict != "":
			logics = append(logics, l.Paint(look.Dim, name+" ")+mark)
		}
	}
	state := l.Paint(look.Open, plural(p.Root().OpenGoals(), "open goal"))
	switch {
	case e.helper.playing:
		state = l.Paint(look.Warn, "playing, p pauses")
	case e.helper.job.running():
		state = l.Say(look.Warn, e.helper.doing+"… esc cancels")
	case e.insight.checked:
		state = l.Paint(look.Good, l.Good+" proved")
	case p.Root().OpenGoals() == 0:
		state = l.Paint(look.Dim, "not checked yet")
	}
	if e.isUnsaved() {
		state += l.Paint(look.Dim, " "+l.Dot+" unsaved")
	}
	return l.Spread(" "+l.Paint(look.Title, "gentzen")+"  "+strings.Join(logics, "  ")+"   "+l.Say(look.Dim, e.document.name()), state+" ", width)
}

func (e *explorer) treeFrame(at area) []string {
	if !e.cells.chosen && !e.cells.elide && e.tree.Width() > at.width-2 {
		e.cells.elide = true
		e.relayOut()
	}
	lit := e.panels.candidate.lit()
	return e.frame("Proof", at, !e.panels.focused, func(path prover.Path, n *prover.Node, cell *treeview.Cell) treeview.Decor {
		return e.decorate(path, n, cell, lit)
	})
}

func (e *explorer) decorate(path prover.Path, n *prover.Node, cell *treeview.Cell, lit string) treeview.Decor {
	l, d := e.app.look, treeview.Decor{RuleRole: look.Rule}
	for _, mark := range cell.Marks {
		switch here := path == e.cursor; {
		case mark.Binder != "":
			if mark.Binder == lit {
				d.Lit = append(d.Lit, mark.Span)
			}
		case here && mark.Place == e.place:
			d.Selected = mark.Span
		case here && e.app.prompt != nil && e.insight.culprit != nil && *e.insight.culprit == mark.Place:
			d.Lit = append(d.Lit, mark.Span)
		}
	}
	switch s := n.Step(); {
	case n.IsOpen():
		d.Rule, d.RuleRole = "open", look.Open
		switch e.insight.statuses[path].Verdict {
		case prover.Proved:
			d.Rule = "open, provable"
		case prover.Refuted:
			d.Rule, d.RuleRole = "open, unprovable", look.Bad
		case prover.Unknown:
			d.Rule = "open, unknown"
		}
	case lit != "" && s.Term != nil && n.Goal().At(s.At).Binder() == lit:
		d.Rule, d.RuleRole = cell.Rule+" "+l.Lit, look.Lit
	case e.insight.blamed[path]:
		d.Rule, d.RuleRole = cell.Rule+" "+l.Bad, look.Bad
	case e.insight.classical[path]:
		d.Rule, d.RuleRole = cell.Rule+" "+l.Classical, look.Warn
	}
	return d
}

// details says what enter would do, or what there is to know about the node under the cursor.
func (e *explorer) details(width int) []string {
	l, n := e.app.look, e.node()
	say := func(role look.Role, text string) []string { return look.Hang(" ", l.Wrap(role, text, width-2, 2)) }
	switch status := e.insight.statuses[e.cursor]; {
	case e.insight.blamed[e.cursor]:
		return say(look.Bad, l.Bad+" This step made a provable goal unprovable. Press x to take it back.")
	case e.insight.classical[e.cursor]:
		return say(look.Warn, l.Classical+" Here the proof stops being intuitionistic: it goes on to use a formula that LJ would have had to drop.")
	case e.script != nil && !e.script.strayed(e):
		return nil
	case n.Step().Comment != "":
		return say(look.Base, n.Step().Comment)
	case e.insight.checked:
		return append(say(look.Dim, e.show(n.Goal()))[:1], " "+l.Paint(look.Good, "The kernel has checked the proof: e exports, w saves, N starts another."))
	case !n.IsOpen():
		return say(look.Dim, e.show(n.Goal()))
	case status.Verdict == prover.Refuted:
		for path := range e.insight.blamed {
			if step := e.proof().At(path); path.Leads(e.cursor) || step.Binds() {
				return say(look.Bad, "This goal has a countermodel. The proof was lost at "+step.Step().Label(l.Notation, step.Goal())+", marked "+l.Bad+". Press u to undo, or tab to see the countermodel.")
			}
		}
	}
	moves, err := e.proof().Moves(e.cursor, e.place)
	var next *prover.Node
	if err == nil {
		next, err = e.proof().Preview(e.cursor, moves[0])
	}
	if err != nil {
		return say(look.Dim, sentence(err.Error()))
	}
	name := moves[0].Name(l.Notation, n.Goal())
	if len(moves) > 1 {
		name += " (1 of " + plural(len(moves), "choice") + ")"
	}
	lines := e.outcome(next, e.cursor)
	for i, line := range lines {
		lines[i] = l.Paint(look.Dim, ansi.Truncate(line, width, ""))
	}
	return look.Hang(" "+l.Paint(look.Rule, name)+" ", lines)
}

func (e *explorer) mouse(msg tea.MouseMsg) {
	before, selected := e.cursor, e.place
	column, onNode := e.click(msg, &e.panels.dock)
	if !onNode {
		return
	}
	e.app.message = message{}
	cell := e.tree.Cell(e.cursor)
	for _, mark := range cell.Marks {
		if mark.Binder == "" && ansi.StringWidth(cell.Text[:mark.Start]) <= max(column+1, 0) {
			e.place = mark.Place
		}
	}
	if e.cursor == before && e.place == selected && e.node().IsOpen() { // a second click applies the rule
		e.applySelected()
	}
}
