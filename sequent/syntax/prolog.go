package syntax

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax/internal/prolog"
)

// A translator turns Prolog's terms into the trees of the formulas that they stand for.
// After an error its results are placeholders.
type translator struct {
	input string
	// own says which of phrase/2 and phrase/3 the program defines itself.
	own map[predicate]bool
	// plain is set for a goal that is put to a program of formulas, whose names are spelled as they are typed.
	plain     bool
	inLibrary bool
	names     *prolog.Names
	notes     []Note
	err       *Error
}

func located(input string, err *prolog.Error) *Error {
	if err == nil {
		return nil
	}
	return errorAt(input, err.Offset, "%s", err.Message)
}

func (r *translator) fail(t *prolog.Term, format string, args ...any) *expr {
	if r.err == nil {
		r.err = errorAt(r.input, t.Offset, format, args...)
	}
	return nodeAt(t, meaning{kind: truthToken, op: sequent.True})
}

func nodeAt(t *prolog.Term, m meaning, operands ...*expr) *expr {
	return &expr{token: &token{meaning: m, offset: t.Offset, text: t.Text}, operands: operands, bracketed: true}
}

// statement returns a clause under ∀, or a goal under ∃.
func (r *translator) statement(s prolog.Statement) (*expr, *Error) {
	r.names = s.Names
	e := r.formula(s.Term, s.IsGoal)
	if s.IsGoal {
		return closed(e, sequent.Exists), r.err
	}
	return closed(e, sequent.Forall), r.err
}

func (r *translator) formula(t *prolog.Term, isGoal bool) *expr {
	t = t.Quantifier()
	switch connective := t.Connective(); {
	case t.Kind == prolog.Forall || t.Kind == prolog.Exists:
		return r.quantified(t, isGoal)
	case connective == prolog.Or && !isGoal:
		return r.fail(t, "a Horn⊃ clause cannot be a disjunction; “%s” belongs in a body or a goal", t.Text)
	case connective == prolog.And || connective == prolog.Or:
		return r.chain(t, isGoal)
	case connective == prolog.Neck:
		neck := meaning{kind: connectiveToken, op: sequent.Implies, swapped: true}
		return nodeAt(t, neck, r.formula(t.Args[0], false), r.formula(t.Args[1], true))
	case connective == prolog.Load:
		r.noteGrouping(t)
		load := meaning{kind: connectiveToken, op: sequent.Supset}
		return nodeAt(t, load, r.formula(t.Args[0], false), r.formula(t.Args[1], true))
	case connective == prolog.GrammarRule && isGoal:
		return r.fail(t, "“-->” makes a clause, but a goal belongs here; to load the rule, write (rule) => goal")
	case connective == prolog.GrammarRule:
		return r.expanded(t, r.names.Rule, false)
	case isGoal && !r.plain && (t.Is("phrase", 2) || t.Is("phrase", 3)) && !r.own[t.Indicator()]:
		return r.expanded(t, r.names.Phrase, true)
	}
	return r.atom(t, isGoal)
}

// An expansion returns what a term abbreviates.
type expansion func(*prolog.Term) (*prolog.Term, *prolog.Error)

func (r *translator) expanded(t *prolog.Term, expand expansion, isGoal bool) *expr {
	long, err := expand(t)
	if err != nil {
		return r.fail(&prolog.Term{Offset: err.Offset}, "%s", err.Message)
	}
	return r.formula(long, isGoal)
}

func (r *translator) quantified(t *prolog.Term, isGoal bool) *expr {
	head := nodeAt(t, meaning{kind: quantifierToken, op: sequent.Forall}, r.formula(t.Args[0], isGoal))
	if t.Kind == prolog.Exists {
		head.token.op = sequent.Exists
	}
	for _, v := range t.Bound {
		head.token.variables = append(head.token.variables, *r.term(v).token)
	}
	return head
}

// chain groups "a, b, c" to the left, as formulas do, where Prolog's term groups to the right.
func (r *translator) chain(t *prolog.Term, isGoal bool) *expr {
	m, connective := meaning{kind: connectiveToken, op: sequent.And}, t.Connective()
	if connective == prolog.Or {
		m.op = sequent.Or
	}
	left := r.formula(t.Args[0], isGoal)
	for ; t.Args[1].Connective() == connective && !t.Args[1].Bracketed; t = t.Args[1] {
		left = nodeAt(t, m, left, r.formula(t.Args[1].Args[0], isGoal))
	}
	return nodeAt(t, m, left, r.formula(t.Args[1], isGoal))
}

// noteGrouping points out a => that λProlog would bind more tightly than the connective beside it.
func (r *translator) noteGrouping(load *prolog.Term) {
	side := slices.IndexFunc(load.Args, func(t *prolog.Term) bool {
		return !t.Bracketed && (t.Connective() == prolog.And || t.Connective() == prolog.Or)
	})
	if side < 0 || load.Text != "=>" || len(r.notes) == maxNotes {
		return
	}
	message := []string{
		"a, b => c is read as (a, b) => c, where λProlog reads a, (b => c); brackets settle it",
		"a => b, c is read as a => (b, c), where λProlog reads (a => b), c; brackets settle it",
	}[side]
	if sign := load.Args[side].Text; sign != "," {
		message = strings.NewReplacer(", b", " "+sign+" b", ", c", " "+sign+" c", ", (", " "+sign+" (").Replace(message)
	}
	r.notes = append(r.notes, Note{locate(r.input, load.Offset), message})
}

func (r *translator) atom(t *prolog.Term, isGoal bool) *expr {
	unification := t.Is(sequent.Equals, 2) && !r.plain
	switch {
	case t.Kind == prolog.Variable:
		return r.term(t)
	case prolog.Control(t) != "":
		return r.fail(t, "%s is not part of Horn⊃", prolog.Control(t))
	case unification && !isGoal && !r.inLibrary:
		return r.fail(t, "= is unification, so a program cannot give it clauses")
	case unification:
	case t.Is("{}", 1):
		return r.fail(t, "a goal in braces belongs in a grammar rule")
	case t.Predefined && prolog.IsBuiltIn(t.Indicator()) || t.Is(sequent.Equals, 2):
		return r.fail(t, "the built-in %v is not part of Horn⊃", t.Indicator())
	case t.Is(Cons, 2):
		return r.fail(t, "expected a goal or a clause, found a list")
	case t.Kind != prolog.Compound || t.Predefined:
		return r.fail(t, "expected a goal or a clause, but “%s” makes a term", t.Text)
	}
	return r.application(t)
}

func (r *translator) application(t *prolog.Term) *expr {
	m := meaning{kind: nameToken, name: t.Name, casing: neverVariable}
	if !r.plain && !t.IsHelper && !(r.inLibrary && strings.HasPrefix(t.Name, helperMark)) {
		m.name = symbolFor(t.Name, len(t.Args))
	}
	e := nodeAt(t, m, make([]*expr, len(t.Args))...)
	for i, arg := range t.Args {
		e.operands[i] = r.term(arg)
	}
	return e
}

func (r *translator) term(t *prolog.Term) *expr {
	switch t.Kind {
	case prolog.Variable:
		return nodeAt(t, meaning{kind: nameToken, name: t.Name, casing: alwaysVariable})
	case prolog.Number:
		return r.number(t)
	case prolog.String:
		return r.fail(t, "Prologs differ on what a string is; write an atom in single quotes, "+
			"or begin the program with :- set_prolog_flag(double_quotes, codes).")
	case prolog.Forall, prolog.Exists:
		return r.fail(t, "expected a term, but “%s” makes a formula", t.Text)
	}
	e := r.application(t)
	if r.plain && t.Name == "-" && len(t.Args) > 0 { // formulas let it have one operand or two
		e.token.kind = arithmeticToken
	}
	return e
}

func (r *translator) number(t *prolog.Term) *expr {
	name := t.Name
	if r.plain {
		name = t.Text
	}
	name, negative := strings.CutPrefix(name, "-")
	e := nodeAt(t, meaning{kind: nameToken, name: name, casing: neverVariable})
	if negative {
		return nodeAt(t, meaning{kind: minusToken, name: "-"}, e)
	}
	return e
}
