// Package tea gets from this file what it lacks in a browser, where there is no device and no signal.
package tea

import (
	"errors"
	"os"
)

const suspendSupported = false

func suspendProcess() {}

func openInputTTY() (*os.File, error) { return nil, errors.ErrUnsupported }

func (*Program) initInput() error { return nil }

// The page sends each new size as a message.
func (*Program) listenForResize(done chan struct{}) { close(done) }
