package syntax

import (
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// The symbols that Prolog's lists are made of.
const (
	Cons = "."
	Nil  = "[]"
)

// ProgramTerm prints t with Prolog's notation for lists, which only a program or a goal can read back. If limit
// is positive, it stops after about that many bytes.
func (n Notation) ProgramTerm(t *sequent.Term, limit int) string {
	if t.Kind() == sequent.Applied && t.Arity() == 0 && t.Name() != Nil {
		return n.Name(prologName(t))
	}
	p := &printer{notation: n, lists: true, end: limit}
	p.term(t, loosest)
	return p.String()
}

// ProgramFormula is the same for a formula.
func (n Notation) ProgramFormula(f *sequent.Formula, limit int) string {
	p := &printer{notation: n, lists: true, end: limit}
	p.formula(f, loosest, true)
	return p.String()
}

func (p *printer) prologList(t *sequent.Term) {
	p.write("[")
	for first := true; t.Name() == Cons && t.Arity() == 2 && !p.full(); t, first = t.Arg(1), false {
		if !first {
			p.write(",")
		}
		p.term(t.Arg(0), loosest)
	}
	if t.Name() != Nil {
		p.write("|")
		p.term(t, loosest)
	}
	p.write("]")
}

// prologName undoes the renaming of a name that has several arities.
func prologName(t *sequent.Term) string {
	if name := t.Name(); len(name) < 3 || !strings.Contains(name, "/") {
		return name
	}
	return strings.TrimSuffix(t.Name(), "/"+strconv.Itoa(t.Arity()))
}
