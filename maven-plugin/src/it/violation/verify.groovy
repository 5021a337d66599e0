def log = new File(basedir, 'build.log').text
def builds = log.split('Scanning for projects')
assert builds[1].count('[frozen-sector]') == 1
assert builds[1] =~ /\[ERROR\] .*badge.yaml:2:55: \[frozen-sector\] sector 1: /
assert builds[1] =~ /\[WARNING\] .*badge.yaml:4:3: \[key-b-auth\] sector 3: /
assert builds[1] =~ /\[INFO\] .*badge.yaml:3:13: \[key-reuse\] sector 2: /
assert builds[1].contains('mfclint found 1 violation') && builds[1].contains('MojoFailureException')
assert builds[2].contains('[frozen-sector]') && builds[2].contains('BUILD SUCCESS')
assert builds[3].contains('mfclint found 4 violations')
assert builds[4] =~ /\[ERROR\] .*lock.c:2:38: \[frozen-sector\] /

def reports = new File(basedir, 'target/mfclint').listFiles()
assert reports.size() == 8
reports.each { assert it.text.contains('frozen-sector') }
assert new File(basedir, 'target/mfclint/mfclint.sarif').text.contains('"uri": "src/main/cards/badge.yaml"')
([log] + reports*.text).each { text ->
  def squeezed = text.replaceAll('[ :]', '').toUpperCase(Locale.ROOT)
  assert !squeezed.contains('6E17B94AD350') && !squeezed.contains('C2784F0B9AE6')
}
return true
