package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/cover"
)

// An answerSet holds the answers that the searches have found between them, in that order. None covers a later one.
type answerSet struct {
	*root
	goalOnly bool
	entries  []listedAnswer
	// Most answers of a database are fixed: they have only the root's symbols. Two of those that are
	// minimal cover each other only if they are the same, so just the others have to be compared.
	fixed   map[uint64]bool
	schemas []*cover.Form
}

type listedAnswer struct {
	Answer
	form *cover.Form
}

func (c *answerSet) formOf(a Answer) *cover.Form {
	if c.goalOnly {
		return c.ofShown(a.only(c.goalVariables))
	}
	return c.of(a.instances())
}

func (c *answerSet) covers(ctx context.Context, form *cover.Form) bool {
	return form.IsFixed() && c.fixed[form.Hash()] ||
		slices.ContainsFunc(c.schemas, func(schema *cover.Form) bool { return schema.Covers(ctx, form) })
}

// add takes in a minimal answer unless it is covered, and withdraws its instances.
func (c *answerSet) add(ctx context.Context, a Answer) (isNew bool) {
	form := c.formOf(a)
	if c.covers(ctx, form) || ctx.Err() != nil {
		return false
	}
	if form.IsFixed() {
		c.fixed[form.Hash()] = true
	} else {
		// Matching may end the task's turn, and other tasks then add to the lists, so they are changed only afterwards.
		withdrawn := map[*cover.Form]bool{}
		for _, e := range slices.Clone(c.entries) {
			withdrawn[e.form] = form.HasInstance(ctx, e.form)
		}
		c.entries = slices.DeleteFunc(c.entries, func(e listedAnswer) bool { return withdrawn[e.form] })
		c.schemas = append(slices.DeleteFunc(slices.Clone(c.schemas), func(f *cover.Form) bool { return withdrawn[f] }), form)
	}
	c.entries = append(c.entries, listedAnswer{a, form})
	return true
}

// answers returns them with the smallest first. Those of the goal keep their order.
func (c *answerSet) answers() []Answer {
	list := make([]Answer, len(c.entries))
	for i, e := range c.entries {
		list[i] = e.Answer
	}
	if !c.goalOnly {
		slices.SortStableFunc(list, func(a, b Answer) int { return compareSizes(a, b, c.proof.UsesEquality()) })
	}
	return list
}

// compareSizes goes by the number of pairs, and with equations then by the size of the terms.
func compareSizes(a, b Answer, hasEquations bool) int {
	if a.Size() == b.Size() && hasEquations {
		return a.symbols() - b.symbols()
	}
	return a.Size() - b.Size()
}
