package jsonform

import (
	"encoding/json"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// QueryStart begins what query prints. That document is written in pieces, so that each answer shows when it is found:
// QueryStart, then AppendQueryAnswer for each answer, then QueryEnd.
const QueryStart = `{"answers":[`

// AppendQueryAnswer appends the values of the named variables, as in {"X":"a", "Y":"[b]"}.
func AppendQueryAnswer(text []byte, isFirst bool, names []string, values []*sequent.Term) []byte {
	if !isFirst {
		text = append(text, ',')
	}
	text = append(text, '{')
	for i, value := range values {
		if i > 0 {
			text = append(text, ", "...)
		}
		text = append(appendQuoted(text, names[i]), ':')
		text = appendQuoted(text, syntax.ASCII.ProgramTerm(value, 0))
	}
	return append(text, '}')
}

func appendQuoted(text []byte, s string) []byte {
	quoted, _ := json.Marshal(s) // any string can be encoded
	return append(text, quoted...)
}

// A Derivation is what query --proof adds for one answer.
type Derivation struct {
	Lines []string        `json:"derivation"`
	Proof json.RawMessage `json:"proof"`
}

// QueryEnd closes the list of answers, and adds the other fields.
func QueryEnd(complete bool, err error, proofs []Derivation) []byte {
	rest, _ := json.Marshal(struct { // the proofs are JSON already
		Complete bool         `json:"complete"`
		Reason   string       `json:"reason,omitempty"`
		Proofs   []Derivation `json:"proofs,omitempty"`
	}{complete, reason(err), proofs})
	return append([]byte("],"), rest[len("{"):]...)
}

// A Consequence is an atom of a least model, with the step of T_P and the clause that gave it.
type Consequence struct {
	Atom   string `json:"atom"`
	Step   int    `json:"step"`
	Clause string `json:"clause"`
}

// A Model is what model prints.
type Model struct {
	Atoms    []string      `json:"atoms"`
	Complete bool          `json:"complete"`
	Reason   string        `json:"reason,omitempty"`
	Steps    []Consequence `json:"steps"`
}

// ModelOf lists the atoms both bare and with their steps.
func ModelOf(consequences []Consequence, complete bool, err error) Model {
	j := Model{Atoms: make([]string, len(consequences)), Complete: complete, Reason: reason(err), Steps: consequences}
	for i, c := range consequences {
		j.Atoms[i] = c.Atom
	}
	if j.Steps == nil {
		j.Steps = []Consequence{}
	}
	return j
}

// An Evaluation is what eval prints.
type Evaluation struct {
	Outcomes []map[string]string `json:"outcomes"`
	Error    bool                `json:"error"`
	Errors   []Fault             `json:"errors,omitempty"`
	Unified  string              `json:"unification,omitempty"`
	Trace    []string            `json:"trace,omitempty"`
}

// A Fault is a subformula that gave the outcome error.
type Fault struct {
	Formula string            `json:"formula"`
	State   map[string]string `json:"state"`
	Why     string            `json:"why"`
}

// EvaluationOf converts a result. unified is what --solve would give instead, or "".
func EvaluationOf(result apt.Result, unified string, trace []string) Evaluation {
	j := Evaluation{Outcomes: []map[string]string{}, Error: len(result.Faults) > 0, Unified: unified, Trace: trace}
	for _, s := range result.States {
		j.Outcomes = append(j.Outcomes, stateOf(s))
	}
	for _, f := range result.Faults {
		j.Errors = append(j.Errors, Fault{syntax.ASCII.Formula(f.Formula), stateOf(f.State), f.Why})
	}
	return j
}

func stateOf(s apt.State) map[string]string {
	fields := map[string]string{}
	for _, b := range s {
		fields[b.Variable] = apt.FormatValue(syntax.ASCII, b.Value)
	}
	return fields
}
