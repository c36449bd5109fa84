package gradebook

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/cases"

	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Feedback is what one student is told. It names no other student.
func (r Report) Feedback(result marking.Result) []byte {
	var lines []string
	if r.Sheet.Title != "" {
		lines = append(lines, r.Sheet.Title)
	}
	lines = append(append(lines, result.Name), r.summary(result)...)
	for i, e := range r.Sheet.Exercises {
		mark := result.Marks[i]
		lines = append(lines, "", fmt.Sprintf("%s: %s of %s", e.Name, words.Points(mark.Points), words.Points(e.Points)))
		for _, line := range explanation(mark) {
			lines = append(lines, "  "+line)
		}
	}
	unused := r.filesThatDoNotCount(result)
	if unused != nil {
		lines = append(append(lines, ""), unused...)
	}
	return []byte(printable(lines))
}

// summary gives the total, and what a student must know about the hand-in as a whole.
func (r Report) summary(result marking.Result) []string {
	lines := []string{"Solved: " + r.total(result)}
	if result.Identifier != "" {
		lines = append(lines, "Marked as the exercises for: "+result.Identifier)
	}
	if result.IsForAnotherSheet() {
		lines = append(lines, "Note: "+forAnotherSheet)
	}
	return lines
}

func printable(lines []string) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(syntax.Printable(line) + "\n")
	}
	return text.String()
}

// explanation gives a mark, its file, and the step that fails or the goals that are open.
func explanation(m marking.Mark) []string {
	if m.Status == sheet.Missing {
		return []string{"missing: no file answers it"}
	}
	lines := []string{fmt.Sprintf("%s, in %s", m.Status, m.File)}
	if m.Explanation == "" || m.Status == sheet.Unfinished {
		lines[0] += ": " + detail(m)
	}
	for line := range strings.Lines(m.Explanation) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	if m.Explanation != "" && m.Status != sheet.Unfinished {
		lines = append(lines, "reason: "+lineNumber.ReplaceAllString(detail(m), ""))
	}
	return lines
}

var lineNumber = regexp.MustCompile(`^line \d+: `)

func (r Report) filesThatDoNotCount(result marking.Result) (lines []string) {
	for _, m := range result.Marks[len(r.Sheet.Exercises):] {
		lines = append(lines, fmt.Sprintf("  %s: it belongs to no exercise: %s", m.File, m.Detail))
	}
	for _, file := range result.PassedOver {
		if !file.IsSystemFile {
			lines = append(lines, fmt.Sprintf("  %s: %s", file.File, file.Reason))
		}
	}
	if lines == nil {
		return nil
	}
	return append([]string{"Files that do not count:"}, lines...)
}

var (
	unsafeInName = regexp.MustCompile(`[^\pL\pM\pN]+`)
	deviceName   = regexp.MustCompile(`(?i)^(con|prn|aux|nul|(com|lpt)\pN)$`)
)

// FeedbackNames returns a file's name for each student. They differ, and any system takes them as plain names.
func (r Report) FeedbackNames() (names []string) {
	taken := map[string]bool{}
	for _, result := range r.Results {
		stem := fmt.Sprintf("%.40s", strings.TrimSuffix(result.Name, " ("+result.ID+")"))
		if result.ID != result.Name {
			stem += fmt.Sprintf(" %.20s", result.ID)
		}
		stem = strings.Trim(unsafeInName.ReplaceAllString(stem, "_"), "_")
		if stem == "" || deviceName.MatchString(stem) {
			stem = "student_" + stem
		}
		name := stem
		for n := 2; taken[cases.Fold().String(name)]; n++ {
			name = fmt.Sprintf("%s-%d", stem, n)
		}
		taken[cases.Fold().String(name)] = true
		names = append(names, name+".txt")
	}
	return names
}
