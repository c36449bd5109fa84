package formats

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/meaning/lambda"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func writeLambda(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
	n := syntax.Unicode
	if o.ASCII {
		n = syntax.ASCII
	}
	term, err := LambdaTermOf(ctx, p, n, o.Columns())
	if errors.Is(err, lambda.ErrNotLJ) {
		return fmt.Errorf("%w, and this one is in %v: prove the sequent with --logic lj", err, p.Logic())
	}
	if err != nil {
		return err
	}
	_, err = io.WriteString(out, document.WithSigns(p.Calculus(), n, strings.Join(term.Lines(), "\n")+"\n"))
	return err
}

// A LambdaTerm is the λ-term of a proof, laid out with its hypotheses, its type and its holes.
type LambdaTerm struct {
	proof *prover.Proof
	page  *lambda.Page
}

// LambdaTermOf lays out the term of a proof in LJ, finished or not, in Unicode or ASCII. It stops if ctx ends.
func LambdaTermOf(ctx context.Context, p *prover.Proof, n syntax.Notation, width int) (*LambdaTerm, error) {
	program, err := lambda.Of(ctx, p)
	if err != nil {
		return nil, err
	}
	page, err := program.Layout(ctx, n, width)
	if err != nil {
		return nil, err
	}
	return &LambdaTerm{p, page}, nil
}

// Lines returns the text, which the caller must not change.
func (t *LambdaTerm) Lines() []string { return t.page.Lines }

// At returns, for each line that has some, the bytes that stand for the node at a path. There are none if the term
// makes no use of that node. For an open goal it also returns its hole, with the type and what it is given.
func (t *LambdaTerm) At(path prover.Path) (spans map[int][]syntax.Span, hole string) {
	if t.proof.At(path) == nil {
		return nil, ""
	}
	number, spans := preorder(t.proof.Root(), path), map[int][]syntax.Span{}
	for _, s := range t.page.Spans[number] {
		for i := s.Start.Line; i <= s.End.Line; i++ {
			line := t.page.Lines[i]
			span := syntax.Span{Start: len(line) - len(strings.TrimLeft(line, " ")), End: len(line)}
			if i == s.Start.Line {
				span.Start = s.Start.Byte
			}
			if i == s.End.Line {
				span.End = s.End.Byte
			}
			if span.Start < span.End {
				spans[i] = append(spans[i], span)
			}
		}
	}
	return spans, t.page.Goals[number]
}

func preorder(n *prover.Node, path prover.Path) (number int) {
	for _, digit := range []byte(path) {
		taken := int(digit - '0')
		for i := range taken {
			number += n.Premise(i).Steps() + n.Premise(i).OpenGoals()
		}
		number, n = number+1, n.Premise(taken)
	}
	return number
}
