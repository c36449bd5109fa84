package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/commentary"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// maxSymbols is, by format, the size past which a proof is not printed unasked.
var maxSymbols = map[string]int{"text": 100_000, "json": 1_000_000}

func (p *proving) writeEvidence(ctx context.Context, o *outcome) {
	if most := maxSymbols[p.format]; o.Proof != nil && most > 0 {
		if size := o.Proof.Size(); size.Symbols > most && size.Steps > 20 {
			const tooLarge = "it has %d steps and %d shared lemmas; --format steps prints it, and -o saves it"
			o.omitted = fmt.Sprintf(tooLarge, size.Steps, size.Lemmas)
			return
		}
	}
	result, file := o.Result, o.file
	type written struct {
		text []byte
		err  error
	}
	evidence, err := p.watchdog().Run(ctx, func() written {
		text, err := p.evidence(ctx, result, file)
		return written{text, err}
	})
	switch {
	case err != nil || ctx.Err() != nil:
		o.omitted = fmt.Sprintf("%v while it was being written", context.Cause(ctx))
	case evidence.err != nil:
		o.omitted = evidence.err.Error()
	default:
		o.evidence = evidence.text
	}
}

// evidence writes a proof or a countermodel, with the words of the file that it is for.
func (p *proving) evidence(ctx context.Context, result prover.Result, file prooffile.File) ([]byte, error) {
	e, proof, model := p.exporting, result.Proof, result.Countermodel
	e.options.Title, e.options.Intro, e.options.Outro = file.Title, file.Intro, file.Outro
	switch {
	case model == nil && file.Proof == nil:
	case model == nil:
		proof = commentary.Copy(proof, file.Proof)
	case p.wantsJSON():
		return export.JSONCountermodel(model), nil
	case p.wantsMeaning() || !p.wantsDocument() && file.Title+file.Intro+file.Outro == "":
		return []byte(strings.Join(export.Countermodel(ctx, model, p.notation()), "\n") + "\n"), nil
	default:
		proof, e.withAnswers = file.Proof.Prune(""), false
		e.options.Countermodel, e.options.Chains = model, false
	}
	var text bytes.Buffer
	err := e.write(ctx, &text, proof, p.format)
	return text.Bytes(), err
}

// saveProof writes the proof that was found for an input, from which loaded was read.
func (p *proving) saveProof(
	ctx context.Context, found *prover.Proof, input source.Source, loaded prooffile.File,
) error {
	if p.file == "" {
		return nil
	}
	if found == nil {
		p.note("there is no proof to save, so %s is left as it is", p.file)
		return nil
	}
	file, target := p.words, save.To(p.file)
	file.Proof = found
	file, err := target.Choose(ctx, file, input, loaded)
	if errors.Is(err, save.ErrFinished) {
		p.note("%v", err)
		return nil
	}
	if err != nil {
		return err
	}
	data, err := target.Encode(p.ctx, file)
	if err != nil {
		return err
	}
	p.noteSavedAsProof()
	return prooffile.Save(p.file, data)
}

// noteSavedAsProof speaks up if the file's name or --format suggests that the user expects an export in the file.
func (p *proving) noteSavedAsProof() {
	format := formatOfName(p.file)
	if p.format != "text" && p.format != "szs" && !strings.EqualFold(filepath.Ext(p.file), ".proof") {
		format = p.format
	}
	if format != "" {
		p.note("%s gets a saved proof, not %s: -o always saves the proof, and --format is for what is printed. "+
			"For a file in that format, save to a .proof file and use gentzen export FILE --format %s -o %s",
			p.file, format, format, p.file)
	}
}
