package superposition

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/relevance"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A Strategy is one setting of the choices that the calculus leaves open.
type Strategy struct {
	selection  selection
	precedence precedence
	// predicatesFirst compares atoms by their predicates before their weights.
	predicatesFirst bool
	// splits makes cases of ground literals. With splitsEarly, a clause does not wait its turn for that.
	splits, splitsEarly bool
	// favoursGround doubles the weight of a clause with variables.
	favoursGround bool
	// hypothesesWait queues them by weight like any clause. Otherwise all of the input comes first.
	hypothesesWait bool
	// setOfSupport draws no conclusion from hypotheses alone.
	setOfSupport bool
	// relevance, if set, leaves out the hypotheses that are far from the goal.
	relevance relevance.Limits
	// turns says how many clauses each queue gives in a round.
	turns turns
}

type turns [heuristics]int

// A precedence says which symbols are greater.
type precedence uint8

const (
	// byRarity puts constants lowest, and otherwise the rarer symbol above the more common.
	byRarity precedence = iota
	byArity
	// introducedLowest is byRarity, with Skolem functions and the names of subformulas below the rest.
	introducedLowest
	// unfolding goes with the path order, so that definitions and distributive laws rewrite outwards.
	unfolding
)

// Strategies returns settings that make up for each other's weaknesses, those for small problems first.
func Strategies(goal sequent.Sequent) []Strategy {
	var (
		plain    = turns{byAge: 1, byWeight: 2, byGoalSymbols: 3}
		mixed    = turns{byAge: 1, byWeight: 1, byGoalSymbols: 2, byGoalDescent: 2, byDepth: 2}
		light    = turns{byWeight: 1, byDepth: 1}
		nearGoal = turns{byGoalSymbols: 2, byGoalDescent: 2}
		likeGoal = turns{byAge: 1, byGoalSymbols: 5}
		fromGoal = turns{byAge: 1, byGoalDescent: 5}

		wide   = relevance.Limits{Depth: 9, Tolerance: 2}
		narrow = relevance.Limits{Depth: 9, Tolerance: 1}
	)
	hypotheses := ownHypotheses(goal)
	if len(hypotheses) > 0 && len(slices.DeleteFunc(hypotheses, equation.IsLaw)) == 0 {
		// With equations alone there is little to select or split, so most settings would do the same.
		return []Strategy{
			{selection: specificNegative, splits: true, turns: nearGoal, precedence: unfolding},
			{selection: specificNegative, splits: true, turns: plain},
			{selection: onlyFewestPartners, splits: true, turns: light, precedence: byArity, relevance: wide},
		}
	}
	return []Strategy{
		{selection: specificNegative, splits: true, turns: plain},
		{
			selection: onlyFewestPartners, splits: true, turns: mixed, relevance: wide,
			precedence: introducedLowest, predicatesFirst: true,
		},
		{selection: onlyFewestPartners, splits: true, turns: nearGoal, hypothesesWait: true},
		{
			selection: specificNegative, splits: true, turns: fromGoal, relevance: narrow,
			precedence: byArity, predicatesFirst: true, hypothesesWait: true,
		},
		{selection: specificNegative, splits: true, turns: mixed, relevance: wide, precedence: unfolding},
		{
			selection: maximalNegative, splits: true, splitsEarly: true, turns: mixed, relevance: wide,
			precedence: byArity,
		},
		{
			selection: onlyFewestPartners, setOfSupport: true, turns: likeGoal, relevance: wide,
			precedence: byArity, favoursGround: true,
		},
		{selection: onlyFewestPartners, splits: true, turns: light, precedence: introducedLowest, predicatesFirst: true},
		{selection: fewestPartners, turns: likeGoal, relevance: wide},
	}
}
