package org.harken.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.objectweb.asm.Type;
import org.osgi.framework.Bundle;

/**
 * Finds what a bundle's code would miss. The JVM looks only when a line first runs, and by then the
 * working version would be gone.
 */
final class Linkage {
  private final ClassLoader loader;
  private final boolean plain;
  private final List<ClassUses> classes = new ArrayList<>();

  Linkage(Bundle bundle, ClassLoader loader) {
    this.loader = loader;
    plain = BundleFile.PLAIN.equals(bundle.getSymbolicName());
    Optional.ofNullable(bundle.findEntries("/", "*.class", true)).map(Collections::list).stream()
        .flatMap(List::stream)
        .filter(entry -> isLoaded(entry.getPath()))
        .forEach(entry -> classes.add(read(entry)));
  }

  private static boolean isLoaded(String entry) {
    return !entry.startsWith("/META-INF/")
        && !entry.endsWith("/module-info.class")
        && !Api.holds(entry.substring(1).replace('/', '.'));
  }

  private static ClassUses read(URL entry) {
    try (InputStream bytes = entry.openStream()) {
      return ClassUses.read(entry.getPath().substring(1), bytes.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that the API has all that the bundle uses, and that it implements all the API asks. */
  void checkUseOfApi() {
    for (ClassUses user : classes) {
      for (ClassUses.Member member : user.members()) {
        if (Api.holds(member.owner())
            && !find(member.owner()).map(t -> has(t, member)).orElse(false)) {
          throw mismatch(
              user.name()
                  + " uses a "
                  + member.owner()
                  + "."
                  + member.name()
                  + " that this one lacks");
        }
      }
      for (String parent : user.interfaces().stream().filter(Api::holds).toList()) {
        if (find(parent).isEmpty()) {
          throw mismatch("this one has no " + parent);
        }
        find(user.name()).ifPresent(Linkage::checkComplete);
      }
    }
  }

  /**
   * Checks one plugin's class. A plain jar does not declare what it needs, so the classes that the
   * plugin's package uses are looked for. Other packages may be libraries with optional parts.
   */
  void checkPlugin(Class<?> plugin) {
    checkComplete(plugin);
    for (ClassUses user : classes) {
      if (plain && user.packageName().equals(plugin.getPackageName())) {
        user.members().stream()
            .map(ClassUses.Member::owner)
            .filter(used -> !used.startsWith("jdk.incubator.") && find(used).isEmpty())
            .findFirst()
            .ifPresent(
                missing -> {
                  throw new HarkenException(
                      "it needs the class "
                          + missing
                          + "; put the jar that has it in the same folder");
                });
      }
    }
  }

  private static void checkComplete(Class<?> type) {
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
        throw mismatch(type.getName() + " lacks the method " + method.getName());
      }
    }
  }

  private static boolean has(Class<?> type, ClassUses.Member member) {
    Stream<String> methods =
        Stream.of(type.getMethods(), type.getDeclaredMethods(), Object.class.getMethods())
            .flatMap(Arrays::stream)
            .map(method -> method.getName() + Type.getMethodDescriptor(method));
    Stream<String> constructors =
        Arrays.<Constructor<?>>stream(type.getConstructors())
            .map(constructor -> "<init>" + Type.getConstructorDescriptor(constructor));
    Stream<String> fields =
        Arrays.stream(type.getFields()).map(f -> f.getName() + Type.getDescriptor(f.getType()));
    return Stream.concat(methods, Stream.concat(constructors, fields))
        .anyMatch((member.name() + member.descriptor())::equals);
  }

  private Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static HarkenException mismatch(String evidence) {
    return new HarkenException(Api.mismatch(evidence));
  }
}
