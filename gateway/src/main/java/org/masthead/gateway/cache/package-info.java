/**
 * The page cache. It knows nothing of sites or content: a {@link org.masthead.gateway.cache.Page} says what it was built
 * from, and {@link org.masthead.gateway.cache.Invalidations} says what has changed since.
 */
package org.masthead.gateway.cache;
