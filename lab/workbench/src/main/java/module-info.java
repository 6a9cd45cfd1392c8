import org.jspecify.annotations.NullMarked;

/**
 * In: heads, rooms, recordings and a configuration. Out: rendered scenes, trained models and
 * scores.
 */
@NullMarked
module org.harken.lab {
  requires static org.jspecify;
  requires transitive org.harken.assembly;
  requires org.harken.engine.stream;
  requires org.harken.lab.evaluation;
  requires org.harken.lab.training;

  exports org.harken.lab;
}
