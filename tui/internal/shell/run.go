package shell

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	tea "github.com/charmbracelet/bubbletea"
)

// GCPercent trades a few megabytes for fewer collections while a key is handled.
const GCPercent = 400

// Run shows the app until the user quits. With a nil input, Bubble Tea finds the terminal itself, also when
// the standard input is a pipe.
func (a *App) Run(input io.Reader, output io.Writer) (err error) {
	defer func() { err = errors.Join(err, a.ShutDown()) }()
	defer debug.SetGCPercent(debug.SetGCPercent(GCPercent))
	a.Terminal = output
	options := []tea.ProgramOption{tea.WithOutput(output), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(1)}
	if input != nil {
		options = append(options, tea.WithInput(input))
	}
	program := tea.NewProgram(&painter{App: a}, options...)
	if a.WebPage != nil {
		go a.WebPage.Listen(program.Send)
	}
	_, err = program.Run()
	switch {
	case a.crash != nil:
		return fmt.Errorf("a bug stopped the explorer; unsaved work will be offered at the next start: %w", a.crash)
	case errors.Is(err, tea.ErrInterrupted):
		return nil
	}
	return err
}
