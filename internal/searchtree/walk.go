package searchtree

import (
	"context"
	"iter"
	"strconv"

	"github.com/gentzen/gentzen/prover/limit"
)

// OpenTo opens the tree below the root n, a level at a time down to a depth, and has the kernel check each answer.
// It stops early, and says why, at a level that would pass mostMoves edges or when ctx ends. It returns the last depth
// that is done, which is -1 if not even the root is.
func (n *Node) OpenTo(ctx context.Context, depth, mostMoves int) (done int, err error) {
	level, moves := []*Node{n}, 0
	for done = -1; done < depth && level != nil; done++ {
		if moves > mostMoves {
			return done, &limit.Reached{Kind: "move", Value: strconv.Itoa(mostMoves)}
		}
		var next []*Node
		for _, node := range level {
			if err := node.openOrCheck(ctx); err != nil {
				return done, err
			}
			next = append(next, node.Children()...)
		}
		level, moves = next, moves+len(next)
	}
	return depth, nil
}

func (n *Node) openOrCheck(ctx context.Context) error {
	if n.Status() != Answer {
		return n.Open(ctx)
	}
	proof, err := n.Proof(ctx)
	if err != nil {
		return err
	}
	return proof.Check(ctx, "")
}

// Leaves yields, from left to right, the nodes at a depth and those above it that have no children.
func (n *Node) Leaves(depth int) iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.yieldLeaves(depth, yield) }
}

func (n *Node) yieldLeaves(depth int, yield func(*Node) bool) bool {
	if n.depth == depth || n.Status() != Inner {
		return yield(n)
	}
	for _, child := range n.Children() {
		if !child.yieldLeaves(depth, yield) {
			return false
		}
	}
	return true
}
