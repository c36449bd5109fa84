package sheet

import (
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/gentzen/gentzen/internal/course/dice"
	"github.com/gentzen/gentzen/internal/course/variant"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
)

// For returns the sheet as the student with this identifier gets it; docs/variants.md says what varies.
// That is s itself unless it is Individual and the identifier is more than space. Call it on the sheet as it was read.
//
// A variant depends only on the identifier and on the exercise's name, sequent, logic and calculus.
// It is the same in every release.
func (s Sheet) For(student string) Sheet {
	student = folded(student)
	if !s.Individual || student == "" {
		return s
	}
	s.Exercises = slices.Clone(s.Exercises)
	for i, e := range s.Exercises {
		s.Exercises[i] = e.variedBy(dice.New("gentzen variant 1", student, folded(e.Name)))
	}
	return s
}

// folded returns the same text for all ways to type one identifier.
func folded(text string) string {
	return strings.TrimSpace(norm.NFKC.String(cases.Fold().String(norm.NFKD.String(text))))
}

func (e Exercise) variedBy(d *dice.Dice) Exercise {
	c := e.Start.Calculus()
	v := variant.Of(e.Start.Sequent(), (*rules.Calculus)(c), d)
	start, err := prover.NewIn(c, v.Sequent)
	if err != nil {
		panic("sheet: a calculus refuses the variant of a sequent that it admits: " + err.Error())
	}
	e.Start, e.Note = start, v.Note(e.Note)
	return e
}
