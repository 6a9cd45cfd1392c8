import org.jspecify.annotations.NullMarked;

/**
 * In: nothing but the JDK. Out: the interfaces that plugins implement, and the values that pass
 * between them.
 */
@NullMarked
module org.harken.api {
  requires static org.jspecify;

  exports org.harken.api;
}
