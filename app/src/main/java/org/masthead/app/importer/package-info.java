/** The importer role: WordPress imports that an administrator starts in the browser. */
package org.masthead.app.importer;
