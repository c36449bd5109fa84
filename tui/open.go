package tui

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/evaluation"
	"github.com/gentzen/gentzen/tui/internal/screen/exercises"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/screen/program"
	"github.com/gentzen/gentzen/tui/internal/screen/start"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
	"github.com/gentzen/gentzen/tui/library"
)

// An opener shows each kind of input on the screen that suits it. It is the one place that knows all screens.
type opener struct {
	app    *shell.App
	config Config
	start  *start.Screen
	// sheetFolders have sheets that count as near to any file.
	sheetFolders []string
	// sheet is the one that was shown last.
	sheet host.Sheet
}

// A request is an input, with how it is to be read and shown.
type request struct {
	source.Source
	logic sequent.Logic
	// dialect, if set, holds instead of the config's.
	dialect syntax.Dialect
	// origin is where recovered work belongs.
	origin host.Origin
	// title names a bare sequent, and goal is posed to a program.
	title, goal string
	present     bool
	// rewrites shows a saved proof in the config's calculus.
	rewrites bool
}

// openFirst shows what the explorer was started with.
func (o *opener) openFirst() error {
	c, lessons := o.config, library.Lessons()
	switch lesson := slices.IndexFunc(lessons, func(l library.Lesson) bool { return l.Name == c.Lesson }); {
	case lesson >= 0:
		return o.Play(lessons[lesson])
	case c.Evaluation != nil:
		o.app.Push(evaluation.New(o.app, *c.Evaluation))
	case c.Input != nil:
		return o.open(request{Source: *c.Input, logic: c.Logic, goal: c.Goal, present: c.Present, rewrites: c.RewritesProofs})
	}
	return nil
}

// Open implements start.Opener.
func (o *opener) Open(s source.Source, logic sequent.Logic, title string) error {
	r := request{Source: s, logic: logic, title: title}
	if title != "" { // one of our own examples
		r.dialect = syntax.Plain
	}
	return o.open(r)
}

func (o *opener) open(r request) error {
	show, err := o.load(r)
	if ambiguity, ok := errors.AsType[*syntax.Ambiguity](err); ok {
		o.askForReading(r, ambiguity)
		return nil
	}
	if err == nil {
		show()
	}
	return err
}

func (o *opener) askForReading(r request, ambiguity *syntax.Ambiguity) {
	var choices []shell.Choice
	for _, reading := range ambiguity.Readings {
		open := func() {
			r.dialect = reading.Dialect
			if err := o.open(r); err != nil {
				o.app.Complain(err)
			}
		}
		label := o.app.Look.Writer.Signs.Sequent(reading.Sequent)
		choices = append(choices, shell.Choice{Label: label, Note: string(reading.Dialect), Accept: open})
	}
	o.app.Choose("This can be read in more than one way. Which do you mean?", choices...)
}

// load reads an input, and returns what shows it.
func (o *opener) load(r request) (show func(), err error) {
	switch {
	case sheet.Is(r.Text) || r.HasExtension(".sheet"):
		own := host.Sheet{Text: r.Text, Folder: o.app.Host.Files.Absolute(filepath.Dir(r.Path))}
		own.Name = strings.TrimSuffix(filepath.Base(r.Path), filepath.Ext(cmp.Or(r.Path, ".")))
		parsed, err := o.readSheet(own)
		return func() { o.showSheet(parsed, own, o.config.WorkFolder, o.config.Student) }, r.Locate(err)
	case r.IsProgram() || r.goal != "":
		return o.loadProgram(r)
	}
	return o.loadProof(r)
}

func (o *opener) readSheet(s host.Sheet) (sheet.Sheet, error) {
	return sheet.ParseWith(s.Text, func(path string) (string, error) {
		if !filepath.IsAbs(path) {
			path = filepath.Join(s.Folder, path)
		}
		return o.app.Host.Files.Read(path)
	})
}

func (o *opener) showSheet(parsed sheet.Sheet, own host.Sheet, folder, student string) *exercises.Screen {
	screen := exercises.New(o.app, parsed, own, folder, o.explorerOptions(true))
	screen.SetStudent(student)
	o.sheet = own
	o.app.Push(screen)
	screen.AskForStudent()
	if len(parsed.Warnings) > 0 {
		o.app.Say(message.Warning, "Note: %s.", parsed.Warnings[0])
	}
	return screen
}

func (o *opener) loadFile(path string) (show func(), err error) {
	text, err := o.app.Host.Files.Read(path)
	if err != nil {
		return nil, err
	}
	r := request{Path: path, Text: text, logic: o.start.Logic}
	show, err = o.load(r)
	if ambiguity, ok := errors.AsType[*syntax.Ambiguity](err); ok {
		return func() { o.askForReading(r, ambiguity) }, nil
	}
	return show, err
}

// explorerOptions returns what the config says about every explorer.
func (o *opener) explorerOptions(onSheet bool) explorer.Options {
	helps := o.config.Feedback != FeedbackNone
	policy := workbench.Policy{Live: o.config.Feedback == FeedbackFull, Auto: helps, Hints: helps, Cut: true}
	policy.Practice = *cmp.Or(o.config.Practice, &onSheet)
	return explorer.Options{Policy: policy, Calculus: o.start.Calculus, Load: o.loadFile}
}

func (o *opener) loadProof(r request) (show func(), err error) {
	ctx, stop := o.app.Host.Limits.Apply(o.app.Runner.Context())
	defer stop()
	problem, damage := r.LoadAs(ctx, r.logic, cmp.Or(r.dialect, o.config.Dialect))
	if problem.Proof == nil {
		return nil, damage
	}
	if !r.IsProof() {
		problem.Proof, err = o.inChosenCalculus(problem.Proof, r.title != "")
	}
	if err != nil {
		return nil, err
	}
	isExercise := problem.Exercise != ""
	options := o.explorerOptions(isExercise && !r.present)
	options.File, options.Origin = problem.File, r.origin
	if isExercise {
		options.Policy = options.Policy.For(o.exerciseOf(problem.File, cmp.Or(r.Path, r.origin.Path), r.present))
	}
	options.File.Title = cmp.Or(problem.Title, r.title)
	if r.IsProof() && r.Path != "" {
		options.Origin = host.Origin{Path: r.Path, Known: host.FingerprintOf(r.Text)}
	}
	if damage != nil { // saving must not silently drop the rest of the file
		options.Origin = host.Origin{}
	}
	return func() {
		if r.present {
			o.app.Push(explorer.Present(o.app, options))
		} else {
			screen := explorer.New(o.app, options)
			o.app.Push(screen)
			if c := o.config.Calculus; r.rewrites && r.IsProof() && c.Name() != problem.Proof.Calculus().Name() {
				screen.Bench.Assistant.Switch(workbench.Nearest(c, problem.Proof.Logic()))
			}
		}
		switch {
		case damage != nil:
			o.app.Say(message.Bad, "%s The part before that line is open.", message.Sentence(damage.Error()))
		case len(problem.Notes) > 0:
			o.app.Say(message.Warning, "Note: %s", problem.Notes[0].Message)
		}
	}, nil
}

// inChosenCalculus starts p anew. An example that the chosen calculus cannot pose stays in the standard one.
func (o *opener) inChosenCalculus(p *prover.Proof, isExample bool) (*prover.Proof, error) {
	chosen, err := prover.NewIn(workbench.Nearest(o.start.Calculus, p.Logic()), p.Sequent())
	if err != nil && isExample {
		return p, nil
	}
	return chosen, err
}

// loadProgram gives a student who practises the sequent clauses ⊢ goal, as the screen of programs shows the answers.
func (o *opener) loadProgram(r request) (show func(), err error) {
	isPractice := o.explorerOptions(false).Policy.Practice
	var refusal error // an error in the program or the goal comes before it
	if isPractice && r.goal != "" {
		var root sequent.Sequent
		root, _, refusal = r.Query(r.goal)
		if refusal == nil {
			return o.loadQuery(root)
		}
	}
	parsed, err := r.Program()
	if err != nil {
		return nil, err
	}
	goal, notes := parsed.Goal, parsed.Notes
	if r.goal != "" {
		goal, notes, err = parsed.ParseGoal(r.goal)
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("in the goal, %w", err)
	case refusal != nil:
		return nil, refusal
	case isPractice && goal != nil:
		return o.loadQuery(sequent.New(parsed.Clauses, []*sequent.Formula{goal}).LabelledGoalFirst())
	}
	return func() {
		o.app.Push(o.newProgram(filepath.Base(r.Path), parsed, goal))
		if len(notes) > 0 {
			o.app.Say(message.Warning, "Note: %s.", notes[0].Message)
		}
	}, nil
}

func (o *opener) loadQuery(root sequent.Sequent) (show func(), err error) {
	options := o.explorerOptions(false)
	options.File.Proof, err = prover.New(o.config.Scope.Logic(), root)
	return func() { o.app.Push(explorer.New(o.app, options)) }, err
}

func (o *opener) newProgram(name string, parsed *syntax.Program, goal *sequent.Formula) *program.Screen {
	explore := func(p *prover.Proof) {
		options := o.explorerOptions(false)
		options.File.Proof = p
		o.app.Push(explorer.New(o.app, options))
	}
	options := program.Options{Name: name, Program: parsed, Goal: goal, Scope: o.config.Scope, Explore: explore}
	return program.New(o.app, options)
}

// Play implements start.Opener. A program or a formula with no pages is an example.
func (o *opener) Play(lesson library.Lesson) error {
	var screen interface {
		shell.Screen
		Present(title string, pages []string)
	}
	switch {
	case lesson.Formula != "":
		formula, formulaErr := syntax.ParseFormula(lesson.Formula)
		state, stateErr := apt.ParseState(lesson.State)
		if err := errors.Join(formulaErr, stateErr); err != nil {
			return err
		}
		screen = evaluation.New(o.app, apt.Task{Formula: formula, State: state, Algebra: apt.Algebra(lesson.Algebra)})
	case lesson.Program != "":
		parsed, err := syntax.ParseProgram(lesson.Program, true)
		if err != nil {
			return err
		}
		screen = o.newProgram(lesson.Title, parsed, parsed.Goal)
	default:
		return o.open(request{Text: lesson.Proof, present: true})
	}
	if len(lesson.Pages) > 0 {
		screen.Present(lesson.Title, lesson.Pages)
	}
	o.app.Push(screen)
	return nil
}
