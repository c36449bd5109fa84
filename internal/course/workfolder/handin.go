package workfolder

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
)

// Zip returns the one file that a student hands in.
func Zip(files []File) ([]byte, error) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, file := range files {
		out, err := archive.CreateHeader(&zip.FileHeader{Name: file.Name, Method: zip.Deflate, Modified: file.Changed})
		if err != nil {
			return nil, err
		}
		if _, err := out.Write([]byte(file.Text)); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return data.Bytes(), err
}

// IsHandIn reports whether a path has a zip of proofs and nothing else, as Zip makes them.
func IsHandIn(path string) bool {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	defer archive.Close()
	return !slices.ContainsFunc(archive.File, func(f *zip.File) bool {
		return strings.Contains(f.Name, "/") || !strings.Contains(strings.ToLower(f.Name), ".proof")
	})
}
