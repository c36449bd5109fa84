package prooffile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sort"
	"strconv"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Parse reads decoded text and replays every step through the rules. The error
// is an *Error unless ctx ended. With it comes the part of the proof before the
// wrong line, if the sequent could be read; else File.Proof is nil.
func Parse(ctx context.Context, text string) (File, error) {
	r := &reader{ctx: ctx, lines: strings.Split(text, "\n"), lemmas: map[string]*step.Lemma{}}
	r.header()
	if r.err != nil {
		return File{}, r.err
	}
	for r.err == nil && r.peek() == "define" {
		r.lemma()
	}
	var steps []stepLine
	if r.expect("proof") {
		steps = r.steps()
	}
	r.ending()
	r.replay(steps)
	switch {
	case ctx.Err() != nil:
		return File{}, context.Cause(ctx)
	case r.err != nil:
		return r.File, r.err
	}
	return r.File, nil
}

type reader struct {
	File
	ctx        context.Context
	lines      []string
	at         int // the next line, from 0
	commentary []string
	lemmas     map[string]*step.Lemma
	err        *Error
}

// fail blames the line that was read last.
func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = &Error{Line: max(r.at, 1), Message: fmt.Sprintf(format, args...)}
	}
}

func (r *reader) failSyntax(what string, err error) {
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		r.fail("in the %s, at its column %d: %s", what, located.At.Column, located.Message)
	}
	r.fail("%v", err)
}

// peek passes over comments, gathers commentary, and returns the first word of the next line.
func (r *reader) peek() string {
	for ; r.at < len(r.lines); r.at++ {
		switch line := strings.TrimSpace(r.lines[r.at]); {
		case line == "" || line[0] == '#' || line[0] == '%':
		case line[0] == '>':
			r.commentary = append(r.commentary, strings.TrimSpace(syntax.Printable(line[1:])))
		default:
			return line[:strings.IndexFunc(line+" ", func(c rune) bool { return unicode.IsSpace(c) || c == ':' || c == '#' })]
		}
	}
	return ""
}

// rest reads the next line and returns what follows its first word.
func (r *reader) rest() string {
	word := r.peek()
	if r.at == len(r.lines) {
		return ""
	}
	r.at++
	return strings.TrimSpace(strings.TrimSpace(r.lines[r.at-1])[len(word):])
}

func (r *reader) expect(word string) bool {
	if r.err != nil {
		return false
	}
	switch found := r.peek(); {
	case r.at == len(r.lines):
		r.fail("the file is cut off: expected “%s”", word)
	case found != word:
		r.at++
		r.fail("expected “%s”, found “%.40s”", word, strings.TrimSpace(r.lines[r.at-1]))
	default:
		r.rest()
	}
	return r.err == nil
}

func (r *reader) takeCommentary() string {
	text := strings.Join(r.commentary, "\n")
	r.commentary = nil
	return text
}

func (r *reader) header() {
	word, words := r.peek(), strings.Fields(r.rest())
	if word != "gentzen" || len(words) < 2 || words[0] != "proof" {
		r.fail("this is not a proof file: expected “gentzen proof %d” as the first line", Version)
		return
	}
	switch version, err := strconv.Atoi(words[1]); {
	case err != nil || version < 1:
		r.fail("expected a format version, found “%.20s”", words[1])
	case version > newestVersion:
		r.fail("this file has format version %d, and this gentzen reads up to version %d: it needs a newer gentzen",
			version, newestVersion)
	}
	fields, lineOf := map[string]string{}, map[string]int{}
	for key := r.peek(); r.err == nil && key != "proof" && key != "define" && r.at < len(r.lines); key = r.peek() {
		if key == "variant" {
			fields[key] = r.block()
			lineOf[key] = r.at
			continue
		}
		value, isField := strings.CutPrefix(r.rest(), ":")
		switch {
		case !isField || !strings.Contains(" logic calculus sequent title exercise student used ", " "+key+" "):
			const fields = "logic:, calculus:, sequent:, title:, exercise:, student:, used:"
			r.fail("expected %s or “proof”, found “%.40s”", fields, key)
		case lineOf[key] > 0:
			r.fail("%s is given twice; first on line %d", key, lineOf[key])
		}
		fields[key], lineOf[key] = strings.TrimSpace(value), r.at
	}
	r.Title, r.Exercise = syntax.Printable(fields["title"]), syntax.Printable(fields["exercise"])
	r.Student = syntax.Printable(fields["student"])
	r.Used, r.Intro = strings.Fields(syntax.Printable(fields["used"])), r.takeCommentary()
	if lineOf["logic"] == 0 || lineOf["sequent"] == 0 {
		r.fail("expected a “logic:” and a “sequent:” line before this")
	}
	defer func(at int) { r.at = at }(r.at)
	r.at = lineOf["logic"]
	logic, err := sequent.ParseLogic(strings.TrimSpace(withoutComment(fields["logic"])))
	if err != nil {
		r.fail("%v", err)
	}
	r.at = cmp.Or(lineOf["variant"], lineOf["calculus"])
	c, err := calculusOf(strings.TrimSpace(withoutComment(fields["calculus"])), fields["variant"], logic)
	if err != nil {
		r.fail("%v", err)
		return
	}
	r.at = lineOf["sequent"]
	s, _, err := syntax.Plain.Parse(fields["sequent"], logic)
	if err == nil {
		r.Proof, err = prover.NewIn(c, s)
	}
	if err != nil {
		r.failSyntax("sequent", err)
	}
}

func calculusOf(name, variant string, logic sequent.Logic) (*calculus.Calculus, error) {
	own, err := rules.Named(cmp.Or(name, "standard"))
	if variant != "" {
		own, err = rules.ParseVariant(variant, name)
	}
	switch {
	case err != nil && variant != "":
		return nil, fmt.Errorf("in the variant that ends here, %w", err)
	case err != nil:
		return nil, err
	}
	return calculi.Released(own).In(logic)
}

// block reads the lines behind | that follow a word.
func (r *reader) block() string {
	var lines []string
	for r.rest(); strings.HasPrefix(r.peek(), "|"); r.at++ {
		lines = append(lines, strings.TrimSpace(syntax.Printable(strings.TrimSpace(r.lines[r.at])[1:])))
	}
	return strings.Join(lines, "\n")
}

func withoutComment(text string) string {
	if i := strings.IndexAny(text, "#%"); i >= 0 {
		return text[:i]
	}
	return text
}

// A stepLine is a step with its place in the tree.
type stepLine struct {
	Move
	parent, premise int
}

// premisesOf knows the rules of every calculus, so that one from the wrong calculus is refused with a reason.
func premisesOf(rule step.Rule) (count int, isRule bool) {
	if rule == "open" || rule == "end" { // no calculus need be built to tell
		return 0, false
	}
	return rules.PremisesOf(rule)
}

// steps reads one tree, from the root up.
func (r *reader) steps() []stepLine {
	var steps []stepLine
	for holes := []stepLine{{parent: -1}}; len(holes) > 0 && r.err == nil && r.ctx.Err() == nil; {
		e := holes[len(holes)-1]
		holes = holes[:len(holes)-1]
		rule := step.Rule(r.peek())
		count, known := premisesOf(rule)
		cutOff := r.at == len(r.lines)
		switch rest := r.rest(); {
		case cutOff:
			r.fail("the file is cut off: a goal has no step")
		case rule == "open":
		case rule == "end" || rule == "countermodel":
			r.fail("a goal has no step: give one, or write “open”")
		case !known:
			r.fail("“%.40s” is not a rule", rule)
		default:
			e.Line, e.Step = r.at, r.step(rule, rest)
			if r.err != nil {
				break
			}
			for i := count - 1; i >= 0; i-- {
				holes = append(holes, stepLine{parent: len(steps), premise: i})
			}
			steps = append(steps, e)
		}
	}
	return steps
}

func planOfLines(steps []stepLine) *step.Plan {
	if len(steps) == 0 {
		return nil
	}
	plans := make([]step.Plan, len(steps))
	for i, e := range steps {
		count, _ := premisesOf(e.Step.Rule)
		plans[i] = step.Plan{Step: e.Step, Premises: make([]*step.Plan, count)}
		if e.parent >= 0 {
			plans[e.parent].Premises[e.premise] = &plans[i]
		}
	}
	return &plans[0]
}

// firstWrong makes the steps with try, or else as many of them as are right, and returns how many.
func (r *reader) firstWrong(steps []stepLine, try func(*step.Plan) error) int {
	if try(planOfLines(steps)) == nil || len(steps) == 0 {
		return len(steps)
	}
	wrong := sort.Search(len(steps)-1, func(i int) bool { return try(planOfLines(steps[:i+1])) != nil })
	if err := try(planOfLines(steps[:wrong+1])); err != nil && wrong < len(steps) {
		r.err = &Error{steps[wrong].Line, fmt.Sprintf("%s: %v", steps[wrong].Step.Rule, err), true}
	}
	_ = try(planOfLines(steps[:wrong])) // these have just been seen to be right
	return wrong
}

// maxScripted bounds the files whose steps get a Path, which takes space for each level of the tree.
const maxScripted = 5000

func (r *reader) replay(steps []stepLine) {
	empty := r.Proof
	right := r.firstWrong(steps, func(plan *step.Plan) error {
		p, err := empty.Graft(r.ctx, "", plan)
		if err == nil {
			r.Proof = p
		}
		return err
	})
	for _, e := range steps[:right] {
		if e.parent >= 0 && len(steps) <= maxScripted {
			e.Path = r.Script[e.parent].Path.Premise(e.premise)
		}
		r.Script = append(r.Script, e.Move)
	}
}

func (r *reader) lemma() {
	name, start := strings.TrimSpace(withoutComment(r.rest())), r.at
	lemma := &step.Lemma{}
	for word := r.peek(); (word == "given" || word == "show") && r.err == nil; word = r.peek() {
		f, err := syntax.ParseFormula(r.rest())
		if err != nil {
			r.failSyntax("formula", err)
			return
		}
		root := r.Proof.Root().Goal()
		if at, hasGroup := derive.PlaceOfEqualityAxioms(root); hasGroup && f.Equal(root.At(at)) {
			f = root.At(at) // a file spells the equality axioms out, and the step eq needs them folded
		}
		lemma.Goal = lemma.Goal.Add(map[string]int{"given": 0, "show": sequent.Right}[word], f)
	}
	steps := r.steps()
	r.firstWrong(steps, func(plan *step.Plan) error {
		d := derive.New(r.ctx, r.Proof.Logic())
		root := d.Start(lemma.Goal)
		d.Run(root, plan)
		err := d.Err()
		lemma.Plan, lemma.Theorem = plan, d.Theorem(root)
		return err
	})
	r.lemmas[name] = lemma
	if lemma.Theorem == nil && r.err == nil {
		r.err = &Error{start, fmt.Sprintf("the lemma %.40s is not proved", name), true}
	}
}

func (r *reader) ending() {
	if r.err != nil {
		return
	}
	if r.peek() == "countermodel" {
		r.Model = r.block()
	}
	if _, isRule := premisesOf(step.Rule(r.peek())); isRule {
		r.at++
		r.fail("no goal is left for this step")
	}
	if r.expect("end") {
		r.peek() // to pass over comments, and gather the closing commentary
		if r.at < len(r.lines) {
			r.at++
			r.fail("nothing may follow “end”")
		}
	}
	r.Outro = r.takeCommentary()
}
