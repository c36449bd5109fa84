package sheet

// For returns the sheet as the student with this identifier gets it.
func (s Sheet) For(student string) Sheet {
	return s
}
