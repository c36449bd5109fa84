package syntax

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// A Problem is a TPTP file as a sequent.
type Problem struct {
	// Sequent has the axioms on the left, and on the right the conjectures, or ⊥ if there are none.
	Sequent       sequent.Sequent
	HasConjecture bool
}

var tptpStart = regexp.MustCompile(`(?m)^\s*((fof|cnf|tff|tcf|thf)\s*\([^,()]+,\s*[a-z_]+\s*,|include\s*\(\s*')`)

// IsTPTP reports whether text looks like a TPTP problem.
func IsTPTP(text string) bool {
	// The expression alone would take a second over the largest file.
	mentioned := func(word string) bool { return strings.Contains(text, word) }
	return slices.ContainsFunc([]string{"fof", "cnf", "tff", "tcf", "thf", "include"}, mentioned) && tptpStart.MatchString(text)
}

// ParseTPTP reads the fof and cnf formulas of text, which came from the file at
// path. An included file is looked for beside the file that names it, in the
// folders above that, and then under $TPTP.
func ParseTPTP(text, path string, logic sequent.Logic) (Problem, error) {
	r := &tptpReader{logic: logic, arities: map[string]int{}}
	if err := r.read(normalize(text), []string{path}, nil); err != nil {
		return Problem{}, err
	}
	if len(r.axioms)+len(r.conjectures) == 0 {
		return Problem{}, errorAt(text, 0, "expected fof or cnf formulas, but there are none")
	}
	for i, a := range r.distinct {
		for _, b := range r.distinct[:i] {
			r.axioms = append(r.axioms, sequent.Negate(sequent.Atomic(sequent.Apply(sequent.Equals, sequent.Apply(b), sequent.Apply(a)))))
		}
	}
	goal := sequent.Bottom()
	for i, f := range r.conjectures {
		if i > 0 {
			f = sequent.Join(sequent.And, goal, f)
		}
		goal = f
	}
	return Problem{sequent.New(r.axioms, []*sequent.Formula{goal}), len(r.conjectures) > 0}, nil
}

// Bounds on what a small file can make the reader do.
const (
	maxDistinct = 1000
	maxIncluded = 4 * maxFileSize
)

type tptpReader struct {
	logic               sequent.Logic
	axioms, conjectures []*sequent.Formula
	distinct            []string
	arities             map[string]int
	included            int
}

// A selection is the names that an include asks for, and whether each was found.
type selection map[string]bool

// read reads one file. paths are it and the files that include it, outermost first.
func (r *tptpReader) read(input string, paths []string, selections []selection) *Error {
	s, names := &scanner{input: input}, newResolver(input)
	for {
		tokens, err := s.statement(s.nextOfTPTP)
		if err != nil || tokens == nil {
			return err
		}
		args, err := splitArguments(input, tokens)
		switch {
		case err != nil:
		case tokens[0].name == "include":
			err = r.include(input, args, paths, selections)
		case len(args) < 3 || len(args[0]) != 1 || len(args[1]) == 0:
			err = errorAt(input, tokens[0].offset, "expected %s(name, role, formula)", tokens[0].text)
		case selects(selections, args[0][0].name):
			err = r.formula(names, args[1][0], args[2], tokens[0].name == "cnf")
		}
		if err != nil {
			return err
		}
	}
}

func selects(selections []selection, name string) bool {
	for _, wanted := range slices.Backward(selections) {
		if _, listed := wanted[name]; !listed {
			return false
		}
		wanted[name] = true
	}
	return true
}

// splitArguments cuts word(a, b, …) at its own commas.
func splitArguments(input string, tokens []token) ([][]token, *Error) {
	if err := (&headReader{input: input, tokens: tokens, occurrences: map[string][]int{}}).index(); err != nil {
		return nil, err
	}
	if len(tokens) < 3 || tokens[1].text != "(" {
		return nil, errorAt(input, tokens[0].end(), "expected ( after %s", tokens[0].text)
	}
	var args [][]token
	depth, start := 0, 2
	for i := 2; i < len(tokens); i++ {
		switch tokens[i].kind {
		case openToken:
			depth++
		case closeToken:
			depth--
		}
		if depth < 0 || depth == 0 && tokens[i].kind == commaToken {
			args, start = append(args, tokens[start:i]), i+1
		}
		if depth < 0 && start < len(tokens) {
			return nil, errorAt(input, tokens[i].end(), "expected a full stop after this bracket")
		}
	}
	return args, nil
}

func (r *tptpReader) formula(names *resolver, role token, tokens []token, isClause bool) *Error {
	if len(tokens) == 0 {
		return errorAt(names.input, role.end(), "expected a formula after the role")
	}
	head := token{meaning: meaning{kind: quantifierToken, op: sequent.Forall}}
	for i, t := range tokens {
		switch {
		case t.kind == semicolonToken || t.kind == dotToken:
			return errorAt(names.input, t.offset, "%s is not part of untyped fof or cnf, which is all that can be read", t.text)
		case t.op == sequent.Supset && r.logic != sequent.FOI:
			tokens[i].op = sequent.Implies
		case t.text[0] == '"' && !slices.Contains(r.distinct, t.name):
			if r.distinct = append(r.distinct, t.name); len(r.distinct) > maxDistinct {
				return errorAt(names.input, t.offset, "there are more distinct objects than the limit of 1,000")
			}
		case isClause && t.casing == alwaysVariable && !slices.ContainsFunc(head.variables, func(v token) bool { return v.name == t.name }):
			head.variables = append(head.variables, t)
		}
	}
	e, err := parseChain(names.input, tokens)
	if err != nil {
		return err
	}
	if isClause {
		e = &expr{token: &head, operands: []*expr{e}}
	}
	f := names.formula(e)
	for _, t := range tokens {
		if used, ok := names.firstUse[t.name]; ok && t.casing == neverVariable {
			if arity, seen := r.arities[t.name]; seen && arity != used.arity {
				names.fail(t.offset, "%s has %s here, but %s in another file", t.text, arguments(used.arity), arguments(arity))
			}
			r.arities[t.name] = used.arity
		}
	}
	switch role.name {
	case "conjecture", "question":
		r.conjectures = append(r.conjectures, f)
	case "axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "negated_conjecture", "plain":
		r.axioms = append(r.axioms, f)
	default:
		names.fail(role.offset, "%s is not a role that can be read: expected axiom, hypothesis, conjecture or the like", role.text)
	}
	return names.err
}

func (r *tptpReader) include(input string, args [][]token, paths []string, selections []selection) *Error {
	if len(args[0]) != 1 {
		return errorAt(input, 0, "expected include('file')")
	}
	file := args[0][0]
	path, found := findIncluded(file.name, paths[len(paths)-1])
	switch {
	case !found:
		return errorAt(input, file.offset, "%s is not beside this file, in a folder above it, or under $TPTP", file.name)
	case slices.Contains(paths, path):
		return errorAt(input, file.offset, "%s includes itself", file.name)
	}
	text, err := ReadFile(path)
	if err != nil {
		return errorAt(input, file.offset, "%v", err)
	}
	if r.included += len(text) + 4096; r.included > maxIncluded {
		return errorAt(input, file.offset, "the included files are larger than the limit of 64 MiB together")
	}
	var listed []token
	wanted := selection{}
	if len(args) > 1 && len(args[1]) > 0 && args[1][0].text == "[" {
		listed = slices.DeleteFunc(args[1], func(t token) bool { return t.kind != nameToken })
		for _, t := range listed {
			wanted[t.name] = false
		}
		selections = append(slices.Clip(selections), wanted)
	}
	if err := r.read(text, append(slices.Clip(paths), path), selections); err != nil {
		if err.File == "" {
			err.File = path
		}
		return err
	}
	if i := slices.IndexFunc(listed, func(t token) bool { return !wanted[t.name] }); i >= 0 {
		return errorAt(input, listed[i].offset, "%s has no formula named %s", file.name, listed[i].text)
	}
	return nil
}

func findIncluded(name, from string) (string, bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	var candidates []string
	folder, _ := filepath.Abs(filepath.Dir(from))
	for ; !filepath.IsAbs(name); folder = filepath.Dir(folder) {
		if candidates = append(candidates, filepath.Join(folder, name)); folder == filepath.Dir(folder) {
			break
		}
	}
	if filepath.IsAbs(name) {
		candidates = []string{name}
	} else if root := os.Getenv("TPTP"); root != "" {
		candidates = append(candidates, filepath.Join(root, name))
	}
	for _, path := range candidates {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path, true
		}
	}
	return "", false
}
