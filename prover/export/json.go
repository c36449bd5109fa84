package export

import (
	"encoding/json"
	"io"

	"github.com/gentzen/gentzen/internal/calculi"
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

// JSONBindings returns an answer in the form that every JSON output uses. A program's terms are as in Prolog.
func JSONBindings(bindings []prover.Binding) map[string][]string {
	fields := map[string][]string{}
	for _, b := range bindings {
		for _, t := range b.Terms {
			fields[b.Binder] = append(fields[b.Binder], syntax.ASCII.DisplayTerm(t))
		}
	}
	return fields
}

func (d *document) json() {
	p := jsonProof{
		Logic: d.proof.Logic().Code(), Sequent: d.notation.Sequent(d.proof.Sequent()),
		Finished: d.proof.Root().OpenGoals() == 0, Primitive: d.Primitive,
		Root: d.jsonNode(d.sections[0].root), Lemmas: map[string]*jsonNode{},
		Title: d.Title, Intro: d.Intro, Outro: d.Outro,
	}
	p.Calculus = d.calculus.Name()
	if own := calculi.Rules(d.calculus); own.Base() != own {
		p.Base = own.Base().Name()
	}
	_, p.Equality = splitEquality(d.sections[0].root.Goal)
	for _, s := range d.sections[1:] {
		p.Lemmas[s.name] = d.jsonNode(s.root)
	}
	if r := d.Resultant; r != nil {
		p.Answer = &jsonResultant{JSONBindings(r.Bindings), []string{}}
		for _, goal := range r.Goals {
			p.Answer.Goals = append(p.Answer.Goals, d.notation.Sequent(d.shown(goal)))
		}
	}
	if d.Countermodel != nil {
		p.Countermodel = JSONCountermodel(d.Countermodel)
	}
	writeJSON(d.out, p)
}

// writeJSON leaves the arrows in formulas unescaped. Its writer must keep any error, as a bufio.Writer does.
func writeJSON[T jsonProof | jsonCountermodel](out io.Writer, value T) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
}

func (d *document) jsonNode(n *node) *jsonNode {
	if d.ctx.Err() != nil {
		return nil
	}
	j := &jsonNode{
		Sequent: d.notation.Sequent(n.Goal), Open: n.Step.Rule == "", Rule: string(n.Step.Rule),
		Label: d.label(n, d.notation), Lemma: d.lemmas[n.Step.Lemma], Comment: n.Step.Comment,
		jsonChoices: newJSONChoices(d.proof.Logic(), n.Step), Eigenconstants: eigenconstants(n.Goal),
		Premises: []*jsonNode{},
	}
	if n.Step.Term != nil {
		j.Term = d.notation.Term(n.Step.Term)
	}
	for _, premise := range n.Premises {
		j.Premises = append(j.Premises, d.jsonNode(premise))
	}
	return j
}
