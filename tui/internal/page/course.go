package page

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/themes"
)

// CourseFolder is the teacher's part of a site. A web space lists no folders, so courseFile names what is in it.
const (
	CourseFolder = "course"
	courseFile   = "course.toml"
)

// A Course is what a teacher has added to a site.
type Course struct {
	Title, Feedback string
	Logic           sequent.Logic
	// Calculus is nil for the standard one.
	Calculus *calculus.Calculus
	Files    []ListedFile

	texts map[string]string // by path
}

// A ListedFile is a file of a course that can be opened. Its name is the one that the teacher has listed.
type ListedFile struct{ Name, Title, Path, Text string }

// courseSettings are the keys of courseFile.
type courseSettings struct {
	Version                          int
	Title, Logic, Calculus, Feedback string
	Files                            []string
}

// A Fetch returns a file of the site, or fs.ErrNotExist.
type Fetch func(path string) ([]byte, error)

// LoadCourse returns as much of the course as can be read, with what is wrong with the rest. A site may have none.
func LoadCourse(fetch Fetch) (Course, error) {
	c := Course{Title: "Your course", Feedback: "full", Logic: sequent.LK, texts: map[string]string{}}
	text, err := fetch.text(courseFile)
	if errors.Is(err, fs.ErrNotExist) {
		return c, nil
	}
	if err != nil {
		return c, err
	}
	var settings courseSettings
	err = themes.Decode(text, &settings)
	if err == nil {
		err = errors.Join(c.fetchAll(settings.Files, fetch), c.apply(settings, fetch))
	}
	if err != nil {
		err = fmt.Errorf("%s/%s, %w", CourseFolder, courseFile, err)
	}
	return c, err
}

func (fetch Fetch) text(name string) (text string, err error) {
	if !fs.ValidPath(name) {
		return "", fmt.Errorf("%q is no name of a file inside the folder %s", name, CourseFolder)
	}
	data, err := fetch(path.Join(CourseFolder, name))
	if err == nil {
		text, err = syntax.Decode(bytes.NewReader(data))
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", syntax.Printable(name), err)
	}
	return text, nil
}

var titleLine = regexp.MustCompile(`(?m)^title:(.*)`)

func (c *Course) fetchAll(names []string, fetch Fetch) error {
	texts, failures := make([]string, len(names)), make([]error, len(names))
	var fetching sync.WaitGroup
	for i, name := range names {
		fetching.Go(func() { texts[i], failures[i] = fetch.text(name) })
	}
	fetching.Wait()
	for i, name := range names {
		if failures[i] != nil {
			continue
		}
		listed := ListedFile{Name: name, Title: name, Path: path.Join(CourseFolder, name), Text: texts[i]}
		if match := titleLine.FindStringSubmatch(listed.Text); match != nil {
			listed.Title = cmp.Or(strings.TrimSpace(match[1]), name)
		}
		c.texts[listed.Path] = listed.Text
		if !IsCalculus(name) {
			c.Files = append(c.Files, listed)
		}
	}
	return errors.Join(failures...)
}

// IsCalculus reports whether a file's name is that of a calculus, which is used and not opened.
func IsCalculus(name string) bool { return strings.EqualFold(path.Ext(name), ".toml") }

func (c *Course) apply(settings courseSettings, fetch Fetch) error {
	c.Title = cmp.Or(settings.Title, c.Title)
	if !slices.Contains([]string{"", "full", "asked", "none"}, settings.Feedback) {
		return fmt.Errorf("feedback = %q: expected full, asked or none", settings.Feedback)
	}
	c.Feedback = cmp.Or(settings.Feedback, c.Feedback)
	if settings.Calculus != "" {
		found, err := calculus.Find(settings.Calculus, func(name string) (string, error) {
			text, err := fetch.text(path.Clean(name))
			if err == nil {
				c.texts[path.Join(CourseFolder, name)] = text // a sheet may name it too
			}
			return text, err
		})
		if err != nil {
			return err
		}
		c.Calculus, c.Logic = found, found.Logic()
	}
	if settings.Logic == "" {
		return nil
	}
	logic, err := sequent.ParseLogic(settings.Logic)
	if err == nil {
		c.Logic = logic
	}
	return err
}
