package formats

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/meaning/herbrand"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A HerbrandSequent is the root of a cut-free proof with each quantifier unfolded into its instances.
type HerbrandSequent struct {
	expansion herbrand.Expansion
	logic     sequent.Logic
}

// HerbrandOf returns the Herbrand sequent of the steps that p has so far. It refuses a proof with a cut.
func HerbrandOf(ctx context.Context, p *prover.Proof) (HerbrandSequent, error) {
	expansion, err := herbrand.Of(ctx, p)
	return HerbrandSequent{expansion, p.Logic()}, err
}

// Lines writes the sequent, a formula a line. Each line begins with the turnstile or with as many spaces.
func (h HerbrandSequent) Lines(n syntax.Notation) (lines []string) {
	s, turnstile := h.expansion.Sequent, n.Turnstile()+" "
	indent := strings.Repeat(" ", len([]rune(turnstile)))
	list := func(set int, lead, end string) {
		formulas := s.Formulas(set)
		if len(formulas) == 0 && lead+end != indent {
			lines = append(lines, lead+end)
		}
		for i, f := range formulas {
			after := ","
			if i == len(formulas)-1 {
				after = end
			}
			lines, lead = append(lines, lead+n.DisplayFormula(f)+after), indent
		}
	}
	for set := range s.Last() {
		list(set, indent, ";")
	}
	list(s.Last(), indent, "")
	list(sequent.Right, turnstile, "")
	return lines
}

// Confirm searches for a proof of the sequent, which the kernel checks, and says what that rests on,
// such as "propositional LK". The error names the limit that came first.
func (h HerbrandSequent) Confirm(ctx context.Context) (basis string, err error) {
	needsEquality, err := herbrand.Confirm(ctx, h.logic, h.expansion.Sequent)
	switch {
	case err != nil:
		return "", err
	case needsEquality:
		return fmt.Sprintf("%v with the axioms of equality", h.logic), nil
	}
	return fmt.Sprintf("propositional %v", h.logic), nil
}

func writeHerbrand(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
	h, err := HerbrandOf(ctx, p)
	if err != nil {
		return err
	}
	n := syntax.Unicode
	var text strings.Builder
	for _, line := range h.Lines(n) {
		fmt.Fprintln(&text, strings.TrimRight(document.WithSigns(p.Calculus(), n, line), " "))
	}
	fmt.Fprintln(&text)
	if unused := h.expansion.Unused; len(unused) > 0 {
		for i, binder := range unused {
			unused[i] = n.Binder(binder)
		}
		fmt.Fprintf(&text, "No instance: %s\n", strings.Join(unused, ", "))
	}
	if o.Resultant != nil {
		fmt.Fprintf(&text, "Answer: %s\n", prover.FormatBindings(n, o.Resultant.Bindings))
	}
	fmt.Fprintln(&text, h.verdict(ctx, p))
	_, err = io.WriteString(out, text.String())
	return err
}

func (h HerbrandSequent) verdict(ctx context.Context, p *prover.Proof) string {
	if p.Root().OpenGoals() > 0 {
		return "Partial: the proof is not finished, and these are its instances so far."
	}
	// The search ends before the caller's time does, so that the sequent can still be shown.
	if deadline, isTimed := ctx.Deadline(); isTimed {
		share := limit.Limits{Time: (time.Until(deadline) * 3 / 4).Round(time.Millisecond)}
		var stop context.CancelFunc
		ctx, stop = context.WithTimeoutCause(ctx, share.Time, share.TimeReached())
		defer stop()
		ctx = limit.Yielding(ctx)
	}
	basis, err := h.Confirm(ctx)
	if err != nil {
		return fmt.Sprintf("Whether this sequent is provable is unknown: %v.", err)
	}
	return "Confirmed: the kernel checked a proof of this sequent in " + basis + "."
}
