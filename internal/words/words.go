// Package words writes numbers into sentences.
package words

import (
	"fmt"
	"math"
	"strconv"
)

// Plural returns "1 step" or "2 steps".
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// Points writes a number of points as a sheet does: 2, or 0.5.
func Points(points float64) string { return strconv.FormatFloat(ToHundredths(points), 'f', -1, 64) }

// ToHundredths rounds points to what a sheet can say.
func ToHundredths(points float64) float64 { return math.Round(points*100) / 100 }
