package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// A fitter lays printed nodes out in boxes.
type fitter struct {
	*printer
	squeezed map[*Box]*Box
}

const (
	// referenceWidth is the number of characters kept for a subproof's name, which it gets only after the cutting.
	referenceWidth = 6
	// mostSqueezedRows is how many rows a sequent may take so that it can stand beside another.
	mostSqueezedRows = 3
)

// markedText returns a node's sequent, with a mark if it is an open goal.
func (f *fitter) markedText(l *printedNode) string {
	if f.IsOpenGoal(l.node) {
		return f.text(l) + f.geometry.OpenMark
	}
	return f.text(l)
}

// sequentBox returns a box for a node's sequent alone, wrapped to the room.
func (f *fitter) sequentBox(l *printedNode, room int) *Box {
	g, text := f.geometry, f.markedText(l)
	b := &Box{
		Item: Content{Node: l.node, line: l}, Lines: []string{text}, TextWidth: g.Measure(text), ExtraGap: g.ExtraGap,
	}
	room = max(room-g.Overhang, prose.NarrowestRow*g.Character)
	if b.TextWidth > room {
		b.Lines, b.TextWidth = g.Wrap(text, room), 0
		for _, row := range b.Lines {
			b.TextWidth = max(b.TextWidth, g.Measure(row))
		}
	}
	b.TextWidth += g.Overhang
	return b
}

// conclusion returns a node's sequent and label, to be put under its premises.
func (f *fitter) conclusion(l *printedNode, room int) *Box {
	b := f.sequentBox(l, room)
	if l.label != "" {
		b.Rule, b.RuleWidth = l.label, f.geometry.LabelWidth(l.label)
	}
	return b
}

// under puts the conclusion of a box under premises.
func (f *fitter) under(conclusion *Box, premises ...*Box) *Box {
	content := conclusion.Item
	content.Height, content.CommentHeight = 0, 0
	if f.geometry.CommentHeight != nil && conclusion.Rule != "" && content.Node.Step.Comment != "" {
		content.CommentHeight = f.geometry.CommentHeight(content.Node.Step.Comment)
	}
	for _, premise := range premises {
		content.Height = max(content.Height, premise.Item.Height)
		content.CommentHeight = max(content.CommentHeight, premise.Item.CommentHeight)
	}
	content.Height += len(conclusion.Lines) * f.geometry.RowHeight
	if conclusion.Rule != "" || content.Subproof != nil && content.line != nil {
		content.Height += f.geometry.RuleHeight
	}
	return conclusion.Under(content, premises, nil)
}

// room is the width that is left for a sequent, beside its label and that of the step below.
func (f *fitter) room(l *printedNode, labelBelow int) int {
	return f.geometry.Width - max(f.geometry.LabelWidth(l.label), labelBelow) - 1
}

// uncut lays a tree out with no wrapping, but perhaps of its root. It returns nil if that is too wide.
func (f *fitter) uncut(l *printedNode, mayWrap bool) *Box {
	premises := make([]*Box, len(l.premises))
	for i, premise := range l.premises {
		premises[i] = f.uncut(premise, false)
		if premises[i] == nil {
			return nil
		}
	}
	b := f.under(f.conclusion(l, f.room(l, 0)), premises...)
	if b.Width > f.geometry.Width || len(b.Lines) > 1 && !mayWrap {
		return nil
	}
	return b
}

// fit lays a tree out. Where it gets too large, its sequents are wrapped, or else its largest premises are cut out.
func (f *fitter) fit(l *printedNode, labelBelow int) *Box {
	conclusion := f.conclusion(l, f.room(l, labelBelow))
	var premises []*Box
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
		shrinkable := slices.DeleteFunc(slices.Clone(premises), func(p *Box) bool { return p.Item.line == nil })
		if len(shrinkable) == 0 {
			return b
		}
		largest := slices.MaxFunc(shrinkable, func(p, q *Box) int {
			if b.Width <= f.geometry.Width {
				return cmp.Compare(p.Item.Height+p.Item.CommentHeight, q.Item.Height+q.Item.CommentHeight)
			}
			return cmp.Compare(p.Width, q.Width)
		})
		premises[slices.Index(premises, largest)] = f.reference(largest)
	}
}

func (f *fitter) fits(b *Box) bool {
	height := b.Item.Height + b.Item.CommentHeight
	return b.Width <= f.geometry.Width && (f.geometry.Height == 0 || height <= f.geometry.Height)
}

// reference cuts a premise out. If it is a reference with a sequent already, only its name is left.
func (f *fitter) reference(premise *Box) *Box {
	cut := cmp.Or(premise.Item.Subproof, &Part{Box: premise})
	if f.geometry.RepeatsGoals && premise.Item.Subproof == nil && len(premise.Premises) > 0 {
		return f.goalReference(cut, premise.Item.line, premise.TextWidth)
	}
	name := &Box{Item: Content{Subproof: cut}, Lines: []string{strings.Repeat(" ", referenceWidth)}}
	name.TextWidth = referenceWidth * f.geometry.Character
	return f.under(name)
}

// goalReference returns a subproof's sequent, with room for its name above.
func (f *fitter) goalReference(cut *Part, l *printedNode, room int) *Box {
	b := f.sequentBox(l, room)
	b.Item = Content{Subproof: cut, line: l}
	b = f.under(b)
	b.Item.Height += f.geometry.RowHeight
	return b
}

// narrowed wraps the sequents of as few premises as it takes for a box to fit. It returns nil if that is not enough.
func (f *fitter) narrowed(b *Box) *Box {
	if b.Width <= f.geometry.Width {
		return nil
	}
	premises := slices.Clone(b.Premises)
	widestFirst := slices.SortedStableFunc(slices.Values(b.Premises), func(p, q *Box) int { return q.Width - p.Width })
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
func (f *fitter) squeeze(b *Box) *Box {
	if b.Item.line == nil || f.squeezed[b] != nil {
		return cmp.Or(f.squeezed[b], b)
	}
	room, conclusion := f.geometry.Width*2/5, b
	if b.TextWidth > room {
		conclusion = f.conclusion(b.Item.line, room)
	}
	switch {
	case len(conclusion.Lines) > mostSqueezedRows || breaksATerm(conclusion.Lines, f.markedText(b.Item.line)):
		f.squeezed[b] = b
	case b.Item.Subproof != nil:
		f.squeezed[b] = f.goalReference(b.Item.Subproof, b.Item.line, room)
	default:
		premises := make([]*Box, len(b.Premises))
		for i, premise := range b.Premises {
			premises[i] = f.squeeze(premise)
		}
		f.squeezed[b] = f.under(conclusion, premises...)
	}
	squeezed := f.squeezed[b]
	f.squeezed[squeezed] = squeezed
	return squeezed
}
