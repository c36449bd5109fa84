package step

import (
	"strconv"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Name returns the rule's name as it is written beside an inference line whose conclusion is goal.
func (s Step) Name(n syntax.Notation, goal sequent.Sequent) string {
	bottom, side := n.Symbol(sequent.False), "L"
	if s.At.OnRight() {
		side = "R"
	}
	switch s.Rule {
	case Identity, Cut, UseLemma, Gather:
		return string(s.Rule)
	case Contradiction:
		return "R" + bottom
	case BottomRight:
		return bottom + "R"
	case Contraction, Weakening, Interchange:
		return string(s.Rule) + " " + side
	case ByContradiction:
		return "by contradiction"
	case Equality:
		return "equality"
	}
	f := goal.At(s.At)
	if f == nil {
		return string(s.Rule)
	}
	name := n.Symbol(f.Op()) + side
	switch s.Rule {
	case OrRight1:
		return name + n.Subscript(1)
	case OrRight2:
		return name + n.Subscript(2)
	}
	return name
}

// Detail returns the choice that the step made, such as x:=a, or "".
func (s Step) Detail(n syntax.Notation, goal sequent.Sequent) string {
	f := goal.At(s.At)
	switch {
	case (s.Rule.Opens() || s.Rule.Instantiates()) && f != nil && s.Term != nil:
		variable := n.Name(f.Variable())
		if f.Binder() != "" {
			variable = n.Binder(f.Binder())
		}
		return variable + ":=" + n.Term(s.Term)
	case s.Rule == SupsetLeft && s.Set < goal.Last():
		return "in set " + strconv.Itoa(s.Set)
	}
	return ""
}

// Label returns the Name and the Detail.
func (s Step) Label(n syntax.Notation, goal sequent.Sequent) string {
	if detail := s.Detail(n, goal); detail != "" {
		return s.Name(n, goal) + " " + detail
	}
	return s.Name(n, goal)
}
