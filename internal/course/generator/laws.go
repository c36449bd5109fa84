package generator

import (
	_ "embed"
	"strings"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

//go:embed laws.txt
var lawsText string

// A law is a valid sequent whose predicates, but for =, are letters that stand for formulas.
type law struct {
	hypotheses []*sequent.Formula
	goal       *sequent.Formula
	kind       Kind
	letters    []letter
	// arity is the most arguments that a letter has.
	arity int
}

type letter struct {
	sequent.Symbol
	// isAtomic says that it stands under ↔, where it is both given and wanted.
	isAtomic bool
	// isNegated says that it stands right after ¬, where another ¬ would be clutter.
	isNegated bool
}

func readLaws() (laws []law) {
	for line := range strings.Lines(lawsText) {
		text, goesBothWays := strings.CutPrefix(strings.TrimSpace(line), "both:")
		if text == "" || text[0] == '#' {
			continue
		}
		s, _, err := syntax.Plain.Parse(text, sequent.LJ)
		if err != nil {
			panic("fresh: " + text + ": " + err.Error())
		}
		laws = append(laws, newLaw(s))
		if goesBothWays {
			laws = append(laws, newLaw(sequent.New(s.Formulas(sequent.Right), s.Formulas(0))))
		}
	}
	return laws
}

func newLaw(s sequent.Sequent) law {
	l := law{hypotheses: s.Formulas(0), goal: goalOf(s), kind: kindOf(s)}
	for _, symbol := range s.Symbols() {
		if symbol.Predicate && symbol.Name != sequent.Equals {
			l.letters, l.arity = append(l.letters, newLetter(symbol, s)), max(l.arity, symbol.Arity)
		}
	}
	return l
}

func newLetter(symbol sequent.Symbol, s sequent.Sequent) letter {
	isAtomic := has(s, func(f *sequent.Formula) bool { return f.Op() == sequent.Iff && f.Mentions(symbol.Name) })
	isNegated := has(s, func(f *sequent.Formula) bool {
		return f.Op() == sequent.Not && f.Left().Op() == sequent.Atom && f.Mentions(symbol.Name)
	})
	return letter{symbol, isAtomic, isNegated}
}

func kindOf(s sequent.Sequent) Kind {
	switch {
	case has(s, equation.Is):
		return Equality
	case has(s, (*sequent.Formula).Quantified):
		return Quantifiers
	}
	return Connectives
}
