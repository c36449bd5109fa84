package limit_test

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
)

func ExampleLimits_Apply() {
	ctx, stop := limit.Limits{Time: time.Millisecond}.Apply(context.Background())
	defer stop()
	<-ctx.Done() // a search would poll ctx.Err
	reached, _ := errors.AsType[*limit.Reached](context.Cause(ctx))
	fmt.Println(reached.Kind)
	fmt.Println(reached)
	// Output:
	// time
	// the time limit of 1ms was reached
}

func ExampleBytes() {
	fmt.Println(limit.Bytes(limit.DefaultMemory))
	fmt.Println(limit.Bytes(1536 << 20))
	// Output:
	// 1 GiB
	// 1536 MiB
}
