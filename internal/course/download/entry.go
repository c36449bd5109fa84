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
)

// An entry is a file or folder, on a disk or in a zip.
type entry struct {
	// path has slashes between its parts. That of a folder ends in one, or is empty for the folder at hand.
	path string
	size uint64
	open func() (io.ReadCloser, error)
	// upload and late are as in File.
	upload uint64
	late   bool
}

func (e entry) isFolder() bool { return e.path == "" || strings.HasSuffix(e.path, "/") }

var (
	errLink      = errors.New("it is a link or a device, not a plain file") // it could point at somebody else's work
	errEncrypted = errors.New("it is encrypted")
	errZip       = errors.New("it is a damaged or incomplete zip")
	errOffice    = errors.New("it is an office document, which gentzen cannot read")
)

func unreadable(path string, why error) entry {
	return entry{path: path, open: func() (io.ReadCloser, error) { return nil, why }}
}

func diskEntry(onDisk, path string, size int64) entry {
	return entry{path: path, size: uint64(size), open: func() (io.ReadCloser, error) { return os.Open(onDisk) }}
}

func listFolder(folder string) ([]entry, error) {
	var entries []entry
	err := addFolder(&entries, folder, "")
	return entries, err
}

func addFolder(entries *[]entry, folder, prefix string) error {
	children, err := os.ReadDir(folder)
	for _, child := range children {
		if len(*entries) >= maxDownloadFiles {
			return tooManyFiles(maxDownloadFiles)
		}
		onDisk, path := filepath.Join(folder, child.Name()), prefix+norm.NFC.String(child.Name())
		stat := os.Lstat
		if prefix == "" { // a link at the top is the teacher's own
			stat = os.Stat
		}
		info, failure := stat(onDisk)
		switch {
		case failure != nil:
			*entries = append(*entries, unreadable(path, failure))
		case info.IsDir() && child.Name() == ".git":
			*entries = append(*entries, unreadable(path, ErrLitter))
		case info.IsDir():
			*entries = append(*entries, entry{path: path + "/"})
			failure = addFolder(entries, onDisk, path+"/")
			if failure != nil {
				*entries = append(*entries, unreadable(path+"/*", failure))
			}
		case info.Mode().IsRegular():
			*entries = append(*entries, diskEntry(onDisk, path, info.Size()))
		default:
			*entries = append(*entries, unreadable(path, errLink))
		}
	}
	return err
}

func tooManyFiles(limit int) error {
	return fmt.Errorf("it holds more files than the limit of %d", limit)
}

func listZip(data io.ReaderAt, size int64, maxFiles int) ([]entry, error) {
	archive, err := zip.NewReader(data, size)
	switch {
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // no path is ever written to
		return nil, errZip
	case len(archive.File) > maxFiles:
		return nil, tooManyFiles(maxFiles)
	}
	entries := make([]entry, 0, len(archive.File))
	for _, file := range archive.File {
		const encryptedFlag = 1
		path := zipPath(file)
		switch {
		case path == "[Content_Types].xml" || path == "META-INF/manifest.xml":
			return nil, errOffice
		case file.Flags&encryptedFlag != 0:
			entries = append(entries, unreadable(path, errEncrypted))
		case file.Mode()&fs.ModeSymlink != 0:
			entries = append(entries, unreadable(path, errLink))
		default:
			entries = append(entries, entry{path: path, size: file.UncompressedSize64, open: file.Open})
		}
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return strings.Compare(a.path, b.path) })
	return entries, nil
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

// ErrLitter is why a file is passed over that a system left behind, and no student made.
var ErrLitter = errors.New("it is a system's own file")

func isLitter(path string) bool {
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

// An item is a file or a folder at the top of some entries. A folder's entries have paths from inside it.
type item struct {
	name     string
	isFolder bool
	entries  []entry
}

func itemsOf(entries []entry) (items []item) {
	folders := map[string]int{}
	for _, e := range entries {
		name, rest, isInFolder := strings.Cut(e.path, "/")
		if !isInFolder {
			if name != "" {
				items = append(items, item{name: name, entries: []entry{e}})
			}
			continue
		}
		i, isKnown := folders[name]
		if !isKnown {
			i, folders[name] = len(items), len(items)
			items = append(items, item{name: name, isFolder: true})
		}
		e.path = rest
		items[i].entries = append(items[i].entries, e)
	}
	return items
}

func (it item) isHidden() bool { return strings.HasPrefix(it.name, ".") || isLitter(it.name) }

func visible(items []item) []item { return slices.DeleteFunc(slices.Clone(items), item.isHidden) }
