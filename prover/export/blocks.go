package export

import "github.com/gentzen/gentzen/prover/step"

func isOnQuantifier(s step.Step) bool {
	return s.Term != nil && (s.Rule.Opens() || s.Rule.Instantiates())
}

// suitsAsLabel reports whether a label leaves enough room for the sequents.
func (m medium) suitsAsLabel(label string) bool { return m.labelWidth(label) <= m.width/3 }

// joinBlocks makes one inference of the steps on each block such as ∀x.∀y.A, as far as its label has room for the
// terms. It reports whether there was any.
func (d *document) joinBlocks(m medium) (hasJoined bool) {
	if d.joined == nil {
		d.joined = map[*node][]*node{}
	}
	var join func(n *node)
	join = func(n *node) {
		for last := n; continuesBlock(last); {
			next := last.Premises[0]
			if !m.suitsAsLabel(d.label(n, m.notation) + ", " + next.Step.Detail(m.notation, next.Goal)) {
				break
			}
			d.joined[n], n.Premises, hasJoined = append(d.joined[n], next), next.Premises, true
			last = next
		}
		for _, premise := range n.Premises {
			join(premise)
		}
	}
	for _, s := range d.sections {
		join(s.root)
	}
	return hasJoined
}

// continuesBlock reports whether the step above n's is on the next quantifier of the same formula.
// Commentary is about one step, which has to be seen.
func continuesBlock(n *node) bool {
	if !isOnQuantifier(n.Step) || len(n.Premises) != 1 {
		return false
	}
	s, next := n.Step, n.Premises[0]
	return next.Step.Rule == s.Rule && isOnQuantifier(next.Step) && !next.Step.Keep &&
		s.Comment == "" && next.Step.Comment == "" &&
		n.Goal.At(s.At).Instantiate(s.Term).Equal(next.Goal.At(next.Step.At))
}
