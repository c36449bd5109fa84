package goalpane

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// A Preview is what a step makes of a goal.
type Preview struct {
	Goal     sequent.Sequent
	Premises []sequent.Sequent
	// Principal are the places of the formulas that the step works on.
	Principal []sequent.Place
	// Bound lists the values that the step gives to open terms, or is "".
	Bound string
}

// Lines says what each premise gains and loses, in at most so many rows. What is lost is on the screen
// already, so it gives way first: it is only pointed to.
func (p Preview) Lines(l *look.Look, width, most int) []string {
	if len(p.Premises) == 0 {
		return l.Wrap(look.Base, strings.TrimSuffix("closes the goal, with "+p.Bound, ", with "), width, most)
	}
	rowsEach := max(most/len(p.Premises), 1)
	var lines []string
	for i, premise := range p.Premises {
		prefix := ""
		if len(p.Premises) > 1 {
			prefix = l.Paint(look.Dim, "("+strconv.Itoa(i+1)+")") + " "
		}
		if len(p.Premises) > most && i == most-1 {
			return append(lines, l.Say(look.Dim, "and "+strconv.Itoa(len(p.Premises)-i)+" more premises"))
		}
		c := change{l, p.Goal, premise, moves.Added(p.Goal, premise), moves.Added(premise, p.Goal), p.Principal}
		lines = append(lines, look.Hang(prefix, c.lines(width-look.Width(prefix), rowsEach))...)
	}
	if p.Bound != "" && len(lines) < most {
		lines = append(lines, l.Wrap(look.Base, "with "+p.Bound, width, 1)...)
	}
	return lines
}

// A change is the difference between a goal and one premise.
type change struct {
	look          *look.Look
	goal, premise sequent.Sequent
	gained, lost  []sequent.Place
	principal     []sequent.Place
}

const (
	unabridged = 1 << 20
	// shortest is the least width that a formula is abridged to.
	shortest = 12
)

func (c change) lines(width, most int) []string {
	if len(c.gained)+len(c.lost) == 0 {
		return c.look.Wrap(look.Dim, "gains and loses nothing", width, 1)
	}
	gains := c.list(c.premise, c.gained, unabridged)
	if lines := c.write(gains, c.list(c.goal, c.lost, unabridged), width); len(lines) == 1 {
		return lines
	}
	lines := c.write(gains, c.pointers(), width)
	for room := width * most; len(lines) > most && room > shortest; room = room * 3 / 4 {
		lines = c.write(c.list(c.premise, c.gained, room), c.pointers(), width)
	}
	return lines[:min(len(lines), most)]
}

func (c change) write(gains, loses string, width int) []string {
	var text look.Rich
	if gains != "" {
		text = text.Plus(look.Good, "gains ").Plus(look.Base, gains)
	}
	if gains != "" && loses != "" {
		text = text.Plus(look.Dim, ";  ")
	}
	if loses != "" {
		text = text.Plus(look.Dim, "loses "+loses)
	}
	return c.look.Lines(text, width)
}

// list writes some formulas of a sequent, each within a width. Those of the right side follow a turnstile.
func (c change) list(s sequent.Sequent, places []sequent.Place, width int) string {
	w := c.look.Writer
	var left, right []string
	for _, at := range places {
		text := w.Formula(s.At(at))
		if look.Width(text) > width {
			text = w.Abridged(s.At(at), max(width, shortest))
		}
		switch {
		case at.OnRight():
			right = append(right, text)
		case s.Last() > 0:
			left = append(left, text+" in "+w.World(at.Set))
		default:
			left = append(left, text)
		}
	}
	if right == nil {
		return strings.Join(left, ", ")
	}
	return strings.TrimSpace(strings.Join(left, ", ") + " " + w.Signs.Turnstile() + " " + strings.Join(right, ", "))
}

// pointers names the lost formulas: as the step's own, or by their numbers in the goal pane.
func (c change) pointers() string {
	var names []string
	places := moves.Places(c.goal)
	for _, at := range c.lost {
		if slices.Contains(c.principal, at) {
			names = append(names, "its formula")
		} else {
			names = append(names, "no. "+strconv.Itoa(slices.Index(places, at)+1))
		}
	}
	if len(names) > 3 {
		return words.Plural(len(names), "formula")
	}
	return strings.Join(names, ", ")
}
