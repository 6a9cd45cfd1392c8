import org.jspecify.annotations.NullMarked;

/** In: answers and what the stages saw. Out: a page that needs no other file. */
@NullMarked
module org.harken.lab.report {
  requires static org.jspecify;
  requires transitive org.harken.assembly;
  requires org.harken.io;
  requires com.google.common;
  requires java.desktop;

  exports org.harken.lab.report to
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation;
}
