package tui

import (
	"context"
	"fmt"
	"io"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/state"
	"github.com/gentzen/gentzen/tui/library"
)

// A screen fills the terminal above the footer.
type screen interface {
	view(width, height int) []string
	keys() []binding
}

// What a screen can also do.
type (
	typist interface {
		// typed gets the keys that the table does not have.
		typed(tea.KeyMsg)
	}
	clickable interface{ mouse(tea.MouseMsg) }
	detailer  interface{ details(width int) []string }
	// A settler has something to bring up to date after each key.
	settler interface{ settle() }
	// A worker has background jobs, which end when it is closed.
	worker interface{ close() }
)

// app is the Bubble Tea model: a stack of screens, and the footer that they share.
type app struct {
	Config
	look     *look.Look
	renderer *lipgloss.Renderer
	store    *state.Store
	terminal io.Writer
	ctx      context.Context
	cancel   context.CancelFunc

	screens       []screen
	prompt        *prompt
	message       message
	width, height int
	pending       []tea.Cmd // what this update has asked for
	autosaves     int
	crash         error
}

type message struct {
	role look.Role
	text string
}

func newApp(config Config, renderer *lipgloss.Renderer) (*app, error) {
	a := &app{Config: config, renderer: renderer, store: state.Open(config.StateFolder), terminal: io.Discard, width: 80, height: 24}
	a.look = look.New(config.Theme, config.ASCII, renderer)
	a.ctx, a.cancel = context.WithCancel(context.Background())
	start := newStart(a)
	a.push(start)
	var err error
	lessons := library.Lessons()
	switch lesson := slices.IndexFunc(lessons, func(l library.Lesson) bool { return l.Name == config.Lesson }); {
	case lesson >= 0:
		err = a.play(lessons[lesson])
	case config.Evaluation != nil:
		a.push(newEvaluation(a, *config.Evaluation))
	case config.Input != nil:
		err = a.open(*config.Input, config.Present)
	default:
		return a, nil
	}
	if len(start.leftovers) > 0 && a.message.text == "" {
		a.say(look.Warn, "Unsaved work from an earlier run is waiting on the start screen: press N.")
	}
	return a, err
}

func (a *app) top() screen { return a.screens[len(a.screens)-1] }

func (a *app) push(s screen) { a.screens = append(a.screens, s) }

func (a *app) pop() {
	if w, ok := a.top().(worker); ok {
		w.close()
	}
	a.screens = a.screens[:len(a.screens)-1]
}

func (a *app) do(command tea.Cmd) { a.pending = append(a.pending, command) }

func (a *app) say(role look.Role, format string, args ...any) {
	a.message = message{role, fmt.Sprintf(format, args...)}
}

func (a *app) complain(err error) { a.say(look.Bad, "%s", sentence(err.Error())) }

func (a *app) flush() tea.Cmd {
	commands := a.pending
	a.pending = nil
	return tea.Batch(commands...)
}

// shutDown ends the searches and brings the autosave up to date.
func (a *app) shutDown() {
	a.cancel()
	a.autosaves++
	for _, s := range slices.Backward(a.screens) {
		if e, ok := s.(*explorer); ok {
			_ = a.store.Autosave(context.Background(), a.autosaves, e.unsaved()) // the screen that could tell of it is gone
			return
		}
	}
	_ = a.store.Autosave(context.Background(), a.autosaves, nil)
}

// Init implements tea.Model.
func (a *app) Init() tea.Cmd { return a.flush() }

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (model tea.Model, command tea.Cmd) {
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
		for _, key := range separate(msg) {
			a.press(key)
			a.settle()
		}
	case tea.MouseMsg:
		if s, ok := a.top().(clickable); ok && a.prompt == nil && msg.Action == tea.MouseActionPress {
			s.mouse(msg)
			a.settle()
		}
	case tea.ResumeMsg:
		a.do(tea.EnableMouseCellMotion)
	case report:
		a.receive(msg)
	}
	return a, a.flush()
}

func (a *app) settle() {
	if s, ok := a.top().(settler); ok {
		s.settle()
	}
}

// separate undoes what fast typing does: several keys in one message, and esc before a key read as alt.
func separate(msg tea.KeyMsg) (keys []tea.KeyMsg) {
	if msg.Alt && (msg.Type == tea.KeyRunes || msg.Type == tea.KeyEsc || msg.Type == tea.KeyEnter) {
		msg.Alt, keys = false, append(keys, tea.KeyMsg{Type: tea.KeyEsc})
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		return append(keys, msg)
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

func (a *app) press(key tea.KeyMsg) {
	a.message = message{}
	switch key.Type {
	case tea.KeyCtrlC:
		a.do(tea.Quit)
		return
	case tea.KeyCtrlZ:
		a.do(tea.Suspend)
		return
	case tea.KeyCtrlJ: // enter, typed before the terminal was in raw mode
		key.Type = tea.KeyEnter
	}
	if a.prompt != nil {
		a.prompt.press(key)
		return
	}
	s := a.top()
	if b := bindingFor(s.keys(), key); b != nil {
		a.perform(*b)
	} else if t, ok := s.(typist); ok {
		t.typed(key)
	}
}

// View implements tea.Model.
func (a *app) View() (frame string) {
	defer func() {
		if cause := recover(); cause != nil {
			a.crash, frame = fmt.Errorf("%v", cause), "A bug stopped the explorer. Press any key."
		}
	}()
	var footer []string
	if a.prompt != nil {
		footer = a.prompt.view(a.width, max(a.height/2, min(a.height, 3)))
	} else {
		footer = append(look.Rows(a.notice(), look.Clamp(a.height/8, 1, 2)), a.hints(a.top().keys()))
	}
	height := max(a.height-len(footer), 0)
	return a.look.Screen(append(look.Rows(a.top().view(a.width, height), height), footer...), a.width, a.height)
}

// notice returns the message about the last key, or else what the screen has to say.
func (a *app) notice() []string {
	if s, ok := a.top().(detailer); ok && a.message.text == "" {
		return s.details(a.width)
	}
	return look.Hang(" ", a.look.Wrap(a.message.role, a.message.text, a.width-2, look.Clamp(a.height/8, 1, 2)))
}
