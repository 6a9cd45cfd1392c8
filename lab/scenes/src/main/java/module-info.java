import org.jspecify.annotations.NullMarked;

/** In: heads, rooms and dry recordings. Out: two-ear scenes, with their truth. */
@NullMarked
module org.harken.lab.scenes {
  requires static org.jspecify;
  requires transitive org.harken.acoustics;
  requires com.google.common;

  exports org.harken.lab.render to
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation;
  exports org.harken.lab.simulate to
      org.harken.lab,
      org.harken.lab.training;
}
