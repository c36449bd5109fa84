package document

import (
	"cmp"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// Options are those of export.Options that say how to write a proof, and are described there.
type Options struct {
	Width                                      int
	Full, Primitive, Chains, ASCII, Standalone bool
	Title, Intro, Outro                        string
	Resultant                                  *Resultant
	Countermodel                               *kripke.Countermodel
}

// A Resultant is an answer with the goals that are still open.
type Resultant struct {
	Bindings []prover.Binding
	Goals    []sequent.Sequent
}

// Columns returns how wide a tree of text may be.
func (o Options) Columns() int {
	const usual = 100
	return cmp.Or(o.Width, usual)
}
