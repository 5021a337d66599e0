// The example project is what is tested.
def source = new File(examples, 'maven-project').toPath()
source.toFile().eachFileRecurse(groovy.io.FileType.FILES) { file ->
  def copy = new File(basedir, 'example/' + source.relativize(file.toPath()))
  copy.parentFile.mkdirs()
  copy.bytes = file.bytes
}
return true
