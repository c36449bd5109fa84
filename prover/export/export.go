// Package export writes proofs, countermodels and sheets as text, LaTeX, pictures and JSON.
//
//   - [Write] writes one proof in a [Format], and [WriteStages] several as one document.
//   - [WriteSheet] and [Handout] give pages for a class: its exercises, and the rules of its calculus.
//   - [Countermodel] says why a sequent fails, and an [Explainer] does that for any subformula in any world.
//   - [LambdaTermOf] and [HerbrandOf] give what a proof means.
//   - [Unfolded] and [Chain] show what stands behind one step.
package export

import (
	"cmp"
	"context"
	"io"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/internal/drawing/proofjson"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// A Format is a way to write a proof.
type Format string

// The formats.
const (
	Text       Format = "text"
	ASCII      Format = "ascii"
	Outline    Format = "outline"
	Steps      Format = "steps"
	Markdown   Format = "markdown"
	Bussproofs Format = "bussproofs"
	Ebproof    Format = "ebproof"
	JSON       Format = "json"
	SVG        Format = "svg"
	// Beamer gives frames that build the proof step by step.
	Beamer Format = "beamer"
)

// The formats that say what a proof means. Each refuses the proofs that have no such meaning.
const (
	// Lambda is the λ-term of a proof in LJ.
	Lambda Format = "lambda"
	// Herbrand is the Herbrand sequent of a cut-free proof.
	Herbrand Format = "herbrand"
	// Rocq is a file for the Rocq prover, formerly Coq, of a finished proof in LK or LJ.
	Rocq Format = "rocq"
)

// Formats returns the formats that any proof can be written in.
func Formats() (list []Format) {
	for _, f := range formats.All() {
		if f.ShowsSteps() {
			list = append(list, Format(f.Name))
		}
	}
	return list
}

// Extension returns the usual ending of a file in the format.
func (f Format) Extension() string { return f.row().Ending }

func (f Format) row() formats.Format { return formats.Named(string(f)) }

// Options say how to write a proof.
type Options struct {
	Format Format
	// Width is the widest that a tree may be; 0 means 100 columns, or the page or the frame in LaTeX.
	Width int
	// Full writes every formula and every step out, so a wide tree is only wrapped and cut into named subproofs.
	Full bool
	// Primitive expands the derived rules.
	Primitive bool
	// Chains writes the runs of =L as calculations s = … = t, instead of the tree.
	Chains bool
	// ASCII writes a λ-term with no other signs.
	ASCII bool
	// Standalone makes LaTeX a whole document.
	Standalone bool
	// Title, Intro and Outro are a lesson's: its title, and the commentary before and after the proof.
	Title, Intro, Outro string
	// Resultant, if set, is written after the proof.
	Resultant *Resultant
	// Countermodel, if set, is written after the proof, which it shows cannot be finished.
	Countermodel *kripke.Countermodel
}

func (o Options) forDocument() document.Options {
	return document.Options{
		Width: o.Width, Full: o.Full, Primitive: o.Primitive, Chains: o.Chains, ASCII: o.ASCII,
		Standalone: o.Standalone, Title: o.Title, Intro: o.Intro, Outro: o.Outro,
		Resultant: (*document.Resultant)(o.Resultant), Countermodel: o.Countermodel,
	}
}

// A Resultant is an answer with the goals that are still open.
type Resultant struct {
	Bindings []prover.Binding
	Goals    []sequent.Sequent
}

// Write writes a proof, finished or not. It stops if ctx ends.
func Write(ctx context.Context, out io.Writer, p *prover.Proof, o Options) error {
	return o.Format.row().Write(ctx, out, p, o.forDocument())
}

// A Stage is one of a row of proofs, with what is said before it.
type Stage struct {
	Title, Intro string
	Proof        *prover.Proof
	// Resultant, if set, is written after the proof.
	Resultant *Resultant
}

// WriteStages writes several proofs as one document, in any format but JSON.
func WriteStages(ctx context.Context, out io.Writer, stages []Stage, o Options) error {
	list := make([]formats.Stage, len(stages))
	for i, s := range stages {
		resultant := (*document.Resultant)(s.Resultant)
		list[i] = formats.Stage{Title: s.Title, Intro: s.Intro, Proof: s.Proof, Resultant: resultant}
	}
	text, err := o.Format.row().Stages(ctx, list, o.forDocument())
	if err != nil {
		return err
	}
	_, err = io.WriteString(out, text)
	return cmp.Or(context.Cause(ctx), err)
}

// WriteSheet writes a sheet as a page to print, in Text, ASCII, Markdown, Bussproofs or Ebproof.
// solutions is nil, or has one for each exercise. Options.Intro stands under the title.
func WriteSheet(ctx context.Context, out io.Writer, s sheet.Sheet, solutions []prover.Result, o Options) error {
	text, err := o.Format.row().Sheet(ctx, s, solutions, o.forDocument())
	if err != nil {
		return err
	}
	_, err = io.WriteString(out, text)
	return err
}

// Handout returns the rules of a calculus on one page. Markdown gives a table, a LaTeX format a whole
// document, and any other format figures in 80 columns.
func Handout(c *calculus.Calculus, format Format) string { return format.row().Handout(c) }

// JSONBindings returns an answer in the form that every JSON output uses. A program's terms are as in Prolog.
func JSONBindings(bindings []prover.Binding) map[string][]string { return proofjson.Bindings(bindings) }
