/** How the whole installation is, for administrators: a screen, and the same as JSON. */
package org.masthead.gateway.status;
