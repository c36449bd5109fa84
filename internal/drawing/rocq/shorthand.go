package rocq

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A proof with many lemmas would repeat the same large formulas in most of them, so it gives those names.
const (
	manyClaims   = 20
	largeFormula = 16
)

// A shorthand is a definition that stands for a formula.
type shorthand struct {
	formula    *sequent.Formula
	name       string
	parameters []*sequent.Term
}

type shorthands struct {
	// parameters returns the constants of a formula that may be eigenvariables.
	parameters  func(sequent.Sequent) []*sequent.Term
	byHash      map[uint64][]shorthand
	definitions []string
}

// shorthandFor returns what to write for f, unless that is f itself.
func (p *printer) shorthandFor(f *sequent.Formula) (text string, isShortened bool) {
	if p.shorthands == nil || p.spellsOut || f.Size() < largeFormula || !f.Closed() {
		return "", false
	}
	for _, known := range p.shorthands.byHash[f.Hash()] {
		if known.formula.Equal(f) {
			return known.name + p.arguments(known.parameters...), true
		}
	}
	made := p.newShorthand(f)
	return made.name + p.arguments(made.parameters...), true
}

func (p *printer) newShorthand(f *sequent.Formula) shorthand {
	all := p.shorthands
	made := shorthand{formula: f, parameters: all.parameters(sequent.New(nil, []*sequent.Formula{f}))}
	binders, leave := p.introduceAll(made.parameters)
	defer leave()
	var body strings.Builder
	p.writeConnective(&body, f)
	made.name = "formula_" + strconv.Itoa(len(all.definitions)+1)
	all.definitions = append(all.definitions, fmt.Sprintf("Definition %s%s : Prop := %s.", made.name, binders, &body))
	all.byHash[f.Hash()] = append(all.byHash[f.Hash()], made)
	return made
}

// spellOut writes formulas in full until the function that it returns is called.
func (p *printer) spellOut() (stop func()) {
	before := p.spellsOut
	p.spellsOut = true
	return func() { p.spellsOut = before }
}

func (s *shorthands) String() string {
	if s == nil || s.definitions == nil {
		return ""
	}
	return "(* Names for the large formulas of the proof. *)\n" + strings.Join(s.definitions, "\n")
}
