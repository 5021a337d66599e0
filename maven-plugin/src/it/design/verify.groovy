def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR\] .*issued.mct:5:13: \[design-mismatch\] sector 1: access bytes 7F 07 88 where the design has 78 77 88/
assert log =~ /\[WARNING\] .*issued.mct: unverified: /
assert log.contains('mfclint found 1 violation')
