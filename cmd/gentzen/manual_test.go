package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	fence     = regexp.MustCompile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$")
	shellWord = regexp.MustCompile(`'[^']*'|\S+`)
	link      = regexp.MustCompile(`\]\(([^):#]+)[)#]`)
)

// TestTheManualsCommandsRun goes through each page in a folder of its own. A block with a file
// name after its language is written there, and each command of a console block must print
// what the block shows. UPDATE_DOCS=1 puts the real output into the page instead.
func TestTheManualsCommandsRun(t *testing.T) {
	root, _ := filepath.Abs(filepath.Join("..", ".."))
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			data, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			t.Chdir(t.TempDir())
			text := strings.ReplaceAll(string(data), "\r\n", "\n")
			updated := fence.ReplaceAllStringFunc(text, func(block string) string { return runBlock(t, block) })
			if os.Getenv("UPDATE_DOCS") != "" {
				if err := os.WriteFile(page, []byte(updated), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if updated != text {
				t.Errorf("the commands print something else:\n%s", updated)
			}
			for _, target := range link.FindAllStringSubmatch(fence.ReplaceAllString(text, ""), -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), target[1])); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func runBlock(t *testing.T, block string) string {
	parts := fence.FindStringSubmatch(block)
	if name := parts[2]; name != "" {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(parts[3]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if parts[1] != "console" {
		return block
	}
	transcript := "```console\n"
	for line := range strings.Lines(parts[3]) {
		if command, isCommand := strings.CutPrefix(line, "$ gentzen "); isCommand {
			args := shellWord.FindAllString(command, -1)
			for i, arg := range args {
				args[i] = strings.Trim(arg, "'")
			}
			stdout, stderr, _ := gentzen(t, args...)
			transcript += line + stderr + stdout
		}
	}
	return transcript + "```"
}
