/** A whole site in one archive, and back. It knows no role's tables: it finds them in the database's catalogue. */
package org.masthead.app.backup;
