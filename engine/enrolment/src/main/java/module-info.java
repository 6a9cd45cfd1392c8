import org.jspecify.annotations.NullMarked;

/** In: recordings of one source alone. Out: its model, and warnings of poor takes. */
@NullMarked
module org.harken.engine.enrolment {
  requires static org.jspecify;
  requires transitive org.harken.engine.stream;
  requires com.google.common;

  exports org.harken.engine.enrolment to
      org.harken.assembly,
      org.harken.lab.evaluation,
      org.harken.lab.training;
}
