package rules

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A variant is a teacher's file: a built-in calculus under other names and signs, maybe with fewer rules.
type variant struct {
	Version           int
	Name, Title, Base string
	Without           []string
	// Structural is "written out" or "double line".
	Structural   string
	Names, Signs map[string]string

	text      string
	isShipped bool
	// refusedName is the built-in name that the file asked for.
	refusedName string
}

const (
	variantVersion = 1
	longestName    = 16
	doubleLine     = "double line"
)

var variantName = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)

// longestVariantName is checked apart from the pattern, which would be slow to compile with a count in it.
const longestVariantName = 40

// ParseVariant reads a teacher's file. name stands in where the file gives none. An error names the line.
//
// A variant may not pass for a built-in calculus. One that has such a name still opens, under that of its base.
func ParseVariant(text, name string) (*Calculus, error) {
	c, err := parseVariant(text, name)
	if err == nil && isBuiltIn(c.Name()) {
		c.variant.refusedName, c.variant.Name = c.Name(), "variant-of-"+c.family.name
	}
	return c, err
}

// Warning says that a variant did not get the name that it asked for. It is empty otherwise.
func (c *Calculus) Warning() string {
	if c.variant == nil || c.variant.refusedName == "" {
		return ""
	}
	const warning = "the name %s belongs to a built-in calculus, so this one is called %s: give its file a line " +
		`such as name = "seminar"`
	return fmt.Sprintf(warning, c.variant.refusedName, c.Name())
}

// Describe returns its name, and for a teacher's variant its base too: anybody can give a variant any name.
func (c *Calculus) Describe() string {
	if c.Definition() == "" || c.Name() == "variant-of-"+c.family.name {
		return c.Name()
	}
	return fmt.Sprintf("%s (a variant of %s)", c.Name(), c.family.name)
}

// Contrast words "c, not other" so that the two never read alike.
func (c *Calculus) Contrast(other *Calculus) (own, others string) {
	if strings.EqualFold(c.Name(), other.Name()) {
		return c.Describe(), other.Describe()
	}
	return c.Name(), other.Name()
}

func parseVariant(text, name string) (*Calculus, error) {
	v := &variant{Version: variantVersion, text: text}
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(v); err != nil {
		return nil, explainTOML(err)
	}
	if v.Name == "" {
		v.Name = strings.Join(strings.Fields(name), "-")
	}
	f, logic := familyNamed(strings.ToLower(v.Base))
	v.Title = syntax.Printable(v.Title)
	switch {
	case v.Version != variantVersion:
		return nil, v.errorAt("version", "this file has format version %d, and this gentzen reads version %d",
			v.Version, variantVersion)
	case f == nil:
		return nil, v.errorAt("base", "expected the calculus that this one starts from, as in base = \"g3\": one of %s",
			strings.Join(Names()[:len(families)], ", "))
	case !variantName.MatchString(v.Name) || utf8.RuneCountInString(v.Name) > longestVariantName:
		return nil, v.errorAt("name", "the calculus needs a name of up to 40 letters, digits, . _ and -, not “%.40s”", v.Name)
	case v.Structural != "" && v.Structural != "written out" && v.Structural != doubleLine:
		return nil, v.errorAt("structural", "expected \"written out\" or \"double line\"")
	}
	if err := errors.Join(v.checkRules(f), v.checkSigns()); err != nil {
		return nil, err
	}
	return v.of(f.in(logic)), nil
}

func explainTOML(err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("line %d: there is no setting “%s”: expected base, name, title, without, "+
			"structural, [names] or [signs]",
			line, syntax.Printable(strings.Join(unknown.Errors[0].Key(), ".")))
	}
	located, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return err
	}
	line, _ := located.Position()
	cause := strings.TrimPrefix(located.Error(), "toml: ")
	if strings.Contains(cause, "cannot decode") || strings.Contains(cause, "cannot store") {
		cause = "this value is of the wrong kind: without takes a list of quoted words, and the others one quoted text. " +
			"Below [names] or [signs], every line belongs to that table"
	}
	if strings.Contains(cause, "at start of value") {
		cause = `a value needs quotes, as in base = "g3"`
	}
	return fmt.Errorf("line %d: %s", line, syntax.Printable(cause))
}

// errorAt blames the first line that has a word outside its comment.
func (v *variant) errorAt(word, format string, args ...any) error {
	whole := regexp.MustCompile(`(?i)^[^#]*?(^|[^\pL\pN])` + regexp.QuoteMeta(word) + `($|[^\pL\pN])`)
	line := max(slices.IndexFunc(strings.Split(v.text, "\n"), whole.MatchString), 0) + 1
	return fmt.Errorf("line %d: %s", line, syntax.Printable(fmt.Sprintf(format, args...)))
}

// answersTo reports whether a file's word means r. That of a structural rule, with no side, means both sides.
func (r *Rule) answersTo(word string) bool { return word == r.Key() || word == string(r.Word) }

func (v *variant) checkRules(f *family) error {
	var all []*Rule
	var keys []string
	for _, logic := range f.logics {
		all = append(all, f.in(logic).rules...)
	}
	for _, r := range all {
		if !slices.Contains(keys, r.Key()) {
			keys = append(keys, r.Key())
		}
	}
	for _, word := range append(slices.Sorted(maps.Keys(v.Names)), v.Without...) {
		isMeant := func(r *Rule) bool { return r.answersTo(word) }
		isRenamedCase := slices.ContainsFunc(f.cases, isMeant) && !slices.Contains(v.Without, word)
		if !slices.ContainsFunc(all, isMeant) && !isRenamedCase {
			return v.errorAt(word, "%s has no rule “%.40s”; its rules are %s", f.name, word, strings.Join(keys, ", "))
		}
	}
	for _, word := range slices.Sorted(maps.Keys(v.Names)) {
		name := v.Names[word]
		if strings.TrimSpace(name) == "" || utf8.RuneCountInString(name) > longestName || name != syntax.Printable(name) {
			return v.errorAt(word, "a rule's name has 1 to %d characters, on one line", longestName)
		}
	}
	return nil
}

// of applies the variant to its base in one logic.
func (v *variant) of(base *Calculus) *Calculus {
	c := &Calculus{family: base.family, logic: base.logic, variant: v}
	if word := strings.ToLower(v.Base); word != base.family.name {
		c.alias = word
	}
	for _, own := range base.rules {
		r := *own
		for _, word := range []string{string(r.Word), r.Key()} {
			if name, isGiven := v.Names[word]; isGiven {
				r.Name, r.isRenamed = name, true
			}
		}
		if slices.ContainsFunc(v.Without, r.answersTo) {
			c.leftOut = append(c.leftOut, &r)
		} else {
			c.rules = append(c.rules, &r)
		}
	}
	for _, own := range base.cases {
		r := *own
		r.Name = cmp.Or(v.Names[r.Key()], r.Name)
		if c.RuleOf(step.Step{Rule: r.Word, At: sequent.Place{Set: r.set()}}) != nil {
			c.cases = append(c.cases, &r)
		}
	}
	return c
}

// Definition returns the text of a teacher's own file, and "" for a calculus that its name alone gives.
func (c *Calculus) Definition() string {
	if c.variant == nil || c.variant.isShipped {
		return ""
	}
	return c.variant.text
}

// JoinsStructural reports whether a printed proof has one double line for a run of structural steps.
func (c *Calculus) JoinsStructural() bool {
	return c.variant != nil && c.variant.Structural == doubleLine
}

// CheckLeftOut names a rule that a plan uses and a teacher has left out.
func (c *Calculus) CheckLeftOut(plan *step.Plan) error {
	for _, r := range c.leftOut {
		if HasStep(plan, func(s step.Step) bool { return find([]*Rule{r}, s) != nil }) {
			return fmt.Errorf("the proof needs %s, which the calculus %s leaves out", r.Title, c.Name())
		}
	}
	return nil
}
