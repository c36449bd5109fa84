package download

import (
	"regexp"
	"slices"
)

// moodleName matches a folder such as Ada Lovelace_42_assignsubmission_file_. Its groups are the student or group,
// their number and, in a flat download, the file. Moodle's default group has no number.
var moodleName = regexp.MustCompile(`^(.*?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$`)

func moodleStudent(c child) Student {
	parts := moodleName.FindStringSubmatch(c.name)
	stored := slices.Clone(c.stored)
	if !c.isFolder && parts[3] != "" {
		stored[0].path = parts[3]
	}
	return enrolled(Moodle, parts[1], parts[2], stored)
}
