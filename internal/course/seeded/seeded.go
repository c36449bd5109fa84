// Package seeded makes choices that look random and depend on nothing but a few words.
//
// Saved work is marked against what they gave, so no result of this package may ever change.
// That is why it does not use math/rand.
package seeded

import (
	"crypto/sha256"
	"encoding/binary"
)

// A Rand is a stream of numbers, by SplitMix64.
type Rand struct{ state uint64 }

// New returns the stream that belongs to some words.
func New(words ...string) *Rand { return &Rand{Hash(words...)} }

// Hash returns the first 64 bits of the SHA-256 of the words, each with its length before it.
func Hash(words ...string) uint64 {
	data := make([]byte, 0, 128)
	for _, word := range words {
		data = append(binary.BigEndian.AppendUint32(data, uint32(len(word))), word...)
	}
	sum := sha256.Sum256(data)
	return binary.BigEndian.Uint64(sum[:])
}

const increment = 0x9e3779b97f4a7c15

// Mix hashes two numbers. Their order matters.
func Mix(a, b uint64) uint64 { return scramble(scramble(a+increment) ^ b) }

func scramble(n uint64) uint64 {
	n = (n ^ n>>30) * 0xbf58476d1ce4e5b9
	n = (n ^ n>>27) * 0x94d049bb133111eb
	return n ^ n>>31
}

// Next returns the next number of the stream.
func (r *Rand) Next() uint64 {
	r.state += increment
	return scramble(r.state)
}

// Below returns one of 0 … n-1.
func (r *Rand) Below(n int) int { return int(r.Next() % uint64(n)) }

// OneIn is true once in n times.
func (r *Rand) OneIn(n int) bool { return r.Below(n) == 0 }

// Pick returns one of the choices.
func Pick[T any](r *Rand, choices []T) T { return choices[r.Below(len(choices))] }

// Shuffle puts a list into any of its orders.
func Shuffle[T any](r *Rand, list []T) {
	for i := len(list) - 1; i > 0; i-- {
		j := r.Below(i + 1)
		list[i], list[j] = list[j], list[i]
	}
}
