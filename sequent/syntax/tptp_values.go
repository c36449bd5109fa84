package syntax

import (
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// Bounds on what a small file can make the reader do.
const (
	maxDistinct     = 1000
	maxInequalities = maxDistinct * (maxDistinct - 1) / 2
	maxDigits       = 9999 // of a number, and also its largest exponent
)

// A valueSet has the numbers and "distinct objects" of a problem. Each stands for itself, so no two are equal.
type valueSet struct {
	names   []string
	byValue map[string]string
	// excess is the error to give if their inequalities are needed, and are too many.
	excess *Error
}

// add returns the name of a value, which is the spelling that it had first.
func (v *valueSet) add(value, spelling string) string {
	if v.byValue[value] == "" {
		v.byValue[value], v.names = spelling, append(v.names, spelling)
	}
	return v.byValue[value]
}

func (v *valueSet) inequalities() (axioms []*sequent.Formula) {
	for i, later := range v.names {
		for _, earlier := range v.names[:i] {
			equation := sequent.Apply(sequent.Equals, sequent.Apply(earlier), sequent.Apply(later))
			axioms = append(axioms, sequent.Negate(sequent.Atomic(equation)))
		}
	}
	return axioms
}

// numberKind tells TPTP's three kinds of number apart.
func numberKind(text string) string {
	switch {
	case strings.Contains(text, "/"):
		return "rational"
	case strings.ContainsAny(text, ".Ee"):
		return "real"
	}
	return "integer"
}

// numberValue returns the value of a number, written in the same way for all its spellings.
func numberValue(text string) (string, error) {
	if numberLength(text) != len(text) {
		return "", errors.New("is not a number, and a name that begins with a digit needs single quotes")
	}
	mantissa, power, _ := strings.Cut(strings.ToLower(text), "e")
	exponent, err := strconv.Atoi(power)
	if len(text) > maxDigits || power != "" && (err != nil || exponent > maxDigits || exponent < -maxDigits) {
		return "", errors.New("is past the limit of 9,999 on a number's digits and on its exponent")
	}
	above, below, isFraction := strings.Cut(mantissa, "/")
	if !isFraction {
		whole, decimals, _ := strings.Cut(mantissa, ".")
		exponent -= len(decimals)
		above, below = whole+decimals+strings.Repeat("0", max(exponent, 0)), "1"+strings.Repeat("0", max(-exponent, 0))
	}
	// The pattern has made sure that both are digits.
	numerator, _ := new(big.Int).SetString(above, 10)
	denominator, _ := new(big.Int).SetString(below, 10)
	if denominator.Sign() == 0 {
		return "", errors.New("divides by zero")
	}
	return new(big.Rat).SetFrac(numerator, denominator).RatString(), nil
}

// nameConstant gives a word, a number or a "distinct object" the name that it has in the sequent.
func (r *tptpReader) nameConstant(input string, t *token) *Error {
	switch {
	case Printable(t.name) != t.name:
		return errorAt(input, t.offset, "this name holds a character that cannot be shown")
	case t.text == "''":
		return errorAt(input, t.offset, "a quoted name cannot be empty")
	case t.text[0] == '\'':
		// These keep their quotes, to differ from equality, from numbers and objects, and from each other.
		if t.name == sequent.Equals || numberLength(t.name) == len(t.name) || strings.ContainsAny(t.name[:1], `"$'`) {
			t.name = "'" + t.name + "'"
		}
	case t.text[0] == '"':
		t.name = r.values.add(`"`+t.name+`"`, `"`+t.name+`"`)
	case numberLength(t.text) > 0:
		value, err := numberValue(t.text)
		if err != nil {
			return errorAt(input, t.offset, "%.40s %v", t.text, err)
		}
		t.name = r.values.add(value, strings.TrimPrefix(t.text, "+"))
		if numberKind(t.name) != numberKind(t.text) {
			return errorAt(input, t.offset, "the %s %s has the value of the %s %s, and untyped TPTP does not say "+
				"whether they are equal: write both in one way", numberKind(t.text), t.text, numberKind(t.name), t.name)
		}
	}
	if len(r.values.names) > maxDistinct && r.values.excess == nil {
		r.values.excess = errorAt(input, t.offset,
			"there are more numbers and distinct objects than the limit of 1,000")
		r.values.excess.File = r.includedFile
	}
	return nil
}

func isValue(t *token) bool {
	return t.kind == nameToken && (t.text[0] == '"' || numberLength(t.text) > 0)
}

// expandDistinct turns $distinct(a, b, c) into a ≠ b ∧ (a ≠ c ∧ b ≠ c).
func (r *tptpReader) expandDistinct(names *resolver, e *expr) {
	n := len(e.operands)
	r.inequalities += n * (n - 1) / 2
	switch {
	case n == 0:
		names.fail(e.token.offset, "expected terms after %s, as in %[1]s(a, b)", distinctWord)
		return
	case r.inequalities > maxInequalities:
		names.fail(e.token.offset, "%s makes more inequalities than the limit, which is those of 1,000 terms",
			distinctWord)
		return
	case n == 1:
		*e = *exprAt(e, meaning{kind: truthToken, op: sequent.True})
		return
	}
	and := func(left, right *expr) *expr {
		if left == nil {
			return right
		}
		return exprAt(e, meaning{kind: connectiveToken, op: sequent.And}, left, right)
	}
	var all *expr
	for i := 1; i < n; i++ {
		var row *expr
		for _, earlier := range e.operands[:i] {
			row = and(row, exprAt(e, meaning{kind: relationToken, name: notEquals}, earlier, e.operands[i]))
		}
		all = and(all, row)
	}
	*e, r.hasEquality = *all, true
}
