def log = new File(basedir, 'build.log').text
assert log.contains('MultiThreadedBuilder') && !(log =~ /not marked as (@threadSafe|thread-safe)/)
assert log.count('[frozen-sector]') == 1
def sarif = { module -> new File(basedir, "$module/target/mfclint/mfclint.sarif").text }
assert !sarif('doors').contains('"ruleId"')
assert sarif('tills').contains('"uri": "tills/src/main/cards/till.yaml"')
