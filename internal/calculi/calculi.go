// Package calculi leads from the released calculus.Calculus, which promises little, to all that rules.Calculus knows.
// They are one value under two types.
package calculi

import (
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/calculus"
)

// Rules returns what stands behind a released calculus.
func Rules(c *calculus.Calculus) *rules.Calculus { return (*rules.Calculus)(c) }

// Released returns the calculus as a user of the library gets it.
func Released(c *rules.Calculus) *calculus.Calculus { return (*calculus.Calculus)(c) }
