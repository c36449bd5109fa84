package download

import (
	"bytes"
	"errors"
	"fmt"
	"html"
	"regexp"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// headSize is how much of a file tells its format.
const headSize = 512

var (
	errEmpty   = errors.New("it is empty")
	errNoProof = errors.New("it holds no proof: no line begins “gentzen proof 1”")
)

func isZip(head []byte) bool {
	return bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06"))
}

// checkFormat refuses a file that is no zip, and cannot be text either.
func checkFormat(name string, head []byte) error {
	for _, format := range []struct{ signature, name string }{
		{"%PDF-", "a PDF"}, {"Rar!\x1a", "a RAR archive"}, {"7z\xbc\xaf", "a 7z archive"},
		{"\x1f\x8b", "a gzip archive"}, {"\xd0\xcf\x11\xe0", "an office document"}, {`{\rtf`, "rich text"},
		{"\x89PNG", "a picture"}, {"\xff\xd8\xff", "a picture"},
	} {
		if bytes.HasPrefix(head, []byte(format.signature)) {
			return fmt.Errorf("it is %s, which gentzen cannot read", format.name)
		}
	}
	if hasZipEnding(name) && !bytes.Contains(head, []byte("gentzen")) {
		return errZip
	}
	return nil
}

var (
	pageStart = regexp.MustCompile(`^\s*<[a-zA-Z!?]`)
	lineTag   = regexp.MustCompile(`(?i)<br\b[^<>]*>\n?|</(p|div|li|tr|pre|h\d|title|style|script)>\n?`)
	blockTag  = regexp.MustCompile(`(?i)([^\n>])<(p|div|pre)\b`)
	otherTag  = regexp.MustCompile(`</?[a-zA-Z!?][^<>]*>`)
)

// textOf decodes a file. Of a web page, which is how text typed into a course system comes, it keeps the words.
func textOf(data []byte) (string, error) {
	text, err := syntax.Decode(bytes.NewReader(data))
	if err != nil || !pageStart.MatchString(text) {
		return text, err
	}
	text = lineTag.ReplaceAllString(blockTag.ReplaceAllString(text, "$1\n<$2"), "\n")
	return syntax.Decode(bytes.NewBufferString(html.UnescapeString(otherTag.ReplaceAllString(text, ""))))
}
