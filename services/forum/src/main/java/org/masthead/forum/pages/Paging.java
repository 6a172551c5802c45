package org.masthead.forum.pages;

import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;

/** One page of a list. */
record Paging(int number, int size, long total) {
    long offset() {
        return (number - 1L) * size;
    }

    void write(DataTree tree, Url base) {
        tree.open("forum:paginator")
                .attribute("baseURL", base)
                .attribute("pageParam", Sheet.PAGE)
                .attribute("param", Sheet.PAGE)
                .attribute("pageNumber", number)
                .attribute("pageCount", Math.max(1, Math.ceilDiv(total, size)))
                .attribute("pageSize", size)
                .attribute("objectBegin", Math.min(offset() + 1, total))
                .attribute("objectEnd", Math.min(offset() + size, total))
                .attribute("objectCount", total)
                .close();
    }
}
