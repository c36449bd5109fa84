package manpage

import "testing"

func TestTextIsNeverRoff(t *testing.T) {
	got := escape(".proof or a.b\n.so \\fB\n'p' -> ∀")
	const want = `\&.proof or a.b` + "\n" + `\&.so \efB` + "\n" + `\(aqp\(aq \-> \[u2200]`
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
