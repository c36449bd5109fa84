package proofjson

import (
	"bytes"
	"encoding/json"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type jsonCountermodel struct {
	countermodel.JSONModel
	Logic    string        `json:"logic"`
	Sequent  string        `json:"sequent"`
	Equality *jsonEquality `json:"equality,omitempty"`
	Chain    []string      `json:"chain"`
}

// Countermodel returns the fields of a JSONModel together with what the model refutes, and in which worlds.
func Countermodel(c *kripke.Countermodel) json.RawMessage {
	m := countermodel.Describe(c.Model(), c.Sequent(), syntax.ASCII)
	stated, equality := splitEquality(c.Sequent())
	j := jsonCountermodel{
		JSONModel: m.JSON(), Logic: c.Logic().Code(), Sequent: syntax.ASCII.Sequent(stated), Equality: equality,
	}
	for _, w := range c.Chain() {
		j.Chain = append(j.Chain, j.Worlds[w].Name)
	}
	var text bytes.Buffer
	encode(&text, j)
	return bytes.TrimSpace(text.Bytes())
}
