import org.jspecify.annotations.NullMarked;

/** In: a name. Out: the network or source model of that name that Harken comes with. */
@NullMarked
module org.harken.models {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.io;

  provides org.harken.api.ModelLibrary with
      org.harken.models.BundledModels;
}
