package org.harken.io.audio;

/** A format that we recognise and leave to ffmpeg. */
final class ForeignFormat extends Exception {
  private static final long serialVersionUID = 1;

  private final String description;
  private final String demuxer;

  ForeignFormat(String description, String demuxer) {
    super(description);
    this.description = description;
    this.demuxer = demuxer;
  }

  /** Returns the name of the format for a user. */
  String description() {
    return description;
  }

  /** Returns the name of the format for ffmpeg. */
  String demuxer() {
    return demuxer;
  }
}
