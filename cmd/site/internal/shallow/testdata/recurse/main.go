// Recurse goes far deeper than JavaScript's stack allows: through closures, on several goroutines,
// with garbage to collect, and back by a panic.
package main

import "runtime"

type list struct {
	value int
	next  *list
}

func upTo(n int) *list {
	if n == 0 {
		return nil
	}
	return &list{n, upTo(n - 1)}
}

func sum(l *list) (total int) {
	defer func() { recover() }()
	var add func(l *list)
	add = func(l *list) {
		total += l.value // panics at the end
		if l.value%50_000 == 0 {
			runtime.GC()
		}
		add(l.next)
	}
	add(l)
	return -1
}

func main() {
	sums := make(chan int)
	for range 2 {
		go func() { sums <- sum(upTo(100_000)) }()
	}
	println(<-sums, <-sums)
}
