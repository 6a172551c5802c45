/** The public port. A cache hit is answered on the event loop; every other request gets a virtual thread. */
package org.masthead.gateway.web;
