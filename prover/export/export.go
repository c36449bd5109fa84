// Package export writes proofs, countermodels and sheets as text, LaTeX, pictures and JSON.
package export

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Format is a way to write a proof.
type Format string

// The formats.
const (
	Text       Format = "text"
	ASCII      Format = "ascii"
	Outline    Format = "outline"
	Steps      Format = "steps"
	Markdown   Format = "markdown"
	Bussproofs Format = "bussproofs"
	Ebproof    Format = "ebproof"
	JSON       Format = "json"
	SVG        Format = "svg"
	// Beamer gives frames that build the proof step by step.
	Beamer Format = "beamer"
)

// The formats that say what a proof means. Each refuses the proofs that have no such meaning.
const (
	// Lambda is the λ-term of a proof in LJ.
	Lambda Format = "lambda"
	// Herbrand is the Herbrand sequent of a cut-free proof.
	Herbrand Format = "herbrand"
	// Rocq is a file for the Rocq prover, formerly Coq, of a finished proof in LK or LJ.
	Rocq Format = "rocq"
)

// Formats returns the formats that any proof can be written in.
func Formats() []Format {
	return []Format{Text, ASCII, Outline, Steps, Markdown, Bussproofs, Ebproof, JSON, Beamer, SVG}
}

// Extension returns the usual ending of a file in the format.
func (f Format) Extension() string {
	switch f {
	case Markdown:
		return ".md"
	case Bussproofs, Ebproof, Beamer:
		return ".tex"
	case JSON:
		return ".json"
	case SVG:
		return ".svg"
	case Rocq:
		return ".v"
	}
	return ".txt"
}

// Options say how to write a proof.
type Options struct {
	Format Format
	// Width is the widest that a tree may be; 0 means 100 columns, or the page or the frame in LaTeX.
	Width int
	// Full writes every formula and every step out, so a wide tree is only wrapped and cut into named subproofs.
	Full bool
	// Primitive expands the derived rules.
	Primitive bool
	// Chains writes the runs of =L as calculations s = … = t, instead of the tree.
	Chains bool
	// ASCII writes a λ-term with no other signs.
	ASCII bool
	// Standalone makes LaTeX a whole document.
	Standalone bool
	// Title, Intro and Outro are a lesson's: its title, and the commentary before and after the proof.
	Title, Intro, Outro string
	// Resultant, if set, is written after the proof.
	Resultant *Resultant
	// Countermodel, if set, is written after the proof, which it shows cannot be finished.
	Countermodel *kripke.Countermodel
}

// A Resultant is an answer with the goals that are still open.
type Resultant struct {
	Bindings []prover.Binding
	Goals    []sequent.Sequent
}

const defaultWidth = 100

// Write writes a proof, finished or not. It stops if ctx ends.
func Write(ctx context.Context, out io.Writer, p *prover.Proof, o Options) error {
	switch o.Format {
	case Lambda:
		return writeLambda(ctx, out, p, o)
	case Herbrand:
		return writeHerbrand(ctx, out, p, o)
	case Rocq:
		return writeRocq(ctx, out, p, o)
	}
	if !slices.Contains(Formats(), o.Format) {
		return fmt.Errorf("unknown format %q", o.Format)
	}
	d, err := newDocument(ctx, p, o)
	if err != nil {
		return err
	}
	d.out = bufio.NewWriter(out)
	if o.Chains {
		return cmp.Or(d.chains(), d.out.Flush())
	}
	switch o.Format {
	case Outline:
		d.plain(func() { d.eachSection(d.outline) })
	case Steps:
		d.plain(d.steps)
	case Markdown:
		d.markdown()
	case Bussproofs, Ebproof:
		d.latex()
	case Beamer:
		d.beamer()
	case JSON:
		d.json()
	case SVG:
		d.svg()
	default:
		d.plain(d.trees)
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return d.out.Flush()
}

type node = derive.Derivation

// A section is the main tree, which has no name, or a subproof that others refer to.
type section struct {
	name string
	root *node
}

type document struct {
	Options
	ctx      context.Context
	out      *bufio.Writer
	proof    *prover.Proof
	calculus *calculus.Calculus
	// joined are the further steps that a node's double line stands for.
	joined   map[*node][]*node
	notation syntax.Notation
	sections []section
	lemmas   map[*step.Lemma]string
	// isStill shows a tree on its frame all at once.
	isStill bool
	// showsEquality says that the sequents have the hypothesis that holds the equality axioms.
	showsEquality bool
	// continued are the leaves that the proof goes on from, though this document does not.
	continued []sequent.Sequent
	// legend has the names that the trees use, once they are fitted.
	legend []*name
}

func newDocument(ctx context.Context, p *prover.Proof, o Options) (*document, error) {
	d := &document{Options: o, ctx: ctx, proof: p, calculus: p.Calculus(), lemmas: map[*step.Lemma]string{}}
	if o.Format == ASCII || o.Format == JSON {
		d.notation = syntax.ASCII
	}
	own := calculi.Rules(p.Calculus())
	deriver := own.Deriver(ctx)
	var queue []*step.Lemma
	var findLemmas func(*node)
	findLemmas = func(n *node) {
		if lemma := n.Step.Lemma; lemma != nil && d.lemmas[lemma] == "" {
			d.lemmas[lemma], queue = fmt.Sprintf("L%d", len(queue)+1), append(queue, lemma)
		}
		for _, premise := range n.Premises {
			findLemmas(premise)
		}
	}
	d.sections = []section{{"", deriver.Derive(p.Root().Goal(), p.Root().Plan(), o.Primitive)}}
	for i := 0; deriver.Err() == nil; i++ {
		findLemmas(d.sections[i].root)
		if i == len(queue) {
			break
		}
		lemma := queue[i]
		d.sections = append(d.sections, section{d.lemmas[lemma], deriver.Derive(lemma.Goal, lemma.Plan, o.Primitive)})
	}
	if deriver.Err() == nil {
		d.hideEquality()
	}
	if own.JoinsStructural() && !o.Primitive && o.Format != JSON && deriver.Err() == nil {
		d.joined = map[*node][]*node{}
		d.joinStructural(d.sections[0].root)
	}
	return d, deriver.Err()
}

func (d *document) printf(format string, args ...any) { fmt.Fprintf(d.out, format, args...) }

// captured returns what write prints.
func (d *document) captured(write func()) string {
	var text strings.Builder
	out := d.out
	d.out = bufio.NewWriter(&text)
	write()
	_ = d.out.Flush() // a Builder never fails
	d.out = out
	return text.String()
}

func (d *document) eachSection(write func(*node)) {
	for i, s := range d.sections {
		if i > 0 {
			d.printf("\n%s:\n", s.name)
		}
		write(s.root)
	}
}

// A note is a line after the proof.
type note struct{ title, text string }

func (d *document) notes(n syntax.Notation) []note {
	notes := d.legendNotes(n)
	for _, f := range d.sections[0].root.Goal.All() {
		for _, axiom := range prover.Axioms(f) {
			notes = append(notes, note{f.Alias() + " includes", signed(d.calculus, n, n.Formula(axiom))})
		}
	}
	notes = append(notes, d.termNotes(n)...)
	if r := d.Resultant; r != nil {
		notes = append(notes, note{"Answer", prover.FormatBindings(n, r.Bindings)})
		for _, goal := range r.Goals {
			notes = append(notes, note{"Open goal of the resultant", d.sequent(d.shown(goal), n)})
		}
		if len(r.Goals) == 0 {
			notes = append(notes, note{"The resultant is this answer with no open goal.", ""})
		}
	}
	return d.breakable(notes)
}
