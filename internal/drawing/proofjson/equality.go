package proofjson

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// jsonEquality spells out the hypothesis that holds the equality axioms. Sequents show only its name.
type jsonEquality struct {
	Name    string   `json:"name"`
	Formula string   `json:"formula"`
	Axioms  []string `json:"axioms"`
}

// splitEquality returns a root without its equality axioms, and those axioms if it has any.
func splitEquality(root sequent.Sequent) (sequent.Sequent, *jsonEquality) {
	at := derive.Newest(root, 0)
	group := root.At(at)
	if !derive.IsEqualityAxioms(group) {
		return root, nil
	}
	j := &jsonEquality{Name: syntax.ASCII.Name(group.Alias()), Formula: syntax.ASCII.Formula(group.Aliased(""))}
	for _, axiom := range derive.Axioms(group) {
		j.Axioms = append(j.Axioms, syntax.ASCII.Formula(axiom))
	}
	return root.Replace(at), j
}
