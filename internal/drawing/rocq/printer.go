package rocq

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A formulaPrinter writes terms and formulas, and declares the symbols that it meets.
type formulaPrinter struct {
	ctx   context.Context
	names identifiers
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
	// abbreviations is nil if the proof needs none.
	abbreviations *abbreviations
	writesInFull  bool
}

// newFormulaPrinter names the symbols of the sequent first, so that they keep their names if any do.
func newFormulaPrinter(ctx context.Context, stated sequent.Sequent) *formulaPrinter {
	p := &formulaPrinter{
		ctx: ctx, names: newIdentifiers(), symbols: map[sequent.Symbol]string{},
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
		p.stated = append(p.stated, "Variable "+name+" : "+p.typeOf(symbol)+"."+standsFor(name, symbol.Name))
	}
	return p
}

func standsFor(name, original string) string {
	if name == original {
		return ""
	}
	return " " + comment("stands for "+original, "")
}

func (p *formulaPrinter) termType() string {
	p.usesDomain = true
	return p.domain
}

func (p *formulaPrinter) typeOf(symbol sequent.Symbol) (text string) {
	for range symbol.Arity {
		text += p.termType() + " -> "
	}
	if symbol.Predicate {
		return text + "Prop"
	}
	return text + p.termType()
}

// define gives a value to a symbol that the sequent lacks. The proof holds for any.
func (p *formulaPrinter) define(symbol sequent.Symbol, original string) string {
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

func (p *formulaPrinter) declarations() string {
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
func (p *formulaPrinter) introduce(constant string) (name string, leave func()) {
	outer := p.eigenvariables[constant]
	name = p.names.newLocal(constant)
	p.eigenvariables[constant] = name
	return name, func() {
		p.names.release(name)
		p.eigenvariables[constant] = outer
	}
}

// introduceAll is introduce for the parameters of a lemma or a definition. One that is in scope keeps its name.
func (p *formulaPrinter) introduceAll(constants []*sequent.Term) (binders string, leave func()) {
	var leaves []func()
	for _, constant := range constants {
		if p.eigenvariables[constant.Name()] == "" {
			_, leaveOne := p.introduce(constant.Name())
			leaves = append(leaves, leaveOne)
		}
		binders += fmt.Sprintf(" (%s : %s)", p.eigenvariables[constant.Name()], p.termType())
	}
	return binders, func() {
		for _, leaveOne := range leaves {
			leaveOne()
		}
	}
}

func (p *formulaPrinter) nameOf(symbol sequent.Symbol) string {
	if name := p.eigenvariables[symbol.Name]; name != "" && symbol.Arity == 0 && !symbol.Predicate {
		return name
	}
	if p.symbols[symbol] == "" {
		p.symbols[symbol] = p.define(symbol, symbol.Name)
	}
	return p.symbols[symbol]
}

func (p *formulaPrinter) head(t *sequent.Term) string {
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
