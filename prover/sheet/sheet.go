// Package sheet reads sheets of exercises, and marks the answers to them. docs/teaching.md describes the format.
//
// [Parse] reads a sheet, and [Sheet.For] gives a student's variant of it. [Sheet.GradeText] marks one file, and
// [Sheet.Grade] a folder that was handed in. [Sheet.WorkIn] is the student's side: their own marks, and the zip to
// hand in. [Generate] makes up exercises.
package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Version is the first format of a sheet.
const Version = 1

// Version 2 adds the lines calculus, points and individual. Version 3 corrects how some notations are read.
const newestVersion = 3

// longestName is checked apart from the pattern, which would be slow to compile with a count in it.
const longestName = 80

// maxPoints bounds an exercise's points, so that sums stay exact to the hundredth.
const maxPoints = 10_000

// A Sheet is a list of exercises.
type Sheet struct {
	Title     string
	Exercises []Exercise
	// Individual says that each student gets a variant of the exercises.
	Individual bool
	// Warnings point out the exercises that may not have been read as they were meant.
	Warnings []string
}

// An Exercise is a sequent to prove or refute.
type Exercise struct {
	Name, Part, Note string
	// Start is the proof with no steps.
	Start *prover.Proof
	// Points is what solving it is worth.
	Points float64
	// What the student may use.
	Auto, Hints, Cut bool
	// AnyCalculus lets the student choose one. Else it is that of Start.
	AnyCalculus bool
}

// IsAnsweredBy reports whether p is about the exercise's sequent, in its logic.
// The calculus of p decides whether the order and the number of the formulas matter.
func (e Exercise) IsAnsweredBy(p *prover.Proof) bool {
	return p.Logic() == e.Start.Logic() && calculi.Rules(p.Calculus()).Same(p.Sequent(), e.Start.Sequent())
}

var (
	firstLine = regexp.MustCompile(`^(?:\s*(?:[#%].*)?\n)*[\s\p{Zs}]*gentzen[\s\p{Zs}]+sheet\b[\s\p{Zs}]*(\d*)`)
	fieldLine = regexp.MustCompile(`^(title|individual|part|points|logic|calculus|notation|allow|note|` +
		`exercise[\s\p{Zs}]+[^:]*?)[\s\p{Zs}]*:(.*)$`)
	pointsNumber = regexp.MustCompile(`^\d*([.,]\d{1,2})?$`)
	// A name becomes a file's name, so it holds nothing that a system could read otherwise.
	exerciseName = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)
)

// Is reports whether text begins as a sheet does.
func Is(text string) bool { return firstLine.MatchString(text) }

// Parse reads decoded text. Its error is a *prooffile.Error.
func Parse(text string) (Sheet, error) { return ParseWith(text, nil) }

// ParseWith is Parse for a sheet that may name the file of a calculus. read returns such a file's decoded text.
func ParseWith(text string, read func(path string) (string, error)) (Sheet, error) {
	head := firstLine.FindStringSubmatch(text)
	if head == nil {
		const text = "this is not a sheet: expected “gentzen sheet %d” as the first line"
		return Sheet{}, &prooffile.Error{Line: 1, Message: fmt.Sprintf(text, Version)}
	}
	r := reader{next: Exercise{Hints: true, Points: 1}, readFile: read}
	number := strings.Count(strings.TrimRight(head[0], "\n"), "\n") + 1
	r.version, _ = strconv.Atoi(head[1]) // with no number it is 0
	if r.version < Version || r.version > newestVersion {
		const text = "this sheet has format version “%s”, and this gentzen reads up to version %d"
		return Sheet{}, &prooffile.Error{Line: number, Message: fmt.Sprintf(text, head[1], newestVersion)}
	}
	for _, line := range strings.Split(text, "\n")[number:] {
		number++
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' || line[0] == '%' {
			continue
		}
		if err := r.read(line); err != nil {
			return Sheet{}, &prooffile.Error{Line: number, Message: err.Error()}
		}
	}
	if len(r.Exercises) == 0 {
		return Sheet{}, &prooffile.Error{Line: number, Message: "the sheet has no line such as “exercise one: p |- p”"}
	}
	return r.Sheet, nil
}

// A reader keeps the settings that hold for the exercises to come.
type reader struct {
	Sheet
	version int
	next    Exercise
	logic   sequent.Logic
	// calculus is nil until a line gives it. With no logic line, it has the say in that.
	calculus *calculus.Calculus
	hasLogic bool
	readFile func(path string) (string, error)
	// dialect is empty until a line gives it.
	dialect syntax.Dialect
}

func (r *reader) read(line string) (err error) {
	field := fieldLine.FindStringSubmatch(line)
	if field == nil {
		return errors.New("expected “exercise NAME: SEQUENT”, or a title, individual, part, points, logic, " +
			"calculus, notation, allow or note line")
	}
	value := strings.TrimSpace(syntax.Printable(field[2]))
	setting, _, _ := strings.Cut(strings.ReplaceAll(value, "%", "#"), "#")
	switch field[1] {
	case "title":
		r.Title = value
	case "part":
		r.next.Part = value
	case "individual":
		r.Individual, err = parseYesOrNo(strings.TrimSpace(setting))
	case "points":
		r.next.Points, err = parsePoints(strings.TrimSpace(setting))
	case "note":
		r.next.Note = value
	case "logic":
		r.logic, err = sequent.ParseLogic(strings.TrimSpace(setting))
		r.hasLogic = true
	case "calculus":
		return r.setCalculus(strings.TrimSpace(setting))
	case "notation":
		r.dialect, err = syntax.ParseDialect(strings.TrimSpace(setting))
	case "allow":
		words := strings.Fields(strings.ReplaceAll(strings.ToLower(setting), ",", " "))
		allows := func(help string) bool { return slices.Contains(words, help) }
		r.next.Auto, r.next.Hints, r.next.Cut = allows("auto"), allows("hints"), allows("cut")
		for _, word := range words {
			if !slices.Contains([]string{"auto", "hints", "cut", "nothing"}, word) {
				return fmt.Errorf("“%s” cannot be allowed: expected auto, hints, cut or nothing", word)
			}
		}
	default:
		return r.exercise(strings.TrimSpace(strings.TrimPrefix(field[1], "exercise")), value)
	}
	return err
}

func parseYesOrNo(word string) (bool, error) {
	isYes := strings.EqualFold(word, "yes")
	if !isYes && !strings.EqualFold(word, "no") {
		return false, fmt.Errorf("expected yes or no, found “%.20s”", word)
	}
	return isYes, nil
}

func parsePoints(text string) (float64, error) {
	points, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || !pointsNumber.MatchString(text) || points > maxPoints {
		const expected = "expected points from 0 to %d with at most two decimals, such as 2 or 0.5, found “%.20s”"
		return 0, fmt.Errorf(expected, maxPoints, text)
	}
	return points, nil
}

func (r *reader) setCalculus(word string) (err error) {
	r.calculus, r.next.AnyCalculus = nil, strings.EqualFold(word, "any")
	if !r.next.AnyCalculus {
		r.calculus, err = calculus.Find(word, r.readCalculus)
	}
	if r.calculus == nil {
		return err
	}
	if !r.hasLogic {
		r.logic = r.calculus.Logic()
	}
	if warning := calculi.Rules(r.calculus).Warning(); warning != "" && !slices.Contains(r.Warnings, warning) {
		r.Warnings = append(r.Warnings, warning)
	}
	return nil
}

// readCalculus tells a student who got the sheet alone what to ask for.
func (r *reader) readCalculus(path string) (string, error) {
	text, err := "", errors.New("no files are at hand")
	if r.readFile != nil {
		text, err = r.readFile(path)
	}
	if err != nil {
		return "", fmt.Errorf("the sheet's calculus is in the file %s, which must be handed out with it: %w", path, err)
	}
	return text, nil
}

func (r *reader) exercise(name, text string) error {
	switch {
	case !exerciseName.MatchString(name) || utf8.RuneCountInString(name) > longestName:
		return fmt.Errorf("the name “%.80s” must do as a file's name: use letters, digits, . _ and -", name)
	case slices.ContainsFunc(r.Exercises, func(e Exercise) bool { return strings.EqualFold(e.Name, name) }):
		return fmt.Errorf("there already is an exercise %s", name)
	}
	s, err := r.sequent(name, text)
	if ambiguity, ok := errors.AsType[*syntax.Ambiguity](err); ok {
		var choices []string
		for _, reading := range ambiguity.Readings {
			choices = append(choices, fmt.Sprintf("“notation: %s” for %s", reading.Dialect,
				syntax.Unicode.Sequent(reading.Sequent)))
		}
		return fmt.Errorf("the sequent has several readings: put above it the line %s", strings.Join(choices, ", or "))
	}
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		return fmt.Errorf("in the sequent, at its column %d: %s", located.At.Column, located.Message)
	}
	if err != nil {
		return err
	}
	r.next.Name = name
	c, err := cmp.Or(r.calculus, calculus.Standard(r.logic)).In(r.logic)
	if err != nil {
		return err
	}
	r.next.Start, err = prover.NewIn(c, s)
	r.Exercises, r.next.Note = append(r.Exercises, r.next), ""
	return err
}

// sequent reads an exercise. Students' files are marked against it, so it must stay what it has been: a sheet that
// names no notation means the plain reading wherever there is one, and an older sheet keeps the reading of its day.
func (r *reader) sequent(name, text string) (sequent.Sequent, error) {
	guessed, _, err := r.dialect.Parse(text, r.logic)
	kept, _, notKept := syntax.Plain.Parse(text, r.logic)
	warning := "exercise %s is read in the plain syntax, as %.200s, but looks like another notation: " +
		"give the sheet a line “notation: auto”, or “notation: plain”"
	if r.dialect != "" || notKept != nil {
		kept, notKept = guessed, err
		if r.version < newestVersion {
			kept, _, notKept = r.dialect.Uncorrected().Parse(text, r.logic)
		}
		warning = "exercise %s is read as %.200s, which is not what its notation means: " +
			"to have that, begin the sheet with “gentzen sheet 3”"
	}
	if notKept == nil && (err != nil || !guessed.Equal(kept)) {
		r.Warnings = append(r.Warnings, fmt.Sprintf(warning, name, syntax.Unicode.Sequent(kept)))
		return kept, nil
	}
	if err == nil {
		r.warnOfDoubts(name, guessed)
	}
	return guessed, err
}

// warnOfDoubts reads s as it is printed. That leaves only the notes on the sequent itself, such as a quantifier that
// binds nothing, and none on how it was typed.
func (r *reader) warnOfDoubts(name string, s sequent.Sequent) {
	_, notes, _ := syntax.Plain.Parse(syntax.Unicode.Sequent(s), r.logic) // what is printed reads back
	for _, note := range notes {
		r.Warnings = append(r.Warnings, fmt.Sprintf("exercise %s: %s", name, note.Message))
	}
}
