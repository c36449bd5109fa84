package generator

import (
	_ "embed"
	"strings"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

//go:embed schemas.txt
var schemasText string

// A schema is a valid sequent whose predicates, but for =, are letters that stand for formulas.
type schema struct {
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

func readSchemas() (schemas []schema) {
	for line := range strings.Lines(schemasText) {
		text, goesBothWays := strings.CutPrefix(strings.TrimSpace(line), "both:")
		if text == "" || text[0] == '#' {
			continue
		}
		s, _, err := syntax.Plain.Parse(text, sequent.LJ)
		if err != nil {
			panic("generator: " + text + ": " + err.Error())
		}
		schemas = append(schemas, newSchema(s))
		if goesBothWays {
			schemas = append(schemas, newSchema(sequent.New(s.Formulas(sequent.Right), s.Formulas(0))))
		}
	}
	return schemas
}

func newSchema(s sequent.Sequent) schema {
	sch := schema{hypotheses: s.Formulas(0), goal: goalOf(s), kind: kindOf(s)}
	for _, symbol := range s.Symbols() {
		if symbol.Predicate && symbol.Name != sequent.Equals {
			sch.letters, sch.arity = append(sch.letters, newLetter(symbol, s)), max(sch.arity, symbol.Arity)
		}
	}
	return sch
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
