package formats

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func TestTheManualListsTheFormats(t *testing.T) {
	const head = "| `--format` | Gives |\n|---|---|\n"
	manual, err := os.ReadFile(fixture.Path("../docs/exports.md"))
	if err != nil {
		t.Fatal(err)
	}
	before, rest, _ := strings.Cut(strings.ReplaceAll(string(manual), "\r\n", "\n"), head)
	_, after, _ := strings.Cut(rest, "\n\n")
	table := head
	for _, f := range All() {
		table += fmt.Sprintf("| `%s` | %s |\n", f.Name, f.Description)
		if f.Alias != "" {
			table += fmt.Sprintf("| `%s` | a whole document: `%s` with `--standalone` |\n", f.Alias, f.Name)
		}
	}
	fixture.Page(t, "exports.md", before+table+"\n"+after)
}

func TestAnEndingNamesTheFormatThatGivesAWholeFile(t *testing.T) {
	for ending, want := range map[string]string{
		".tex": "latex", ".md": "markdown", ".json": "json", ".svg": "svg", ".v": "rocq", ".txt": "", ".proof": "",
	} {
		if got := OfEnding(ending); got != want {
			t.Errorf("%s is %q, not %q", ending, got, want)
		}
	}
}

func TestAMeaningIsOfferedOnlyForAProofThatHasIt(t *testing.T) {
	for want, p := range map[string]*prover.Proof{
		"lambda rocq": play.Moves(t, sequent.LJ, "p |- p", "R0"),
		"herbrand":    play.Moves(t, sequent.LK, "|- exists x. p(x)"),
		"":            play.Moves(t, sequent.FOI, "p |- p", "R0"),
	} {
		var offered []string
		for _, f := range All() {
			if !f.ShowsSteps() && f.Suits(p) {
				offered = append(offered, f.Name)
			}
		}
		if got := strings.Join(offered, " "); got != want {
			t.Errorf("%v offers %q, not %q", p.Logic(), got, want)
		}
	}
}

func TestTheRefusalOfASheetNamesEachFormatThatHasOne(t *testing.T) {
	_, err := Named("unknown").Sheet(t.Context(), sheet.Sheet{}, nil, document.Options{})
	for _, f := range All() {
		if strings.Contains(err.Error(), " "+f.Name) != (f.sheet != nil) {
			t.Errorf("%s: %v", f.Name, err)
		}
	}
}
