package page

import (
	"context"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An abridgement is how much of a tree goes into the legend.
type abridgement int

const (
	inFull abridgement = iota
	// withContexts names the formulas that the steps leave alone.
	withContexts
	// withLetters also names long formulas, and the long terms in labels.
	withLetters
)

// A printedFormula is shared by all formulas that print alike, so that they can be compared by address.
type printedFormula struct {
	formula *sequent.Formula
	text    string
	width   int
	number  int
}

// A printedNode is one line of a tree: a sequent with its label.
type printedNode struct {
	node     *document.Node
	premises []*printedNode
	// sides has the right side first, and then the sets. It is nil if the sequent is written in full.
	sides       []side
	text, label string
	// names are those that the text and the label use.
	names []*Name
}

// A side is one list of formulas in a sequent.
type side struct {
	set      int
	formulas []*printedFormula
	// idle has the position of each formula that neither the step below nor the step above touches.
	idle    map[*printedFormula]int
	context *sharedContext
}

// A printer prints each formula of a document once.
type printer struct {
	*document.Document
	ctx       context.Context
	geometry  Geometry
	byFormula map[*sequent.Formula]*printedFormula
	byText    map[string]*printedFormula
	// legend has the names that were given when the sections were last printed.
	legend Legend
}

func newPrinter(ctx context.Context, d *document.Document, g Geometry) *printer {
	return &printer{
		Document: d, ctx: ctx, geometry: g,
		byFormula: map[*sequent.Formula]*printedFormula{}, byText: map[string]*printedFormula{},
	}
}

func (p *printer) printed(f *sequent.Formula) *printedFormula {
	if known := p.byFormula[f]; known != nil {
		return known
	}
	text := p.Notation.DisplayFormula(f)
	if p.byText[text] == nil {
		p.byText[text] = &printedFormula{f, text, p.geometry.Measure(text), len(p.byText)}
	}
	p.byFormula[f] = p.byText[text]
	return p.byFormula[f]
}

// printSections prints the tree of each section, and starts a new legend for them.
func (p *printer) printSections(level abridgement) (roots []*printedNode) {
	p.legend = nil
	for _, s := range p.Sections {
		roots = append(roots, p.newNode(s.Root, level))
	}
	if level > inFull && p.ctx.Err() == nil {
		p.abridge(roots, level)
	}
	return roots
}

func (p *printer) newNode(n *document.Node, level abridgement) *printedNode {
	l := &printedNode{node: n, label: p.Label(n)}
	if level > inFull {
		l.sides = append(l.sides, p.newSide(n.Goal, sequent.Right))
		for set := range n.Goal.Last() + 1 {
			l.sides = append(l.sides, p.newSide(n.Goal, set))
		}
	}
	for i := 0; i < len(n.Premises) && p.ctx.Err() == nil; i++ {
		l.premises = append(l.premises, p.newNode(n.Premises[i], level))
	}
	return l
}

func (p *printer) newSide(goal sequent.Sequent, set int) side {
	s := side{set: set, formulas: make([]*printedFormula, goal.Len(set))}
	for i := range s.formulas {
		s.formulas[i] = p.printed(goal.At(sequent.Place{Set: set, Index: i}))
	}
	return s
}

// text returns a line's sequent. One that is not abridged is printed only when it is needed.
func (p *printer) text(l *printedNode) string {
	if l.text == "" {
		l.text = p.sequentOf(l.node.Goal, func(at sequent.Place) string { return p.printed(l.node.Goal.At(at)).text })
	}
	return l.text
}

// sequentOf prints a sequent with the given text in each place. An empty one is left out.
func (p *printer) sequentOf(goal sequent.Sequent, textAt func(sequent.Place) string) string {
	shorten := func(at sequent.Place) (string, bool) { return textAt(at), true }
	text, _ := p.Notation.Marked(goal, syntax.Marking{Shorten: shorten})
	return p.WithSigns(text)
}

// visit goes through a tree from the root up, and from left to right.
func (l *printedNode) visit(visit func(*printedNode)) {
	visit(l)
	for _, premise := range l.premises {
		premise.visit(visit)
	}
}
