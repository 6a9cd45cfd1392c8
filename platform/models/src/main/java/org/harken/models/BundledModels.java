package org.harken.models;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.api.ModelLibrary;
import org.harken.io.Safetensors;

/** The models in this jar. docs/models.md says what each was trained on. */
public final class BundledModels implements ModelLibrary {
  /** Another name for the universal background, which reads better as a target. */
  private static final String ANYTHING = "anything";

  private static final Set<String> NAMES =
      Set.of(
          "recurrent",
          "localiser",
          "paper-localiser",
          "weighting",
          "fusion",
          "voice",
          "extractor",
          "speech",
          "ubm",
          ANYTHING,
          "alarm",
          "babble16",
          "baby",
          "drums",
          "engine",
          "piano");

  @Override
  public String name() {
    return "bundled";
  }

  @Override
  public String description() {
    return "the networks, the speech and background models, and the paper's six known maskers";
  }

  @Override
  public Set<String> models() {
    return NAMES;
  }

  @Override
  public Model load(String name) {
    String origin = "the bundled model '" + name + "'";
    String file = (name.equals(ANYTHING) ? "ubm" : name) + ".safetensors";
    try (InputStream bytes = BundledModels.class.getResourceAsStream(file)) {
      if (bytes == null) {
        throw new HarkenException(origin + " is missing from this build");
      }
      return Safetensors.read(bytes, origin);
    } catch (IOException e) {
      throw new HarkenException(origin + " can't be read: " + e.getMessage(), e);
    }
  }
}
