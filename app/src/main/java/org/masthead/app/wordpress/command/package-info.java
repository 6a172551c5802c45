/** {@code masthead import wordpress}: its options, its progress and its closing report. */
package org.masthead.app.wordpress.command;
