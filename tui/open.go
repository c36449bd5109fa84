package tui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// open shows a source on the screen that suits it.
func (a *app) open(s source.Source, present bool) error {
	show, err := a.load(s, present)
	if err == nil {
		show()
	}
	return err
}

// load reads a source, and returns what shows it.
func (a *app) load(s source.Source, present bool) (func(), error) {
	if sheet.Is(s.Text) || s.HasExtension(".sheet") {
		exercises, err := sheet.Parse(s.Text)
		return func() { a.push(newSheetList(a, exercises)) }, s.Locate(err)
	}
	ctx, stop := a.Limits.Apply(a.ctx)
	defer stop()
	problem, err := s.Load(ctx, a.Logic)
	if problem.Proof == nil {
		return nil, err
	}
	return func() {
		d := document{File: problem.File, saved: problem.Proof, savedModel: problem.Model}
		if s.IsProof() && err == nil { // saving must not silently drop the rest of a damaged file
			d.path = s.Path
		}
		if present {
			a.push(newPresenter(a, d))
		} else {
			a.push(newExplorer(a, d, a.policy()))
		}
		switch {
		case err != nil:
			a.say(look.Bad, "%s The part before that line is open.", sentence(err.Error()))
		case len(problem.Notes) > 0:
			a.say(look.Warn, "Note: %s", problem.Notes[0].Message)
		}
	}, nil
}

const maxFilesListed = 200

// askForFile offers the files whose names begin with what is typed. leave is asked before the screen changes.
func (a *app) askForFile(text string, leave func(then func())) {
	a.ask("Open:", text, func(text string) (choices []choice) {
		folder, prefix := filepath.Split(expandHome(text))
		entries, _ := os.ReadDir(filepath.Join(folder, "."))
		for _, entry := range entries {
			path := folder + entry.Name()
			known := slices.Contains([]string{".proof", ".seq", ".p", ".sheet", ".pl"}, strings.ToLower(filepath.Ext(path)))
			switch {
			case !strings.HasPrefix(entry.Name(), prefix) || prefix == "" && entry.Name()[0] == '.' || len(choices) == maxFilesListed:
			case entry.IsDir():
				choices = append(choices, choice{label: path + "/", accept: func() { a.askForFile(path+"/", leave) }})
			case known || entry.Name() == prefix:
				at := slices.IndexFunc(append(choices, choice{label: "/"}), func(c choice) bool { return strings.HasSuffix(c.label, "/") })
				choices = slices.Insert(choices, at, choice{label: path, accept: func() { a.openFile(path, leave) }})
			}
		}
		return choices
	})
}

func (a *app) openFile(path string, leave func(then func())) {
	text, err := syntax.ReadFile(path)
	var show func()
	if err == nil {
		show, err = a.load(source.Source{Path: path, Text: text}, false)
	}
	if err != nil {
		a.complain(err)
		return
	}
	leave(show)
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + "/" + rest
		}
	}
	return path
}
