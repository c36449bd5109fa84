package syntax

import (
	"slices"
	"strings"
)

// A typedHead is what stands between a quantifier and its body in "∀ x y : α," or "∀ (x : α) (y : α),".
type typedHead struct {
	variables []token
	types     []tokenList
	// end is the index of the comma or the dot.
	end int
}

// typedBinders drops the type of the variables. With several types that would change the meaning.
func typedBinders(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return t.text == ":" }) {
		return p
	}
	var types []tokenList
	inType := map[int]bool{} // by offset
	for i := range d.tokenList {
		head, isTyped := d.typedHeadAfter(i)
		if !isTyped {
			continue
		}
		var plain []token
		for _, v := range head.variables {
			plain = append(plain, d.at(i), v, v.mark("."))
		}
		p.replace(i, plain...)
		for j := i + 1; j <= head.end; j++ {
			p.replace(j)
			inType[d.at(j).offset] = true
		}
		types = append(types, head.types...)
	}
	if types == nil {
		return p
	}
	first := d.textOf(types[0])
	p.record(certain, types[0][0], "the type %s is dropped, and taken to have a member", first)
	for _, t := range d.tokenList {
		if t.kind == nameToken && t.name == types[0][0].name && !inType[t.offset] && d.requested != lean {
			p.confidence = even // in "∀x: p, q ⊢ p" it is a proposition
		}
	}
	if p.confidence == certain {
		p.err = d.checkTypes(types)
	} else if d.checkTypes(types) != nil {
		return rewrite{}
	}
	return p
}

func (d partialReading) textOf(tokens tokenList) string {
	return strings.Join(strings.Fields(d.input[tokens[0].offset:tokens[len(tokens)-1].end()]), " ")
}

func (d partialReading) checkTypes(types []tokenList) *Error {
	first := d.textOf(types[0])
	for _, t := range types {
		switch text := d.textOf(t); {
		case t.has(connectiveToken) || slices.Contains([]string{"Prop", "Type", "Set", "Sort", "prop"}, t[0].name):
			return errorAt(d.input, t[0].offset, "a variable of type %s is not first-order: only objects can be quantified",
				text)
		case text != first:
			return errorAt(d.input, t[0].offset,
				"there are two types, %s and %s, and only one can be dropped; say which is which by predicates, as in %s",
				first, text, "∀x.(t(x) → …)")
		}
	}
	return nil
}

func (d partialReading) typedHeadAfter(quantifier int) (head typedHead, isTyped bool) {
	if !d.isBinder(quantifier) {
		return head, false
	}
	next := quantifier + 1
	if !d.is(next, openToken) {
		next = d.typedGroup(next, &head)
	}
	for d.is(next, openToken) && next < quantifier+maxLookahead {
		next = d.typedGroup(next+1, &head)
		if !d.is(next, closeToken) {
			return head, false
		}
		next++
	}
	head.end = next
	hasEnder := d.is(next, commaToken) || d.at(next).text == "."
	return head, head.types != nil && hasEnder && d.startsFormula(next+1)
}

// typedGroup reads "x y : α" into head, and returns the index after it, or -1.
func (d partialReading) typedGroup(start int, head *typedHead) int {
	var variables []token
	next := start
	for ; d.is(next, nameToken, commaToken) && next < start+maxLookahead; next++ {
		if d.is(next, nameToken) {
			variables = append(variables, d.at(next))
		}
	}
	if variables == nil || d.at(next).text != ":" {
		return -1
	}
	next += 1 + boolToInt(d.at(next+1).text == ":")
	isVariable := func(t token) bool {
		return slices.ContainsFunc(variables, func(v token) bool { return t.kind == nameToken && v.name == t.name })
	}
	holdsVariable := func(t token) bool {
		return isVariable(t) || isUpperName(t) && len(t.letters()) == 2 && isVariable(t.letters()[1])
	}
	end := next
	for d.is(end, nameToken, connectiveToken, arithmeticToken) && end < next+maxLookahead {
		end++
	}
	sort := d.tokenList[min(next, len(d.tokenList)):min(end, len(d.tokenList))]
	later := d.tokenList[min(end, len(d.tokenList)):min(end+maxLookahead, len(d.tokenList))]
	isUsedLater := slices.ContainsFunc(later, isVariable)
	if !sort.is(0, nameToken) || slices.ContainsFunc(sort, holdsVariable) || len(sort) > 1 && !isUsedLater {
		return -1
	}
	head.variables, head.types = append(head.variables, variables...), append(head.types, sort)
	return end
}
