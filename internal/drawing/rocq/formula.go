package rocq

import (
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// arguments returns the terms as they follow a function, each after a space.
func (p *formulaPrinter) arguments(terms ...*sequent.Term) string {
	var out strings.Builder
	for _, t := range terms {
		p.writeArgument(&out, t)
	}
	return out.String()
}

func (p *formulaPrinter) writeArgument(out *strings.Builder, t *sequent.Term) {
	if t.Arity() == 0 {
		out.WriteString(" " + p.head(t))
		return
	}
	out.WriteString(" (")
	p.writeApplied(out, p.head(t), t)
	out.WriteByte(')')
}

func (p *formulaPrinter) writeApplied(out *strings.Builder, head string, t *sequent.Term) {
	out.WriteString(head)
	for i := 0; i < t.Arity() && p.ctx.Err() == nil; i++ {
		p.writeArgument(out, t.Arg(i))
	}
}

func (p *formulaPrinter) formula(f *sequent.Formula) string { return p.operand(f, false) }

func (p *formulaPrinter) operand(f *sequent.Formula, isBracketed bool) string {
	var out strings.Builder
	p.writeOperand(&out, f, isBracketed)
	return out.String()
}

func (p *formulaPrinter) writeOperand(out *strings.Builder, f *sequent.Formula, isBracketed bool) {
	if text, isShortened := p.abbreviationFor(f); isShortened {
		out.WriteString(text)
		return
	}
	if isBracketed {
		out.WriteByte('(')
		defer out.WriteByte(')')
	}
	p.writeConnective(out, f)
}

func (p *formulaPrinter) writeConnective(out *strings.Builder, f *sequent.Formula) {
	if f.Op() == sequent.Iff { // Rocq might unfold each ↔ to compare a name with its formula, doubling the work
		defer p.suspendAbbreviations()()
	}
	switch op := f.Op(); {
	case p.ctx.Err() != nil:
	case op == sequent.Atom:
		p.writeAtom(out, f)
	case op.IsQuantifier():
		name := p.names.newLocal(f.Variable())
		fmt.Fprintf(out, "%s %s : %s, ", signs[op], name, p.termType())
		p.bound = append(p.bound, name)
		p.writeOperand(out, f.Left(), false)
		p.bound = p.bound[:len(p.bound)-1]
		p.names.release(name)
	case op.IsBinary():
		p.writeOperand(out, f.Left(), needsBrackets(f.Left(), op))
		out.WriteString(" " + signs[op] + " ")
		isChain := f.Right().Op() == op && op != sequent.Iff
		p.writeOperand(out, f.Right(), !isChain && needsBrackets(f.Right(), op))
	case op == sequent.Not:
		out.WriteString("~ ")
		p.writeOperand(out, f.Left(), needsBrackets(f.Left(), op))
	default:
		out.WriteString(signs[op])
	}
}

func (p *formulaPrinter) writeAtom(out *strings.Builder, f *sequent.Formula) {
	s, t, isEquation := equation.Sides(f)
	if !isEquation {
		atom := f.Atom()
		p.writeApplied(out, p.nameOf(sequent.Symbol{Name: atom.Name(), Arity: atom.Arity(), Predicate: true}), atom)
		return
	}
	p.writeApplied(out, p.head(s), s)
	out.WriteString(" = ")
	p.writeApplied(out, p.head(t), t)
}

// signs is never written to.
var signs = map[sequent.Op]string{
	sequent.False: "False", sequent.True: "True", sequent.And: `/\`, sequent.Or: `\/`, sequent.Implies: "->",
	sequent.Supset: "->", sequent.Iff: "<->", sequent.Forall: "forall", sequent.Exists: "exists",
}

// needsBrackets relies only on what all books agree on: ¬ binds most tightly, and ∧ and ∨ more so than the arrows.
func needsBrackets(f *sequent.Formula, under sequent.Op) bool {
	if f.Op() == sequent.And || f.Op() == sequent.Or {
		return under == sequent.Not || under == sequent.And || under == sequent.Or
	}
	return f.Op().IsBinary() || f.Op().IsQuantifier() || equation.Is(f) && under == sequent.Not
}
