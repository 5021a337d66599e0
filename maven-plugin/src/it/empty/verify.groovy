def log = new File(basedir, 'build.log').text
assert log.count('notes.txt: skipped') == 2
assert log.count('found no card dump or design') == 1
assert log.contains('BUILD SUCCESS')
