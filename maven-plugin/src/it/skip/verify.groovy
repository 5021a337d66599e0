def log = new File(basedir, 'build.log').text
assert log.contains('Skipping mfclint') && !log.contains('suicide-sector')
assert !new File(basedir, 'target/mfclint').exists()
