package lambda

import "slices"

// maxInlinedSize is the size of the largest term that is written out at each of its uses.
const maxInlinedSize = 7

// An inliner drops needless lets. A name stays while an open goal may use it, where it is all that keeps a hole
// in sight, and where a large term is used twice. So sharing never makes a term exponentially larger than its proof.
type inliner struct {
	uses     map[*Binder]int
	mustStay map[*Binder]bool
	values   map[*Binder]*Term
	holes    []*Term
}

// inlineLets returns the term without its needless lets, and its holes in their order.
func inlineLets(t *Term) (*Term, []*Term) {
	d := &inliner{uses: map[*Binder]int{}, mustStay: map[*Binder]bool{}, values: map[*Binder]*Term{}}
	d.count(t)
	t = d.rebuilt(t)
	slices.SortFunc(d.holes, func(a, b *Term) int { return a.Number - b.Number })
	return t, d.holes
}

// count counts the uses of each name, but not those in a result that nothing uses.
func (d *inliner) count(t *Term) {
	switch t.Kind {
	case Variable:
		d.uses[t.Binders[0]]++
	case Hole:
		for _, h := range t.Context {
			h.Term.has(func(part *Term) bool {
				if part.Kind == Variable {
					d.mustStay[part.Binders[0]] = true
				}
				return false
			})
		}
	case Share:
		x := t.Binders[0]
		d.count(t.Parts[1])
		if d.uses[x] == 0 && t.Parts[0].has(isHole) {
			d.mustStay[x] = true
		}
		if d.uses[x] > 0 || d.mustStay[x] {
			d.count(t.Parts[0])
		}
	default:
		for _, part := range t.Parts {
			d.count(part)
		}
	}
}

func isHole(t *Term) bool { return t.Kind == Hole }

// has reports whether the test holds of t or of a term within it.
func (t *Term) has(test func(*Term) bool) bool {
	return test(t) || slices.ContainsFunc(t.Parts, func(part *Term) bool { return part.has(test) })
}

func isRepeatable(t *Term) bool {
	size := 0
	return !t.has(func(part *Term) bool {
		size++
		return size > maxInlinedSize || isHole(part) || part.Kind == Cut
	})
}

func (d *inliner) rebuilt(t *Term) *Term {
	if t.Kind == Share {
		return d.share(t)
	}
	if t.Kind == Variable && d.values[t.Binders[0]] != nil {
		value := *d.values[t.Binders[0]]
		value.proofNodes = slices.Concat(value.proofNodes, t.proofNodes)
		return &value
	}
	if t.Kind == Hole {
		d.holes = append(d.holes, t)
	}
	made := *t
	made.Parts = make([]*Term, len(t.Parts))
	for i, part := range t.Parts {
		made.Parts[i] = d.rebuilt(part)
	}
	return &made
}

func (d *inliner) share(t *Term) *Term {
	x := t.Binders[0]
	if d.uses[x] > 0 || d.mustStay[x] {
		value := d.rebuilt(t.Parts[0])
		if d.mustStay[x] || d.uses[x] > 1 && !isRepeatable(value) {
			made := *t
			made.Parts = []*Term{value, d.rebuilt(t.Parts[1])}
			return &made
		}
		d.values[x] = value
	}
	body := d.rebuilt(t.Parts[1])
	body.proofNodes = append(body.proofNodes, t.proofNodes...)
	return body
}
