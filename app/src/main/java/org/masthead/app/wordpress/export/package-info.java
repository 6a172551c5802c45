/**
 * Reads a WordPress export (WXR 1.0 to 1.2) as a stream of {@link org.masthead.app.wordpress.export.Entry} records,
 * mending the faults that real exports have.
 */
package org.masthead.app.wordpress.export;
