package treeview

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// letters are the names of long formulas. A formula keeps its letter for as long as the view lasts.
type letters struct {
	unused fit.Names
	byHash map[uint64]string
}

func newLetters(reserved []string) letters {
	clashes := func(letter string) bool { return slices.Contains(reserved, letter) }
	return letters{unused: fit.Letters(clashes), byHash: map[uint64]string{}}
}

func (names *letters) give(hash uint64) {
	if names.byHash[hash] == "" {
		names.byHash[hash] = names.unused.Next()
	}
}

// letterFor returns a phrase's letter, or "". A formula is given one only once it is known to need it,
// so that the alphabet has no gaps. Until then it gets a placeholder.
func (p *picture[N]) letterFor(phrase *Phrase) string {
	if phrase.Formula == nil || p.lettered[phrase.Formula.Hash()] == nil {
		return ""
	}
	names := &p.view.names
	return cmp.Or(names.byHash[phrase.Formula.Hash()], names.unused.Placeholder())
}

const (
	// shortestLettered is the width from which a formula is worth a look at the legend.
	shortestLettered = 28
	// mostLegendRows is how many rows one formula may take in the legend.
	mostLegendRows = 2
	// legendLead is the room for a letter and its equals sign.
	legendLead = 6
)

// chooseLettered picks the formulas that save the most room near the cursor, as many as the legend can explain.
// Those of the old picture come first.
func (p *picture[N]) chooseLettered(old *picture[N]) {
	candidates := fit.Candidates[*Phrase]{}
	for _, it := range p.items {
		if it.merged || it.isBeyond {
			continue
		}
		for _, group := range it.cell().Groups {
			for i, phrase := range group.Phrases {
				if phrase.Formula != nil && !phrase.Idle && phrase.Width >= shortestLettered {
					candidates.Add(phrase.Formula, &group.Phrases[i], float64(phrase.Width)/float64(2+it.distance))
				}
			}
		}
	}
	if old != nil {
		candidates.Prefer(old.lettered)
	}
	rowsOf := func(phrase *Phrase) int { return len(p.explanation(phrase)) }
	p.lettered = candidates.Choose(p.view.room.LegendRows, rowsOf)
}

// explanation writes a formula for the legend, without its letter.
func (p *picture[N]) explanation(phrase *Phrase) []string {
	l, room := p.view.look, max(p.limit()-legendLead, minTextRoom)
	text := phrase.Text
	for width := mostLegendRows * room; ; width -= max(room/4, 1) {
		if phrase.Width > width {
			text = l.Writer.Abridged(phrase.Formula, width)
		}
		if rows := l.Lines(look.Styled(look.Base, text), room); len(rows) <= mostLegendRows {
			return rows
		}
	}
}

// nameFormulas gives letters to the formulas that are shown as one, and writes the legend.
func (p *picture[N]) nameFormulas(shown []*item[N]) {
	names, used := &p.view.names, map[uint64]*Phrase{}
	for _, it := range shown {
		if it.isSummary() {
			continue
		}
		for _, m := range it.text().marks {
			if m.isLetter {
				used[m.phrase.Formula.Hash()] = m.phrase
				names.give(m.phrase.Formula.Hash())
			}
		}
	}
	maps.DeleteFunc(p.lettered, func(hash uint64, _ *Phrase) bool { return used[hash] == nil })
	for _, it := range shown {
		it.lines[lettered], it.lines[narrow] = nil, nil // they had placeholders
	}
	inOrder := slices.SortedFunc(maps.Keys(used), func(a, b uint64) int {
		return strings.Compare(names.byHash[a], names.byHash[b])
	})
	for _, hash := range inOrder {
		lead := " " + p.view.look.Paint(look.Key, names.byHash[hash]) + " = "
		p.legend = append(p.legend, legendEntry{hash, look.Hang(lead, p.explanation(used[hash]))})
	}
}

// A legendEntry is a letter with its formula, painted.
type legendEntry struct {
	hash uint64
	rows []string
}

// legendFor returns the legend of the letters on some rows of the picture. Short entries share a row.
func (p *picture[N]) legendFor(top, height int) (legend []string) {
	const between = "    "
	for _, entry := range p.legend {
		last := len(legend) - 1
		switch {
		case !slices.ContainsFunc(p.placed, func(it *item[N]) bool { return it.showsLetter(entry.hash, top, height) }):
		case len(entry.rows) == 1 && last >= 0 && look.Width(legend[last]+between+entry.rows[0]) <= p.limit():
			legend[last] += between + entry.rows[0]
		default:
			legend = append(legend, entry.rows...)
		}
	}
	return legend
}

func (it *item[N]) showsLetter(hash uint64, top, height int) bool {
	if it.isSummary() || it.textY() >= top+height || it.textY()+it.textRows <= top {
		return false
	}
	return slices.ContainsFunc(it.text().marks, func(m mark) bool {
		return m.isLetter && m.phrase.Formula.Hash() == hash
	})
}
