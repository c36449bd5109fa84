package document

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// settledTermNotes gives the value of each open term that the commentary speaks of, and that the tree no longer has.
func (d *Document) settledTermNotes() (notes []Note) {
	commentary := d.Intro + "\n" + d.Outro
	for _, n := range d.commentedNodes() {
		commentary += "\n" + n.Step.Comment
	}
	mentioned := OpenTermName.FindAllString(commentary, -1)
	if mentioned == nil {
		return nil
	}
	var visit func(chosen, now *step.Plan)
	visit = func(chosen, now *step.Plan) {
		if chosen == nil {
			return
		}
		if t := chosen.Step.Term; t != nil && !t.Equal(now.Step.Term) {
			name := syntax.ASCII.Term(t)
			if slices.Contains(mentioned, name) {
				value := d.Notation.DisplayTerm(now.Step.Term)
				notes = append(notes, Note{"The commentary's " + name + " has become", value})
			}
		}
		for i, premise := range chosen.Premises {
			visit(premise, now.Premises[i])
		}
	}
	visit(d.Proof.Root().ChosenPlan(), d.Proof.Root().Plan())
	return slices.Compact(notes)
}

// OpenTermName finds an open term in a text, such as ?1.
var OpenTermName = regexp.MustCompile(`\?\d+`)

// OpenTermNotes says what the open terms mean. They keep their numbers, which an answer has too.
func (d *Document) OpenTermNotes() []Note {
	numbers, hasEigenvariable := map[int]bool{}, false
	collect := func(t *sequent.Term) bool {
		if t.Kind() == sequent.Open {
			numbers[t.Index()] = true
		}
		return t.HasOpen()
	}
	for _, t := range d.Proof.Root().OpenTerms() {
		collect(t)
	}
	d.eachNode(func(n *Node) {
		for _, made := range append([]*Node{n}, d.joined[n]...) {
			hasEigenvariable = hasEigenvariable || made.Step.Rule.Opens()
			if made.Step.Term != nil {
				made.Step.Term.Walk(collect)
			}
			made.Step.Formula.WalkTerms(collect)
		}
	})
	if len(numbers) == 0 {
		return nil
	}
	subject := openTermsStand(slices.Sorted(maps.Keys(numbers)))
	switch {
	case d.Proof.Root().OpenGoals() > 0:
		return []Note{{Title: subject + " for a term that is still to be chosen."}}
	case hasEigenvariable:
		return []Note{{Title: subject + " for any term that respects the eigenvariable condition."}}
	}
	return []Note{{Title: subject + " for any term: the proof holds whichever is chosen."}}
}

// maxOpenTermsNamed keeps the note to a line.
const maxOpenTermsNamed = 3

// openTermsStand returns the start of a sentence about them, with its verb.
func openTermsStand(numbers []int) string {
	var names []string
	for _, number := range numbers[:min(len(numbers), maxOpenTermsNamed)] {
		names = append(names, fmt.Sprintf("?%d", number))
	}
	last := len(names) - 1
	switch {
	case len(numbers) > maxOpenTermsNamed:
		return "Each of " + strings.Join(names[:last], ", ") + " and so on stands"
	case last > 0:
		return "Each of " + strings.Join(names[:last], ", ") + " and " + names[last] + " stands"
	}
	return names[0] + " stands"
}
