// Package worksheet writes a sheet of exercises as a page to print, with or without its solutions.
package worksheet

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
)

// Page returns a sheet in a markup. solutions is nil, or has one for each exercise. o.Intro stands under the title.
func Page(ctx context.Context, s sheet.Sheet, solutions []prover.Result, m Markup, o document.Options) (string, error) {
	body, err := sheetPage{s, ctx, solutions, o, m}.text()
	if err != nil {
		return "", err
	}
	return m.complete(body), nil
}

type sheetPage struct {
	sheet.Sheet
	ctx       context.Context
	solutions []prover.Result
	options   document.Options
	markup    Markup
}

func (p sheetPage) text() (string, error) {
	title := cmp.Or(p.Title, "Exercises")
	if p.solutions != nil {
		title += ": solutions"
	}
	blocks, part := []string{p.markup.title(title)}, ""
	for _, paragraph := range prose.Paragraphs(p.options.Intro) {
		blocks = append(blocks, p.markup.paragraph(paragraph))
	}
	p.options.Intro = ""
	notation := p.markup.notation()
	for i, e := range p.Exercises {
		if e.Part != part && e.Part != "" {
			blocks = append(blocks, p.markup.part(e.Part))
		}
		part = e.Part
		posed := document.WithSigns(e.Start.Calculus(), notation, notation.DisplaySequent(e.Start.Sequent()))
		blocks = append(blocks, p.markup.exercise(e.Name, p.terms(e), posed))
		if e.Note != "" {
			blocks = append(blocks, p.markup.paragraph(e.Note))
		}
		if p.solutions == nil {
			continue
		}
		solution, err := p.solution(e, p.solutions[i])
		if err != nil {
			return "", err
		}
		blocks = append(blocks, strings.TrimRight(solution, "\n"))
	}
	return strings.Join(blocks, "\n\n") + "\n", context.Cause(p.ctx)
}

// terms says in which system an exercise is set, what it is worth, and what may be used.
func (p sheetPage) terms(e sheet.Exercise) string {
	system := document.LogicName(e.Start.Logic(), p.markup.notation())
	switch c := e.Start.Calculus(); {
	case e.AnyCalculus:
		system += " in any calculus"
	case !c.IsStandard():
		system += " in the calculus " + c.Name()
	}
	terms := []string{system}
	if slices.ContainsFunc(p.Exercises, func(e sheet.Exercise) bool { return e.Points != 1 }) {
		points := words.Points(e.Points) + " points"
		if e.Points == 1 {
			points = "1 point"
		}
		terms = append(terms, points)
	}
	if !e.Hints {
		terms = append(terms, "no hints")
	}
	if e.Auto {
		terms = append(terms, "automatic steps allowed")
	}
	if e.Cut {
		terms = append(terms, "cut allowed")
	}
	return strings.Join(terms, ", ")
}

func (p sheetPage) solution(e sheet.Exercise, found prover.Result) (string, error) {
	if found.Verdict == prover.Unknown {
		return p.markup.paragraph(fmt.Sprintf("Unknown: %v.", found.Reason)), nil
	}
	o := p.options
	o.Countermodel = found.Countermodel
	d, err := document.New(p.ctx, cmp.Or(found.Proof, e.Start), p.markup.notation(), o)
	if err != nil {
		return "", err
	}
	return p.markup.solution(p.ctx, d), nil
}
