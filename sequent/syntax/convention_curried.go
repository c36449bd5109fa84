package syntax

import "github.com/gentzen/gentzen/sequent"

// curriedAtoms reads "r x (f y)" as r(x,f(y)). Two names in a row can also lack a comma between them, so it takes
// a sign, such as an argument that is a term elsewhere, or a name that is applied so twice.
func curriedAtoms(d partialReading) (p rewrite) {
	roles := d.roles()
	c := curriedReader{partialReading: d, roles: roles, partners: d.partners(), terms: d.names(roles, asVariable, asTerm)}
	c.rewrite, c.applied, c.isArgument = &p, map[string]bool{}, map[int]bool{}
	c.isExpected = d.has(quantifierToken)
	for i := range d.tokenList {
		if d.is(i, nameToken) && roles[i] != asVariable && d.is(i+1, openToken) && d.touches(i) {
			c.isExpected = false
		}
	}
	c.isExpected = c.isExpected || d.requested == lean
	for i := 0; i < len(d.tokenList); i++ {
		if d.is(i, nameToken) && roles[i] != asVariable && !c.isArgument[i] {
			c.apply(i)
		}
	}
	return p
}

// A curriedReader finds the arguments that follow each name, as in "r x (f y)".
type curriedReader struct {
	partialReading
	*rewrite
	roles          []role
	partners       []int
	terms, applied map[string]bool
	isArgument     map[int]bool
	// isExpected says that the text has quantifiers and no p(x), or is known to be Lean's.
	isExpected bool
}

// argumentEnd returns the index of the last token of the argument that begins at i, or -1.
func (c *curriedReader) argumentEnd(i int) int {
	switch t := c.at(i); {
	case t.kind == nameToken, t.op == sequent.Or && t.text == "v" && c.terms["v"]:
		return i
	case t.kind == openToken && c.partners[i] > i:
		return c.partners[i]
	}
	return -1
}

// apply puts brackets and commas around the arguments of the name at head.
func (c *curriedReader) apply(head int) {
	var starts []int
	next := head + 1
	for ; c.argumentEnd(next) >= 0; next = c.argumentEnd(next) + 1 {
		starts = append(starts, next)
	}
	if len(starts) == 0 || len(starts) == 1 && c.is(starts[0], openToken) || c.touches(head) {
		return
	}
	name := c.at(head)
	isKnown := c.applied[name.name] || c.isExpected || len(starts) > 1 && c.is(next-1, closeToken) ||
		startsUpper(name.name) && !isUpperName(c.at(head+1)) ||
		c.is(head-1, openToken) && (c.is(head-2, relationToken) || c.is(next+1, relationToken))
	c.applied[name.name] = true
	for n, start := range starts {
		first := c.at(start)
		if first.kind == connectiveToken {
			first.meaning = meaning{kind: nameToken, name: first.text}
		}
		isKnown, c.isArgument[start] = isKnown || c.terms[first.name], true
		separator := ","
		if n == 0 {
			separator = "("
		}
		c.replace(start, first.mark(separator), first)
	}
	last := c.at(next - 1)
	if c.edits[next-1] == nil {
		c.replace(next-1, last)
	}
	c.replace(next-1, append(c.edits[next-1], last.mark(")"))...)
	if isKnown {
		c.record(possible, name, "%s is applied to what follows it", name.name)
	}
}
