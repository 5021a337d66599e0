def log = new File(basedir, 'build.log').text
assert log.count('notes.txt: skipped') == 2
assert log.count('no card dump or design found') == 1
assert log.contains('BUILD SUCCESS')
