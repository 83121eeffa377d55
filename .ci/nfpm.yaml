name: schedtui
arch: ${ARCH}
version: ${VERSION}
section: science
priority: optional
maintainer: The schedtui authors
license: MIT
description: |
  terminal explorer for machine scheduling
  Watch, compare and tune searches for one machine, parallel machines, flow
  shops, job shops and open shops, step through a method for a class,
  or solve from the command line.
contents:
  - {src: dist/package/schedtui, dst: /usr/bin/schedtui, file_info: {mode: 0755}}
  - {src: dist/package/schedtui.1.gz, dst: /usr/share/man/man1/schedtui.1.gz}
  - {src: dist/package/completion.bash, dst: /usr/share/bash-completion/completions/schedtui}
  - {src: dist/package/completion.zsh, dst: /usr/share/zsh/vendor-completions/_schedtui}
  - {src: dist/package/completion.fish, dst: /usr/share/fish/vendor_completions.d/schedtui.fish}
  - {src: LICENSE, dst: /usr/share/doc/schedtui/copyright}
  - {src: dist/THIRD-PARTY-NOTICES, dst: /usr/share/doc/schedtui/THIRD-PARTY-NOTICES}
  - {src: docs/*.md, dst: /usr/share/doc/schedtui/}
  - {src: docs/bench.sbatch, dst: /usr/share/doc/schedtui/bench.sbatch}
  - {src: docs/examples/*, dst: /usr/share/doc/schedtui/examples/}
