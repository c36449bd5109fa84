package export

import (
	"context"
	"errors"
	"io"

	"github.com/gentzen/gentzen/prover"
)

func writeRocq(context.Context, io.Writer, *prover.Proof, Options) error {
	return errors.ErrUnsupported
}
