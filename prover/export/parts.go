package export

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A tree that is too wide gives up one thing after another, until it fits: its contexts get names, then its long
// formulas, then its blocks of quantifiers become one step. After that, sequents are wrapped, and at last the tree
// is cut into named subproofs. Nothing is lost: the legend explains every name.

// An item is a node, or else stands for a subproof that was cut out.
type item struct {
	node *node
	cut  *part
	// line is nil for a reference that is only a name.
	line *line
	// height is that of the whole box, in the medium's unit.
	height int
	// below is the room that the longest commentary in the box takes under it.
	below int
}

type box = layout.Box[item]

// A part is a tree that fits the medium.
type part struct {
	name string
	box  *box
}

const subproofLetter = "P"

// parts fits the sections to so many cells, and returns the pieces in reading order.
func (d *document) parts(width, height int) []*part {
	return d.partsOn(cells(d.notation, width, height))
}

func (d *document) partsOn(m medium) []*part {
	f := &fitter{printer: d.newPrinter(m), squeezed: map[*box]*box{}}
	if d.Full {
		return f.cutUp(f.lines(inFull))
	}
	for _, b := range f.brevitiesToTry() {
		roots := f.lines(b)
		if slices.ContainsFunc(roots, func(root *line) bool { return f.uncut(root, b > inFull) == nil }) {
			continue
		}
		parts := f.cutUp(roots)
		if len(parts) == len(roots) { // no tree is too high
			return parts
		}
		hasJoined := d.joinBlocks(m)
		if !hasJoined {
			return parts
		}
		return f.cutUp(f.lines(b))
	}
	d.joinBlocks(m)
	return f.cutUp(f.lines(withLetters))
}

// brevitiesToTry has none if the branches of a section cannot stand side by side, however short their sequents.
func (f *fitter) brevitiesToTry() []brevity {
	const narrowestBranch = 4
	for _, s := range f.sections {
		if branches(s.root)*narrowestBranch*f.medium.character > f.medium.width {
			return nil
		}
	}
	return []brevity{inFull, withContexts, withLetters}
}

func branches(n *node) (count int) {
	for _, premise := range n.Premises {
		count += branches(premise)
	}
	return max(count, 1)
}

// cutUp fits each section. Cutting fills the trees from the leaves, and may leave a stump at the root, so for LaTeX
// it lowers them all as long as that takes no further tree.
func (f *fitter) cutUp(roots []*line) []*part {
	const mostToBalance, tries = 12, 5
	parts := f.cutGreedily(roots)
	if f.medium.notation != syntax.LaTeX || len(parts) == len(roots) || len(parts) > mostToBalance {
		return parts
	}
	allowed := f.medium.height
	tooLow, enough := allowed/2, allowed
	for range tries {
		f.medium.height = (tooLow + enough) / 2
		if lower := f.cutGreedily(roots); len(lower) <= len(parts) {
			parts, enough = lower, f.medium.height
		} else {
			tooLow = f.medium.height
		}
	}
	f.medium.height = allowed
	return parts
}

// cutGreedily names the subproofs in reading order.
func (f *fitter) cutGreedily(roots []*line) (parts []*part) {
	cuts := 0
	for i, root := range roots {
		first := len(parts)
		parts = append(parts, &part{f.sections[i].name, f.fit(root, 0)})
		for next := first; next < len(parts); next++ {
			eachBox(parts[next].box, func(b *box) {
				if cut := b.Item.cut; cut != nil {
					cuts++
					cut.name, parts = subproofLetter+strconv.Itoa(cuts), append(parts, cut)
				}
			})
		}
	}
	return parts
}

// eachBox goes through a tree from the root up, and from left to right.
func eachBox(b *box, visit func(*box)) {
	visit(b)
	for _, premise := range b.Premises {
		eachBox(premise, visit)
	}
}
