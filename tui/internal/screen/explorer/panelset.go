package explorer

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/panels"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A panelSet decides which panels a workbench has something to say in.
type panelSet struct {
	app   *shell.App
	bench *workbench.Workbench
	dock  *dock.Dock

	resultants   panels.Resultants
	countermodel *panels.Countermodel
	term         termPanel
	herbrand     herbrandPanel
}

func newPanelSet(app *shell.App, w *workbench.Workbench) *panelSet {
	s := &panelSet{app: app, bench: w}
	s.dock = dock.New(app, sideFrom, s.panels)
	return s
}

func (s *panelSet) panels() (shown []dock.Panel) {
	l, w, a := s.app.Look, s.bench, s.bench.Answers
	loader := panels.Loader{Load: w.Assistant.Load, Barred: w.Policy().Bars(workbench.Auto)}
	if w.Proof().UsesEquality() {
		if lines := export.Chain(w.Proof(), w.Cursor().Path, l.Writer.Signs); lines != nil {
			shown = append(shown, panels.Chain(lines, l.Writer.Ellipsis()))
		}
	}
	// Without quantifiers every answer is empty, so those panels come only when they are asked for.
	isWanted := func(name string) bool { return a.HasQuantifiers() || s.dock.Front() == name }
	if isWanted(panels.AnswerName) {
		shown = append(shown, s.candidate())
	}
	// These two are about the sequent and its open goals, which no reduction changes, so the cut gets their rows.
	givesWay := func(name string) bool { return w.Cuts.IsOn && s.dock.Front() != name }
	switch {
	case !a.HasQuantifiers(), givesWay(panels.MinimalName):
	case a.Minimal.Listed:
		shown = append(shown, panels.Minimal(l, a, loader))
	case w.Policy().Hints:
		shown = append(shown, panels.Withheld(w.ListMinimal))
	}
	switch {
	case givesWay(panels.ResultantName):
	case a.Resultants.Listed:
		shown = append(shown, s.resultants.Panel(l, a, loader))
	case isWanted(panels.ResultantName):
		const help = "list the minimal resultants"
		shown = append(shown, panels.Resultant(l, a, shell.Binding{
			Keys: "enter", Hint: "list the minimal ones", Help: help, Basic: help,
			Action: s.toggleResultants, Barred: w.Policy().Bars(workbench.Hints),
		}))
	}
	shown = slices.Concat(shown, s.term.panels(s), s.herbrand.panels(s))
	if a.Groundness.Shown {
		shown = append(shown, panels.Groundness(l, a))
	}
	if model := w.Verdicts.Countermodel(w.Cursor().Path); model != nil {
		shown = append(shown, s.countermodelPanel(model))
	}
	return shown
}

// candidate is the answer's panel, which says what can be done about a cut.
func (s *panelSet) candidate() dock.Panel {
	w := s.bench
	panel := panels.Candidate(s.app.Look.Writer, w.Answers)
	switch {
	case w.Answers.Candidate.Status != analysis.WithCut:
	case w.Cuts.IsOn:
		panel.Status.Text = "not classified yet"
	case w.Cuts.IsDue():
		panel.Status.Text = "not classified: X eliminates the cut"
	}
	return panel
}

func (s *panelSet) countermodelPanel(model *kripke.Countermodel) dock.Panel {
	if s.countermodel == nil || s.countermodel.Model != model {
		s.countermodel = panels.NewCountermodel(s.app.Runner.Context(), s.app.Look, model)
	}
	selected, focused := s.dock.Selection(panels.CountermodelName)
	return s.countermodel.Panel(selected, focused, func(title string, lines []string) {
		s.app.Page(title, func(int, int) []string { return lines })
	})
}

// litBinder returns the binder that is selected in the candidate answer, or "".
func (s *panelSet) litBinder() string {
	if line, focused := s.dock.Selection(panels.AnswerName); focused {
		return panels.BinderAt(s.bench.Answers, line)
	}
	return ""
}

func (s *panelSet) toggleResultants() {
	s.bench.ToggleResultants()
	if s.bench.Answers.Resultants.Listed {
		s.dock.Focus(panels.ResultantName)
	} else {
		s.dock.BringUp("")
	}
}

func (s *panelSet) toggleGroundness() {
	s.bench.ToggleGroundness()
	s.dock.BringUp(shell.When(s.bench.Answers.Groundness.Shown, panels.GroundnessName))
}

func (s *panelSet) toggleGoalOnly() {
	s.bench.Answers.ToggleGoalOnly()
	s.dock.BringUp(panels.MinimalName)
}

func (s *panelSet) toggleFollow() {
	follows := s.bench.ToggleFollow()
	if follows {
		s.app.Say(message.Quiet, "The answer and the resultant are now those of the steps from the cursor up.")
	} else {
		s.app.Say(message.Quiet, "The answer and the resultant are those of the whole proof again.")
	}
}

func (s *panelSet) checkTypedAnswer() {
	p := s.bench.Proof()
	s.app.Ask(shell.Question{Title: "Answer:", List: func(text string) []shell.Choice {
		if strings.TrimSpace(text) == "" {
			return []shell.Choice{{Label: "type an answer", Note: "such as x := {a, b}, y := c"}}
		}
		answer, err := answers.Parse(strings.ReplaceAll(text, " with ", ", "), p) // as the panels write it
		if err != nil {
			return []shell.Choice{shell.Refused(text, err)}
		}
		choice := func(a answers.Answer, note string) shell.Choice {
			name := panels.Plain(panels.Answer(s.app.Look.Writer, a, p))
			return shell.Choice{Label: name, Note: note, Accept: func() { s.bench.Assistant.CheckAnswer(name, a) }}
		}
		switch {
		case !answer.IsGoalOnly(p):
		case s.bench.Answers.Minimal.GoalOnly:
			answer = answer.GoalOnly(p)
		case p.UsesEquality(): // who solves an equation means the unknowns, not the instances of the laws
			return []shell.Choice{
				choice(answer.GoalOnly(p), "the hypotheses may take any terms"), choice(answer, "as a whole answer"),
			}
		}
		return []shell.Choice{choice(answer, "")}
	}})
}

func (s *panelSet) keys() []shell.Binding {
	noHints := s.bench.Policy().Bars(workbench.Hints)
	return []shell.Binding{
		shell.Heading("Answers"),
		{Keys: "F", Help: "make the answer and the resultant follow the cursor", Action: s.toggleFollow},
		{
			Keys: "O", Help: "list the answers of the goal's variables alone, or the whole ones", Action: s.toggleGoalOnly,
			Barred: noHints,
		},
		{Keys: "T", Help: "type an answer, and check it", Action: s.checkTypedAnswer, Barred: noHints},
		{
			Keys: "R", Help: "list the minimal resultants, or show the proof's own again",
			Action: s.toggleResultants, Barred: noHints,
		},
		{Keys: "G", Help: "show or hide the groundness of the minimal answers", Action: s.toggleGroundness, Barred: noHints},
		s.term.key(s), s.herbrand.key(s),
	}
}
