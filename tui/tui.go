// Package tui is the explorer: the screens, keys and panels of gentzen. It has no logic of its own.
package tui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/themes"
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
}

// Run shows the explorer until the user quits. An error about the input comes before the screen changes.
func Run(config Config) error {
	a, err := newApp(config, lipgloss.NewRenderer(os.Stdout))
	if err != nil {
		return err
	}
	return a.run(nil, os.Stdout)
}

// gcPercent trades a few megabytes for fewer collections while a key is handled.
const gcPercent = 400

func (a *app) run(input io.Reader, output io.Writer) error {
	defer a.shutDown()
	defer debug.SetGCPercent(debug.SetGCPercent(gcPercent))
	a.terminal = output
	options := []tea.ProgramOption{tea.WithOutput(output), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(1)}
	if input != nil { // else Bubble Tea finds the terminal itself, also when stdin is a pipe
		options = append(options, tea.WithInput(input))
	}
	_, err := tea.NewProgram(&painter{app: a}, options...).Run()
	switch {
	case a.crash != nil:
		return fmt.Errorf("a bug stopped the explorer; unsaved work will be offered at the next start: %w", a.crash)
	case errors.Is(err, tea.ErrInterrupted):
		return nil
	}
	return err
}
