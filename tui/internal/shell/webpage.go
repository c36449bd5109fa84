package shell

import tea "github.com/charmbracelet/bubbletea"

// A WebPage is a page around the terminal. It has more to report than keys, and an app in it never ends.
type WebPage interface {
	// Listen sends the app the terminal's sizes and Events, for as long as it runs.
	Listen(send func(tea.Msg))
	// Updated is called after each message, with the screens from the bottom up.
	Updated(screens []Screen)
	// Quit stands in for the end of the program.
	Quit()
	// PickFile lets the user choose a file from their computer, which then comes as an Event.
	PickFile()
}

// An Event is a message that is run on the goroutine which owns the app.
type Event func()
