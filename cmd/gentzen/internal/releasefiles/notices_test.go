package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestAModuleNeedsALicence(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"LICENSE.txt", "the terms", "the terms"},
		{"COPYING", "the terms", "the terms"},
		{"NOTICE", "the credit", "the credit"},
		{"README.md", "# Use\n\n## License\n\nMIT\n", "MIT"},
		{"README.md", "# Use\n", ""},
		{"license.go", "package license", ""},
	} {
		folder := t.TempDir()
		err := os.CopyFS(folder, fstest.MapFS{c.file: {Data: []byte(c.text)}})
		if err != nil {
			t.Fatal(err)
		}
		got, err := licenceIn(folder)
		if (err != nil) != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q, %v", c.file, got, err)
		}
	}
}
