package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/themes"
)

// settings are the config file: defaults for the explorer's flags.
type settings struct {
	Version                                                           int
	Theme, Feedback, Logic, Calculus, Notation, Timeout, Memory, Site string
	ASCII                                                             bool
}

// folder returns gentzen's folder under an XDG variable, or under its usual place.
func folder(variable, underHome string) string {
	base := os.Getenv(variable)
	if !filepath.IsAbs(base) {
		home, err := os.UserHomeDir()
		if base = filepath.Join(home, filepath.FromSlash(underHome)); runtime.GOOS == "windows" {
			base, err = os.UserConfigDir()
		}
		if err != nil {
			return ""
		}
	}
	return filepath.Join(base, "gentzen")
}

func stateFolder() string  { return folder("XDG_STATE_HOME", ".local/state") }
func configFolder() string { return folder("XDG_CONFIG_HOME", ".config") }
func configFile() string   { return filepath.Join(configFolder(), "config.toml") }

func readSettings() (s settings, err error) {
	text, err := syntax.ReadFile(configFile())
	if errors.Is(err, fs.ErrNotExist) || configFolder() == "" {
		return s, nil
	}
	if err == nil {
		if err = themes.Decode(text, &s); err != nil {
			err = fmt.Errorf("%s, %w", configFile(), err)
		}
	}
	return s, err
}

func (s settings) applyTo(c *cobra.Command) error {
	if _, named := themes.Named(s.Theme); !named && strings.HasSuffix(s.Theme, ".toml") && !filepath.IsAbs(s.Theme) {
		s.Theme = filepath.Join(configFolder(), s.Theme)
	}
	if strings.HasSuffix(s.Calculus, ".toml") && !filepath.IsAbs(s.Calculus) {
		s.Calculus = filepath.Join(configFolder(), s.Calculus)
	}
	for name, text := range map[string]string{
		"theme": s.Theme, "feedback": s.Feedback, "logic": s.Logic, "notation": s.Notation,
		"calculus": s.Calculus, "timeout": s.Timeout, "memory": s.Memory, "ascii": strconv.FormatBool(s.ASCII),
		"site": s.Site,
	} {
		if flag := c.Flags().Lookup(name); flag != nil && text != "" && !flag.Changed {
			if err := flag.Value.Set(text); err != nil {
				return fmt.Errorf("%s, %s = %q: %w", configFile(), name, text, err)
			}
		}
	}
	return nil
}

func findTheme(name string) (themes.Theme, error) {
	if theme, builtIn := themes.Named(name); builtIn {
		return theme, nil
	}
	text, err := syntax.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("there is no theme or file %q; the themes are %s", name, strings.Join(themes.Names(), ", "))
	}
	if err != nil {
		return themes.Theme{}, err
	}
	theme, err := themes.Parse(text)
	if err != nil {
		err = fmt.Errorf("%s, %w", name, err)
	}
	return theme, err
}
