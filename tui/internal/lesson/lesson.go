// Package lesson turns the pages of a lesson, and shows their commentary.
package lesson

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Script is what a screen provides to have a lesson played on it.
type Script struct {
	Title string
	// Pages are the commentary: one before the first step, and one for each step.
	Pages []string
	// Show puts the screen into the state of a page.
	Show func(page int)
	// HasLeftScript reports whether the presenter has changed that state since.
	HasLeftScript func() bool
	// Topics are what the commentary can refer to, and BringUp shows one. Its argument is "" for none.
	Topics  []Topic
	BringUp func(panel string)
}

// A Topic is a panel, with the words that refer to it.
type Topic struct {
	Panel string
	Words []string
}

// A Player plays a script. Its methods do nothing on nil, which stands for no lesson.
type Player struct {
	app    *shell.App
	script Script
	page   int
	// A page that is longer than its box is read in parts: skipped rows lie above the box, and left below it.
	skipped, shown, left int
}

// Play shows the first page of a script.
func Play(app *shell.App, script Script) *Player {
	p := &Player{app: app, script: script}
	p.turnTo(0)
	return p
}

// IsOnScript reports whether a lesson is playing, and the screen is as the lesson left it.
func (p *Player) IsOnScript() bool { return p != nil && !p.script.HasLeftScript() }

func (p *Player) last() int { return len(p.script.Pages) - 1 }

func (p *Player) turnTo(page int) {
	p.page, p.skipped, p.left = look.Clamp(page, 0, p.last()), 0, 0
	p.script.Show(p.page)
	p.script.BringUp(p.panel())
}

// panel returns the one that the page names first. If it names none, the last one that was named stays.
func (p *Player) panel() string {
	for page := p.page; page >= 0; page-- {
		text := strings.ToLower(strings.Join(strings.Fields(p.script.Pages[page]), " "))
		panel, earliest := "", len(text)
		for _, topic := range p.script.Topics {
			for _, word := range topic.Words {
				if at := strings.Index(text, word); at >= 0 && at < earliest {
					panel, earliest = topic.Panel, at
				}
			}
		}
		if panel != "" {
			return panel
		}
	}
	return ""
}

func (p *Player) forward() {
	switch {
	case p.script.HasLeftScript():
		p.turnTo(p.page)
	case p.left > 0:
		p.skipped, p.left = p.skipped+p.shown, max(p.left-p.shown, 0)
	case p.page == p.last():
		p.app.Say(message.Quiet, "That was the last step. Press N for the other lessons, or q to quit.")
	default:
		p.turnTo(p.page + 1)
	}
}

func (p *Player) back() {
	if p.script.HasLeftScript() || p.skipped > 0 {
		p.turnTo(p.page)
	} else {
		p.turnTo(p.page - 1)
	}
}

// Keys turn the pages.
func (p *Player) Keys() []shell.Binding {
	if p == nil {
		return nil
	}
	return []shell.Binding{
		shell.Heading("Presenting"),
		{
			Keys: "pgdown .", Hint: "or . next", Action: p.forward,
			Basic: "the next step of the lesson; so does the full stop",
			Help:  "the next step of the lesson; after trying something, back to the lesson",
		},
		{
			Keys: "pgup ,", Hint: "back", Action: p.back,
			Basic: "the previous step; so does the comma", Help: "the previous step",
		},
		{Keys: "home", Help: "the start of the lesson", Action: func() { p.turnTo(0) }},
		{Keys: "end", Help: "the end of the lesson", Action: func() { p.turnTo(p.last()) }},
	}
}

// usualRows is the least height of the text, so that the box keeps one size for most pages.
const usualRows = 3

// View draws the commentary in a box of at most the given height.
func (p *Player) View(width, height int) []string {
	if p == nil || height < 3 {
		return nil
	}
	l, page := p.app.Look, message.Message{Text: Reflow(p.script.Pages[p.page])}
	if p.script.HasLeftScript() {
		page = message.New(message.Warning, "You have left the script. Try what you like; page down comes back.")
		p.skipped = 0
	}
	lines := l.Tell(page, width-4, len(page.Text)+1)
	p.shown = min(max(len(lines), usualRows), height-2)
	p.skipped = min(p.skipped, len(lines)-1)
	p.left = max(len(lines)-p.skipped-p.shown, 0)
	title := l.Say(look.Title, p.script.Title) + l.Paint(look.Dim, fmt.Sprintf("  %d/%d", p.page, p.last()))
	note := shell.When(p.left > 0, l.Say(look.Warn, "there is more: page down"))
	return l.Frame(title, note, look.Hang(" ", lines[p.skipped:]), width, p.shown+2, false)
}

var listItem = regexp.MustCompile(`^([-*•]|\d+[.)])\s`)

// Reflow joins the lines of each paragraph. A blank line ends a paragraph, and an item of a list keeps its own line.
func Reflow(text string) string {
	var flowed strings.Builder
	separator := ""
	for line := range strings.Lines(strings.TrimSpace(text)) {
		line = strings.Join(strings.Fields(line), " ")
		switch {
		case line == "":
			separator = "\n\n"
			continue
		case separator == " " && listItem.MatchString(line):
			separator = "\n"
		}
		flowed.WriteString(separator + line)
		separator = " "
	}
	return flowed.String()
}
