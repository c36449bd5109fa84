package treeview

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A textLevel is how fully a node's text is written.
type textLevel int

const (
	whole textLevel = iota
	// elided has an ellipsis for the formulas that the steps leave alone.
	elided
	// lettered also has letters for long formulas, and is wrapped if it is still too wide.
	lettered
	// narrow is wrapped well within the width, for a node that stands far to one side.
	narrow
	textLevels
)

// A line is a node's text at one level.
type line struct {
	text     string
	rows     []look.Range
	width    int
	spans    []formulaSpan
	note     string
	abridged bool
}

// A formulaSpan says where a formula is in a line.
type formulaSpan struct {
	look.Range
	printed  *PrintedFormula
	isLetter bool
}

// text returns the node's line at its present level.
func (vn *viewNode[N]) text() *line {
	if vn.lines[vn.textLevel] == nil {
		vn.lines[vn.textLevel] = vn.write(vn.textLevel, vn.textRoom())
	}
	return vn.lines[vn.textLevel]
}

// textRoom is the width that a wrapped text may take, with a stack's gutter and the longest label beside it.
func (vn *viewNode[N]) textRoom() int {
	limit := vn.excerpt.limit()
	if vn.textLevel == narrow {
		return max(limit/2, minTextRoom)
	}
	return max(limit-gutter-1-vn.label().width, minTextRoom)
}

const (
	minTextRoom = 8
	// mostRows is about how many rows a wrapped text may take, before its formulas are abridged.
	mostRows = 2
	// shortestFormula is the least width that a formula is abridged to.
	shortestFormula = 14
)

func (vn *viewNode[N]) write(w textLevel, room int) *line {
	cell, view := vn.cell(), vn.excerpt.view
	writer := lineWriter{look: view.look, elides: w >= elided}
	writer.note = cell.Note.Full
	if w >= elided {
		writer.note = cell.Note.Short
	}
	if w < lettered {
		return writer.write(cell.Groups)
	}
	writer.letter = vn.excerpt.letterFor
	l := writer.write(cell.Groups)
	room = max(room-l.noteWidth(), minTextRoom)
	if l.width > mostRows*room {
		writer.mostFormulas = max(mostRows*room/shortestFormula, 2)
		writer.formulaRoom = max(mostRows*room/max(min(len(l.spans), writer.mostFormulas), 1)-4, shortestFormula)
		l = writer.write(cell.Groups)
	}
	l.wrap(room)
	return l
}

func (l *line) wrap(room int) {
	if l.width <= room {
		return
	}
	l.rows, l.width = look.Breaks(l.text, room), 0
	for _, row := range l.rows {
		l.width = max(l.width, look.Width(l.text[row.Start:row.End]))
	}
}

// noteGap leaves room for the bracket around a selected formula.
const noteGap = 2

func (l *line) noteWidth() int {
	if l.note == "" {
		return 0
	}
	return noteGap + look.Width(l.note)
}

// A lineWriter holds the choices for writing one line.
type lineWriter struct {
	look   *look.Look
	note   string
	elides bool
	letter func(*PrintedFormula) string // may be nil, or return ""
	// If set, mostFormulas bounds the formulas of a group, and formulaRoom the width of each.
	mostFormulas, formulaRoom int
}

func (w lineWriter) write(groups []Group) *line {
	l := &line{note: w.note}
	var text strings.Builder
	add := func(part string, width int) {
		text.WriteString(part)
		l.width += width
	}
	for _, group := range groups {
		add(group.Lead, look.Width(group.Lead))
		kept, separator := w.kept(group.Formulas), ""
		if len(kept) < len(group.Formulas) {
			add(w.look.Context, look.Width(w.look.Context))
			l.abridged, separator = true, ", "
		}
		for _, printed := range kept {
			add(separator, len(separator))
			start := text.Len()
			part, width, isLetter := w.abridged(printed)
			add(part, width)
			l.spans = append(l.spans, formulaSpan{look.Range{Start: start, End: text.Len()}, printed, isLetter})
			l.abridged, separator = l.abridged || part != printed.Text, ", "
		}
	}
	l.text = text.String()
	l.rows = []look.Range{{End: len(l.text)}}
	return l
}

// worthEliding is the width above which an ellipsis saves enough room to be worth the loss.
const worthEliding = 3

func (w lineWriter) kept(formulas []PrintedFormula) []*PrintedFormula {
	kept, idleWidth := make([]*PrintedFormula, len(formulas)), 0
	for i := range formulas {
		kept[i] = &formulas[i]
		if formulas[i].Idle {
			idleWidth += formulas[i].Width + 2
		}
	}
	if w.elides && idleWidth-2 > worthEliding {
		kept = slices.DeleteFunc(kept, func(p *PrintedFormula) bool { return p.Idle })
	}
	if w.mostFormulas > 0 {
		kept = kept[max(len(kept)-w.mostFormulas, 0):]
	}
	return kept
}

func (w lineWriter) abridged(p *PrintedFormula) (text string, width int, isLetter bool) {
	if w.letter != nil {
		if letter := w.letter(p); letter != "" {
			return letter, len(letter), true
		}
	}
	switch {
	case w.formulaRoom == 0 || p.Width <= w.formulaRoom:
		return p.Text, p.Width, false
	case p.Formula != nil:
		text = w.look.Writer.Abridged(p.Formula, w.formulaRoom)
	default:
		text = w.look.Writer.Shorten(p.Text, w.formulaRoom)
	}
	return text, look.Width(text), false
}

// summary returns what stands for a folded subtree, and its role.
func (vn *viewNode[N]) summary() (string, look.Role) {
	l := vn.excerpt.view.look
	steps, open := vn.excerpt.view.source.Size(vn.node)
	if vn.isUserFold {
		steps-- // its node's own is shown
	}
	switch {
	case open > 0 && steps == 0:
		return l.Folded + " " + words.Plural(open, "goal"), look.Open
	case open > 0:
		return l.Folded + " " + words.Plural(steps, "step") + ", " + words.Plural(open, "goal"), look.Open
	case steps == 1 && !vn.isUserFold:
		return l.Good + " " + l.Writer.Shorten(vn.cell().Rule.Short, shortestFormula), look.Good
	}
	return l.Good + " " + words.Plural(steps, "step"), look.Good
}
