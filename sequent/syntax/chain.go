package syntax

// checkBrackets says which bracket, if any, has no partner.
func checkBrackets(input string, tokens []token) *Error {
	return (&headReader{input: input, tokens: tokens}).index()
}

// exprAt returns a node that stands at the place of e, with another meaning.
func exprAt(e *expr, m meaning, operands ...*expr) *expr {
	t := *e.token
	t.meaning = m
	return &expr{token: &t, operands: operands, bracketed: true}
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}
