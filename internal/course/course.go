// Package course has the conventions that sheets, downloads and marks share. Its folders hold the rest of a course:
// students' variants, generated exercises, work folders, downloads, marks and rosters.
// Package grading joins the last three.
package course

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Folded returns the same text for all ways to type one identifier. Variants depend on it, so it may never change.
func Folded(identifier string) string {
	return strings.TrimSpace(norm.NFKC.String(cases.Fold().String(norm.NFKD.String(identifier))))
}

// WithIdentifier adds an identifier to a list, unless that has it in any way of typing it.
func WithIdentifier(identifiers []string, identifier string) []string {
	isSame := func(other string) bool { return other == identifier || Folded(other) == Folded(identifier) }
	if slices.ContainsFunc(identifiers, isSame) {
		return identifiers
	}
	return append(identifiers, identifier)
}

// ErrLink is why a student's link is not followed: it could point at somebody else's work.
var ErrLink = errors.New("it is a link or a device, not a plain file")

// IsProofName reports whether a file's name ends in .proof, to which Windows may have added .txt.
func IsProofName(name string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".txt"), ".proof")
}
