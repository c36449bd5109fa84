# docs/releases.md says how to use this.
version: 2
project_name: gentzen
dist: dist/release

before:
  hooks:
    - go run ./cmd/gentzen/internal/releasefiles dist/files v{{ .Version }}

builds:
  - main: ./cmd/gentzen
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.releaseVersion=v{{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - name_template: 'gentzen_{{ .Version }}_{{ if eq .Os "darwin" }}macos{{ else }}{{ .Os }}{{ end }}_{{ .Arch }}'
    wrap_in_directory: true
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - README.md
      - docs/*
      - themes/*.toml
      - { src: dist/files/NOTICES.txt, strip_parent: true }
      - { src: dist/files/gentzen.1, strip_parent: true }
      - { src: dist/files/completions/*, dst: completions, strip_parent: true }

checksum:
  name_template: checksums.txt

# The archives are only built. Whoever builds them hands them out.
release:
  disable: true
changelog:
  disable: true
