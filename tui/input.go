package tui

import (
	"regexp"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// An input is a line of text being typed, with completion of LaTeX commands.
type input struct {
	textinput.Model
	look *look.Look
}

func (a *app) newInput(text string) *input {
	in := &input{textinput.New(), a.look}
	in.Cursor.SetMode(cursor.CursorStatic) // blinking would keep an idle explorer busy
	in.KeyMap.Paste.SetEnabled(false)      // the terminal's own paste works everywhere
	in.Focus()
	in.SetValue(text)
	return in
}

var lineComment = regexp.MustCompile(`(?m)(^|\s)[#%].*$`)

func (in *input) press(key tea.KeyMsg) {
	if key.Paste { // on one line, a comment would swallow the lines after it
		text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(key.Runes))
		key.Runes = []rune(strings.Join(strings.Fields(lineComment.ReplaceAllString(text, "")), " "))
	}
	in.Model, _ = in.Update(key)
}

var partialCommand = regexp.MustCompile(`\\[a-zA-Z]+$`)

// completions returns the LaTeX command being typed, and what it can become.
func (in *input) completions() (typed string, commands, signs []string) {
	if typed = partialCommand.FindString(string([]rune(in.Value())[:in.Position()])); typed != "" {
		commands, signs = syntax.Completions(typed)
	}
	return typed, commands, signs
}

// complete replaces the command being typed by its sign, and reports whether there was one.
func (in *input) complete() bool {
	typed, commands, signs := in.completions()
	if len(signs) == 0 {
		return false
	}
	runes, start, sign := []rune(in.Value()), in.Position()-len(typed), signs[0]
	if in.look.Notation == syntax.ASCII {
		sign = commands[0] + " "
	}
	in.SetValue(string(runes[:start]) + sign + string(runes[in.Position():]))
	in.SetCursor(start + len([]rune(sign)))
	return true
}

// offers says what tab would complete, or returns "".
func (in *input) offers() string {
	_, commands, signs := in.completions()
	if len(signs) == 0 {
		return ""
	}
	text := in.look.Paint(look.Key, "tab") + " "
	for i, sign := range signs {
		text += in.look.Say(look.Dim, commands[i]+" "+sign+"   ")
	}
	return text
}

// line draws the text with its cursor, which is a glyph so that it shows without colour.
func (in *input) line(width int) string {
	runes, width := []rune(in.Value()), max(width, 1)
	before, after := syntax.Printable(string(runes[max(in.Position()-width, 0):in.Position()])), syntax.Printable(string(runes[in.Position():]))
	if over := ansi.StringWidth(before) - max(width*3/4, 1); over > 0 && ansi.StringWidth(before)+ansi.StringWidth(after) >= width {
		before = ansi.TruncateLeft(before, over+1, in.look.More)
	}
	caret := "▏"
	if in.look.Notation == syntax.ASCII {
		caret = "_"
	}
	return ansi.Truncate(before+in.look.Paint(look.Focus, caret)+after, max(width, 0), in.look.More)
}
