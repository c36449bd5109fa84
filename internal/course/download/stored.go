package download

import (
	"archive/zip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/gentzen/gentzen/internal/course"
)

// A storedFile is a file or folder, on a disk or in a zip, that has not been read yet.
type storedFile struct {
	// path has slashes between its parts. That of a folder ends in one, or is empty for the folder at hand.
	path string
	size uint64
	open func() (io.ReadCloser, error)
	// upload and late are as in File.
	upload uint64
	late   bool
}

func (f storedFile) isFolder() bool { return f.path == "" || strings.HasSuffix(f.path, "/") }

var (
	errEncrypted = errors.New("it is encrypted")
	errZip       = errors.New("it is a damaged or incomplete zip")
	errOffice    = errors.New("it is an office document, which gentzen cannot read")
)

func unreadable(path string, why error) storedFile {
	return storedFile{path: path, open: func() (io.ReadCloser, error) { return nil, why }}
}

func diskFile(onDisk, path string, size int64) storedFile {
	return storedFile{path: path, size: uint64(size), open: func() (io.ReadCloser, error) { return os.Open(onDisk) }}
}

func listFolder(folder string) ([]storedFile, error) {
	var stored []storedFile
	err := addFolder(&stored, folder, "")
	return stored, err
}

func addFolder(stored *[]storedFile, folder, prefix string) error {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if len(*stored) >= maxDownloadFiles {
			return tooManyFiles(maxDownloadFiles)
		}
		onDisk, path := filepath.Join(folder, entry.Name()), prefix+norm.NFC.String(entry.Name())
		stat := os.Lstat
		if prefix == "" { // a link at the top is the teacher's own
			stat = os.Stat
		}
		info, failure := stat(onDisk)
		switch {
		case failure != nil:
			*stored = append(*stored, unreadable(path, failure))
		case info.IsDir() && entry.Name() == ".git":
			*stored = append(*stored, unreadable(path, ErrSystemFile))
		case info.IsDir():
			*stored = append(*stored, storedFile{path: path + "/"})
			failure = addFolder(stored, onDisk, path+"/")
			if failure != nil {
				*stored = append(*stored, unreadable(path+"/*", failure))
			}
		case info.Mode().IsRegular():
			*stored = append(*stored, diskFile(onDisk, path, info.Size()))
		default:
			*stored = append(*stored, unreadable(path, course.ErrLink))
		}
	}
	return err
}

func tooManyFiles(limit int) error {
	return fmt.Errorf("it holds more files than the limit of %d", limit)
}

func listZip(data io.ReaderAt, size int64, maxFiles int) ([]storedFile, error) {
	archive, err := zip.NewReader(data, size)
	switch {
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // no path is ever written to
		return nil, errZip
	case len(archive.File) > maxFiles:
		return nil, tooManyFiles(maxFiles)
	}
	stored := make([]storedFile, 0, len(archive.File))
	for _, file := range archive.File {
		const encryptedFlag = 1
		path := zipPath(file)
		switch {
		case path == "[Content_Types].xml" || path == "META-INF/manifest.xml":
			return nil, errOffice
		case file.Flags&encryptedFlag != 0:
			stored = append(stored, unreadable(path, errEncrypted))
		case file.Mode()&fs.ModeSymlink != 0:
			stored = append(stored, unreadable(path, course.ErrLink))
		default:
			stored = append(stored, storedFile{path: path, size: file.UncompressedSize64, open: file.Open})
		}
	}
	slices.SortStableFunc(stored, func(a, b storedFile) int { return strings.Compare(a.path, b.path) })
	return stored, nil
}

// zipPath returns a file's path as text. One that is not UTF-8 is in the zip format's own code page, 437.
func zipPath(file *zip.File) string {
	name := file.Name
	if !utf8.ValidString(name) {
		name = unicodeName(file.Extra)
	}
	if name == "" {
		name, _ = charmap.CodePage437.NewDecoder().String(file.Name) // every byte has a character
	}
	name = strings.ReplaceAll(norm.NFC.String(name), `\`, "/")
	for strings.HasPrefix(name, "/") || strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") {
		_, name, _ = strings.Cut(name, "/")
	}
	return name
}

// unicodeName returns the name that some packers add to a file's extra fields, or "".
func unicodeName(extra []byte) string {
	const unicodePathTag, fieldHeader, versionAndChecksum = 0x7075, 4, 5
	for len(extra) >= fieldHeader {
		tag, size := binary.LittleEndian.Uint16(extra), int(binary.LittleEndian.Uint16(extra[2:]))
		field := extra[fieldHeader:min(fieldHeader+size, len(extra))]
		if tag == unicodePathTag && len(field) > versionAndChecksum {
			return strings.ToValidUTF8(string(field[versionAndChecksum:]), "\uFFFD")
		}
		extra = extra[fieldHeader+len(field):]
	}
	return ""
}

// ErrSystemFile is why a file is passed over that a system left behind, and no student made.
var ErrSystemFile = errors.New("it is a system's own file")

func isSystemFile(path string) bool {
	for part := range strings.SplitSeq(path, "/") {
		switch part {
		case "__MACOSX", ".DS_Store", ".git", "Thumbs.db", "desktop.ini":
			return true
		}
		if strings.HasPrefix(part, "._") {
			return true
		}
	}
	return false
}

// A child is a file or a folder that lies directly in another folder. Where that holds a/1.proof, a/2.proof and b.zip,
// its children are a, with the stored files 1.proof and 2.proof, and b.zip, with itself.
type child struct {
	name     string
	isFolder bool
	stored   []storedFile
}

func childrenOf(stored []storedFile) (children []child) {
	folders := map[string]int{}
	for _, f := range stored {
		name, rest, isInFolder := strings.Cut(f.path, "/")
		if !isInFolder {
			if name != "" {
				children = append(children, child{name: name, stored: []storedFile{f}})
			}
			continue
		}
		i, isKnown := folders[name]
		if !isKnown {
			i, folders[name] = len(children), len(children)
			children = append(children, child{name: name, isFolder: true})
		}
		f.path = rest
		children[i].stored = append(children[i].stored, f)
	}
	return children
}

func (c child) isHidden() bool { return strings.HasPrefix(c.name, ".") || isSystemFile(c.name) }

func visible(children []child) []child {
	return slices.DeleteFunc(slices.Clone(children), child.isHidden)
}
