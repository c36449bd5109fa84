// Package config finds and reads the user's config file, which has defaults for the explorer's flags.
package config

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

// Settings are the keys of the config file.
type Settings struct {
	Version                                                           int
	Theme, Feedback, Logic, Calculus, Notation, Timeout, Memory, Site string
	ASCII                                                             bool
}

// folder returns gentzen's folder under an XDG variable, or under its usual place.
func folder(variable, underHome string) string {
	base := os.Getenv(variable)
	if !filepath.IsAbs(base) {
		home, err := os.UserHomeDir()
		base = filepath.Join(home, filepath.FromSlash(underHome))
		if runtime.GOOS == "windows" {
			base, err = os.UserConfigDir()
		}
		if err != nil {
			return ""
		}
	}
	return filepath.Join(base, "gentzen")
}

// StateFolder is where the explorer keeps unsaved work, or "".
func StateFolder() string { return folder("XDG_STATE_HOME", ".local/state") }

func configFolder() string { return folder("XDG_CONFIG_HOME", ".config") }

// File is the path of the config file.
func File() string { return filepath.Join(configFolder(), "config.toml") }

// Read returns no settings, and no error, if there is no file.
func Read() (s Settings, err error) {
	text, err := syntax.ReadFile(File())
	if errors.Is(err, fs.ErrNotExist) || configFolder() == "" {
		return s, nil
	}
	if err != nil {
		return s, err
	}
	if err := themes.Decode(text, &s); err != nil {
		return s, fmt.Errorf("%s, %w", File(), err)
	}
	return s, nil
}

// ApplyTo sets those of a command's flags that the user has not given.
func (s Settings) ApplyTo(c *cobra.Command) error {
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
				return fmt.Errorf("%s, %s = %q: %w", File(), name, text, err)
			}
		}
	}
	return nil
}

// FindTheme returns the built-in theme of that name, or else the one in that file.
func FindTheme(name string) (themes.Theme, error) {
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
