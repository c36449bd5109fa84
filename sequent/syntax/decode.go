package syntax

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const maxFileSize = 16 << 20

// ReadFile returns the text of a file, decoded as by Decode.
func ReadFile(path string) (string, error) {
	file, err := os.Open(path)
	var text string
	if err == nil {
		defer file.Close()
		text, err = Decode(file)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", Printable(path), err)
	}
	return text, nil
}

// Decode reads text as editors save it: UTF-8 or UTF-16, with or without a
// byte-order mark, or else Windows-1252. Lines come out ending in "\n".
func Decode(r io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxFileSize+1))
	switch {
	case err != nil:
		return "", err
	case len(data) > maxFileSize:
		return "", errors.New("it is larger than the limit of 16 MiB")
	}
	if from := encodingOf(data); from != nil {
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return "", err
		}
	}
	return normalize(string(data)), nil
}

// encodingOf returns nil for UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	// Without a mark, UTF-16 shows in the zero half of each ASCII character.
	var zeros [2]int
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	often := min(len(data), 4096) / 8
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), zeros[1] > often && zeros[1] > 2*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), zeros[0] > often && zeros[0] > 2*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !utf8.Valid(data) && !bytes.HasPrefix(data, []byte("\uFEFF")):
		return charmap.Windows1252
	}
	return nil
}

func normalize(text string) string {
	text = strings.TrimSuffix(strings.TrimLeft(strings.ToValidUTF8(text, "\uFFFD"), "\uFEFF"), "\x1A") // DOS ends a file with Ctrl-Z
	return norm.NFC.String(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text))
}
