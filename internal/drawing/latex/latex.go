// Package latex writes a document for bussproofs, ebproof or beamer.
//
// TeX is never run, so the package measures formulas itself (metrics.go) to fit the trees to the page.
package latex

import (
	"context"
	"fmt"
	"io"

	"github.com/gentzen/gentzen/internal/drawing/document"
)

// A Style is the package, or the class, that the trees are written for.
type Style int

// The styles.
const (
	Bussproofs Style = iota
	Ebproof
	// Beamer has a frame for each tree, which builds it step by step.
	Beamer
)

// Write writes a document as a fragment, or whole if its options say Standalone.
func (s Style) Write(ctx context.Context, out io.Writer, d *document.Document) {
	if s == Beamer {
		slides := &deck{Document: d, ctx: ctx}
		fmt.Fprint(out, s.Complete(slides.frames(), d.Standalone))
		return
	}
	body, height := s.article(ctx, d)
	fmt.Fprint(out, s.Complete(s.frameAdvice(d.Options, height)+body, d.Standalone))
}

// Body returns a document as one of several, for Complete to finish. A tree on a frame is then shown all at once.
func (s Style) Body(ctx context.Context, d *document.Document) string {
	if s == Beamer {
		slides := &deck{Document: d, ctx: ctx, isStill: true}
		return slides.frames()
	}
	body, _ := s.article(ctx, d)
	return body
}
