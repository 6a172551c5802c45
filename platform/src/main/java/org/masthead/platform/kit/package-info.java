/**
 * Pages and forms as trees of {@link org.masthead.platform.kit.Component}s. A tree is built once, is immutable and is
 * shared by all requests; what differs between requests is in the {@link org.masthead.platform.kit.State}: a model of
 * the application's choosing, the URL, and what was posted. Components write data-tree XML, never HTML.
 */
package org.masthead.platform.kit;
