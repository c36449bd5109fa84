package export

func (d *document) svg() {}
