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
	err := r.checkNotAClass(s.stored)
	if err != nil {
		return []File{{Name: "*", Problem: err}}
	}
	for _, f := range s.stored {
		r.add(f, 0)
	}
	return r.files
}

// checkNotAClass keeps a whole class from being merged into one student.
func (r *reader) checkNotAClass(stored []storedFile) error {
	system := classIn(stored, r.owner)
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

// add reads a file that lies within a number of the student's zips.
func (r *reader) add(f storedFile, nesting int) {
	if f.isFolder() || r.ctx.Err() != nil {
		return
	}
	file := File{Name: f.path, Upload: f.upload, Late: f.late}
	data, err := r.load(f)
	switch {
	case err != nil:
		file.Problem = withoutPath(err)
	case isZip(data):
		file.Problem = r.addZip(f, data, nesting+1)
		if file.Problem == nil {
			return
		}
	default:
		file.Proofs, file.Problem = r.proofsIn(f.path, data)
	}
	r.files = append(r.files, file)
}

// load looks at the head of a file first, so that a large picture uses up no limit.
func (r *reader) load(f storedFile) ([]byte, error) {
	if isSystemFile(f.path) {
		return nil, ErrSystemFile
	}
	if r.filesLeft <= 0 {
		return nil, errStudentFiles
	}
	r.filesLeft--
	file, err := f.open()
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
		most, err = maxTextBytes, checkFormat(f.path, head)
	}
	switch {
	case err != nil:
		return nil, err
	case f.size > most:
		return nil, tooLarge(most)
	case f.size > r.bytesLeft:
		return nil, errStudentBytes
	}
	r.bytesLeft -= f.size
	data := bytes.NewBuffer(head)
	_, err = data.ReadFrom(io.LimitReader(file, int64(f.size))) // a zip fails if its file is longer than it says
	if err != nil {
		return nil, damaged(err)
	}
	return data.Bytes(), nil
}

func damaged(cause error) error { return fmt.Errorf("it is damaged (%v)", withoutPath(cause)) }

func (r *reader) addZip(outer storedFile, data []byte, nesting int) error {
	if nesting > maxNesting {
		return errNesting
	}
	stored, err := listZip(bytes.NewReader(data), int64(len(data)), maxStudentFiles)
	switch {
	case err != nil:
		return err
	case len(stored) == 0:
		return errEmpty
	case len(r.files)+len(stored) > maxStudentFiles:
		return errStudentFiles
	}
	err = r.checkNotAClass(stored)
	if err != nil {
		return err
	}
	for _, f := range stored {
		f.path, f.upload, f.late = outer.path+"/"+f.path, outer.upload, outer.late
		r.add(f, nesting)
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
