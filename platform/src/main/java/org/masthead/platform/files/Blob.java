package org.masthead.platform.files;

/** Stored bytes, named by their SHA-256. Files with the same content share one. */
public record Blob(long id, String digest, long length) {}
