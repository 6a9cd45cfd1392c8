import org.jspecify.annotations.NullMarked;

/** In: material for scenes, and a plugin's trainer. Out: a trained model. */
@NullMarked
module org.harken.lab.training {
  requires static org.jspecify;
  requires transitive org.harken.assembly;
  requires transitive org.harken.lab.scenes;
  requires org.harken.engine.enrolment;
  requires com.google.common;

  exports org.harken.lab.train to
      org.harken.cli,
      org.harken.lab;
}
