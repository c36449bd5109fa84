package document

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Note is a line after the proof. Its title is words, and its text, if it has one, is a formula or a term.
type Note struct{ Title, Text string }

// Line returns the note as plain text.
func (n Note) Line() string { return strings.TrimSuffix(n.Title+": "+n.Text, ": ") }

// Notes returns what a reader needs beside the trees: the axioms in Eq, what ?1 and x₂ mean, and the answer.
func (d *Document) Notes() (notes []Note) {
	n := d.Notation
	for _, f := range d.Sections[0].Root.Goal.All() {
		for _, axiom := range prover.Axioms(f) {
			notes = append(notes, Note{f.Alias() + " includes", d.WithSigns(n.Formula(axiom))})
		}
	}
	notes = slices.Concat(notes, d.OpenTermNotes(), d.settledTermNotes(), d.binderNotes())
	if r := d.Resultant; r != nil {
		notes = append(notes, Note{"Answer", prover.FormatBindings(n, r.Bindings)})
		for _, goal := range r.Goals {
			notes = append(notes, Note{"Open goal of the resultant", d.Sequent(d.Shown(goal))})
		}
		if len(r.Goals) == 0 {
			notes = append(notes, Note{"The resultant is this answer with no open goal.", ""})
		}
	}
	return notes
}

// binderNotes explains the first numbered binder of the answer, and so the others too.
func (d *Document) binderNotes() []Note {
	if d.Resultant == nil {
		return nil
	}
	n := d.Notation
	if n == syntax.LaTeX {
		n = syntax.Unicode // a title is text
	}
	for _, b := range d.Resultant.Bindings {
		name, number, isNumbered := strings.Cut(syntax.Printable(b.Binder), "#")
		if isNumbered {
			order, binders := "from the left", d.Proof.Sequent().Binders()
			if !slices.Equal(binders, d.Proof.Sequent().Labelled().Binders()) {
				order = "the goal's first"
			}
			const text = "In the answer, %s is number %s of the quantifiers named %s, %s."
			return []Note{{Title: fmt.Sprintf(text, n.Binder(b.Binder), number, name, order)}}
		}
	}
	return nil
}
