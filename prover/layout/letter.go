package layout

import "strconv"

const alphabet = "ABCDEFGHJKMNPQSTUVWXYZ" // without those that look like a digit, or name a side of a rule

// Letter returns the n-th name for a long formula, from 0: A, B, and after Z, A1.
func Letter(n int) string {
	letter := string(alphabet[n%len(alphabet)])
	if round := n / len(alphabet); round > 0 {
		letter += strconv.Itoa(round)
	}
	return letter
}
