// Package download finds each student's files in what a course system delivers, zipped or not.
// Nothing is ever written out. docs/marking.md describes the layouts and the limits.
//
// layout.go decides which system a download is from, and the file named for that system reads its names.
package download

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// A Layout is a way in which hand-ins are arranged.
type Layout string

// The layouts.
const (
	Moodle     Layout = "moodle"
	Canvas     Layout = "canvas"
	Gradescope Layout = "gradescope"
	Folders    Layout = "folders"
	Single     Layout = "single"
)

// Describe names the layout in words.
func (l Layout) Describe() string {
	return map[Layout]string{
		Moodle: "a Moodle download", Canvas: "a Canvas download", Gradescope: "a Gradescope export",
		Folders: "a folder or zip for each student", Single: "the work of one student",
	}[l]
}

// A Download is the hand-ins of a class. It must be closed once they have been read.
type Download struct {
	Layout   Layout
	Students []Student
	// Unowned are the files that belong to no student.
	Unowned []File
	// Notes say where the layout is in doubt.
	Notes   []string
	archive io.Closer
}

// A Student is whoever handed in some files.
type Student struct {
	// Name differs from that of every other student of the download.
	Name string
	// ID is what the course system calls the student, if System is one.
	ID     string
	System Layout
	// Aliases holds all that the download knows the student by. The first is the likeliest identifier.
	Aliases []string
	// Team is the same for students who handed in together, and differs for all others.
	Team string
	// Late says that the course system marked a file as late.
	Late bool
	// IsAnonymous says that the ID is made up by Canvas, and is in no roster.
	IsAnonymous bool
	// IsGuessed says that a file's name could be read with another ID.
	IsGuessed bool
	stored    []storedFile
}

// Open finds the students in a folder, a zip or a single file.
func Open(path string) (*Download, error) {
	d := &Download{}
	stored, kind, err := d.list(path)
	if err != nil {
		return nil, err
	}
	d.arrange(stored, kind, ownName(path))
	if len(d.Students) == 0 {
		d.Close()
		return nil, fmt.Errorf("%s has no hand-ins in it: expected a folder or zip for each student, "+
			"or a download from Moodle, Canvas or Gradescope", path)
	}
	return d, nil
}

// OpenSingle takes all that is at path for the work of one student, as Gradescope's autograder gets it.
func OpenSingle(path string) (*Download, error) {
	d := &Download{}
	stored, kind, err := d.list(path)
	if err != nil {
		return nil, err
	}
	owner := Single
	if kind == diskFolder { // as the autograder is given it
		owner = Gradescope
	}
	if system := classIn(stored, owner); system != Folders {
		d.Close()
		return nil, fmt.Errorf("%s is %s, not the work of one student", path, system.Describe())
	}
	d.setSingle(stored, ownName(path))
	d.Students[0].System = owner
	d.Students[0].Aliases = append(autograderAliases(path), d.Students[0].Aliases...)
	return d, nil
}

// Close lets go of the zip, if there is one.
func (d *Download) Close() {
	if d.archive != nil {
		_ = d.archive.Close() // it was only read
	}
}

// A container is the kind of thing that the user named.
type container int

const (
	diskFolder container = iota
	zipFile
	plainFile
)

func (d *Download) list(path string) (stored []storedFile, kind container, err error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
	case info.IsDir():
		stored, err = listFolder(path)
	case !info.Mode().IsRegular():
		err = errors.New("it is neither a folder nor a plain file")
	default:
		stored, kind, err = d.listFile(path, info.Size())
	}
	if err != nil {
		return nil, kind, fmt.Errorf("cannot read %s: %w", path, withoutPath(err))
	}
	return stored, kind, nil
}

func (d *Download) listFile(path string, size int64) ([]storedFile, container, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, plainFile, err
	}
	head := make([]byte, headSize)
	n, _ := file.ReadAt(head, 0) // a short file has a short head
	if !isZip(head[:n]) {
		_ = file.Close() // it was only read
		return []storedFile{diskFile(path, filepath.Base(path), size)}, plainFile, checkFormat(path, head[:n])
	}
	stored, err := listZip(file, size, maxDownloadFiles)
	if err != nil {
		_ = file.Close()
		return nil, zipFile, err
	}
	d.archive = file
	return stored, zipFile, nil
}

// ownName is what a lone student is called: the name of the folder or file, without its ending.
func ownName(path string) string {
	absolute, err := filepath.Abs(path)
	if err == nil {
		path = absolute
	}
	return withoutZipEnding(filepath.Base(path))
}

func hasZipEnding(name string) bool { return strings.EqualFold(filepath.Ext(name), ".zip") }

func withoutZipEnding(name string) string {
	if hasZipEnding(name) {
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}

// withoutPath leaves the cause of an error, for a message that names the file itself.
func withoutPath(err error) error {
	pathErr, hasPath := errors.AsType[*fs.PathError](err)
	switch {
	case hasPath:
		return pathErr.Err
	case errors.Is(err, zip.ErrAlgorithm):
		return errors.New("it is packed by a method that gentzen cannot read")
	}
	return err
}
