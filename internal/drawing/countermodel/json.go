package countermodel

import (
	"cmp"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// A JSONModel is a model in the form that every JSON output uses.
type JSONModel struct {
	Worlds []JSONWorld `json:"worlds"`
	// Functions maps a symbol applied to elements, such as f(d0), to its value.
	Functions map[string]string `json:"functions"`
}

// A JSONWorld lists all that holds in a world, also what it inherits.
type JSONWorld struct {
	Name   string   `json:"name"`
	Next   []string `json:"next"`
	Domain []string `json:"domain"`
	Atoms  []string `json:"atoms"`
}

// JSON returns the model for encoding.
func (m Model) JSON() JSONModel {
	m.Notation, m.ElementPrefix, m.WorldPrefix = syntax.ASCII, cmp.Or(m.ElementPrefix, "d"), ""
	j := JSONModel{Functions: map[string]string{}}
	for w, world := range m.Worlds {
		next := []string{}
		for _, later := range world.Next {
			next = append(next, m.World(later))
		}
		atoms := append([]string{}, m.facts(w)...)
		j.Worlds = append(j.Worlds, JSONWorld{m.World(w), next, m.elements(world.Domain), atoms})
	}
	for _, f := range m.Functions {
		for row, value := range f.Values {
			j.Functions[m.Notation.Term(m.application(f.Name, f.Args(row, m.Size)))] = m.element(value)
		}
	}
	return j
}
