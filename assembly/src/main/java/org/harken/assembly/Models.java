package org.harken.assembly;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.api.ModelLibrary;
import org.harken.api.Offer;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.engine.chain.PluginFailure;
import org.harken.io.Safetensors;

/** Finds a model by its name in the installed libraries, or else as a file. */
public final class Models {
  private final List<Offer> libraries;
  private final Map<String, Model> loaded = new ConcurrentHashMap<>();

  Models(Catalogue catalogue) {
    libraries = catalogue.offers(Stage.MODELS);
  }

  /** Takes the same libraries as others, and none of the models that they have loaded. */
  Models(Models others) {
    libraries = others.libraries;
  }

  /** Returns a model to decide by, unless it can't be loaded. Whoever needs it then says why. */
  public Optional<Model> peek(String nameOrFile) {
    try {
      return Optional.of(load(nameOrFile));
    } catch (HarkenException e) {
      return Optional.empty();
    }
  }

  /** Tells whether a source model has tensors for the weighting of some name. */
  public static boolean serves(Model source, String weighting) {
    return source.tensors().keySet().stream().anyMatch(name -> name.startsWith(weighting + "."));
  }

  /** Lets go of the models, for a plugin may keep its setup and with it this. */
  void forget() {
    loaded.clear();
  }

  boolean isInLibrary(String nameOrFile) {
    return library(spelled(nameOrFile)).isPresent();
  }

  /** Returns the model of a name or file. */
  Model load(String nameOrFile) {
    return loaded.computeIfAbsent(nameOrFile, this::read);
  }

  private Model read(String nameOrFile) {
    String name = spelled(nameOrFile);
    return library(name)
        .map(offer -> PluginFailure.guardSetup(offer, () -> contents(offer).load(name)))
        .orElseGet(() -> Safetensors.read(file(nameOrFile)));
  }

  /** Returns a value that stays equal for as long as loading would give the same model. */
  Object stamp(String nameOrFile) {
    Optional<Offer> library = library(spelled(nameOrFile));
    if (library.isPresent()) {
      return library.get();
    }
    return stamp(file(nameOrFile).toFile());
  }

  static Object stamp(File file) {
    return List.of(file.lastModified(), file.length());
  }

  /**
   * Returns a library's spelling of a name in any letter case, unless a file has that very name.
   */
  private String spelled(String name) {
    if (library(name).isPresent() || asFile(name).filter(Files::exists).isPresent()) {
      return name;
    }
    return libraries.stream()
        .flatMap(offer -> names(offer).stream().sorted())
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElse(name);
  }

  private Optional<Offer> library(String name) {
    return libraries.stream().filter(offer -> names(offer).contains(name)).findFirst();
  }

  private Path file(String name) {
    Optional<Path> file = asFile(name);
    if (file.isPresent()) {
      return file.get();
    }
    Set<String> known = new TreeSet<>();
    libraries.forEach(offer -> known.addAll(names(offer)));
    throw new SettingException(
        "no model or file named '" + name + "'; installed: " + String.join(", ", known));
  }

  /** Returns the file that a text names, if there is one or the text can only be meant as one. */
  static Optional<Path> asFile(String text) {
    try {
      Path file = Path.of(text);
      return Optional.of(file).filter(f -> text.matches(".*[./\\\\].*") || Files.isRegularFile(f));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static Set<String> names(Offer offer) {
    return PluginFailure.guard(offer, () -> contents(offer).models());
  }

  private static ModelLibrary contents(Offer offer) {
    return (ModelLibrary) offer.plugin();
  }
}
