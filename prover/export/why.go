package export

import (
	"context"
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Countermodel returns the worlds as a tree, the functions, and why the sequent fails.
func Countermodel(ctx context.Context, c *kripke.Countermodel, n syntax.Notation) []string {
	m := Describe(c.Model(), c.Sequent(), n)
	var lines []string
	for _, row := range m.Rows() {
		if c.Logic() == sequent.LK {
			lines = append(lines, "The model "+row.Adds+".")
		} else {
			lines = append(lines, row.Branches+m.World(row.World)+"  "+row.Adds)
		}
	}
	lines = append(append(lines, m.Tables()...), "")
	e, s, chain := NewExplainer(ctx, c, n), c.Sequent(), c.Chain()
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
	return ansi.Truncate(e.Notation.Formula(f, e.elements(elements)...), 160, "...")
}

const maxReasons = 14

// Why returns an indented account of why a world does or does not force a subformula.
func (e *Explainer) Why(w int, f *sequent.Formula, elements []int) []string {
	e.lines = nil
	e.explain(w, f, elements, "")
	return e.lines
}

func (e *Explainer) at(w int) string {
	if e.logic == sequent.LK {
		return ""
	}
	return " at " + e.World(w)
}

type claim struct {
	world    int
	formula  *sequent.Formula
	elements []int
}

func (e *Explainer) explain(w int, f *sequent.Formula, elements []int, indent string) {
	if len(e.lines) >= maxReasons {
		return
	}
	holds := e.Forces(w, f, elements)
	line := indent + e.Show(f, elements) + map[bool]string{true: " holds", false: " fails"}[holds] + e.at(w)
	grounds, remark := e.grounds(claim{w, f, elements}, holds)
	if len(grounds) > 0 {
		remark = ", because"
	}
	e.lines = append(e.lines, line+remark)
	for _, g := range grounds {
		e.explain(g.world, g.formula, g.elements, indent+"  ")
	}
}

// grounds returns the few claims that settle c, or else a remark about the many that do.
func (e *Explainer) grounds(c claim, holds bool) (grounds []claim, remark string) {
	f, op := c.formula, c.formula.Op()
	worlds := []int{c.world}
	if op == sequent.Supset || e.logic == sequent.LJ && op != sequent.And && op != sequent.Or && op != sequent.Exists {
		for i := 0; i < len(worlds); i++ {
			worlds = append(worlds, slices.DeleteFunc(slices.Clone(e.Worlds[worlds[i]].Next), func(w int) bool { return slices.Contains(worlds, w) })...)
		}
	}
	if holds && len(worlds) > 1 && op >= sequent.Not {
		return nil, ": no world from here on goes against it"
	}
	for _, w := range worlds {
		a, b := claim{w, f.Left(), c.elements}, claim{w, f.Right(), c.elements}
		is := func(part claim) bool { return e.Forces(w, part.formula, part.elements) }
		switch {
		case op < sequent.Not:
		case op.IsQuantifier():
			for _, d := range e.Worlds[w].Domain {
				if a.elements = append(slices.Clip(c.elements), d); holds == (op == sequent.Exists) && is(a) == holds {
					return []claim{a}, ""
				}
			}
			if holds != (op == sequent.Exists) {
				return e.everyElement(a, c.elements)
			}
		case op == sequent.Not && is(a) != holds:
			return []claim{a}, ""
		case op == sequent.Not:
		case op == sequent.Iff && (is(a) == is(b)) == holds, op == sequent.And && holds, op == sequent.Or && !holds:
			return []claim{a, b}, ""
		case op == sequent.Iff:
		case op == sequent.And || op == sequent.Or || holds:
			if is(b) == holds {
				return []claim{b}, ""
			}
			return []claim{a}, ""
		case is(a) && !is(b):
			return []claim{a, b}, ""
		}
	}
	return nil, ""
}

func (e *Explainer) everyElement(body claim, outer []int) (grounds []claim, remark string) {
	domain := e.Worlds[body.world].Domain
	if len(domain) > 3 {
		return nil, ", as each element shows"
	}
	for _, d := range domain {
		grounds = append(grounds, claim{body.world, body.formula, append(slices.Clip(outer), d)})
	}
	return grounds, ""
}
