package download

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course"
)

var (
	// The groups are the student or group, their number and, in a flat download, the file.
	// Moodle's default group has no number.
	moodleName     = regexp.MustCompile(`^(.*?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$`)
	gradescopeName = regexp.MustCompile(`^submission_(\d+)$`)
)

// system returns the course system that names its hand-ins like the item, or else Folders.
func (it item) system() Layout {
	switch {
	case moodleName.MatchString(it.name):
		return Moodle
	case !it.isFolder && canvasReadings(it.name) != nil:
		return Canvas
	case it.isFolder && gradescopeName.MatchString(it.name):
		return Gradescope
	}
	return Folders
}

// isHandIn reports whether an item that no course system named is one student's work.
func (it item) isHandIn() bool { return it.isFolder || hasZipEnding(it.name) }

// commonLayout returns the layout that most of the items follow.
func (l level) commonLayout() Layout {
	votes := map[Layout]int{Canvas: l.canvasVotes()}
	for _, it := range visible(l.items) {
		system := it.system()
		if system == Moodle || system == Gradescope || system == Folders && it.isHandIn() {
			votes[system]++
		}
	}
	winner := Folders
	for _, system := range []Layout{Canvas, Gradescope, Moodle} {
		if votes[system] > 0 && votes[system] >= votes[winner] {
			winner = system
		}
	}
	return winner
}

// A level is the items in one folder of a download.
type level struct {
	prefix string
	items  []item
	// outside holds what lies beside the folders that lead here.
	outside []File
}

// unwrap goes down through folders that stand alone, as packing and unpacking add them.
func unwrap(top level) level {
	for range maxWrappers {
		handIns := slices.DeleteFunc(visible(top.items), func(it item) bool { return !it.isHandIn() })
		if len(handIns) != 1 || !handIns[0].isFolder || top.commonLayout() != Folders {
			break
		}
		wrapper := handIns[0]
		for _, it := range top.items {
			if it.name != wrapper.name || !it.isFolder {
				top.outside = append(top.outside, it.asStrays(top.prefix)...)
			}
		}
		top.prefix, top.items = top.prefix+wrapper.name+"/", itemsOf(wrapper.entries)
	}
	return top
}

// classIn returns the course system whose download of several students the entries are, or else Folders.
// It takes two names and two ids, since a student's own files may be named like ex_1_2_a.proof or submission_2.
// owner is the layout that gave the entries to one student: a course system's word outweighs names like Canvas's.
func classIn(entries []entry, owner Layout) Layout {
	inner := unwrap(level{items: itemsOf(entries)})
	found := &Download{}
	found.addStudents(inner)
	names, ids := map[string]bool{}, map[string]bool{}
	for _, student := range found.Students {
		if student.System != Folders {
			names[strings.Join(student.Aliases, "/")], ids[student.ID] = true, true
		}
	}
	isVouchedFor := owner != Folders && owner != Single && found.Layout == Canvas
	if len(names) < 2 || len(ids) < 2 || isVouchedFor {
		return Folders
	}
	return found.Layout
}

func (d *Download) arrange(entries []entry, kind container, name string) {
	top := level{items: itemsOf(entries)}
	inner := unwrap(top)
	handIns, files, proofs := census(top.items)
	innerHandIns, _, innerProofs := census(inner.items)
	switch {
	case kind == plainFile:
		d.setSingle(entries, name)
	case inner.commonLayout() != Folders:
		d.addStudents(inner)
	case handIns == 0 && files > 0 && (proofs > 0 || kind == zipFile):
		d.setSingle(entries, name)
	case kind == zipFile && innerHandIns > max(innerProofs, 1):
		d.addStudents(inner)
	case kind == zipFile && handIns > 0:
		d.setSingle(entries, name)
	default:
		d.addStudents(top)
		if inner.prefix != "" && innerHandIns > 1 {
			d.Notes = append(d.Notes, fmt.Sprintf("all of %s is taken for one student's work: "+
				"if it holds the class, mark that folder", inner.prefix))
		}
	}
}

// census counts the folders and zips, the other files, and those of them that are named as proofs.
func census(items []item) (handIns, files, proofs int) {
	for _, it := range visible(items) {
		if it.isHandIn() {
			handIns++
			continue
		}
		files++
		if course.IsProofName(it.name) {
			proofs++
		}
	}
	return handIns, files, proofs
}

func (d *Download) setSingle(entries []entry, name string) {
	d.Layout = Single
	d.Students = []Student{{Name: name, System: Single, Aliases: []string{name}, Team: name, entries: entries}}
}

// addStudents gives each item to its student. Beside a course system's hand-ins, the teacher may have put others.
func (d *Download) addStudents(at level) {
	d.Layout, d.Strays = at.commonLayout(), at.outside
	submitters, habits := d.readSubmitters(at.items), habitsOf(at.items)
	known := map[string]int{}
	for _, it := range at.items {
		owners := d.ownersOf(it, submitters, habits)
		if owners == nil && (d.Layout != Gradescope || it.name != gradescopeMetadata) {
			d.Strays = append(d.Strays, it.asStrays(at.prefix)...)
		}
		for _, owner := range owners {
			key := strings.Join([]string{string(owner.System), owner.ID, owner.Name}, "/")
			i, isKnown := known[key]
			if !isKnown {
				known[key] = len(d.Students)
				d.Students = append(d.Students, owner)
				continue
			}
			d.Students[i].entries = append(d.Students[i].entries, owner.entries...)
			d.Students[i].Late = d.Students[i].Late || owner.Late
		}
	}
	d.tellNamesakesApart()
	slices.SortStableFunc(d.Students, func(a, b Student) int { return strings.Compare(a.Name, b.Name) })
}

func (d *Download) ownersOf(it item, submitters map[string]submission, habits canvasHabits) []Student {
	isOfSystem := it.system() == d.Layout
	switch {
	case isLitter(it.name):
		return nil
	case isOfSystem && d.Layout == Moodle:
		return []Student{moodleStudent(it)}
	case isOfSystem && d.Layout == Canvas:
		return []Student{d.canvasStudent(it, habits)}
	case isOfSystem && len(submitters[it.name].Submitters) > 0:
		return gradescopeStudents(it, submitters[it.name])
	case it.isHidden() || !it.isHandIn():
		return nil
	}
	name := it.name
	if !it.isFolder {
		name = withoutZipEnding(name)
	}
	return []Student{{Name: name, System: Folders, Aliases: []string{name}, Team: name, entries: it.entries}}
}

func enrolled(system Layout, name, id string, entries []entry) Student {
	student := Student{Name: name, ID: id, System: system, Aliases: []string{name}, entries: entries}
	student.Team = id + "/" + name
	if strings.TrimSpace(name) == "" {
		student.Name = id
	}
	return student
}

func moodleStudent(it item) Student {
	parts := moodleName.FindStringSubmatch(it.name)
	entries := slices.Clone(it.entries)
	if !it.isFolder && parts[3] != "" {
		entries[0].path = parts[3]
	}
	return enrolled(Moodle, parts[1], parts[2], entries)
}

func (d *Download) tellNamesakesApart() {
	bearers := map[string]int{}
	for _, student := range d.Students {
		bearers[student.Name]++
	}
	for i, student := range d.Students {
		if bearers[student.Name] > 1 && student.ID != "" {
			d.Students[i].Name = fmt.Sprintf("%s (%s)", student.Name, student.ID)
		}
	}
}

var errNobodys = errors.New("it is in no student's folder, so it is not marked")

func (it item) asStrays(prefix string) (strays []File) {
	if it.isFolder {
		prefix += it.name + "/"
	}
	for _, e := range it.entries {
		stray := File{Name: prefix + e.path, Problem: errNobodys}
		if isLitter(stray.Name) {
			stray.Problem = ErrLitter
		}
		if !e.isFolder() {
			strays = append(strays, stray)
		}
	}
	return strays
}
