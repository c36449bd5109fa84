// Package proofjson writes proofs, countermodels and answers as JSON, for another program to check.
package proofjson

import (
	"context"
	"encoding/json"
	"io"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// jsonProof is described, for those who write checkers, in docs/evidence.md.
type jsonProof struct {
	Logic    string `json:"logic"`
	Calculus string `json:"calculus"`
	// Base is the built-in calculus that a variant starts from.
	Base         string               `json:"base,omitempty"`
	Sequent      string               `json:"sequent"`
	Finished     bool                 `json:"finished"`
	Primitive    bool                 `json:"primitive,omitempty"`
	Equality     *jsonEquality        `json:"equality,omitempty"`
	Root         *jsonNode            `json:"root"`
	Lemmas       map[string]*jsonNode `json:"lemmas,omitempty"`
	Answer       *jsonResultant       `json:"resultant,omitempty"`
	Countermodel json.RawMessage      `json:"countermodel,omitempty"`
	Title        string               `json:"title,omitempty"`
	Intro        string               `json:"intro,omitempty"`
	Outro        string               `json:"outro,omitempty"`
}

type jsonNode struct {
	Sequent string `json:"sequent"`
	Open    bool   `json:"open,omitempty"`
	Rule    string `json:"rule,omitempty"`
	Label   string `json:"label,omitempty"`
	Term    string `json:"term,omitempty"`
	Lemma   string `json:"lemma,omitempty"`
	Comment string `json:"comment,omitempty"`
	jsonChoices
	Eigenconstants [][]string  `json:"eigenconstants,omitempty"`
	Premises       []*jsonNode `json:"premises"`
}

type jsonResultant struct {
	Bindings map[string][]string `json:"bindings"`
	Goals    []string            `json:"goals"`
}

// Bindings returns an answer in the form that every JSON output uses. A program's terms are as in Prolog.
func Bindings(bindings []prover.Binding) map[string][]string {
	fields := map[string][]string{}
	for _, b := range bindings {
		for _, t := range b.Terms {
			fields[b.Binder] = append(fields[b.Binder], syntax.ASCII.DisplayTerm(t))
		}
	}
	return fields
}

// Write writes a document that was made for a checker.
func Write(ctx context.Context, out io.Writer, d *document.Document) {
	p := jsonProof{
		Logic: d.Proof.Logic().Code(), Sequent: d.Notation.Sequent(d.Proof.Sequent()),
		Finished: d.Proof.Root().OpenGoals() == 0, Primitive: d.Primitive,
		Root: newJSONNode(ctx, d, d.Sections[0].Root), Lemmas: map[string]*jsonNode{},
		Title: d.Title, Intro: d.Intro, Outro: d.Outro,
	}
	p.Calculus = d.Calculus.Name()
	if own := calculi.Rules(d.Calculus); own.Base() != own {
		p.Base = own.Base().Name()
	}
	_, p.Equality = splitEquality(d.Sections[0].Root.Goal)
	for _, s := range d.Sections[1:] {
		p.Lemmas[s.Name] = newJSONNode(ctx, d, s.Root)
	}
	if r := d.Resultant; r != nil {
		p.Answer = &jsonResultant{Bindings(r.Bindings), []string{}}
		for _, goal := range r.Goals {
			p.Answer.Goals = append(p.Answer.Goals, d.Notation.Sequent(d.Shown(goal)))
		}
	}
	if d.Countermodel != nil {
		p.Countermodel = Countermodel(d.Countermodel)
	}
	encode(out, p)
}

// encode leaves the arrows in formulas unescaped. Its writer must keep any error, as a bufio.Writer does.
func encode[T jsonProof | jsonCountermodel](out io.Writer, value T) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
}

func newJSONNode(ctx context.Context, d *document.Document, n *document.Node) *jsonNode {
	if ctx.Err() != nil {
		return nil
	}
	j := &jsonNode{
		Sequent: d.Notation.Sequent(n.Goal), Open: n.Step.Rule == "", Rule: string(n.Step.Rule),
		Label: d.Label(n), Lemma: d.LemmaName(n), Comment: n.Step.Comment,
		jsonChoices: newJSONChoices(calculi.Rules(d.Calculus), n.Step), Eigenconstants: eigenconstants(n.Goal),
		Premises: []*jsonNode{},
	}
	if n.Step.Term != nil {
		j.Term = d.Notation.Term(n.Step.Term)
	}
	for _, premise := range n.Premises {
		j.Premises = append(j.Premises, newJSONNode(ctx, d, premise))
	}
	return j
}
