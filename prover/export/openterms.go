package export

import (
	"context"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func withNamedTerms(_ context.Context, p *prover.Proof, _ Options) *prover.Proof { return p }

func (d *document) termNotes(syntax.Notation) []note { return nil }
