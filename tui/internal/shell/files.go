package shell

import (
	"cmp"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
)

// AskWhereToWrite asks for a file's name, and again before it overwrites any file but own.
func (a *App) AskWhereToWrite(title, suggested, own string, write func(path string)) {
	files, extension := a.Host.Files, filepath.Ext(suggested)
	a.Ask(Question{Title: title, List: func(text string) []Choice {
		path := files.Resolve(cmp.Or(strings.TrimSpace(text), strings.TrimSuffix(suggested, extension)))
		if filepath.Ext(path) == "" {
			path += extension
		}
		if !files.Exists(path) || path == own {
			return []Choice{{Label: path, Accept: func() { write(path) }}}
		}
		return []Choice{{Label: path, Note: "exists", Accept: func() {
			a.Choose(path+" exists. Overwrite it?",
				Choice{Key: "n", Label: "no", Accept: func() { a.AskWhereToWrite(title, suggested, own, write) }},
				Choice{Key: "y", Label: "yes", Accept: func() { write(path) }})
		}}}
	}})
}

const maxFilesListed = 200

var knownExtensions = []string{".proof", ".seq", ".p", ".sheet", ".pl"}

// AskForFile offers the files, and then the folders, whose names begin with what is typed.
func (a *App) AskForFile(text string, open func(path string)) {
	a.Ask(Question{Title: "Open:", Text: text, List: func(text string) []Choice {
		folder, prefix := filepath.Split(a.Host.Files.Resolve(text))
		entries, _ := fs.ReadDir(a.Host.Files.Folder(folder), ".") // a folder that cannot be read offers nothing
		var files, folders []Choice
		if a.WebPage != nil && text == "" {
			const label, note = "a file from your computer", "or drop one on the page"
			files = []Choice{{Label: label, Note: note, Accept: a.WebPage.PickFile}}
		}
		for _, entry := range entries {
			name, path := entry.Name(), folder+entry.Name()
			isHidden := prefix == "" && name[0] == '.'
			switch {
			case !strings.HasPrefix(name, prefix) || isHidden || len(files)+len(folders) == maxFilesListed:
			case entry.IsDir():
				folders = append(folders, Choice{Label: path + "/", Accept: func() { a.AskForFile(path+"/", open) }})
			case name == prefix || slices.Contains(knownExtensions, strings.ToLower(filepath.Ext(name))):
				files = append(files, Choice{Label: path, Accept: func() { open(path) }})
			}
		}
		return append(files, folders...)
	}})
}
