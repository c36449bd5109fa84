package gradebook

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/prover/sheet"
)

type jsonReport struct {
	Students   []jsonStudent       `json:"students"`
	Layout     download.Layout     `json:"layout"`
	MaxPoints  float64             `json:"max_points"`
	PassedOver []jsonPassedOver    `json:"passed_over"`
	Identical  []marking.Identical `json:"identical"`
}

type jsonStudent struct {
	Student     string           `json:"student"`
	Solved      int              `json:"solved"`
	Marks       []jsonMark       `json:"marks"`
	ID          string           `json:"id"`
	Points      float64          `json:"points"`
	Late        bool             `json:"late"`
	Identifiers []string         `json:"identifiers"`
	PassedOver  []jsonPassedOver `json:"passed_over"`
	Notes       []string         `json:"notes"`
}

type jsonMark struct {
	Exercise string       `json:"exercise"`
	Status   sheet.Status `json:"status"`
	File     string       `json:"file"`
	Detail   string       `json:"detail"`
	Points   float64      `json:"points"`
	Late     bool         `json:"late"`
}

type jsonPassedOver struct {
	File   string `json:"file"`
	Reason string `json:"reason"`
}

func encodeJSON[T jsonReport | gradescopeResults](value T) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // these types always encode
	return text.Bytes()
}

func passedOverAsJSON(files []marking.PassedOver) []jsonPassedOver {
	listed := []jsonPassedOver{}
	for _, file := range files {
		listed = append(listed, jsonPassedOver{file.File, file.Reason})
	}
	return listed
}

// JSON has all of the report. No list in it is null.
func (r Report) JSON() []byte {
	report := jsonReport{
		Layout: r.Layout, MaxPoints: marking.MaxPoints(r.Sheet), PassedOver: passedOverAsJSON(r.Unowned),
		Identical: append([]marking.Identical{}, r.Identical...),
	}
	for _, result := range r.Results {
		student := jsonStudent{
			Student: result.Name, Solved: result.Solved(), ID: result.ID, Points: result.Points(), Late: result.Late,
			Identifiers: []string{}, PassedOver: passedOverAsJSON(result.PassedOver),
			Notes: append([]string{}, result.Notes...),
		}
		if result.Identifier != "" {
			student.Identifiers = []string{result.Identifier}
		}
		for _, m := range result.Marks {
			student.Marks = append(student.Marks, jsonMark{m.Exercise, m.Status, m.File, m.Detail, m.Points, m.Late})
		}
		report.Students = append(report.Students, student)
	}
	return encodeJSON(report)
}

type gradescopeResults struct {
	Score  float64          `json:"score"`
	Output string           `json:"output"`
	Tests  []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name     string  `json:"name"`
	Score    float64 `json:"score"`
	MaxScore float64 `json:"max_score"`
	Status   string  `json:"status"`
	Output   string  `json:"output"`
}

// Gradescope is the results.json of a report on one student.
func (r Report) Gradescope() []byte {
	result := r.Results[0]
	lines := append(r.summary(result), r.filesThatDoNotCount(result)...)
	results := gradescopeResults{Score: result.Points(), Output: printable(append(lines, result.Notes...))}
	for i, e := range r.Sheet.Exercises {
		mark := result.Marks[i]
		test := gradescopeTest{e.Name, mark.Points, e.Points, "failed", strings.TrimSpace(printable(explanation(mark)))}
		if mark.Status.Passes() {
			test.Status = "passed"
		}
		results.Tests = append(results.Tests, test)
	}
	return encodeJSON(results)
}

// GradescopeFailure is the results.json of a run that could mark nothing. Without one, the student sees no reason.
func GradescopeFailure(cause error) []byte {
	lines := []string{"Nothing was marked: " + cause.Error()}
	return encodeJSON(gradescopeResults{Output: printable(lines), Tests: []gradescopeTest{}})
}
