/**
 * In: a two-ear recording, and perhaps a folder of plugins and settings. Out: one line that says
 * where the talker is.
 */
module org.example.where {
  requires org.harken;
}
