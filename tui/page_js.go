package tui

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/page"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// pageMemory bounds a search in a browser, where memory that was taken is never given back.
const pageMemory = 256 << 20

// A webPage is the shell.WebPage: it joins a tab to the app.
type webPage struct {
	*opener
	tab    page.Tab
	files  *page.Files
	state  *page.StateStore
	course page.Course
	// keys takes what is typed to Bubble Tea. Each key is a read of its own, so esc is never taken for Alt.
	keys io.Writer

	// lastLook and lastTabState are as they were when they were last stored.
	lastLook     look.Look
	lastTabState tabState
}

// RunInPage shows the explorer in the page that cmd/site builds. It returns only after a bug.
func RunInPage() {
	tab, clock := page.ThisTab(), host.WallClock{}
	course, courseErr := page.LoadCourse(tab.Fetch)
	typed, keys := io.Pipe()
	p := &webPage{tab: tab, course: course, keys: keys}
	p.files, p.state = page.NewFiles(tab, course, tab.Download), page.NewStateStore(tab, clock)

	config := Config{Logic: course.Logic, Calculus: course.Calculus, Site: tab.Site()}
	config.Feedback = Feedback(course.Feedback)
	h := host.Host{Files: p.files, StateStore: p.state, Clock: clock, Limits: limit.Limits{Memory: pageMemory}}
	p.opener = newOpener(config, h, pageLook(p.storedTheme()))
	p.app.WebPage = p
	p.offerCourse()
	p.resume()
	if courseErr != nil && p.app.Message().Tone != message.Bad {
		p.app.Complain(courseErr)
	}
	if err := p.app.Run(typed, tab); err != nil {
		tab.Stop(message.Sentence(err.Error()))
	}
}

// Listen implements shell.WebPage.
func (p *webPage) Listen(send func(tea.Msg)) {
	p.tab.Listen(page.Listener{
		Typed:   func(text string) { _, _ = io.WriteString(p.keys, text) }, // the pipe is never closed
		Resized: func(columns, rows int) { send(tea.WindowSizeMsg{Width: columns, Height: rows}) },
		Linked:  func(fragment string) { send(shell.Event(func() { p.follow(fragment) })) },
		Arrived: func(files []page.Upload) { send(shell.Event(func() { p.receive(files) })) },
	})
}

// Updated implements shell.WebPage.
func (p *webPage) Updated(screens []shell.Screen) {
	p.noteTabState(screens)
	if *p.app.Look != p.lastLook {
		p.lastLook = *p.app.Look
		p.storeTheme()
	}
}

// Quit implements shell.WebPage.
func (p *webPage) Quit() {
	if p.closeAll() {
		p.app.Say(message.Quiet, "To leave, close the tab.")
	}
}

// PickFile implements shell.WebPage.
func (p *webPage) PickFile() { p.tab.PickFile() }

// closeAll goes back to the start screen, which then offers the unsaved work. It stays rather than lose that.
func (p *webPage) closeAll() (isDone bool) {
	if err := p.state.Autosave(p.app.Unsaved())(p.app.Runner.Context()); err != nil {
		p.app.Complain(err)
		return false
	}
	p.state.SetAside()
	p.app.Withdraw()
	for p.app.Top() != shell.Screen(p.start) {
		p.app.Pop()
	}
	p.start.Refresh()
	return true
}

func pageLook(name string) *look.Look {
	theme, exists := themes.Named(name)
	if !exists {
		theme, _ = themes.Named("default")
	}
	return look.New(theme, false, termenv.TrueColor)
}

func (p *webPage) storedTheme() string {
	name, exists := p.tab.Get(page.ThemeKey)
	if !exists {
		return "default"
	}
	return name
}

func (p *webPage) storeTheme() {
	for _, name := range themes.Names() {
		if *pageLook(name) != *p.app.Look {
			continue
		}
		theme, _ := themes.Named(name)
		p.tab.SetBackground(string(theme.Base.Bg))
		if name != p.storedTheme() {
			p.tab.Set(page.ThemeKey, name)
		}
	}
}
