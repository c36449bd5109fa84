// Package program is the screen on which a goal is run against a Horn⊃ program.
package program

import (
	"cmp"
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/browser"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// Options say what is run.
type Options struct {
	Name    string
	Program *syntax.Program
	// Goal is asked for if it is nil.
	Goal  *sequent.Formula
	Scope horn.Scope
	// Explore shows a proof in the explorer.
	Explore func(*prover.Proof)
}

// A Screen runs a program.
type Screen struct {
	app     *shell.App
	options Options
	browser *browser.Browser[*horn.Node]
	panels  *panelSet
	// The versions of the derivation, the present one last, and those that were undone.
	past, undone []*horn.Derivation
	cursor       prover.Path
	job          jobs.Job
}

const sideFrom = 100

// New returns the screen for a program.
func New(app *shell.App, o Options) *Screen {
	s := &Screen{app: app, options: o}
	s.panels = newPanelSet(app, o.Program.Clauses, s.load)
	view := treeview.New[*horn.Node](cells{app.Look.Writer.Signs}, app.Look, nil)
	atCursor := func() []dock.Panel { return s.panels.panels(s.node()) }
	s.browser = browser.New(app, s, view, dock.New(app, sideFrom, atCursor))
	standIn := sequent.Atomic(sequent.Apply("goal"))
	s.pose(cmp.Or(o.Goal, standIn), cmp.Or(o.Scope, horn.Static))
	if o.Goal == nil {
		s.askForGoal()
	}
	return s
}

// Present plays commentary on the first steps of the search.
func (s *Screen) Present(title string, pages []string) {
	var shown *horn.Derivation
	s.browser.Lesson = lesson.Play(s.app, lesson.Script{
		Title: title, Pages: pages,
		Show: func(page int) {
			s.searchFor(page)
			shown = s.derivation()
		},
		HasLeftScript: func() bool { return s.derivation() != shown },
		Topics:        topics(), BringUp: s.browser.Dock.BringUp,
	})
}

// searchFor shows the derivation after some steps of the search, under static scope.
func (s *Screen) searchFor(steps int) {
	if s.derivation().Scope != horn.Static {
		s.pose(s.derivation().Goal, horn.Static)
	}
	s.past = s.past[:1]
	at := prover.Path("")
	for range steps {
		move := s.derivation().Step()
		s.past, at = append(s.past, move.Derivation), move.At
	}
	s.show(at)
}

func (s *Screen) derivation() *horn.Derivation { return s.past[len(s.past)-1] }

func (s *Screen) node() *horn.Node { return s.derivation().At(s.cursor) }

// Close implements shell.Closer.
func (s *Screen) Close() {
	s.job.Stop()
	s.panels.cancel()
}

func (s *Screen) pose(goal *sequent.Formula, scope horn.Scope) {
	query := horn.Query{Program: s.options.Program.Clauses, Goal: goal, Scope: scope}
	s.past, s.undone = []*horn.Derivation{query.Start()}, nil
	s.panels.solve(query)
	s.show("")
}

func (s *Screen) commit(d *horn.Derivation, at prover.Path) {
	s.past, s.undone = append(s.past, d), nil
	s.show(at)
}

// show puts the cursor on the first open goal from a path on.
func (s *Screen) show(near prover.Path) {
	d := s.derivation()
	s.job.Stop()
	for d.At(near) == nil {
		near = near.Parent()
	}
	if goals := d.Goals(); len(goals) > 0 {
		near = goals[max(slices.IndexFunc(goals, func(path prover.Path) bool { return path >= near }), 0)]
	}
	s.cursor = near
	s.panels.follow(d)
}

func (s *Screen) step() {
	move := s.derivation().Step()
	if !move.Exhausted {
		s.commit(move.Derivation, move.At)
	}
	s.app.Say(message.Plain, "%s", move.Why)
}

// load shows the derivation of an answer under a scope. The answers count from 0.
func (s *Screen) load(scope horn.Scope, index int) {
	query := s.derivation().Query
	query.Scope = scope
	s.app.Runner.StartWithin(&s.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		var answer horn.Answer
		count := 0
		_, err := query.Solve(ctx, true, func(a horn.Answer) bool {
			answer, count = a, count+1
			return count <= index
		})
		post(func() {
			s.app.Withdraw()
			switch {
			case count > index && answer.Derivation != nil:
				if s.derivation().Scope != scope {
					s.pose(query.Goal, scope)
				}
				s.commit(answer.Derivation, "")
			case err != nil || answer.Err != nil:
				s.app.Say(message.Warning, "Unknown: %v.", cmp.Or(err, answer.Err))
			default:
				s.app.Say(message.Bad, "No: under %s scope the goal has no answer.", scope)
			}
		})
	})
}

func (s *Screen) undo() {
	if last := len(s.past) - 1; last > 0 {
		s.past, s.undone = s.past[:last], append(s.undone, s.past[last])
		s.show("")
	}
}

func (s *Screen) redo() {
	if last := len(s.undone) - 1; last >= 0 {
		s.past, s.undone = append(s.past, s.undone[last]), s.undone[:last]
		s.show("")
	}
}

func (s *Screen) switchScope() { s.pose(s.derivation().Goal, otherScope(s.derivation().Scope)) }

func otherScope(scope horn.Scope) horn.Scope {
	if scope == horn.Static {
		return horn.Dynamic
	}
	return horn.Static
}

func (s *Screen) openProof() {
	d := s.derivation()
	s.app.Runner.StartWithin(&s.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		p, err := d.Proof(ctx)
		post(func() {
			s.app.Withdraw()
			if err != nil {
				s.app.Complain(err)
				return
			}
			s.options.Explore(p)
			s.app.Say(message.Plain, "This is the derivation as a proof in %v. N goes back to the program.", p.Logic())
		})
	})
}

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	b, first := s.browser, func() { s.load(s.derivation().Scope, 0) }
	return slices.Concat(b.Lesson.Keys(), b.Dock.Keys(), shell.AllBasic([]shell.Binding{
		shell.Heading("Running a program"),
		{Keys: "enter", Hint: "pick a clause", Help: "pick a clause for the atom under the cursor", Action: s.pickClause},
		{Keys: "s", Hint: "step", Help: "make one step of a depth-first search", Action: s.step},
		{Keys: "a", Hint: "auto", Help: "show the derivation of the first answer", Action: first},
		{Keys: "u", Hint: "undo", Help: "undo", Action: s.undo},
		{Keys: "/", Hint: "goal", Help: "pose another goal", Action: s.askForGoal},
		{Keys: "S", Hint: "scope", Help: "start again under the other scope", Action: s.switchScope},
		{Keys: "P e", Help: "open the derivation as a proof, to explore, save or export", Action: s.openProof},
	}), []shell.Binding{
		{Keys: "ctrl+r U", Help: "redo", Action: s.redo},
		{Keys: "esc", Help: "cancel the searches", Action: s.Close},
	}, b.NodeKeys(), b.LookingKeys(), b.LeavingKeys(s.Keys))
}
