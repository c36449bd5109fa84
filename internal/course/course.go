// Package course has the two conventions that sheets, downloads and marks share. Its folders hold the rest of a course:
// students' variants, generated exercises, downloads, marks and rosters.
package course

import (
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Folded returns the same text for all ways to type one identifier. Variants depend on it, so it may never change.
func Folded(identifier string) string {
	return strings.TrimSpace(norm.NFKC.String(cases.Fold().String(norm.NFKD.String(identifier))))
}

// IsProofName reports whether a file's name ends in .proof, to which Windows may have added .txt.
func IsProofName(name string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".txt"), ".proof")
}
