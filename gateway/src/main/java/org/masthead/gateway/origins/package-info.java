/** What the gateway asks of the other roles: pages, error pages, theme files and identities. Every call blocks. */
package org.masthead.gateway.origins;
