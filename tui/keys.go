package tui

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A binding is everything about one command: the keys, the help screen, the palette and the manual all come from it.
type binding struct {
	keys   string // separated by spaces; none for a command that only the palette has
	hint   string // if set, the footer shows it
	help   string
	action func()
	// barred, if set, says why the command cannot be used now.
	barred string
}

// heading starts a group in the help.
func heading(title string) binding { return binding{help: title} }

func keyName(key tea.KeyMsg) string {
	if name := key.String(); name != " " {
		return name
	}
	return "space"
}

func bindingFor(table []binding, key tea.KeyMsg) *binding {
	name := keyName(key)
	for i, b := range table {
		if !key.Paste && slices.Contains(strings.Fields(b.keys), name) {
			return &table[i]
		}
	}
	return nil
}

func (a *app) perform(b binding) {
	if b.barred != "" {
		a.say(look.Warn, "%s", b.barred)
		return
	}
	b.action()
}

var arrowNames = strings.NewReplacer("left", "←", "right", "→", "up", "↑", "down", "↓", "pgup", "pgup", "pgdown", "pgdown")

func (a *app) label(keys string) string {
	if a.ASCII {
		return keys
	}
	return arrowNames.Replace(keys)
}

// hints returns the footer's line of keys. When they do not all fit, the last one, which is help, stays.
func (a *app) hints(table []binding) string {
	var parts []string
	for i, b := range table {
		key, _, _ := strings.Cut(b.keys, " ")
		taken := slices.ContainsFunc(table[:i], func(earlier binding) bool { return slices.Contains(strings.Fields(earlier.keys), key) })
		if b.hint == "" || b.barred != "" || taken {
			continue
		}
		if partner, paired := map[string]string{"left": "right", "up": "down"}[key]; paired && strings.HasPrefix(table[i+1].keys, partner) {
			key += map[bool]string{true: "/"}[a.ASCII] + partner
		}
		parts = append(parts, a.look.Paint(look.Key, a.label(key))+" "+a.look.Say(look.Dim, b.hint))
	}
	separator := a.look.Paint(look.Dim, " "+a.look.Dot+" ")
	for len(parts) > 1 && ansi.StringWidth(strings.Join(parts, separator)) >= a.width {
		parts = slices.Delete(parts, len(parts)-2, len(parts)-1)
	}
	return " " + strings.Join(parts, separator)
}

// showHelp lists a key table.
func (a *app) showHelp(table []binding) {
	a.page("Keys", func(width int) []string {
		var lines []string
		for _, b := range table {
			keys := a.label(b.keys)
			switch {
			case b.action == nil:
				lines = append(lines, "", a.look.Say(look.Title, b.help))
				continue
			case keys == "":
				keys = ":"
			}
			text := a.look.Wrap(look.Base, b.help, width-19, 4)
			if b.barred != "" {
				text = a.look.Wrap(look.Dim, b.help+" (not now)", width-19, 4)
			}
			lines = append(lines, look.Hang("  "+a.look.Fit(a.look.Paint(look.Key, keys), 17), text)...)
		}
		return append(lines, "", a.look.Paint(look.Dim, "  ctrl+c quits at once and keeps unsaved work for the next start; ctrl+z suspends."))
	})
}

// commands returns a key table as choices for the palette.
func (a *app) commands(table []binding) (choices []choice) {
	for _, b := range table {
		if b.action != nil && b.barred == "" {
			key, _, _ := strings.Cut(b.keys, " ")
			choices = append(choices, choice{label: b.help, note: a.label(key), accept: b.action})
		}
	}
	return choices
}

// sentence gives a message its full stop, and its capital if it begins with a plain word.
func sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if r, size := utf8.DecodeRuneInString(text); slices.Contains(strings.Fields("the this that there an no none it cannot only expected line with proof answers"), first) {
		text = string(unicode.ToUpper(r)) + text[size:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
