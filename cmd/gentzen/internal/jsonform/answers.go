package jsonform

import (
	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An Answer gives terms to binders.
type Answer struct {
	Bindings map[string][]string `json:"bindings"`
	// Classical, under --compare, says that no LJ proof has the answer. It is absent if that is undecided.
	Classical *bool `json:"classical,omitempty"`
	// These are for an answer of the goal: what it says where that is not plain, the terms that its proof uses
	// together if there are several, and why it is not known to be minimal.
	Words          string              `json:"words,omitempty"`
	Tuples         []map[string]string `json:"tuples,omitempty"`
	MinimalUnknown string              `json:"minimalUnknown,omitempty"`
}

// AnswerOf has only the bindings.
func AnswerOf(a answers.Answer) Answer { return Answer{Bindings: export.JSONBindings(a.Bindings())} }

// Answers is what the command answers prints.
type Answers struct {
	Answers  []Answer `json:"answers"`
	Complete bool     `json:"complete"`
	// UpToSize is the size up to which an incomplete list has every answer.
	UpToSize *int   `json:"upToSize,omitempty"`
	Reason   string `json:"reason,omitempty"`
}

// AnswersOf converts the answers of p's root, or with goalOnly of its goal. classical is nil, or has a value for each.
func AnswersOf(p *prover.Proof, list answers.List, goalOnly bool, classical []*bool) Answers {
	j := Answers{Answers: []Answer{}, Complete: list.Complete, Reason: reason(list.Reason)}
	for i, a := range list.Answers {
		answer := AnswerOf(a)
		answer.MinimalUnknown = reason(a.Doubt())
		if goalOnly {
			answer.Words = a.Words(syntax.ASCII, p)
		}
		if answer.Words != "" {
			answer.Tuples = tuplesOf(a.Tuples(p))
		}
		if classical != nil {
			answer.Classical = classical[i]
		}
		j.Answers = append(j.Answers, answer)
	}
	if !list.Complete && list.UpTo >= 0 {
		j.UpToSize = &list.UpTo
	}
	return j
}

func tuplesOf(tuples [][]answers.Pair) (converted []map[string]string) {
	for _, tuple := range tuples {
		terms := map[string]string{}
		for _, pair := range tuple {
			terms[pair.Binder] = syntax.ASCII.DisplayTerm(pair.Term)
		}
		converted = append(converted, terms)
	}
	return converted
}

// A Judgement is what answers --check prints.
type Judgement struct {
	Correct  bool                `json:"correct"`
	Minimal  bool                `json:"minimal"`
	Needless map[string][]string `json:"needless,omitempty"`
	// For a minimal answer: the listed schema that covers it, or else why that is unknown.
	CoveredBy       *Answer `json:"coveredBy,omitempty"`
	CoveringUnknown string  `json:"coveringUnknown,omitempty"`
}

// JudgementOf says nothing yet about the covering schema.
func JudgementOf(judgement answers.Judgement) Judgement {
	j := Judgement{Correct: judgement.Correct, Minimal: judgement.Correct && judgement.Needless == nil}
	if pair := judgement.Needless; pair != nil {
		j.Needless = export.JSONBindings([]prover.Binding{{Binder: pair.Binder, Terms: []*sequent.Term{pair.Term}}})
	}
	return j
}

// A Resultant is an answer with the goals that are still open.
type Resultant struct {
	Bindings map[string][]string `json:"bindings"`
	Goals    []string            `json:"goals"`
}

func resultants(list []answers.Resultant) []Resultant {
	converted := []Resultant{}
	for _, r := range list {
		j := Resultant{export.JSONBindings(r.Answer.Bindings()), []string{}}
		for _, goal := range r.Goals {
			j.Goals = append(j.Goals, syntax.ASCII.DisplaySequent(goal))
		}
		converted = append(converted, j)
	}
	return converted
}

// Resultants is what the command resultants prints.
type Resultants struct {
	Resultants []Resultant `json:"resultants"`
	Depth      int         `json:"depth"`
	Complete   bool        `json:"complete"`
	Reason     string      `json:"reason,omitempty"`
}

// ResultantsOf converts a list.
func ResultantsOf(list answers.ResultantList) Resultants {
	return Resultants{resultants(list.Resultants), list.Depth, list.Reason == nil, reason(list.Reason)}
}

// Groundness is what ground prints.
type Groundness struct {
	Answers
	Formula    string      `json:"formula,omitempty"`
	Resultants []Resultant `json:"resultants,omitempty"`
}

// GroundnessOf converts the result of either analysis.
func GroundnessOf(g answers.Abstraction) Groundness {
	list := Answers{Answers: []Answer{}, Complete: g.Complete, Reason: reason(g.Reason)}
	for _, a := range g.Answers {
		list.Answers = append(list.Answers, AnswerOf(a))
	}
	j := Groundness{Answers: list, Resultants: resultants(g.Resultants)}
	if g.Formula != nil {
		j.Formula = syntax.ASCII.Bracketed(g.Formula)
	}
	return j
}
