package tui

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/sahilm/fuzzy"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A prompt takes the footer to ask for a choice, some text, or both.
type prompt struct {
	app   *app
	title string
	input *input // nil if there is only a list
	list  func(text string) []choice

	choices  []choice
	selected int
	preview  []string
	refusal  error
}

// A choice is one line of a prompt.
type choice struct {
	label, note string
	key         string // picks it at once, in a prompt with no input
	// try, if set, returns what the choice would give, or why it cannot be taken.
	try    func() (string, error)
	accept func()
}

// choose asks for one of a few choices.
func (a *app) choose(title string, choices ...choice) {
	a.prompt = &prompt{app: a, title: title, list: func(string) []choice { return choices }}
	a.prompt.refresh()
}

// ask takes text, and offers the choices that list makes of it.
func (a *app) ask(title, text string, list func(text string) []choice) {
	a.prompt = &prompt{app: a, title: title, input: a.newInput(text), list: list}
	a.prompt.refresh()
}

// search offers the choices that match what is typed, the best first.
func (a *app) search(title string, choices []choice) {
	labels := make([]string, len(choices))
	for i, c := range choices {
		labels[i] = c.label + " " + c.note
	}
	a.ask(title, "", func(text string) (found []choice) {
		if text = strings.TrimSpace(text); text == "" {
			return choices
		}
		var loose []choice
		for _, match := range fuzzy.Find(text, labels) {
			if strings.Contains(" "+strings.ToLower(match.Str), " "+strings.ToLower(text)) {
				found = append(found, choices[match.Index])
			} else {
				loose = append(loose, choices[match.Index])
			}
		}
		return append(found, loose...)
	})
}

// refused is a choice that only says what is wrong.
func refused(label string, err error) choice {
	return choice{label: label, try: func() (string, error) { return "", err }}
}

func (p *prompt) refresh() {
	text := ""
	if p.input != nil {
		text = p.input.Value()
	}
	p.choices = p.list(text)
	p.pick(0)
}

func (p *prompt) pick(i int) {
	p.selected, p.preview, p.refusal = look.Clamp(i, 0, len(p.choices)-1), nil, nil
	if len(p.choices) > 0 && p.choices[p.selected].try != nil {
		var preview string
		if preview, p.refusal = p.choices[p.selected].try(); preview != "" {
			p.preview = strings.Split(preview, "\n")
		}
	}
}

func (p *prompt) accept() {
	if len(p.choices) > 0 && p.refusal == nil && p.choices[p.selected].accept != nil {
		p.app.prompt = nil
		p.choices[p.selected].accept()
	}
}

func (p *prompt) press(key tea.KeyMsg) {
	name, count := keyName(key), max(len(p.choices), 1)
	shortcut := slices.IndexFunc(p.choices, func(c choice) bool { return c.key == name })
	switch listOnly := p.input == nil; {
	case name == "esc":
		p.app.prompt = nil
	case name == "enter":
		p.accept()
	case name == "tab" && !listOnly && p.input.complete():
		p.refresh()
	case name == "down" || name == "tab" || name == "ctrl+n" || listOnly && (name == "j" || name == "right"):
		p.pick((p.selected + 1) % count)
	case name == "up" || name == "shift+tab" || name == "ctrl+p" || listOnly && (name == "k" || name == "left"):
		p.pick((p.selected + count - 1) % count)
	case !listOnly:
		before := p.input.Value()
		if p.input.press(key); p.input.Value() != before {
			p.refresh()
		}
	case shortcut >= 0:
		p.pick(shortcut)
		p.accept()
	}
}

const maxChoicesShown = 6

func (p *prompt) view(width, height int) []string {
	l := p.app.look
	head := " " + l.Say(look.Title, p.title)
	if p.input != nil {
		head += " " + p.input.line(width-ansi.StringWidth(head)-2) + "  " + p.input.offers()
	}
	var below []string
	for _, line := range p.preview {
		below = append(below, "   "+l.Text(line))
	}
	if p.refusal != nil {
		below = look.Hang("   "+l.Paint(look.Bad, l.Bad)+" ", l.Wrap(look.Bad, sentence(p.refusal.Error()), width-6, 2))
	}
	if len(below) > 0 || slices.ContainsFunc(p.choices, func(c choice) bool { return c.try != nil }) {
		below = look.Rows(below, look.Clamp(height-3, 0, 2))
	}
	shown := look.Clamp(min(len(p.choices), height-2-len(below)), 1, maxChoicesShown)
	first := look.Clamp(p.selected-shown/2, 0, len(p.choices)-shown)
	lines, column := []string{head}, 0
	visible := p.choices[first:min(first+shown, len(p.choices))]
	for _, c := range visible {
		column = max(column, min(ansi.StringWidth(l.Text(c.label)), width*3/4))
	}
	for i, c := range visible {
		role, label := look.Base, l.Fit(l.Text(c.label), column)
		if first+i == p.selected {
			role = look.Selected
		}
		if label = l.Paint(role, label); c.key != "" {
			label = l.Paint(look.Key, c.key) + " " + label
		}
		lines = append(lines, " "+l.Pointer(first+i == p.selected)+label+"  "+l.Say(look.Dim, c.note))
	}
	if len(visible) == 0 {
		lines = append(lines, "   "+l.Paint(look.Dim, "nothing matches"))
	}
	keys := []binding{{keys: "enter", hint: "take"}, {keys: "esc", hint: "cancel"}}
	if len(p.choices) > 1 {
		keys = slices.Insert(keys, 1, binding{keys: "up", hint: "choose among " + plural(len(p.choices), "option")}, binding{keys: "down"})
	}
	return append(append(lines, below...), p.app.hints(keys))
}
