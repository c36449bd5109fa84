package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A Dialect is the notation in which an input is read. The empty one is Auto.
type Dialect string

const (
	// Auto tells the notation from the text.
	Auto Dialect = "auto"
	// Plain is the syntax that is printed and saved, with no guess.
	Plain Dialect = "plain"

	// textbook is Auto, except that whatever could be plain is.
	textbook  Dialect = "textbook"
	forallX   Dialect = "forallx"
	copi      Dialect = "copi"
	carnap    Dialect = "carnap"
	openLogic Dialect = "openlogic"
	lean      Dialect = "lean"
	prover9   Dialect = "prover9"
)

// Dialects returns the name of each dialect.
func Dialects() []string {
	var names []string
	for _, d := range []Dialect{Auto, Plain, textbook, forallX, copi, carnap, openLogic, lean, prover9} {
		names = append(names, string(d))
	}
	return names
}

// ParseDialect reads one of the Dialects, in any letter case.
func ParseDialect(name string) (Dialect, error) {
	if !slices.Contains(Dialects(), strings.ToLower(name)) {
		return Auto, fmt.Errorf("unknown notation %q: choose one of %s", name, strings.Join(Dialects(), ", "))
	}
	return Dialect(strings.ToLower(name)), nil
}

func (d Dialect) isNamed() bool { return d != "" && d != Auto }

// Parse is like the function Parse, for a text that is known to be in this dialect.
func (d Dialect) Parse(text string, logic sequent.Logic) (sequent.Sequent, []Note, error) {
	d, isUncorrected := d.withoutMark()
	s, notes, err := d.parse(text, logic, !isUncorrected)
	if ambiguity, isAmbiguous := errors.AsType[*Ambiguity](err); isAmbiguous {
		for i, r := range ambiguity.Readings { // naming a dialect brings all its conventions, and not only the one in doubt
			if named, _, err := r.Dialect.parse(text, logic, !isUncorrected); err == nil {
				ambiguity.Readings[i].Sequent = named
			}
		}
	}
	return s, notes, err
}

func (d Dialect) parse(text string, logic sequent.Logic, isCorrected bool) (sequent.Sequent, []Note, error) {
	if d == Plain {
		return parsePlain(text, logic)
	}
	start, err := newPartialReading(normalize(text), logic, d)
	if err != nil {
		return sequent.Sequent{}, nil, err
	}
	start.isCorrected = isCorrected
	return choose(start.readings(conventions(isCorrected)))
}

const uncorrectedMark = ", uncorrected"

// Uncorrected returns d as sheets of versions 1 and 2 have it, whose exercises may never change. It lacks such
// readings as Carnap's grouping, Prover9's variables, and the → of "A ⊃ B → C" as the turnstile in LJ.
func (d Dialect) Uncorrected() Dialect {
	d, _ = d.withoutMark()
	return d + uncorrectedMark
}

func (d Dialect) withoutMark() (Dialect, bool) {
	name, isMarked := strings.CutSuffix(string(d), uncorrectedMark)
	return Dialect(name), isMarked
}

// An Ambiguity is the error for a text that has several readings, none of them suspect. It wraps an *Error.
type Ambiguity struct {
	Readings []Reading
	place    *Error
}

// A Reading is what a text means in one dialect.
type Reading struct {
	Dialect Dialect
	Sequent sequent.Sequent
}

// Error returns the place, and then each reading on a line of its own.
func (a *Ambiguity) Error() string {
	lines := []string{a.place.Error() + "; choose with --notation"}
	for _, r := range a.Readings {
		lines = append(lines, fmt.Sprintf("  --notation %-9s  %s", r.Dialect, shown(r.Sequent)))
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the place where the readings part.
func (a *Ambiguity) Unwrap() error { return a.place }
