package sheet

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/confirm"
	"github.com/gentzen/gentzen/internal/course/explain"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// GradeText marks the decoded text of one file. The mark names the exercise that it belongs to, if any: the one with
// its sequent and logic, or else the one that its name or its exercise: line gives. Words around a proof are ignored.
// Of several proofs, the best mark is returned; Proofs takes them apart. For an individual sheet, call For first.
func (s Sheet) GradeText(ctx context.Context, name, text string) Mark {
	var marks []Mark
	for proof := range Proofs(text) {
		marks = append(marks, s.gradeProof(ctx, name, proof))
	}
	if marks == nil {
		return s.gradeProof(ctx, name, text)
	}
	return best(marks)
}

// best returns the first mark that no other beats.
func best(marks []Mark) Mark {
	winner := marks[0]
	for _, mark := range marks {
		if mark.Beats(winner) {
			winner = mark
		}
	}
	return winner
}

// An answer is a file as far as it could be read.
type answer struct {
	prooffile.File
	text string
	err  error
}

// isAbout lets a countermodel have the formulas in any order, since it has no calculus.
func (a answer) isAbout(e Exercise) bool {
	isCountermodel := a.err == nil && a.Model != "" && a.Proof.Root().OpenGoals() > 0
	return e.IsAnsweredBy(a.Proof) || isCountermodel && a.Proof.Logic() == e.Start.Logic() && a.hasFormulasOf(e)
}

func (a answer) hasFormulasOf(e Exercise) bool {
	return a.Proof != nil && a.Proof.Sequent().Same(a.Proof.Logic(), e.Start.Sequent())
}

func (s Sheet) gradeProof(ctx context.Context, name, text string) Mark {
	if hasOverlongLine(text) {
		mark := s.gradeProof(ctx, name, "") // for the exercise that its name gives
		mark.Status, mark.Detail = Unchecked, "a line is longer than the limit of "+limit.Bytes(maxLine)
		return mark
	}
	file, err := prooffile.Parse(ctx, text)
	a, claimed := answer{file, text, err}, s.claimed(name, file.Exercise)
	mark, isAnswer := s.gradeByContent(ctx, a, claimed)
	if !isAnswer {
		mark = s.gradeUnmatched(a, claimed)
	}
	if ctx.Err() != nil {
		mark = Mark{Exercise: mark.Exercise, Answers: mark.Answers}
		mark.Status, mark.Detail = Unchecked, context.Cause(ctx).Error()
	}
	mark.File = name
	return mark
}

// maxLine keeps one file from holding up a class: the parsing of a line cannot be stopped by a time limit.
const maxLine = 128 << 10

func hasOverlongLine(text string) bool {
	for line := range strings.Lines(text) {
		if len(line) > maxLine {
			return true
		}
	}
	return false
}

func (s Sheet) named(name string) int {
	return slices.IndexFunc(s.Exercises, func(e Exercise) bool { return strings.EqualFold(e.Name, name) })
}

var (
	fileEnding = regexp.MustCompile(`(?i)(\.proof|\.txt)+$`)
	// copyNumber is what a course system or a browser adds to the name of a second file.
	copyNumber = regexp.MustCompile(`(-\d+| ?\(\d+\))$`)
)

// claimed returns the exercises that a file says it answers, by its name and then by its exercise: line.
func (s Sheet) claimed(path, exerciseLine string) (indices []int) {
	stem := fileEnding.ReplaceAllString(filepath.Base(path), "")
	for _, name := range []string{stem, exerciseLine, copyNumber.ReplaceAllString(stem, "")} {
		i := s.named(name)
		if i >= 0 && !slices.Contains(indices, i) {
			indices = append(indices, i)
		}
	}
	return indices
}

// gradeByContent marks an answer as that of an exercise with its sequent and logic. There may be several: if 1a and 1b
// pose one sequent in two calculi, 1a.proof is marked as 1a, unless it is in the wrong calculus for that.
func (s Sheet) gradeByContent(ctx context.Context, a answer, claimed []int) (mark Mark, isAnswer bool) {
	if a.Proof == nil {
		return Mark{}, false
	}
	var marks []Mark
	for _, i := range claimed {
		if !a.isAbout(s.Exercises[i]) {
			continue
		}
		mark = s.Exercises[i].assess(ctx, a)
		if mark.Status != WrongCalculus {
			return mark, true
		}
		marks = append(marks, mark)
	}
	for i, e := range s.Exercises {
		if !slices.Contains(claimed, i) && a.isAbout(e) {
			marks = append(marks, e.assess(ctx, a))
		}
	}
	if marks == nil {
		return Mark{}, false
	}
	return best(marks), true
}

// gradeUnmatched marks a file that has no exercise's sequent and logic.
func (s Sheet) gradeUnmatched(a answer, claimed []int) Mark {
	i := slices.IndexFunc(s.Exercises, a.hasFormulasOf)
	if len(claimed) > 0 && (i < 0 || a.hasFormulasOf(s.Exercises[claimed[0]])) {
		i = claimed[0]
	}
	var mark Mark
	switch isClose := i >= 0 && a.hasFormulasOf(s.Exercises[i]); {
	case a.isDamaged():
		mark = a.failure()
	case isClose && a.Proof.Logic() != s.Exercises[i].Start.Logic():
		mark.Status = WrongLogic
		mark.Detail = fmt.Sprintf("it is in %v, not %v", a.Proof.Logic(), s.Exercises[i].Start.Logic())
	default:
		mark.Status = OtherSequent
		mark.Detail = fmt.Sprintf("it is about %.200s", syntax.Unicode.Sequent(a.Proof.Sequent()))
		if isClose {
			mark.Detail += "; " + calculi.Rules(a.Proof.Calculus()).Difference()
		}
	}
	if i >= 0 {
		mark.Exercise = s.Exercises[i].Name
	}
	return mark
}

func (a answer) isDamaged() bool {
	line, _ := errors.AsType[*prooffile.Error](a.err)
	return a.err != nil && (line == nil || !line.WrongStep)
}

// failure is the mark of an answer that could not be read to its end.
func (a answer) failure() Mark {
	mark := Mark{Status: WrongStep, Detail: a.err.Error(), Explanation: explain.WrongLine(a.text, a.Proof, a.err)}
	if a.isDamaged() {
		mark.Status = Damaged
	}
	return mark
}

// assess marks an answer that has the exercise's sequent and logic.
func (e Exercise) assess(ctx context.Context, a answer) (mark Mark) {
	if a.err != nil {
		mark = a.failure()
	} else {
		mark = e.mark(ctx, a.File)
	}
	mark.Exercise, mark.Answers, mark.Steps = e.Name, true, a.Proof.Root().Steps()
	if mark.Status.Passes() {
		mark.Points = e.Points
	}
	return mark
}

func (e Exercise) mark(ctx context.Context, file prooffile.File) Mark {
	p := file.Proof
	switch open, misfit := p.Root().OpenGoals(), e.misfit(ctx, p); {
	case misfit != nil && (open == 0 || file.Model == ""): // a countermodel has no calculus
		return Mark{Status: WrongCalculus, Detail: misfit.Error()}
	case open > 0 && file.Model == "":
		return Mark{Status: Unfinished, Detail: words.Plural(open, "open goal"), Explanation: explain.OpenGoals(p)}
	}
	mark := Mark{Status: Proved, Detail: words.Plural(p.Root().Steps(), "step")}
	switch result, err := confirm.Evidence(ctx, file); {
	case result.Verdict == prover.Refuted && err != nil:
		return Mark{Status: WrongModel, Detail: err.Error()}
	case result.Verdict == prover.Refuted:
		mark = Mark{Status: Refuted, Detail: words.Plural(len(result.Countermodel.Model().Worlds), "world")}
	case err != nil:
		return Mark{Status: WrongStep, Detail: err.Error()}
	case !e.Cut:
		for _, move := range file.Script {
			if rule := move.Step.Rule; rule == step.Cut || rule == step.UseLemma {
				return Mark{Status: NotAllowed, Detail: fmt.Sprintf("line %d: %s is not allowed", move.Line, rule)}
			}
		}
	}
	for _, help := range file.Used {
		if help == "auto" && !e.Auto || help == "hints" && !e.Hints {
			return Mark{Status: NotAllowed, Detail: "it was made with " + help}
		}
	}
	return mark
}

// misfit says why p is not a proof in the exercise's calculus. Other names and signs do not matter.
func (e Exercise) misfit(ctx context.Context, p *prover.Proof) error {
	set := e.Start.Calculus()
	switch {
	case e.AnyCalculus || p.Calculus() == set:
		return nil
	case !p.Calculus().HasBaseOf(set):
		own, wanted := calculi.Rules(p.Calculus()).Contrast(calculi.Rules(e.Start.Calculus()))
		return fmt.Errorf("it is in %s, not %s", own, wanted)
	}
	_, err := p.In(ctx, set)
	return err
}
