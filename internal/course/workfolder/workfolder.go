// Package workfolder reads the proofs in one student's own folder, and packs them to be handed in. It goes by the
// files' names. A course system's download, in which a proof may be pasted into any file, is read by package download.
package workfolder

import (
	"context"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A File is one that is named as a proof, and is not hidden.
type File struct {
	// Name is its path from the student's folder.
	Name, Text string
	// Changed is set by In.
	Changed time.Time
	// Err says why there is no text.
	Err error
	// IsFolder marks a folder that could not be listed. Err says why.
	IsFolder bool
}

func isProof(name string) bool { return name[0] != '.' && course.IsProofName(name) }

// In returns the plain files that lie directly in a folder.
func In(folder fs.FS) (files []File) {
	entries, _ := fs.ReadDir(folder, ".") // a folder that is not there yet holds no work
	for _, entry := range entries {
		if !entry.Type().IsRegular() || !isProof(entry.Name()) {
			continue
		}
		file := File{Name: entry.Name()}
		file.Text, file.Err = readText(folder, entry.Name())
		if info, err := entry.Info(); err == nil {
			file.Changed = info.ModTime()
		}
		files = append(files, file)
	}
	return files
}

// Under yields the files in a folder on the disk, and those up to two folders further down, until ctx ends.
func Under(ctx context.Context, path string) iter.Seq[File] {
	folder := diskFolder(path)
	return func(yield func(File) bool) {
		_ = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error { // each failure is yielded
			file := File{Name: filepath.FromSlash(name)}
			switch {
			case ctx.Err() != nil || entry == nil: // with no entry, there is no such folder
				return fs.SkipAll
			case err != nil:
				file.IsFolder, file.Err = true, err
			case entry.IsDir() && name != "." && isPassedOver(name):
				return fs.SkipDir
			case entry.IsDir() || !isProof(entry.Name()):
				return nil
			case entry.Type().IsRegular():
				file.Text, file.Err = readText(folder, name)
			default:
				file.Err = course.ErrLink
			}
			if !yield(file) {
				return fs.SkipAll
			}
			return nil
		})
	}
}

// A diskFolder is like os.DirFS, which would refuse the files whose names are not UTF-8.
type diskFolder string

func (d diskFolder) Open(name string) (fs.File, error) {
	return os.Open(filepath.Join(string(d), filepath.FromSlash(name)))
}

// isPassedOver reports whether a folder is hidden, or too deep to hold a student's own work.
func isPassedOver(folder string) bool {
	name := filepath.Base(folder)
	return name[0] == '.' || name == "__MACOSX" || strings.Count(folder, "/") > 1
}

func readText(folder fs.FS, name string) (string, error) {
	file, err := folder.Open(name)
	if err != nil {
		return "", fmt.Errorf("cannot read it: %w", err)
	}
	defer file.Close()
	text, err := syntax.Decode(file)
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", syntax.Printable(name), err)
	}
	return text, nil
}
