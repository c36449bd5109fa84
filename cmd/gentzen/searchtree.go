package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/drawing/svg"
	"github.com/gentzen/gentzen/internal/searchtree"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const (
	defaultTreeDepth = 10
	// mostLeavesOnAPage is about where a picture that is shrunk to a page can no longer be read.
	mostLeavesOnAPage = 30
)

// An openedTree is a search tree down to a depth, with the kernel's check of each answer.
type openedTree struct {
	root  *searchtree.Node
	depth int
	// reason says why that is less than was asked for.
	reason error
}

// openTree leaves half the time for writing the tree, so that one which is cut short is still shown.
func (s *session) openTree(ctx context.Context, p *prover.Proof, depth, mostMoves int) (openedTree, error) {
	half, stop := context.WithTimeoutCause(ctx, s.limits.Time/2, s.limits.TimeReached())
	defer stop()
	return s.watchdog().Try(ctx, func() (t openedTree, err error) {
		if t.root, err = searchtree.New(p.Logic(), p.Sequent()); err != nil {
			return t, err
		}
		if t.depth, t.reason = t.root.OpenTo(half, depth, mostMoves); t.depth < 0 {
			return t, watchdog.Stopped{Cause: t.reason}
		}
		return t, nil
	})
}

func (s *session) printTree(ctx context.Context, t openedTree, isStandalone bool) error {
	if t.reason != nil {
		s.status = unknown
	}
	if s.wantsJSON() {
		root, err := s.watchdog().Try(ctx, func() (*jsonform.SearchNode, error) { return jsonform.SearchNodeOf(ctx, t.root, t.depth) })
		if err == nil {
			printJSON(s, jsonform.SearchTreeOf(root, t.depth, t.reason))
		}
		return err
	}
	picture := func(n syntax.Notation) *searchtree.Picture {
		return searchtree.Printer{Notation: n}.Picture(t.root, t.depth)
	}
	text, err := s.watchdog().Run(ctx, func() string {
		switch n := s.notation(); s.format {
		case "latex":
			return latex.SearchTree(picture(syntax.LaTeX), isStandalone)
		case "svg":
			return svg.SearchTree(picture(n), t.summary())
		default:
			return plain.SearchTree(picture(n), n, searchWidth) + "\n" + t.summary() + "\n"
		}
	})
	s.printf("%s", text)
	isPicture := s.format == "latex" || s.format == "svg"
	if isPicture && t.reason != nil {
		s.note("%s", t.summary())
	}
	if leaves := len(slices.Collect(t.root.Leaves(t.depth))); isPicture && leaves > mostLeavesOnAPage {
		s.note("with %d leaves the tree is too wide for a page, and may be for TeX; try a smaller --depth, or text", leaves)
	}
	return err
}

// summary counts the leaves.
func (t openedTree) summary() string {
	count := map[searchtree.Status]int{}
	for leaf := range t.root.Leaves(t.depth) {
		count[leaf.StatusWithin(t.depth)]++
	}
	parts := []string{words.Plural(count[searchtree.Answer], "answer"), words.Plural(count[searchtree.Failed], "dead end")}
	if n := count[searchtree.Loop]; n > 0 {
		parts = append(parts, words.Plural(n, "loop")+" cut off")
	}
	if n := count[searchtree.TriedAbove]; n > 0 {
		parts = append(parts, fmt.Sprintf("%d left to other branches", n))
	}
	if n := count[searchtree.Unknown]; n > 0 {
		parts = append(parts, fmt.Sprintf("%d unknown", n))
	}
	end := "that is the whole tree"
	switch {
	case t.reason != nil:
		end = fmt.Sprintf("the tree goes on below depth %d: %v", t.depth, t.reason)
	case count[searchtree.Unopened] > 0:
		end = fmt.Sprintf("the tree goes on below depth %d", t.depth)
	}
	return strings.Join(parts, ", ") + "; " + end
}

// printTreeResultants prints the nodes at the tree's depth, and the leaves above it that are no dead ends.
func (s *session) printTreeResultants(ctx context.Context, t openedTree) error {
	list := answers.ResultantList{Depth: t.depth, Reason: t.reason}
	lines, err := s.watchdog().Try(ctx, func() (lines []string, err error) {
		for leaf := range t.root.Leaves(t.depth) {
			switch {
			case leaf.Depth() < t.depth && leaf.Status() == searchtree.Failed:
			case s.wantsJSON():
				proof, err := leaf.Proof(ctx)
				if err != nil {
					return nil, err
				}
				list.Resultants = append(list.Resultants, answers.ResultantOf(proof, ""))
			default:
				lines = append(lines, searchtree.Printer{Notation: s.notation()}.Resultant(leaf))
			}
		}
		return lines, nil
	})
	if err != nil {
		return err
	}
	which := "these are all"
	if lines == nil {
		which = "there are none"
	}
	s.printResultants(list, lines, which)
	return nil
}
