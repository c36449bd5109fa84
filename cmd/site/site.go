package main

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// pageFiles are the parts of the page that we wrote.
//
//go:embed page
var pageFiles embed.FS

// A site has the files to be written, by name. All but indexFile and courseFile go into appFolder.
type site map[string][]byte

const (
	indexFile    = "index.html"
	courseFile   = "course/course.toml"
	appFolder    = "app"
	programFile  = "gentzen.wasm.gz"
	licencesFile = "licences.txt"
	// siteMark is in the index of every site that was built here.
	siteMark = `<meta name="generator" content="gentzen">`
)

// build writes to the folder only once all the parts are at hand.
func build(folder string) error {
	if err := checkFolder(folder); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "gentzen-site")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	s := ownFiles()
	if err := s.addTerminal(filepath.Join(scratch, "npm")); err != nil {
		return err
	}
	if err := s.addExplorer(filepath.Join(scratch, "go")); err != nil {
		return err
	}
	s.stamp()
	return s.write(folder)
}

func checkFolder(folder string) error {
	entries, err := os.ReadDir(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	index, _ := os.ReadFile(filepath.Join(folder, indexFile)) // without one it is no site
	if len(entries) > 0 && !bytes.Contains(index, []byte(siteMark)) {
		return fmt.Errorf("%s has files in it and is no earlier site, so it is left alone: name a new folder", folder)
	}
	return nil
}

func ownFiles() site {
	s := site{}
	entries, _ := pageFiles.ReadDir("page") // what is embedded can be read
	for _, entry := range entries {
		s[entry.Name()], _ = pageFiles.ReadFile("page/" + entry.Name())
	}
	return s
}

func (s site) add(name, path string) (err error) {
	s[name], err = os.ReadFile(path)
	return err
}

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// addLicence adds those in a package's folder. Some systems keep Go's own elsewhere, so there may be none.
func (s site) addLicence(name, folder string) error {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return err
		}
		s[licencesFile] = fmt.Appendf(s[licencesFile], "==== %s ====\n\n%s\n\n", name, text)
	}
	return err
}

// stamp puts a hash of the build into the index's addresses, so that a cache never mixes two builds.
func (s site) stamp() {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		hash.Write(s[name])
	}
	blanks := strings.NewReplacer("BUILD", fmt.Sprintf("%.6x", hash.Sum(nil)), "SIZE", strconv.Itoa(len(s[programFile])))
	s[indexFile] = []byte(blanks.Replace(string(s[indexFile])))
}

// write removes nothing, and leaves the teacher's course as it is. The index goes first, as it marks the folder.
func (s site) write(folder string) error {
	if err := writeFile(filepath.Join(folder, indexFile), s[indexFile]); err != nil {
		return err
	}
	for name, data := range s {
		path := filepath.Join(folder, appFolder, name)
		switch name {
		case indexFile:
			continue
		case filepath.Base(courseFile):
			path = filepath.Join(folder, courseFile)
			if _, err := os.Lstat(path); err == nil {
				continue
			}
		}
		if err := writeFile(path, data); err != nil {
			return err
		}
	}
	return nil
}

func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o666)
}
