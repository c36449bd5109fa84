package prolog

import (
	"regexp"
	"slices"
	"strconv"
)

// obey carries out a directive. One that could change the answers in any other way is refused.
func (r *Reader) obey(d *Term) *Error {
	if d.Kind != Compound {
		return errorAt(d.Offset, "expected a directive after :-")
	}
	switch d.Indicator() {
	case Indicator{",", 2}:
		return each(d, r.obey)
	case Indicator{"module", 2}:
		return r.obeyExports(d.Args[1])
	case Indicator{"op", 3}:
		return r.declareOperator(d.Args[0], d.Args[1], d.Args[2])
	case Indicator{"set_prolog_flag", 2}:
		return r.setFlag(d.Args[0], d.Args[1])
	case Indicator{"use_module", 1}, Indicator{"use_module", 2}, Indicator{"ensure_loaded", 1}:
		return checkImport(d)
	}
	switch all := d.list(d.Args, d.apply(Nil)); d.Name {
	case "table": // tabling is always on
		return each(all, checkTable)
	case "dynamic":
		return each(all, r.makeOwn)
	case "discontiguous":
		return nil
	}
	return errorAt(d.Offset, "the directive %v is not part of Horn⊃", d.Indicator())
}

// each visits the members of a list, or of a sequence with commas.
func each(t *Term, visit func(*Term) *Error) *Error {
	for ; t.Is(",", 2) || t.Is(Cons, 2); t = t.Args[1] {
		if err := each(t.Args[0], visit); err != nil {
			return err
		}
	}
	if t.Is(Nil, 0) {
		return nil
	}
	return visit(t)
}

// indicated reads name/2, or a grammar rule's name//0.
func indicated(t *Term) (Indicator, bool) {
	if !t.Is("/", 2) && !t.Is("//", 2) {
		return Indicator{}, false
	}
	arity, err := strconv.Atoi(t.Args[1].Name)
	if t.Name == "//" {
		arity += 2
	}
	return Indicator{t.Args[0].Name, arity}, err == nil
}

func (r *Reader) makeOwn(t *Term) *Error {
	if t.Is("as", 2) {
		return each(t.Args[0], r.makeOwn)
	}
	if predicate, ok := indicated(t); ok {
		r.Declared = append(r.Declared, predicate)
	}
	return nil
}

func checkTable(t *Term) *Error {
	if t.Is("as", 2) {
		if err := each(t.Args[1], checkTableOption); err != nil {
			return err
		}
		return each(t.Args[0], checkTable)
	}
	_, isPlain := indicated(t)
	mode := slices.IndexFunc(t.Args, func(arg *Term) bool { return arg.Kind != Variable && !arg.Is("index", 0) })
	if isPlain || mode < 0 {
		return nil
	}
	return errorAt(t.Args[mode].Offset, "the table mode %s is not part of Horn⊃, which gives every answer",
		t.Args[mode].Text)
}

func checkTableOption(t *Term) *Error {
	switch t.Name {
	case "variant", "subsumptive", "incremental", "opaque", "dynamic", "shared", "private":
		return nil
	}
	return errorAt(t.Offset, "the table option %s is not part of Horn⊃, which gives every answer", t.Text)
}

// dcgsImport stands for the Prologs that have library(dcgs). In them a string is a list of characters throughout.
var dcgsImport = regexp.MustCompile(`(?m)^\s*:-\s*use_module\(\s*library\(dcgs\)`)

func checkImport(d *Term) *Error {
	switch file := d.Args[0]; {
	case !file.Is("library", 1):
		return errorAt(file.Offset, "%v cannot load a file: a Horn⊃ program is one file", d.Indicator())
	case !slices.Contains([]string{"lists", "pairs", "tabling", "dcgs"}, file.Args[0].Name):
		return errorAt(file.Offset, "this library is not part of Horn⊃; library(lists) is, as far as it is pure")
	case len(d.Args) == 1:
		return nil
	}
	return each(d.Args[1], func(t *Term) *Error {
		if _, ok := indicated(t); !ok {
			return errorAt(t.Offset, "expected a predicate to import under its own name, such as member/2")
		}
		return nil
	})
}

func (r *Reader) obeyExports(exports *Term) *Error {
	return each(exports, func(t *Term) *Error {
		if t.Is("op", 3) {
			return r.obey(t)
		}
		return nil
	})
}

// maxDeclared bounds the operators of a program, since each declaration copies their table.
const maxDeclared = 1000

func (r *Reader) declareOperator(level, kind, declared *Term) *Error {
	priority, err := strconv.Atoi(level.Name)
	names, isList := declared.members()
	if !isList {
		names = []*Term{declared}
	}
	unfit := slices.IndexFunc(names, func(t *Term) bool { return !t.Is(t.Name, 0) || t.Name == "," || t.Name == "|" })
	switch {
	case level.Kind != Number || err != nil || priority < 0 || priority > maxPriority:
		return errorAt(level.Offset, "expected a priority from 0 to 1200")
	case kind.Is("xf", 0) || kind.Is("yf", 0):
		return errorAt(kind.Offset, "a postfix operator cannot be read; write its name before its argument")
	case !kind.Is(kind.Name, 0) || !slices.Contains([]string{"xfx", "xfy", "yfx", "fx", "fy"}, kind.Name):
		return errorAt(kind.Offset, "expected xfx, xfy, yfx, fx or fy")
	case unfit >= 0:
		return errorAt(names[unfit].Offset, "“%s” cannot be made an operator", names[unfit].Text)
	case len(r.declared)+len(names) > maxDeclared:
		return errorAt(declared.Offset, "there are more operators than the limit of 1,000")
	}
	r.declare(names, priority, kind.Name)
	return nil
}

func (r *Reader) setFlag(flag, value *Term) *Error {
	switch {
	case flag.Is("occurs_check", 0) && value.Is("true", 0): // it is always on
	case !flag.Is("double_quotes", 0):
		return errorAt(flag.Offset, "the flag %s is not part of Horn⊃", flag.Text)
	case value.Is("codes", 0) || value.Is("chars", 0) || value.Is("atom", 0):
		r.doubleQuotes = value.Name
	default:
		return errorAt(value.Offset, "expected codes, chars or atom")
	}
	return nil
}
