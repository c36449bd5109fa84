package main

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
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
	evidence, err := within(p.session, ctx, func() written {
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
		proof = withComments(proof, "", file.Proof.Root())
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

// withComments gives the proof that was found the comments of a file's steps, as far as it takes the same steps.
func withComments(found *prover.Proof, path prover.Path, written *prover.Node) *prover.Proof {
	n := found.At(path)
	own, other := n.Step(), written.Step()
	hasSameTerm := own.Term == other.Term || own.Term != nil && other.Term != nil && own.Term.Equal(other.Term)
	if own.Rule != other.Rule || own.At != other.At || !hasSameTerm || !n.Goal().Equal(written.Goal()) {
		return found
	}
	if other.Comment != "" {
		found = found.Comment(path, other.Comment)
	}
	for i := range min(len(n.Premises()), len(written.Premises())) {
		found = withComments(found, path.Premise(i), written.Premise(i))
	}
	return found
}
