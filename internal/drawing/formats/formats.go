// Package formats has the one table of export formats (table.go). The --format flag, the export screen, package
// export and docs/exports.md all read it.
//
// To add a format, write a function that writes a proof, and give it a row. If it shows the steps, let it take a
// document.Document, as plain.Tree does, and hand it to stepsIn. Then run this package's tests with UPDATE_DOCS=1.
package formats

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/handout"
	"github.com/gentzen/gentzen/internal/drawing/worksheet"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
)

// A Format is one way to write a proof.
type Format struct {
	Name string
	// Alias, if set, is a second name, which also asks for a standalone document.
	Alias string
	// Ending is the usual one of a file's name.
	Ending string
	// Description says in Markdown what it gives, for docs/exports.md.
	Description string
	// Needs is nil for a format that shows the steps, as it can of any proof.
	Needs *Needs

	write writeFunc
	// The others may be nil. Then stages follow each other, a sheet is refused, and a handout is plain text.
	stages  stagesFunc
	sheet   func(document.Options) worksheet.Markup
	handout func(*calculus.Calculus) string
}

// Needs are what a format asks of a proof, if it says what that means. A function that is nil asks nothing.
type Needs struct {
	// Calculus reports whether any proof in a calculus can be written. Refusal says why not, with %v for the logic.
	Calculus func(*rules.Calculus) bool
	Refusal  string
	// Proof reports whether the format is worth offering for a proof as it stands.
	Proof func(*prover.Proof) bool
}

const plainEnding = ".txt"

// All returns the formats in the order in which they are offered.
func All() []Format { return slices.Clone(all) }

// Names returns all that --format takes: the names, and then the aliases.
func Names() (names []string) {
	var aliases []string
	for _, f := range all {
		names = append(names, f.Name)
		if f.Alias != "" {
			aliases = append(aliases, f.Alias)
		}
	}
	return append(names, aliases...)
}

// Named returns the format of a name. For an unknown name it returns one that has the ending of plain text, shows
// no steps, and refuses to write.
func Named(name string) Format {
	if i := slices.IndexFunc(all, func(f Format) bool { return f.Name == name }); i >= 0 {
		return all[i]
	}
	refuse := func(context.Context, io.Writer, *prover.Proof, document.Options) error {
		return fmt.Errorf("unknown format %q", name)
	}
	return Format{Name: name, Ending: plainEnding, Needs: &Needs{}, write: refuse}
}

// NamedOrAliased is Named for a name that may be an alias.
func NamedOrAliased(name string) (f Format, isAlias bool) {
	if i := slices.IndexFunc(all, func(f Format) bool { return f.Alias == name && name != "" }); i >= 0 {
		return all[i], true
	}
	return Named(name), false
}

// OfEnding returns the name that gives a whole file of a kind, such as latex for .tex. It is "" for plain text.
func OfEnding(ending string) (name string) {
	for _, f := range all {
		if f.IsDocument() && f.Ending == ending {
			name = cmp.Or(f.Alias, name, f.Name)
		}
	}
	return name
}

// IsDocument reports whether the output is a file to be used as it is, which has no room for a verdict beside it.
func (f Format) IsDocument() bool { return f.Ending != plainEnding }

// ShowsSteps reports whether the format writes the proof itself, and not what it means.
func (f Format) ShowsSteps() bool { return f.Needs == nil }

// Admits returns why no proof in a calculus can be written in the format, or nil.
func (f Format) Admits(c *calculus.Calculus) error {
	if f.Needs == nil || f.Needs.Calculus == nil || f.Needs.Calculus(calculi.Rules(c)) {
		return nil
	}
	return fmt.Errorf("--format %s "+f.Needs.Refusal, f.Name, c.Logic())
}

// Suits reports whether the format is worth offering for a proof.
func (f Format) Suits(p *prover.Proof) bool {
	return f.Admits(p.Calculus()) == nil && (f.Needs == nil || f.Needs.Proof == nil || f.Needs.Proof(p))
}

// Write writes a proof, finished or not. It stops if ctx ends.
func (f Format) Write(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
	return f.write(ctx, out, p, o)
}

// Handout returns the rules of a calculus on one page.
func (f Format) Handout(c *calculus.Calculus) string {
	if f.handout == nil {
		return handout.Text(c)
	}
	return f.handout(c)
}
