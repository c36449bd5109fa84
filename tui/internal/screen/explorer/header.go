package explorer

import (
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// header returns the top line: the logics with their verdicts, the document's name, and how the proof stands.
func header(app *shell.App, w *workbench.Workbench, width int) string {
	l := app.Look
	row := app.NewRow(0, 0).Add(" " + l.Paint(look.Title, "gentzen"))
	for _, logic := range calculus.Logics() {
		mark := map[prover.Verdict]string{
			prover.Proved:  l.Paint(look.Good, l.Good),
			prover.Refuted: l.Paint(look.Bad, l.Bad),
			prover.Unknown: l.Paint(look.Warn, l.Unknown),
		}[w.Verdicts.Root[logic]]
		switch {
		case logic == w.Logic():
			row.Add("  " + l.Chosen(logic.String()) + mark)
		case !w.Policy().IsExercise || mark != "":
			row.Add("  ").Button(l.Say(look.Dim, logic.String())+mark, func() { w.Assistant.SwitchLogic(logic) })
		}
	}
	if c := w.Calculus(); !c.IsStandard() {
		row.Add("  " + l.Say(look.Title, c.Name()))
	}
	name := w.Document.Name()
	if w.Policy().Practice {
		name = strings.TrimPrefix(name+" "+l.Dot+" practice", " "+l.Dot+" ")
	}
	state := proofStatus(l, w)
	if w.Document.IsUnsaved() && !w.Policy().IsExercise { // an exercise is saved on leaving it
		state += l.Paint(look.Dim, " "+l.Dot+" unsaved")
	}
	return l.Spread(row.Add("   "+l.Say(look.Dim, name)).String(), state+" ", width)
}

func proofStatus(l *look.Look, w *workbench.Workbench) string {
	open, c := w.Proof().Root().OpenGoals(), w.Cursor()
	switch verdict, settled := w.Outcome(); {
	case w.Assistant.IsPlaying():
		return l.Paint(look.Warn, "playing, p pauses")
	case w.Assistant.Activity() != "":
		return l.Say(look.Warn, w.Assistant.Activity()+"… esc cancels")
	case settled:
		return l.Paint(look.Good, l.Good+" "+string(verdict))
	case open == 0:
		return l.Paint(look.Dim, "not checked yet")
	case open > 1 && c.Node.IsOpen():
		return l.Paint(look.Open, fmt.Sprintf("goal %d of %d", c.GoalsBefore+1, open))
	}
	return l.Paint(look.Open, words.Plural(open, "open goal"))
}
