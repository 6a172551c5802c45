/** The demonstration site: an invented town council, written in this package's resources. */
package org.masthead.app.demo;
