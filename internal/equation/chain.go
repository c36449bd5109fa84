package equation

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A Chain is a calculation s = … = t.
type Chain struct {
	// Within is the formula whose argument is rewritten, or nil if the chain proves an equation.
	Within *sequent.Formula
	Start  *sequent.Term
	Steps  []ChainStep
}

// A ChainStep leads to the next term of a chain.
type ChainStep struct {
	Term *sequent.Term
	// Reason is the equation that is used, or nil if this step is still to be shown.
	Reason    *sequent.Formula
	Backwards bool
}

// A Rewrite is one step of a run: a law, and what it makes of the formula.
type Rewrite struct{ Law, Result *sequent.Formula }

// Chains returns a chain for each argument of f that a run of rewrites changes.
func Chains(f *sequent.Formula, run []Rewrite) []Chain {
	return slices.DeleteFunc(byArgument(f, run), func(c Chain) bool { return c.Steps == nil })
}

// Joined returns the one chain from s to t of a run on the goal s = t. isAssumed says that what the run ends in is a
// hypothesis.
func Joined(goal *sequent.Formula, run []Rewrite, isAssumed bool) Chain {
	sides := byArgument(goal, run)
	chain, right := sides[0], sides[1]
	chain.Within = nil
	if gap := (ChainStep{Term: right.end()}); !chain.end().Equal(gap.Term) {
		if isAssumed {
			gap.Reason = Of(chain.end(), gap.Term)
		}
		chain.Steps = append(chain.Steps, gap)
	}
	for len(right.Steps) > 0 {
		last := right.Steps[len(right.Steps)-1]
		right.Steps = right.Steps[:len(right.Steps)-1]
		chain.Steps = append(chain.Steps, ChainStep{right.end(), last.Reason, !last.Backwards})
	}
	return chain
}

func (c Chain) end() *sequent.Term {
	if len(c.Steps) == 0 {
		return c.Start
	}
	return c.Steps[len(c.Steps)-1].Term
}

func byArgument(f *sequent.Formula, run []Rewrite) (chains []Chain) {
	for _, t := range Arguments(f) {
		chains = append(chains, Chain{Within: f, Start: t})
	}
	for _, r := range run {
		instance, _ := Explain(r.Law, f, r.Result) // the kernel has accepted the step
		for i, t := range Arguments(r.Result) {
			if !t.Equal(chains[i].end()) {
				chains[i].Steps = append(chains[i].Steps, ChainStep{t, r.Law, instance.Backwards})
			}
		}
		f = r.Result
	}
	return chains
}
