package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
)

func unless(allowed bool, reason string) string {
	if allowed {
		return ""
	}
	return reason
}

func (e *explorer) keys() []binding {
	return slices.Concat(e.script.keys(e), e.panels.keys(), e.provingKeys(), e.helpingKeys(), e.answerKeys(), e.viewingKeys(), e.fileKeys())
}

func (e *explorer) provingKeys() []binding {
	return []binding{
		heading("Proving"),
		{keys: "enter", hint: "apply", help: "apply the rule of the selected formula", action: e.applySelected},
		{keys: "left h", hint: "formula", help: "select the formula to the left", action: func() { e.moveAcross(-1) }},
		{keys: "right l", help: "select the formula to the right", action: func() { e.moveAcross(1) }},
		{keys: "up k", help: "go to the sequent above", action: e.moveUp},
		{keys: "down j", help: "go to the sequent below", action: func() { e.moveTo(e.tree.Down(e.cursor)) }},
		{keys: "] g", help: "go to the next open goal", action: func() { e.jump(true) }},
		{keys: "[", help: "go to the previous open goal", action: func() { e.jump(false) }},
		{keys: "u", hint: "undo", help: "undo", action: func() { e.travel(prover.History.Undo, "There is nothing to undo.") }},
		{keys: "ctrl+r U", help: "redo", action: func() { e.travel(prover.History.Redo, "There is nothing to redo.") }},
		{keys: "x delete", help: "prune: take back the steps from here up", action: e.prune},
		{keys: "b", help: "bind an open term of this goal", action: e.bindOpenTerm},
		{keys: "r", help: "rename the nearest eigenvariable", action: e.rename},
		{keys: "t", help: "take up an attempt that was given up here", action: e.takeUpAttempt},
		{keys: "m", help: "build a countermodel by hand", action: func() { e.app.push(newModelEditor(e)) }},
		{keys: "L", help: "switch the logic, keeping the steps that carry over", action: e.chooseLogic,
			barred: unless(!e.policy.exercise, "An exercise is set in one logic.")},
	}
}

func (e *explorer) helpingKeys() []binding {
	noAuto, noHints := unless(e.policy.auto, "Automatic steps are turned off here."), unless(e.policy.hints, "Hints are turned off here.")
	return []binding{
		heading("Getting help"),
		{keys: "a", hint: "auto", help: "finish this goal automatically", action: e.finishGoal, barred: noAuto},
		{keys: "A", help: "finish everything", action: e.finishAll, barred: noAuto},
		{keys: "f", help: "make all the safe steps on this goal", action: e.safeSteps, barred: noAuto},
		{keys: "s", hint: "step", help: "make one step of the search", action: e.stepOnce, barred: noAuto},
		{keys: "p", help: "play or pause the search", action: e.togglePlay, barred: noAuto},
		{keys: "+ =", help: "play faster", action: func() { e.changeSpeed(1) }, barred: noAuto},
		{keys: "-", help: "play slower", action: func() { e.changeSpeed(-1) }, barred: noAuto},
		{keys: "n", hint: "hint", help: "a hint: the formula, then the rule, then the term", action: e.hint, barred: noHints},
		{keys: "c", help: "check which open goals are provable", action: e.check,
			barred: unless(e.policy.feedback != FeedbackNone, "Feedback is turned off here.")},
		{keys: "i", help: "show the rule's card, and the primitive steps behind it", action: e.showCard},
		{keys: "esc", help: "cancel a search", action: e.cancel},
	}
}

func (e *explorer) answerKeys() []binding {
	p, noHints := &e.panels, unless(e.policy.hints, "Hints are turned off here.")
	return []binding{
		heading("Answers"),
		{keys: "F", help: "make the answer and the resultant follow the cursor", action: func() { p.follow = !p.follow }},
		{keys: "O", help: "show only the goal's variables in the minimal answers", barred: noHints, action: func() {
			p.minimal.goalOnly = !p.minimal.goalOnly
			p.bringUp(p.minimal)
		}},
		{keys: "T", help: "type an answer, and check it", action: e.checkTypedAnswer, barred: noHints},
		{keys: "R", help: "list the minimal resultants, or show the proof's own again", action: p.resultant.toggle, barred: noHints},
		{keys: "G", help: "show or hide the groundness panel", action: p.groundness.toggle, barred: noHints},
	}
}

func (e *explorer) viewingKeys() []binding {
	return append(e.lookingKeys(&e.panels.dock), []binding{
		{keys: "d", help: "unfold or fold the dead ends here", action: e.spread},
		{keys: "D", help: "hide or show all dead ends", action: func() { e.tree.HideAsides = !e.tree.HideAsides; e.tree.Reset() }},
		{keys: "E", help: "show unchanged hypotheses in full, or as Γ", action: func() {
			e.cells.elide, e.cells.chosen = !e.cells.elide, true
			e.relayOut()
		}},
		{help: "change the theme", action: e.chooseTheme},
	}...)
}

func (e *explorer) fileKeys() []binding {
	a := e.app
	leave := func(then func()) { e.leave(func() { a.pop(); then() }) }
	return []binding{
		heading("Files and more"),
		{keys: "e", hint: "export", help: "export the proof", action: func() { a.push(newExporter(e)) }},
		{keys: "w ctrl+s", help: "save the proof", action: func() { e.save(func() {}) }},
		{keys: "W", help: "save the proof under another name", action: func() { e.saveAs(func() {}) }},
		{keys: "o", help: "open a file", action: func() { a.askForFile("", leave) }},
		{keys: "C", help: "write commentary on this step", action: e.comment},
		{keys: "N", help: "go back to the start screen or the sheet, for a new sequent", action: func() { leave(func() {}) }},
		{keys: ":", help: "search every rule and command", action: e.palette},
		{keys: "q", help: "quit", action: func() { e.leave(func() { e.close(); a.do(tea.Quit) }) }},
		{keys: "? f1", hint: "help", help: "show this help", action: func() { a.showHelp(e.keys()) }},
	}
}

func (e *explorer) spread() {
	attempts := e.node().Attempts()
	if len(attempts) == 0 {
		e.app.say(look.Dim, "Nothing has been tried and given up here.")
		return
	}
	e.tree.Spread(e.cursor)
	e.app.say(look.Dim, "The latest: %s", sentence(attempts[len(attempts)-1].Reason))
}
