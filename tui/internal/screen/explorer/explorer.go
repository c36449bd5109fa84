// Package explorer is the screen on which a proof is built. It draws a workbench and turns keys into
// requests to it; what is allowed, and what follows from a step, is decided there.
package explorer

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/browser"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// Options say what an explorer shows.
type Options struct {
	File   prooffile.File
	Origin host.Origin
	Policy workbench.Policy
	// Exercise is set on a sheet.
	Exercise *Exercise
	// Calculus, if set, is the user's own choice. It is offered beside the built-in ones.
	Calculus *calculus.Calculus
	// Load reads another file, and returns what shows it.
	Load func(path string) (show func(), err error)
}

// An Exercise is the explorer's place on a sheet.
type Exercise struct {
	Note string
	// Next returns the name of the exercise that is to follow, and what opens it; or "" and nil.
	Next func() (name string, open func())
	// IsFresh says that it was made up for practice, and is on no sheet.
	IsFresh bool
}

// A Screen is an explorer.
type Screen struct {
	Bench *workbench.Workbench

	app      *shell.App
	browser  *browser.Browser[*prover.Node]
	exercise *Exercise
	calculi  []*calculus.Calculus
	number   shell.Number // of the formula that is being typed

	cells       *cells
	tree        *treeview.View[*prover.Node]
	goal        *goalPane
	cut         *cutPane
	notices     *notices
	panels      *panelSet
	picker      *picker
	fileDialogs fileDialogs
}

// sideFrom is the width from which the tree can spare the columns for the panels.
const sideFrom = 140

// New returns an explorer.
func New(app *shell.App, o Options) *Screen {
	s := &Screen{app: app, exercise: o.Exercise, calculi: []*calculus.Calculus{o.Calculus, o.File.Proof.Calculus()}}
	env := workbench.Environment{
		Host: app.Host, Runner: app.Runner, Writer: app.Look.Writer, Say: app.Tell, Changed: s.changed,
	}
	s.Bench = workbench.New(env, o.File, o.Origin, o.Policy)
	s.Bench.Document.IsThrowaway = o.Exercise != nil && o.Exercise.IsFresh
	s.cells, s.picker = newCells(app.Look), &picker{app: app, bench: s.Bench}
	s.panels, s.fileDialogs = newPanelSet(app, s.Bench), fileDialogs{app, s.Bench, o.Load}
	s.tree = treeview.New[*prover.Node](s.cells, app.Look, s.Bench.Names())
	s.browser = browser.New(app, s, s.tree, s.panels.dock)
	s.goal = &goalPane{app: app, bench: s.Bench, tree: s.browser.Tree, picker: s.picker, clicked: s.Clicked}
	s.cut = &cutPane{app: app, bench: s.Bench}
	s.notices = &notices{look: app.Look, bench: s.Bench, browser: s.browser, exercise: o.Exercise}
	return s
}

func (s *Screen) changed() {
	if s.app.Top() == shell.Screen(s) {
		s.app.Withdraw()
	}
	s.number.Reset()
}

// Close implements shell.Closer.
func (s *Screen) Close() { s.Bench.Close() }

// Unsaved implements shell.Editor.
func (s *Screen) Unsaved() *host.Work { return s.Bench.Document.Unsaved() }

// Signs implements shell.Signer.
func (s *Screen) Signs() *strings.Replacer { return s.Bench.Calculus().Signs(s.app.Look.Writer.Signs) }

// Scroll implements shell.Scroller.
func (s *Screen) Scroll(x, y, dx, dy int) {
	if s.goal.area.Contains(x, y) {
		s.selectBeside(dy)
	} else {
		s.browser.Scroll(x, y, dx, dy)
	}
}

// Notice implements shell.Noticer.
func (s *Screen) Notice(width int) []string {
	_, height := s.app.Size()
	return s.notices.lines(width, height)
}

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	s.goal.area = look.Area{}
	var pane browser.Pane = s.goal
	if s.Bench.Cuts.IsOn {
		pane = s.cut
	}
	s.tree.FavourPremises(s.Bench.Cuts.Chosen != nil)
	return s.browser.View(header(s.app, s.Bench, width), "Proof", pane, width, height)
}

// Where implements browser.Subject.
func (s *Screen) Where() (*prover.Node, prover.Path) {
	return s.Bench.Proof().Root(), s.Bench.Cursor().Path
}

// MoveTo implements browser.Subject.
func (s *Screen) MoveTo(path prover.Path) {
	if path != s.Bench.Cursor().Path {
		s.number.Reset()
		s.Bench.MoveTo(path)
		s.Bench.Cuts.Choose(path)
	}
}

// Clicked implements browser.Subject. A click on the selected formula applies its rule.
func (s *Screen) Clicked(path prover.Path, formula *sequent.Place) {
	s.panels.dock.Blur()
	c := s.Bench.Cursor()
	if path == c.Path && c.Node.IsOpen() && formula != nil && c.Selected != nil && *formula == *c.Selected {
		s.picker.apply()
		return
	}
	s.MoveTo(path)
	if formula != nil {
		s.Bench.Select(*formula)
	}
}

// selectBeside selects the next formula to one side, and reports whether the sequent has one.
func (s *Screen) selectBeside(direction int) (found bool) {
	c := s.Bench.Cursor()
	places := moves.Places(c.Node.Goal())
	next := edge(places, direction)
	if c.Selected != nil {
		next = slices.Index(places, *c.Selected) + direction
	}
	s.number.Reset()
	if next < 0 || next >= len(places) {
		return false
	}
	s.Bench.Select(places[next])
	return true
}

// edge returns the index at which a sequent is entered when going in a direction.
func edge(places []sequent.Place, direction int) int {
	if direction > 0 {
		return 0
	}
	return len(places) - 1
}

// moveAcross goes from formula to formula, and past the last one into the neighbouring branch.
func (s *Screen) moveAcross(direction int) {
	found := s.selectBeside(direction)
	if found {
		return
	}
	s.MoveTo(s.browser.Tree().Sideways(direction))
	if places := moves.Places(s.Bench.Cursor().Node.Goal()); len(places) > 0 {
		s.Bench.Select(places[edge(places, direction)])
	}
}

func (s *Screen) selectByNumber(digit int) {
	c := s.Bench.Cursor()
	places, selected := moves.Places(c.Node.Goal()), 0
	if c.Selected != nil {
		selected = slices.Index(places, *c.Selected) + 1
	}
	number, exists := s.number.Type(digit, selected, len(places))
	if !exists {
		s.app.Say(message.Quiet, "This sequent has %s, numbered from 1.", words.Plural(len(places), "formula"))
		return
	}
	s.Bench.Select(places[number-1])
}
