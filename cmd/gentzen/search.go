package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const (
	defaultMoves = 2000
	searchWidth  = 80
	// maxLevel is how far a move is indented at most, so that its sentence keeps its room.
	maxLevel = 8
)

var errNoWayLeft = errors.New("the search found no proof; try gentzen prove")

// searching is one run of the search command. It writes and saves a proof as prove does.
type searching struct {
	proving
	most     int
	unguided bool
	// What the search has done so far.
	proof  *prover.Proof
	moves  []toldMove
	guided int
}

// A toldMove is a move's sentence, with the number of splits below its goal.
type toldMove struct {
	why   string
	level int
}

func (s *session) searchCommand() *cobra.Command {
	r := &searching{session: s, most: defaultMoves}
	r.options.Width = searchWidth
	c := &cobra.Command{
		Use: "search INPUT", Short: "Search for a proof move by move, with the reasons", Args: takes(1, 1),
		Long: "Print the stepped search: each move with its reason, the dead ends, and the tree.\n" +
			"A search that drags on follows the prover, and marks those moves as guided.\n" +
			"On a .proof file it goes on from the open goals.",
		Example: "  gentzen search 'p(a), forall x. p(x) -> q(x) |- exists y. q(y)'\n" +
			"  gentzen search --logic lj --unguided '~~(p | ~p)'",
		RunE: func(_ *cobra.Command, args []string) error { return r.run(args[0]) },
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json")
	count(c, &r.most, "moves", 1, "stop after this many moves")
	c.Flags().BoolVar(&r.unguided, "unguided", false, "never hand over to the prover")
	c.Flags().StringVarP(&r.file, "output", "o", "", "also save the proof to this .proof `file`")
	return c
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
		r.proof = problem.Proof
		err = r.search(ctx)
	}
	o := outcome{Verdict: prover.Proved, Proof: r.proof}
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

// search makes moves until the kernel has checked a proof. Otherwise it returns the reason why there is none.
func (r *searching) search(ctx context.Context) error {
	type stepped struct {
		tutor.Stepper
		tutor.Move
	}
	now := stepped{tutor.Stepper{Unguided: r.unguided}, tutor.Move{Done: r.proof.Root().OpenGoals() == 0}}
	for !now.Done && len(r.moves) < r.most {
		stepper, proof := now.Stepper, r.proof
		var err error
		now, err = r.watchdog().Run(ctx, func() (next stepped) {
			next.Stepper, next.Move = stepper.StepWithin(ctx, proof, "")
			return next
		})
		if err != nil || ctx.Err() != nil {
			return cmp.Or(err, context.Cause(ctx))
		}
		r.record(now.Move)
	}
	switch {
	case !now.Done:
		return &limit.Reached{Kind: "move", Value: strconv.Itoa(r.most)}
	case r.proof.Root().OpenGoals() > 0:
		return errNoWayLeft
	}
	_, err := r.watchdog().Try(ctx, func() (struct{}, error) { return struct{}{}, r.proof.Check(ctx, "") })
	return err
}

func (r *searching) record(move tutor.Move) {
	told := toldMove{why: syntax.Printable(move.Why)}
	if signs := move.Proof.Calculus().Signs(syntax.Unicode); signs != nil {
		told.why = signs.Replace(told.why)
	}
	n := move.Proof.Root()
	for _, digit := range []byte(move.At) {
		premises := n.Premises()
		if len(premises) > 1 && told.level < maxLevel {
			told.level++
		}
		n = premises[digit-'0']
	}
	r.proof, r.moves = move.Proof, append(r.moves, told)
	if move.Guided {
		r.guided++
	}
}

type jsonSearch struct {
	Verdict prover.Verdict  `json:"verdict"`
	Moves   []string        `json:"moves"`
	Guided  int             `json:"guided"`
	Proof   json.RawMessage `json:"proof,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

func (r *searching) printJSON(ctx context.Context, o outcome) {
	j := jsonSearch{Verdict: o.Verdict, Moves: []string{}, Guided: r.guided}
	for _, move := range r.moves {
		j.Moves = append(j.Moves, move.why)
	}
	switch {
	case errors.Is(o.Reason, errNoWayLeft): // the last move says why
		j.Reason = o.Reason.Error() + ". " + j.Moves[len(j.Moves)-1]
	case o.Verdict == prover.Unknown:
		j.Reason = syntax.Printable(o.Reason.Error())
	default:
		r.writeEvidence(ctx, &o)
		j.Proof = o.evidence
	}
	if o.omitted != "" {
		j.Proof, _ = json.Marshal(map[string]string{"omitted": o.omitted}) // it holds only strings
	}
	printJSON(r.session, j)
}

func (r *searching) printText(ctx context.Context, o outcome) {
	digits := len(strconv.Itoa(len(r.moves)))
	for i, move := range r.moves {
		head := fmt.Sprintf("%*d. %s", digits, i+1, strings.Repeat("│ ", move.level))
		under := strings.Repeat(" ", digits+2) + strings.Repeat("│ ", move.level)
		lines := ansi.Wrap(move.why, searchWidth-ansi.StringWidth(head), "")
		r.printf("%s%s\n", head, strings.ReplaceAll(lines, "\n", "\n"+under))
	}
	if len(r.moves) > 0 {
		r.printf("\n")
	}
	made := words.Plural(len(r.moves), "move")
	if r.guided > 0 {
		made += fmt.Sprintf(", %d of them guided", r.guided)
	}
	if o.Verdict == prover.Proved {
		r.printf("proved in %s\n", made)
	} else {
		r.printf("unknown after %s: %s\n", made, syntax.Printable(o.Reason.Error()))
	}
	if r.proof == nil || ctx.Err() != nil || o.Verdict != prover.Proved && r.proof.Root().IsOpen() {
		return
	}
	o.Proof = r.proof // also an unfinished tree, which shows where the search stands
	r.writeEvidence(ctx, &o)
	if o.evidence == nil {
		r.note("the tree is not shown: it is too large, or a limit was reached while it was being written")
		return
	}
	r.printf("\n%s", o.evidence)
}
