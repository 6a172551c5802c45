/**
 * The first pass over an export: decides where everything will go, and keeps only the little that later items need to
 * know about earlier ones. Nothing here touches a site.
 */
package org.masthead.app.wordpress.plan;
