package countermodel

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Lines returns the worlds as a tree, the functions, and why the sequent fails.
func Lines(ctx context.Context, c *kripke.Countermodel, n syntax.Notation) []string {
	e := NewExplainer(ctx, c, n)
	var lines []string
	for _, row := range e.Rows() {
		if !c.Logic().HasWorlds() {
			lines = append(lines, "The model "+row.Adds+".")
		} else {
			lines = append(lines, row.Branches+e.World(row.World)+"  "+row.Adds)
		}
	}
	return slices.Concat(lines, e.FunctionLines(), []string{""}, e.WhyRefuted(c))
}

// WhyRefuted returns where the hypotheses hold, and an indented account of why the right side fails.
func (e *Explainer) WhyRefuted(c *kripke.Countermodel) (lines []string) {
	s, chain := derive.WithoutEquality(c.Sequent()), c.Chain()
	for set, w := range chain {
		switch {
		case s.Len(set) == 0:
		case len(chain) > 1:
			lines = append(lines, fmt.Sprintf("Every hypothesis of set %d holds%s.", set, e.at(w)))
		default:
			lines = append(lines, fmt.Sprintf("Every hypothesis holds%s.", e.at(w)))
		}
	}
	for _, f := range s.Formulas(sequent.Right) {
		lines = append(lines, e.Why(chain[len(chain)-1], f, nil)...)
	}
	return lines
}

// An Explainer says why formulas hold or fail in a countermodel.
type Explainer struct {
	Model
	logic   sequent.Logic
	forcing func(int, *sequent.Formula, []int) (bool, error)
	lines   []string
}

// NewExplainer prepares a countermodel. The Explainer is not safe for concurrent use.
func NewExplainer(ctx context.Context, c *kripke.Countermodel, n syntax.Notation) *Explainer {
	return &Explainer{Model: Describe(c.Model(), c.Sequent(), n), logic: c.Logic(), forcing: c.Forcing(ctx)}
}

// Forces reports whether a world forces a subformula of the sequent, given the elements for its loose variables.
func (e *Explainer) Forces(w int, f *sequent.Formula, elements []int) bool {
	forced, _ := e.forcing(w, f, elements) // the model was confirmed, so only the end of the context can stop this
	return forced
}

// Show prints a subformula with elements for its loose variables.
func (e *Explainer) Show(f *sequent.Formula, elements []int) string {
	text := e.Notation.DisplayFormula(f, e.elements(elements)...)
	if e.Notation != syntax.LaTeX {
		return ansi.Truncate(text, maxShown, "...")
	}
	if prose.PrintedLength(text) <= maxShown {
		return text
	}
	// Only the printer can cut LaTeX short and leave it whole.
	closed := f.Close(func(index int) *sequent.Term {
		return sequent.Apply(e.element(elements[len(elements)-1-index]))
	})
	text, _ = e.Notation.Marked(sequent.New([]*sequent.Formula{closed}, nil), syntax.Marking{Limit: 2 * maxShown})
	return strings.TrimSuffix(text, " "+e.Notation.Turnstile())
}

const (
	// maxShown is how many characters of a formula an account shows.
	maxShown = 160
	// maxReasons is the length from which an account gives no more reasons.
	maxReasons = 14
	// maxGrounds is the most subformulas that are listed as the grounds for one.
	maxGrounds = 24
)

// Because ends a line whose grounds follow it.
const Because = ", because"

// Why returns an indented account of why a world does or does not force a subformula.
func (e *Explainer) Why(w int, f *sequent.Formula, elements []int) []string {
	e.lines = nil
	e.explain(w, f, elements, "")
	return e.lines
}

func (e *Explainer) at(w int) string {
	if !e.logic.HasWorlds() {
		return ""
	}
	return " at " + e.TypesetName(e.World(w))
}

// An instance is a subformula at a world, with elements for its loose variables.
type instance struct {
	world    int
	formula  *sequent.Formula
	elements []int
}

func (e *Explainer) explain(w int, f *sequent.Formula, elements []int, indent string) {
	holds := e.Forces(w, f, elements)
	line := indent + e.typeset(e.Show(f, elements)) + map[bool]string{true: " holds", false: " fails"}[holds] + e.at(w)
	grounds, summary := e.grounds(instance{w, f, elements}, holds)
	grounds = e.unchained(f.Op(), grounds, holds)
	if len(e.lines) >= maxReasons || len(grounds) > maxGrounds {
		grounds = nil
	}
	if len(grounds) > 0 {
		summary = Because
	}
	e.lines = append(e.lines, line+summary)
	for _, g := range grounds {
		e.explain(g.world, g.formula, g.elements, indent+"  ")
	}
}

// unchained goes straight to the members of a chain such as p ∨ q ∨ r, instead of through p ∨ q.
func (e *Explainer) unchained(op sequent.Op, grounds []instance, holds bool) (members []instance) {
	for _, g := range grounds {
		if g.formula.Op() != op || op != sequent.And && op != sequent.Or {
			members = append(members, g)
			continue
		}
		inner, _ := e.grounds(g, holds)
		members = append(members, e.unchained(op, inner, holds)...)
	}
	return members
}

// grounds returns the few instances that settle c: ¬p fails at w0 because p holds at w1. Where it takes all of many,
// it returns a summary instead, such as ", as each element shows".
func (e *Explainer) grounds(c instance, holds bool) (grounds []instance, summary string) {
	f, op := c.formula, c.formula.Op()
	worlds := []int{c.world}
	if e.looksAtLaterWorlds(op) {
		for i := 0; i < len(worlds); i++ {
			isListed := func(w int) bool { return slices.Contains(worlds, w) }
			worlds = append(worlds, slices.DeleteFunc(slices.Clone(e.Worlds[worlds[i]].Next), isListed)...)
		}
	}
	if holds && len(worlds) > 1 && op >= sequent.Not {
		return nil, ": no world from here on goes against it"
	}
	for _, w := range worlds {
		a, b := instance{w, f.Left(), c.elements}, instance{w, f.Right(), c.elements}
		is := func(part instance) bool { return e.Forces(w, part.formula, part.elements) }
		switch {
		case op < sequent.Not:
		case op.IsQuantifier():
			for _, d := range e.Worlds[w].Domain {
				a.elements = append(slices.Clip(c.elements), d)
				if holds == (op == sequent.Exists) && is(a) == holds {
					return []instance{a}, ""
				}
			}
			if holds != (op == sequent.Exists) {
				return e.everyElement(a, c.elements)
			}
		case op == sequent.Not && is(a) != holds:
			return []instance{a}, ""
		case op == sequent.Not:
		case op == sequent.Iff && (is(a) == is(b)) == holds, op == sequent.And && holds, op == sequent.Or && !holds:
			return []instance{a, b}, ""
		case op == sequent.Iff:
		case op == sequent.And || op == sequent.Or || holds:
			if is(b) == holds {
				return []instance{b}, ""
			}
			return []instance{a}, ""
		case is(a) && !is(b):
			return []instance{a, b}, ""
		}
	}
	return nil, ""
}

// looksAtLaterWorlds reports whether forcing a connective depends on the worlds above: ⊃ always, and in LJ all but ∧, ∨
// and ∃.
func (e *Explainer) looksAtLaterWorlds(op sequent.Op) bool {
	return op == sequent.Supset ||
		e.logic == sequent.LJ && op != sequent.And && op != sequent.Or && op != sequent.Exists
}

func (e *Explainer) everyElement(body instance, outer []int) (grounds []instance, summary string) {
	domain := e.Worlds[body.world].Domain
	if len(domain) > 3 {
		return nil, ", as each element shows"
	}
	for _, d := range domain {
		grounds = append(grounds, instance{body.world, body.formula, append(slices.Clip(outer), d)})
	}
	return grounds, ""
}
