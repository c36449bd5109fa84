package prooffile

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const (
	maxSize   = 16 << 20
	maxIndent = 12
)

// Encode returns the text of the file.
func (f File) Encode(ctx context.Context) ([]byte, error) {
	w := &writer{ctx: ctx, lemmas: map[*step.Lemma]string{}}
	plan := planOf(ctx, f.Proof)
	w.header(f, plan)
	fields := [][2]string{
		{"title", f.Title}, {"exercise", f.Exercise}, {"student", f.Student}, {"used", strings.Join(f.Used, " ")},
	}
	for _, field := range fields {
		if field[1] != "" {
			w.printf("%s: %s\n", field[0], syntax.Printable(field[1]))
		}
	}
	if definition := calculi.Rules(f.Proof.Calculus()).Definition(); definition != "" {
		w.block("variant", definition) // so that the file opens where the teacher's is not at hand
	}
	w.commentary(f.Intro, "")
	w.lemmasOf(plan)
	w.printf("\nproof\n")
	w.steps(plan, f.Proof.Root(), 1)
	w.commentary(f.Outro, "")
	if strings.TrimSpace(f.Model) != "" {
		w.printf("\n")
		w.block("countermodel", f.Model)
	}
	w.printf("end\n")
	if w.Len() > maxSize {
		return nil, errors.New("the proof is larger than the limit of 16 MiB for a file")
	}
	return w.Bytes(), context.Cause(ctx)
}

func (w *writer) header(f File, plan *step.Plan) {
	p, c, version := f.Proof, f.Proof.Calculus(), Version
	if !c.IsStandard() || f.Student != "" || hasEqualityRules(plan, map[*step.Lemma]bool{}) {
		version = newestVersion
	}
	w.printf("gentzen proof %d\nlogic: %s\n", version, p.Logic().Code())
	if !c.IsStandard() {
		w.printf("calculus: %s\n", c.Name())
	}
	w.printf("sequent: %s\n", syntax.ASCII.Sequent(p.Sequent()))
}

func hasEqualityRules(plan *step.Plan, seen map[*step.Lemma]bool) bool {
	if plan == nil {
		return false
	}
	above := plan.Premises
	if lemma := plan.Step.Lemma; lemma != nil && !seen[lemma] {
		seen[lemma], above = true, []*step.Plan{lemma.Plan}
	}
	return plan.Step.Rule == step.EqualsLeft || plan.Step.Rule == step.EqualsRight ||
		slices.ContainsFunc(above, func(p *step.Plan) bool { return hasEqualityRules(p, seen) })
}

func (w *writer) block(word, text string) {
	w.printf("%s\n", word)
	for line := range strings.Lines(text) {
		w.printf("  %s\n", strings.TrimSpace("| "+strings.TrimSpace(syntax.Printable(line))))
	}
}

// planOf keeps open terms as they were chosen, so that a lesson can show them
// being bound, if the steps bind them in the same way when read in order.
func planOf(ctx context.Context, p *prover.Proof) *step.Plan {
	if p.NewOpenTerm().Index() > 1 {
		fresh, _ := prover.NewIn(p.Calculus(), p.Sequent()) // it was accepted before
		chosen := p.Root().ChosenPlan()
		if again, err := fresh.Graft(ctx, "", chosen); err == nil && sameTerms(again.Root(), p.Root()) {
			return chosen
		}
	}
	return p.Root().Plan()
}

func sameTerms(a, b *prover.Node) bool {
	s, t := a.Step(), b.Step()
	return (s.Term == nil || s.Term.Equal(t.Term)) && (s.Formula == nil || s.Formula.Equal(t.Formula)) &&
		slices.EqualFunc(a.Premises(), b.Premises(), sameTerms)
}

type writer struct {
	bytes.Buffer
	ctx    context.Context
	lemmas map[*step.Lemma]string
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

func (w *writer) stopped() bool { return w.Len() > maxSize || w.ctx.Err() != nil }

func (w *writer) commentary(text, indent string) {
	for line := range strings.Lines(text) {
		w.printf("%s\n", strings.TrimRight(indent+"> "+syntax.Printable(line), " "))
	}
}

// lemmasOf writes the lemmas of a plan, each after those that it uses.
func (w *writer) lemmasOf(plan *step.Plan) {
	if plan == nil || w.stopped() {
		return
	}
	for _, premise := range plan.Premises {
		w.lemmasOf(premise)
	}
	lemma := plan.Step.Lemma
	if lemma == nil || w.lemmas[lemma] != "" {
		return
	}
	w.lemmasOf(lemma.Plan)
	w.lemmas[lemma] = fmt.Sprintf("L%d", len(w.lemmas)+1)
	w.printf("\ndefine %s\n", w.lemmas[lemma])
	for at, f := range lemma.Goal.All() {
		w.printf("  %s %s\n", map[bool]string{false: "given", true: "show"}[at.OnRight()], syntax.ASCII.Formula(spelledOut(f)))
	}
	w.steps(lemma.Plan, nil, 1)
}

// steps writes a plan from the root up. If n is its node, each line names its formula in a comment.
func (w *writer) steps(plan *step.Plan, n *prover.Node, depth int) {
	indent := strings.Repeat("  ", min(depth, maxIndent))
	if plan == nil || w.stopped() {
		w.printf("%sopen\n", indent)
		return
	}
	s := plan.Step
	w.commentary(s.Comment, indent)
	line := indent + w.words(s)
	if n != nil && hasPlace(s.Rule) && n.Goal().At(s.At) != nil && n.Goal().At(s.At).Size() < 200 {
		line += strings.Repeat(" ", max(34-ansi.StringWidth(line), 2)) + "# " + ansi.Truncate(syntax.ASCII.Formula(n.Goal().At(s.At)), 60, "...")
	}
	w.printf("%s\n", line)
	for i, premise := range plan.Premises {
		var above *prover.Node
		if n != nil {
			above = n.Premises()[i]
		}
		w.steps(premise, above, depth+len(plan.Premises)-1)
	}
}

func hasPlace(r step.Rule) bool {
	return r != step.Cut && r != step.UseLemma && r != step.BottomRight && r != step.Gather
}

func hasFormula(r step.Rule) bool { return r == step.Cut || r == step.EqualsLeft }

func hasSet(r step.Rule) bool { return r == step.Cut || r == step.SupsetLeft || r == step.Equality }

func (w *writer) words(s step.Step) string {
	words := []string{string(s.Rule)}
	add := func(needed bool, format string, args ...any) {
		if needed {
			words = append(words, fmt.Sprintf(format, args...))
		}
	}
	add(hasPlace(s.Rule), "%s", formatPlace(s.At))
	add(s.Rule.HasOther(), "%s", formatPlace(s.Other))
	add(s.Keep, "keep")
	add(s.Split != "", "split %s", s.Split)
	add(hasSet(s.Rule) && s.Set > 0, "set %d", s.Set)
	add(s.Rule == step.Equality, "axiom %d", s.Axiom+1)
	add(s.Lemma != nil, "%s", w.lemmas[s.Lemma])
	switch {
	case hasFormula(s.Rule):
		add(true, ":= %s", syntax.ASCII.Formula(spelledOut(s.Formula)))
	case s.Rule.Opens() || s.Rule.Instantiates():
		add(true, ":= %s", syntax.ASCII.Term(s.Term))
	}
	return strings.Join(words, " ")
}

func formatPlace(at sequent.Place) string {
	switch at.Set {
	case sequent.Right:
		return fmt.Sprintf("R%d", at.Index+1)
	case 0:
		return fmt.Sprintf("L%d", at.Index+1)
	}
	return fmt.Sprintf("L%d@%d", at.Index+1, at.Set)
}

// spelledOut returns f without the short name of the equality axioms, which would not read back.
func spelledOut(f *sequent.Formula) *sequent.Formula {
	switch op := f.Op(); {
	case f.Alias() != "":
		return f.Aliased("")
	case !f.Quantified() || op.IsQuantifier():
		return f
	case op == sequent.Not:
		return sequent.Negate(spelledOut(f.Left()))
	}
	return sequent.Join(f.Op(), spelledOut(f.Left()), spelledOut(f.Right()))
}
