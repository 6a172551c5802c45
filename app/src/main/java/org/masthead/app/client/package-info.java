/** How commands talk to a running site: a blocking, typed client of the public JSON API. */
package org.masthead.app.client;
