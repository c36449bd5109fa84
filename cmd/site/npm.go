package main

import (
	"embed"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
)

// npmProject names the packages, each with its version and its hash.
//
//go:embed npm
var npmProject embed.FS

// addTerminal fetches xterm.js and the font into a scratch folder, and adds the files that the page needs.
func (s site) addTerminal(scratch string) error {
	if _, err := exec.LookPath("npm"); err != nil {
		return errors.New("building a site needs npm, which fetches xterm.js and a font; it comes with Node.js")
	}
	project, _ := fs.Sub(npmProject, "npm") // the path is valid
	if err := os.CopyFS(scratch, project); err != nil {
		return err
	}
	install := exec.Command("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline")
	install.Dir = scratch
	if _, err := output(install); err != nil {
		return err
	}
	packages := []struct {
		name  string
		files []string
	}{
		{"@xterm/xterm", []string{"lib/xterm.js", "css/xterm.css"}},
		{"@xterm/addon-fit", []string{"lib/addon-fit.js"}},
		{"@fontsource/dejavu-mono", []string{"files/dejavu-mono-latin-400-normal.woff2"}},
	}
	for _, p := range packages {
		folder := filepath.Join(scratch, "node_modules", p.name)
		for _, file := range p.files {
			if err := s.add(path.Base(file), filepath.Join(folder, file)); err != nil {
				return err
			}
		}
		if err := s.addLicence(p.name, folder); err != nil {
			return err
		}
	}
	return nil
}
