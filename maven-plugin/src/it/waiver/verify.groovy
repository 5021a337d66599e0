def log = new File(basedir, 'build.log').text
assert log.contains('1 card checked: no findings, 1 waived')
assert new File(basedir, 'target/mfclint/mfclint.json').text.contains('Tickets are written once')
