package export

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// A fitter lays lines out on a medium.
type fitter struct {
	*printer
	squeezed map[*box]*box
}

const (
	openMark      = "  (open)"
	latexOpenMark = ` \quad\textit{(open)}`
	// referenceWidth is the number of characters kept for a subproof's name, which it gets only after the cutting.
	referenceWidth = 6
	// mostSqueezedRows is how many rows a sequent may take so that it can stand beside another.
	mostSqueezedRows = 3
)

// markedText returns a line's sequent, with a mark if it is an open goal.
func (f *fitter) markedText(l *line) string {
	switch {
	case l.label != "" || slices.ContainsFunc(f.continued, l.node.Goal.Equal):
		return f.text(l)
	case f.medium.notation == syntax.LaTeX:
		return f.text(l) + latexOpenMark
	}
	return f.text(l) + openMark
}

// sequentBox returns a box for a line's sequent alone, wrapped to the room.
func (f *fitter) sequentBox(l *line, room int) *box {
	m, text := f.medium, f.markedText(l)
	b := &box{
		Item: item{node: l.node, line: l}, Lines: []string{text}, TextWidth: m.measure(text), ExtraGap: m.extraGap,
	}
	room = max(room-m.overhang, narrowestRow*m.character)
	if b.TextWidth > room {
		b.Lines, b.TextWidth = m.wrap(text, room), 0
		for _, row := range b.Lines {
			b.TextWidth = max(b.TextWidth, m.measure(row))
		}
	}
	b.TextWidth += m.overhang
	return b
}

// conclusion returns a line's sequent and label, to be put under its premises.
func (f *fitter) conclusion(l *line, room int) *box {
	b := f.sequentBox(l, room)
	if l.label != "" {
		b.Rule, b.RuleWidth = l.label, f.medium.labelWidth(l.label)
	}
	return b
}

// under puts the conclusion of a box under premises.
func (f *fitter) under(conclusion *box, premises ...*box) *box {
	it := conclusion.Item
	it.height, it.below = 0, 0
	if f.medium.showsComments && conclusion.Rule != "" && it.node.Step.Comment != "" {
		it.below = len(commentPages(it.node.Step.Comment)[0]) * slideRow
	}
	for _, premise := range premises {
		it.height, it.below = max(it.height, premise.Item.height), max(it.below, premise.Item.below)
	}
	it.height += len(conclusion.Lines) * f.medium.rowHeight
	if conclusion.Rule != "" || it.cut != nil && it.line != nil {
		it.height += f.medium.ruleHeight
	}
	return conclusion.Under(it, premises, nil)
}

// room is the width that is left for a sequent, beside its label and that of the step below.
func (f *fitter) room(l *line, labelBelow int) int {
	return f.medium.width - max(f.medium.labelWidth(l.label), labelBelow) - 1
}

// uncut lays a tree out with no wrapping, but perhaps of its root. It returns nil if that is too wide.
func (f *fitter) uncut(l *line, mayWrap bool) *box {
	premises := make([]*box, len(l.premises))
	for i, premise := range l.premises {
		premises[i] = f.uncut(premise, false)
		if premises[i] == nil {
			return nil
		}
	}
	b := f.under(f.conclusion(l, f.room(l, 0)), premises...)
	if b.Width > f.medium.width || len(b.Lines) > 1 && !mayWrap {
		return nil
	}
	return b
}

// fit lays a tree out. Where it gets too large, its sequents are wrapped, or else its largest premises are cut out.
func (f *fitter) fit(l *line, labelBelow int) *box {
	conclusion := f.conclusion(l, f.room(l, labelBelow))
	var premises []*box
	for i := 0; i < len(l.premises) && f.ctx.Err() == nil; i++ {
		premises = append(premises, f.fit(l.premises[i], conclusion.RuleWidth))
	}
	for {
		b := f.under(conclusion, premises...)
		if f.fits(b) {
			return b
		}
		if narrower := f.narrowed(b); narrower != nil {
			return narrower
		}
		shrinkable := slices.DeleteFunc(slices.Clone(premises), func(p *box) bool { return p.Item.line == nil })
		if len(shrinkable) == 0 {
			return b
		}
		largest := slices.MaxFunc(shrinkable, func(p, q *box) int {
			if b.Width <= f.medium.width {
				return cmp.Compare(p.Item.height+p.Item.below, q.Item.height+q.Item.below)
			}
			return cmp.Compare(p.Width, q.Width)
		})
		premises[slices.Index(premises, largest)] = f.reference(largest)
	}
}

func (f *fitter) fits(b *box) bool {
	return b.Width <= f.medium.width && (f.medium.height == 0 || b.Item.height+b.Item.below <= f.medium.height)
}

// reference cuts a premise out. If it is a reference with a sequent already, only its name is left.
func (f *fitter) reference(premise *box) *box {
	cut := cmp.Or(premise.Item.cut, &part{box: premise})
	if f.medium.repeatsGoals && premise.Item.cut == nil && len(premise.Premises) > 0 {
		return f.goalReference(cut, premise.Item.line, premise.TextWidth)
	}
	name := &box{Item: item{cut: cut}, Lines: []string{strings.Repeat(" ", referenceWidth)}}
	name.TextWidth = referenceWidth * f.medium.character
	return f.under(name)
}

// goalReference returns a subproof's sequent, with room for its name above.
func (f *fitter) goalReference(cut *part, l *line, room int) *box {
	b := f.sequentBox(l, room)
	b.Item = item{cut: cut, line: l}
	b = f.under(b)
	b.Item.height += f.medium.rowHeight
	return b
}

// narrowed wraps the sequents of as few premises as it takes for a box to fit. It returns nil if that is not enough.
func (f *fitter) narrowed(b *box) *box {
	if b.Width <= f.medium.width {
		return nil
	}
	premises := slices.Clone(b.Premises)
	widestFirst := slices.SortedStableFunc(slices.Values(b.Premises), func(p, q *box) int { return q.Width - p.Width })
	for _, premise := range widestFirst {
		premises[slices.Index(premises, premise)] = f.squeeze(premise)
		if narrower := f.under(b, premises...); f.fits(narrower) {
			return narrower
		}
	}
	return nil
}

// breaksATerm reports whether some row ends where the text has no space.
func breaksATerm(rows []string, text string) bool {
	return !slices.Equal(strings.Fields(strings.Join(rows, " ")), strings.Fields(text))
}

// squeeze wraps the sequents of a tree so that another can stand beside it.
func (f *fitter) squeeze(b *box) *box {
	if b.Item.line == nil || f.squeezed[b] != nil {
		return cmp.Or(f.squeezed[b], b)
	}
	room, conclusion := f.medium.width*2/5, b
	if b.TextWidth > room {
		conclusion = f.conclusion(b.Item.line, room)
	}
	switch {
	case len(conclusion.Lines) > mostSqueezedRows || breaksATerm(conclusion.Lines, f.markedText(b.Item.line)):
		f.squeezed[b] = b
	case b.Item.cut != nil:
		f.squeezed[b] = f.goalReference(b.Item.cut, b.Item.line, room)
	default:
		premises := make([]*box, len(b.Premises))
		for i, premise := range b.Premises {
			premises[i] = f.squeeze(premise)
		}
		f.squeezed[b] = f.under(conclusion, premises...)
	}
	squeezed := f.squeezed[b]
	f.squeezed[squeezed] = squeezed
	return squeezed
}
