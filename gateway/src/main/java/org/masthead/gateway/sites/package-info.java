/** The site map: how it is stored and changed, and how an address finds its site and mount. */
package org.masthead.gateway.sites;
