import org.jspecify.annotations.NullMarked;

/** In: the engine's results for a whole meeting. Out: who spoke when, and from where. */
@NullMarked
module org.harken.engine.diarisation {
  requires static org.jspecify;
  requires transitive org.harken.engine.stream;
  requires com.google.common;

  exports org.harken.engine.diarisation to
      org.harken.assembly,
      org.harken.cli,
      org.harken.lab.evaluation;
}
