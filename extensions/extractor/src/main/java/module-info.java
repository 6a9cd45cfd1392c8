import org.jspecify.annotations.NullMarked;

/** In: two ears, and one source's share of each bin. Out: both ears of that source. */
@NullMarked
module org.harken.extractor {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.ExtractorPlugin with
      org.harken.extractor.MaskPlugin,
      org.harken.extractor.WienerPlugin;
}
