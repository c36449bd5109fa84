package page

import (
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type nameKind int

const (
	leftContext nameKind = iota
	rightContext
	longFormula
	longTerm
	nameKinds
)

// A namer gives out names that look like none of the proof's own.
type namer struct {
	printer *printer
	unused  [nameKinds]fit.Names
}

func (p *printer) newNamer() *namer {
	own := p.ownNames()
	clashes := func(symbol string) bool { return own[symbol] || strings.HasPrefix(symbol, subproofLetter) }
	left, right := "Γ", "Δ"
	if p.Notation == syntax.ASCII {
		left, right = "Gamma", "Delta"
	}
	return &namer{p, [nameKinds]fit.Names{
		leftContext: fit.Numbered(left, clashes), rightContext: fit.Numbered(right, clashes),
		longFormula: fit.Letters(clashes), longTerm: fit.Numbered("t", clashes),
	}}
}

// ownNames returns the plain spellings of the symbols and variables in all that has been printed.
func (p *printer) ownNames() map[string]bool {
	own, seen := map[string]bool{}, map[string]bool{}
	reserve := func(symbol string) {
		if !seen[symbol] {
			seen[symbol], own[fit.PlainSpelling(symbol)] = true, true
		}
	}
	for _, printed := range p.byText {
		printed.formula.WalkTerms(func(t *sequent.Term) bool {
			reserve(t.Name())
			return true
		})
		printed.formula.Walk(func(f *sequent.Formula) bool {
			switch {
			case f.Op() == sequent.Atom:
				reserve(f.Atom().Name())
			case f.Op().IsQuantifier():
				reserve(f.Variable())
				reserve(f.Binder())
			}
			return true
		})
	}
	return own
}

// define adds an entry to the legend.
func (n *namer) define(kind nameKind, meaning string, uses []*Name) *Name {
	notation := n.printer.Notation
	symbol := subscripted(n.unused[kind].Next(), notation)
	entry := &Name{symbol: symbol, Text: notation.Name(symbol), Uses: uses, place: len(n.printer.legend)}
	entry.Meaning = n.printer.WithSigns(meaning)
	n.printer.legend = append(n.printer.legend, entry)
	return entry
}

// subscripted writes Γ1 as Γ₁, except in ASCII.
func subscripted(symbol string, notation syntax.Notation) string {
	stem := strings.TrimRight(symbol, "0123456789")
	index, err := strconv.Atoi(symbol[len(stem):])
	if err != nil || notation == syntax.ASCII {
		return symbol
	}
	return stem + syntax.Unicode.Subscript(index)
}
