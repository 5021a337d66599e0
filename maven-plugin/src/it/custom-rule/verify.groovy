def log = new File(basedir, 'build.log').text
def builds = log.split('Scanning for projects')
assert builds[1].contains('1 card checked: no findings')
assert builds[1].contains('1 script checked: no findings')
assert builds[2] =~ /\[ERROR\] .*badge.yaml:2:55: \[layout-version\] sector 1: the layout version is 01/
return true
