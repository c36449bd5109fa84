package export

import (
	"encoding/xml"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

var pages = flag.String("models.folder", "", "a folder in which to keep the pages of countermodels, to look at")

// A sample is a proof with a countermodel.
type sample struct {
	proof        *prover.Proof
	Countermodel *kripke.Countermodel
}

// refutation returns the sample of a sequent with a model, which is written as in a .proof file.
func refutation(t *testing.T, logic sequent.Logic, goal, model string) *sample {
	t.Helper()
	p, err := prover.New(logic, fixture.Parse(t, logic, goal))
	if err != nil {
		t.Fatal(err)
	}
	c, err := prooffile.CheckModel(t.Context(), model, p)
	if err != nil {
		t.Fatal(goal, err)
	}
	return &sample{p, c}
}

func (d *sample) as(t *testing.T, format Format) string {
	t.Helper()
	var text strings.Builder
	if err := Write(t.Context(), &text, d.proof, Options{Format: format, Countermodel: d.Countermodel}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// modelIn returns the LaTeX of the countermodel alone, without the frame or the paragraph that an export puts it in.
func (d *sample) modelIn(t *testing.T, format Format) string {
	t.Helper()
	const begin, end = `\par\begingroup\raggedright`, `\par\endgroup\medskip`
	text := d.as(t, format)
	return "\n" + text[strings.Index(text, begin):strings.LastIndex(text, end)] + end + "\n"
}

func each(from, to int, separator string, item func(int) string) string {
	var items []string
	for i := from; i < to; i++ {
		items = append(items, item(i))
	}
	return strings.Join(items, separator)
}

// manyWorlds has an atom for each world but the first. earlier names the worlds below one.
func manyWorlds(t *testing.T, count int, atom string, earlier func(w int) string) *sample {
	atoms := each(1, count, " | ", func(w int) string { return fmt.Sprint(atom, w) })
	return refutation(t, sequent.LJ, "|- "+atoms, "w0:\n"+each(1, count, "\n", func(w int) string {
		return fmt.Sprintf("w%d after %s: %s%[1]d", w, earlier(w), atom)
	}))
}

func sum(t *testing.T, size int) *sample {
	elements := each(0, size, ", ", func(e int) string { return fmt.Sprint("d", e) })
	return refutation(t, sequent.LK, "|- forall x y. f(x, y) = f(y, x)",
		"w0: "+elements+"\n"+each(0, size*size, "\n", func(i int) string {
			return fmt.Sprintf("f(d%d, d%d) = d%d", i/size, i%size, (i/size+2*(i%size))%size)
		}))
}

func samples(t *testing.T) []*sample {
	world := func(w int) string { return fmt.Sprint("w", w) }
	long, awkward := strings.Repeat("a_very_long_name_", 6), `'a & $5 \\x <b> {,'`
	return []*sample{
		refutation(t, sequent.LK, "p -> q, q |- p | r", "w0: q"),
		refutation(t, sequent.LJ, "|- (p -> q) | (q -> p)", "w0:\nw1 after w0: p\nw2 after w0: q"),
		refutation(t, sequent.LJ, "forall x. (q | p(x)) |- q | forall x. p(x)", "w0: p(d0)\nw1 after w0: d1, q"),
		refutation(t, sequent.LJ, "|- p | q | r | s",
			"w0:\nw1 after w0: p\nw2 after w0: q\nw3 after w1: r\nw4 after w0, w2, w3: s"),
		refutation(t, sequent.LJ, "|- "+awkward+" | ~"+awkward, "w0:\nw1 after w0: "+awkward),
		manyWorlds(t, 20, "p", func(w int) string { return world(w - 1) }),
		manyWorlds(t, 20, "p", func(int) string { return "w0" }),
		manyWorlds(t, 20, "p", func(w int) string { return world((w - 1) / 2) }),
		manyWorlds(t, 20, "is_a_long_atom_", func(w int) string { return world(w/3) + ", " + world(max(w-3, 0)) }),
		manyWorlds(t, 3, long, func(int) string { return "w0" }),
		manyWorlds(t, 60, "p", func(w int) string { return world(w / 3) }),
		refutation(t, sequent.LJ, "|- forall x. (r(x, x) -> q(g(x)))", "w0: d0\nw1 after w0: "+
			each(0, 30, ", ", func(e int) string { return fmt.Sprintf("r(d%d, d%[1]d)", e) })+"\ng(_) = d0"),
		sum(t, 3), sum(t, 14),
		refutation(t, sequent.FOI, "p; q |- r", "w0: p\nw1 after w0: q"),
	}
}

func TestACountermodelIsInEveryFormatWithoutATree(t *testing.T) {
	d := samples(t)[2]
	for _, format := range Formats() {
		text := d.as(t, format)
		if format == JSON {
			continue
		}
		if !strings.Contains(text, "Refuted by this countermodel in LJ") || strings.Contains(text, "open") {
			t.Errorf("%s:\n%s", format, text)
		}
		if isLaTeX := format.Extension() == ".tex"; isLaTeX != strings.Contains(text, `\begin{tikzpicture}`) {
			t.Errorf("%s:\n%s", format, text)
		}
	}
}

func TestOneClassicalWorldIsAValuation(t *testing.T) {
	text := samples(t)[0].as(t, Bussproofs)
	if !strings.Contains(text, "True: $q$.\\par\nFalse: $p$, $r$.") || strings.Contains(text, "tikz") {
		t.Error(text)
	}
}

func TestABinaryFunctionIsATable(t *testing.T) {
	c := sum(t, 3).Countermodel
	want := []string{
		"f(row,col) │ d0 d1 d2", "───────────┼─────────",
		"d0         │ d0 d2 d1", "d1         │ d1 d0 d2", "d2         │ d2 d1 d0",
	}
	if got := Describe(c.Model(), c.Sequent(), syntax.Unicode).Tables(); !slices.Equal(got, want) {
		t.Error(strings.Join(got, "\n"))
	}
}

func TestAnAccountGoesStraightToTheMembersOfAChain(t *testing.T) {
	lines := Countermodel(t.Context(), samples(t)[5].Countermodel, syntax.Unicode)
	want := ", because\n" + each(1, 20, "\n", func(w int) string { return fmt.Sprintf("  p%d fails at w0", w) })
	if !strings.HasSuffix(strings.Join(lines, "\n"), want) {
		t.Error(strings.Join(lines, "\n"))
	}
}

func TestSVGOfCountermodelsHasEveryWorld(t *testing.T) {
	for i, d := range samples(t) {
		var picture struct {
			Circles []struct{} `xml:"g>circle"`
		}
		text, want := d.as(t, SVG), len(d.Countermodel.Model().Worlds)
		if d.Countermodel.Logic() == sequent.LK || want > countermodel.MaxWorldsDrawn {
			want = 0
		}
		if err := xml.Unmarshal([]byte(text), &picture); err != nil || len(picture.Circles) != want {
			t.Errorf("sample %d has %d worlds of %d: %v", i, len(picture.Circles), want, err)
		}
		if *pages != "" {
			_ = os.WriteFile(filepath.Join(*pages, fmt.Sprintf("model%02d.svg", i)), []byte(text), 0o644)
		}
	}
}

func TestCountermodelsFitAnArticleAndFrames(t *testing.T) {
	fixture.SkipIfShort(t, "needs pdflatex")
	if exec.Command("kpsewhich", "beamer.cls", "tikz.sty", "lmodern.sty").Run() != nil {
		t.Skip("TeX is not installed")
	}
	var article, frames string
	for _, d := range samples(t) {
		fragment := d.modelIn(t, Ebproof)
		article += fragment
		frames += "\\begin{frame}{Pasted}\n" + fragment + "\\end{frame}\n" +
			"\\begin{frame}[allowframebreaks=.9]{Exported}\n" + d.modelIn(t, Beamer) + "\\end{frame}\n"
	}
	for class, body := range map[string]string{"article": article, "beamer": frames} {
		t.Run(class, func(t *testing.T) {
			t.Parallel()
			folder := *pages
			if folder == "" {
				folder = t.TempDir()
			}
			source := "\\documentclass{" + class + "}\\usepackage[T1]{fontenc}\\usepackage{lmodern,amsmath,tikz}\n" +
				"\\begin{document}\n" + body + "\\end{document}\n"
			if err := os.WriteFile(filepath.Join(folder, class+".tex"), []byte(source), 0o644); err != nil {
				t.Fatal(err)
			}
			command := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", class+".tex")
			command.Dir = folder
			log, err := command.CombinedOutput()
			if at := strings.Index(string(log), "Overfull"); err != nil || at >= 0 {
				t.Errorf("%v\n%s", err, log[max(at, 0):])
			}
		})
	}
}

func TestTheCountermodelOfAnOpenGoalFollowsTheTree(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "|- (q -> r) & (p -> p)", "R0", "R0")
	path, _ := p.NextGoal("", true)
	goal := p.At(path).Goal()
	c := prover.Prove(t.Context(), sequent.LJ, goal).Countermodel
	if c == nil {
		t.Fatal("no countermodel")
	}
	d := &sample{Countermodel: c, proof: p}
	for _, format := range Formats() {
		if text := d.as(t, format); !strings.Contains(text, "open") || !strings.Contains(text, "ountermodel") {
			t.Errorf("%s:\n%s", format, text)
		}
	}
	if text := d.as(t, Text); !strings.Contains(text, "countermodel in LJ: "+syntax.Unicode.Sequent(goal)+"\n") {
		t.Error(text)
	}
}
