package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/library"
)

var (
	paperFolder = flag.String("paper.folder", "", "typeset the LK proofs of the TPTP problems in this folder instead")
	paperAll    = flag.Bool("paper.all", false, "typeset every format on every page, and every slide of a deck")
	paperKeep   = flag.String("paper.keep", "", "keep the typeset documents in this folder")
)

// A specimen is a proof to typeset.
type specimen struct {
	name    string
	proof   *prover.Proof
	options export.Options
}

// specimens returns the built-in lessons and the examples that have a proof, or else those of the folder.
func specimens(t *testing.T) (all []specimen) {
	add := func(name string, src source.Source, logic sequent.Logic) {
		problem, err := src.Load(t.Context(), logic)
		if err != nil {
			t.Fatal(name, err)
		}
		p, options := problem.Proof, export.Options{Title: problem.Title, Intro: problem.Intro, Outro: problem.Outro}
		if !src.IsProof() {
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
			defer cancel()
			result := prover.Prove(ctx, logic, p.Sequent())
			p, options.Countermodel, options.Title = cmp.Or(result.Proof, p), result.Countermodel, name
			if result.Proof == nil {
				t.Logf("%s is %v, so its tree is one open goal", name, result.Verdict)
			}
		}
		if *paperAll || src.IsProof() {
			options.Resultant = answers.ResultantOf(p, "").Export()
		}
		all = append(all, specimen{name, p, options})
	}
	if *paperFolder != "" {
		paths, _ := filepath.Glob(filepath.Join(*paperFolder, "*.p"))
		for _, path := range paths {
			src, err := source.Read(path, nil)
			if err != nil {
				t.Fatal(err)
			}
			add(filepath.Base(path), src, sequent.LK)
		}
		return all
	}
	for _, e := range library.Examples() {
		add(e.Title, source.Source{Text: e.Text}, e.Logic)
	}
	for _, lesson := range library.Lessons() {
		if lesson.Proof != "" {
			add(lesson.Name, source.Source{Text: lesson.Proof}, sequent.LK)
		}
	}
	for name, text := range unwieldySequents() {
		add(name, source.Source{Text: text}, sequent.LK)
	}
	for _, s := range all {
		s.name, s.options.Chains = s.name+", as chains", true
		s.options.Format = export.Text
		if export.Write(t.Context(), io.Discard, s.proof, s.options) == nil {
			all = append(all, s)
		}
	}
	return all
}

func unwieldySequents() map[string]string {
	deep, long := strings.Repeat("next(", 40)+"0"+strings.Repeat(")", 40), strings.Repeat("long_", 30)
	var facts []string
	for i := range 40 {
		facts = append(facts, fmt.Sprintf("neighbour(house%d,house%d)", i, i+1))
	}
	return map[string]string{
		"A deep term":     "forall x. p(x) |- p(" + deep + ")",
		"A deep equation": "a = " + deep + ", b = " + deep + " |- f(a) = f(b)",
		"A long name":     long + " |- " + long + " | q",
		"Many hypotheses": strings.Join(facts, ", ") + " |- exists x y z. neighbour(x,y) & neighbour(y,z)",
	}
}

// A page is a kind of document that exports are pasted into.
type page struct {
	name, class string
	format      export.Format
	// around wraps each proof.
	around     string
	standalone bool
	// leastScale is how far a tree may be shrunk.
	leastScale float64
}

func pages() []page {
	const article, beamer = `\documentclass{article}`, `\documentclass{beamer}`
	const a4 = article + `\usepackage[a4paper,margin=18mm]{geometry}\setlength{\parindent}{0pt}`
	const frame = "\\begin{frame}[allowframebreaks]{A title}\n%s\\end{frame}\n"
	if !*paperAll {
		// A handout has each frame once, with the whole tree, which is as large as on any of its slides.
		return []page{
			{"article", article, export.Bussproofs, "%s", false, 0.9},
			{"frame", beamer, export.Ebproof, frame, false, 0.62},
			{"handout", `\documentclass[handout]{beamer}`, export.Beamer, "%s", false, 0.8},
		}
	}
	all := []page{{"deck", beamer, export.Beamer, "%s", false, 0.8}}
	for _, format := range []export.Format{export.Bussproofs, export.Ebproof} {
		all = append(all, page{"article-" + string(format), article, format, "%s", false, 0.9},
			page{"a4-" + string(format), a4, format, "%s", true, 0.9},
			page{"frame-" + string(format), beamer, format, frame, false, 0.62})
	}
	return all
}

// document pastes many proofs into one, in which TeX reports the name of each and every scaling.
func (p page) document(t *testing.T, all []specimen) string {
	var text strings.Builder
	packages := "bussproofs"
	if p.format != export.Bussproofs {
		packages = "ebproof"
	}
	fmt.Fprintf(&text, `%s\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb,adjustbox,tikz,%s}
\makeatletter\let\scaled\Gscale@box\def\Gscale@box#1{\typeout{scale=#1}\scaled{#1}}\makeatother
\begin{document}
`, p.class, packages)
	for i, s := range all {
		var fragment strings.Builder
		s.options.Format, s.options.Standalone = p.format, p.standalone
		if err := export.Write(t.Context(), &fragment, s.proof, s.options); err != nil {
			t.Fatal(s.name, err)
		}
		body := fragment.String()
		if p.standalone {
			_, body, _ = strings.Cut(strings.TrimSuffix(body, "\\end{document}\n"), `\begin{document}`)
		}
		fmt.Fprintf(&text, "\\par\\typeout{specimen=%d}\n", i)
		// Beamer sets a frame as one box before it breaks it, and no box of TeX's is higher than six metres.
		const subproof, mostInAFrame = "\n\\noindent\\begin{minipage}", 20
		parts := strings.Split(strings.ReplaceAll(body, subproof, "\x00"+subproof), "\x00")
		around := p.around
		if !strings.Contains(body, "[allowframebreaks]") { // its comment does not ask for that
			around = strings.Replace(around, "[allowframebreaks]", "", 1)
		}
		for some := range slices.Chunk(parts, mostInAFrame) {
			fmt.Fprintf(&text, around, markFigures.Replace(strings.Join(some, "")))
		}
	}
	return text.String() + "\\end{document}\n"
}

// markFigures has TeX report where a tree or a countermodel begins, since each may be scaled more than once.
var markFigures = strings.NewReplacer(
	`\begin{adjustbox}{max width`, `\typeout{figure=}\begin{adjustbox}{max width`,
	`\par\begingroup\raggedright`, `\typeout{figure=}\par\begingroup\raggedright`,
)

var logEntry = regexp.MustCompile(`(?m)^(specimen=|figure=|scale=|Overfull|Missing character)(.*)`)

func TestLaTeXFitsAnArticleAndAFrame(t *testing.T) {
	fixture.SkipIfShort(t, "needs pdflatex")
	needed := []string{"bussproofs.sty", "ebproof.sty", "adjustbox.sty", "lmodern.sty", "beamer.cls", "tikz.sty"}
	if _, err := exec.LookPath("pdflatex"); err != nil || exec.Command("kpsewhich", needed...).Run() != nil {
		t.Skip("pdflatex or one of its packages is not installed")
	}
	all, folder := specimens(t), cmp.Or(*paperKeep, t.TempDir())
	for _, p := range pages() {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			document := p.document(t, all)
			if err := os.WriteFile(filepath.Join(folder, p.name+".tex"), []byte(document), 0o644); err != nil {
				t.Fatal(err)
			}
			command := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", p.name+".tex")
			command.Dir = folder
			output, err := command.CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, output[max(0, len(output)-900):])
			}
			name, scale, least, seen := "", 1.0, 1.0, 0
			var unreadable []string
			for _, entry := range logEntry.FindAllStringSubmatch(string(output), -1) {
				switch number, _ := strconv.ParseFloat(entry[2], 64); entry[1] {
				case "specimen=":
					name, seen = all[int(number)].name, seen+1
				case "figure=":
					scale = 1
				case "scale=":
					scale *= number
					least = min(least, scale)
					if scale < p.leastScale {
						unreadable = append(unreadable, fmt.Sprintf("%s to %.2f", name, scale))
					}
				default:
					t.Errorf("%s: %s", name, entry[0])
				}
			}
			if unreadable != nil || seen != len(all) {
				t.Errorf("%d proofs of %d were set; shrunk too far: %q", seen, len(all), slices.Compact(unreadable))
			}
			t.Logf("%d proofs, %d trees, smallest scale %.2f", seen,
				strings.Count(document, `\end{prooftree}`)+strings.Count(document, `\DisplayProof`), least)
		})
	}
}
