package download

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

const gradescopeMetadata = "submission_metadata.yml"

type submission struct {
	Submitters []submitter `yaml:":submitters"`
}

type submitter struct {
	Name  string `yaml:":name" json:"name"`
	SID   string `yaml:":sid" json:"sid"`
	Email string `yaml:":email" json:"email"`
}

func (s submitter) aliases() []string {
	mailbox, _, _ := strings.Cut(s.Email, "@")
	return slices.DeleteFunc([]string{s.SID, mailbox, s.Email, s.Name}, func(alias string) bool { return alias == "" })
}

// readSubmitters returns who handed in each folder of a Gradescope export.
func (d *Download) readSubmitters(items []item) (submissions map[string]submission) {
	if d.Layout != Gradescope {
		return nil
	}
	err := os.ErrNotExist
	i := slices.IndexFunc(items, func(it item) bool { return it.name == gradescopeMetadata && !it.isFolder })
	if i >= 0 {
		submissions, err = decodeSubmissions(items[i].entries[0])
	}
	if err != nil {
		d.Notes = append(d.Notes, fmt.Sprintf("cannot read %s, so students go by the names of their folders: %.200v",
			gradescopeMetadata, withoutPath(err)))
	}
	return submissions
}

func decodeSubmissions(metadata entry) (submissions map[string]submission, err error) {
	if metadata.size > maxStudentBytes {
		return nil, tooLarge(maxStudentBytes)
	}
	file, err := metadata.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	err = yaml.NewDecoder(io.LimitReader(file, maxStudentBytes)).Decode(&submissions)
	return submissions, err
}

// gradescopeStudents gives a submission to each member of its team.
func gradescopeStudents(it item, s submission) (students []Student) {
	number, _ := strconv.ParseUint(gradescopeName.FindStringSubmatch(it.name)[1], 10, 64) // it is all digits
	for _, member := range s.Submitters {
		entries := slices.Clone(it.entries)
		for i := range entries {
			entries[i].upload = number
		}
		student := enrolled(Gradescope, member.Name, cmp.Or(member.SID, member.Email, it.name), entries)
		student.Aliases, student.Team = member.aliases(), it.name
		students = append(students, student)
	}
	return students
}

// autograderAliases returns what Gradescope tells its autograder about the student, in a file beside the submission.
func autograderAliases(folder string) (aliases []string) {
	data, _ := os.ReadFile(filepath.Join(folder, "..", "submission_metadata.json")) // elsewhere there is none
	var metadata struct {
		Users []submitter `json:"users"`
	}
	_ = json.Unmarshal(data, &metadata) // what can be read is enough
	for _, user := range metadata.Users {
		aliases = append(aliases, user.aliases()...)
	}
	return aliases
}
