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

// letterFor returns a formula's letter, or "". A formula is given one only once it is known to need it,
// so that the alphabet has no gaps. Until then it gets a placeholder.
func (e *excerpt[N]) letterFor(printed *PrintedFormula) string {
	if printed.Formula == nil || e.lettered[printed.Formula.Hash()] == nil {
		return ""
	}
	names := &e.view.names
	return cmp.Or(names.byHash[printed.Formula.Hash()], names.unused.Placeholder())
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
// Those of the old excerpt come first.
func (e *excerpt[N]) chooseLettered(old *excerpt[N]) {
	candidates := fit.Candidates[*PrintedFormula]{}
	for _, vn := range e.nodes {
		if vn.merged || vn.isCutOff {
			continue
		}
		for _, group := range vn.cell().Groups {
			for i, printed := range group.Formulas {
				if printed.Formula != nil && !printed.Idle && printed.Width >= shortestLettered {
					candidates.Add(printed.Formula, &group.Formulas[i], float64(printed.Width)/float64(2+vn.distance))
				}
			}
		}
	}
	if old != nil {
		candidates.Prefer(old.lettered)
	}
	rowsOf := func(printed *PrintedFormula) int { return len(e.explanation(printed)) }
	e.lettered = candidates.Choose(e.view.room.LegendRows, rowsOf)
}

// explanation writes a formula for the legend, without its letter.
func (e *excerpt[N]) explanation(printed *PrintedFormula) []string {
	l, room := e.view.look, max(e.limit()-legendLead, minTextRoom)
	text := printed.Text
	for width := mostLegendRows * room; ; width -= max(room/4, 1) {
		if printed.Width > width {
			text = l.Writer.Abridged(printed.Formula, width)
		}
		if rows := l.Lines(look.Styled(look.Base, text), room); len(rows) <= mostLegendRows {
			return rows
		}
	}
}

// nameFormulas gives letters to the formulas that are shown as one, and writes the legend.
func (e *excerpt[N]) nameFormulas(shown []*viewNode[N]) {
	names, used := &e.view.names, map[uint64]*PrintedFormula{}
	for _, vn := range shown {
		if vn.isSummary() {
			continue
		}
		for _, m := range vn.text().spans {
			if m.isLetter {
				used[m.printed.Formula.Hash()] = m.printed
				names.give(m.printed.Formula.Hash())
			}
		}
	}
	maps.DeleteFunc(e.lettered, func(hash uint64, _ *PrintedFormula) bool { return used[hash] == nil })
	for _, vn := range shown {
		vn.lines[lettered], vn.lines[narrow] = nil, nil // they had placeholders
	}
	inOrder := slices.SortedFunc(maps.Keys(used), func(a, b uint64) int {
		return strings.Compare(names.byHash[a], names.byHash[b])
	})
	for _, hash := range inOrder {
		lead := " " + e.view.look.Paint(look.Key, names.byHash[hash]) + " = "
		e.legend = append(e.legend, legendEntry{hash, look.Hang(lead, e.explanation(used[hash]))})
	}
}

// A legendEntry is a letter with its formula, painted.
type legendEntry struct {
	hash uint64
	rows []string
}

// legendFor returns the legend of the letters on some rows of the excerpt. Short entries share a row.
func (e *excerpt[N]) legendFor(top, height int) (legend []string) {
	const between = "    "
	for _, entry := range e.legend {
		last := len(legend) - 1
		showsIt := func(vn *viewNode[N]) bool { return vn.showsLetter(entry.hash, top, height) }
		switch {
		case !slices.ContainsFunc(e.placed, showsIt):
		case len(entry.rows) == 1 && last >= 0 && look.Width(legend[last]+between+entry.rows[0]) <= e.limit():
			legend[last] += between + entry.rows[0]
		default:
			legend = append(legend, entry.rows...)
		}
	}
	return legend
}

func (vn *viewNode[N]) showsLetter(hash uint64, top, height int) bool {
	if vn.isSummary() || vn.textY() >= top+height || vn.textY()+vn.textRows <= top {
		return false
	}
	return slices.ContainsFunc(vn.text().spans, func(m formulaSpan) bool {
		return m.isLetter && m.printed.Formula.Hash() == hash
	})
}
