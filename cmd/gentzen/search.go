package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/transcript"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const (
	defaultMoves = 2000
	searchWidth  = 80
)

// searching is one run of the search command. It writes and saves a proof as prove does.
type searching struct {
	proving
	how        transcript.Options
	transcript transcript.Transcript
	// These are for --tree.
	showsTree, isStandalone bool
	depth                   int
}

func (s *session) searchCommand() *cobra.Command {
	r := &searching{session: s, how: transcript.Options{MostMoves: defaultMoves}, depth: defaultTreeDepth}
	r.options.Width = searchWidth
	c := &cobra.Command{
		Use: "search INPUT", Short: "Search for a proof move by move, with the reasons", Args: takes(1, 1),
		Long: "Print the stepped search: each move with its reason, the dead ends, and the tree.\n" +
			"A search that drags on follows the prover, and marks those moves as guided.\n" +
			"On a .proof file it goes on from the open goals.\n" +
			"With --tree, draw every choice instead: for a program, that is its SLD tree.",
		Example: "  gentzen search 'p(a), forall x. p(x) -> q(x) |- exists y. q(y)'\n" +
			"  gentzen search --logic lj --unguided '~~(p | ~p)'\n" +
			"  gentzen search --tree family.pl --goal 'anc(tom, W)'",
		RunE: func(c *cobra.Command, args []string) error {
			if err := r.checkFlags(c); err != nil {
				return err
			}
			if r.showsTree {
				return r.drawTree(args[0])
			}
			return r.run(args[0])
		},
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json", "ascii", "latex", "svg")
	count(c, &r.how.MostMoves, "moves", 1, "stop after this many moves")
	c.Flags().BoolVar(&r.how.Unguided, "unguided", false, "never hand over to the prover")
	c.Flags().StringVarP(&r.file, "output", "o", "", "also save the proof to this .proof `file`")
	c.Flags().BoolVar(&r.showsTree, "tree", false, "draw the tree of all choices")
	count(c, &r.depth, "depth", 0, "with --tree, how many choices deep")
	c.Flags().BoolVar(&r.isStandalone, "standalone", false, "with --tree, write a whole LaTeX document")
	return c
}

// checkFlags refuses those that would have no effect.
func (r *searching) checkFlags(c *cobra.Command) error {
	for _, name := range []string{"unguided", "output", "calculus"} {
		if r.showsTree && c.Flags().Changed(name) {
			return fmt.Errorf("--%s is for the stepped search, so it does not go with --tree", name)
		}
	}
	switch {
	case r.isStandalone && r.format != "latex":
		return errors.New("--standalone is for --tree with --format latex")
	case r.showsTree:
		return nil
	case c.Flags().Changed("depth"):
		return errors.New("--depth is for --tree")
	case r.format != "text" && r.format != "json":
		return fmt.Errorf("--format %s is for --tree; without it, choose one of text, json", r.format)
	}
	return nil
}

func (r *searching) drawTree(input string) error {
	return r.withProblem(input, func(ctx context.Context, problem source.Problem) error {
		tree, err := r.openTree(ctx, problem.Proof, r.depth, r.how.MostMoves)
		if err != nil {
			return err
		}
		return r.printTree(ctx, tree, r.isStandalone)
	})
}

func (r *searching) run(input string) error {
	src, err := source.Read(input, r.stdin)
	if err != nil {
		return err
	}
	ctx, stop := r.limited()
	defer stop()
	problem, err := r.load(ctx, src)
	if err != nil && !watchdog.IsStopped(err) {
		return err
	}
	if err == nil {
		r.transcript, err = transcript.Search(ctx, r.watchdog(), problem.Proof, r.how)
	}
	o := outcome{Verdict: prover.Proved, Proof: r.transcript.Proof}
	if err != nil {
		o.Result, r.status = prover.Result{Verdict: prover.Unknown, Reason: err}, unknown
	}
	if r.wantsJSON() {
		r.printJSON(ctx, o)
	} else {
		r.printText(ctx, o)
	}
	return r.saveProof(ctx, o.Proof, src, problem.File)
}

func (r *searching) printJSON(ctx context.Context, o outcome) {
	if o.Verdict == prover.Proved {
		r.writeEvidence(ctx, &o)
	}
	printJSON(r.session, jsonform.SearchOf(r.transcript, o.json()))
}

func (r *searching) printText(ctx context.Context, o outcome) {
	t := r.transcript
	digits := len(strconv.Itoa(len(t.Moves)))
	for i, move := range t.Moves {
		head := fmt.Sprintf("%*d. %s", digits, i+1, strings.Repeat("│ ", move.Level))
		under := strings.Repeat(" ", digits+2) + strings.Repeat("│ ", move.Level)
		lines := ansi.Wrap(move.Why, searchWidth-ansi.StringWidth(head), "")
		r.printf("%s%s\n", head, strings.ReplaceAll(lines, "\n", "\n"+under))
	}
	if len(t.Moves) > 0 {
		r.printf("\n")
	}
	made := words.Plural(len(t.Moves), "move")
	if t.Guided > 0 {
		made += fmt.Sprintf(", %d of them guided", t.Guided)
	}
	if o.Verdict == prover.Proved {
		r.printf("proved in %s\n", made)
	} else {
		r.printf("unknown after %s: %s\n", made, syntax.Printable(o.Reason.Error()))
	}
	if t.Proof == nil || ctx.Err() != nil || o.Verdict != prover.Proved && t.Proof.Root().IsOpen() {
		return
	}
	o.Proof = t.Proof // also an unfinished tree, which shows where the search stands
	r.writeEvidence(ctx, &o)
	if o.evidence == nil {
		r.note("the tree is not shown: it is too large, or a limit was reached while it was being written")
		return
	}
	r.printf("\n%s", o.evidence)
}
