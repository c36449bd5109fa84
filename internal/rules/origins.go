package rules

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// SideHypotheses says which hypotheses of a step's premise are side formulas of its goal in LK or LJ. It maps the index
// of each in the premise to its index in the goal, and so tells equal formulas apart. The step has been made before.
func (c *Calculus) SideHypotheses(goal sequent.Sequent, s step.Step, number int, above sequent.Sequent) map[int]int {
	origins := map[int]int{}
	if r := c.RuleOf(s); r != nil && r.schema != nil && s.Rule != step.EqualsLeft {
		premises, _ := c.infer(r, goal, s)
		for from, to := range premises[number].places {
			if !from.OnRight() {
				origins[to.Index] = from.Index
			}
		}
		return origins
	}
	// The standard rules put the parts of a hypothesis in its place, and any other new hypothesis at the end.
	takesHypothesis := !s.At.OnRight() && s.Rule != step.Cut && s.Rule != step.BottomRight && s.Rule != step.Interchange
	for i := range goal.Len(0) {
		switch {
		case !takesHypothesis || i < s.At.Index:
			origins[i] = i
		case i > s.At.Index:
			origins[i+above.Len(0)-goal.Len(0)] = i
		}
	}
	if s.Rule == step.Interchange && !s.At.OnRight() {
		origins[s.At.Index], origins[s.Other.Index] = s.Other.Index, s.At.Index
	}
	return origins
}
