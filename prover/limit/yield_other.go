//go:build !js

package limit

import "context"

func inBackground(ctx context.Context) context.Context { return ctx }

func yielding(ctx context.Context) context.Context { return ctx }
