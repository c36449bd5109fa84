package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
)

// A Stage is one of a row of proofs, with what is said before it.
type Stage struct {
	Title, Intro string
	Proof        *prover.Proof
	// Resultant, if set, is written after the proof.
	Resultant *Resultant
}

// WriteStages writes several proofs as one document, in any format but JSON.
func WriteStages(ctx context.Context, out io.Writer, stages []Stage, o Options) error {
	if o.Format == JSON || o.Chains {
		return errors.New("stages are not written as JSON or as chains")
	}
	var blocks []string
	picture := newPoster(o)
	for i, stage := range stages {
		o.Title, o.Intro, o.Outro, o.Resultant = stage.Title, stage.Intro, "", stage.Resultant
		if o.Format == ASCII {
			o.Intro = rules.InASCII(o.Intro)
		}
		d, err := newDocument(ctx, stage.Proof, o)
		if err != nil {
			return err
		}
		d.isStill = true
		block, err := d.stage(i, picture)
		if err != nil {
			return err
		}
		blocks = append(blocks, block)
	}
	text := strings.Join(blocks, "\n")
	switch {
	case o.Format == SVG:
		text = picture.Document("Stages of a proof", fmt.Sprintf("%d proofs, one below the other.", len(stages)))
	case o.Format.Extension() == ".tex":
		text = latexDocument(text, o)
	}
	_, err := io.WriteString(out, text)
	return cmp.Or(context.Cause(ctx), err)
}

// stage returns the document's part of the whole, or draws it on the picture.
func (d *document) stage(number int, picture *poster) (string, error) {
	var text strings.Builder
	switch o := d.Options; o.Format {
	case Bussproofs, Ebproof:
		return d.captured(func() { d.latexBody() }) + "\\bigskip\n", nil
	case Beamer:
		return d.captured(d.frames), nil
	case SVG:
		picture.Skip(float64(min(number, 1)) * 4 * paragraphGap)
		d.drawOn(picture)
		return "", nil
	case Rocq:
		err := Write(d.ctx, &text, d.proof, o)
		return fmt.Sprintf("Module Stage%d.\n%sEnd Stage%[1]d.\n", number, text.String()), err
	case Lambda, Herbrand:
		text.WriteString(d.captured(d.plainForeword))
		if o.Format == Herbrand && !d.proof.Root().CutFree() {
			return text.String() + "It has a cut, and so no Herbrand sequent yet.\n", nil
		}
		d.Title, d.Intro = "", ""
	}
	err := Write(d.ctx, &text, d.proof, d.Options)
	return text.String(), err
}
