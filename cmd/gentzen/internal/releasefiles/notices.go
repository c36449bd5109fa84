package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	licenceFile    = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-.].*)?$`)
	licenceSection = regexp.MustCompile(`(?ims)^#+ licen[cs]e\b.*`)
)

// notices returns the licences of Go and of each module that is linked into a package on any system.
func notices(mainPackage string) (string, error) {
	folders, err := linkedFolders(mainPackage)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	text.WriteString("gentzen's own licence is in LICENSE. On one system or another, its binary also contains these.\n")
	rule := strings.Repeat("=", 79)
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		licence, err := licenceIn(folders[name])
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(&text, "\n%s\n%s\n%s\n%s", rule, name, rule, licence)
	}
	return text.String(), nil
}

// linkedFolders returns the folders of Go and of the modules, by their names with their versions.
func linkedFolders(mainPackage string) (map[string]string, error) {
	goFacts, err := goTool(nil, "env", "GOVERSION", "GOROOT")
	if err != nil {
		return nil, err
	}
	goVersion, goRoot, _ := strings.Cut(strings.TrimSpace(goFacts), "\n")
	folders := map[string]string{"Go's runtime and standard library " + goVersion: goRoot}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, architecture := range []string{"amd64", "arm64"} {
			target := []string{"GOOS=" + system, "GOARCH=" + architecture}
			list, err := goTool(target, "list", "-deps", "-f", format, mainPackage)
			if err != nil {
				return nil, err
			}
			for line := range strings.Lines(list) {
				name, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
				folders[name] = folder
			}
		}
	}
	return folders, nil
}

// licenceIn returns a folder's licence files, or else what its README says of the licence.
func licenceIn(folder string) (string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	for _, entry := range entries {
		if entry.IsDir() || !licenceFile.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
			continue
		}
		data, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&text, "\n[%s]\n\n%s\n", entry.Name(), strings.Trim(string(data), "\n"))
	}
	if text.Len() > 0 {
		return text.String(), nil
	}
	readme, _ := os.ReadFile(filepath.Join(folder, "README.md")) // a missing one has no such section either
	section := licenceSection.FindString(string(readme))
	if section == "" {
		return "", fmt.Errorf("found no licence in %s", folder)
	}
	return fmt.Sprintf("\n[It has no licence file. From README.md]\n\n%s\n", strings.TrimSpace(section)), nil
}
