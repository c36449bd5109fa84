// Package shallow keeps a Go program's recursion off JavaScript's stack.
//
// In WebAssembly each Go call takes a frame on Go's stack, which grows, and one on JavaScript's, which has room for
// about a thousand. Running out of those kills the program, and a proof of that height is enough.
// But Go does not need them: to switch goroutines it drops them all, and a loop at the bottom carries on at the
// address on top of Go's stack. So each function gets a guard that does the same, with its own address,
// whenever Go's stack has moved a few kilobytes since the last time.
//
// This relies on Go's calling convention (cmd/internal/obj/wasm, and wasm_pc_f_loop in the runtime).
package shallow

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
)

// window is how many bytes of Go's stack may have frames on JavaScript's too. That is a few hundred at most.
const window = 8000

// Facts about what Go's linker writes.
const (
	stackPointer = 0      // the global that holds it
	goGlobals    = 8      // how many there are; ours comes next
	firstAddress = 0x1000 // of the functions, which are numbered on from it
)

// Guard returns a program built for GOOS=js with its functions guarded. The program must have
// their names, so it cannot be linked with -s. They are left out of the result.
func Guard(program []byte) ([]byte, error) {
	if !bytes.HasPrefix(program, []byte(header)) {
		return nil, errors.New("the program is not WebAssembly")
	}
	sections, names, err := split(program[len(header):])
	if err != nil {
		return nil, err
	}
	guarded := []byte(header)
	for _, s := range sections {
		switch s.id {
		case globalSection:
			s.content, err = withMark(s.content)
		case codeSection:
			s.content, err = withGuards(s.content, names)
		}
		if err != nil {
			return nil, err
		}
		guarded = appendSized(append(guarded, s.id), s.content)
	}
	return guarded, nil
}

// withMark adds the global that marks where Go's stack was when JavaScript's was last dropped.
func withMark(globals []byte) ([]byte, error) {
	if len(globals) == 0 || globals[0] != goGlobals {
		return nil, errors.New("this version of Go lays out WebAssembly in a way that package shallow does not know")
	}
	return slices.Concat([]byte{goGlobals + 1}, globals[1:], []byte{typeI32, mutable, i32Const, 0, end}), nil
}

func withGuards(code []byte, names []string) ([]byte, error) {
	r := reader{rest: code}
	if r.number() != uint64(len(names)) {
		return nil, errors.New("the program lacks the names of its functions: link it without -s")
	}
	guarded := binary.AppendUvarint(nil, uint64(len(names)))
	for i, name := range names {
		body := r.sized()
		if mayUnwind(name) {
			instructions := afterLocals(body)
			locals := body[:len(body)-len(instructions)]
			body = slices.Concat(locals, guard(firstAddress+uint64(i)), instructions)
		}
		guarded = appendSized(guarded, body)
	}
	return guarded, r.err
}

// mayUnwind leaves out assembly and what the runtime calls, as some of those calls cannot be resumed.
func mayUnwind(name string) bool {
	isPrefix := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
	return strings.Contains(name, ".") &&
		!slices.ContainsFunc([]string{"runtime", "internal_", "math", "type_", "go_"}, isPrefix)
}

// guard returns the instructions to put first in the function at an address.
// A function's one parameter is the block to resume at, or 0. Its result is 1 if its caller must unwind too.
func guard(address uint64) []byte {
	const mark, returnAddressSize, resumeBlock = goGlobals, 8, 0
	return slices.Concat(
		// Without a sign, this also holds above the mark, and on another goroutine's stack.
		[]byte{globalGet, mark, globalGet, stackPointer, i32Sub, i32Const}, signed(window),
		[]byte{i32Above, ifThen, noResult},
		[]byte{globalGet, stackPointer, globalSet, mark},
		// If the function is being resumed, the loop has called it, and there is nothing to drop.
		[]byte{localGet, resumeBlock, i32IsZero, ifThen, noResult},
		[]byte{globalGet, stackPointer, i32Const, returnAddressSize, i32Sub, i64Const}, signed(address<<16),
		[]byte{i64Store, 0, 0},
		[]byte{i32Const, 1, leave, end, end},
	)
}
