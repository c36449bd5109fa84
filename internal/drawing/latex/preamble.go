package latex

import (
	"slices"
	"strings"
)

// Complete makes a body a whole document, or else a fragment whose first line says what it needs.
// The packages and the engine follow from what the body uses.
func (s Style) Complete(body string, isStandalone bool) string {
	body = withMathSigns(body)
	packages, scripts := `\usepackage{`+strings.Join(packagesFor(body), ",")+"}", scriptsIn(body)
	if !isStandalone {
		return needs(packages, scriptNames(body), s) + body
	}
	class := "\\documentclass{article}\n\\usepackage[a4paper,margin=18mm]{geometry}\n"
	settings := "\\setlength{\\parindent}{0pt}\n"
	if s == Beamer {
		class = "\\documentclass{beamer}\n"
		settings = "\\setbeamertemplate{navigation symbols}{}\n"
	}
	engine, fonts := "", "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n"
	if scripts != nil {
		engine, fonts = lualatexOnly(scriptNames(body)), fontsFor(scripts, s)
	}
	return engine + class + fonts + packages + "\n" + settings + "\\begin{document}\n" + body + "\\end{document}\n"
}

func needs(packages, scripts string, style Style) string {
	class, setFont := "", `\setmainfont (in beamer \setsansfont, or the names vanish)`
	if style == Beamer {
		class, setFont = "the class beamer, ", `\setsansfont`
	}
	if scripts == "" {
		return "% Needs " + class + `\usepackage[T1]{fontenc} and ` + packages + ".\n"
	}
	return "% Needs lualatex, " + class + `\usepackage{fontspec} and ` + packages + ",\n% and " + setFont +
		" with a font that has " + scripts + ".\n% With --standalone, gentzen writes such a preamble.\n"
}

// packagesFor can go by the commands, since users' text has its backslashes escaped.
func packagesFor(body string) []string {
	uses := func(commands ...string) bool {
		return slices.ContainsFunc(commands, func(command string) bool { return strings.Contains(body, command) })
	}
	packages := []string{"amsmath"}
	add := func(name string, isUsed bool) {
		if isUsed {
			packages = append(packages, name)
		}
	}
	add("amssymb", uses(`\Vdash`, `\nVdash`, `\checkmark`, `\black`, mathSign))
	add("bussproofs", uses(`\AxiomC{`))
	add("ebproof", uses(`\infer`, `\hypo{`))
	add("adjustbox", uses(`\begin{adjustbox}`, `\adjustbox{`))
	add("graphicx", uses(`\resizebox`, `\scalebox`))
	add("forest", uses(`\begin{forest}`))
	add("tikz", uses(`\begin{tikzpicture}`))
	return packages
}
