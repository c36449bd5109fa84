// Package dice makes choices that look random and depend on nothing but a few words.
//
// Saved work is marked against what they gave, so no result of this package may ever change.
// That is why it does not use math/rand.
package dice

import (
	"crypto/sha256"
	"encoding/binary"
)

// Dice are a stream of numbers, by SplitMix64.
type Dice struct{ state uint64 }

// New returns the stream that belongs to some words.
func New(words ...string) *Dice { return &Dice{Hash(words...)} }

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
func (d *Dice) Next() uint64 {
	d.state += increment
	return scramble(d.state)
}

// Below returns one of 0 … n-1.
func (d *Dice) Below(n int) int { return int(d.Next() % uint64(n)) }

// OneIn is true once in n times.
func (d *Dice) OneIn(n int) bool { return d.Below(n) == 0 }

// Pick returns one of the choices.
func Pick[T any](d *Dice, choices []T) T { return choices[d.Below(len(choices))] }

// Shuffle puts a list into any of its orders.
func Shuffle[T any](d *Dice, list []T) {
	for i := len(list) - 1; i > 0; i-- {
		j := d.Below(i + 1)
		list[i], list[j] = list[j], list[i]
	}
}
