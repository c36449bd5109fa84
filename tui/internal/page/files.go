package page

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// root begins an absolute path. It reads well in "Your answers are saved in this browser".
const root = "this browser"

// Files are host.Files in a Store, with a course's files beside them.
type Files struct {
	store    Store
	course   map[string]string
	download func(name string, data []byte)
	// handedOut is the last file that was downloaded and not stored.
	handedOut string
}

// NewFiles returns the files of a store.
func NewFiles(store Store, course Course, download func(name string, data []byte)) *Files {
	return &Files{store: store, course: course.texts, download: download}
}

// nameOf returns the one spelling of a path: relative, and never above the root.
func nameOf(file string) string {
	name := path.Clean("/" + file)
	if name == "/"+root || strings.HasPrefix(name, "/"+root+"/") {
		name = name[len(root)+1:]
	}
	return path.Clean("./" + name)
}

func (f *Files) text(file string) (text string, exists bool) {
	if text, isCourse := f.course[nameOf(file)]; isCourse {
		return text, true
	}
	return f.store.Get(filePrefix + nameOf(file))
}

// Read implements host.Files.
func (f *Files) Read(file string) (string, error) {
	text, exists := f.text(file)
	if !exists {
		return "", fmt.Errorf("cannot read %s: %w", syntax.Printable(nameOf(file)), fs.ErrNotExist)
	}
	return text, nil
}

// Exists implements host.Files.
func (f *Files) Exists(file string) bool {
	_, exists := f.text(file)
	return exists
}

// Write downloads a file. It stores only a proof: an export cannot be opened again, and the room is small.
func (f *Files) Write(file string, data []byte) error {
	if !prooffile.Is(string(data)) {
		f.handedOut = nameOf(file)
	} else if err := f.WriteQuietly(file, data); err != nil {
		return err
	}
	f.download(path.Base(file), data)
	return nil
}

// WriteQuietly implements host.Files.
func (f *Files) WriteQuietly(file string, data []byte) error {
	if _, isCourse := f.course[nameOf(file)]; isCourse {
		return fmt.Errorf("cannot write %s: it belongs to the course", syntax.Printable(nameOf(file)))
	}
	f.store.Set(filePrefix+nameOf(file), string(data))
	return nil
}

// Add stores a file from the user's computer, and returns its path. That has a number if another file has the name.
// takeBack undoes it.
func (f *Files) Add(name, text string) (file string, takeBack func()) {
	name = path.Base(nameOf(name))
	extension := path.Ext(name)
	file = name
	for number := 2; f.Exists(file); number++ {
		if there, _ := f.text(file); there == text {
			return file, func() {}
		}
		file = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(name, extension), number, extension)
	}
	f.store.Set(filePrefix+file, text)
	return file, func() { f.store.Remove(filePrefix + file) }
}

// MakeFolder implements host.Files. A folder is only a part of its files' names.
func (*Files) MakeFolder(string) error { return nil }

// Folder returns a copy of a folder as it is now.
func (f *Files) Folder(folder string) fs.FS {
	files, prefix := fstest.MapFS{}, strings.TrimPrefix(nameOf(folder)+"/", "./")
	add := func(name string) {
		if inner, isInside := strings.CutPrefix(name, prefix); isInside {
			text, _ := f.text(name)
			files[inner] = &fstest.MapFile{Data: []byte(text)}
		}
	}
	for _, key := range f.store.Keys() {
		if name, isFile := strings.CutPrefix(key, filePrefix); isFile {
			add(name)
		}
	}
	for name := range f.course {
		add(name)
	}
	return files
}

// Resolve implements host.Files.
func (*Files) Resolve(typed string) string { return typed }

// Absolute implements host.Files.
func (f *Files) Absolute(file string) string {
	if nameOf(file) == f.handedOut && !f.Exists(file) {
		return "Downloads/" + path.Base(file)
	}
	return path.Join(root, nameOf(file))
}

// Source implements host.Files.
func (f *Files) Source(line string) (source.Source, error) {
	if !f.Exists(line) {
		read, err := source.Read(line, nil)
		if read.Path == "" {
			return read, err
		}
	}
	text, err := f.Read(line)
	return source.Source{Path: line, Text: text}, err
}
