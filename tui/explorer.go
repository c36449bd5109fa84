package tui

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// explorer is the screen on which a proof is built.
type explorer struct {
	browser[*prover.Node]
	app      *app
	history  prover.History
	document document
	policy   policy
	current  *prover.Node // the node under the cursor
	place    sequent.Place
	cells    *proofCells
	panels   panels
	insight  insight
	survey   survey
	helper   helper
	script   *script // set while presenting
	autosave job
	// scratch marks an explorer that only lends its panels to another screen.
	scratch bool
}

// A policy says what help the student may have.
type policy struct {
	feedback         Feedback
	auto, hints, cut bool
	exercise         bool
}

func (a *app) policy() policy {
	helps := a.Feedback != FeedbackNone
	return policy{feedback: a.Feedback, auto: helps, hints: helps, cut: true}
}

func newExplorer(a *app, d document, p policy) *explorer {
	e := &explorer{app: a, document: d, policy: p, cells: &proofCells{look: a.look}}
	e.tree.Source, e.tree.Look = e.cells, a.look
	e.moved = func() {
		e.current = e.proof().At(e.cursor)
		e.place = e.likelyFormula()
	}
	e.panels = newPanels(e)
	e.insight.judge.Limits = quick(a.Limits)
	e.setHistory(prover.NewHistory(d.Proof), "")
	return e
}

func (e *explorer) proof() *prover.Proof { return e.history.Proof() }

func (e *explorer) node() *prover.Node { return e.current }

func (e *explorer) close() {
	e.helper.stop()
	e.insight.stop()
	e.survey.stop()
	e.panels.stop()
	e.document.saved, e.document.savedModel = e.proof(), e.document.Model
	e.saveInBackground()
}

// commit makes p, which differs from the present proof at the given path, the present one.
func (e *explorer) commit(p *prover.Proof, at prover.Path) {
	e.helper.stop()
	e.setHistory(e.history.Do(p, at), at)
}

// setHistory is the one place where the proof changes, so that nothing computed for the old one stays.
func (e *explorer) setHistory(h prover.History, near prover.Path) {
	before := e.history.Proof()
	e.history = h
	if steps := e.proof().Root().Steps(); !e.cells.chosen && (steps == 0 || steps > 100) {
		e.cells.elide = steps > 100
	}
	e.tree.Set(e.proof().Root())
	for e.proof().At(near) == nil {
		near = near.Parent()
	}
	e.moveTo(e.goalNear(near))
	e.insight.refresh(e, e.policy.feedback == FeedbackFull)
	if before == nil || before.Logic() != e.proof().Logic() {
		e.survey.begin(e)
		e.panels.resultant.search()
		e.panels.groundness.analyse()
	} else {
		e.survey.markReachable(e)
	}
	e.panels.refresh()
	if before != nil {
		e.saveInBackground()
	}
}

// goalNear returns the first open goal at or above path, else the next one to the right, else the first of all.
func (e *explorer) goalNear(path prover.Path) prover.Path {
	if next, found := e.proof().NextGoal(path, true); found {
		return next
	}
	return path
}

func (e *explorer) relayOut() {
	if e.tree.Reset(); !slices.Contains(e.places(), e.place) {
		e.place = e.likelyFormula()
	}
}

// likelyFormula returns the formula that the node's step is on, or that the next step probably will be.
func (e *explorer) likelyFormula() sequent.Place {
	n, places := e.node(), e.places()
	if !n.IsOpen() && slices.Contains(places, n.Step().At) {
		return n.Step().At
	}
	if len(places) == 0 {
		return sequent.Place{}
	}
	if closings := e.proof().Closings(e.cursor); len(closings) > 0 && e.policy.hints {
		if closings[0].Rule == step.Identity {
			return closings[0].Other
		}
		return closings[0].At
	}
	// The goal first, then the newest hypothesis; an atom has no rule to offer.
	for _, at := range slices.Backward(places) {
		if f := n.Goal().At(at); f.Op() >= sequent.Not && f.Alias() == "" {
			return at
		}
	}
	return places[len(places)-1]
}

// places returns the formulas that are shown for the node under the cursor.
func (e *explorer) places() (places []sequent.Place) {
	for _, mark := range e.tree.Cell(e.cursor).Marks {
		if mark.Binder == "" {
			places = append(places, mark.Place)
		}
	}
	return places
}

func (e *explorer) moveAcross(by int) {
	places := e.places()
	if i := slices.Index(places, e.place) + by; i >= 0 && i < len(places) {
		e.place = places[i]
		e.tree.Reveal(e.cursor)
		return
	}
	path, _ := e.tree.Sideways(e.cursor, by)
	e.moveTo(path)
	if places = e.places(); len(places) > 0 {
		e.place = places[map[int]int{1: 0, -1: len(places) - 1}[by]]
	}
}

func (e *explorer) moveUp() {
	preferred := slices.IndexFunc(e.node().Premises(), func(n *prover.Node) bool { return n.OpenGoals() > 0 })
	e.moveTo(e.tree.Up(e.cursor, max(preferred, 0)))
}

func (e *explorer) jump(forward bool) {
	from := e.cursor
	if forward && e.node().IsOpen() {
		from = from.Premise(9) // past the goal itself
	}
	if next, found := e.proof().NextGoal(from, forward); found {
		e.moveTo(next)
	} else {
		e.app.say(look.Good, "No goal is open.")
	}
}

func (e *explorer) travel(move func(prover.History) (prover.History, prover.Path, bool), nothing string) {
	h, at, moved := move(e.history)
	if !moved {
		e.app.say(look.Dim, "%s", nothing)
		return
	}
	e.helper.stop()
	e.setHistory(h, at)
}

func (e *explorer) prune() {
	path := e.cursor
	if e.node().IsOpen() {
		path = path.Parent()
	}
	if e.proof().At(path).IsOpen() {
		e.app.say(look.Dim, "There is no step to take back.")
		return
	}
	e.commit(e.proof().Prune(path), path)
}

// formulaLimit is how many bytes of one formula the screen shows.
const formulaLimit = 1500

func (e *explorer) show(s sequent.Sequent) string {
	text, _ := e.app.look.Notation.Marked(s, syntax.Marking{Limit: formulaLimit})
	return text
}
