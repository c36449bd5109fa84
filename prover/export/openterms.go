package export

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func withNamedTerms(_ context.Context, p *prover.Proof, _ Options) *prover.Proof { return p }

// termNotes says what the open terms mean. They keep their numbers, which an answer has too.
func (d *document) termNotes(syntax.Notation) []note {
	numbers, hasEigenvariable := map[int]bool{}, false
	collect := func(t *sequent.Term) bool {
		if t.Kind() == sequent.Open {
			numbers[t.Index()] = true
		}
		return t.HasOpen()
	}
	for _, t := range d.proof.Root().OpenTerms() {
		collect(t)
	}
	d.eachNode(func(n *node) {
		hasEigenvariable = hasEigenvariable || n.Step.Rule.Opens()
		if n.Step.Term != nil {
			n.Step.Term.Walk(collect)
		}
		n.Step.Formula.WalkTerms(collect)
	})
	if len(numbers) == 0 {
		return nil
	}
	subject := openTermsStand(slices.Sorted(maps.Keys(numbers)))
	switch {
	case d.proof.Root().OpenGoals() > 0:
		return []note{{title: subject + " for a term that is still to be chosen."}}
	case hasEigenvariable:
		return []note{{title: subject + " for any term that respects the eigenvariable condition."}}
	}
	return []note{{title: subject + " for any term: the proof holds whichever is chosen."}}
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
