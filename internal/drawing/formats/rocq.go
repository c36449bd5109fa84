package formats

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/rocq"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
)

func writeRocq(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
	switch open := p.Root().OpenGoals(); {
	case rules.Standard(p.Logic()).HasTwoArrows():
		return errors.New("a Rocq file is for LK and LJ: Rocq has one implication, and FO⊃ has two")
	case o.Countermodel != nil:
		return errors.New("a refuted sequent has no proof for Rocq to check; --format text shows its countermodel")
	case open == 1:
		return errors.New("a Rocq file needs a finished proof, and this one has an open goal")
	case open > 1:
		return fmt.Errorf("a Rocq file needs a finished proof, and this one has %d open goals", open)
	}
	return rocq.Write(ctx, out, p, rocq.Options{Title: o.Title, Intro: o.Intro, Outro: o.Outro, Primitive: o.Primitive})
}
