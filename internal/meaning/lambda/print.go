package lambda

import (
	"context"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// maxSymbols bounds a page. The individuals in a term can be exponentially larger than their steps.
const maxSymbols = 1_000_000

// minWidth leaves room for a keyword after the deepest indentation.
const minWidth = 20

type termPrinter struct {
	ctx      context.Context
	notation syntax.Notation
	symbols  int
	err      error
}

// Layout writes the hypotheses, the lemmas, the term with its type, and what each hole has to be.
func (program *Program) Layout(ctx context.Context, n syntax.Notation, width int) (*Page, error) {
	p := &termPrinter{ctx: ctx, notation: n}
	page := &Page{Spans: map[int][]Span{}, Goals: map[int]string{}, width: max(width, minWidth)}
	var paragraphs []*doc
	if program.Hypotheses != nil {
		paragraphs = append(paragraphs, p.list(program.Hypotheses))
	}
	for _, l := range program.Lemmas {
		heading := join(text(l.Name.Name+" : "), p.formula(l.Type), text(" ="))
		paragraphs = append(paragraphs, group(heading, indented(space(), p.term(l.Term))))
	}
	paragraphs = append(paragraphs, join(text(n.Turnstile()+" "), p.typed(program.Main)))
	for _, hole := range program.Holes {
		parts := []*doc{text(p.holeName(hole) + " : "), p.formula(hole.Type)}
		if hole.Context != nil {
			parts = append(parts, text(","), indented(space(), text("given "), p.list(hole.Context)))
		}
		paragraphs = append(paragraphs, group(parts...))
		page.Goals[hole.proofNodes[0]] = join(parts...).flat()
	}
	if p.err != nil {
		return nil, p.err
	}
	for _, paragraph := range paragraphs {
		page.put(paragraph, 0, 0, false)
		page.newLine(0)
	}
	return page, nil
}

// affords reports whether so many more symbols may be written.
func (p *termPrinter) affords(symbols int) bool {
	p.symbols += symbols
	if p.err == nil {
		p.err = context.Cause(p.ctx)
	}
	if p.err == nil && p.symbols > maxSymbols {
		p.err = &limit.Reached{Kind: "term size", Value: "1,000,000 symbols"}
	}
	return p.err == nil
}

func (p *termPrinter) sign(unicode, ascii string) string {
	if p.notation == syntax.ASCII {
		return ascii
	}
	return unicode
}

func (p *termPrinter) holeName(hole *Term) string {
	return p.sign("□"+p.notation.Subscript(hole.Number), "["+strconv.Itoa(hole.Number)+"]")
}

func (p *termPrinter) formula(f *sequent.Formula) *doc {
	if !p.affords(f.Size()) {
		return aligned(text(""))
	}
	return aligned(text(p.notation.DisplayFormula(f)))
}

func (p *termPrinter) individual(t *sequent.Term) string {
	if !p.affords(t.Size()) {
		return ""
	}
	return p.notation.DisplayTerm(t)
}

func (p *termPrinter) typed(t Typed) *doc {
	if t.Term.Kind == Variable {
		return join(p.term(t.Term), text(" : "), p.formula(t.Type))
	}
	return aligned(p.term(t.Term), space(), text(": "), p.formula(t.Type))
}

// list fills its lines.
func (p *termPrinter) list(entries []Typed) *doc {
	parts := []*doc{p.typed(entries[0])}
	for _, entry := range entries[1:] {
		parts = append(parts, text(","), group(space(), p.typed(entry)))
	}
	return aligned(parts...)
}

func (p *termPrinter) term(t *Term) *doc { return marked(t, group(p.shape(t))) }

func marked(t *Term, d *doc) *doc {
	d.proofNodes = t.proofNodes
	return d
}

func (p *termPrinter) shape(t *Term) *doc {
	if !p.affords(1) {
		return text("")
	}
	switch t.Kind {
	case Variable:
		return text(t.Binders[0].Name)
	case Hole:
		return text(p.holeName(t))
	case Unit:
		return text(p.sign("⟨⟩", "<>"))
	case Reflexive:
		return text("refl")
	case Axiom:
		return join(text("(axiom : "), p.formula(t.Type), text(")"))
	case Lambda, ForAll:
		return p.function(t, true)
	case Pair:
		return p.pair(p.term(t.Parts[0]), t.Parts[1])
	case Pack:
		return p.pair(text(p.individual(t.Individual)), t.Parts[0])
	case Case:
		return aligned(text("case "), p.term(t.Parts[0]), text(" of"),
			indented(space(), p.branch("inl ", t.Binders[0], p.innerBranch(t.Parts[1]))),
			space(), text("| "), p.branch("inr ", t.Binders[1], p.term(t.Parts[2])))
	case Unpack, Cut, Share:
		return aligned(p.let(t))
	}
	return p.application(t)
}

// function fills lines with a run of λ, and indents the body once.
func (p *termPrinter) function(t *Term, isFirst bool) *doc {
	head, body := p.sign("λ", `\`), t.Parts[0]
	if t.Kind == ForAll {
		head += p.individual(t.Individual)
	} else {
		head += t.Binders[0].Name
	}
	var rest *doc
	if body.Kind == Lambda || body.Kind == ForAll {
		rest = join(group(space()), marked(body, p.function(body, false)))
	} else {
		rest = join(space(), p.term(body))
	}
	if isFirst {
		rest = indented(rest)
	}
	return join(text(head+"."), rest)
}

func (p *termPrinter) pair(first *doc, second *Term) *doc {
	return join(text(p.sign("⟨", "<")), aligned(first, text(","), space(), p.term(second)), text(p.sign("⟩", ">")))
}

func (p *termPrinter) branch(constructor string, x *Binder, body *doc) *doc {
	return aligned(text(constructor+x.Name+p.sign(" ⇒", " =>")), indented(space(), body))
}

// innerBranch brackets a term that ends in a case, which would take the next branch for its own.
func (p *termPrinter) innerBranch(t *Term) *doc {
	last := t
	for last.Kind == Lambda || last.Kind == ForAll || isLet(last) {
		last = last.Parts[len(last.Parts)-1]
	}
	if last.Kind == Case {
		return bracketed(p.term(t))
	}
	return p.term(t)
}

func isLet(t *Term) bool { return t.Kind == Unpack || t.Kind == Cut || t.Kind == Share }

func bracketed(d *doc) *doc { return join(text("("), d, text(")")) }

func (p *termPrinter) let(t *Term) *doc {
	pattern := text(t.Binders[0].Name)
	switch t.Kind {
	case Unpack:
		pattern = text(p.sign("⟨", "<") + p.individual(t.Individual) + ", " + t.Binders[0].Name + p.sign("⟩", ">"))
	case Cut:
		pattern = join(pattern, text(" : "), p.formula(t.Type))
	}
	definition := group(text("let "), pattern, text(" ="), indented(space(), p.term(t.Parts[0])), text(" in"))
	return join(definition, space(), p.term(t.Parts[1]))
}

func (p *termPrinter) application(t *Term) *doc {
	head, arguments := p.spine(t)
	if len(arguments) == 1 && head.width <= len("abort") { // a line of its own for f or inl would gain nothing
		return join(head, group(text(" "), arguments[0]))
	}
	var parts []*doc
	for _, argument := range arguments {
		parts = append(parts, group(space(), argument))
	}
	return join(head, indented(parts...))
}

// spine returns what is applied, and to what. An inner application that a step stands for keeps a text of its own.
func (p *termPrinter) spine(t *Term) (head *doc, arguments []*doc) {
	keywords := map[Kind]string{
		First: "fst", Second: "snd", Left: "inl", Right: "inr", Abort: "abort", Symmetric: "sym", Transport: "subst",
	}
	parts := t.Parts
	switch function := parts[0]; {
	case keywords[t.Kind] != "":
		head = text(keywords[t.Kind])
	case function.Kind != Apply && function.Kind != Instance:
		head, parts = p.argument(function), parts[1:]
	case function.proofNodes != nil:
		head, parts = p.term(function), parts[1:]
	default:
		head, arguments = p.spine(function)
		parts = parts[1:]
	}
	for _, part := range parts {
		arguments = append(arguments, p.argument(part))
	}
	if t.Kind == Instance {
		written := p.individual(t.Individual)
		if t.Individual.Arity() > 0 && !strings.HasPrefix(written, p.notation.Name(t.Individual.Name())+"(") {
			written = "(" + written + ")"
		}
		arguments = append(arguments, text(written))
	}
	return head, arguments
}

func (p *termPrinter) argument(t *Term) *doc {
	switch t.Kind {
	case Variable, Hole, Unit, Reflexive, Axiom, Pair, Pack:
		return p.term(t)
	}
	return bracketed(p.term(t))
}
