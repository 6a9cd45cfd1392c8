package org.harken.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What one source sounds like. Each weighting keeps its own tensors in the model, under names that
 * start with the plugin's name and a dot, so that one file serves them all.
 *
 * @param name what the user called it
 * @param model a model of format {@link #FORMAT}
 */
public record SourceModel(String name, Model model) {
  /** The format in a source model's metadata. */
  public static final String FORMAT = "harken-source";

  private static final int VERSION = 1;
  private static final String KIND = "kind";

  /** What sort of source a model describes. */
  public enum Kind {
    /** One talker. */
    SPEECH,
    /** One sound that is not speech. */
    OTHER,
    /** Any talker. */
    ANY_SPEECH,
    /** Any sound at all: a universal background model. */
    ANYTHING;

    /** Returns the name used in metadata and on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Refuses a model of another format or of an unknown kind. */
  public SourceModel {
    model.requireFormat(FORMAT, VERSION);
    kindOf(model);
  }

  /** Returns a source model of the given tensors. */
  public static SourceModel of(String name, Kind kind, Layout layout, Map<String, Tensor> tensors) {
    return new SourceModel(
        name, Model.of(FORMAT, VERSION, layout, tensors).with(KIND, kind.toString()));
  }

  /** Returns what sort of source this is. */
  public Kind kind() {
    return kindOf(model);
  }

  private static Kind kindOf(Model model) {
    String named = model.metadata().getOrDefault(KIND, Kind.OTHER.toString());
    for (Kind kind : Kind.values()) {
      if (kind.toString().equals(named)) {
        return kind;
      }
    }
    throw model.damaged("its kind is '" + named + "', not one of " + List.of(Kind.values()));
  }
}
