package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/config"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func configure(t *testing.T, text string) {
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	if err := os.MkdirAll(filepath.Dir(config.File()), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(config.File(), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAVersion1ConfigOpensWhole(t *testing.T) {
	configure(t, strings.Join(fixture.Lines(t, "formats/version1-config.toml"), "\r\n"))
	want := config.Settings{Version: 1, Theme: "dark", Feedback: "asked", Logic: "lj", Timeout: "5s", Memory: "512MiB", ASCII: true}
	if got, err := config.Read(); got != want || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, _, result := gentzen(t, "prove", "p | ~p"); result != found {
		t.Error("the config changed what a script gets")
	}
}

func TestABadConfigNamesThePlace(t *testing.T) {
	for text, want := range map[string]string{
		"colour = 1":     "line 1",
		`logic = "s4"`:   `logic = "s4"`,
		"version = 2":    "version 2",
		`theme = "gone"`: "no theme or file",
	} {
		configure(t, text)
		if _, stderr, result := gentzen(t); result != badInput || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d, %s", text, result, stderr)
		}
	}
}
