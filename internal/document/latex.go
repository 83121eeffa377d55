package document

import (
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/internal/working"
)

// The preamble needs only packages that every TeX system has, and one pass.
const preamble = `\documentclass[10pt,a4paper]{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{amssymb,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex plus 0.3ex}
\setlength{\tabcolsep}{0.5em}
\setlength{\LTpre}{1ex}
\setlength{\LTpost}{0.5ex}
\renewcommand{\arraystretch}{1.1}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
\newcommand{\outline}[2]{{\parskip=0pt\leftskip=#1\hangindent=1.5em\noindent#2\par}}
\newcommand{\codepoint}[1]{{\footnotesize[U+#1]}\allowbreak}
\raggedright
\raggedbottom
\begin{document}`

func latexMarked(text string, mark working.Mark) string {
	switch {
	case text == "":
		return ""
	case mark == working.Chosen:
		return `\textbf{` + text + "}"
	case mark == working.RuledOut:
		return `\textit{` + text + "}"
	}
	return text
}

func (d Document) latex() string {
	parts := []string{preamble, `{\LARGE\bfseries ` + latexText(d.Title) + `\par}`}
	for _, block := range d.Blocks {
		parts = append(parts, block.latex())
	}
	return strings.Join(parts, "\n\n") + "\n\n\\end{document}\n"
}

// Warning says where a format falls short. It is empty if it does not.
func (d Document) Warning(format Format) string {
	if format == LaTeX && strings.Contains(d.latex(), codePoint+"{") {
		return "pdflatex lacks some letters of the names, so it shows their codes; Markdown keeps every name"
	}
	return ""
}

func (s Section) latex() string    { return `\section*{` + latexText(string(s)) + "}" }
func (s Subsection) latex() string { return `\subsubsection*{` + latexText(string(s)) + "}" }
func (c Code) latex() string       { return `\quad\texttt{` + latexText(string(c)) + "}" }

func (p Paragraph) latex() string {
	return strings.TrimSpace(latexMarked(latexText(p.Lead), working.Chosen) + " " + latexText(p.Text))
}

// LaTeX's own lists nest only four deep.
func (o Outline) latex() string {
	const widestIndent, deepestIndent = 1.5, textWidth / 2 // ems
	deepest := 1
	for _, item := range o {
		deepest = max(deepest, item.Depth)
	}
	indent := min(widestIndent, deepestIndent/float64(deepest))
	lines := []string{`\smallskip`}
	for _, item := range o {
		sign := signs[item.Mark]
		if sign == "" {
			sign = "•"
		}
		lines = append(lines, fmt.Sprintf(`\outline{%.2fem}{\makebox[1.5em][l]{%s}%s}`,
			indent*float64(item.Depth), latexText(sign), latexMarked(latexText(item.Text), item.Mark)))
	}
	return strings.Join(append(lines, `\smallskip`), "\n")
}
