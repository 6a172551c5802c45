package org.masthead.portal.workspaces;

import org.masthead.platform.http.Problem;

/**
 * A page's cells are given by their widths, such as {@code 100%,66%,34%}. They stand side by side until they add up to
 * 100%, and the next one begins a new row.
 */
public final class Layout {
    public static final String USUAL = "66%,34%";

    private static final int MOST_CELLS = 12;
    private static final int NARROWEST = 20;

    private Layout() {}

    static String checked(String text) {
        String layout = text.replace(" ", "");
        if (layout.length() > 5 * MOST_CELLS
                || !layout.matches("[0-9]{1,3}%(,[0-9]{1,3}%)*")
                || cells(layout) > MOST_CELLS
                || !fillsRows(layout)) {
            throw Problem.invalid(
                    "layout",
                    "Expected up to " + MOST_CELLS + " widths of at least " + NARROWEST
                            + "%, with each row adding up to 100%, such as 100%,66%,34%.");
        }
        return layout;
    }

    public static int cells(String layout) {
        return layout.split(",").length;
    }

    private static boolean fillsRows(String layout) {
        int row = 0;
        for (String cell : layout.split(",")) {
            int width = Integer.parseInt(cell.replace("%", ""));
            if (width < NARROWEST || row + width > 100) {
                return false;
            }
            row = (row + width) % 100;
        }
        return row == 0;
    }
}
