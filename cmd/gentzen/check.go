package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type checked struct {
	File string `json:"file"`
	// Status is valid, invalid, unreadable or unknown.
	Status string `json:"status"`
	Valid  bool   `json:"valid"`
	// Verdict says what a valid file shows: proved, or refuted by its countermodel.
	Verdict  prover.Verdict `json:"verdict,omitempty"`
	Logic    string         `json:"logic,omitempty"`
	Calculus string         `json:"calculus,omitempty"`
	Sequent  string         `json:"sequent,omitempty"`
	Line     int            `json:"line,omitempty"`
	Reason   string         `json:"reason,omitempty"`
	// described is Calculus for a reader.
	described string
}

func (s *session) checkCommand() *cobra.Command {
	var goal string
	c := &cobra.Command{
		Use: "check FILE...", Short: "Replay saved proofs through the kernel", Args: takes(1, -1),
		Long: "Replay saved proofs through the kernel. A file is valid if it is a finished proof,\n" +
			"or has a right countermodel; only a proof gives exit status 0. With --goal it must\n" +
			"prove that sequent, and with --logic or --calculus it must be in that one.",
		Example: "  gentzen check drinker.proof --logic lk --goal 'exists x. d(x) -> forall y. d(y)'",
		RunE: func(c *cobra.Command, args []string) error {
			var wanted goalText
			if c.Flags().Changed("goal") {
				var err error
				wanted, err = s.readGoal(goal)
				if err != nil {
					return err
				}
			}
			for _, file := range args {
				s.reportCheck(s.check(file, wanted, c.Flags().Changed("logic")))
			}
			return nil
		},
	}
	s.logicFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json")
	c.Flags().StringVar(&goal, "goal", "", "the `sequent` that must have been proved")
	return c
}

// A goalText is the sequent of --goal in each logic that has it. They can differ: in FO⊃, ⇒ is never the turnstile.
type goalText map[sequent.Logic]sequent.Sequent

func (s *session) readGoal(word string) (goalText, error) {
	src, err := source.Read(word, nil)
	if err != nil {
		return nil, err
	}
	goal := goalText{}
	var failure error
	for _, logic := range []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI} {
		problem, err := src.LoadAs(s.ctx, logic, s.dialect)
		if _, isAmbiguous := errors.AsType[*syntax.Ambiguity](err); isAmbiguous && s.logic != sequent.FOI {
			return nil, fmt.Errorf("--goal: %w", err)
		}
		failure = err
		if err == nil {
			goal[logic] = problem.Proof.Sequent()
		}
		if logic == s.logic {
			s.showNotes(problem.Notes)
		}
	}
	if len(goal) == 0 {
		return nil, fmt.Errorf("--goal: %w", failure)
	}
	return goal, nil
}

func (g goalText) isRootOf(p *prover.Proof) bool {
	goal, exists := g[p.Logic()]
	return exists && calculi.Rules(p.Calculus()).Same(p.Sequent(), goal)
}

// difference explains a refusal where the two sequents look alike.
func (g goalText) difference(p *prover.Proof) string {
	if goal, exists := g[p.Logic()]; !exists || !p.Sequent().Same(p.Logic(), goal) {
		return ""
	}
	return "; " + calculi.Rules(p.Calculus()).Difference()
}

// textToCheck reads a file, the standard input or a link. It never takes the word for a sequent.
func (s *session) textToCheck(word string) (string, error) {
	src, err := source.Read(word, s.stdin)
	if err == nil && src == (source.Source{Text: word}) {
		return syntax.ReadFile(word)
	}
	return src.Text, err
}

func (s *session) check(path string, goal goalText, compareLogic bool) checked {
	result := checked{File: path, Status: "invalid"}
	text, err := s.textToCheck(path)
	if err != nil {
		return checked{File: path, Status: "unreadable", Reason: err.Error()}
	}
	ctx, stop := s.limited()
	defer stop()
	file, err := prooffile.Parse(ctx, text)
	p := file.Proof
	if p != nil {
		result.Logic, result.Sequent = p.Logic().Code(), s.notation().Sequent(p.Sequent())
		result.Calculus, result.described = p.Calculus().Name(), calculi.Rules(p.Calculus()).Describe()
	}
	switch {
	case err != nil && p == nil:
		result.Status = "unreadable"
	case err != nil:
	case p.Root().OpenGoals() > 0 && file.Model == "":
		err = fmt.Errorf("it is unfinished: %s", words.Plural(p.Root().OpenGoals(), "open goal"))
	case compareLogic && p.Logic() != s.logic:
		err = fmt.Errorf("it is a proof in %v, not in %v", p.Logic(), s.logic)
	case goal != nil && !goal.isRootOf(p):
		err = fmt.Errorf("it proves another sequent: %s%s", result.Sequent, goal.difference(p))
	default:
		result.Verdict, err = s.confirm(ctx, file, path, text)
	}
	if result.Verdict == prover.Proved && s.calculus != nil {
		err = isWrittenIn(ctx, p, s.calculus)
	}
	if result.Verdict == prover.Refuted && goal != nil {
		err = errors.New("its countermodel is right, so it refutes the sequent that --goal wants proved")
	}
	if line, ok := errors.AsType[*prooffile.Error](err); ok {
		result.Line = line.Line
	}
	switch {
	case err == nil:
		result.Status, result.Valid = "valid", true
		if result.Verdict == prover.Refuted { // exit status 1 always comes with a reason
			result.Reason = "its countermodel is right, so the sequent has no proof"
		}
	case ctx.Err() != nil:
		result.Status, result.Reason = "unknown", err.Error()
	default:
		result.Reason = err.Error()
	}
	return result
}

// isWrittenIn lets other names and signs pass.
func isWrittenIn(ctx context.Context, p *prover.Proof, wanted *calculus.Calculus) error {
	same, err := wanted.In(p.Logic())
	if err != nil {
		return fmt.Errorf("it is a proof in %v, but %w", p.Logic(), err)
	}
	if !p.Calculus().HasBaseOf(same) {
		own, other := calculi.Rules(p.Calculus()).Contrast(calculi.Rules(wanted))
		return fmt.Errorf("it is a proof in the calculus %s, not in %s", own, other)
	}
	_, err = p.In(ctx, same)
	return err
}

// confirm has the kernel check a finished proof, and else the forcing checker the countermodel.
func (s *session) confirm(ctx context.Context, file prooffile.File, path, text string) (prover.Verdict, error) {
	p := file.Proof
	if p.Root().OpenGoals() > 0 {
		if _, err := prooffile.CheckModel(ctx, file.Model, p); err != nil {
			return "", fmt.Errorf("its countermodel is wrong: %w", inFile(text, err))
		}
		return prover.Refuted, nil
	}
	if err := p.Check(ctx, ""); err != nil {
		return "", err
	}
	if file.Model != "" {
		if _, err := prooffile.ParseModel(file.Model, p.Sequent()); err != nil {
			return "", fmt.Errorf("its proof is right, but its countermodel cannot be read: %w", inFile(text, err))
		}
		s.note("%s also has a model, which is no countermodel, since the sequent is proved", path)
	}
	return prover.Proved, nil
}

// inFile turns the line of an error about a model into the line of the file that has it.
func inFile(text string, err error) error {
	located, ok := errors.AsType[*prooffile.Error](err)
	left, isInModel := 0, false
	if ok {
		left = located.Line
	}
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		isInModel = isInModel || strings.HasPrefix(line, "countermodel")
		if !isInModel || !strings.HasPrefix(line, "|") {
			continue
		}
		left--
		if left == 0 {
			return &prooffile.Error{Line: i + 1, Message: located.Message}
		}
	}
	return err
}

func (s *session) reportCheck(c checked) {
	s.status = worse(s.status, map[string]status{"invalid": none, "unreadable": badInput, "unknown": unknown}[c.Status])
	if c.Verdict == prover.Refuted { // a script takes status 0 to mean that the sequent is proved
		s.status = worse(s.status, none)
	}
	logic, _ := sequent.ParseLogic(c.Logic)
	switch file := syntax.Printable(c.File); {
	case s.wantsJSON():
		printJSON(s, c)
	case c.Valid && c.Verdict == prover.Refuted:
		s.printf("%s: valid countermodel in %v, which refutes: %s\n", file, logic, c.Sequent)
	case c.Valid && c.Calculus != "standard":
		s.printf("%s: valid in %v, calculus %s: %s\n", file, logic, c.described, c.Sequent)
	case c.Valid:
		s.printf("%s: valid in %v: %s\n", file, logic, c.Sequent)
	case c.Status == "unreadable" && c.Line == 0:
		s.complain(errors.New(c.Reason))
	case c.Status == "unreadable":
		s.complain(fmt.Errorf("%s, %s", file, c.Reason))
	default:
		s.printf("%s: %s: %s\n", file, c.Status, syntax.Printable(c.Reason))
	}
}
