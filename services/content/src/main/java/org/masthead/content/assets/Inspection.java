package org.masthead.content.assets;

import org.jspecify.annotations.Nullable;
import org.masthead.content.images.Picture;

/**
 * What a file is, by its content.
 *
 * @param picture null unless it is an image that we can scale
 */
record Inspection(String mediaType, @Nullable Picture picture) {}
