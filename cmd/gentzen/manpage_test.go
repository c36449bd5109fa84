package main

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z-]+) +[A-Z]`)
	listedFlag    = regexp.MustCompile(`(?m)^  (?:-\w,|   ) (--[a-z-]+)`)
)

func TestTheManPageHasEveryCommandAndFlagOfTheHelp(t *testing.T) {
	page, _, _ := gentzen(t, "man-page")
	parts := strings.Split(strings.ReplaceAll(page, `\-`, "-"), "\n.SS gentzen ")
	sections := map[string]string{"": parts[0]}
	for _, part := range parts[1:] {
		name := regexp.MustCompile(`^[a-z -]+`).FindString(part)
		sections[strings.TrimSpace(name)] = part
	}
	visited := 0
	for waiting := []string{""}; len(waiting) > 0; waiting, visited = waiting[1:], visited+1 {
		command := waiting[0]
		help, _, _ := gentzen(t, append(strings.Fields(command), "--help")...)
		if sections[command] == "" {
			t.Errorf("there is no section for %q", command)
		}
		flags := listedFlag.FindAllStringSubmatch(help, -1)
		if len(flags) == 0 {
			t.Errorf("found no flag in the help of %q", command)
		}
		for _, flag := range flags {
			if flag[1] != "--help" && !strings.Contains(sections[command], `\fB`+flag[1]+`\fR`) {
				t.Errorf("the section for %q lacks %s", command, flag[1])
			}
		}
		_, commands, _ := strings.Cut(help, "Available Commands:")
		for _, below := range listedCommand.FindAllStringSubmatch(commands, -1) {
			waiting = append(waiting, strings.TrimSpace(command+" "+below[1]))
		}
	}
	if visited != len(parts) {
		t.Errorf("the help has %d commands, and the page %d", visited, len(parts))
	}
}

func TestGroffReadsTheManPageWithoutAWarning(t *testing.T) {
	groff, err := exec.LookPath("groff")
	if err != nil {
		t.Skip("groff is not installed")
	}
	page, _, _ := gentzen(t, "man-page")
	command := exec.Command(groff, "-man", "-ww", "-Tutf8", "-P-cbou")
	var warnings strings.Builder
	command.Stdin, command.Stderr = strings.NewReader(page), &warnings
	text, err := command.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatal(err, warnings.String())
	}
	for _, want := range []string{"gentzen prove 'p -> q, ~q |- ~p'", "FO⊃", "~/.config/gentzen/config.toml"} {
		if !strings.Contains(string(text), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}
