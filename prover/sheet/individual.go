package sheet

import (
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/course/variant"
	"github.com/gentzen/gentzen/prover"
)

// For returns the sheet as the student with this identifier gets it; docs/variants.md says what varies.
// That is s itself unless it is Individual and the identifier is more than space. Call it on the sheet as it was read.
//
// A variant depends only on the identifier and on the exercise's name, sequent, logic and calculus.
// It is the same in every release.
func (s Sheet) For(student string) Sheet {
	student = course.Folded(student)
	if !s.Individual || student == "" {
		return s
	}
	s.Exercises = slices.Clone(s.Exercises)
	for i, e := range s.Exercises {
		s.Exercises[i] = e.variedBy(seeded.New("gentzen variant 1", student, course.Folded(e.Name)))
	}
	return s
}

func (e Exercise) variedBy(random *seeded.Rand) Exercise {
	c := e.Start.Calculus()
	v := variant.Of(e.Start.Sequent(), calculi.Rules(c), random)
	start, err := prover.NewIn(c, v.Sequent)
	if err != nil {
		panic("sheet: a calculus refuses the variant of a sequent that it admits: " + err.Error())
	}
	e.Start, e.Note = start, v.Note(e.Note)
	return e
}
