// Package clipboard gets from this file what it lacks in a browser, where the terminal pastes and copies.
package clipboard

import "errors"

func readAll() (string, error) { return "", errors.ErrUnsupported }

func writeAll(string) error { return errors.ErrUnsupported }
