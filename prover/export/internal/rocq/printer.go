package rocq

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A printer writes terms and formulas, and declares the symbols that it meets.
type printer struct {
	ctx   context.Context
	names namer
	// domain is the name of the type of terms.
	domain     string
	usesDomain bool
	symbols    map[sequent.Symbol]string
	openTerms  map[int]string
	// stated declares the symbols of the sequent, and defined those that only the proof has.
	stated, defined []string
	usesInhabitant  bool
	// eigenvariables are those in scope, and bound the variables of the quantifiers around, the innermost last.
	eigenvariables map[string]string
	bound          []string
}

// newPrinter names the symbols of the sequent first, so that they keep their names if any do.
func newPrinter(ctx context.Context, stated sequent.Sequent) *printer {
	p := &printer{
		ctx: ctx, names: newNamer(), symbols: map[sequent.Symbol]string{},
		openTerms: map[int]string{}, eigenvariables: map[string]string{},
	}
	var symbols []sequent.Symbol
	for _, symbol := range stated.Symbols() {
		if symbol != (sequent.Symbol{Name: sequent.Equals, Arity: 2, Predicate: true}) {
			symbols = append(symbols, symbol)
		}
	}
	for _, symbol := range symbols {
		if identifier(symbol.Name) == symbol.Name && !p.names.global[symbol.Name] {
			p.symbols[symbol] = p.names.newGlobal(symbol.Name)
		}
	}
	domain := "D"
	if p.names.global[domain] {
		domain = "Domain"
	}
	p.domain = p.names.newGlobal(domain)
	for _, symbol := range symbols {
		if p.symbols[symbol] == "" {
			p.symbols[symbol] = p.names.newGlobal(symbol.Name)
		}
		name := p.symbols[symbol]
		p.stated = append(p.stated, fmt.Sprintf("Variable %s : %s.%s", name, p.typeOf(symbol), standsFor(name, symbol.Name)))
	}
	return p
}

func standsFor(name, original string) string {
	if name == original {
		return ""
	}
	return " " + comment("stands for "+original, "")
}

func (p *printer) termType() string {
	p.usesDomain = true
	return p.domain
}

func (p *printer) typeOf(symbol sequent.Symbol) (text string) {
	for range symbol.Arity {
		text += p.termType() + " -> "
	}
	if symbol.Predicate {
		return text + "Prop"
	}
	return text + p.termType()
}

// define gives a value to a symbol that the sequent lacks. The proof holds for any.
func (p *printer) define(symbol sequent.Symbol, original string) string {
	name, value := p.names.newGlobal(symbol.Name), "True"
	if !symbol.Predicate {
		value, p.usesInhabitant = inhabitant, true
	}
	if symbol.Arity > 0 {
		value = "fun" + strings.Repeat(" _", symbol.Arity) + " => " + value
	}
	p.defined = append(p.defined,
		fmt.Sprintf("Definition %s : %s := %s.%s", name, p.typeOf(symbol), value, standsFor(name, original)))
	return name
}

func (p *printer) declarations() string {
	var lines []string
	if p.usesDomain {
		lines = append(lines, "Variable "+p.domain+" : Type.")
	}
	if p.usesInhabitant {
		lines = append(lines, "Variable "+inhabitant+" : "+p.domain+". (* the domain is not empty *)")
	}
	lines = append(lines, p.stated...)
	if p.defined != nil {
		lines = append(lines, "", "(* Only the proof has these, and any values would do. *)")
	}
	return strings.Join(append(lines, p.defined...), "\n")
}

// introduce makes a constant stand for a new variable of Rocq, until leave is called.
func (p *printer) introduce(constant string) (name string, leave func()) {
	outer := p.eigenvariables[constant]
	name = p.names.newLocal(constant)
	p.eigenvariables[constant] = name
	return name, func() {
		p.names.release(name)
		p.eigenvariables[constant] = outer
	}
}

func (p *printer) nameOf(symbol sequent.Symbol) string {
	if name := p.eigenvariables[symbol.Name]; name != "" && symbol.Arity == 0 && !symbol.Predicate {
		return name
	}
	if p.symbols[symbol] == "" {
		p.symbols[symbol] = p.define(symbol, symbol.Name)
	}
	return p.symbols[symbol]
}

func (p *printer) head(t *sequent.Term) string {
	switch t.Kind() {
	case sequent.Applied:
		return p.nameOf(sequent.Symbol{Name: t.Name(), Arity: t.Arity()})
	case sequent.Bound:
		return p.bound[len(p.bound)-1-t.Index()]
	}
	if number := strconv.Itoa(t.Index()); p.openTerms[t.Index()] == "" {
		p.openTerms[t.Index()] = p.define(sequent.Symbol{Name: "open" + number}, "?"+number)
	}
	return p.openTerms[t.Index()]
}

// arguments returns the terms as they follow a function, each after a space.
func (p *printer) arguments(terms ...*sequent.Term) string {
	var out strings.Builder
	for _, t := range terms {
		p.writeArgument(&out, t)
	}
	return out.String()
}

func (p *printer) writeArgument(out *strings.Builder, t *sequent.Term) {
	if t.Arity() == 0 {
		out.WriteString(" " + p.head(t))
		return
	}
	out.WriteString(" (")
	p.writeApplied(out, p.head(t), t)
	out.WriteByte(')')
}

func (p *printer) writeApplied(out *strings.Builder, head string, t *sequent.Term) {
	out.WriteString(head)
	for i := 0; i < t.Arity() && p.ctx.Err() == nil; i++ {
		p.writeArgument(out, t.Arg(i))
	}
}

func (p *printer) formula(f *sequent.Formula) string { return p.operand(f, false) }

func (p *printer) operand(f *sequent.Formula, isBracketed bool) string {
	var out strings.Builder
	p.writeOperand(&out, f, isBracketed)
	return out.String()
}

func (p *printer) writeOperand(out *strings.Builder, f *sequent.Formula, isBracketed bool) {
	if isBracketed {
		out.WriteByte('(')
		defer out.WriteByte(')')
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

func (p *printer) writeAtom(out *strings.Builder, f *sequent.Formula) {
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
	_, _, isEquation := equation.Sides(f)
	return f.Op().IsBinary() || f.Op().IsQuantifier() || isEquation && under == sequent.Not
}
