package proofjson

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// jsonChoices are what a step chose, so that a checker has nothing to search for.
// A field is there exactly if the rule reads it.
type jsonChoices struct {
	At      *jsonPlace `json:"at,omitempty"`
	Other   *jsonPlace `json:"other,omitempty"`
	Keep    bool       `json:"keep,omitempty"`
	Set     *int       `json:"set,omitempty"`
	Axiom   *int       `json:"axiom,omitempty"`
	Formula string     `json:"formula,omitempty"`
	Split   string     `json:"split,omitempty"`
}

type jsonPlace struct {
	Side  string `json:"side"`
	Set   *int   `json:"set,omitempty"`
	Index int    `json:"index"`
}

func newJSONPlace(p sequent.Place) *jsonPlace {
	if p.OnRight() {
		return &jsonPlace{Side: "right", Index: p.Index}
	}
	return &jsonPlace{Side: "left", Set: &p.Set, Index: p.Index}
}

func newJSONChoices(c *rules.Calculus, s step.Step) jsonChoices {
	j := jsonChoices{At: newJSONPlace(s.At), Split: s.Split}
	switch s.Rule {
	case "", step.UseLemma, step.BottomRight, step.Gather:
		return jsonChoices{}
	case step.Cut:
		return jsonChoices{Set: &s.Set, Formula: syntax.ASCII.Formula(s.Formula), Split: s.Split}
	case step.Identity, step.Contradiction, step.Interchange:
		j.Other = newJSONPlace(s.Other)
	case step.EqualsLeft:
		j.Other, j.Formula = newJSONPlace(s.Other), syntax.ASCII.Formula(s.Formula)
	case step.Equality:
		if !c.HasSets() {
			s.Set = s.At.Set
		}
		j.Set, j.Axiom = &s.Set, &s.Axiom
	case step.ByContradiction:
		if c.HasOneGoal() { // then it takes that goal, whatever place it is given
			j.At = newJSONPlace(derive.Goal)
		}
	case step.SupsetLeft:
		j.Set, j.Keep = &s.Set, s.Keep
	case step.Contraction, step.Weakening, step.BottomLeft, step.TopRight, step.EqualsRight:
		// Keeping means nothing to these.
	default:
		j.Keep = s.Keep
	}
	return j
}

// eigenconstants returns the names that belong to each set of s, or nil if none has any.
func eigenconstants(s sequent.Sequent) [][]string {
	sets, found := make([][]string, s.Last()+1), false
	for set := range sets {
		sets[set] = []string{}
		for _, name := range s.Names(set) {
			sets[set], found = append(sets[set], syntax.ASCII.Name(name)), true
		}
	}
	if !found {
		return nil
	}
	return sets
}
