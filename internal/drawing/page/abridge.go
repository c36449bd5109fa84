package page

import (
	"math"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// An abridger writes lines with names for contexts, long formulas and long terms.
type abridger struct {
	*printer
	*namer
	keepsOrder bool
	// lettered has the formulas that are worth a letter, by their hashes.
	lettered map[uint64]*printedFormula
	letters  map[*printedFormula]*Name
	terms    map[string]*Name
}

const (
	// shortestLettered is the number of characters from which a formula is worth a look at the legend.
	shortestLettered = 22
	// mostRootRows is how many rows the sequent that is proved may take, before it is abridged like the others.
	mostRootRows = 3
)

func (p *printer) abridge(roots []*printedNode, level abridgement) {
	a := &abridger{printer: p, namer: p.newNamer(), letters: map[*printedFormula]*Name{}, terms: map[string]*Name{}}
	var all []*printedNode
	sides := 0
	for _, root := range roots {
		markIdle(root, nil)
		root.visit(func(l *printedNode) {
			all, sides = append(all, l), max(sides, len(l.sides))
			a.keepsOrder = a.keepsOrder || p.MovesFormulas(l.node)
		})
	}
	if p.geometry.Measure(p.text(roots[0])) <= mostRootRows*p.geometry.Width {
		roots[0].sides = nil
	}
	chooser := contextChooser{p.geometry, a.keepsOrder, map[string]*sharedContext{}}
	for i := range sides {
		for _, root := range roots {
			chooser.choose(root, i, nil)
		}
	}
	chooser.dropSingleUses(all)
	if level >= withLetters {
		a.chooseLettered(all)
	}
	for i := 0; i < len(all) && p.ctx.Err() == nil; i++ {
		a.write(all[i])
		if level >= withLetters {
			a.shortenLabel(all[i])
		}
	}
}

// isTakenApart reports whether the reader has to see a formula's connective to follow the step.
func isTakenApart(n *document.Node, at sequent.Place) bool {
	return slices.Contains(rules.ActivePlaces(n.Step), at) && len(n.Premises) > 0 && n.Step.Rule != step.Weakening &&
		n.Step.Rule != step.Contraction && n.Step.Rule != step.Interchange
}

// chooseLettered picks the long formulas that are written more than once, and not only to be taken apart.
func (a *abridger) chooseLettered(lines []*printedNode) {
	candidates := fit.Candidates[*printedFormula]{}
	written, carried := map[*printedFormula]int{}, map[*printedFormula]bool{}
	for _, l := range lines {
		for _, s := range l.sides {
			for i, isNamed := range s.named() {
				p, shortest := s.formulas[i], shortestLettered*a.geometry.Character
				if p.formula.Op() == sequent.Atom { // a letter would hide all that it says
					shortest = max(shortest, a.geometry.Width/3)
				}
				if isNamed || p.width < shortest {
					continue
				}
				written[p]++
				carried[p] = carried[p] || !isTakenApart(l.node, sequent.Place{Set: s.set, Index: i})
				if written[p] > 1 && carried[p] {
					candidates.Add(p.formula, p, float64(p.width))
				}
			}
		}
	}
	a.lettered = candidates.Choose(math.MaxInt, func(*printedFormula) int { return 1 })
}

func (a *abridger) write(l *printedNode) {
	if l.sides == nil {
		return
	}
	lists := make([][]string, len(l.sides))
	for i, s := range l.sides {
		lists[i] = a.list(l, s)
	}
	l.text = a.sequentOf(l.node.Goal, func(at sequent.Place) string {
		list := lists[slices.IndexFunc(l.sides, func(s side) bool { return s.set == at.Set })]
		if at.Index < len(list) {
			return list[at.Index]
		}
		return ""
	})
}

// list writes a side. Unless order counts, its context is outermost: Γ, p ⊢ q, Δ.
func (a *abridger) list(l *printedNode, s side) (list []string) {
	named := s.named()
	for i, p := range s.formulas {
		switch {
		case named[i]:
		case isTakenApart(l.node, sequent.Place{Set: s.set, Index: i}):
			list = append(list, a.spelledOut(p, &l.names))
		default:
			list = append(list, a.letterOrText(p, &l.names))
		}
	}
	if s.context == nil {
		return list
	}
	at := 0
	switch {
	case a.keepsOrder:
		at = slices.Index(named, true)
	case s.set == sequent.Right:
		at = len(list)
	}
	return slices.Insert(list, at, a.contextName(s.context).usedBy(&l.names))
}

func (a *abridger) contextName(c *sharedContext) *Name {
	if c.name != nil {
		return c.name
	}
	var uses []*Name
	var list []string
	if c.base != nil {
		list = append(list, a.contextName(c.base).usedBy(&uses))
	}
	for _, p := range c.own {
		list = append(list, a.letterOrText(p, &uses))
	}
	kind := leftContext
	if c.onRight {
		kind = rightContext
	}
	c.name = a.define(kind, strings.Join(list, ", "), uses)
	return c.name
}

// letterOrText writes a formula as its letter, if it has one.
func (a *abridger) letterOrText(p *printedFormula, uses *[]*Name) string {
	if a.lettered[p.formula.Hash()] == p {
		return a.letter(p).usedBy(uses)
	}
	return a.spelledOut(p, uses)
}

func (a *abridger) letter(p *printedFormula) *Name {
	if a.letters[p] == nil {
		var uses []*Name
		meaning := a.spelledOut(p, &uses)
		a.letters[p] = a.define(longFormula, meaning, uses)
	}
	return a.letters[p]
}

// spelledOut writes a formula with letters for its parts only.
func (a *abridger) spelledOut(p *printedFormula, uses *[]*Name) string {
	if len(a.lettered) == 0 || p.width < shortestLettered*a.geometry.Character {
		return p.text
	}
	f := a.withLetteredParts(p.formula, uses)
	if f != p.formula {
		return a.Notation.DisplayFormula(f)
	}
	return p.text
}

// withLetteredParts stops at quantifiers, since a letter would hide what they bind.
func (a *abridger) withLetteredParts(f *sequent.Formula, uses *[]*Name) *sequent.Formula {
	part := func(g *sequent.Formula) *sequent.Formula {
		if p := a.lettered[g.Hash()]; p != nil && p == a.printed(g) {
			letter := a.letter(p)
			letter.usedBy(uses)
			return sequent.Atomic(sequent.Apply(letter.symbol))
		}
		return a.withLetteredParts(g, uses)
	}
	switch {
	case f.Alias() != "":
	case f.Op() == sequent.Not:
		operand := part(f.Left())
		if operand != f.Left() {
			return sequent.Negate(operand)
		}
	case f.Op().IsBinary():
		left, right := part(f.Left()), part(f.Right())
		if left != f.Left() || right != f.Right() {
			return sequent.Join(f.Op(), left, right)
		}
	}
	return f
}

// shortenLabel names the term of a step if it leaves too little room for the sequents, since a label cannot wrap.
func (a *abridger) shortenLabel(l *printedNode) {
	if !document.IsOnQuantifier(l.node.Step) || a.geometry.suitsAsLabel(l.label) || l.node.Step.Term.Arity() == 0 {
		return
	}
	text := a.Notation.DisplayTerm(l.node.Step.Term)
	if a.terms[text] == nil {
		a.terms[text] = a.define(longTerm, text, nil)
	}
	a.terms[text].usedBy(&l.names)
	short := *l.node
	short.Step.Term = sequent.Apply(a.terms[text].symbol)
	l.label = a.Label(&short)
}
