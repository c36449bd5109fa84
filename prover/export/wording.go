package export

import (
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A brevity is how much of a tree goes into the legend.
type brevity int

const (
	inFull brevity = iota
	// withContexts names the formulas that the steps leave alone.
	withContexts
	// withLetters also names long formulas, and the long terms in labels.
	withLetters
)

// A phrase is a formula, printed. Formulas that print alike have the same one.
type phrase struct {
	formula *sequent.Formula
	text    string
	width   int
	number  int
}

// A line is a node as it is to be written.
type line struct {
	node     *node
	premises []*line
	// sides has the right side first, and then the sets. It is nil if the sequent is written in full.
	sides       []side
	text, label string
	// names are those that the text and the label use.
	names []*name
}

// A side is one list of formulas in a sequent.
type side struct {
	set     int
	phrases []*phrase
	// idle has the position of each formula that neither the step below nor the step above touches.
	idle    map[*phrase]int
	context *sharedContext
}

// A printer prints each formula of a document once.
type printer struct {
	*document
	medium    medium
	byFormula map[*sequent.Formula]*phrase
	byText    map[string]*phrase
}

func (d *document) newPrinter(m medium) *printer {
	return &printer{document: d, medium: m, byFormula: map[*sequent.Formula]*phrase{}, byText: map[string]*phrase{}}
}

func (p *printer) phrase(f *sequent.Formula) *phrase {
	if known := p.byFormula[f]; known != nil {
		return known
	}
	text := p.medium.notation.DisplayFormula(f)
	if p.byText[text] == nil {
		p.byText[text] = &phrase{f, text, p.medium.measure(text), len(p.byText)}
	}
	p.byFormula[f] = p.byText[text]
	return p.byFormula[f]
}

// lines words the sections, and leaves the document with their legend.
func (p *printer) lines(b brevity) (roots []*line) {
	p.legend = nil
	for _, s := range p.sections {
		roots = append(roots, p.newLine(s.root, b))
	}
	if b > inFull && p.ctx.Err() == nil {
		p.abridge(roots, b)
	}
	return roots
}

func (p *printer) newLine(n *node, b brevity) *line {
	l := &line{node: n, label: p.label(n, p.medium.notation)}
	if b > inFull {
		l.sides = append(l.sides, p.newSide(n.Goal, sequent.Right))
		for set := range n.Goal.Last() + 1 {
			l.sides = append(l.sides, p.newSide(n.Goal, set))
		}
	}
	for i := 0; i < len(n.Premises) && p.ctx.Err() == nil; i++ {
		l.premises = append(l.premises, p.newLine(n.Premises[i], b))
	}
	return l
}

func (p *printer) newSide(goal sequent.Sequent, set int) side {
	s := side{set: set, phrases: make([]*phrase, goal.Len(set))}
	for i := range s.phrases {
		s.phrases[i] = p.phrase(goal.At(sequent.Place{Set: set, Index: i}))
	}
	return s
}

// text returns a line's sequent. One that is not abridged is printed only when it is needed.
func (p *printer) text(l *line) string {
	if l.text == "" {
		l.text = p.sequentOf(l.node.Goal, func(at sequent.Place) string { return p.phrase(l.node.Goal.At(at)).text })
	}
	return l.text
}

// sequentOf prints a sequent with the given text in each place. An empty one is left out.
func (p *printer) sequentOf(goal sequent.Sequent, textAt func(sequent.Place) string) string {
	n := p.medium.notation
	shorten := func(at sequent.Place) (string, bool) { return textAt(at), true }
	text, _ := n.Marked(goal, syntax.Marking{Shorten: shorten})
	return signed(p.calculus, n, text)
}

// visit goes through a tree from the root up, and from left to right.
func (l *line) visit(visit func(*line)) {
	visit(l)
	for _, premise := range l.premises {
		premise.visit(visit)
	}
}
