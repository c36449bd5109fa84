// Package layout places the sequents and inference lines of a Gentzen tree on a
// grid of terminal cells. A Box never changes, so a caller can keep the boxes
// of the subtrees that a step did not touch.
package layout

import "github.com/charmbracelet/x/ansi"

// gap is the space between neighbouring premises.
const gap = 3

// A Box is a subtree. Its conclusion is in its bottom rows.
type Box[T any] struct {
	Item T
	// Lines are the conclusion's text. Rule stands beside the inference line; if it is empty there is none.
	Lines    []string
	Rule     string
	Premises []*Box[T]
	Beside   []*Box[T]

	Width, Height    int
	TextX, TextWidth int
	LineX, LineWidth int
	RuleWidth        int
	// ExtraGap widens the space between premises, for a caller whose unit is finer than a cell.
	ExtraGap int
	offsets  []int
	// A step remakes every box below it, so the usual one is a single allocation.
	onePremise [1]*Box[T]
	oneOffset  [1]int
}

// New lays a conclusion out under its premises.
func New[T any](item T, lines []string, rule string, premises ...*Box[T]) *Box[T] {
	b := Box[T]{Lines: lines, Rule: rule, RuleWidth: ansi.StringWidth(rule)}
	for _, line := range lines {
		b.TextWidth = max(b.TextWidth, ansi.StringWidth(line))
	}
	return b.Under(item, premises, nil)
}

// Under returns the conclusion of b under other premises, and with other trees standing to its right.
func (b *Box[T]) Under(item T, premises, beside []*Box[T]) *Box[T] {
	b = &Box[T]{
		Item: item, Lines: b.Lines, Rule: b.Rule, TextWidth: b.TextWidth, RuleWidth: b.RuleWidth,
		Beside: beside, ExtraGap: b.ExtraGap,
	}
	b.Premises, b.offsets = append(b.onePremise[:0], premises...), b.oneOffset[:0]
	from, to := 0, b.TextWidth // what the inference line has to span
	for i, premise := range premises {
		if i > 0 {
			b.Width += gap + b.ExtraGap
		} else {
			from = premise.TextX
		}
		b.offsets, to = append(b.offsets, b.Width), b.Width+premise.TextX+premise.TextWidth
		b.Width, b.Height = b.Width+premise.Width, max(b.Height, premise.Height)
	}
	b.TextX = from + (to-from-b.TextWidth)/2
	b.LineX = min(from, b.TextX)
	b.LineWidth = max(to, b.TextX+b.TextWidth) - b.LineX
	if shift := -b.LineX; shift > 0 {
		for i := range b.offsets {
			b.offsets[i] += shift
		}
		b.Width, b.TextX, b.LineX = b.Width+shift, b.TextX+shift, 0
	}
	b.Height += len(b.Lines)
	b.Width = max(b.Width, b.LineX+b.LineWidth)
	if b.Rule != "" {
		b.Height++
		b.Width = max(b.Width, b.LineX+b.LineWidth+1+b.RuleWidth)
	}
	for _, other := range beside {
		x := b.Width + gap
		if other.Height == 1 && len(beside) == 1 { // the conclusion's own row has room
			x = b.TextX + b.TextWidth + gap
		}
		b.offsets = append(b.offsets, x)
		b.Width, b.Height = max(b.Width, x+other.Width), max(b.Height, other.Height)
	}
	return b
}

// TextY returns the row of the conclusion's first line. The inference line is just above it.
func (b *Box[T]) TextY() int { return b.Height - len(b.Lines) }

// PremiseAt returns where the i-th premise's top left corner is, from that of b.
func (b *Box[T]) PremiseAt(i int) (x, y int) {
	y = b.TextY() - b.Premises[i].Height
	if b.Rule != "" {
		y--
	}
	return b.offsets[i], y
}

// A Window is a rectangle of cells.
type Window struct{ X, Y, Width, Height int }

// Visit calls visit for each box whose own rows meet the window, from left to
// right in every row, with its top left corner and its route: a digit
// for each premise taken, and a byte from 0 for each tree that stands beside.
func (b *Box[T]) Visit(w Window, visit func(b *Box[T], x, y int, route []byte)) {
	b.visit(w, 0, 0, nil, visit)
}

// visit goes on to the last premise by a loop, which spares the stack on a long branch.
func (b *Box[T]) visit(w Window, x, y int, route []byte, visit func(*Box[T], int, int, []byte)) {
	for x < w.X+w.Width && x+b.Width > w.X && y < w.Y+w.Height && y+b.Height > w.Y {
		if y+b.TextY()-1 < w.Y+w.Height {
			visit(b, x, y, route)
		}
		last := len(b.Premises) - 1
		if last < 0 || len(b.Beside) > 0 {
			last = len(b.Premises)
		}
		for i, premise := range b.Premises[:last] {
			dx, dy := b.PremiseAt(i)
			premise.visit(w, x+dx, y+dy, append(route, byte('0'+i)), visit)
		}
		for i, other := range b.Beside {
			other.visit(w, x+b.offsets[len(b.Premises)+i], y+b.Height-other.Height, append(route, byte(i)), visit)
		}
		if last == len(b.Premises) {
			return
		}
		dx, dy := b.PremiseAt(last)
		b, x, y, route = b.Premises[last], x+dx, y+dy, append(route, byte('0'+last))
	}
}
