def log = new File(basedir, 'build.log').text
assert log.contains('[INFO] 1 card checked: no findings')
assert new File(basedir, 'target/mfclint').list().sort() == ['mfclint.json', 'mfclint.sarif']
assert log.contains('mfclint:check') && log.contains('failIfEmpty (Default: true)')
