package export_test

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func written(t *testing.T, p *prover.Proof, o export.Options) string {
	t.Helper()
	var text strings.Builder
	if err := export.Write(t.Context(), &text, p, o); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestFormats(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "p(a) | q |- exists x. p(x)", "L0", "R0", "R0")
	for format, want := range map[export.Format]string{
		export.Text: `
 ─────────── id
 p(a) ⊢ p(a)
────────────── ∃R x:=a
p(a) ⊢ ∃x.p(x)           q ⊢ ∃x.p(x)  (open)
──────────────────────────────────────────── ∨L
             p(a) ∨ q ⊢ ∃x.p(x)
`,
		export.Outline: `
p(a) ∨ q ⊢ ∃x.p(x)    ∨L
├ p(a) ⊢ ∃x.p(x)    ∃R x:=a
│ p(a) ⊢ p(a)    id
└ q ⊢ ∃x.p(x)  (open)
`,
		export.Steps: `
1. p(a) ⊢ p(a)    id
2. p(a) ⊢ ∃x.p(x)    ∃R x:=a from 1
3. q ⊢ ∃x.p(x)  (open)
4. p(a) ∨ q ⊢ ∃x.p(x)    ∨L from 2, 3
`,
	} {
		if got := written(t, p, export.Options{Format: format}); got != want[1:] {
			t.Errorf("%s:\n%s", format, got)
		}
	}
	for _, format := range export.Formats() {
		if text := written(t, p, export.Options{Format: format}); !strings.Contains(text, "open") {
			t.Errorf("%s does not mark the open goal", format)
		}
	}
}

func TestPrimitiveLeavesNoDerivedRule(t *testing.T) {
	for _, logic := range fixture.Logics {
		p := prover.Prove(t.Context(), logic, fixture.Parse(t, logic, "(forall x. p(x)) <-> ~q, q |- true & ~forall x. p(x)")).Proof
		text := written(t, p, export.Options{Format: export.Steps, Primitive: true})
		if strings.Contains(text, "↔L") || strings.Contains(text, "⊤R") || strings.Contains(text, "¬L") != (logic == sequent.FOI) || !strings.Contains(text, "∧L") {
			t.Errorf("%v:\n%s", logic, text)
		}
	}
}

func TestAWideTreeIsCutAndLosesNoStep(t *testing.T) {
	p := play.Bushy(t, 200)
	for _, width := range []int{30, 60, 100} {
		text := written(t, p, export.Options{Format: export.Text, Width: width})
		for line := range strings.Lines(text) {
			if ansi.StringWidth(strings.TrimSpace(line)) > width {
				t.Fatalf("at width %d: %s", width, line)
			}
		}
		if got, want := strings.Count(text, "⊢"), p.Root().Steps()+1; got != want || !strings.Contains(text, "\nP1:\n") {
			t.Errorf("at width %d: %d sequents of %d", width, got, want)
		}
	}
}

const awkward = "is_a_b(x'), größer(α, '50% & $5 #1 \\\\input{x} ^~ ```', 表) |- größer(α, '50% & $5 #1 \\\\input{x} ^~ ```', 表) & (exists x₁. is_a_b(x₁)) & a <= b"

func awkwardProof(t *testing.T) *prover.Proof { return commented(t, awkward) }

func commented(t *testing.T, text string) *prover.Proof {
	return play.Moves(t, sequent.LJ, text, "R0", "R0", "R0", "R0", "R0").Comment("", `*not bold* <b> \def 100% ∀`)
}

func TestNamesStayText(t *testing.T) {
	p := awkwardProof(t)
	for format, wanted := range map[export.Format][]string{
		export.Text: {"is_a_b(x')", "größer"}, export.ASCII: {"is_a_b(x')", "größer"},
		export.Markdown: {"\n````text\n", `\*not bold\* \<b\>`},
		export.Ebproof: {`\textit{is\_a\_b}(x')`, `\textit{größer}`, `50\%`, `\textbackslash{}input\{x\}`,
			`\textit{表}`, `% Needs lualatex`},
	} {
		for _, want := range wanted {
			if text := written(t, p, export.Options{Format: format}); !strings.Contains(text, want) {
				t.Errorf("%s lacks %s:\n%s", format, want, text)
			}
		}
	}
	var j struct{ Sequent string }
	if err := json.Unmarshal([]byte(written(t, p, export.Options{Format: export.JSON})), &j); err != nil || !fixture.Parse(t, sequent.LJ, j.Sequent).Equal(p.Sequent()) {
		t.Errorf("JSON has %s, %v", j.Sequent, err)
	}
}

func TestLaTeXCompilesAndFitsThePage(t *testing.T) {
	fixture.SkipIfShort(t, "needs pdflatex")
	long := strings.Repeat("a_long_hypothesis(a, b) -> q, ", 8) + "a = b, p(f(a)) |- p(f(b))"
	for _, format := range []export.Format{export.Bussproofs, export.Ebproof} {
		if exec.Command("kpsewhich", string(format)+".sty", "lmodern.sty", "adjustbox.sty",
			"geometry.sty").Run() != nil {
			t.Skip("TeX is not installed")
		}
		for i, p := range []*prover.Proof{commented(t, strings.ReplaceAll(awkward, "表", "Γ_1")), play.Bushy(t, 60),
			play.Deep(t, 80), prover.Prove(t.Context(), sequent.LK, fixture.Parse(t, sequent.LK, long)).Proof} {
			folder := t.TempDir()
			options := export.Options{Format: format, Standalone: true, Resultant: &export.Resultant{Bindings: []prover.Binding{{Binder: "x_#2", Terms: []*sequent.Term{sequent.OpenTerm(1)}}}}}
			if err := os.WriteFile(filepath.Join(folder, "proof.tex"), []byte(written(t, p, options)), 0o644); err != nil {
				t.Fatal(err)
			}
			command := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "proof.tex")
			command.Dir = folder
			if log, err := command.CombinedOutput(); err != nil || strings.Contains(string(log), "Overfull") {
				t.Errorf("%s, proof %d: %v\n%s", format, i, err, log[max(0, len(log)-900):])
			}
		}
	}
}

type counter struct{ bytes int }

func (c *counter) Write(data []byte) (int, error) {
	c.bytes += len(data)
	return io.Discard.Write(data)
}

func BenchmarkExport(b *testing.B) {
	for _, format := range []export.Format{export.Text, export.Steps, export.Ebproof, export.JSON} {
		for _, steps := range []int{100, 1000, 10_000} {
			for shape, p := range map[string]*prover.Proof{"bushy": play.Bushy(b, steps), "deep": play.Deep(b, steps)} {
				b.Run(fmt.Sprint(format, "/", shape, "/", steps), func(b *testing.B) {
					var out counter
					for b.Loop() {
						if err := export.Write(b.Context(), &out, p, export.Options{Format: format}); err != nil {
							b.Fatal(err)
						}
					}
					b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(out.bytes), "ns/byte")
				})
			}
		}
	}
}
