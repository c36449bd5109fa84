package workbench

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// Calculi returns the built-in calculi, and then those of the given ones that have other names.
func Calculi(own ...*calculus.Calculus) (all []*calculus.Calculus) {
	for _, name := range calculus.Names() {
		c, _ := calculus.Find(name, nil) // a test reads each one
		all = append(all, c)
	}
	for _, c := range own {
		if c != nil &&
			!slices.ContainsFunc(all, func(other *calculus.Calculus) bool { return other.Name() == c.Name() }) {
			all = append(all, c)
		}
	}
	return all
}

// Nearest returns c in a logic, or the standard calculus if c is nil or does not have that logic.
func Nearest(c *calculus.Calculus, logic sequent.Logic) *calculus.Calculus {
	if c != nil {
		if same, err := c.In(logic); err == nil {
			return same
		}
	}
	return calculus.Standard(logic)
}

// SwitchLogic carries the steps over to another logic, as far as they go.
func (a *Assistant) SwitchLogic(logic sequent.Logic) {
	if a.bench.policy.IsExercise {
		a.bench.say(message.Warning, "An exercise is set in one logic.")
		return
	}
	a.Switch(Nearest(a.bench.Calculus(), logic))
}

// Switch shows the same proof in another calculus.
func (a *Assistant) Switch(c *calculus.Calculus) {
	w, p := a.bench, a.bench.Proof()
	if w.policy.FixesCalculus {
		w.say(message.Warning, "This exercise is set in one calculus.")
		return
	}
	a.search("Carrying the steps over", func(ctx context.Context) func() {
		next, isSame, err := tutor.Rewrite(ctx, p, c)
		news := newsOfSwitch(p, next, isSame)
		isHelp := err == nil && (!isSame || losesCuts(p, next)) && next.Root().Steps() > 0
		return func() {
			switch {
			case err != nil:
				w.env.Say(message.Problem(err))
			case isHelp && w.policy.IsExercise:
				w.with(Auto, func() { w.commitAll(next, news) })
			default:
				w.commitAll(next, news)
			}
		}
	})
}

func losesCuts(before, after *prover.Proof) bool {
	return !before.Root().CutFree() && after.Root().CutFree()
}

func (w *Workbench) commitAll(p *prover.Proof, news message.Message) {
	w.Commit(p, "")
	w.env.Say(news)
}

func newsOfSwitch(before, after *prover.Proof, isSame bool) message.Message {
	if after == nil || before.Root().Steps() == 0 {
		return message.Message{}
	}
	name, steps := after.Calculus().Name(), words.Plural(after.Root().Steps(), "step")
	switch {
	case before.Logic() != after.Logic() && before.Calculus().IsStandard():
		return message.New(message.Plain, "Now in %v; %d of %s carried over. Press u to go back.",
			after.Logic(), after.Root().Steps(), words.Plural(before.Root().Steps(), "step"))
	case before.Logic() != after.Logic():
		return message.New(message.Plain, "Now in %v, calculus %s, with %s. Press u to go back.", after.Logic(), name,
			steps)
	case !isSame && after.Root().Steps() == 0:
		return message.New(message.Warning, "Now in %s, where those steps have no counterpart. Press u to go back.",
			name)
	case !isSame:
		return message.New(message.Warning, "Those steps have no counterpart in %s, so this is a new proof, of %s. "+
			"Press u to go back.", name, steps)
	case losesCuts(before, after):
		return message.New(message.Warning, "Now in %s, with %s and no cut. Press u to go back.", name, steps)
	}
	return message.New(message.Plain, "The same proof in %s: %s, with %s. Press u to go back.",
		name, steps, structureOf(after.Root()))
}

func structureOf(root *prover.Node) string {
	counts := map[step.Rule]int{}
	for todo := []*prover.Node{root}; len(todo) > 0; {
		n := todo[len(todo)-1]
		counts[n.Step().Rule]++
		todo = append(todo[:len(todo)-1], n.Premises()...)
	}
	if counts[step.Contraction]+counts[step.Weakening]+counts[step.Interchange] == 0 {
		return "no structural one"
	}
	text := words.Plural(counts[step.Contraction], "contraction")
	if counts[step.Interchange] > 0 {
		text += ", " + words.Plural(counts[step.Interchange], "exchange")
	}
	return text + " and " + words.Plural(counts[step.Weakening], "weakening")
}
