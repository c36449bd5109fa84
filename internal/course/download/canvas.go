package download

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/course"
)

// Canvas calls a file NAME_[LATE_]USER_UPLOAD_FILE, and a text entry NAME_[LATE_]USER_text.html.
// In anonymous grading, anon_ and five letters or digits stand for the name and the user.

// The groups of these are LATE, the user's id, the upload's id, and the file or else the page of a text entry.
var (
	afterCanvasName = regexp.MustCompile(`^_(LATE_|late_)?(\d+)_(?:(\d+)_(.+)|((?:text|link)\.html))$`)
	anonymousName   = regexp.MustCompile(
		`^(LATE_)?anon_([[:alnum:]]{5}|\d*[[:alpha:]][[:alnum:]]*)_(?:(\d+)_(.+)|((?:text|link)\.html))$`)
	numberAtStart = regexp.MustCompile(`^_\d+`)
)

// A canvasName is one way to read the name of a file.
type canvasName struct {
	student, user, upload, file string
	isLate, isAnonymous         bool
}

func newCanvasName(student string, parts []string) canvasName {
	return canvasName{
		student: student, isLate: parts[1] != "", user: parts[2], upload: parts[3], file: parts[4] + parts[5],
	}
}

// canvasReadings returns none, one or two. A name may end in a number, and a file's may begin with one:
// team_1_101_7001_a.proof is from user 101, "team_1", or else from user 1, "team".
func canvasReadings(name string) []canvasName {
	if parts := anonymousName.FindStringSubmatch(name); parts != nil {
		reading := newCanvasName("anon_"+parts[2], parts)
		reading.isAnonymous = true
		return []canvasName{reading}
	}
	for end, c := range name {
		if c != '_' {
			continue
		}
		parts := afterCanvasName.FindStringSubmatch(name[end:])
		if parts == nil {
			continue
		}
		readings := []canvasName{newCanvasName(name[:end], parts)}
		number := numberAtStart.FindString(name[end:])
		parts = afterCanvasName.FindStringSubmatch(name[end+len(number):])
		if number != "" && parts != nil {
			readings = append(readings, newCanvasName(name[:end]+number, parts))
		}
		return readings
	}
	return nil
}

var mediaEnding = regexp.MustCompile(`(?i)\.(jpe?g|png|hei[cf]|gif|webp|avif|tiff?|bmp|dng|mp4|mov|m4a|pdf)$`)

// canvasVotes counts the children that speak for a Canvas download. Cameras and scanners give names like Canvas's, such
// as IMG_20261201_101500_123.jpg, so theirs count only where there is no other file. Nor does a single name make a
// class of a folder with proofs in it.
func (l listing) canvasVotes() int {
	files, media, names := 0, 0, map[string]bool{}
	hasOther := slices.ContainsFunc(l.outside, func(f File) bool { return !isSystemFile(f.Name) })
	hasProof := slices.ContainsFunc(l.outside, func(f File) bool { return course.IsProofName(f.Name) })
	for _, c := range visible(l.children) {
		switch {
		case c.system() != Canvas:
			hasOther, hasProof = true, hasProof || course.IsProofName(c.name)
		case mediaEnding.MatchString(c.name):
			media++
		default:
			files, names[canvasReadings(c.name)[0].student] = files+1, true
		}
	}
	switch {
	case files == 0 && !hasOther:
		return media
	case hasProof && len(names) < 2:
		return 0
	}
	return files
}

// canvasSample is what the names with only one reading show about a download. If those all have a user's id of three
// digits, team_1_101_7001_a.proof is from user 101.
type canvasSample struct {
	// users has each student with their id.
	users map[[2]string]bool
	// userDigits and uploadDigits are the usual lengths of the ids, or 0.
	userDigits, uploadDigits int
}

func sampleOf(children []child) canvasSample {
	sample := canvasSample{users: map[[2]string]bool{}}
	var userDigits, uploadDigits []int
	for _, c := range children {
		readings := canvasReadings(c.name)
		if c.isFolder || len(readings) != 1 {
			continue
		}
		sample.users[[2]string{readings[0].student, readings[0].user}] = true
		userDigits = append(userDigits, len(readings[0].user))
		if readings[0].upload != "" {
			uploadDigits = append(uploadDigits, len(readings[0].upload))
		}
	}
	sample.userDigits, sample.uploadDigits = median(userDigits), median(uploadDigits)
	return sample
}

func median(numbers []int) int {
	if len(numbers) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(numbers))[len(numbers)/2]
}

// digitsOff counts by how many digits the ids of a reading differ from the usual ones.
func (s canvasSample) digitsOff(reading canvasName) int {
	difference := func(id string, usual int) int {
		if id == "" || usual == 0 {
			return 0
		}
		return max(len(id)-usual, usual-len(id))
	}
	return difference(reading.user, s.userDigits) + difference(reading.upload, s.uploadDigits)
}

// choose takes the reading whose student has other files, or else the one whose ids look like the others.
func (s canvasSample) choose(readings []canvasName) (reading canvasName, isSure bool) {
	for _, reading := range readings {
		if len(readings) == 1 || s.users[[2]string{reading.student, reading.user}] {
			return reading, true
		}
	}
	short, long := readings[0], readings[1]
	const mostDigitsInName = 2
	looksLikeName := len(short.user) <= mostDigitsInName && len(short.user) < len(long.user)
	if s.digitsOff(long) < s.digitsOff(short) || s.digitsOff(long) == s.digitsOff(short) && looksLikeName {
		return long, false
	}
	return short, s.digitsOff(short) < s.digitsOff(long) && !looksLikeName
}

func (d *Download) canvasStudent(c child, sample canvasSample) Student {
	name, isSure := sample.choose(canvasReadings(c.name))
	if !isSure {
		const note = "%s: %s has a number too many to be sure, and is read as the work of user %s"
		d.Notes = append(d.Notes, fmt.Sprintf(note, name.student, c.name, name.user))
	}
	file := c.stored[0]
	file.path, file.late = name.file, name.isLate
	file.upload, _ = strconv.ParseUint(name.upload, 10, 64) // a text entry has no id
	student := enrolled(Canvas, name.student, name.user, []storedFile{file})
	student.Late, student.IsAnonymous, student.IsGuessed = name.isLate, name.isAnonymous, !isSure
	return student
}
