def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR\] .*badge.yaml:2:34: not valid YAML/
assert log.contains('1 design invalid')
assert !log.contains('3C91E6D2047B')
