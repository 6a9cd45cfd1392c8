import org.jspecify.annotations.NullMarked;

/** In: configurations, and a corpus or labelled recordings. Out: scores, with their intervals. */
@NullMarked
module org.harken.lab.evaluation {
  requires static org.jspecify;
  requires transitive org.harken.lab.report;
  requires transitive org.harken.lab.scenes;
  requires org.harken.engine.diarisation;
  requires org.harken.engine.enrolment;
  requires com.google.common;
  requires commons.math3;

  exports org.harken.lab.evaluate to
      org.harken.cli,
      org.harken.lab;
}
