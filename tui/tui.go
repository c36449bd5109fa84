// Package tui is the explorer: the screens, keys and panels of gentzen.
// [Run] shows it on the terminal, and a [Config] says what it opens with and how much help it gives.
// docs/architecture.md describes the parts under internal.
package tui

import (
	"os"

	"github.com/muesli/termenv"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/start"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// Feedback says how much the explorer gives away.
type Feedback string

const (
	// FeedbackFull judges every goal as it appears.
	FeedbackFull Feedback = "full"
	// FeedbackAsked judges goals only when asked to.
	FeedbackAsked Feedback = "asked"
	// FeedbackNone has no verdicts, hints or automatic steps.
	FeedbackNone Feedback = "none"
)

// Config says how the explorer starts.
type Config struct {
	// Input, if set, is opened at once: a sequent, a problem, a proof, a sheet or a program.
	Input *source.Source
	// Present plays Input as a lesson; with no Input, it starts at the list of lessons.
	Present bool
	// Lesson, if set, names a built-in lesson to play instead.
	Lesson string
	// Goal and Scope are for an Input that is a program.
	Goal  string
	Scope horn.Scope
	// Evaluation, if set, is stepped through instead of any Input.
	Evaluation *apt.Task
	Logic      sequent.Logic
	Theme      themes.Theme
	ASCII      bool
	Feedback   Feedback
	Limits     limit.Limits
	// StateFolder holds unsaved work and the input history. If it is empty, nothing is kept.
	StateFolder string
	// WorkFolder is where the answers to a sheet's exercises go.
	WorkFolder string
	// Student is the identifier for an individual sheet. If it is empty, the explorer finds it or asks.
	Student string
	// Site is the address of the web page that links lead to, if there is one.
	Site string
	// Practice turns practice mode on or off. If it is nil, that is on for a sheet and off for all else.
	Practice *bool
	// ForceColour says that the user has asked for Theme, so that it holds even where NO_COLOR is set.
	ForceColour bool
	// Dialect is the notation in which a sequent is read.
	Dialect syntax.Dialect
	// Calculus, if set, has the rules for a new proof, in the logics that it has.
	Calculus *calculus.Calculus
	// RewritesProofs shows an Input that is a saved proof in that calculus too.
	RewritesProofs bool
}

// Run shows the explorer until the user quits. An error about the input comes before the screen changes.
func Run(config Config) error {
	theme, profile := colours(config, termenv.NewOutput(os.Stdout))
	app, err := newApp(config, host.System(config.StateFolder, config.Limits), look.New(theme, config.ASCII, profile))
	if err != nil {
		return err
	}
	return app.Run(nil, os.Stdout)
}

// colours returns what the terminal is to get. Where it gets no colour it still gets bold and reverse,
// which termenv would strip as well, and which the cursor and the selection rest on.
func colours(config Config, terminal *termenv.Output) (themes.Theme, termenv.Profile) {
	profile := terminal.ColorProfile()
	switch {
	case profile == termenv.Ascii && config.ForceColour:
		return config.Theme, termenv.ANSI
	case config.ForceColour:
		return config.Theme, profile
	case terminal.EnvColorProfile() != termenv.Ascii:
		return config.Theme, terminal.EnvColorProfile()
	}
	mono, _ := themes.Named("mono")
	return mono, min(profile, termenv.ANSI) // the better profile; a theme that is chosen later then has its colours
}

// newOpener returns the opener of a new app, which shows the start screen.
func newOpener(config Config, h host.Host, l *look.Look) *opener {
	h.Site = config.Site
	app := shell.New(h, l)
	o := &opener{app: app, config: config}
	o.start = start.New(app, o, config.Logic, config.Calculus, config.Dialect)
	app.Push(o.start)
	return o
}

// newApp returns the app with the start screen, and over it whatever the config asks for.
func newApp(config Config, h host.Host, l *look.Look) (*shell.App, error) {
	o := newOpener(config, h, l)
	if config.Present {
		o.start.ShowLessons()
	}
	if err := o.openFirst(); err != nil {
		return nil, err
	}
	o.mentionUnsavedWork()
	return o.app, nil
}

func (o *opener) mentionUnsavedWork() {
	if o.app.Top() != shell.Screen(o.start) && o.start.HasUnsavedWork() && o.app.Message().Text == "" {
		o.app.Say(message.Warning, "Unsaved work from an earlier run is waiting on the start screen: press N.")
	}
}
