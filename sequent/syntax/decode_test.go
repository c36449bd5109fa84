package syntax_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/sequent/syntax"
)

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":             "¬ö\nq",
		"UTF-8 with a mark": "\uFEFF¬ö\r\nq",
		"decomposed, CR":    "¬o\u0308\rq",
		"Windows-1252":      "\xac\xf6\r\nq\x1a",
		"UTF-16 LE":         "\xff\xfe\xac\x00\xf6\x00\n\x00q\x00",
		"UTF-16 LE bare":    "\xac\x00\xf6\x00\n\x00q\x00",
		"UTF-16 BE":         "\xfe\xff\x00\xac\x00\xf6\x00\n\x00q",
	} {
		if got, err := syntax.Decode(strings.NewReader(data)); err != nil || got != "¬ö\nq" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if _, err := syntax.Decode(strings.NewReader(strings.Repeat("p", 16<<20+1))); err == nil || !strings.Contains(err.Error(), "16 MiB") {
		t.Errorf("an oversized file gave %v", err)
	}
}
