package rocq

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A proof with many lemmas would repeat the same large formulas in most of them, so it gives those names.
const (
	manyStatements = 20
	largeFormula   = 16
)

// An abbreviation is a definition, such as formula_1, that stands for a formula.
type abbreviation struct {
	formula    *sequent.Formula
	name       string
	parameters []*sequent.Term
}

type abbreviations struct {
	// parameters returns the constants of a formula that may be eigenvariables.
	parameters  func(sequent.Sequent) []*sequent.Term
	byHash      map[uint64][]abbreviation
	definitions []string
}

// abbreviationFor returns what to write for f, unless that is f itself.
func (p *formulaPrinter) abbreviationFor(f *sequent.Formula) (text string, isShortened bool) {
	if p.abbreviations == nil || p.writesInFull || f.Size() < largeFormula || !f.Closed() {
		return "", false
	}
	for _, known := range p.abbreviations.byHash[f.Hash()] {
		if known.formula.Equal(f) {
			return known.name + p.arguments(known.parameters...), true
		}
	}
	made := p.newAbbreviation(f)
	return made.name + p.arguments(made.parameters...), true
}

func (p *formulaPrinter) newAbbreviation(f *sequent.Formula) abbreviation {
	all := p.abbreviations
	made := abbreviation{formula: f, parameters: all.parameters(sequent.New(nil, []*sequent.Formula{f}))}
	binders, leave := p.introduceAll(made.parameters)
	defer leave()
	var body strings.Builder
	p.writeConnective(&body, f)
	made.name = "formula_" + strconv.Itoa(len(all.definitions)+1)
	all.definitions = append(all.definitions, fmt.Sprintf("Definition %s%s : Prop := %s.", made.name, binders, &body))
	all.byHash[f.Hash()] = append(all.byHash[f.Hash()], made)
	return made
}

// suspendAbbreviations writes formulas in full until the function that it returns is called.
func (p *formulaPrinter) suspendAbbreviations() (stop func()) {
	before := p.writesInFull
	p.writesInFull = true
	return func() { p.writesInFull = before }
}

func (s *abbreviations) String() string {
	if s == nil || s.definitions == nil {
		return ""
	}
	return "(* Names for the large formulas of the proof. *)\n" + strings.Join(s.definitions, "\n")
}
