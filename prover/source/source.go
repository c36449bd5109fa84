// Package source turns what a user names, a sequent or a file, into a proof to work on.
//
// [Read] decides whether a word is a file's name, a link or the text itself. [Source.Load] then reads a sequent, a TPTP
// problem or a saved proof, and [Source.Query] a program with its goal. [Link] packs a proof into a link.
package source

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Source is decoded text, with the file that it came from, if any.
type Source struct{ Path, Text string }

var fileName = regexp.MustCompile(`^[^|&()⊢∀∃,]*(\.[A-Za-z]\w{0,7}|\w/[\w.-]*)$`)

// Read takes a word for a file's name if there is such a file or the word looks like one, "-" for stdin, a link for
// the proof file that it stands for, and else for the text itself.
func Read(word string, stdin io.Reader) (Source, error) {
	if word == "-" && stdin != nil {
		text, err := syntax.Decode(stdin)
		if err != nil {
			err = fmt.Errorf("cannot read the standard input: %w", err)
		}
		return Source{Text: text}, err
	}
	if linkStart.MatchString(word) {
		return readLink(word)
	}
	_, _, notSequent := syntax.Plain.Parse(word, sequent.LK)
	if info, err := os.Stat(word); err == nil && (!info.IsDir() || notSequent != nil) || notSequent != nil && fileName.MatchString(word) && !quantifies(word) {
		text, err := syntax.ReadFile(word)
		return Source{word, text}, err
	}
	return Source{Text: word}, nil
}

func quantifies(word string) bool {
	return strings.Contains(word, "forall ") || strings.Contains(word, "exists ")
}

// HasExtension reports whether the source is a file with that ending, in any letter case.
func (s Source) HasExtension(extension string) bool {
	return strings.EqualFold(filepath.Ext(s.Path), extension)
}

// IsProof reports whether the source is, or is meant to be, a .proof file.
func (s Source) IsProof() bool { return prooffile.Is(s.Text) || s.HasExtension(".proof") }

// A Problem is a source, understood.
type Problem struct {
	prooffile.File
	Notes []syntax.Note
	// NoConjecture says that it is a TPTP problem that only asks whether its axioms contradict each other.
	NoConjecture bool
}

// Load reads a sequent, a TPTP problem or a .proof file, which has its own logic.
// With the error about a wrong line of a .proof file comes the part before that line.
func (s Source) Load(ctx context.Context, logic sequent.Logic) (Problem, error) {
	return s.LoadAs(ctx, logic, syntax.Auto)
}

// LoadAs is Load, with the dialect in which a sequent is read.
func (s Source) LoadAs(ctx context.Context, logic sequent.Logic, dialect syntax.Dialect) (Problem, error) {
	var p Problem
	var root sequent.Sequent
	var err error
	switch {
	case s.IsProof():
		p.File, err = prooffile.Parse(ctx, s.Text)
		return p, s.Locate(err)
	case s.HasExtension(".pl"):
		return p, fmt.Errorf("%s is a program, which needs a goal: use gentzen query, or prove with --goal", syntax.Printable(s.Path))
	case s.isTPTP():
		var problem syntax.Problem
		problem, err = syntax.ParseTPTP(s.Text, s.Path, logic)
		root, p.NoConjecture = problem.Sequent, !problem.HasConjecture
	default:
		root, p.Notes, err = dialect.Parse(s.Text, logic)
	}
	if err == nil {
		p.Proof, err = prover.New(logic, root)
	}
	return p, s.Locate(err)
}

// isTPTP goes by a file's ending, unless it holds what no TPTP file could: a sequent with its turnstile.
func (s Source) isTPTP() bool {
	if syntax.IsTPTP(s.Text) {
		return true
	}
	if !s.HasExtension(".p") && !s.HasExtension(".ax") && !s.HasExtension(".tptp") {
		return false
	}
	root, _, err := syntax.Plain.Parse(s.Text, sequent.LK)
	return err != nil || root.Len(0) == 0 && !turnstile.MatchString(s.Text)
}

var turnstile = regexp.MustCompile(`(?m)^[^#%'"\n]*(\|-|⊢)`)

// Locate adds the file's name to an error about its text.
func (s Source) Locate(err error) error {
	if located, ok := errors.AsType[*syntax.Error](err); err == nil || s.Path == "" || ok && located.File != "" {
		return err
	}
	return fmt.Errorf("%s, %w", syntax.Printable(s.Path), err)
}

// neck finds :- or ?- outside comments, and not in the turnstile :|-:.
var neck = regexp.MustCompile(`(?m)^[^#%\n]*[:?]-`)

// IsProgram reports whether the source is written as in Prolog. GAPT's sequent "p, q :- p" is not.
func (s Source) IsProgram() bool {
	if !s.hasClauses() || s.HasExtension(".pl") {
		return s.hasClauses()
	}
	_, _, notSequent := syntax.Parse(s.Text, sequent.LK)
	return notSequent != nil
}

func (s Source) hasClauses() bool {
	return s.HasExtension(".pl") || !s.HasExtension(".seq") && !s.IsProof() && !s.isTPTP() && neck.MatchString(s.Text)
}

// Program reads the source as Horn⊃ clauses: written as in Prolog, or as formulas.
func (s Source) Program() (*syntax.Program, error) {
	prolog := s.hasClauses() || !s.HasExtension(".seq") && strings.HasSuffix(strings.TrimSpace(s.Text), ".")
	program, err := syntax.ParseProgram(s.Text, prolog)
	if err != nil && prolog && !s.hasClauses() {
		if formulas, failed := syntax.ParseProgram(s.Text, false); failed == nil {
			return formulas, nil
		}
	}
	return program, s.Locate(err)
}
