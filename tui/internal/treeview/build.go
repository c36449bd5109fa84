package treeview

import (
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/layout"
)

func (v *View[N]) rebuild(stale *prover.Path) {
	var none N
	v.found = nil
	v.root = v.build(none, v.tree, v.root, make([]byte, 0, 64), stale)
}

// A pending box waits for those of its premises.
type pending[N comparable] struct {
	item      item[N]
	head, old *layout.Box[item[N]]
	above     []N
	next      int
	stale     *prover.Path
}

// build reuses old where it can. stale, if set, is a path through this node whose folds have changed.
// It does not recurse, as growing the stack for a deep proof takes longer than a frame may.
func (v *View[N]) build(parent, n N, old *layout.Box[item[N]], path []byte, stale *prover.Path) *layout.Box[item[N]] {
	var built []*layout.Box[item[N]]
	stack := v.spare[:0]
	v.spare = nil
	enter := func(parent, n N, old *layout.Box[item[N]], stale *prover.Path) {
		if p, box := v.begin(parent, n, old, path, stale); box != nil {
			built = append(built, box)
		} else {
			stack = append(stack, p)
		}
	}
	base := len(path)
	for enter(parent, n, old, stale); len(stack) > 0; {
		p := &stack[len(stack)-1]
		if path = path[:base+len(stack)-1]; p.next == len(p.above) {
			first := len(built) - len(p.above)
			built = append(built[:first], v.finish(p, built[first:], path))
			*p, stack = pending[N]{}, stack[:len(stack)-1]
			continue
		}
		var oldPremise *layout.Box[item[N]]
		if p.old != nil && p.next < len(p.old.Premises) {
			oldPremise = p.old.Premises[p.next]
		}
		onward := p.stale
		if onward != nil && (len(*onward) <= len(path) || (*onward)[len(path)] != byte('0'+p.next)) {
			onward = nil
		}
		path = append(path, byte('0'+p.next))
		p.next++
		enter(p.item.node, p.above[p.next-1], oldPremise, onward)
	}
	v.spare = stack
	return built[0]
}

// begin returns the node's box if that needs no premises.
func (v *View[N]) begin(parent, n N, old *layout.Box[item[N]], path []byte, stale *prover.Path) (pending[N], *layout.Box[item[N]]) {
	if old != nil && old.Item.node == n && stale == nil {
		return pending[N]{}, old
	}
	head := old
	if old == nil || old.Item.cell == nil || !v.Source.Same(old.Item.node, n) {
		cell := v.Source.Describe(parent, n)
		head = layout.New(item[N]{cell: &cell}, []string{cell.Text}, cell.Rule)
	}
	this, above := item[N]{node: n, cell: head.Item.cell, rows: 1}, v.Source.Premises(n)
	if len(above) > 0 && len(v.folds) > 0 && v.folds[prover.Path(path)] {
		this.folded, this.rows = true, 2
		return pending[N]{}, head.Under(this, []*layout.Box[item[N]]{v.remark(v.Look.Folded + " " + strconv.Itoa(v.Source.Steps(n)) + " steps")}, nil)
	}
	return pending[N]{item: this, head: head, old: old, above: above, stale: stale}, nil
}

func (v *View[N]) finish(p *pending[N], premises []*layout.Box[item[N]], path []byte) *layout.Box[item[N]] {
	beside := v.asides(p.item.node, path)
	for _, b := range premises {
		p.item.rows += b.Item.rows
	}
	for _, b := range beside {
		p.item.rows += b.Item.rows
	}
	return p.head.Under(p.item, premises, beside)
}

func (v *View[N]) remark(lines ...string) *layout.Box[item[N]] {
	return layout.New(item[N]{rows: len(lines)}, lines, "")
}

// maxAsides is how many of a node's latest asides are shown while they are folded.
const maxAsides = 2

func (v *View[N]) asides(n N, path []byte) (boxes []*layout.Box[item[N]]) {
	asides := v.Source.Asides(n)
	if len(asides) == 0 || v.HideAsides {
		return nil
	}
	if !v.spreads[prover.Path(path)] {
		var labels []string
		if hidden := len(asides) - maxAsides; hidden > 0 {
			labels, asides = []string{strconv.Itoa(hidden) + " earlier"}, asides[hidden:]
		}
		for _, aside := range asides {
			labels = append(labels, aside.Label)
		}
		return append(boxes, v.remark(v.Look.Bad+" "+strings.Join(labels, ", ")))
	}
	for i, aside := range asides[max(0, len(asides)-len(asideSteps)):] {
		tree := v.build(n, aside.Node, nil, append(path, byte(i)), nil)
		boxes = append(boxes, v.remark(v.Look.Bad+" "+aside.Label).Under(item[N]{rows: 1 + tree.Item.rows}, []*layout.Box[item[N]]{tree}, nil))
	}
	return boxes
}
