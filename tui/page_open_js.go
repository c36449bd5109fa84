package tui

import (
	"bytes"
	"errors"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/page"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// This file opens what reaches a page: a course's files, links, and files from the user's computer.

func (p *webPage) offerCourse() {
	var entries []shell.MenuEntry
	for _, listed := range p.course.Files {
		open := func() { p.showInstead(p.loadListed(listed)) }
		entries = append(entries, shell.MenuEntry{Group: p.course.Title, Title: listed.Title, Detail: listed.Name, Open: open})
		p.sheetFolders = append(p.sheetFolders, path.Dir(listed.Path))
	}
	slices.Sort(p.sheetFolders)
	p.sheetFolders = slices.Compact(p.sheetFolders)
	p.start.Offer(entries)
}

// loadListed takes a course's proof for a lesson.
func (p *webPage) loadListed(listed page.ListedFile) (show func(), err error) {
	file := source.Source{Path: listed.Path, Text: listed.Text}
	if file.IsProof() {
		return p.load(request{Source: file, present: true})
	}
	return p.loadFile(listed.Path)
}

// showInstead shows what has been loaded in the place of all that is open. Bad input costs nothing.
func (p *webPage) showInstead(show func(), err error) {
	if err != nil {
		p.app.Complain(err)
		return
	}
	hadUnsaved := p.app.Unsaved() != nil
	if !p.closeAll() {
		return
	}
	p.app.Tell(message.Message{})
	show()
	if hadUnsaved && p.app.Message().Text == "" {
		p.app.Say(message.Warning, "The work that was open is waiting on the start screen: press N.")
	}
}

func (p *webPage) follow(fragment string) {
	if fragment == "" {
		return
	}
	show, err := p.loadLink(fragment)
	if err != nil {
		p.tab.DropFragment()
	}
	p.showInstead(show, err)
}

func (p *webPage) loadLink(fragment string) (show func(), err error) {
	escaped, isCourse := strings.CutPrefix(fragment, "#open=")
	if !isCourse {
		linked, err := source.Read(p.config.Site+fragment, nil)
		if err != nil {
			return nil, err
		}
		return p.load(request{Source: linked})
	}
	name, _ := url.PathUnescape(escaped) // a damaged name is none of the course's
	index := slices.IndexFunc(p.course.Files, func(e page.ListedFile) bool { return e.Name == name })
	if index < 0 {
		return nil, fmt.Errorf("cannot read the link: this site's course has no file “%.60s”", syntax.Printable(name))
	}
	return p.loadListed(p.course.Files[index])
}

// receive stores files, and opens the first that is no calculus. If that fails, none is kept.
func (p *webPage) receive(uploads []page.Upload) {
	var paths []string
	var undoing []func()
	var failure error
	for _, upload := range uploads {
		text, err := syntax.Decode(bytes.NewReader(upload.Data))
		if bytes.HasPrefix(upload.Data, []byte("PK\x03\x04")) {
			err = errors.New("it is a zip; unpack it, and drop the files that it holds")
		}
		if err != nil {
			failure = errors.Join(failure, fmt.Errorf("cannot read %s: %w", syntax.Printable(upload.Name), err))
			continue
		}
		added, takeBack := p.files.Add(upload.Name, text)
		paths, undoing = append(paths, added), append(undoing, takeBack)
	}
	var show func()
	if failure == nil {
		show, failure = p.loadFirst(paths)
	}
	if failure == nil {
		p.tab.DropFragment()
	} else {
		for _, takeBack := range undoing {
			takeBack()
		}
	}
	p.showInstead(show, failure)
}

func (p *webPage) loadFirst(paths []string) (show func(), err error) {
	if first := slices.IndexFunc(paths, func(path string) bool { return !page.IsCalculus(path) }); first >= 0 {
		return p.loadFile(paths[first])
	}
	c, err := calculus.Find(paths[0], p.files.Read)
	return func() {
		p.start.Use(c)
		p.app.Say(message.Good, "New proofs now have the rules of %s.", c.Name())
	}, err
}
