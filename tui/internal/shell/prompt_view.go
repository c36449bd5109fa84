package shell

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
)

const (
	// ChoicesInView is how many choices a question shows at once.
	ChoicesInView = 6
	columnWidth   = 24
	previewRows   = 2
	mostTitleRows = 3
)

// perColumn returns how many choices stand one above the other. Sideways, a single column moves by one.
func (p *prompt) perColumn() int {
	if columns := p.columns(); columns > 1 {
		return (len(p.Choices) + columns - 1) / columns
	}
	return 1
}

func (p *prompt) columns() int {
	if !p.InColumns {
		return 1
	}
	return look.Clamp((p.app.width-2)/columnWidth, 1, 4)
}

func (p *prompt) view(width, height int) []string {
	head := p.head(width, look.Clamp(height-6, 1, mostTitleRows))
	fixed := len(head) + 1 // with the footer
	below := p.outcome(width, look.Clamp(height-fixed-1, 0, previewRows+1))
	shown := look.Clamp(min(len(p.Choices), height-fixed-len(below)), 1, ChoicesInView)
	if p.columns() > 1 {
		shown = p.perColumn()
	}
	p.rows = min(max(p.rows, fixed+shown+len(below)), max(height, fixed+shown))
	top := p.app.height - p.rows + len(head)
	lines := slices.Concat(head, p.choiceRows(top, shown, width), below)
	return append(look.Rows(lines, p.rows-1), p.app.hints(p.keys(shown)))
}

// head returns the title, with the line to type in if there is one.
func (p *prompt) head(width, most int) []string {
	l := p.app.Look
	if p.input == nil {
		return look.Hang(" ", l.Wrap(look.Title, p.Title, width-1, most))
	}
	title := " " + l.Say(look.Title, p.Title)
	return []string{title + " " + p.input.Line(width-look.Width(title)-2) + "  " + p.input.Offers()}
}

// outcome returns the rows for what the selected choice gives, or why it cannot be taken.
func (p *prompt) outcome(width, most int) (lines []string) {
	l := p.app.Look
	switch {
	case p.refusal != nil:
		prefix := "   " + l.Paint(look.Bad, l.Bad) + " "
		lines = look.Hang(prefix, l.Wrap(look.Bad, message.Sentence(p.refusal.Error()), width-6, most))
	case p.preview != nil && most > 0:
		lines = look.Hang("   ", p.preview(width-4, most))
	}
	if slices.ContainsFunc(p.Choices, func(c Choice) bool { return c.Try != nil || c.Wrong != nil }) {
		return look.Rows(lines, look.Clamp(len(lines), min(previewRows, most), most))
	}
	return lines
}

// choiceRows draws the choices around the selected one, beginning on a row of the screen.
func (p *prompt) choiceRows(top, rows, width int) []string {
	l := p.app.Look
	if len(p.Choices) == 0 {
		return []string{"   " + l.Paint(look.Dim, "nothing matches")}
	}
	first, count := look.Clamp(p.selected-rows/2, 0, len(p.Choices)-rows), rows
	if p.columns() > 1 {
		first, count, width = 0, len(p.Choices), (width-2)/p.columns()
	}
	labelWidth := 0
	for _, c := range p.Choices[first : first+count] {
		labelWidth = max(labelWidth, min(look.Width(l.Text(c.Label)), width*3/4))
	}
	lines := make([]string, rows)
	for i := range count {
		row, x := i%rows, i/rows*width
		lines[row] += l.Fit(p.choiceRow(first+i, labelWidth), width)
		p.app.OnClick(look.Area{X: x, Y: top + row, Width: width, Height: 1}, func(int, int) { p.take(first + i) })
	}
	return lines
}

func (p *prompt) choiceRow(i, labelWidth int) string {
	l, c := p.app.Look, p.Choices[i]
	isSelected, role := i == p.selected && !p.NoneChosen, look.Base
	if isSelected {
		role = look.Selected
	}
	key := ""
	switch {
	case c.Key != "":
		key = l.Paint(look.Key, p.number(i)+" "+c.Key) + " "
	case p.isNumbered():
		key = l.Fit(l.Paint(look.Key, p.number(i)), 2)
	}
	if slices.ContainsFunc(p.Choices, func(other Choice) bool { return other.Sign != "" }) {
		key += l.Fit(l.Paint(look.Good, c.Sign), look.Width(l.Reach)+1)
	}
	return " " + l.Pointer(isSelected) + key + l.Paint(role, l.Fit(l.Text(c.Label), labelWidth)) + "  " +
		l.Say(look.Dim, c.Note)
}

// keys are the question's own, for the footer.
func (p *prompt) keys(shown int) []Binding {
	choose := "choose"
	if len(p.Choices) > shown && p.columns() == 1 {
		choose += " among " + words.Plural(len(p.Choices), "option")
	}
	several, digits := len(p.Choices) > 1, "1…"+strconv.Itoa(min(len(p.Choices), 9))
	if len(p.Choices) >= mostNumbered && p.number(mostNumbered-1) != "" {
		digits = "0…9"
	}
	var marks []Binding
	for _, m := range p.Marks {
		marks = append(marks, Binding{Keys: m.Keys, Hint: m.Hint, Action: func() { m.Set(p.selected) }})
	}
	return append(marks, []Binding{
		{Keys: digits, Hint: When(several && p.isNumbered(), "take"), OnDigit: func(int) {}},
		{Keys: "up", Hint: When(several && p.Marks == nil, choose), Action: func() { p.move(-1) }},
		{Keys: "down", Action: func() { p.move(1) }},
		{Keys: "enter", Hint: When(!p.NoneChosen, "take"), Action: p.accept},
		{Keys: "esc", Hint: "cancel", Action: p.app.Withdraw},
	}...)
}
