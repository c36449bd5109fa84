package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/stream"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func scopeFlag(c *cobra.Command, scope *string) {
	oneOf(c, scope, "scope", "which modules the body of a clause sees", string(horn.Static), string(horn.Dynamic))
}

// withProgram reads a program and hands it to work, all under the limits.
func (s *session) withProgram(word string, work func(context.Context, *syntax.Program) error) error {
	return s.withSource(word, func(ctx context.Context, src source.Source) error {
		done := watchdog.CollectSooner(src.Text)
		program, err := s.watchdog().Try(ctx, src.Program)
		done()
		if err != nil {
			return err
		}
		return work(ctx, program)
	})
}

type querying struct {
	*session
	horn.Query
	most      int
	withProof bool
	names     []string
	out       *stream.List
	count     atomic.Int64
	line      []byte
	proofs    []jsonform.Derivation
	failure   error
}

func (s *session) queryCommand() *cobra.Command {
	q := &querying{session: s}
	var scope string
	c := &cobra.Command{
		Use: "query PROGRAM GOAL", Short: "Run a goal against a Horn⊃ program", Args: takes(2, 2),
		Long:    "Run a goal against a Horn⊃ program: Prolog's clauses and lists, and D => G in a\nbody, which loads D while G is solved. The search is fair and tabled.",
		Example: "  gentzen query lists.pl 'append(X, Y, [a, b])'\n  gentzen query scope.pl 'b => a' --scope dynamic --proof",
		RunE: func(_ *cobra.Command, args []string) error {
			return s.withProgram(args[0], func(ctx context.Context, program *syntax.Program) error {
				goal, notes, err := program.ParseGoal(args[1])
				if err != nil {
					return fmt.Errorf("in the goal, %w", err)
				}
				s.showNotes(notes)
				q.Query = horn.Query{Program: program.Clauses, Goal: goal, Scope: horn.Scope(scope)}
				q.run(ctx)
				return nil
			})
		},
	}
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json")
	scopeFlag(c, &scope)
	count(c, &q.most, "max", 0, "stop after this many answers; 0 for no bound")
	c.Flags().BoolVar(&q.withProof, "proof", false, "show each answer's derivation, and its proof in the sequent calculus")
	return c
}

func (q *querying) run(ctx context.Context) {
	q.names, q.out = q.Variables(), stream.NewList(q.stdout)
	if q.wantsJSON() {
		q.printf("%s", jsonform.QueryStart)
	}
	var proofs []jsonform.Derivation
	complete, err := q.watchdog().Try(ctx, func() (bool, error) {
		complete, err := q.Solve(ctx, q.withProof, func(a horn.Answer) bool { return q.print(ctx, a) })
		return complete && q.failure == nil, cmp.Or(err, q.failure)
	})
	if !complete && err == nil {
		err = context.Cause(ctx)
	}
	q.out.Close()
	if err == nil {
		proofs = q.proofs
	}
	extent := q.extent(int(q.count.Load()), complete, mayBeMore, err)
	switch {
	case q.wantsJSON():
		q.printf("%s\n", jsonform.QueryEnd(complete, err, proofs))
	case complete && q.count.Load() == 0:
		q.printf("no\n")
	case len(q.names) > 0 || !complete:
		q.printf("%s\n", extent)
	}
}

// maxPrinted bounds one answer: sharing lets a short derivation build a term that no disk could hold.
const maxPrinted = 10_000_000

func (q *querying) print(ctx context.Context, a horn.Answer) bool {
	if slices.ContainsFunc(a.Values, func(t *sequent.Term) bool { return t.Size() > maxPrinted }) {
		q.failure = &limit.Reached{Kind: "answer size", Value: "10,000,000 symbols"}
		return false
	}
	if q.wantsJSON() {
		q.line = jsonform.AppendQueryAnswer(q.line[:0], q.count.Load() == 0, q.names, a.Values)
	} else {
		q.line = q.appendAnswer(q.line[:0], a.Values)
	}
	q.out.Add(q.line)
	count := int(q.count.Add(1))
	if q.withProof {
		q.failure = q.printProof(ctx, a)
	}
	return count != q.most && q.failure == nil && ctx.Err() == nil && q.stdout.Err() == nil
}

// appendAnswer writes a line such as "X = a, Y = [b]".
func (q *querying) appendAnswer(line []byte, values []*sequent.Term) []byte {
	if len(q.names) == 0 {
		line = append(line, "yes"...)
	}
	for i, value := range values {
		if i > 0 {
			line = append(line, ", "...)
		}
		line = append(append(append(line, q.names[i]...), " = "...), q.notation().ProgramTerm(value, 0)...)
	}
	return append(line, '\n')
}

func (q *querying) printProof(ctx context.Context, a horn.Answer) error {
	if a.Err != nil {
		return a.Err
	}
	lines := a.Derivation.Lines(q.notation())
	var text bytes.Buffer
	if !q.wantsJSON() {
		text.WriteString("\nDerivation:\n")
		for _, line := range lines {
			text.WriteString("  " + line + "\n")
		}
		q.out.Add(text.Bytes())
		text.Reset()
	}
	p, err := a.Derivation.Proof(ctx)
	if err == nil {
		err = export.Write(ctx, &text, p, export.Options{Format: export.Format(q.format)})
	}
	switch {
	case err != nil:
		return fmt.Errorf("the derivation was not expanded to a proof: %w", err)
	case q.wantsJSON():
		q.proofs = append(q.proofs, jsonform.Derivation{Lines: lines, Proof: text.Bytes()})
	default:
		q.out.Add(fmt.Appendf(nil, "\nProof in %v, checked by the kernel:\n%s\n", p.Logic(), text.Bytes()))
	}
	return nil
}
