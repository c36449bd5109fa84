package exporter

import (
	"context"
	"io"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// link stands among the formats, though it holds the proof's file and is no export.
const link export.Format = "link"

func writeLink(ctx context.Context, out io.Writer, file prooffile.File, site string) error {
	address, err := source.Link(ctx, file, site)
	if err == nil {
		_, err = io.WriteString(out, address)
	}
	return err
}

// ShowLink chooses the link as the format.
func (s *Screen) ShowLink() { s.chooseFormat(len(s.formats) - 1) }

// linkAdvice stands under the preview of a link.
func (s *Screen) linkAdvice() string {
	const advice = "Press c to copy it. The proof is in the link itself, so it reaches no server."
	if s.app.Host.Site == "" {
		return advice + " gentzen opens it as it is. For a browser it needs the address of the web page in front: " +
			"give that with --site, or as site in the config file."
	}
	return advice
}
