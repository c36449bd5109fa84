package main

import (
	"os"
	"strings"
	"testing"
)

func TestAFileNameThatPromisesAFormatGetsANote(t *testing.T) {
	t.Chdir(t.TempDir())
	gentzen(t, "prove", "p |- p", "-o", "p.proof")
	for flags, want := range map[string]string{
		"-o p.svg": "--format svg", "-o p.tex": "--format latex", "-o p.txt": "", "-o p.md --format text": "",
	} {
		args := append([]string{"export", "p.proof"}, strings.Fields(flags)...)
		_, stderr, _ := gentzen(t, args...)
		text, _ := os.ReadFile(args[3])
		if !strings.Contains(stderr, want) || (stderr == "") != (want == "") ||
			!strings.Contains(string(text), "─ id") {
			t.Errorf("%s says %q and writes %q", flags, stderr, text)
		}
	}
}
