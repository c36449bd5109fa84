package main

import (
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/library"
)

// This file has what the commands that take a sheet share.

// builtInSheet stands for the built-in sheet, unless there is a file of that name.
const builtInSheet = "graded"

func workFlags(c *cobra.Command, folder, student *string) {
	c.Flags().StringVar(folder, "work", "", "the `folder` with the answers to a sheet (default: the present one)")
	c.Flags().StringVar(student, "student", "", "the student's `identifier`, for an individual sheet")
}

func (s *session) readSheet(path string) (sheet.Sheet, error) {
	text, err := syntax.ReadFile(path)
	if err != nil && path == builtInSheet {
		text, err = library.Sheet(), nil
	}
	if err != nil {
		return sheet.Sheet{}, err
	}
	return s.parseSheet(source.Source{Path: path, Text: text})
}

func (s *session) parseSheet(src source.Source) (sheet.Sheet, error) {
	exercises, err := sheet.ParseWith(src.Text, func(path string) (string, error) {
		if !slices.Contains(s.sheetNeeds, path) {
			s.sheetNeeds = append(s.sheetNeeds, path)
		}
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(src.Path), path)
		}
		return syntax.ReadFile(path)
	})
	if err != nil {
		return exercises, src.Locate(err)
	}
	for _, warning := range exercises.Warnings {
		s.note("%s", warning)
	}
	return exercises, nil
}
