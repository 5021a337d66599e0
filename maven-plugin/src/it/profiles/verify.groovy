def builds = new File(basedir, 'build.log').text.split('Scanning for projects')
assert builds[1].count('[frozen-sector]') == 1
assert builds[1] =~ /\[ERROR\] .*base.yaml:3:15: \[frozen-sector\] /
assert new File(basedir, 'known.json').text.contains('"src/main/cards/admin.yaml"')
assert builds[3].contains('no findings, 2 in the baseline')
assert !builds[4].contains('frozen-sector')
return true
