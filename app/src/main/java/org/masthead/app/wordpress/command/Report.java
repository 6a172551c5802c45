package org.masthead.app.wordpress.command;

import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.ItemReport;

/** The closing report. An export can hold more items than fit in memory, so no report keeps them all. */
sealed interface Report permits JsonReport, TextReport {
    void add(ItemReport item);

    void close(ImportSummary summary, Tally tally);

    /** Ends the report of an import that broke off. */
    void abandon(String reason);
}
