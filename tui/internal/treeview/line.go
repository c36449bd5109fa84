package treeview

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A wording is how fully a node's text is written.
type wording int

const (
	whole wording = iota
	// elided has an ellipsis for the formulas that the steps leave alone.
	elided
	// lettered also has letters for long formulas, and is wrapped if it is still too wide.
	lettered
	// narrow is wrapped well within the width, for a node that stands far to one side.
	narrow
	wordings
)

// A line is a node's text in one wording.
type line struct {
	text     string
	rows     []look.Range
	width    int
	marks    []mark
	remark   string
	abridged bool
}

// A mark says where a phrase is in a line.
type mark struct {
	look.Range
	phrase   *Phrase
	isLetter bool
}

// text returns the item's line in its present wording.
func (it *item[N]) text() *line {
	if it.lines[it.wording] == nil {
		it.lines[it.wording] = it.write(it.wording, it.textRoom())
	}
	return it.lines[it.wording]
}

// textRoom is the width that a wrapped text may take, with a stack's gutter and the longest label beside it.
func (it *item[N]) textRoom() int {
	limit := it.picture.limit()
	if it.wording == narrow {
		return max(limit/2, minTextRoom)
	}
	return max(limit-gutter-1-it.label().width, minTextRoom)
}

const (
	minTextRoom = 8
	// mostRows is about how many rows a wrapped text may take, before its formulas are abridged.
	mostRows = 2
	// shortestPhrase is the least width that a formula is abridged to.
	shortestPhrase = 14
)

func (it *item[N]) write(w wording, room int) *line {
	cell, view := it.cell(), it.picture.view
	writer := lineWriter{look: view.look, elides: w >= elided}
	writer.remark = cell.Remark.Full
	if w >= elided {
		writer.remark = cell.Remark.Short
	}
	if w < lettered {
		return writer.write(cell.Groups)
	}
	writer.letter = it.picture.letterFor
	l := writer.write(cell.Groups)
	room = max(room-l.remarkWidth(), minTextRoom)
	if l.width > mostRows*room {
		writer.mostPhrases = max(mostRows*room/shortestPhrase, 2)
		writer.phraseRoom = max(mostRows*room/max(min(len(l.marks), writer.mostPhrases), 1)-4, shortestPhrase)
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

// remarkGap leaves room for the bracket around a selected formula.
const remarkGap = 2

func (l *line) remarkWidth() int {
	if l.remark == "" {
		return 0
	}
	return remarkGap + look.Width(l.remark)
}

// A lineWriter holds the choices for writing one line.
type lineWriter struct {
	look   *look.Look
	remark string
	elides bool
	letter func(*Phrase) string // may be nil, or return ""
	// If set, mostPhrases bounds the phrases of a group, and phraseRoom the width of each.
	mostPhrases, phraseRoom int
}

func (w lineWriter) write(groups []Group) *line {
	l := &line{remark: w.remark}
	var text strings.Builder
	add := func(part string, width int) {
		text.WriteString(part)
		l.width += width
	}
	for _, group := range groups {
		add(group.Lead, look.Width(group.Lead))
		kept, separator := w.kept(group.Phrases), ""
		if len(kept) < len(group.Phrases) {
			add(w.look.Context, look.Width(w.look.Context))
			l.abridged, separator = true, ", "
		}
		for _, phrase := range kept {
			add(separator, len(separator))
			start := text.Len()
			part, width, isLetter := w.phrase(phrase)
			add(part, width)
			l.marks = append(l.marks, mark{look.Range{Start: start, End: text.Len()}, phrase, isLetter})
			l.abridged, separator = l.abridged || part != phrase.Text, ", "
		}
	}
	l.text = text.String()
	l.rows = []look.Range{{End: len(l.text)}}
	return l
}

// worthEliding is the width above which an ellipsis saves enough room to be worth the loss.
const worthEliding = 3

func (w lineWriter) kept(phrases []Phrase) []*Phrase {
	kept, idleWidth := make([]*Phrase, len(phrases)), 0
	for i := range phrases {
		kept[i] = &phrases[i]
		if phrases[i].Idle {
			idleWidth += phrases[i].Width + 2
		}
	}
	if w.elides && idleWidth-2 > worthEliding {
		kept = slices.DeleteFunc(kept, func(p *Phrase) bool { return p.Idle })
	}
	if w.mostPhrases > 0 {
		kept = kept[max(len(kept)-w.mostPhrases, 0):]
	}
	return kept
}

func (w lineWriter) phrase(p *Phrase) (text string, width int, isLetter bool) {
	if w.letter != nil {
		if letter := w.letter(p); letter != "" {
			return letter, len(letter), true
		}
	}
	switch {
	case w.phraseRoom == 0 || p.Width <= w.phraseRoom:
		return p.Text, p.Width, false
	case p.Formula != nil:
		text = w.look.Writer.Abridged(p.Formula, w.phraseRoom)
	default:
		text = w.look.Writer.Shorten(p.Text, w.phraseRoom)
	}
	return text, look.Width(text), false
}

// summary returns what stands for a folded subtree, and its role.
func (it *item[N]) summary() (string, look.Role) {
	l := it.picture.view.look
	steps, open := it.picture.view.source.Size(it.node)
	if it.isLid {
		steps-- // its node's own is shown
	}
	switch {
	case open > 0 && steps == 0:
		return l.Folded + " " + words.Plural(open, "goal"), look.Open
	case open > 0:
		return l.Folded + " " + words.Plural(steps, "step") + ", " + words.Plural(open, "goal"), look.Open
	case steps == 1 && !it.isLid:
		return l.Good + " " + l.Writer.Shorten(it.cell().Rule.Short, shortestPhrase), look.Good
	}
	return l.Good + " " + words.Plural(steps, "step"), look.Good
}
