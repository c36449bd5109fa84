package prooffile

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// ParseModel reads a Kripke model for the symbols of s. Its error is an *Error whose line counts within text.
//
//	w0: p(d0)               a world, with its atoms and elements d0, d1, …
//	w1 after w0: d1, q      a later one, which inherits all that w0 has
//	a = d0, f(d0) = d1      the constants and functions; f(_) = d0 gives all other values
func ParseModel(text string, s sequent.Sequent) (kripke.Model, error) {
	r := &modelReader{symbols: s.Symbols(), values: map[string]int{}}
	for line := range strings.Lines(text) {
		r.line++
		line = strings.TrimSpace(withoutComment(line))
		if line != "" {
			r.read(line)
		}
	}
	r.line = max(r.line, 1)
	if len(r.Worlds) == 0 {
		r.fail("expected a world, such as “w0: p, q”")
	}
	for _, symbol := range r.symbols {
		if !symbol.Predicate && r.err == nil {
			r.tabulate(symbol)
		}
	}
	if r.err != nil {
		return kripke.Model{}, r.err
	}
	return r.Model, nil
}

// CheckModel has the forcing checker mark a countermodel, given as text, for the root of p. The error says what is wrong with it.
func CheckModel(ctx context.Context, text string, p *prover.Proof) (*kripke.Countermodel, error) {
	m, err := ParseModel(text, p.Sequent())
	if err != nil {
		return nil, err
	}
	goal := p.Root().Goal()
	countermodel, err := kripke.Refute(ctx, p.Logic(), goal, m)
	if _, malformed := kripke.Refute(ctx, p.Logic(), sequent.New(nil, []*sequent.Formula{sequent.Bottom()}), m); err == nil || malformed != nil {
		return countermodel, err
	}
	for _, f := range goal.Formulas(0) {
		if _, notRefuted := kripke.Refute(ctx, p.Logic(), sequent.New(nil, []*sequent.Formula{f}), m); notRefuted == nil {
			return nil, fmt.Errorf("the hypothesis %s does not hold in the first world", syntax.Unicode.Formula(f))
		}
	}
	for _, f := range goal.Formulas(sequent.Right) {
		if _, holds := kripke.Refute(ctx, p.Logic(), sequent.New(nil, []*sequent.Formula{f}), m); holds != nil && goal.Last() == 0 {
			return nil, fmt.Errorf("%s holds in the first world, and it has to fail", syntax.Unicode.Formula(f))
		}
	}
	return nil, err
}

type modelReader struct {
	kripke.Model
	symbols []sequent.Symbol
	names   []string // of the worlds
	values  map[string]int
	line    int
	err     *Error
}

func (r *modelReader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = &Error{Line: r.line, Message: fmt.Sprintf(format, args...)}
	}
}

var (
	worldHead   = regexp.MustCompile(`^(\w+)(?:\s+after\s+([\w\s,]+?))?\s*:`)
	otherValues = regexp.MustCompile(`([\pL\pN_]+)\(\s*_[\s,_]*\)`)
	elementName = regexp.MustCompile(`^d(0|[1-9]\d?)$`)
)

const maxWorlds = 200

func (r *modelReader) read(line string) {
	var world *kripke.World
	if head := worldHead.FindStringSubmatch(strings.Join(strings.Fields(line), " ")); head != nil {
		_, line, _ = strings.Cut(line, ":")
		world = r.addWorld(head[1], strings.Fields(strings.ReplaceAll(head[2], ",", " ")))
	}
	if world != nil && worldHead.MatchString(strings.TrimSpace(line)) {
		r.fail("this line names its world already; give each world a line of its own")
	}
	if strings.TrimSpace(line) == "" || r.err != nil {
		return
	}
	items, _, err := syntax.Plain.Parse(otherValues.ReplaceAllString(line, "'$1(_)'")+" |-", sequent.LK)
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		r.fail("%s", strings.Replace(located.Message, "“|-”", "the end of the line", 1))
	}
	for _, f := range items.Formulas(0) {
		switch atom := f.Atom(); {
		case atom == nil:
			r.fail("a model lists only atoms, and %s is not one", syntax.Unicode.Formula(f))
		case world == nil && atom.Name() == sequent.Equals:
			r.values[syntax.ASCII.Term(atom.Arg(0))] = r.element(atom.Arg(1), nil)
		case world == nil:
			r.fail("expected a world, as in “w1 after w0: p”, or a value, as in “a = d0”")
		case slices.Contains(r.symbols, sequent.Symbol{Name: atom.Name(), Arity: atom.Arity(), Predicate: true}):
			fact := kripke.Fact{Predicate: atom.Name()}
			for i := range atom.Arity() {
				fact.Args = append(fact.Args, r.element(atom.Arg(i), world))
			}
			world.Facts = append(world.Facts, fact)
		case elementName.MatchString(atom.Name()):
			r.element(atom, world)
		default:
			r.fail("the sequent has no predicate like %s", syntax.Unicode.Formula(f))
		}
	}
}

func (r *modelReader) addWorld(name string, earlier []string) *kripke.World {
	world := kripke.World{Domain: []int{0}}
	r.Size = max(r.Size, 1)
	switch {
	case slices.Contains(r.names, name):
		r.fail("there already is a world %s", name)
	case len(r.Worlds) == maxWorlds:
		r.fail("there are more worlds than the limit of %d", maxWorlds)
	case len(r.Worlds) > 0 && len(earlier) == 0:
		r.fail("say which world this one comes after, as in “%s after %s:”", name, r.names[0])
	}
	for _, before := range earlier {
		i := slices.Index(r.names, before)
		if i < 0 {
			r.fail("no line above gives a world %s", before)
			continue
		}
		r.Worlds[i].Next = append(r.Worlds[i].Next, len(r.Worlds))
		world.Domain = append(world.Domain, r.Worlds[i].Domain...)
		for _, fact := range r.Worlds[i].Facts {
			if !slices.ContainsFunc(world.Facts, func(f kripke.Fact) bool { return f.Predicate == fact.Predicate && slices.Equal(f.Args, fact.Args) }) {
				world.Facts = append(world.Facts, fact)
			}
		}
	}
	slices.Sort(world.Domain)
	world.Domain = slices.Compact(world.Domain)
	r.names, r.Worlds = append(r.names, name), append(r.Worlds, world)
	return &r.Worlds[len(r.Worlds)-1]
}

// element returns the number of an element, and puts it in the world if one is given.
func (r *modelReader) element(t *sequent.Term, world *kripke.World) (number int) {
	if t.Arity() > 0 || !elementName.MatchString(t.Name()) {
		r.fail("expected an element, d0 to d99, found %s", syntax.Unicode.Term(t))
		return 0
	}
	_, _ = fmt.Sscanf(t.Name(), "d%d", &number) // the pattern has checked it
	r.Size = max(r.Size, number+1)
	if world != nil && !slices.Contains(world.Domain, number) {
		world.Domain = append(world.Domain, number)
	}
	return number
}

func (r *modelReader) tabulate(symbol sequent.Symbol) {
	f, rows := kripke.Function{Name: symbol.Name, Arity: symbol.Arity}, 1
	for range symbol.Arity {
		rows *= r.Size
		if rows > 1<<16 {
			r.fail("the table of %s would pass the limit of 65,536 values", symbol.Name)
			return
		}
	}
	for row := range rows {
		var args []*sequent.Term
		for _, d := range f.Args(row, r.Size) {
			args = append(args, sequent.Apply(fmt.Sprintf("d%d", d)))
		}
		key := syntax.ASCII.Term(sequent.Apply(symbol.Name, args...))
		value, given := r.values[key]
		if !given {
			value, given = r.values[syntax.ASCII.Name(symbol.Name+"(_)")]
		}
		if !given && r.Size > 1 {
			r.fail("say which element %s is, on a line such as “%[1]s = d0”", key)
		}
		f.Values = append(f.Values, value)
	}
	r.Functions = append(r.Functions, f)
}
