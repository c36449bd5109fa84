package explorer

import (
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

const aboutCuts = "A cut proves a formula on the left and uses it on the right. Its degree counts that formula's " +
	"connectives and quantifiers. Its rank counts the steps through which the two premises carry it. " +
	"Each reduction of a topmost cut removes it, or leaves cuts of a lower degree, or of a lower rank at the same " +
	"degree. Neither can fall for ever, so the process ends. Where both premises allow a reduction, you choose the " +
	"side; each line says where keeping to that side leads."

// eliminateKey is in the footer only when there is a finished proof with a cut.
func (s *Screen) eliminateKey() shell.Binding {
	const help = "eliminate the cuts, one reduction at a time"
	c := s.Bench.Cuts
	return shell.Binding{
		Keys: "X", Hint: shell.When(c.IsDue(), "eliminate cuts"), Help: help, Basic: shell.When(c.IsDue(), help),
		Action: c.Begin, Barred: s.Bench.Policy().Bars(workbench.Auto),
	}
}

// cutKeys come before the screen's own while cuts are being eliminated.
func (s *Screen) cutKeys() []shell.Binding {
	w, c := s.Bench, s.Bench.Cuts
	if !c.IsOn {
		return nil
	}
	hasCut, enter := c.Chosen != nil, "reduce"
	if hasCut && c.Chosen.HasToWait() {
		enter = "go up"
	}
	keys := []shell.Binding{
		shell.Heading("Eliminating cuts"),
		{
			Keys: "enter s", Hint: shell.When(hasCut, enter), Help: "make the reduction that is named",
			Action: func() { c.Reduce(c.Side) },
		},
	}
	keys = shell.AllBasic(keys)
	if c.Chosen.HasChoice() {
		keys = append(keys, s.sideKeys()...)
	}
	keys = append(keys, shell.AllBasic([]shell.Binding{
		{
			Keys: "g ]", Hint: shell.When(len(c.All) > 1, "other cut"), Action: func() { c.Jump(1) },
			Help: "choose the next cut; so does moving onto one",
		},
		{Keys: "u", Hint: "undo", Help: "undo a reduction, or a whole run", Action: w.Undo},
		{
			Keys: "a A", Hint: shell.When(hasCut, "all"), Help: "run to the end, on the selected side",
			Action: c.RunToEnd,
		},
		{
			Keys: "esc X", Hint: "leave", Help: "stop a play or a run; else leave, and keep the proof",
			Action: s.leaveCuts,
		},
		{
			Keys: "p", Hint: shell.When(hasCut, "play"), Help: "play or pause the reductions; + and - set the speed",
			Action: c.TogglePlay,
		},
	})...)
	keys = append(keys, shell.Binding{Keys: "[", Help: "choose the previous cut", Action: func() { c.Jump(-1) }})
	return append(keys, shell.Binding{Keys: "? f1", Hint: "help", Help: "explain cut elimination", Action: func() {
		s.app.ShowHelp("Cut elimination", aboutCuts, keys)
	}})
}

func (s *Screen) sideKeys() []shell.Binding {
	c := s.Bench.Cuts
	return []shell.Binding{
		{
			Keys: "left h", Hint: "side", Help: "select the left side", Moves: true,
			Basic: "select a side; 1 and 2 reduce on one at once", Action: func() { c.Side = cuts.Left },
		},
		{Keys: "right l", Help: "select the right side", Moves: true, Action: func() { c.Side = cuts.Right }},
		{Keys: shell.Digits, Help: "reduce at once: 1 on the left, 2 on the right", OnDigit: func(digit int) {
			side, exists := map[int]cuts.Side{1: cuts.Left, 2: cuts.Right}[digit]
			if !exists {
				s.app.Say(message.Quiet, "There are two sides: 1 is the left one, and 2 the right one.")
				return
			}
			c.Reduce(side)
		}},
	}
}

func (s *Screen) leaveCuts() {
	c := s.Bench.Cuts
	wasPlaying := s.Bench.Assistant.IsPlaying()
	wasRunning := c.Stop()
	switch {
	case wasPlaying:
		s.app.Say(message.Quiet, "Paused.")
	case wasRunning:
		s.app.Say(message.Quiet, "Cancelled. The proof is as it was.")
	default:
		c.End()
		s.MoveTo("")
	}
}

// whyItEnds is the notice during cut elimination.
func whyItEnds(c *workbench.Cuts) message.Message {
	switch {
	case c.Chosen == nil:
		return message.New(message.Quiet, "Press u to go back, or esc to keep this proof.")
	case !c.Chosen.IsTopmost():
		return message.New(message.Quiet,
			"There are cuts above this one. Only taking the topmost first is sure to end.")
	}
	return message.New(message.Quiet, "Why it ends: topmost first, the degree falls, or the rank at the same degree.")
}
