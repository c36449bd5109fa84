package document

import (
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// ShortHeading says what kind of proof it is, such as "Unfinished proof in LJ".
func (d *Document) ShortHeading() string {
	if d.Proof.Root().OpenGoals() > 0 {
		return "Unfinished proof in " + d.Proof.Logic().String()
	}
	return "Proof in " + d.Proof.Logic().String()
}

// Heading also names the calculus, unless that is the standard one.
func (d *Document) Heading() string {
	heading := d.ShortHeading()
	if !d.Calculus.IsStandard() {
		heading += ", calculus " + syntax.Printable(d.Calculus.Name())
	}
	return heading
}

// Posed returns the sequent that is to be proved.
func (d *Document) Posed() string { return d.Sequent(d.Proof.Sequent()) }

// IsOnlyCountermodel reports whether there is no tree worth showing: it would be the refuted sequent again.
func (d *Document) IsOnlyCountermodel() bool { return d.Countermodel != nil && d.Proof.Root().IsOpen() }

// CountermodelHeading stands before the sequent that is refuted.
func (d *Document) CountermodelHeading() string {
	return "Refuted by this countermodel in " + LogicName(d.Countermodel.Logic(), d.Notation)
}

// Refuted returns the sequent that fails, which may be an open goal and not the root.
func (d *Document) Refuted() string {
	return d.Sequent(derive.WithoutEquality(d.Countermodel.Sequent()))
}

// LogicName writes FO⊃ as FOI in ASCII.
func LogicName(logic sequent.Logic, n syntax.Notation) string {
	if n == syntax.ASCII {
		return strings.ToUpper(logic.Code())
	}
	return logic.String()
}
