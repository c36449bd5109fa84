package tui

import (
	"encoding/json"
	"path"

	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/screen/exercises"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// This file brings a reloaded tab back to where it was.

// A tabState is what a tab shows, beside its unsaved work.
type tabState struct {
	// Fragment is the address's. A reload has the same one, and a new link another.
	Fragment string
	// Path is the saved file that is open, and Sheet the sheet; either may be empty.
	Path  string
	Sheet host.Sheet
}

func (p *webPage) noteTabState(screens []shell.Screen) {
	if len(screens) == 1 && !p.app.IsAsking() && p.lastTabState.Fragment != "" {
		p.tab.DropFragment() // what it opened has been closed
	}
	now := tabState{Fragment: p.tab.Fragment()}
	for _, screen := range screens {
		switch screen := screen.(type) {
		case *exercises.Screen:
			now.Sheet = p.sheet
		case *explorer.Screen:
			now.Path = shell.Unless(screen.Bench.Document.Scratch, screen.Bench.Document.Path)
		}
	}
	if len(screens) == 1 {
		now.Fragment = "" // a link may be on its way
	}
	if now != p.lastTabState {
		note, _ := json.Marshal(now) // it holds only strings
		p.tab.Note(string(note))
		p.lastTabState = now
	}
}

// resume shows what the tab had before a reload, unless the address has a new link.
func (p *webPage) resume() {
	key, note := p.tab.BeforeReload()
	var before tabState
	_ = json.Unmarshal([]byte(note), &before) // a new tab has no note
	unsaved, hasUnsaved := p.state.OldAutosave(key)
	fragment := p.tab.Fragment()
	switch {
	case fragment != "" && fragment != before.Fragment:
		p.follow(fragment)
		p.mentionUnsavedWork()
	case hasUnsaved:
		if err := p.Recover(unsaved); err != nil {
			p.app.Complain(err)
		}
	case before.Sheet.Text != "":
		p.showInstead(p.loadSheetAgain(before.Sheet))
	case before.Path != "":
		p.showInstead(p.loadFile(before.Path))
	default:
		p.follow(fragment)
	}
}

// loadSheetAgain prefers the sheet's file, which the teacher may have corrected in the meantime.
func (p *webPage) loadSheetAgain(old host.Sheet) (show func(), err error) {
	if file := path.Join(old.Folder, old.Name+".sheet"); p.files.Exists(file) {
		return p.loadFile(file)
	}
	parsed, err := p.readSheet(old)
	return func() { p.showSheet(parsed, old, "", "") }, err
}
