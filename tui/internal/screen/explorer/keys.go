package explorer

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/screen/modeleditor"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// Keys implements shell.Screen. Where two have the same key, the earlier one counts.
func (s *Screen) Keys() []shell.Binding {
	return slices.Concat(
		s.browser.Lesson.Keys(), s.panels.dock.Keys(), s.cutKeys(), s.solvedKeys(),
		s.provingKeys(), s.helpingKeys(), s.panels.keys(), s.viewingKeys(), s.fileKeys(),
	)
}

func (s *Screen) isSettled() bool {
	_, settled := s.Bench.Outcome()
	return settled
}

// solvedKeys go on from an exercise that is solved.
func (s *Screen) solvedKeys() []shell.Binding {
	if s.exercise == nil || !s.isSettled() {
		return nil
	}
	b := shell.Binding{Keys: "enter", Hint: "next exercise", Help: "open the next exercise", Action: s.nextExercise}
	if _, open := s.exercise.Next(); open == nil {
		b.Hint, b.Help = "back to the sheet", "go back to the sheet"
	}
	b.Basic = b.Help
	return []shell.Binding{shell.Heading("A solved exercise"), b}
}

func (s *Screen) nextExercise() {
	_, open := s.exercise.Next()
	if open == nil {
		open = stay
	}
	s.fileDialogs.leave(open)
}

func (s *Screen) editModel() {
	var next func()
	if s.exercise != nil {
		next = s.nextExercise
	}
	s.app.Push(modeleditor.New(s.app, s.Bench, next))
}

func (s *Screen) provingKeys() []shell.Binding {
	w, working, practice := s.Bench, !s.isSettled(), s.Bench.Policy().Practice
	enter := shell.Binding{Keys: "enter", Hint: "apply", Help: "apply the rule of the selected formula", Moves: true}
	if practice {
		enter.Hint, enter.Help = "rule", "say which rule applies to the selected formula"
	}
	enter.Hint, enter.Basic, enter.Action = shell.When(working, enter.Hint), enter.Help, s.picker.apply
	upAndDown := s.browser.UpAndDown()
	upAndDown[0].Hint = shell.When(!working, "move")
	return slices.Concat([]shell.Binding{
		shell.Heading("Proving"), enter,
		{
			Keys: "left h", Hint: shell.When(working, "formula"), Help: "select the formula to the left", Moves: true,
			Basic: "select a formula; so does its number, counted from the left", Action: func() { s.moveAcross(-1) },
		},
		{Keys: "right l", Help: "select the formula to the right", Moves: true, Action: func() { s.moveAcross(1) }},
		{Keys: shell.Digits, Help: "select the formula with this number", OnDigit: s.selectByNumber},
	}, upAndDown, []shell.Binding{
		{
			Keys: "g ]", Help: "go to the next open goal", Basic: shell.When(working, "go to the next open goal"),
			Action: func() { w.Jump(true) },
		},
		{Keys: "[", Help: "go to the previous open goal", Action: func() { w.Jump(false) }},
		{Keys: "u", Hint: "undo", Help: "undo", Basic: "undo", Action: w.Undo},
		{Keys: "ctrl+r U", Help: "redo", Action: w.Redo},
		{Keys: "x delete", Help: "prune: take back the steps from here up", Action: w.Prune},
		s.structureKey(),
		{Keys: "b", Help: "bind an open term of this goal", Action: s.picker.bindOpenTerm},
		{Keys: "r", Help: "rename an eigenvariable", Action: s.picker.rename},
		{Keys: "t", Help: "take up an attempt that was given up here", Action: s.picker.takeUpAttempt},
		{
			Keys: "m", Hint: shell.When(practice && working, "countermodel"), Help: "build a countermodel by hand",
			Basic: shell.When(practice, "build a countermodel, if the sequent has no proof"), Action: s.editModel,
		},
		{
			Keys: "L", Help: "switch the logic, keeping the steps that carry over",
			Action: func() { chooseLogic(s.app, w) },
			Barred: shell.Unless(!w.Policy().IsExercise, "An exercise is set in one logic."),
		},
		{
			Keys: "K", Help: "switch the calculus: the same proof with another book's rules",
			Action: func() { chooseCalculus(s.app, w, s.calculi) },
			Barred: shell.Unless(!w.Policy().FixesCalculus, "This exercise is set in one calculus."),
		},
	})
}

// structureKey is in the footer only where a calculus cannot do without structural steps.
func (s *Screen) structureKey() shell.Binding {
	const help = "make the structural steps that the selected formula needs; on a double line, unfold it"
	isNeeded := !s.Bench.Calculus().IsStandard() && s.Bench.HasStructuralRules()
	b := shell.Binding{Keys: "S", Help: help, Action: s.picker.arrange}
	b.Hint = shell.When(isNeeded && !s.isSettled(), "structural")
	b.Basic = shell.When(isNeeded, "exchange, weaken or contract; on a double line, unfold it")
	if moves.IsStructural(s.Bench.Cursor().Node.Step().Rule) {
		b.Action = s.toggleRuns
	}
	return b
}

func (s *Screen) toggleRuns() {
	s.cells.unfoldsRuns = !s.cells.unfoldsRuns
	s.browser.Tree().Refresh()
	if s.cells.unfoldsRuns {
		s.app.Say(message.Quiet, "Structural steps are now written out. S on one of them folds them again.")
	}
}

func (s *Screen) helpingKeys() []shell.Binding {
	w, a, policy := s.Bench, s.Bench.Assistant, s.Bench.Policy()
	noAuto, noHints := policy.Bars(workbench.Auto), policy.Bars(workbench.Hints)
	working := !s.isSettled()
	exploring := working && !policy.Practice
	return []shell.Binding{
		shell.Heading("Getting help"),
		{
			Keys: "n", Hint: shell.When(working, "hint"), Help: "a hint: the formula, then the rule, then the term",
			Basic: shell.When(working, "a hint; press it again for more"), Action: a.GiveHint, Barred: noHints,
		},
		{
			Keys: "s", Hint: shell.When(exploring, "step"), Help: "make one move of the search",
			Basic: shell.When(exploring, "watch the search make one move, with its reason"), Action: a.Step,
			Barred: noAuto,
		},
		{
			Keys: "a", Hint: shell.When(exploring, "auto"), Help: "finish this goal automatically",
			Basic: shell.When(exploring, "finish this goal automatically"), Action: a.FinishGoal, Barred: noAuto,
		},
		{Keys: "A", Help: "finish everything", Action: a.FinishAll, Barred: noAuto},
		{Keys: "f", Help: "make all the safe steps on this goal", Action: a.SafeSteps, Barred: noAuto},
		{Keys: "p", Help: "play or pause the search", Action: a.TogglePlay, Barred: noAuto},
		{Keys: "+ =", Help: "play faster", Action: func() { a.ChangeSpeed(1) }, Barred: noAuto},
		{Keys: "-", Help: "play slower", Action: func() { a.ChangeSpeed(-1) }, Barred: noAuto},
		{
			Keys: "c", Help: "check which open goals are provable", Action: w.Judge, Barred: noHints,
			Basic: shell.When(working && policy.Practice,
				"check whether the goals are provable; that counts as a hint"),
		},
		{
			Keys: "i", Help: "show the rule's card, and the primitive steps behind it",
			Basic: shell.When(!exploring, "show the card of a rule"), Action: func() { showCard(s.app, w) },
		},
		s.eliminateKey(),
		s.practiceKey(),
		{Keys: "esc", Help: "cancel a search, and fold the panels", Action: s.escape},
	}
}

func (s *Screen) practiceKey() shell.Binding {
	policy := s.Bench.Policy()
	toggle := func() { s.Bench.SetPractice(!policy.Practice) }
	if !policy.Practice {
		return shell.Binding{Help: "practice mode: choose every rule and term yourself", Action: toggle}
	}
	return shell.Binding{
		Help: "leave practice mode, and see verdicts and suggestions", Action: toggle,
		Barred: shell.When(policy.IsExercise, policy.Bars(workbench.Hints)),
	}
}

func (s *Screen) escape() {
	if s.browser.Lesson == nil {
		s.panels.dock.BringUp("")
	}
	s.Bench.Cancel()
}

func (s *Screen) viewingKeys() []shell.Binding {
	w := s.Bench
	return append(s.browser.LookingKeys(), []shell.Binding{
		{Keys: "V", Help: "show the goal on a screen of its own", Action: s.goal.page},
		{
			Keys: "d", Help: "show the dead ends here",
			Action: func() { showAttempts(s.app, w.Cursor().Node, w.Names()) },
		},
		{Keys: "D", Help: "hide or show the marks of dead ends", Action: func() {
			s.cells.hidesAttempts = !s.cells.hidesAttempts
			s.browser.Tree().Refresh()
		}},
		{Help: "change the theme", Action: func() { chooseTheme(s.app) }},
	}...)
}

func (s *Screen) fileKeys() []shell.Binding {
	app, f, finished := s.app, s.fileDialogs, s.Bench.Verdicts.Checked
	const save, search = "save the proof", "search every rule and command"
	back := "go back to the start screen, for a new sequent"
	switch {
	case s.exercise == nil:
	case s.exercise.IsFresh:
		back = "go back, for another exercise"
	default:
		back = "save, and go back to the sheet"
	}
	return []shell.Binding{
		shell.Heading("Files and more"),
		{
			Keys: "e", Hint: shell.When(finished, "export"), Help: "export the proof",
			Basic:  shell.When(finished, "export the proof, as text or LaTeX"),
			Action: s.export,
		},
		{Keys: "w ctrl+s", Help: save, Basic: shell.When(finished, save), Action: func() { f.save(stay) }},
		{Keys: "W", Help: "save the proof under another name", Action: func() { f.saveAs(stay) }},
		{Help: "make a link to this proof", Action: s.link},
		{Help: "export the rules as a one-page handout", Action: func() { exportHandout(app, s.Bench.Calculus()) }},
		{Keys: "o", Help: "open a file", Action: f.open},
		{Keys: "C", Help: "write commentary on this step", Action: func() { askForCommentary(app, s.Bench) }},
		{Keys: "N", Help: back, Basic: back + "; q quits", Action: func() { f.leave(stay) }},
		{Keys: ":", Help: search, Basic: search, Action: s.palette, Moves: true},
		{Keys: "q", Help: "quit", Action: func() { f.leave(app.Quit) }},
		s.helpKey(),
	}
}

// helpKey adds the signs of the tree to the help.
func (s *Screen) helpKey() shell.Binding {
	l, key := s.app.Look, s.app.HelpKey(s.Keys)
	key.Action = func() {
		s.app.ShowHelp("Help", "", s.Keys(),
			shell.Sign{Mark: "…  A", Meaning: "formulas left out, and a long one's letter; E shows all"},
			shell.Sign{Mark: l.Bad, Meaning: "the step that lost the proof, or a dead end of the search"},
			shell.Sign{Mark: l.Classical, Meaning: "the step at which the proof stops being intuitionistic"})
	}
	return key
}

func (s *Screen) palette() {
	cards := cardChoices(s.app, s.Bench.Calculus(), "card for ")
	s.app.Search(":", slices.Concat(s.picker.rulesForPalette(), s.app.Commands(s.Keys()), cards))
}
