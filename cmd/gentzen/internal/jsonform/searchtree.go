package jsonform

import (
	"context"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/searchtree"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A SearchTree is what search --tree prints.
type SearchTree struct {
	Tree  *SearchNode `json:"tree"`
	Depth int         `json:"depth"`
	// Reason says why Depth is less than was asked for.
	Reason string `json:"reason,omitempty"`
}

// SearchTreeOf takes the limit that was reached, or nil.
func SearchTreeOf(root *SearchNode, depth int, reached error) SearchTree {
	return SearchTree{root, depth, reason(reached)}
}

// A SearchNode has either children or a status.
type SearchNode struct {
	Goals    []string            `json:"goals"`
	Bindings map[string][]string `json:"bindings"`
	Move     string              `json:"move"`
	Children []*SearchNode       `json:"children,omitempty"`
	Status   string              `json:"status,omitempty"`
	Reason   string              `json:"reason,omitempty"`
}

// SearchNodeOf converts the nodes from n down to a depth.
func SearchNodeOf(ctx context.Context, n *searchtree.Node, depth int) (*SearchNode, error) {
	proof, err := n.Proof(ctx)
	if err != nil {
		return nil, err
	}
	p, status := searchtree.Printer{Notation: syntax.ASCII, Numbered: true}, n.StatusWithin(depth)
	j := &SearchNode{
		Goals: append([]string{}, p.Goals(n)...), Bindings: export.JSONBindings(answers.Candidate(proof, "").Bindings()),
		Move: p.Move(n), Status: statusWord(status), Reason: p.Reason(n),
	}
	if status != searchtree.Inner {
		return j, nil
	}
	for _, child := range n.Children() {
		converted, err := SearchNodeOf(ctx, child, depth)
		if err != nil {
			return nil, err
		}
		j.Children = append(j.Children, converted)
	}
	return j, nil
}

func statusWord(s searchtree.Status) string {
	return map[searchtree.Status]string{
		searchtree.Answer: "answer", searchtree.Failed: "failed",
		searchtree.Loop: "loop", searchtree.TriedAbove: "loop",
		searchtree.Unopened: "more", searchtree.Unknown: "more",
	}[s]
}
