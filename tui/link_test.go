package tui

import (
	"testing"

	"github.com/gentzen/gentzen/prover/source"
)

func TestTheExplorerMakesALinkAndOpensOne(t *testing.T) {
	d := drive(t, Config{Site: "https://example.org/"}).small().keys("p -> p", "enter").wait()
	d.keys(":", "a link", "enter").wait().sees("https://example.org/#sequent=", "Press c to copy").keys("esc")
	d.keys("a").wait().keys(":", "a link", "enter").wait().sees("https://example.org/#proof=")
	link, err := source.Link(t.Context(), d.keys("esc").bench().Document.File(), "https://example.org/")
	if err != nil {
		t.Fatal(err)
	}
	drive(t, Config{}).small().keys(link).lacks("✗").keys("enter").wait().sees("Proved", "→R")
}
