package download

import (
	"bytes"
	"context"
	"fmt"
	"io"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
)

// The limits. Sizes are of what is unpacked.
const (
	maxDownloadFiles = 1_000_000
	maxWrappers      = 8
	maxStudentFiles  = 5_000
	maxStudentBytes  = 64 << 20
	maxZipBytes      = 32 << 20
	maxTextBytes     = 16 << 20
	maxNesting       = 3
)

// A File is the proofs in one file, or the reason why none can be taken from it.
type File struct {
	// Name is the path within the student's work. It leads through zips as through folders.
	Name string
	// Upload is greater for a file that the course system got later, and 0 if that is not known.
	Upload uint64
	Late   bool
	// Proofs holds the text of each proof. A file that is named as a proof has one, whatever is in it.
	Proofs  []string
	Problem error
}

// Files reads all that a student handed in. Each student has limits of their own.
func (s Student) Files(ctx context.Context) []File {
	r := reader{ctx: ctx, owner: s.System, filesLeft: maxStudentFiles, bytesLeft: maxStudentBytes}
	err := r.checkNotAClass(s.entries)
	if err != nil {
		return []File{{Name: "*", Problem: err}}
	}
	for _, e := range s.entries {
		r.add(e, 0)
	}
	return r.files
}

// checkNotAClass keeps a whole class from being merged into one student.
func (r *reader) checkNotAClass(entries []entry) error {
	system := classIn(entries, r.owner)
	if system == Folders {
		return nil
	}
	return fmt.Errorf("it is %s of several students: mark it on its own", system.Describe())
}

type reader struct {
	ctx       context.Context
	owner     Layout
	files     []File
	filesLeft int
	bytesLeft uint64
}

var (
	errStudentFiles = fmt.Errorf("the limit of %d files for one student was reached", maxStudentFiles)
	errStudentBytes = fmt.Errorf("the limit of %s for one student was reached", limit.Bytes(maxStudentBytes))
	errNesting      = fmt.Errorf("it is past the limit of %d zips within one another", maxNesting)
)

func tooLarge(most uint64) error {
	return fmt.Errorf("it is larger than the limit of %s", limit.Bytes(most))
}

// add reads an entry that lies within a number of the student's zips.
func (r *reader) add(e entry, nesting int) {
	if e.isFolder() || r.ctx.Err() != nil {
		return
	}
	file := File{Name: e.path, Upload: e.upload, Late: e.late}
	data, err := r.load(e)
	switch {
	case err != nil:
		file.Problem = withoutPath(err)
	case isZip(data):
		file.Problem = r.addZip(e, data, nesting+1)
		if file.Problem == nil {
			return
		}
	default:
		file.Proofs, file.Problem = r.proofsIn(e.path, data)
	}
	r.files = append(r.files, file)
}

// load looks at the head of a file first, so that a large picture uses up no limit.
func (r *reader) load(e entry) ([]byte, error) {
	if isLitter(e.path) {
		return nil, ErrLitter
	}
	if r.filesLeft <= 0 {
		return nil, errStudentFiles
	}
	r.filesLeft--
	file, err := e.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, headSize))
	if err != nil {
		return nil, damaged(err)
	}
	most := uint64(maxZipBytes)
	if !isZip(head) {
		most, err = maxTextBytes, checkFormat(e.path, head)
	}
	switch {
	case err != nil:
		return nil, err
	case e.size > most:
		return nil, tooLarge(most)
	case e.size > r.bytesLeft:
		return nil, errStudentBytes
	}
	r.bytesLeft -= e.size
	data := bytes.NewBuffer(head)
	_, err = data.ReadFrom(io.LimitReader(file, int64(e.size))) // a zip fails if its file is longer than it says
	if err != nil {
		return nil, damaged(err)
	}
	return data.Bytes(), nil
}

func damaged(cause error) error { return fmt.Errorf("it is damaged (%v)", withoutPath(cause)) }

func (r *reader) addZip(outer entry, data []byte, nesting int) error {
	if nesting > maxNesting {
		return errNesting
	}
	entries, err := listZip(bytes.NewReader(data), int64(len(data)), maxStudentFiles)
	switch {
	case err != nil:
		return err
	case len(entries) == 0:
		return errEmpty
	case len(r.files)+len(entries) > maxStudentFiles:
		return errStudentFiles
	}
	err = r.checkNotAClass(entries)
	if err != nil {
		return err
	}
	for _, e := range entries {
		e.path, e.upload, e.late = outer.path+"/"+e.path, outer.upload, outer.late
		r.add(e, nesting)
	}
	return nil
}

// proofsIn counts each proof of a file after the first as one more file.
func (r *reader) proofsIn(name string, data []byte) (proofs []string, err error) {
	text, err := textOf(data)
	if err != nil {
		return nil, err
	}
	for proof := range sheet.Proofs(text) {
		if proofs != nil {
			if r.filesLeft <= 0 {
				return nil, errStudentFiles
			}
			if uint64(len(proof)) > r.bytesLeft {
				return nil, errStudentBytes
			}
			r.filesLeft, r.bytesLeft = r.filesLeft-1, r.bytesLeft-uint64(len(proof))
		}
		proofs = append(proofs, proof)
	}
	switch {
	case proofs != nil:
		return proofs, nil
	case course.IsProofName(name):
		return []string{text}, nil
	case len(data) == 0:
		return nil, errEmpty
	}
	return nil, errNoProof
}
