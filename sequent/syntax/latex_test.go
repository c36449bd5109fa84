package syntax_test

import (
	"testing"

	"github.com/gentzen/gentzen/sequent/syntax"
)

func TestLaTeXNames(t *testing.T) {
	for name, want := range map[string]string{
		"Γ_1": `\Gamma_{1}`, "x₁₂": "x_{12}", "x_i'": "x_{i}'", "edge_10": `\textit{edge}_{10}`, "α": `\alpha`,
		"is_a": `\textit{is\_a}`, "x_": `\textit{x\_}`, "_1": `\textit{\_1}`, "x_}": `\textit{x\_\}}`,
		"жук": `\textit{жук}`, "λόγος": `\textit{λόγος}`, "ж_2": `\textit{ж}_{2}`,
	} {
		if got := syntax.LaTeX.Name(name); got != want {
			t.Errorf("%s is %s", name, got)
		}
	}
}

func TestLaTeXText(t *testing.T) {
	for text, want := range map[string]string{
		"Γ_1⊢φ": `$\Gamma_{1}$$\vdash$$\phi$`, "η απόδειξη": `η\ απόδειξη`, "a_1": `a\_1`, "e\u0301": "é",
		`жук\def%`: `жук\textbackslash{}def\%`,
	} {
		if got := syntax.LaTeXText(text); got != want {
			t.Errorf("%s is %s", text, got)
		}
	}
}
