package page

import "strconv"

const subproofLetter = "P"

// cutUp fits each section. Cutting fills the trees from the leaves, and may leave a stump at the root, so where
// the height is limited it lowers them all, as long as that takes no further tree.
func (f *fitter) cutUp(roots []*printedNode) []*Part {
	const mostToBalance, tries = 12, 5
	parts := f.cutGreedily(roots)
	if f.geometry.Height == 0 || len(parts) == len(roots) || len(parts) > mostToBalance {
		return parts
	}
	allowed := f.geometry.Height
	tooLow, enough := allowed/2, allowed
	for range tries {
		f.geometry.Height = (tooLow + enough) / 2
		if lower := f.cutGreedily(roots); len(lower) <= len(parts) {
			parts, enough = lower, f.geometry.Height
		} else {
			tooLow = f.geometry.Height
		}
	}
	f.geometry.Height = allowed
	return parts
}

// cutGreedily names the subproofs in reading order.
func (f *fitter) cutGreedily(roots []*printedNode) (parts []*Part) {
	cuts := 0
	for i, root := range roots {
		first := len(parts)
		parts = append(parts, &Part{f.Sections[i].Name, f.fit(root, 0)})
		for next := first; next < len(parts); next++ {
			EachBox(parts[next].Box, func(b *Box) {
				if cut := b.Item.Subproof; cut != nil {
					cuts++
					cut.Name, parts = subproofLetter+strconv.Itoa(cuts), append(parts, cut)
				}
			})
		}
	}
	return parts
}
