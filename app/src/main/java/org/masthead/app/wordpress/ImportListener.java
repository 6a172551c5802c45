package org.masthead.app.wordpress;

/** Follows an import. It is called often, on the importing thread. */
public interface ImportListener {
    enum Stage {
        /** Reading the whole file; nothing has changed yet, and the total is unknown (0). */
        CHECKING,
        IMPORTING
    }

    void progress(Stage stage, int done, int total);

    /** Called once for every item of the export, not always in the file's order. */
    void finished(ItemReport item);
}
