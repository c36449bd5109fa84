// Package shell is what all screens share: the Bubble Tea model that stacks them, key tables,
// the footer with its prompts, and the help.
package shell

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// A Screen fills the terminal above the footer.
type Screen interface {
	View(width, height int) []string
	Keys() []Binding
}

// What a screen can also do.
type (
	// A Typist has a text field, and gets the keys that its table does not have.
	Typist interface{ Typed(tea.KeyMsg) }
	// A Scroller gets the turns of the wheel, with the cell under the pointer.
	Scroller interface{ Scroll(x, y, dx, dy int) }
	// A Noticer has something to say above the footer, while there is no message.
	Noticer interface{ Notice(width int) []string }
	// A Closer has background jobs, which end when it is closed.
	Closer interface{ Close() }
	// A Returner wants to know when the screens above it have closed.
	Returner interface{ Return() }
	// A Signer may have signs of its own for the connectives. They hold for the screens above it too, up to the next
	// Signer.
	Signer interface{ Signs() *strings.Replacer }
	// An Editor may hold work that is not saved.
	Editor interface{ Unsaved() *host.Work }
)

// An App is the Bubble Tea model: a stack of screens, and the footer.
type App struct {
	Look   *look.Look
	Host   host.Host
	Runner *jobs.Runner
	// Terminal takes what is sent to the terminal beside the frames.
	Terminal io.Writer
	Keyboard Keyboard
	// WebPage is the one that the terminal is in, or nil.
	WebPage WebPage

	screens       []Screen
	prompt        *prompt
	message       message.Message
	targets       []target
	width, height int
	commands      []tea.Cmd // what this update has asked for
	cancel        context.CancelFunc
	crash         error
}

// New returns an app with no screen yet.
func New(h host.Host, l *look.Look) *App {
	a := &App{Look: l, Host: h, Terminal: io.Discard, Keyboard: systemKeyboard(), width: 80, height: 24}
	ctx, cancel := context.WithCancel(context.Background())
	a.Runner, a.cancel = jobs.NewRunner(ctx, a.Complain), cancel
	return a
}

// Size returns the terminal's.
func (a *App) Size() (width, height int) { return a.width, a.height }

// Top returns the screen that is shown.
func (a *App) Top() Screen { return a.screens[len(a.screens)-1] }

// Push shows a screen over the others.
func (a *App) Push(s Screen) { a.screens = append(a.screens, s) }

// Pop closes the screen that is shown.
func (a *App) Pop() {
	if closer, ok := a.Top().(Closer); ok {
		closer.Close()
	}
	a.screens = a.screens[:len(a.screens)-1]
	if returner, ok := a.Top().(Returner); ok {
		returner.Return()
	}
}

// Quit ends the program, unless it is in a page.
func (a *App) Quit() {
	if a.WebPage != nil {
		a.WebPage.Quit()
		return
	}
	a.commands = append(a.commands, tea.Quit)
}

// Tell shows a message until the next key.
func (a *App) Tell(m message.Message) { a.message = m }

// Say is Tell with a format.
func (a *App) Say(tone message.Tone, format string, args ...any) {
	a.Tell(message.New(tone, format, args...))
}

// Complain shows an error.
func (a *App) Complain(err error) { a.Tell(message.Problem(err)) }

// Message returns what is being said about the last key.
func (a *App) Message() message.Message { return a.message }

// Crash returns the panic that stopped the app, or nil.
func (a *App) Crash() error { return a.crash }

// Unsaved returns the work of the topmost screen that has some, or nil.
func (a *App) Unsaved() (unsaved *host.Work) {
	for _, s := range slices.Backward(a.screens) {
		if editor, ok := s.(Editor); ok && unsaved == nil {
			unsaved = editor.Unsaved()
		}
	}
	return unsaved
}

// ShutDown ends the searches and brings the autosave up to date. If that fails, the error says where the work is.
func (a *App) ShutDown() error {
	a.cancel()
	unsaved := a.Unsaved()
	failure := a.Host.StateStore.Autosave(unsaved)(context.Background())
	if failure == nil {
		return nil
	}
	path, err := a.Host.StateStore.Rescue(unsaved)
	if err != nil {
		return fmt.Errorf("your unsaved work is lost: autosaving failed (%w), and so did a last try (%w)", failure, err)
	}
	return fmt.Errorf("autosaving failed (%w),\nso your unsaved work is in %s", failure, path)
}

// flush hands Bubble Tea what has been asked for, and has it wait for the jobs.
func (a *App) flush() tea.Cmd {
	a.catchUp()
	commands := a.commands
	a.commands = nil
	for _, wait := range a.Runner.Pending() {
		commands = append(commands, func() tea.Msg { return wait() })
	}
	return tea.Batch(commands...)
}

// Init implements tea.Model.
func (a *App) Init() tea.Cmd { return a.flush() }

// Update implements tea.Model.
func (a *App) Update(msg tea.Msg) (model tea.Model, command tea.Cmd) {
	defer func() {
		if cause := recover(); cause != nil {
			a.crash = fmt.Errorf("%v", cause)
		}
		if a.crash != nil {
			model, command = a, tea.Quit
		}
	}()
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if msg.Width > 0 && msg.Height > 0 {
			a.width, a.height = msg.Width, msg.Height
		}
	case tea.KeyMsg:
		for _, key := range a.Keyboard.keys(msg, a.isTyping(), a.Host.Clock.Now()) {
			a.press(key)
		}
	case tea.MouseMsg:
		a.mouse(msg)
	case tea.ResumeMsg:
		a.commands = append(a.commands, tea.EnableMouseCellMotion)
	case jobs.Report:
		a.Runner.Receive(msg)
		a.prompt.refresh()
	case Event:
		msg()
	}
	if a.WebPage != nil {
		a.WebPage.Updated(a.screens)
	}
	return a, a.flush()
}

// isTyping reports whether a text field has the keys.
func (a *App) isTyping() bool {
	if a.prompt != nil {
		return a.prompt.input != nil
	}
	_, isTypist := a.Top().(Typist)
	return isTypist
}

func (a *App) press(key tea.KeyMsg) {
	a.message = message.Message{}
	switch {
	case key.Type == tea.KeyCtrlC:
		a.Quit()
	case key.Type == tea.KeyCtrlZ && a.WebPage != nil:
		a.Say(message.Quiet, "In a proof, u undoes a step.")
	case key.Type == tea.KeyCtrlZ:
		a.commands = append(a.commands, tea.Suspend)
	case a.prompt != nil:
		a.prompt.press(key)
	default:
		if b := bindingFor(a.Top().Keys(), key); b != nil {
			a.perform(*b, key)
		} else if typist, ok := a.Top().(Typist); ok {
			typist.Typed(key)
		}
	}
}

// View implements tea.Model.
func (a *App) View() (frame string) {
	defer func() {
		if cause := recover(); cause != nil {
			a.crash, frame = fmt.Errorf("%v", cause), "A bug stopped the explorer. Press any key."
		}
	}()
	a.targets = a.targets[:0]
	footer := a.footer()
	height := max(a.height-len(footer), 0)
	lines := append(look.Rows(a.Top().View(a.width, height), height), footer...)
	a.putSigns(lines[:len(lines)-1]) // the last line has keys, of which → is one
	frame = a.Look.Screen(lines, a.width, a.height)
	a.Keyboard.drawn(a.Host.Clock.Now())
	return frame
}

func (a *App) putSigns(lines []string) {
	for _, s := range slices.Backward(a.screens) {
		signer, decides := s.(Signer)
		if !decides {
			continue
		}
		for i, signs := 0, signer.Signs(); i < len(lines) && signs != nil; i++ {
			lines[i] = signs.Replace(lines[i])
		}
		return
	}
}
