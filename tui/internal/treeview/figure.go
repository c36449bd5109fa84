package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// Distances, in columns.
const (
	leftMargin = 2 // for the cursor and an opening bracket
	margins    = leftMargin + 1
	gap        = 3 // between premises that stand side by side
	gutter     = 3 // before premises that stand one above the other
	markRoom   = 2 // after a rule's name, for a mark such as ✗
)

// A shape is the geometry of a node with all that is above it.
type shape[N comparable] struct {
	premises []*viewNode[N] // those that are drawn, which for a run are those of all its steps
	// These count from the shape's own top left corner.
	width, height      int
	textX, textWidth   int
	textRows           int
	lineStart, lineEnd int
	// offset is how far the shape stands to the right in its conclusion's, and x and y are its place in the excerpt.
	offset, x, y int
	rule         rule
	guide, under string // in the outline, what stands before its first row and before the others
}

// A rule is the label of a node's step, or of the run that it begins.
type rule struct {
	text         string
	width, steps int
}

// label returns the node's rule. It is short if the full one would take more than a third of the width.
func (vn *viewNode[N]) label() rule {
	steps := vn.stepsInRun()
	if vn.rule.steps == steps {
		return vn.rule
	}
	view, label := vn.excerpt.view, vn.cell().Rule
	if steps > 1 {
		label = view.source.(Runs[N]).Label(vn.run())
	}
	text, room := label.Full, max(vn.excerpt.limit()/3, shortestFormula)
	if view.form != Full && look.Width(text) > room {
		text = view.look.Writer.Shorten(label.Short, room)
	}
	vn.rule = rule{text, look.Width(text) + markRoom, steps}
	vn.lines[lettered] = nil // it was wrapped for another label
	return vn.rule
}

func (vn *viewNode[N]) stepsInRun() int {
	steps := 1
	for _, premise := range vn.above {
		if premise.merged {
			steps += premise.stepsInRun()
		}
	}
	return steps
}

func (vn *viewNode[N]) appendPremises(premises []*viewNode[N]) []*viewNode[N] {
	for _, premise := range vn.above {
		if premise.merged {
			premises = premise.appendPremises(premises)
		} else {
			premises = append(premises, premise)
		}
	}
	return premises
}

func (vn *viewNode[N]) isStack() bool { return vn.stacked && len(vn.premises) > 1 }

func (e *excerpt[N]) measureAll() { e.base.measureSubtree() }

func (vn *viewNode[N]) measureSubtree() {
	vn.premises = vn.appendPremises(vn.premises[:0])
	if !vn.isSummary() {
		for _, premise := range vn.premises {
			premise.measureSubtree()
		}
	}
	vn.measure()
}

// remeasure follows a change of the node's detail down to the base, or until it makes no difference.
func (vn *viewNode[N]) remeasure() {
	for ; vn != nil; vn = vn.conclusion() {
		before := [...]int{vn.width, vn.textX, vn.textWidth}
		vn.measure()
		if before == [...]int{vn.width, vn.textX, vn.textWidth} {
			return
		}
	}
}

func (vn *viewNode[N]) measure() {
	if vn.isSummary() {
		text, _ := vn.summary()
		vn.textX, vn.textWidth, vn.textRows = 0, look.Width(text), 1
		vn.width, vn.height = vn.textWidth, 1
		return
	}
	afterLine := 1 + vn.label().width
	text := vn.text()
	vn.textWidth, vn.textRows, vn.width, vn.height = text.width, len(text.rows), 0, 0
	limit := vn.excerpt.limit()
	if vn.excerpt.view.form == Full {
		limit = 1 << 30
	}
	if vn.isStack() {
		vn.stackPremises()
	} else {
		vn.rowOfPremises(limit, max(afterLine, text.noteWidth()))
	}
	// The line reaches the end of each premise, unless that would push the rule's name over the edge.
	vn.lineEnd = vn.textX + vn.textWidth
	for _, premise := range vn.premises {
		start := premise.offset + premise.textX
		end := start + premise.textWidth
		vn.lineEnd = max(vn.lineEnd, min(end, max(limit-afterLine, (start+end)/2)))
	}
	vn.width = max(vn.width, vn.lineEnd+afterLine, vn.textX+vn.textWidth+text.noteWidth())
	vn.height += 1 + vn.textRows
}

// rowOfPremises centres the text under its premises, as far as the limit allows.
func (vn *viewNode[N]) rowOfPremises(limit, afterText int) {
	from, to := 0, vn.textWidth
	for i, premise := range vn.premises {
		if i == 0 {
			from = premise.textX
		} else {
			vn.width += gapBetween(vn.premises[i-1], premise)
		}
		premise.offset, to = vn.width, vn.width+premise.textX+premise.textWidth
		vn.width, vn.height = vn.width+premise.width, max(vn.height, premise.height)
	}
	centred := from + (to-from-vn.textWidth)/2
	shift := min(max(-centred, 0), max(limit-vn.width, 0))
	for _, premise := range vn.premises {
		premise.offset += shift
	}
	vn.width += shift
	vn.textX = max(min(centred+shift, limit-afterText-vn.textWidth), 0)
	vn.lineStart = min(from+shift, vn.textX)
}

// gapBetween is wider beside a summary, which has no line to say where it ends.
func gapBetween[N comparable](left, right *viewNode[N]) int {
	if left.isSummary() || right.isSummary() {
		return gap + 2
	}
	return gap
}

// stackPremises puts each premise on rows of its own, behind a gutter that leads down to the line.
// The gutter ends at the text of the topmost, so a long branch there does not drift to the right.
func (vn *viewNode[N]) stackPremises() {
	for i, premise := range vn.stackOrder() {
		premise.offset = gutter
		if i == 0 {
			premise.offset = max(gutter-premise.textX, 0)
		}
		vn.width, vn.height = max(vn.width, premise.offset+premise.width), vn.height+premise.height
	}
	vn.textX, vn.lineStart = gutter, 0
}

// stackOrder returns the premises from the top down. One that is far larger than the first goes on top.
func (vn *viewNode[N]) stackOrder() []*viewNode[N] {
	const fewSteps = 8
	largest := vn.largestPremise()
	if largest.steps() <= 2*vn.premises[0].steps()+fewSteps {
		return vn.premises
	}
	others := slices.DeleteFunc(slices.Clone(vn.premises), func(p *viewNode[N]) bool { return p == largest })
	return slices.Insert(others, 0, largest)
}

func (vn *viewNode[N]) largestPremise() *viewNode[N] {
	return slices.MaxFunc(vn.premises, func(a, b *viewNode[N]) int { return a.steps() - b.steps() })
}

func (vn *viewNode[N]) steps() int {
	steps, _ := vn.excerpt.view.source.Size(vn.node)
	return steps
}

// layOutFigure gives every node that is shown its place.
func (e *excerpt[N]) layOutFigure() {
	e.nameFormulas(e.base.appendShown(nil))
	e.measureAll()
	e.placed = e.base.appendShown(nil)
	e.width, e.height = e.base.width, e.base.height
	for _, vn := range e.placed {
		e.abridged = e.abridged || vn.isSummary() && !vn.isUserFold || !vn.isSummary() && vn.text().abridged
		vn.placePremises()
	}
}

func (vn *viewNode[N]) appendShown(shown []*viewNode[N]) []*viewNode[N] {
	shown = append(shown, vn)
	if !vn.isSummary() {
		for _, premise := range vn.premises {
			shown = premise.appendShown(shown)
		}
	}
	return shown
}

func (vn *viewNode[N]) placePremises() {
	switch {
	case vn.isSummary():
	case vn.isStack():
		y := vn.y
		for _, premise := range vn.stackOrder() {
			premise.x, premise.y, y = vn.x+premise.offset, y, y+premise.height
		}
	default:
		for _, premise := range vn.premises {
			premise.x, premise.y = vn.x+premise.offset, vn.textY()-1-premise.height
		}
	}
}

// textY returns the excerpt's row on which the node's text begins. In a figure, its line is just above.
func (vn *viewNode[N]) textY() int { return vn.y + vn.height - vn.textRows }
