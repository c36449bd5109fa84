package sheet

import (
	"context"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/limit"
)

// GradeText marks the decoded text of one file. The mark names the exercise that it belongs to, if any.
func (s Sheet) GradeText(ctx context.Context, name, text string) Mark {
	for _, mark := range s.GradeFS(ctx, fstest.MapFS{name: {Data: []byte(text)}}, limit.Limits{}) {
		if mark.Status != Missing {
			return mark
		}
	}
	return Mark{File: name, Status: Damaged}
}
