package treeview

import (
	"github.com/gentzen/gentzen/tui/internal/look"
)

// layOutOutline gives each node rows of its own, the root first. It indents only where the tree branches.
func (e *excerpt[N]) layOutOutline(old *excerpt[N]) {
	e.chooseLettered(old)
	e.base.indent("", "")
	e.placed = e.base.appendShown(nil)
	for _, vn := range e.placed {
		vn.writeForOutline()
	}
	e.nameFormulas(e.placed)
	for _, vn := range e.placed {
		vn.writeForOutline()
		vn.x, vn.y, vn.height = look.Width(vn.guide), e.height, vn.textRows
		e.height += vn.height
	}
	e.width = e.limit()
}

func (vn *viewNode[N]) indent(guide, under string) {
	// A deep branch shows only its last levels, to leave room for the text.
	most := max(vn.excerpt.limit()/8, 1) * 2
	last := func(text string) string {
		runes := []rune(text)
		return string(runes[max(len(runes)-most, 0):])
	}
	vn.guide, vn.under = last(guide), last(under)
	vn.premises = vn.appendPremises(nil)
	glyphs := []rune(vn.excerpt.view.look.Outline)
	fork, bar, corner := string(glyphs[0])+" ", string(glyphs[1])+" ", string(glyphs[2])+" "
	for i, premise := range vn.premises {
		switch {
		case len(vn.premises) == 1:
			premise.indent(vn.under, vn.under)
		case i < len(vn.premises)-1:
			premise.indent(vn.under+fork, vn.under+bar)
		default:
			premise.indent(vn.under+corner, vn.under+"  ")
		}
	}
}

// writeForOutline takes the fullest text that leaves room for the rule's name on the same row.
func (vn *viewNode[N]) writeForOutline() {
	if vn.isSummary() {
		vn.measure()
		return
	}
	room := max(vn.excerpt.limit()-look.Width(vn.guide)-gap-vn.label().width, minTextRoom)
	for vn.textLevel = whole; vn.textLevel < lettered; vn.textLevel++ {
		if text := vn.text(); text.width+text.noteWidth() <= room {
			break
		}
	}
	if vn.textLevel == lettered {
		vn.lines[lettered] = vn.write(lettered, room)
	}
	vn.textWidth, vn.textRows = vn.text().width, len(vn.text().rows)
	vn.excerpt.abridged = vn.excerpt.abridged || vn.text().abridged
}
