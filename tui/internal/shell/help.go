package shell

import (
	"cmp"
	"strings"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// HelpKey is the binding that opens the help on a key table.
func (a *App) HelpKey(table func() []Binding) Binding {
	return Binding{Keys: "? f1", Hint: "help", Help: "show the help", Action: func() { a.ShowHelp("Help", "", table()) }}
}

const (
	mostBasicKeys = 12
	keysColumn    = 17
)

// A Sign is something on a screen that is not a word.
type Sign struct{ Mark, Meaning string }

// ShowHelp opens on an explanation, if there is one, and the few keys that matter here. All the keys follow.
func (a *App) ShowHelp(title, explanation string, table []Binding, signs ...Sign) {
	l := a.Look
	a.Push(helpPage{a.NewPager(title, func(width, height int) (lines []string) {
		row := func(keys string, role look.Role, text string) []string {
			return look.Hang("  "+l.Fit(l.Paint(look.Key, keys), keysColumn), l.Wrap(role, text, width-keysColumn-2, 4))
		}
		if explanation != "" {
			lines = append(l.Wrap(look.Base, explanation, width, 40), "")
		}
		lines = append(lines, l.Paint(look.Title, "The keys that matter here"))
		basics := 0
		for _, b := range usable(table) {
			if b.Basic != "" && basics < mostBasicKeys {
				lines, basics = append(lines, row(a.shortLabel(b), look.Base, b.Basic)...), basics+1
			}
		}
		if len(signs) > 0 {
			lines = append(lines, "")
		}
		for _, sign := range signs {
			lines = append(lines, row(l.Text(sign.Mark), look.Base, sign.Meaning)...)
		}
		// On a small screen the long list begins on the next page, so that it does not crowd the short one.
		lines = look.Rows(lines, max(len(lines)+1, min(height-1, len(lines)+8)))
		lines = append(lines, l.Say(look.Dim, "All the keys follow; space turns the page."))
		for _, b := range table {
			switch keys := cmp.Or(a.label(b.Keys), "from :"); {
			case b.IsHeading():
				lines = append(lines, "", l.Say(look.Title, b.Help))
			case b.Barred != "":
				lines = append(lines, row(keys, look.Dim, b.Help+" (not now)")...)
			default:
				lines = append(lines, row(keys, look.Base, b.Help)...)
			}
		}
		lines = append(lines, "")
		if a.WebPage != nil {
			return append(lines, row("ctrl+c", look.Base, "go to the start screen, which keeps unsaved work")...)
		}
		lines = append(lines, row("ctrl+c", look.Base, "quit at once, and keep unsaved work for the next start")...)
		return append(lines, row("ctrl+z", look.Base, "suspend")...)
	})})
}

// A helpPage keeps the usual signs, since → is a key there.
type helpPage struct{ *Pager }

func (helpPage) Signs() *strings.Replacer { return nil }
