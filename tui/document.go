package tui

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A document is the file behind an explorer.
type document struct {
	prooffile.File
	path string
	// What the file on disk has. The proof is nil for recovered work.
	saved      *prover.Proof
	savedModel string
	onSave     func()
	warned     bool // that autosaving fails
}

func (d *document) name() string {
	if d.path != "" && d.Exercise == "" {
		return cmp.Or(d.Title, filepath.Base(d.path))
	}
	return cmp.Or(d.Title, d.Exercise)
}

func (e *explorer) file() prooffile.File {
	f := e.document.File
	f.Proof = e.proof()
	return f
}

func (e *explorer) isUnsaved() bool {
	d, p := &e.document, e.proof()
	if e.script != nil {
		return false // what a presenter tries out is not the file's
	}
	return d.saved == nil || d.Model != d.savedModel || p != d.saved && p.Root().Steps()+d.saved.Root().Steps() > 0
}

// unsaved returns the work that a crash would lose, or nil.
func (e *explorer) unsaved() *prooffile.File {
	if !e.isUnsaved() {
		return nil
	}
	return new(e.file())
}

func (e *explorer) saveInBackground() {
	if e.scratch {
		return
	}
	a, file := e.app, e.unsaved()
	a.autosaves++
	version := a.autosaves
	a.start(&e.autosave, func(ctx context.Context, post func(func())) {
		if file != nil && file.Proof.Root().Steps() > 500 && !pause(ctx, 500*time.Millisecond) {
			return // writing a large proof after every key would slow the next one
		}
		if err := a.store.Autosave(ctx, version, file); err != nil && ctx.Err() == nil {
			post(func() {
				if !e.document.warned {
					e.document.warned = true
					a.say(look.Warn, "Autosaving does not work (%v), so save with w.", err)
				}
			})
		}
	})
}

// leave goes on once the work is saved or given up.
func (e *explorer) leave(then func()) {
	switch {
	case !e.isUnsaved():
		then()
	case e.policy.exercise:
		e.save(then)
	default:
		e.app.choose("The proof is not saved.",
			choice{key: "s", label: "save it first", accept: func() { e.save(then) }},
			choice{key: "d", label: "discard it", accept: then},
			choice{key: "c", label: "cancel", accept: func() {}})
	}
}

func (e *explorer) save(then func()) {
	if e.document.path == "" || e.script != nil {
		e.saveAs(then)
		return
	}
	e.saveTo(e.document.path, then)
}

func (e *explorer) saveAs(then func()) {
	e.app.askWhereToWrite("Save as:", "proof", ".proof", e.document.path, func(path string) { e.saveTo(path, then) })
}

func (e *explorer) saveTo(path string, then func()) {
	data, err := e.file().Encode(e.app.ctx)
	if err == nil {
		err = prooffile.Save(path, data)
	}
	if err != nil {
		e.app.choose(sentence(err.Error())+" The work is still here.",
			choice{key: "s", label: "save it somewhere else", accept: func() { e.saveAs(then) }},
			choice{key: "c", label: "cancel", accept: func() {}})
		return
	}
	d := &e.document
	d.path, d.saved, d.savedModel = path, e.proof(), d.Model
	if e.saveInBackground(); d.onSave != nil {
		d.onSave()
	}
	e.app.say(look.Good, "Saved %s.", path)
	then()
}

// askWhereToWrite asks for a file's name, and again before it overwrites any file but own.
func (a *app) askWhereToWrite(title, stem, extension, own string, write func(path string)) {
	a.ask(title, "", func(text string) []choice {
		path := expandHome(cmp.Or(strings.TrimSpace(text), stem))
		if filepath.Ext(path) == "" {
			path += extension
		}
		if _, err := os.Lstat(path); err != nil || path == own {
			return []choice{{label: path, accept: func() { write(path) }}}
		}
		return []choice{{label: path, note: "exists", accept: func() {
			a.choose(path+" exists. Overwrite it?",
				choice{key: "n", label: "no", accept: func() { a.askWhereToWrite(title, stem, extension, own, write) }},
				choice{key: "y", label: "yes", accept: func() { write(path) }})
		}}}
	})
}

func (e *explorer) comment() {
	path := e.cursor
	if e.node().IsOpen() {
		path = path.Parent()
	}
	n := e.proof().At(path)
	if n.IsOpen() {
		e.app.say(look.Dim, "Make a step first: commentary belongs to a step.")
		return
	}
	e.app.ask("Commentary on "+n.Step().Name(e.app.look.Notation, n.Goal())+":", n.Step().Comment, func(text string) []choice {
		return []choice{{label: "keep it", note: "gentzen demo shows it with this step", accept: func() {
			cursor := e.cursor
			e.commit(e.proof().Comment(path, strings.TrimSpace(text)), path)
			e.moveTo(cursor)
		}}}
	})
}
