package org.harken.host;

import java.nio.file.Path;

/**
 * A jar whose present state is not in effect. An earlier version of it may still be running.
 *
 * @param jar its place in the folder, from which it may have been removed
 * @param reason why, in one line
 */
public record Inactive(Path jar, String reason) {}
