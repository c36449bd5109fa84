package workbench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"time"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// A Document is the file behind a workbench.
type Document struct {
	host.Origin
	// Scratch says that changes are only tried out, as by a presenter, and need not be saved.
	Scratch bool
	// IsThrowaway marks an exercise that nobody will mark. It records no help, and once solved it need not be saved.
	IsThrowaway bool
	// OnSave, if set, hears of each save.
	OnSave func()

	bench *Workbench
	// file is all but the proof. saved is what the file on disk has, and is nil for recovered work.
	file  prooffile.File
	saved *prooffile.File
	// savedSolves says that the file on disk solves the exercise.
	savedSolves bool

	// wasReduced says that a cut has been reduced since the last save.
	wasReduced bool

	autosaving jobs.Job
	warned     bool // that autosaving fails
}

func newDocument(w *Workbench, file prooffile.File, origin host.Origin) *Document {
	return &Document{Origin: origin, bench: w, file: file, saved: &file}
}

// File returns the document with the present proof.
func (d *Document) File() prooffile.File {
	f := d.file
	f.Proof = d.bench.Proof()
	return f
}

// Name returns what the document is called on the screen, or "".
func (d *Document) Name() string {
	if d.Path != "" && d.file.Exercise == "" {
		return cmp.Or(d.file.Title, filepath.Base(d.Path))
	}
	return cmp.Or(d.file.Title, d.file.Exercise)
}

// IsUnsaved reports whether leaving would lose something.
func (d *Document) IsUnsaved() bool {
	if d.Scratch || d.saved == nil {
		return !d.Scratch
	}
	now, then := d.File(), d.saved
	hasSteps := now.Proof.Root().Steps()+then.Proof.Root().Steps() > 0
	return now.Model != then.Model || len(now.Used) != len(then.Used) || now.Proof != then.Proof && hasSteps
}

// WouldLoseSolution reports whether saving would replace a solution of the exercise with work that is none.
func (d *Document) WouldLoseSolution() bool {
	_, settled := d.bench.Outcome()
	return d.savedSolves && !settled
}

// WouldLoseCuts reports whether saving would replace a proof by a later stage of its cut elimination.
func (d *Document) WouldLoseCuts() bool {
	return d.wasReduced && d.Path != "" && d.IsUnsaved() && d.saved != nil && !d.saved.Proof.Root().CutFree()
}

// Unsaved returns the work that a crash would lose, or nil.
func (d *Document) Unsaved() *host.Work {
	if !d.IsUnsaved() {
		return nil
	}
	work := &host.Work{File: d.File(), Origin: d.Origin}
	if d.Path != "" {
		work.Origin.Path = d.bench.env.Host.Files.Absolute(d.Path)
	}
	return work
}

// Recover marks the document as never saved, and autosaves it before it returns.
func (d *Document) Recover() error {
	d.saved, d.savedSolves = nil, d.fileIsSolution()
	env := d.bench.env
	return env.Host.StateStore.Autosave(d.Unsaved())(env.Runner.Context())
}

// fileIsSolution reports whether the exercise's file on disk has a finished proof, or a right countermodel.
func (d *Document) fileIsSolution() bool {
	if d.Path == "" || !d.bench.policy.IsExercise {
		return false
	}
	host := d.bench.env.Host
	ctx, stop := host.QuickLimits().Apply(d.bench.env.Runner.Context())
	defer stop()
	text, _ := host.Files.Read(d.Path) // no file is no solution
	file, err := prooffile.Parse(ctx, text)
	if err == nil && file.Proof.Root().OpenGoals() > 0 {
		_, err = prooffile.CheckModel(ctx, file.Model, file.Proof)
	}
	return err == nil
}

// HasChangedOnDisk reports whether the file holds something that this document has neither read nor written.
func (d *Document) HasChangedOnDisk() bool {
	files := d.bench.env.Host.Files
	if d.Path == "" || !files.Exists(d.Path) {
		return false
	}
	text, err := files.Read(d.Path)
	return !errors.Is(err, fs.ErrNotExist) && (err != nil || host.FingerprintOf(text) != d.Known)
}

// ErrChanged refuses to save over somebody else's changes.
var ErrChanged = errors.New("was changed by another program after it was opened here")

// SaveTo writes the document, which from then on belongs at that path.
func (d *Document) SaveTo(path string) error { return d.save(path, d.bench.env.Host.Files.Write) }

// SaveQuietly is a save to the document's own path that the user has not asked for.
func (d *Document) SaveQuietly() error { return d.save(d.Path, d.bench.env.Host.Files.WriteQuietly) }

type writeFunc func(path string, data []byte) error

func (d *Document) save(path string, write writeFunc) error {
	if path == d.Path && d.HasChangedOnDisk() {
		return fmt.Errorf("%s %w", path, ErrChanged)
	}
	return d.overwrite(path, write)
}

// Overwrite is SaveTo, whatever the file holds.
func (d *Document) Overwrite(path string) error {
	return d.overwrite(path, d.bench.env.Host.Files.Write)
}

func (d *Document) overwrite(path string, write writeFunc) error {
	data, err := d.File().Encode(d.bench.env.Runner.Context())
	if err != nil {
		return err
	}
	if err := write(path, data); err != nil {
		return err
	}
	text, _ := syntax.Decode(bytes.NewReader(data)) // as it will be read
	d.Path, d.Known = path, host.FingerprintOf(text)
	_, settled := d.bench.Outcome()
	d.savedSolves = settled && d.bench.policy.IsExercise
	d.markSaved()
	if d.OnSave != nil {
		d.OnSave()
	}
	return nil
}

func (d *Document) markSaved() {
	d.saved, d.wasReduced = new(d.File()), false
	d.autosave()
}

// saveSolution saves a solved exercise unasked.
func (d *Document) saveSolution() {
	switch {
	case d.IsThrowaway && d.Path == "":
		d.Scratch = true
		d.autosave()
	case d.bench.policy.IsExercise:
		d.saveIfHarmless()
		d.savedSolves = d.savedSolves || !d.IsUnsaved()
	}
}

func (d *Document) saveIfHarmless() {
	if d.Path == "" || !d.IsUnsaved() || d.WouldLoseSolution() || d.WouldLoseCuts() {
		return
	}
	if err := d.SaveQuietly(); err != nil {
		d.bench.say(message.Bad, "%s The work is still here; W saves it somewhere else.", message.Sentence(err.Error()))
	}
}

// record notes that help was taken. That is saved at once, so that quitting does not take it back.
func (d *Document) record(h Help) {
	if !d.IsThrowaway && !slices.Contains(d.file.Used, string(h)) {
		d.file.Used = append(slices.Clip(d.file.Used), string(h))
		d.saveIfHarmless()
	}
}

// Writing a large proof after every key would slow the next one, so it waits for a pause.
const (
	largeProof    = 500 // steps
	autosaveDelay = 500 * time.Millisecond
)

func (d *Document) autosave() {
	env, file := d.bench.env, d.Unsaved()
	write := env.Host.StateStore.Autosave(file)
	env.Runner.Start(&d.autosaving, func(ctx context.Context, post jobs.Post) {
		if file != nil && file.Proof.Root().Steps() > largeProof {
			env.Host.Clock.Sleep(ctx, autosaveDelay)
		}
		if ctx.Err() != nil {
			return
		}
		if err := write(ctx); err != nil && ctx.Err() == nil {
			post(func() { d.warnOnce(err) })
		}
	})
}

func (d *Document) warnOnce(err error) {
	if !d.warned {
		d.warned = true
		d.bench.say(message.Warning, "Autosaving does not work (%v), so save with w.", err)
	}
}
