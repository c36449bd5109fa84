package shallow

import (
	"encoding/binary"
	"errors"
)

// The little of WebAssembly's binary format that the guards need.
const (
	header = "\x00asm\x01\x00\x00\x00"

	customSection = 0
	globalSection = 6
	codeSection   = 10

	typeI32  = 0x7f
	noResult = 0x40
	mutable  = 0x01

	ifThen    = 0x04
	end       = 0x0b
	leave     = 0x0f
	localGet  = 0x20
	globalGet = 0x23
	globalSet = 0x24
	i64Store  = 0x37
	i32Const  = 0x41
	i64Const  = 0x42
	i32IsZero = 0x45
	i32Above  = 0x4b
	i32Sub    = 0x6b
)

type section struct {
	id      byte
	content []byte
}

// split returns the names of the functions in order, and the other sections.
func split(data []byte) (sections []section, names []string, err error) {
	r := reader{rest: data}
	for len(r.rest) > 0 {
		s := section{byte(r.number()), r.sized()}
		custom := reader{rest: s.content}
		if s.id != customSection || string(custom.sized()) != "name" {
			sections = append(sections, s)
			continue
		}
		custom.number() // says that the names are those of functions
		list := reader{rest: custom.sized()}
		for left := list.number(); left > 0 && list.err == nil; left-- {
			list.number() // the function's index
			names = append(names, string(list.sized()))
		}
	}
	return sections, names, r.err
}

func afterLocals(body []byte) []byte {
	r := reader{rest: body}
	for left := r.number(); left > 0 && r.err == nil; left-- {
		r.number() // how many
		r.number() // of which type
	}
	return r.rest
}

type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail() { r.rest, r.err = nil, errors.New("the program is cut short") }

func (r *reader) number() uint64 {
	n, length := binary.Uvarint(r.rest)
	if length <= 0 {
		r.fail()
		return 0
	}
	r.rest = r.rest[length:]
	return n
}

// sized reads a length, and that many bytes.
func (r *reader) sized() (content []byte) {
	size := r.number()
	if size > uint64(len(r.rest)) {
		r.fail()
		return nil
	}
	content, r.rest = r.rest[:size], r.rest[size:]
	return content
}

func appendSized(to, content []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(content))), content...)
}

// signed encodes a constant. The top bit of the last seven is the sign, so one more byte may be needed.
func signed(n uint64) []byte {
	encoded := binary.AppendUvarint(nil, n)
	last := len(encoded) - 1
	if encoded[last]&0x40 == 0 {
		return encoded
	}
	encoded[last] |= 0x80
	return append(encoded, 0)
}
